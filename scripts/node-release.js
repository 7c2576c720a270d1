/** Prints the path of a Node binary of the major release that is its argument, for the matrix and the benchmark. */
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const [major] = process.argv.slice(2);
const VARIABLE = `NODE_${major}`;

/** Installs conda-forge's build on first use, and keeps it. */
function installed() {
  const prefix = fileURLToPath(new URL(`../.scratch/node-${major}`, import.meta.url));
  const path = `${prefix}/bin/node`;
  if (existsSync(path)) return path;
  try {
    const channel = ["--override-channels", "--channel", "conda-forge"];
    execFileSync("micromamba", ["create", "--yes", "--prefix", prefix, ...channel, `nodejs=${major}`]);
  } catch (error) {
    console.error(`Node ${major} could not be installed: ${error.message}`);
    console.error(`Install micromamba, or set ${VARIABLE} to the path of a Node ${major} binary.`);
    process.exit(1);
  }
  return path;
}

console.log(process.versions.node.startsWith(`${major}.`) ? process.execPath : (process.env[VARIABLE] ?? installed()));
