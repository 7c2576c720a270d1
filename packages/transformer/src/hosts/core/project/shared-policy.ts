/** The one policy module that all the files of a bundle import, so that the bundle holds the index once. */
import { dirname, join, relative, sep } from "node:path";
import { asModule } from "../../../apply/holes.js";
import { cacheFolder, writeWhole } from "../../../config/cache-folder.js";
import { readText } from "../../../config/text-file.js";
import { hasPolicy, sharedPolicy, wholePolicy } from "../../../emit/policy-module.js";
import { cached } from "../../../model/collections.js";
import type { Project } from "../../../model/options.js";
import { digest } from "./file-versions.js";

const texts = new WeakMap<Project, string>();

/** Makes sure that the module is there, and gives its path. Without one, each file holds the policy inline. */
export function sharedPolicyFile(project: Project): string | undefined {
  const folder = hasPolicy(project) ? cacheFolder(project.root) : undefined;
  if (folder === undefined) return undefined;
  const path = join(folder, `policy-${wholePolicy(project).stamp}.mjs`);
  const text = cached(texts, project, () => asModule(sharedPolicy(project), { commonJs: false }));
  return readText(path) === text || writeWhole(path, text) ? path : undefined;
}

/** How a specifier of the module ends. */
export const SHARED_POLICY = /\/\.cache\/tostringer\/policy-[\w-]+\.mjs$/;

export function specifierOf(path: string, importer: string): string {
  return `./${relative(dirname(importer), path).replaceAll(sep, "/")}`;
}

/**
 * A file that changes whenever the index does. Any module that logs may read a name that gets its first mark in any other
 * file, and to depend on them all would take quadratic time.
 */
export function indexVersionFile(project: Project): string | undefined {
  const folder = cacheFolder(project.root);
  const path = folder && join(folder, `index-${digest(...project.files)}.txt`);
  return path && (readText(path) === project.fingerprint || writeWhole(path, project.fingerprint)) ? path : undefined;
}
