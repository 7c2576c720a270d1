/** What happens to a value on its way to a log can speak against its name. None of this applies to a marked value. */
import type * as ts from "typescript";
import { declarationOf, usesOf, type Codebase } from "../../read/calls/codebase.js";
import { nameText } from "../../read/source.js";
import { factsAt } from "../flow/steps/conditions.js";
import { isInCondition } from "../flow/steps/keys.js";
import { pieceLength } from "../flow/steps/text.js";
import { lastName } from "../model/names.js";
import type { TaintSource } from "../model/secret.js";
import { kindOfName, words, wordsOf } from "../sources/secret-names.js";

const SHOWING_VERBS = words("show print reveal display");
const PATH_WORDS = words("path file filename dir");
/** Unlike a password, these are long and random, so a few characters only tell one from another. */
const LONG_SECRETS = words("token key jwt code");
const LONGEST_HINT = 6;

/** A piece that is split from a cookie header or a URL is seldom the secret in it. */
export function isSplit(code: Codebase, node: ts.Node): boolean {
  return code.ts.isCallExpression(node) && lastName(code, node.expression) === "split";
}

/** Whether a value goes whole into a parameter or a member that is named like `keyFile`. */
function isPassedAsPath({ ts }: Codebase, path: readonly ts.Node[]): boolean {
  const changedAt = path.findIndex((node) => ts.isTemplateExpression(node) || ts.isBinaryExpression(node));
  return path.slice(0, changedAt < 0 ? undefined : changedAt).some((node) => {
    const holder = ts.isParameter(node) ? node : ts.isPropertyAssignment(node.parent) && node.parent;
    return !!holder && PATH_WORDS.has(wordsOf(nameText(ts, holder.name) ?? "").at(-1) ?? "");
  });
}

function isCutToHint(code: Codebase, name: string, path: readonly ts.Node[]): boolean {
  const isHint = (node: ts.Node): boolean =>
    code.ts.isCallExpression(node) && (pieceLength(code, node) ?? NaN) <= LONGEST_HINT;
  return LONG_SECRETS.has(wordsOf(name).at(-1) ?? "") && path.some(isHint);
}

/** Whether a name is like `printToken` or `showCredentials`. */
function asksToShow(code: Codebase, name: string, at: ts.Node): boolean {
  const [verb = "", ...rest] = wordsOf(name);
  return SHOWING_VERBS.has(verb) && kindOfName(code, rest.join("_"), code.projectOf(at.getSourceFile())) !== "harmless";
}

/** Whether a node is reached only if the user asks to see a secret, as a command's `--print-token` does. */
function isShownOnRequest(code: Codebase, node: ts.Node): boolean {
  return (
    code.ts.isIdentifier(node) &&
    factsAt(code, node).some(({ test, isTrue }) => isTrue && asksToShow(code, lastName(code, test), node))
  );
}

/** Whether a node is the `value` of a pair whose `name` is tested, which is trusted to keep the secrets out. */
function isChosenByName(code: Codebase, node: ts.Node): boolean {
  const { ts } = code;
  if (!ts.isPropertyAccessExpression(node) || node.name.text !== "value") return false;
  const pair = declarationOf(code, node.expression);
  const isTestedName = ({ parent }: ts.Node): boolean =>
    ts.isPropertyAccessExpression(parent) && ["name", "key"].includes(parent.name.text) && isInCondition(code, parent);
  return !!pair && usesOf(code, pair).some(isTestedName);
}

/** `path` holds the nodes that the value passes through, from its source to the sink. */
export function isHarmlessOnPath(code: Codebase, source: TaintSource, path: readonly ts.Node[]): boolean {
  const { kind, name, isWeak, withObject } = source;
  if ((kind === "request URL" || (kind === "name" && isWeak)) && path.some((node) => isSplit(code, node))) return true;
  if ((kind !== "name" && kind !== "connection string") || withObject) return false;
  if (path.some((node) => isShownOnRequest(code, node) || isChosenByName(code, node))) return true;
  return kind === "name" && (isPassedAsPath(code, path) || isCutToHint(code, name, path));
}
