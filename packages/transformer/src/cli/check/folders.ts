import { readdirSync, realpathSync, statSync } from "node:fs";
import { basename, join } from "node:path";

/** Whether a folder is one that tools keep for themselves. */
export function isPrivate(folder: string): boolean {
  return /^\.|^node_modules$/.test(basename(folder));
}

/** The files at or beneath a path, through links, in those folders that `enters` accepts. */
export function* filesIn(
  path: string,
  enters: (folder: string) => boolean,
  seen = new Set<string>(),
): Generator<string> {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isFile()) yield path;
  if (!stats?.isDirectory() || seen.has(realpathSync(path))) return;
  const isStart = seen.size === 0;
  if (!isStart && !enters(path)) return;
  seen.add(realpathSync(path));
  for (const name of readdirSync(path).sort()) yield* filesIn(join(path, name), enters, seen);
}
