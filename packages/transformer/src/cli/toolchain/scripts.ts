/** Finds the compilers that the scripts of a package.json run. */
import { resolve } from "node:path";
import { configAt } from "../../config/tsconfig.js";
import type { Manifest } from "./manifest.js";

export interface CompilerCall {
  command: string;
  /** Where the command stands in its script. */
  index: number;
  words: string[];
}

const COMMAND_START = String.raw`(?<=(?:^|[&|;("']|\b(?:npx|bunx|exec|pnpm|yarn)\s|\w=\S*\s)\s*)`;
const COMPILER = String.raw`(?<command>tsc|tspc|tostringer build|nest build)(?![^\s&|;)"'])`;
const WORDS = String.raw`(?<words>(?:\s+(?:"[^"\s]+"|'[^'\s]+'|[^\s&|;)"'<>]+))*)`;
const CALL = new RegExp(COMMAND_START + COMPILER + WORDS, "g");
const OTHER_SCRIPT = /\b(?:npm|pnpm|yarn|bun) (?:run )?(?:-\S+ )*([\w:.-]+)/g;

export function compilerCalls(script: string): CompilerCall[] {
  return [...script.matchAll(CALL)].map(({ groups, index }) => ({
    command: groups!.command!,
    index,
    words: groups!.words!.match(/[^\s="']+/g) ?? [],
  }));
}

/** All that `npm run build` runs, as one line. */
export function buildScript({ scripts }: Manifest): string {
  const names = new Set(["prebuild", "build", "postbuild"]);
  for (const name of names) for (const [, other] of scripts.get(name)?.matchAll(OTHER_SCRIPT) ?? []) names.add(other!);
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
