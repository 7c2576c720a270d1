/** The steps for scripts that run TypeScript directly, or bundle it with a command that takes no plugin. */
import { PLUGIN_NAME } from "../../config/tsconfig.js";
import type { Manifest } from "../toolchain/manifest.js";
import { commandsIn } from "../toolchain/scripts.js";
import type { ShellCommand, ShellWord } from "../toolchain/shell.js";
import { splice } from "./file-edits.js";
import { scriptStep, type SetUpStep } from "./step.js";

const REGISTER = `--import ${PLUGIN_NAME}/register`;
const TSX_LOADER = /(?:^|=)["']?tsx(?:\/(?:esm|cjs))?["']?$/;
const TYPESCRIPT_FILE = /\.[cm]?tsx?$/;

const WITHOUT_PLUGINS: Record<string, string> = {
  "bun build": `Call Bun.build from a script, with the plugin from "${PLUGIN_NAME}/bun".`,
  esbuild: `Call esbuild's build from a script, with the plugin from "${PLUGIN_NAME}/esbuild".`,
};

/** The name of a command that bundles and takes no plugin. */
export function pluginlessBundler([program, first]: ShellCommand): string | undefined {
  return [program.text, `${program.text} ${first?.text}`].find((name) => Object.hasOwn(WITHOUT_PLUGINS, name));
}

/** The word after which our loader goes, if the command runs TypeScript by tsx or by Node itself. */
function loaderPlace([program, ...rest]: ShellCommand): ShellWord | undefined {
  if (program.text === "tsx") return rest[0]?.text === "watch" ? rest[0] : program;
  if (program.text !== "node" || rest.some(({ text }) => /ts-node|swc|register/.test(text))) return undefined;
  const tsx = rest.find(({ text }) => TSX_LOADER.test(text));
  return tsx ?? (rest.some(({ text }) => TYPESCRIPT_FILE.test(text)) ? program : undefined);
}

function withLoader(manifest: Manifest, script: string): string {
  if (script.includes(PLUGIN_NAME)) return script;
  const places = commandsIn(manifest, script).flatMap((command) => loaderPlace(command) ?? []);
  const ends = places.map(({ index, text, quoted }) => index + text.length + (quoted ? 1 : 0));
  return ends.sort((a, b) => b - a).reduce((text, end) => splice(text, end, end, ` ${REGISTER}`), script);
}

export function loaderSteps(manifest: Manifest): SetUpStep[] {
  const steps = [...manifest.scripts].flatMap(([name, script]): SetUpStep[] => {
    const edited = withLoader(manifest, script);
    if (edited === script) return [];
    const text = `Make the script '${name}' load the transformer: ${edited}`;
    // A script that runs in production would break if the transformer is not installed there.
    return name === "start" && !manifest.shipsWith(PLUGIN_NAME) && !manifest.shipsWith("tostringer")
      ? [{ text: `${text} (${PLUGIN_NAME} must then be installed wherever it runs).` }]
      : [scriptStep(manifest, name, text, (current) => withLoader(manifest, current))];
  });
  const isSetUp = [...manifest.scripts.values()].some((script) => script.includes(`${PLUGIN_NAME}/register`));
  const unscripted = manifest.uses("tsx") && steps.length === 0 && !isSetUp;
  return unscripted ? [{ text: `tsx: run it as 'tsx ${REGISTER} main.ts'.` }] : steps;
}

export function pluginlessSteps(manifest: Manifest): SetUpStep[] {
  return [...manifest.scripts].flatMap(([name, script]) => {
    const bundlers = new Set(commandsIn(manifest, script).flatMap((command) => pluginlessBundler(command) ?? []));
    return [...bundlers].map((bundler) => ({
      text: `The script '${name}': the '${bundler}' command takes no plugin, so it cannot protect. ${WITHOUT_PLUGINS[bundler]}`,
    }));
  });
}
