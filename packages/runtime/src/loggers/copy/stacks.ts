/** A stack is the longest text in most records, and nearly all of it is names of functions and files. */
import { matchesAt, skip } from "../../detect/patterns.js";
import { TOKEN } from "../../detect/token-shapes.js";

/** What stands before the message, as in `TypeError [ERR_CODE]: `. It is no label, though it may be `TokenError`. */
const HEADING = /(?:[A-Z][A-Za-z]{0,60})??(?:Error|Exception)(?: \[[A-Z_]+\])?: /y;

const CALLER = /[\w$.<>[\] ]+\(|async /;
const LOCAL_FILE = /(?:file:\/\/\/(?:\w:)?|node:|\w:\\)?[\w./\\@+<>-]+/;
const POSITION = /:\d+:\d+/;

/** Frames with no sign of an assignment, a label, a command line or a remote address. Only a token could be there. */
const LOCAL_FRAMES = new RegExp(
  String.raw`(?:\n {4}at (?:${CALLER.source})?${LOCAL_FILE.source}(?:${POSITION.source})?\)?)+$`,
  "y",
);

/** Where the frames start if they need no search, and otherwise the end of the stack. */
function searchEnd(stack: string): number {
  const frames = stack.indexOf("\n    at ");
  const isClean = frames >= 0 && matchesAt(LOCAL_FRAMES, stack, frames) && !matchesAt(TOKEN, stack, frames);
  return isClean ? frames : stack.length;
}

/** Applies `mask` to the part of a stack that could hold a secret, which is mostly just the message. */
export function maskStack(stack: string, mask: (text: string) => string): string {
  const start = skip(HEADING, stack, 0);
  const end = searchEnd(stack);
  const text = stack.slice(start, end);
  const shown = mask(text);
  return shown === text ? stack : stack.slice(0, start) + shown + stack.slice(end);
}
