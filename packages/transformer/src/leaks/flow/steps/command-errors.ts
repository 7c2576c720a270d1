/** The error of a failed child process quotes its command line. These are the steps from such an error to that line. */
import type * as ts from "typescript";
import { callAt, calleeText, type Call } from "../../../read/calls/callees.js";
import { initializerOrSelf, memoized, type Codebase } from "../../../read/calls/codebase.js";
import { exportedName, isMentioned } from "../../model/names.js";
import { packageOf } from "../../model/packages.js";
import { forEachItem, type Frame, type Step } from "../../model/steps.js";
import { FIELDS, showsText, type View } from "../../model/view.js";
import { asText } from "./text.js";

/** The functions of each package that run a command, which is their first argument, with a list of more in the second. */
const RUNNERS: Record<string, readonly string[]> = {
  child_process: ["exec", "execSync", "execFile", "execFileSync"],
  execa: ["execa", "execaSync", "execaCommand", "execaCommandSync", "$"],
};

const QUOTING_MEMBERS = ["message", "stack", "cmd", "command", "escapedCommand", "shortMessage"];

/** How many of the project's functions may lie between a `try` and the command. */
const MAX_CALL_DEPTH = 3;

export function runsCommand(code: Codebase, { callee }: Call): boolean {
  const wrapper = callAt(code, initializerOrSelf(code, callee));
  const runner = wrapper && exportedName(code, wrapper.callee) === "promisify" ? wrapper.args[0] : callee;
  const from = runner && packageOf(code, runner)?.replace("node:", "");
  return !!from && Object.hasOwn(RUNNERS, from) && RUNNERS[from]!.includes(exportedName(code, runner));
}

/** The calls in a piece of code whose errors are not caught inside it. */
const uncaughtCalls = memoized((code, root: ts.Node): Call[] => {
  const { ts } = code;
  const calls: Call[] = [];
  const look = (node: ts.Node): void => {
    const call = callAt(code, node);
    if (call) calls.push(call);
    if (ts.isTryStatement(node) && node.catchClause) look(node.catchClause);
    else if (!ts.isFunctionLike(node)) node.forEachChild(look);
  };
  look(root);
  return calls;
});

function commandLineSteps(code: Codebase, call: Call, frame: Frame | undefined, depth: number): Step[] {
  if (call.target?.body) {
    const inside = depth < MAX_CALL_DEPTH ? uncaughtCalls(code, call.target.body) : [];
    return inside.flatMap((each) => commandLineSteps(code, each, { call, outer: frame }, depth + 1));
  }
  if (!runsCommand(code, call)) return [];
  const isTemplate = code.ts.isTaggedTemplateExpression(call.node);
  const steps = isTemplate ? asText(...call.args) : [...asText(call.args[0]), ...forEachItem(asText(call.args[1]))];
  return steps.map((each) => ({ ...each, frame, label: `the error of ${calleeText(code, call)}()` }));
}

/** An adapter hides the command in an error that it is given whole. pino and winston take an error as a record's fields. */
function showsCommand({ printer, read }: View): boolean {
  if (read?.key === FIELDS) return showsCommand(read.rest);
  if (read) return QUOTING_MEMBERS.includes(read.key) && showsText(read.rest);
  return printer.kind !== "masked" && printer.kind !== "none";
}

/** Steps from an error that `thrower` may raise, to the commands that it runs. */
export function commandErrorSteps(code: Codebase, thrower: ts.Node, view: View, frame: Frame | undefined): Step[] {
  if (!showsCommand(view) || !Object.keys(RUNNERS).some((name) => isMentioned(code, name))) return [];
  return uncaughtCalls(code, thrower).flatMap((call) => commandLineSteps(code, call, frame, 0));
}
