import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { inject } from "vitest";
import { ENV, run, stdoutOf } from "./process.js";
import { Project, ROOT, temporaryFolder } from "./project.js";

export const NPM_INSTALL = ["install", "--no-audit", "--no-fund", "--prefer-offline"];

/** A user's project outside the checkout, which has only what it installs. */
export class Installed extends Project {
  nodePath = process.execPath;

  constructor(files) {
    super({ "package.json": { type: "module", private: true }, ...files }, temporaryFolder(tmpdir()));
  }

  /** Installs the packed tarballs and other packages. */
  async install(...packages) {
    await stdoutOf(this.run("npm", ...NPM_INSTALL, ...inject("tarballs"), ...packages));
    return this;
  }

  /** Replaces the Node that runs. */
  async onNode(major) {
    this.nodePath = await stdoutOf(this.run(process.execPath, join(ROOT, "scripts/node-release.js"), `${major}`));
    return this;
  }

  node(...args) {
    return this.run(this.nodePath, ...args);
  }

  /** Runs an installed command. */
  bin(name, ...args) {
    const env = { PATH: `${dirname(this.nodePath)}:${ENV.PATH}` };
    return run(this.path(`node_modules/.bin/${name}`), args, { cwd: this.folder, env });
  }
}
