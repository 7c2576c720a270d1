/** A stack is the longest text in most records, and nearly all of it is names of functions and files. */
import { matchesAt, skip } from "../../detect/patterns.js";
import { TOKEN } from "../../detect/token-shapes.js";
import { nextLongWord } from "../../detect/tokens.js";

/** What stands before the message, as in `TypeError [ERR_CODE]: `. It is no label, though it may be `TokenError`. */
const HEADING = /(?:[A-Z][A-Za-z]{0,60})??(?:Error|Exception)(?: \[[A-Z_]+\])?: /y;

const CALLER = /[\w$.<>[\] ]+\(|async /;
const LOCAL_FILE = /(?:file:\/\/\/(?:\w:)?|node:|\w:\\)?[\w./\\@+<>-]+/;
const POSITION = /:\d+:\d+/;

/** Frames with no sign of an assignment, a label, a command line or a remote address. Only a token could be there. */
const LOCAL_FRAMES = new RegExp(
  String.raw`(?:\n    at (?:${CALLER.source})?${LOCAL_FILE.source}(?:${POSITION.source})?\)?)+$`,
  "y",
);

/** Most stacks have a long name of Node's own, such as `processTicksAndRejections`. */
const NAME_IN_NODE = /[A-Za-z]+(?= \(node:)/y;
const UP_TO_SPACE = /\S+/y;

/** The search for tokens is slow, so it is kept to the few names and paths that have a long word. */
function holdsToken(stack: string, frames: number): boolean {
  for (let at = frames; (at = nextLongWord(stack, at)) >= 0;) {
    const word = at;
    if ((at = skip(NAME_IN_NODE, stack, word)) > word) continue;
    at = skip(UP_TO_SPACE, stack, word);
    if (matchesAt(TOKEN, stack.slice(stack.lastIndexOf(" ", word), at), 0)) return true;
  }
  return false;
}

/** Where the frames start if they need no search, and otherwise the end of the stack. */
function searchEnd(stack: string): number {
  const frames = stack.indexOf("\n    at ");
  const isClean = frames >= 0 && matchesAt(LOCAL_FRAMES, stack, frames) && !holdsToken(stack, frames);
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
