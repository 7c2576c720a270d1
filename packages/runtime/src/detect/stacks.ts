/** A stack is the longest text in most records, and nearly all of it is names of functions and files. */
import { isWord } from "./finders/prose.js";
import { TOKEN } from "./finders/token-shapes.js";
import { nextLongWord } from "./finders/tokens.js";
import { matchesAt, skip } from "./patterns.js";
import { extensionOf, type Policy } from "./policy.js";

/** What stands before the message, as in `TypeError [ERR_CODE]: `. */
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

/** Where the search starts: after the heading, unless that is the label of a secret, as in `TokenError: x7Kq9Zr2`. */
function searchStart(stack: string, mask: (text: string) => string): number {
  const message = skip(HEADING, stack, 0);
  if (message === 0 || isWord(stack, message)) return message;
  // Only the mask knows the project's secret names, so it is tried on the heading with a made-up secret.
  const trial = `${stack.slice(0, message)}x1x1x1x1`;
  return mask(trial) === trial ? message : 0;
}

/** The part of a stack that could hold a secret, which is mostly just the message. */
export function searchedPart(
  stack: string,
  policy: Policy,
  mask: (text: string) => string,
): [start: number, end: number] {
  // A project's pattern may match in a frame too.
  return [searchStart(stack, mask), extensionOf(policy)?.hasPatterns ? stack.length : searchEnd(stack)];
}

export function maskStack(stack: string, policy: Policy, mask: (text: string) => string): string {
  const [start, end] = searchedPart(stack, policy, mask);
  return stack.slice(0, start) + mask(stack.slice(start, end)) + stack.slice(end);
}
