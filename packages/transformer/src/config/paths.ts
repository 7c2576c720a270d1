/** What a path alone says. It imports nothing of ours, so that a hook can ask before it loads the transformer. */
import { join } from "node:path";

/** Packages ship JavaScript that has been compiled already. */
export function isSourceFile(fileName: string): boolean {
  return /\.[cm]?tsx?$/.test(fileName) || (/\.[cm]?jsx?$/.test(fileName) && !/[\\/]node_modules[\\/]/.test(fileName));
}

/** tsx appends a query to the path itself for some CommonJS modules, as when an ES module imports names from one. */
export function withoutQuery(path: string): string {
  return path.replace(/(?<=\.[cm]?[jt]sx?)\?[^/]*$/, "");
}

/** The path of one of this package's published modules. All of our own code runs from bundles at the top of `dist`. */
export function publishedFile(name: string): string {
  return join(__dirname, `${name}.js`);
}
