/** Some output is meant for a person and is no log, as when a `login` command prints a token. */
import { basename, relative } from "node:path";
import type * as ts from "typescript";
import { callAt, calleeText } from "../../read/calls/callees.js";
import type { Codebase } from "../../read/calls/codebase.js";
import { factsAt } from "../flow/steps/conditions.js";
import { hasPlaceholder } from "../flow/steps/text.js";
import { words, wordsOf } from "../sources/secret-names.js";
import { firstCallOf, type Flow } from "./summaries.js";

const COMMAND_FILE = /(?:^|\/)(?:(?:cli|bin|commands|scripts)\/|(?:cli|cmd)\.\w+$)/;
const STANDARD_OUTPUT = ["console.log", "console.info", "console.dir", "console.table", "process.stdout.write"];
const STAND_INS = words("mock mocks fake stub example examples sample samples demo seed seeds scratch");
const EXAMPLE_PACKAGES = words("examples samples");
const DIAGNOSTIC_LEVELS = words("trace debug verbose silly error fatal");
const DEVELOPMENT = words("dev development");
const PRODUCTION = words("prod production");
const STAGE_NOUNS = words("mode env environment");
const TO_THE_READER = /\b(?:your?|please|copy|paste|(?:add|save|store|use) (?:this|these|it))\b/i;

function pathInProject(code: Codebase, node: ts.Node): string {
  const file = node.getSourceFile();
  return relative(code.projectOf(file).root, file.fileName).replaceAll("\\", "/");
}

/** Whether a command's own file prints a value to standard output, by itself or through a function. */
export function isCommandOutput(code: Codebase, flow: Flow): boolean {
  const isPrinted = STANDARD_OUTPUT.includes(flow.sink.name) && isAnnouncement(code, flow);
  return isPrinted && COMMAND_FILE.test(pathInProject(code, firstCallOf(flow)));
}

/**
 * A mock or an example may never meet a real secret. The project's own folder says so only as a workspace's package of
 * examples, since a real app may be checked out under any name.
 */
export function isInStandIn(code: Codebase, { sink: { node } }: Flow): boolean {
  const { root } = code.projectOf(node.getSourceFile());
  return EXAMPLE_PACKAGES.has(basename(root)) || wordsOf(pathInProject(code, node)).some((word) => STAND_INS.has(word));
}

/** Whether a flow's call runs only outside production, as one does that prints a link in place of mailing it. */
export function isForDevelopers(code: Codebase, flow: Flow): boolean {
  return factsAt(code, firstCallOf(flow)).some(({ test, isTrue }) => {
    const said = wordsOf(test.getText().replaceAll(/\W/g, " ")).findLast((word) => !STAGE_NOUNS.has(word));
    const holds = isTrue !== test.getText().includes("!=");
    return (holds ? DEVELOPMENT : PRODUCTION).has(said ?? "");
  });
}

/** Whether a flow's call is at a level that people read when nothing is wrong. */
export function isAnnouncement(code: Codebase, flow: Flow): boolean {
  const call = callAt(code, firstCallOf(flow));
  return !!call && !wordsOf(calleeText(code, call)).some((word) => DIAGNOSTIC_LEVELS.has(word));
}

/** Whether a flow's call, or the call before it, speaks to whoever reads it. */
export function addressesReader(code: Codebase, flow: Flow): boolean {
  const { ts } = code;
  const call = firstCallOf(flow);
  const statements = ts.isBlock(call.parent.parent) ? call.parent.parent.statements : undefined;
  const before = statements?.[statements.findIndex((each) => each === call.parent) - 1];
  return [call, before && ts.isExpressionStatement(before) && before].some(
    (each) => each && hasPlaceholder(code, each, TO_THE_READER),
  );
}
