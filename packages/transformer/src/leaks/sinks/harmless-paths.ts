/** What happens to a value on its way to a log can speak against its name. None of this applies to a marked value. */
import type * as ts from "typescript";
import type { Codebase } from "../../read/calls/codebase.js";
import { nameText } from "../../read/source.js";
import { pieceLength } from "../flow/steps/text.js";
import { lastName } from "../model/names.js";
import type { TaintSource } from "../model/secret.js";
import { words, wordsOf } from "../sources/secret-names.js";

const PATH_WORDS = words("path file filename dir");
/** Unlike a password, these are long and random, so a few characters only tell one from another. */
const LONG_SECRETS = words("token key jwt code");
const LONGEST_HINT = 6;

/** A piece that is split from a cookie header or a URL is seldom the secret in it. */
function isSplit(code: Codebase, node: ts.Node): boolean {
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

/** `path` holds the nodes that the value passes through, from its source to the sink. */
export function isHarmlessOnPath(code: Codebase, source: TaintSource, path: readonly ts.Node[]): boolean {
  const { kind, name, isWeak, withObject } = source;
  if ((kind === "request URL" || (kind === "name" && isWeak)) && path.some((node) => isSplit(code, node))) return true;
  return kind === "name" && !withObject && (isPassedAsPath(code, path) || isCutToHint(code, name, path));
}
