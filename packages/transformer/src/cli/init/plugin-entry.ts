/** Puts the plugin entry in a tsconfig file. */
import { dirname, relative, resolve, sep } from "node:path";
import { listItemsOf, plainJson } from "../../config/json-file.js";
import type { PluginList, Plugins } from "../../config/plugins.js";
import { PLUGIN_NAME } from "../../config/tsconfig.js";
import { UsageError } from "../output.js";
import { editFile } from "./file-edits.js";
import { addToList } from "./json-edits.js";

const ENTRY = `{ "transform": "${PLUGIN_NAME}", "match": "name" }`;

/** The entry that a later list has replaced, as it must be written in another file. */
function restated({ file, ours }: PluginList, configPath: string): string {
  const entry = plainJson(ours[0]!) as { extends?: unknown };
  if (typeof entry.extends === "string" && entry.extends.startsWith(".")) {
    const path = relative(dirname(configPath), resolve(dirname(file.fileName), entry.extends)).replaceAll(sep, "/");
    entry.extends = path.startsWith("../") ? path : `./${path}`;
  }
  return JSON.stringify(entry, null, 1).replace(/\n */g, " ");
}

export function addPluginEntry(configPath: string, { inForce, replaced }: Plugins): void {
  const entry = replaced ? restated(replaced, configPath) : ENTRY;
  // A list of plugins replaces the one that it would inherit, so that one is carried over.
  const inherited = listItemsOf(inForce?.list).map((each) => JSON.stringify(plainJson(each)));
  editFile(configPath, (text) => {
    const edited = addToList(text, ["compilerOptions", "plugins"], entry, inherited);
    if (edited !== undefined) return edited;
    throw new UsageError(
      `${relative(".", configPath)} is not shaped like a tsconfig file. Add ${ENTRY} to compilerOptions.plugins yourself.`,
    );
  });
}
