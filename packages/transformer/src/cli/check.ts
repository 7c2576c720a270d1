import { existsSync, readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { readText } from "../config/text-file.js";
import { isFile } from "../config/tsconfig.js";
import { toFinding, type Finding } from "../hosts/core/format-diagnostics.js";
import type { ProjectScan } from "../hosts/core/project-scan.js";
import { CODES } from "../model/diagnostics.js";
import { paint, plural, UsageError, type Outcome } from "./output.js";
import { survey, type Survey } from "./survey.js";

const SCRIPT = /\.[cm]?jsx?$/;

/** Where generated code should be, and what is there. */
interface Output {
  name: string;
  text: string | undefined;
}

function compilerOutput(scan: ProjectScan, fileName: string): Output {
  const { ts, program } = scan.setting;
  const { commandLine } = program;
  const { noEmit, emitDeclarationOnly, outFile, outDir } = commandLine.options;
  if ((noEmit && !outDir) || emitDeclarationOnly) {
    throw new UsageError(
      `${relative(".", scan.configPath)} emits no JavaScript. Name your bundler's output with --out, or pass --markers-only.`,
    );
  }
  const fileNames = [...new Set([...commandLine.fileNames, ...scan.sources.filter((name) => !name.endsWith(".json"))])];
  const path =
    outFile ??
    ts
      .getOutputFileNames({ ...commandLine, fileNames }, fileName, !ts.sys.useCaseSensitiveFileNames)
      .find((name) => SCRIPT.test(name))!;
  return { name: relative(".", path), text: readText(path) };
}

function bundledOutput(path: string): Output {
  if (!existsSync(path)) throw new UsageError(`${path} does not exist. Build first, or correct --out.`);
  const files = isFile(path)
    ? [path]
    : readdirSync(path, { recursive: true, encoding: "utf8" })
        .filter((name) => SCRIPT.test(name))
        .map((name) => join(path, name));
  return { name: path, text: files.map(readText).join("\n") };
}

function unprotected({ fileName, result }: Survey["files"][number], { name: where, text }: Output): Finding[] {
  const file = { fileName, text: readText(fileName)! };
  const stale = text?.includes("ts1-");
  return result.stamps.flatMap(({ name, stamp, start, end }) => {
    if (text?.includes(stamp)) return [];
    const cause =
      text === undefined
        ? `${where} does not exist`
        : stale
          ? `${where} was built from other rules, or lacks them`
          : `${where} has no generated code`;
    const message = `${name} is not protected: ${cause}. Build with tspc, 'tostringer build' or a tostringer plugin.`;
    return toFinding({ file, start, end, code: CODES.unprotectedOutput, message });
  });
}

export function check(configPaths: readonly string[], out: string | undefined, markersOnly: boolean): Outcome {
  const { files, findings } = survey(configPaths);
  const marked = files.filter(({ result }) => result.stamps.length > 0);
  const count = marked.reduce((sum, { result }) => sum + result.stamps.length, 0);
  // Output is compared with the rules only once those are sound.
  if (findings.length === 0 && !markersOnly) {
    const bundle = out === undefined ? undefined : bundledOutput(out);
    findings.push(...marked.flatMap((file) => unprotected(file, bundle ?? compilerOutput(file.scan, file.fileName))));
  }
  const subject = `${plural(count, "type")} in ${plural(marked.length, "file")}`;
  const verdict = markersOnly
    ? `The markers of ${subject} are valid. No output was checked.`
    : `${paint("green", "Protected")}: ${subject}.`;
  return {
    findings,
    lines: findings.length === 0 ? [verdict] : [],
    data: { checked: count, outputChecked: !markersOnly },
  };
}
