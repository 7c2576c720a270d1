/** Finds the compilers that the scripts of a package.json run. */
import { resolve } from "node:path";
import { configAt } from "../../config/tsconfig.js";
import type { Manifest } from "./manifest.js";
import { parseScript, type ShellCommand } from "./shell.js";

export interface CompilerCall {
  command: string;
  /** Where the command stands in its script. */
  index: number;
  words: string[];
}

const COMPILERS = ["tsc", "tspc", "tostringer build", "nest build"];

export function commandsIn({ scripts }: Manifest, script: string): ShellCommand[] {
  return parseScript(script, (name) => scripts.has(name)).commands;
}

/** The arguments of a command, with `--flag=value` as two. */
export function argumentsOf([, ...rest]: ShellCommand): string[] {
  return rest.flatMap(({ text }) => text.match(/[^="']+/g) ?? []);
}

export function compilerCalls(manifest: Manifest, script: string): CompilerCall[] {
  return commandsIn(manifest, script).flatMap((each) => {
    const [{ text, index }] = each;
    const words = argumentsOf(each);
    if (COMPILERS.includes(text)) return { command: text, index, words };
    const command = `${text} ${words[0]}`;
    return COMPILERS.includes(command) ? { command, index, words: words.slice(1) } : [];
  });
}

/** Whether a script has a name that a runner was given, in which `*` stands for any text. */
function isNamed(name: string, pattern: string): boolean {
  const [start = "", ...rest] = pattern.split(/\*+/);
  return rest.length === 0 ? name === pattern : name.startsWith(start) && name.endsWith(rest.at(-1)!);
}

/** All that `npm run build` runs, as one line. */
export function buildScript({ scripts }: Manifest): string {
  const withHooks = (name: string): string[] => [`pre${name}`, name, `post${name}`];
  const names = new Set(withHooks("build"));
  for (const name of names) {
    const patterns = parseScript(scripts.get(name) ?? "", (each) => scripts.has(each)).scripts;
    const others = patterns.flatMap((pattern) => [...scripts.keys()].filter((other) => isNamed(other, pattern)));
    for (const other of others.flatMap(withHooks)) names.add(other);
  }
  return [...names].flatMap((name) => scripts.get(name) ?? []).join(" && ");
}

export function hasFlag({ words }: CompilerCall, ...flags: string[]): boolean {
  return words.some((word) => flags.includes(word));
}

export function flagValue({ words }: CompilerCall, ...flags: string[]): string | undefined {
  const index = words.findIndex((word) => flags.includes(word));
  return index < 0 ? undefined : words[index + 1];
}

/** The tsconfig files that a call names. */
export function namedConfigs(call: CompilerCall, folder: string): string[] {
  const project = flagValue(call, "-p", "--project", "--path");
  const takesPaths = call.command !== "nest build" && hasFlag(call, "-b", "--build");
  const paths = project ? [project] : takesPaths ? call.words.filter((word) => !word.startsWith("-")) : [];
  return paths.map((path) => configAt(resolve(folder, path)));
}
