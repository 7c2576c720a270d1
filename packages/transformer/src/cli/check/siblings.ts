/** Where marks hold by type, those of another package of the workspace arrive only through what that package has built. */
import { dirname, relative, resolve } from "node:path";
import type ts from "typescript";
import { readText } from "../../config/text-file.js";
import { isFile } from "../../config/tsconfig.js";
import { STAMP } from "../../emit/stamp.js";
import type { Finding } from "../../hosts/core/format-diagnostics.js";
import type { ProjectScan } from "../../hosts/core/project-scan.js";
import { compilerPath, isInstalled } from "../../hosts/core/project/file-versions.js";
import { searchOf } from "../../hosts/core/project/project-search.js";
import { addTo } from "../../model/collections.js";
import { CODES } from "../../model/diagnostics.js";
import { scriptBeside } from "../../read/classes/compiled-classes.js";
import { markersInFileOf } from "../../read/markers/find-markers.js";
import { mayHoldMarkers } from "../../read/prefilter.js";
import { nameText } from "../../read/source.js";
import { plainTypeName } from "../../read/types/tag-placement.js";
import { packageFolder } from "../toolchain/manifest.js";
import { stemOf } from "./script-sources.js";

/** What the build of one marked source file has lost, if anything. */
function lossIn(scan: ProjectScan, path: string, declarations: readonly ts.SourceFile[]): string | undefined {
  const { ts } = scan.environment;
  const file = ts.createSourceFile(path, readText(path) ?? "", ts.ScriptTarget.Latest, true);
  const { classes, onTypes } = markersInFileOf({ ts }, file);
  const namesakes = declarations.filter(({ fileName }) => stemOf(fileName) === stemOf(path));
  // Declarations may have been bundled into one file.
  const built =
    namesakes.length > 0
      ? namesakes
      : declarations.filter(({ text }) =>
          [...onTypes.keys()].some((node) => text.includes(plainTypeName(ts, node).split(".")[0]!)),
        );
  const tagged = new Set(
    built.flatMap((each) =>
      [...markersInFileOf({ ts }, each).onTypes.keys()].map((node) => nameText(ts, (node as ts.NamedDeclaration).name)),
    ),
  );
  const isLost = (node: ts.Node): boolean => {
    const name = nameText(ts, (node as ts.NamedDeclaration).name);
    return (
      name !== undefined &&
      !tagged.has(name) &&
      built.some(({ text }) => new RegExp(`\\b${name.replace(/\W/g, ".")}\\W*:`).test(text))
    );
  };
  if ([...onTypes.keys()].some(isLost)) return "its declaration file has lost a tag";
  const scripts = classes.size > 0 ? namesakes.flatMap(({ fileName }) => readText(scriptBeside(fileName)) ?? []) : [];
  return scripts.some((text) => /\bclass\b/.test(text) && !STAMP.test(text))
    ? "its class has no generated code"
    : undefined;
}

export function siblingFindings(scan: ProjectScan): Finding[] {
  if (scan.project.match !== "type") return [];
  const program = scan.environment.program.current();
  const own = packageFolder(scan.project.root);
  const declarations = new Map<string, ts.SourceFile[]>();
  for (const file of program.getSourceFiles().filter((each) => each.isDeclarationFile && !isInstalled(each.fileName)))
    addTo(declarations, packageOfPath(file.fileName), file);
  declarations.delete(own);
  if (declarations.size === 0) return [];
  return [...searchOf(scan.stated).tree.files].flatMap(([path, { text, isOutput }]): Finding[] => {
    const isSource = !isOutput && /(?<!\.d)\.[cm]?tsx?$/.test(path) && !program.getSourceFile(compilerPath(path));
    const built = isSource && mayHoldMarkers(text) ? declarations.get(packageOfPath(path)) : undefined;
    const loss = built && lossIn(scan, path, built);
    const fix = `Build that package with the transformer, or set "match": "name" in ${relative(".", scan.configPath)}.`;
    return loss
      ? [
          {
            code: CODES.unprotectedOutput,
            message: `The marks of ${relative(".", path)} do not reach this project: ${loss}. ${fix}`,
          },
        ]
      : [];
  });
}

function packageOfPath(path: string): string {
  const folder = dirname(resolve(path));
  return isFile(resolve(folder, "package.json")) || dirname(folder) === folder ? folder : packageOfPath(folder);
}
