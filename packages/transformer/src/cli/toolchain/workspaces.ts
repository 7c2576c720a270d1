/** Finds the packages of a pnpm, npm or Yarn workspace. */
import { dirname, join } from "node:path";
import { classicCompiler } from "../../config/installed.js";
import { listItemsOf, readJson, stringOf, valueAt } from "../../config/json-file.js";
import { readText } from "../../config/text-file.js";

/** The list under `packages`, on lines of its own or in brackets. */
const PNPM_PACKAGES = /^["']?packages["']?\s*:[ \t]*(\s*\[[^\]]*\]|(?:\s*^[ \t]*-.*)*)/m;

function pnpmPatterns(root: string): string[] {
  const text = readText(join(root, "pnpm-workspace.yaml"))?.replace(/(?:^|\s)#.*/g, "") ?? "";
  const list = PNPM_PACKAGES.exec(text)?.[1] ?? "";
  const items = list.startsWith("[") ? list.slice(1, -1).split(/,(?![^{]*\})/) : list.split(/^[ \t]*-/m);
  return items.map((item) => item.trim().replace(/^(["'])(.*)\1$/, "$2")).filter(Boolean);
}

function manifestPatterns(root: string): string[] {
  const stated = valueAt(readJson(join(root, "package.json"), [])?.root, "workspaces");
  return listItemsOf(valueAt(stated, "packages") ?? stated).flatMap((item) =>
    item.kind === "record" ? [] : (stringOf(item) ?? []),
  );
}

function withoutBraces(pattern: string): string[] {
  const [choice, list] = /\{([^{}]*)\}/.exec(pattern) ?? [];
  return choice ? list!.split(",").flatMap((each) => withoutBraces(pattern.replace(choice, each))) : [pattern];
}

/** The folders of the packages, if this is a workspace's root. */
export function workspacePackages(root: string): string[] {
  const patterns = [...pnpmPatterns(root), ...manifestPatterns(root)].flatMap(withoutBraces);
  const manifests = (some: string[]): string[] => some.map((each) => `${each.replace(/^!|\/$/g, "")}/package.json`);
  const [included, excluded] = [false, true].map((isNegated) =>
    manifests(patterns.filter((each) => each.startsWith("!") === isNegated)),
  );
  const found =
    included!.length > 0 ? classicCompiler(root).sys.readDirectory(root, [".json"], excluded, included) : [];
  return found
    .map((path) => dirname(join(path)))
    .filter((folder) => folder !== root)
    .sort();
}
