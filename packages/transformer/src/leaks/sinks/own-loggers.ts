/** A project's own logger is a sink even where the search cannot see it write: it may write a file, or be plugged in later. */
import type * as ts from "typescript";
import { BUILT_IN, callAt, calleeText, RUNTIME, type Call } from "../../read/calls/callees.js";
import { memoized, sourceFiles, type Codebase } from "../../read/calls/codebase.js";
import { forEachNode } from "../../read/source.js";
import { factsAt } from "../flow/steps/conditions.js";
import { asText } from "../flow/steps/text.js";
import { exportedName, lastName, LEVELS } from "../model/names.js";
import type { TaintSource } from "../model/secret.js";
import { isTestFile } from "../model/test-files.js";
import { guessedLoggerCall, isLogger, LOGGER_NAME } from "./other-loggers.js";
import type { Sink } from "./sink.js";

export const MASKS = /mask|redact|saniti[sz]e|obfuscate|censor|scrub|filter(?:Secret|Sensitive)/i;
const LOGGER_FILE = /\blog(?:ger|ging)?(?:[./]\w+)?\.[cm]?[jt]s$/i;
const APPENDS = ["appendFile", "appendFileSync"];
const LOG_FILE = /(?:\blog|Log|LOG)(?:s|File|Path|Stream|_FILE|_PATH)?\b/;

/** Whether a function, or one that it calls, masks something. */
const masksInside = memoized((code, { body }: ts.FunctionLikeDeclaration): boolean => {
  let masks = false;
  forEachNode(body!, (node) => {
    const call = masks ? undefined : callAt(code, node);
    if (call)
      masks =
        call.library === RUNTIME ||
        MASKS.test(lastName(code, call.callee)) ||
        (!!call.target && masksInside(code, call.target));
  });
  return masks;
}, false);

/** Whether a call is made only if a setting turns it on. */
function isOptIn(code: Codebase, call: ts.Node): boolean {
  return factsAt(code, call).some(({ test, isTrue }) => isTrue && /enabled|process\.env/i.test(test.getText()));
}

/** Whether the file that sets up the project's logger has a `redact` option, or calls a mask of its own as a format does. */
const hasOwnRedaction = memoized((code, _program: ts.Program): boolean => {
  const { ts } = code;
  let masks = false;
  for (const file of sourceFiles(code).filter((each) => LOGGER_FILE.test(each.fileName) && !isTestFile(code, each))) {
    forEachNode(file, (node) => {
      const isMask = ts.isCallExpression(node) && MASKS.test(lastName(code, node.expression));
      masks ||= isMask && !!callAt(code, node)!.target && !isOptIn(code, node);
      masks ||= ts.isPropertyAssignment(node) && node.name.getText() === "redact";
    });
  }
  return masks;
});

/**
 * Whether the logger of a package may run the project's own mask, out of the search's sight. Such a mask goes by names,
 * so it is trusted with a secret that is still under its name.
 */
export function isLeftToOwnMask(code: Codebase, { kind, withObject }: TaintSource, { node, family }: Sink): boolean {
  const isByName = ["name", "headers", "request"].includes(kind) && withObject;
  const call = isByName ? callAt(code, node) : undefined;
  if (!call || !(family || (LEVELS.has(lastName(code, call.callee)) && call.library !== BUILT_IN))) return false;
  return lastName(code, call.receiver ?? call.callee) !== "console" && hasOwnRedaction(code, code.program);
}

/** Whether a node is part of a logger, and so logs whatever it is given. */
export function isInLogger({ ts }: Codebase, node: ts.Node): boolean {
  return !!ts.findAncestor(node, (each) => {
    const name = ts.isExpression(each) ? "" : ((each as ts.NamedDeclaration).name?.getText() ?? "");
    return LOGGER_NAME.test(name) || LEVELS.has(name.replace(/^[_#]|^log(?=[A-Z])/, "").toLowerCase());
  });
}

/** The sink that a call of the project's own logger is, for the arguments that are not seen to reach another one. */
export function ownLoggerCall(code: Codebase, call: Call, isFollowed: (index: number) => boolean): Sink | undefined {
  const { target, args, receiver, callee } = call;
  const unseen = args.filter((_, index) => !isFollowed(index));
  // A lone function or method that is called `log` may be anything, and its body says more than its name.
  const isLevel = receiver !== undefined && LEVELS.has(lastName(code, callee)) && isLogger(code, receiver);
  if (unseen.length === 0 || !isLevel || masksInside(code, target!)) return undefined;
  return guessedLoggerCall(code, { ...call, args: unseen });
}

/** A write to a file or a stream that is named like a log, or that a logger makes. */
export function logFileWrite(code: Codebase, call: Call): Sink | undefined {
  const { node, callee, receiver, args } = call;
  const name = exportedName(code, callee);
  const [file, data] = APPENDS.includes(name) ? args : name === "write" ? [receiver, args[0]] : [];
  if (!file || !data || !(LOG_FILE.test(file.getText()) || isInLogger(code, node))) return undefined;
  return { node, name: calleeText(code, call), steps: asText(data), isGuessed: true };
}
