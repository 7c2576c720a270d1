/** Finds the plugin entry as the compiler does, and with the positions that a compiler would not keep. */
import { relative } from "node:path";
import type { Compiler } from "../compiler.js";
import { quoted, type Diagnostic } from "../model/diagnostics.js";
import type { Value } from "../model/source-model.js";
import { baseConfig } from "./extends.js";
import { listItemsOf, readJson, stringOf, valueAt, valuesAt, type JsonFile } from "./json-file.js";
import { PLUGIN_NAME } from "./tsconfig.js";

/** One `plugins` key. */
export interface PluginList {
  file: JsonFile;
  list: Value;
  /** The entries that name the transformer. */
  ours: Value[];
}

export interface Plugins {
  inForce: PluginList | undefined;
  /** The last list with the transformer in it that another has replaced. */
  replaced: PluginList | undefined;
  /** The tsconfig files that were read. */
  files: string[];
}

/** A base that cannot be read, and so may hold any list. */
interface Unread {
  file: JsonFile;
  at: Value;
  problem: string;
}

/** The options that hide something. */
const RULE_KEYS = ["secretNames", "rules", "personalData", "patterns", "extends"];

function isOurEntry(entry: Value): boolean {
  return stringOf(valueAt(entry, "transform")) === PLUGIN_NAME;
}

/** Of all the `plugins` keys in a file and its bases, the last one counts, and lists are never merged. */
export function findPlugins(configPath: string, diagnostics: Diagnostic[], compiler?: Compiler): Plugins {
  const files = new Set<string>();
  const lists: PluginList[] = [];
  let unread: Unread[] = [];

  function visit(path: string, children: readonly string[]): void {
    files.add(path);
    const file = readJson(path, diagnostics);
    if (!file) return;
    const chain = [...children, path];
    for (const at of listItemsOf(valueAt(file.root, "extends"))) {
      const base = baseConfig(stringOf(at) ?? "", path, compiler);
      if (base === undefined)
        unread.push({
          file,
          at,
          problem: "cannot be found, and it may hold masking rules. Correct the path, or install it.",
        });
      else if (chain.includes(base)) unread.push({ file, at, problem: "extends itself. Remove this 'extends'." });
      else visit(base, chain);
    }
    for (const list of valuesAt(file.root, "compilerOptions").flatMap((options) => valuesAt(options, "plugins"))) {
      lists.push({ file, list, ours: listItemsOf(list).filter(isOurEntry) });
      unread = [];
    }
  }

  visit(configPath, []);
  for (const { file, at, problem } of unread) file.report("badConfig", at, `${quoted(stringOf(at) ?? "")} ${problem}`);
  const inForce = lists.pop();
  return { inForce, replaced: lists.findLast(({ ours }) => ours.length > 0), files: [...files] };
}

/** Reports a list that drops the transformer, or its rules, by replacing another. */
export function reportReplaced({ inForce, replaced }: Plugins): void {
  if (!inForce || !replaced) return;
  const { file, list, ours } = inForce;
  const sameFile = file.fileName === replaced.file.fileName;
  const cause = `These 'plugins' replace those ${sameFile ? "above" : `of ${relative(".", replaced.file.fileName)}`}`;
  const [entry] = ours;
  if (!entry)
    return file.report(
      "replacedEntry",
      list,
      `${cause}, so the transformer and its rules are lost. Repeat its entry here.`,
    );

  // An entry that sets the key itself, or extends a shared file, has replaced the rules on purpose.
  if (sameFile || valueAt(entry, "extends")) return;
  const lost = RULE_KEYS.filter(
    (key) => listItemsOf(valueAt(replaced.ours[0], key)).length > 0 && !valueAt(entry, key),
  );
  if (lost.length > 0)
    file.report(
      "replacedEntry",
      entry,
      `${cause}, so its ${lost.map(quoted).join(" and ")} would be lost. State them here too, or remove these 'plugins'.`,
    );
}
