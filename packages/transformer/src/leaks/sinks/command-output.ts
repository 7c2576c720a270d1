/** What a command prints for its user is not a log, and a command such as `login` prints a token on purpose. */
import { relative } from "node:path";
import type { Codebase } from "../../read/calls/codebase.js";
import type { Flow } from "./summaries.js";

const COMMAND_FILE = /(?:^|\/)(?:(?:cli|bin|commands|examples|scripts)\/|(?:cli|cmd)\.\w+$)/;
const STANDARD_OUTPUT = ["console.log", "console.info", "console.dir", "console.table", "process.stdout.write"];

/** Whether a flow ends in a call in a command's own file that prints straight to standard output. */
export function isCommandOutput(code: Codebase, { sink, hops }: Flow): boolean {
  if (hops.length > 0 || !STANDARD_OUTPUT.includes(sink.name)) return false;
  const file = sink.node.getSourceFile();
  return COMMAND_FILE.test(relative(code.projectOf(file).root, file.fileName).replaceAll("\\", "/"));
}
