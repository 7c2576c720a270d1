import { parseArgs } from "node:util";
import { version } from "../../package.json";
import { suggest } from "../model/diagnostics.js";
import { audit } from "./audit.js";
import { build, buildOnChange } from "./build.js";
import { check } from "./check.js";
import { init } from "./init.js";
import { EXIT, show, UsageError } from "./output.js";
import { selectProjects } from "./projects.js";

const HELP = `Usage: tostringer <command> [options]

Commands
  init     Add the plugin to tsconfig.json, and print the next step
  build    Type-check and emit with TypeScript 5, 6 or 7, with the transformer
  check    Validate every marker, and prove that the built output is protected
  audit    List every printed member, its rule, and where the rule came from

Options
  -p, --project <path>   A tsconfig file, or its folder (default: the nearest)
  -b, --build            Also the projects that it references
  -w, --watch            build: build again after each change
      --out <path>       check: look in this bundle or folder, not in the compiler's output
      --markers-only     check: validate the markers, and look at no output
      --json             Print JSON
  -h, --help             Print this
  -v, --version          Print the version

Exit codes: 0 done (for check: protected), 1 errors were found, 2 the command could not run.`;

const OPTIONS = {
  project: { type: "string", short: "p" },
  build: { type: "boolean", short: "b" },
  watch: { type: "boolean", short: "w" },
  out: { type: "string" },
  "markers-only": { type: "boolean" },
  json: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

const COMMANDS = ["init", "build", "check", "audit"];
const ONLY_FOR = { watch: "build", out: "check", "markers-only": "check" } as const;

async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const [command, ...rest] = positionals;
  if (values.version || values.help) {
    console.log(values.version ? version : HELP);
    return EXIT.ok;
  }
  if (command === undefined) throw new UsageError(`Name a command.\n\n${HELP}`);
  if (!COMMANDS.includes(command)) throw new UsageError(`'${command}' is not a command. ${suggest(command, COMMANDS)}`);
  // As with tsc, a path may follow -b.
  const project = values.project ?? (values.build ? rest.shift() : undefined);
  if (rest.length > 0) throw new UsageError(`'${rest[0]}' was not expected. Name a project with -p.`);
  for (const [option, owner] of Object.entries(ONLY_FOR)) {
    if (option in values && command !== owner)
      throw new UsageError(`--${option} is an option of '${owner}', not of '${command}'. Remove it.`);
  }

  const projects = selectProjects(project, values.build ?? false);
  const json = values.json ?? false;
  if (command === "init") return show(init(projects), json);
  if (command === "check") return show(check(projects, values.out, values["markers-only"] ?? false), json);
  if (command === "audit") return show(audit(projects), json);
  if (values.watch) for await (const outcome of buildOnChange(projects)) show(outcome, json);
  return show(await build(projects), json);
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
