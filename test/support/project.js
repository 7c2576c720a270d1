import { randomBytes } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";
import { run, start, stdoutOf } from "./process.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const PLUGIN = { transform: "@tostringer/transformer" };

const require = createRequire(import.meta.url);
const TSPC = join(ROOT, "node_modules/ts-patch/bin/tspc.js");
const TSC = join(ROOT, "node_modules/typescript/lib/tsc.js");
const CLI = join(ROOT, "packages/transformer/bin/tostringer.js");

const folders = [];
afterAll(() => {
  if (!process.env.KEEP_PROJECTS) for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** Its name has no capitals, which could spell the planted secret `PW` in a stack. */
export function temporaryFolder(parent) {
  mkdirSync(parent, { recursive: true });
  const folder = join(parent, `tostringer-${randomBytes(6).toString("hex")}`);
  mkdirSync(folder);
  folders.push(folder);
  return folder;
}

export function tsconfig(compilerOptions = {}, pluginOptions = {}) {
  return {
    compilerOptions: {
      ...{
        strict: true,
        target: "es2022",
        module: "nodenext",
        lib: ["es2022", "webworker"],
        types: [],
        skipLibCheck: true,
      },
      ...{ rootDir: "src", outDir: "dist", plugins: [{ ...PLUGIN, ...pluginOptions }] },
      ...compilerOptions,
    },
    include: ["src"],
  };
}

/** A user's project on disk. Inside the checkout, it finds the built packages and the tools without an install. */
export class Project {
  constructor(files = {}, folder = temporaryFolder(join(ROOT, "test/.scratch"))) {
    this.folder = folder;
    this.write(files);
  }

  /** An ES module project of the files in `src`. */
  static of(sources, { compiler, plugin, type = "module" } = {}) {
    const files = Object.entries(sources).map(([name, text]) => [`src/${name}`, text]);
    return new Project({
      "package.json": { type },
      "tsconfig.json": tsconfig(compiler, plugin),
      ...Object.fromEntries(files),
    });
  }

  path(name) {
    return join(this.folder, name);
  }

  write(files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      const raw = typeof content === "string" || Buffer.isBuffer(content);
      writeFileSync(this.path(name), raw ? content : JSON.stringify(content, null, 2));
    }
    return this;
  }

  /** Installs another project as a workspace would. */
  link(name, { folder }) {
    mkdirSync(dirname(this.path(`node_modules/${name}`)), { recursive: true });
    symlinkSync(folder, this.path(`node_modules/${name}`));
    return this;
  }

  read(name) {
    return readFileSync(this.path(name), "utf8");
  }

  edit(name, from, to) {
    if (!this.read(name).includes(from)) throw new Error(`${name} does not hold ${from}`);
    return this.write({ [name]: this.read(name).replace(from, () => to) });
  }

  run(command, ...args) {
    return run(command, args, { cwd: this.folder });
  }

  node(...args) {
    return this.run(process.execPath, ...args);
  }

  tspc(...args) {
    return this.node(TSPC, ...args);
  }

  tsc(...args) {
    return this.node(TSC, ...args);
  }

  cli(...args) {
    return this.node(CLI, ...args);
  }

  watch(tool, ...args) {
    return start(process.execPath, [{ tspc: TSPC, cli: CLI }[tool] ?? tool, ...args], { cwd: this.folder });
  }

  async build(...args) {
    await stdoutOf(this.tspc(...args));
    return this;
  }

  /** What a compiled program prints. */
  print(name = "dist/main.js", ...flags) {
    return stdoutOf(this.node(...flags, name));
  }

  /** A compiled module, in this process. */
  load(name) {
    return require(this.path(`dist/${name}`));
  }
}

export const IMPORTS =
  "import { OptionsToString, OutputMask, OutputRedact, OutputRegex, OutputLengthOnly, OutputHash, OutputUrl, " +
  "OutputConnectionString, OutputDocument, OutputIgnore, OutputPlain, OutputFormatToString, OutputFormatProvider, " +
  "OutputDisplay, OutputProperties, createPrinter, dump, optionsToString, redact, stringify " +
  '} from "@tostringer/runtime";\n';

/** The exports of one file, built by tspc. The file has every marker in scope. */
export async function compile(source, options) {
  return (await Project.of({ "main.ts": IMPORTS + source }, options).build()).load("main.js");
}
