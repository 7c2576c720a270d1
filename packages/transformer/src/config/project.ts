import { createHash } from "node:crypto";
import { dirname, join } from "node:path";
import { version } from "../../package.json";
import type { Compiler } from "../compiler.js";
import { quoted, type Diagnostic } from "../model/diagnostics.js";
import type { Project } from "../model/options.js";
import type { Value } from "../model/source-model.js";
import { readProjectOptions, type Layer } from "../validate/options/project-options.js";
import { sharedOptions } from "./extends.js";
import { parseJson, plainJson, readJson, reportGarbled, stringOf, valueAt, type JsonFile } from "./json-file.js";
import { findPlugins, reportReplaced } from "./plugins.js";

/** Our build sets it. An install from git can change the code and keep the version. */
declare const SOURCE_DIGEST: string | undefined;

/**
 * The keys of a plugin entry that belong to ts-patch and are harmless. Those that would run the transformer at the
 * wrong time, such as `after`, are left in to be reported.
 */
const HOST_KEYS = ["transform", "name", "type", "import", "isEsm", "tsConfig", "resolvePathAliases"];

function withoutHostKeys(entry: Value): Value {
  return entry.kind === "record"
    ? { ...entry, entries: entry.entries.filter(({ key }) => !HOST_KEYS.includes(key)) }
    : entry;
}

function layersFrom(file: JsonFile, options: Value, files: string[], diagnostics: Diagnostic[]): Layer[] {
  // Whatever else seems wrong with garbled options would only mislead.
  if (reportGarbled(file, options, diagnostics)) return [{ options, report: () => undefined }];
  const layer = { options, report: file.report };
  const stated = valueAt(options, "extends");
  const specifier = stringOf(stated);
  if (specifier === undefined) return [layer];

  const path = sharedOptions(specifier, file.fileName);
  const circular = path !== undefined && files.includes(path);
  const shared = path === undefined || circular ? undefined : readJson(path, diagnostics);
  if (!shared) {
    const problem = circular
      ? "extends itself. Remove this 'extends'."
      : "cannot be read. Give a path from this file, or a file in an installed package.";
    file.report("badConfig", stated!, `${quoted(specifier)} ${problem}`);
    files.push(join(dirname(file.fileName), specifier));
    return [layer];
  }
  files.push(shared.fileName);
  if (!shared.text.trim())
    file.report(
      "badConfig",
      stated!,
      `${quoted(specifier)} is empty, so its rules may be lost. Restore it, or write {} in it.`,
    );
  return [layer, ...layersFrom(shared, shared.root, files, diagnostics)];
}

/**
 * The options of a tsconfig file, or the defaults if there is none. A host that was handed a plugin entry passes it as
 * `given`, and it wins where it differs from the file's. A host that has a compiler passes it, so that no other is loaded.
 */
export function loadProject(configPath: string | undefined, given?: object, compiler?: Compiler): Project {
  const diagnostics: Diagnostic[] = [];
  const root = configPath === undefined ? process.cwd() : dirname(configPath);
  const plugins = configPath === undefined ? undefined : findPlugins(configPath, diagnostics, compiler);
  if (plugins) reportReplaced(plugins);
  const files = plugins?.files ?? [];
  let file = plugins?.inForce?.file;
  const [entry, twice] = plugins?.inForce?.ours ?? [];
  if (twice) file!.report("badConfig", twice, "The transformer is listed twice. Merge the two entries.");
  let options = entry && withoutHostKeys(entry);

  if (given) {
    const text = JSON.stringify(given, (_, value) => (value instanceof RegExp ? value.source : value));
    const passed = parseJson({ fileName: join(root, "(plugin options)"), text }, diagnostics);
    const passedOptions = withoutHostKeys(passed.root);
    const [ours, theirs] = [options, passedOptions].map((each) => JSON.stringify(each ? plainJson(each) : {}));
    // ts-patch does not pass these keys on to us. The entry in the file is kept, so that they are reported there.
    const misplaced = ["after", "afterDeclarations"].some((key) => valueAt(options, key));
    if (!misplaced && theirs !== "{}" && theirs !== ours) [file, options] = [passed, passedOptions];
  }
  const layers = file && options ? layersFrom(file, options, files, diagnostics) : [];
  const content = JSON.stringify([
    version,
    typeof SOURCE_DIGEST === "string" && SOURCE_DIGEST,
    layers.map((layer) => plainJson(layer.options)),
    diagnostics.length,
  ]);
  const fingerprint = createHash("sha256").update(content).digest("hex").slice(0, 16);
  return { ...readProjectOptions(layers), root, configured: layers.length > 0, files, fingerprint, diagnostics };
}
