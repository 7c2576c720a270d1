import { parseArgs } from "node:util";
import { version } from "../../package.json";
import { TSCONFIG, TSCONFIG_OR_JSCONFIG } from "../config/tsconfig.js";
import { quoted, suggest } from "../model/diagnostics.js";
import { audit } from "./audit.js";
import { build, buildOnChange } from "./build.js";
import { check } from "./check/check.js";
import { initAll } from "./init/init.js";
import { leaks } from "./leaks/leaks.js";
import { startsWithFile } from "./leaks/named-files.js";
import { EXIT, show, UsageError, type Outcome } from "./output.js";
import { policy } from "./policy.js";
import { builtProjects, projectFolders, selectProjects } from "./projects.js";

interface Option {
  type: "string" | "boolean";
  short?: string;
  multiple?: boolean;
  /** What its value is called in the help. */
  value?: string;
  /** The commands that take it, unless all do. */
  of?: readonly string[];
  /** One text, or one for each command. */
  help: string | Record<string, string>;
}

const OPTIONS = {
  project: {
    type: "string",
    short: "p",
    multiple: true,
    value: "path",
    help: "a tsconfig file or its folder; may be repeated (default: the nearest, or a workspace's packages)",
  },
  build: { type: "boolean", short: "b", help: "also the projects that it references" },
  yes: { type: "boolean", short: "y", of: ["init"], help: "also take the steps that are safe to take" },
  watch: { type: "boolean", short: "w", of: ["build"], help: "build again after each change" },
  out: {
    type: "string",
    multiple: true,
    value: "path",
    of: ["check", "policy"],
    help: { check: "look only in this bundle or folder; may be repeated", policy: "the file to write (required)" },
  },
  check: { type: "boolean", of: ["policy"], help: "write nothing, and fail if the file is stale" },
  "markers-only": { type: "boolean", of: ["check"], help: "validate the markers, and look at no output" },
  "allow-empty": { type: "boolean", of: ["check"], help: "do not fail if nothing is marked" },
  strict: { type: "boolean", of: ["leaks"], help: "fail on warnings too" },
  sarif: { type: "boolean", of: ["leaks"], help: "print SARIF 2.1.0, for code scanning" },
  all: { type: "boolean", of: ["leaks"], help: "also show the warnings that are in doubt, such as a weak name alone" },
  baseline: { type: "string", value: "file", of: ["leaks"], help: "let the findings in this file pass" },
  "update-baseline": { type: "boolean", of: ["leaks"], help: "write the findings to the baseline" },
  json: { type: "boolean", help: "print JSON" },
  help: { type: "boolean", short: "h", help: "print this" },
  version: { type: "boolean", short: "v", help: "print the version" },
} as const satisfies Record<string, Option>;

type Flags = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>["values"];

interface Subcommand {
  help: string;
  example: string;
  takesFiles?: boolean;
  /** A command that watches gives one outcome after another. */
  run(flags: Flags, files: string[]): Outcome | Promise<Outcome> | AsyncIterable<Outcome>;
}

/** The projects that `select` gives for each path that was named, or else for each folder that there is to work in. */
function inEach({ project }: Flags, select: (start: string | undefined) => string[], names = TSCONFIG): string[][] {
  return (project ?? projectFolders(names)).map(select);
}

function projects(flags: Flags, names = TSCONFIG): string[] {
  return [...new Set(inEach(flags, (start) => selectProjects(start, { ...flags, names }), names).flat())];
}

function builtIn(flags: Flags, start: string | undefined): string[] {
  return flags.project ? selectProjects(start, flags) : builtProjects(start, flags);
}

const built = (flags: Flags): string[] => [...new Set(inEach(flags, (start) => builtIn(flags, start)).flat())];

/** `init` edits the tsconfig files of the editor and of the build alike. */
const toSetUp = (flags: Flags): string[][] =>
  inEach(flags, (start) => [...new Set([...selectProjects(start, flags), ...builtIn(flags, start)])]);

