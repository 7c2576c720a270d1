/** Splits a script of a package.json into the commands that it runs. */

export interface ShellWord {
  /** Without its quotes. */
  text: string;
  /** Where that text starts in the script. */
  index: number;
  quoted: boolean;
}

/** A program and its arguments. */
export type ShellCommand = [program: ShellWord, ...arguments: ShellWord[]];

const TOKEN = /(?<operator>[&|;()\n]+)|(?<redirection>\d?[<>]+&?\s*[^\s&|;()]+)|(?:"[^"]*"|'[^']*'|[^\s&|;()<>])+/g;
const QUOTED = /^(["'])(?<inside>(?:(?!\1).)*)\1$/s;
const ASSIGNMENT = /^\w+=/;

/** These run the script of a name if there is one, and otherwise the program of that name. */
const PACKAGE_MANAGERS = ["npm", "pnpm", "yarn", "bun"];
const BUN_COMMANDS = ["build", "test"];
/** The arguments of these are names of scripts. */
const SCRIPT_RUNNERS = ["run-s", "run-p", "npm-run-all", "npm-run-all2", "turbo", "nx", "lerna"];
/** These run the first of their arguments that is not a flag. */
const LAUNCHERS = ["npx", "bunx", "pnpx", "cross-env", "env", "time"];
/** These run a command that is given in quotes, even if it is a single word. */
const SHELLS = ["concurrently", "conc", "nodemon", "sh", "bash"];
const PRINTERS = ["echo", "printf"];

export interface ParsedScript {
  commands: ShellCommand[];
  /** The other scripts that are run. A name may have the wildcards of npm-run-all. */
  scripts: string[];
}

function split(script: string, offset: number): ShellWord[][] {
  const lists: ShellWord[][] = [[]];
  for (const { 0: token, groups, index } of script.matchAll(TOKEN)) {
    const inside = QUOTED.exec(token)?.groups!.inside;
    const quoted = inside !== undefined;
    if (groups!.operator) lists.push([]);
    else if (!groups!.redirection)
      lists.at(-1)!.push({ text: inside ?? token, index: offset + index + (quoted ? 1 : 0), quoted });
  }
  return lists;
}

function fromFirst(words: readonly ShellWord[], wanted: (text: string) => boolean): ShellWord[] {
  const index = words.findIndex(({ text }) => wanted(text));
  return index < 0 ? [] : words.slice(index);
}

const isOperand = (text: string): boolean => !text.startsWith("-");

/** `isScript` tells which names are scripts of the package. */
export function parseScript(script: string, isScript: (name: string) => boolean): ParsedScript {
  const runs: ParsedScript = { commands: [], scripts: [] };

  function addPackageManager([manager, ...rest]: ShellCommand): void {
    const executed = fromFirst(rest, (text) => text === "exec" || text === "dlx");
    if (executed.length > 0) return add(fromFirst(executed.slice(1), isOperand));
    const words = fromFirst(rest, (text) => isOperand(text) && text !== "run" && text !== "run-script");
    const name = words[0]?.text ?? "";
    if (manager.text === "bun" && words[0] === rest[0] && BUN_COMMANDS.includes(name))
      runs.commands.push([manager, ...rest]);
    else if (isScript(name)) runs.scripts.push(name);
    // A flag, such as `--recursive`, may send the name to the scripts of other packages.
    else if (manager.text !== "npm" && !rest[0]?.text.startsWith("-")) add(words);
  }

  function add(words: readonly ShellWord[]): void {
    const [program, ...rest] = fromFirst(words, (text) => !ASSIGNMENT.test(text));
    if (!program || PRINTERS.includes(program.text)) return;
    const texts = rest.map(({ text }) => text);
    if (LAUNCHERS.includes(program.text)) return add(fromFirst(rest, isOperand));
    if (PACKAGE_MANAGERS.includes(program.text)) return addPackageManager([program, ...rest]);
    if (SCRIPT_RUNNERS.includes(program.text) || (program.text === "node" && texts[0] === "--run"))
      return void runs.scripts.push(...texts.filter(isOperand).map((text) => text.split(" ")[0]!));

    const [manager, name] = program.text.split(/:(.*)/);
    if (name && PACKAGE_MANAGERS.includes(manager!)) return void runs.scripts.push(name);
    runs.commands.push([program, ...rest]);
    // Any program may run what follows `--`, or a command line in quotes.
    if (texts.includes("--")) add(rest.slice(texts.indexOf("--") + 1));
    else
      for (const { text, index, quoted } of rest)
        if (SHELLS.includes(program.text) || (quoted && text.includes(" "))) split(text, index).forEach(add);
  }

  split(script, 0).forEach(add);
  return runs;
}
