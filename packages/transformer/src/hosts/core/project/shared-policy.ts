/** The one policy module that all the files of a bundle import, so that the bundle holds the index once. */
import { existsSync, mkdirSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { asModule } from "../../../apply/holes.js";
import { readText } from "../../../config/text-file.js";
import { hasPolicy, sharedPolicy, wholePolicy } from "../../../emit/policy-module.js";
import { RUNTIME_MODULE } from "../../../model/code.js";
import { cached } from "../../../model/collections.js";
import type { Project } from "../../../model/options.js";

/** The folder for this package's files, beside the runtime that the project has installed. */
export function cacheFolder(root: string): string | undefined {
  const modules = join(root, "node_modules");
  if (existsSync(join(modules, RUNTIME_MODULE))) return join(modules, ".cache", "tostringer");
  return dirname(root) === root ? undefined : cacheFolder(dirname(root));
}

/** Another process never sees a part of the file. Says whether it could be written. */
export function writeWhole(path: string, text: string): boolean {
  const temporary = `${path}.${process.pid}-${Math.random().toString(36).slice(2)}`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(temporary, text);
    renameSync(temporary, path);
    return true;
  } catch {
    return false;
  }
}

const texts = new WeakMap<Project, string>();

/** Makes sure that the module is there, and gives its path. Without one, each file holds the policy inline. */
export function sharedPolicyFile(project: Project): string | undefined {
  const folder = hasPolicy(project) ? cacheFolder(project.root) : undefined;
  if (folder === undefined) return undefined;
  const path = join(folder, `policy-${wholePolicy(project).stamp}.mjs`);
  const text = cached(texts, project, () => asModule(sharedPolicy(project), false));
  return readText(path) === text || writeWhole(path, text) ? path : undefined;
}

export function sharedPolicySpecifier(project: Project, importer: string): string | undefined {
  const path = sharedPolicyFile(project);
  return path && `./${relative(dirname(importer), path).replaceAll(sep, "/")}`;
}