const COMMANDS: Record<string, Subcommand> = {
  init: {
    help: "Add the plugin to tsconfig.json, and print the next steps",
    example: "init --yes",
    run: (flags) => initAll(toSetUp(flags), flags),
  },
  build: {
    help: "Type-check and emit with TypeScript 5, 6 or 7, with the transformer",
    example: "build --watch",
    run: (flags) =>
      (flags.watch ? buildOnChange : build)(flags.project ? projects(flags) : selectProjects(undefined, flags)),
  },
  check: {
    help: "Validate every marker, and prove that the built output is protected",
    example: "check --out dist",
    run: (flags) =>
      check(built(flags), { out: flags.out, markersOnly: flags["markers-only"], allowEmpty: flags["allow-empty"] }),
  },
  audit: {
    help: "List every printed member, its rule, and where the rule came from",
    example: "audit --json",
    run: (flags) => audit(projects(flags)),
  },
  policy: {
    help: "Write the marks that hold by name to a module, for tools that run no plugin",
    example: "policy --out src/log-policy.ts",
    run: (flags) => policy(projects(flags), flags),
  },
  leaks: {
    help: "Find the places where a secret reaches a log, in all files or in those named",
    example: "leaks --strict",
    takesFiles: true,
    run: (flags, files) => leaks(projects(flags, TSCONFIG_OR_JSCONFIG), flags, files),
  },
};

const EXIT_CODES = "Exit codes: 0 done (for check: protected), 1 errors were found, 2 the command could not run.";

/** The options that every command takes, and those of `command`. */
function optionsHelp(command = ""): string[] {
  const taken = Object.entries<Option>(OPTIONS).filter(([, { of }]) => of?.includes(command) ?? true);
  return taken.map(([name, { short, value, help }]) => {
    const spelling = `${short ? `-${short},` : "   "} --${name}${value ? ` <${value}>` : ""}`;
    return `  ${spelling.padEnd(26)}${typeof help === "string" ? help : help[command]}`;
  });
}

const HELP = [
  "Usage: tostringer <command> [options]",
  "\nCommands",
  ...Object.entries(COMMANDS).map(([name, { help }]) => `  ${name.padEnd(9)}${help}`),
  "\nOptions",
  ...optionsHelp(),
  "\nRun 'tostringer <command> --help' for the options of a command.",
  EXIT_CODES,
].join("\n");

function helpFor(name: string | undefined): string {
  if (name === undefined) return HELP;
  const { help, example } = commandNamed(name, {});
  return [
    `Usage: tostringer ${name} [options]`,
    `\n${help}.`,
    "\nOptions",
    ...optionsHelp(name),
    `\nExample\n  npx tostringer ${example}`,
    `\n${EXIT_CODES}`,
  ].join("\n");
}

function commandNamed(name: string | undefined, flags: Flags): Subcommand {
  if (name === undefined) throw new UsageError(`Name a command.\n\n${HELP}`);
  if (!Object.hasOwn(COMMANDS, name))
    throw new UsageError(`'${name}' is not a command. ${suggest(name, Object.keys(COMMANDS))}`);
  for (const [option, { of }] of Object.entries<Option>(OPTIONS)) {
    if (option in flags && of !== undefined && !of.includes(name))
      throw new UsageError(`--${option} is an option of ${of.map(quoted).join(" and ")}, not of '${name}'. Remove it.`);
  }
  return COMMANDS[name]!;
}

async function run(args: string[]): Promise<number> {
  const { values: flags, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (flags.version || flags.help) {
    console.log(flags.version ? version : helpFor(positionals[0]));
    return EXIT.ok;
  }
  const command = commandNamed(positionals.shift(), flags);
  // As with tsc, a path may follow -b.
  const followsBuild = flags.build && !flags.project && !(command.takesFiles && startsWithFile(positionals));
  if (followsBuild && positionals.length > 0) flags.project = [positionals.shift()!];
  if (positionals.length > 0 && !command.takesFiles)
    throw new UsageError(`'${positionals[0]}' was not expected. Name a project with -p.`);

  const result = await command.run(flags, positionals);
  let code: number = EXIT.ok;
  for await (const outcome of Symbol.asyncIterator in result ? result : [result]) code = show(outcome, flags);
  return code;
}

export async function main(args: string[]): Promise<void> {
  try {
    process.exitCode = await run(args);
  } catch (error) {
    const { code, message, stack } = error as NodeJS.ErrnoException;
    const badFlag = code?.startsWith("ERR_PARSE_ARGS");
    const text = badFlag
      ? `${message.split(". ")[0]}. See 'tostringer --help'.`
      : error instanceof UsageError || code
        ? message
        : stack;
    if (args.includes("--json")) console.log(JSON.stringify({ ok: false, error: text }));
    else console.error(`tostringer: ${text}`);
    process.exitCode = EXIT.usage;
  }
}
