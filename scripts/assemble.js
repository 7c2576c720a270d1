/**
 * An install from git takes the root of the repository, whose dependencies link to the copies that this writes. npm
 * treats a linked package as one under development: it would install its tools, and build it again in every install.
 */
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";

const read = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
const root = read(".");

rmSync("dist", { recursive: true, force: true });
for (const name of ["runtime", "transformer"]) {
  const manifest = { ...read(`packages/${name}`), scripts: undefined, devDependencies: undefined };
  // npm settles what to install before the copies exist.
  for (const [dependency, range] of Object.entries(manifest.dependencies)) {
    if (root.dependencies[dependency] !== range)
      throw new Error(`Add "${dependency}": "${range}" to the dependencies in the root's package.json.`);
  }
  for (const path of manifest.files) cpSync(`packages/${name}/${path}`, `dist/${name}/${path}`, { recursive: true });
  writeFileSync(`dist/${name}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`);
}
