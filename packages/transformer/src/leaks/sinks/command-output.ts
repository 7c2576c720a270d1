/** What a command prints for its user is not a log, and a command such as `login` prints a token on purpose. */
import { relative } from "node:path";
import type { Codebase } from "../../read/calls/codebase.js";
import type { Flow } from "./summaries.js";

const COMMAND_FILE = /(?:^|\/)(?:(?:cli|bin|commands|examples|scripts)\/|(?:cli|cmd)\.\w+$)/;
const STANDARD_OUTPUT = ["console.log", "console.info", "console.dir", "console.table", "process.stdout.write"];

/** Whether a flow's call prints straight to standard output. */
export function isStandardOutput({ sink, hops }: Flow): boolean {
  return hops.length === 0 && STANDARD_OUTPUT.includes(sink.name);
}

/** Whether a flow ends in such a call in a command's own file. */
export function isCommandOutput(code: Codebase, flow: Flow): boolean {
  if (!isStandardOutput(flow)) return false;
  const file = flow.sink.node.getSourceFile();
  return COMMAND_FILE.test(relative(code.projectOf(file).root, file.fileName).replaceAll("\\", "/"));
}
