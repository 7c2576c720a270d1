/** The step for each bundler, framework and test runner that a project uses. */
import { readdirSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { classicCompiler } from "../../config/installed.js";
import { readJson, stringOf, valueAt } from "../../config/json-file.js";
import { readText } from "../../config/text-file.js";
import { isFile, PLUGIN_NAME } from "../../config/tsconfig.js";
import type { Manifest } from "../toolchain/manifest.js";
import { NEST_PLUGIN, NEST_SWC, readNest } from "../toolchain/nest.js";
import { argumentsOf, commandsIn } from "../toolchain/scripts.js";
import { editConfig, firstIn, wrapConfig, type ConfigEdit } from "./config-edits.js";
import { editFile } from "./file-edits.js";
import { addToList, setValue } from "./json-edits.js";
import { loaderSteps, pluginlessSteps } from "./runner-steps.js";
import type { SetUpStep } from "./step.js";

/** Gives the steps that are left, if the tool is in use. */
type Tool = (manifest: Manifest) => SetUpStep[];

const JEST = `${PLUGIN_NAME}/jest`;
const JEST_COMPILERS = ["@swc/jest", "babel-jest", "ts-jest"];
const PRELOAD = `preload = ["${PLUGIN_NAME}/bun"]`;
const CONFIG_FLAGS = ["-c", "--config"];
/** These tools also take their settings from package.json. */
const READ_MANIFEST = ["tsup", "tsdown"];

const PATCHED = 'Install ts-patch, and give it the option compiler: "ts-patch/compiler".';
const REPLACE = "Replace it with @rollup/plugin-typescript or rollup-plugin-esbuild, and run init again.";
/** These read each file from disk or type-check what they are given, so no plugin can edit the source before them. */
const WHOLE_PROGRAM_COMPILERS: Record<string, string> = {
  "@rollup/plugin-typescript": `Import transformer from "${PLUGIN_NAME}", and give it the option transformers: { before: [{ type: "program", factory: transformer }] }.`,
  "rollup-plugin-typescript2": REPLACE,
  "rollup-plugin-ts": REPLACE,
  "ts-loader": PATCHED,
};

export function configFile(folder: string, tool: string): string | undefined {
  const name = readdirSync(folder).find((each) => each.replace(/\.(?:[cm]?[jt]s|json)$/, "") === `${tool}.config`);
  return name && join(folder, name);
}

/** The usual file, and each that a script names, such as `vitest.config.e2e.ts` or `webpack.prod.js`. */
function configFiles(manifest: Manifest, tool: string): string[] {
  const { folder, scripts } = manifest;
  const named = [...scripts.values()]
    .flatMap((script) => commandsIn(manifest, script))
    .flatMap((command) =>
      argumentsOf(command).filter((word, index, words) => {
        const isItsConfig = command[0].text === tool && CONFIG_FLAGS.includes(words[index - 1]!);
        return (isItsConfig || basename(word).startsWith(`${tool}.`)) && /\.[cm]?[jt]s$/.test(word);
      }),
    );
  const paths = [configFile(folder, tool) ?? [], named.map((name) => join(folder, name)).filter(isFile)];
  return [...new Set(paths.flat())];
}

function mentions(path: string | undefined, text: string): boolean {
  return path !== undefined && (readText(path)?.includes(text) ?? false);
}

function editing(path: string, change: (text: string) => string | undefined): Pick<SetUpStep, "change"> {
  if (change(readText(path) ?? "") === undefined) return {};
  return { change: { path, make: () => editFile(path, (text) => change(text) ?? text) } };
}

interface Configured {
  title: string;
  /** Any of these packages shows it to be in use. */
  packages: string[];
  /** Its file is `NAME.config.*`. */
  name: string;
  entry: string;
  /** The list of plugins. Without one, the whole configuration is wrapped. */
  list?: string;
}

function configured({ title, packages, name, entry, list }: Configured): Tool {
  const module = `${PLUGIN_NAME}/${entry}`;
  const [imported, edit]: [string, ConfigEdit] = list ? ["tostringer", firstIn(list)] : ["withTostringer", wrapConfig];
  const instruction = (file: string): string => {
    const use = list
      ? `put tostringer() first in the ${list} of ${file}`
      : `export withTostringer(config) from ${file}`;
    return `import ${imported} from "${module}", and ${use}.`;
  };
  const stepsFor = (folder: string, path: string): SetUpStep[] => {
    const file = relative(folder, path);
    const text = readText(path) ?? "";
    if (path.endsWith(".json")) {
      const moved = `${name}.config.mjs`;
      const move = `JSON cannot hold a plugin, so move the settings for ${title} from ${file} to a new ${moved}.`;
      return [{ text: `${title}: ${move} There, ${instruction(moved)}` }];
    }
    if (text.includes(PLUGIN_NAME)) return [];
    const compiler = Object.keys(WHOLE_PROGRAM_COMPILERS).find((each) => new RegExp(`["']${each}["']`).test(text));
    if (compiler && list && !text.includes("transpileOnly"))
      return text.includes("ts-patch/compiler")
        ? []
        : [
            {
              text: `${title}: ${file} uses ${compiler}, which cannot follow our plugin. ${WHOLE_PROGRAM_COMPILERS[compiler]}`,
            },
          ];
    const change = editing(path, (config) =>
      editConfig(classicCompiler(folder), config, { module, name: imported, edit }),
    );
    return [{ text: `${title}: ${instruction(file)}`, ...change }];
  };
  return (manifest) => {
    if (!packages.some(manifest.uses)) return [];
    const paths = configFiles(manifest, name);
    if (paths.length > 0) return paths.flatMap((path) => stepsFor(manifest.folder, path));
    if (READ_MANIFEST.includes(name) && manifest.configures(name)) return stepsFor(manifest.folder, manifest.path);
    return [{ text: `${title}: ${instruction(`a new ${name}.config.mjs`)}` }];
  };
}

function bundler(title: string, name: string, { packages = [name], entry = name, list = "plugins" } = {}): Tool {
  return configured({ title, packages, name, entry, list });
}

function advice(name: string, text: string): Tool {
  return ({ uses }) => (uses(name) ? [{ text }] : []);
}

/** Nest brings its own bundlers and loaders, and its plugin serves them. */
function unlessNest(tool: Tool): Tool {
  return (manifest) => (readNest(manifest) ? [] : tool(manifest));
}

function nestRspack({ isModule }: Manifest, path: string): SetUpStep[] {
  if (mentions(path, PLUGIN_NAME)) return [];
  const module = `"${PLUGIN_NAME}/rspack"`;
  const config = "(options) => ({ plugins: [...options.plugins, tostringer()] })";
  const whole = isModule
    ? `import tostringer from ${module};\n\nexport default ${config};\n`
    : `const tostringer = require(${module});\n\nmodule.exports = ${config};\n`;
  const text = `NestJS: in ${relative(".", path)}, import tostringer from ${module}, and export ${config}.`;
  return [{ text, ...editing(path, () => (isFile(path) || !path.endsWith(".js") ? undefined : whole)) }];
}

const nest: Tool = (manifest) => {
  const { path = "", builder, rspackConfig = "", withoutPlugin = [] } = readNest(manifest) ?? {};
  if (builder === "swc") return [{ text: NEST_SWC }];
  if (builder === "rspack") return nestRspack(manifest, rspackConfig);
  return withoutPlugin.map((keys) => ({
    text: `NestJS: add "${NEST_PLUGIN}" to ${keys.join(".")} in ${relative(".", path)}.`,
    ...editing(path, (text) => addToList(text, keys, JSON.stringify(NEST_PLUGIN))),
  }));
};

/** A script other than the build may choose its own builder. */
const nestScripts: Tool = (manifest) => {
  if (readNest(manifest)?.builder === "swc") return [];
  const scripts = [...manifest.scripts].filter(([, script]) => /\bnest [^&|;]*(?:-b|--builder)[ =]swc\b/.test(script));
  return scripts.map(([name]) => ({ text: `The script '${name}': ${NEST_SWC}` }));
};

const VITE_CONFIG = `import tostringer from "${PLUGIN_NAME}/vite";\n\nexport default { plugins: [tostringer()] };\n`;

/** Vite may be installed for Vitest's sake alone. */
const vite: Tool = (manifest) => {
  const runs = [...manifest.scripts.values()].some((script) => /\bvite\b/.test(script));
  if (manifest.uses("vitest") && !runs && !configFile(manifest.folder, "vite")) return [];
  const steps = bundler("Vite", "vite", { packages: ["vite", "@sveltejs/kit", "@vitejs/plugin-vue"] })(manifest);
  if (!runs || configFiles(manifest, "vite").length > 0) return steps;
  // Vite's own templates have no configuration.
  return steps.map((step) => ({ ...step, ...editing(join(manifest.folder, "vite.config.mjs"), () => VITE_CONFIG) }));
};

/** Without a file of its own, Vitest reads Vite's. */
const vitest: Tool = (manifest) => {
  const readsVite = !configFile(manifest.folder, "vitest") && configFile(manifest.folder, "vite");
  const own = !readsVite || configFiles(manifest, "vitest").length > 0 ? ["vitest"] : [];
  const shared = readsVite && !manifest.uses("vite") ? ["vite"] : [];
  return [...own, ...shared].flatMap((each) =>
    bundler("Vitest", each, { packages: ["vitest"], entry: "vite" })(manifest),
  );
};

const jest: Tool = ({ folder, path, uses }) => {
  const rule = (compiler: string): string => `["${JEST}", { "use": "${compiler}" }]`;
  const transform = valueAt(readJson(path, [])?.root, "jest", "transform");
  const plain = (transform?.kind === "record" ? transform.entries : []).flatMap(({ key, value }) => {
    const compiler = JEST_COMPILERS.find((name) => name === stringOf(value));
    if (!compiler) return [];
    const change = editing(path, (text) => setValue(text, ["jest", "transform", key], rule(compiler)));
    return { text: `Jest: in package.json, replace the transform "${compiler}" with ${rule(compiler)}.`, ...change };
  });
  const compiler = JEST_COMPILERS.find(uses) ?? (uses("jest") ? "babel-jest" : undefined);
  const done = [path, configFile(folder, "jest")].some((each) => mentions(each, JEST));
  return plain.length > 0 || !compiler || done
    ? plain
    : [{ text: `Jest: transform your source with ${rule(compiler)}.` }];
};

const bun: Tool = ({ folder, scripts, uses }) => {
  const path = join(folder, "bunfig.toml");
  const exists = readText(path) !== undefined;
  const runs = [...scripts.values()].some((script) => /\bbun (?:test|build|.*\.tsx?\b)/.test(script));
  if (!(exists || runs || ["@types/bun", "bun-types"].some(uses)) || mentions(path, PLUGIN_NAME)) return [];
  const text = `Bun: put ${PRELOAD} at the top of bunfig.toml, and again under [test].`;
  return [{ text, ...editing(path, () => (exists ? undefined : `${PRELOAD}\n\n[test]\n${PRELOAD}\n`)) }];
};

/** Where a configuration names ts-loader, the bundler's own step deals with it. */
const tsLoader: Tool = (manifest) => {
  const configs = ["webpack", "rspack"].flatMap((tool) => configFiles(manifest, tool));
  return configs.some((path) => mentions(path, "ts-loader"))
    ? []
    : advice("ts-loader", `ts-loader: ${PATCHED}`)(manifest);
};

const TOOLS: Tool[] = [
  nest,
  nestScripts,
  configured({ title: "Next.js", packages: ["next"], name: "next", entry: "next" }),
  vite,
  vitest,
  bundler("Rollup", "rollup"),
  bundler("Rolldown", "rolldown"),
  bundler("tsup", "tsup", { entry: "esbuild", list: "esbuildPlugins" }),
  bundler("tsdown", "tsdown", { entry: "rolldown" }),
  unlessNest(bundler("webpack", "webpack")),
  unlessNest(bundler("Rspack", "rspack", { packages: ["@rspack/core"] })),
  advice(
    "esbuild",
    `esbuild: import tostringer from "${PLUGIN_NAME}/esbuild", and put tostringer() first in its plugins.`,
  ),
  bun,
  jest,
  loaderSteps,
  pluginlessSteps,
  unlessNest(
    advice(
      "@swc/cli",
      "swc: its command runs no plugin of ours, so it cannot protect. Build with 'tostringer build' or a bundler.",
    ),
  ),
  unlessNest(advice("ts-node", "ts-node: install ts-patch, and run it with '--compiler ts-patch/compiler'.")),
  unlessNest(tsLoader),
];

export function toolSteps(manifest: Manifest): SetUpStep[] {
  return TOOLS.flatMap((tool) => tool(manifest));
}
