/**
 * Works out which keys a computed access may read. Code that tests a key at run time is assumed to leave the secret
 * ones out.
 */
import type * as ts from "typescript";
import { callAt, callbackOf } from "../../../read/calls/callees.js";
import { declarationOf, typeOf, usesOf, type Codebase } from "../../../read/calls/codebase.js";
import { nameText, unwrap, withWrappers } from "../../../read/source.js";
import { unionParts } from "../../../read/types/constituents.js";
import { callerSteps } from "../../model/callers.js";
import { ITEM, printed, VALUES } from "../../model/view.js";
import { rulesOf } from "../../sources/class-rules.js";
import { plainRulesOf } from "../../sources/plain-members.js";
import { alternativesOf } from "../../sources/printed-types.js";

const QUANTIFIERS = ["Array.some", "Array.every"];

export function isInCondition(code: Codebase, node: ts.Node): boolean {
  const { ts } = code;
  const { parent } = node;
  if (ts.isIfStatement(parent) || ts.isSwitchStatement(parent)) return parent.expression === node;
  if (ts.isConditionalExpression(parent)) return parent.condition === node;
  const shortCircuits = [ts.SyntaxKind.AmpersandAmpersandToken, ts.SyntaxKind.BarBarToken];
  if (ts.isBinaryExpression(parent) && parent.left === node && shortCircuits.includes(parent.operatorToken.kind))
    return true;
  // The result of a test may be stored in a variable, and used in a condition later.
  if (ts.isVariableDeclaration(parent)) return (typeOf(code, node).flags & ts.TypeFlags.BooleanLike) !== 0;
  if (ts.isArrowFunction(parent)) return QUANTIFIERS.includes(callAt(code, parent.parent)?.name ?? "");
  return !ts.isStatement(parent) && !ts.isFunctionLike(parent) && isInCondition(code, parent);
}

/** Whether a condition looks at a variable, as in `if (key !== "password")`. */
export function isTested(code: Codebase, declaration: ts.NamedDeclaration): boolean {
  return usesOf(code, declaration).some((use) => isInCondition(code, use));
}

/** Whether a condition looks at a key, or at a variable that holds another spelling of it. */
export function isKeyTested(code: Codebase, key: ts.NamedDeclaration): boolean {
  const { ts } = code;
  const isRespeltAndTested = ({ parent }: ts.Node): boolean => {
    const variable = ts.isPropertyAccessExpression(parent) && parent.parent.parent;
    return !!variable && ts.isVariableDeclaration(variable) && isTested(code, variable);
  };
  return isTested(code, key) || usesOf(code, key).some(isRespeltAndTested);
}

const KEY_LISTS = ["Object.keys", "Object.getOwnPropertyNames", "Reflect.ownKeys"];

/** Whether a variable is given each of an object's keys in turn. */
function enumerates(code: Codebase, { parent }: ts.Declaration): boolean {
  const { ts } = code;
  if (ts.isForInStatement(parent.parent)) return true;
  const call = ts.isFunctionLike(parent) ? callAt(code, withWrappers(ts, parent).parent) : undefined;
  const list = ts.isForOfStatement(parent.parent) ? parent.parent.expression : call && callbackOf(code, call)?.args[0];
  return list !== undefined && KEY_LISTS.includes(callAt(code, unwrap(ts, list))?.name ?? "");
}

export function keysOf(code: Codebase, key: ts.Expression): string[] {
  const { ts } = code;
  const type = typeOf(code, key);
  const literals = unionParts(type).flatMap((each) =>
    each.isStringLiteral() || each.isNumberLiteral() ? String(each.value) : [],
  );
  if (literals.length === 1) return literals;
  const variable = declarationOf(code, unwrap(ts, key));
  if (!variable || isKeyTested(code, variable)) return [ITEM];
  if (enumerates(code, variable)) return [VALUES];
  // A loop variable really takes each literal of its type, whereas a parameter's type only says which it could be.
  const isAsserted = unwrap(ts, key) !== key;
  return ts.isForOfStatement(variable.parent.parent) && literals.length > 0 && !isAsserted ? literals : [ITEM];
}

/** The keys that a variable may hold: those that the callers pass, or else those that its type lists. */
function listedKeys(code: Codebase, key: ts.Expression): string[] | undefined {
  const variable = declarationOf(code, unwrap(code.ts, key));
  const given = variable ? callerSteps(code, { node: variable, view: printed("none") }) : [];
  const types = (given.length > 0 ? given.map(({ node }) => node) : [key]).flatMap((node) =>
    alternativesOf(code, typeOf(code, node)),
  );
  return types.every((type) => type.isStringLiteral()) ? types.map(({ value }) => value) : undefined;
}

/** What `object[key]` may read where the key is not known. In a marked object that is any member, unless the key is tested. */
export function possibleKeys(code: Codebase, object: ts.Expression, key: ts.Expression): string[] {
  const type = typeOf(code, unwrap(code.ts, object));
  const hidden = [...((rulesOf(code, type) ?? plainRulesOf(code, type))?.hidden.keys() ?? [])];
  const variable = declarationOf(code, unwrap(code.ts, key));
  if (hidden.length === 0 || (variable && isTested(code, variable))) return [ITEM];
  return listedKeys(code, key) ?? hidden;
}

/** The one key that an expression is; `ITEM` if that is not known. */
export function onlyKeyOf(code: Codebase, expression: ts.Expression): string {
  const [key, other] = keysOf(code, expression);
  return other !== undefined || key === VALUES ? ITEM : key!;
}

/** The key of a property in a literal or a pattern. */
export function keyOf(code: Codebase, name: ts.Node): string {
  return code.ts.isComputedPropertyName(name) ? onlyKeyOf(code, name.expression) : (nameText(code.ts, name) ?? ITEM);
}

/** The keys that an object is sure to have. */
export function requiredKeys(code: Codebase, object: ts.Expression): string[] {
  const isRequired = ({ flags }: ts.Symbol): boolean => !(flags & code.ts.SymbolFlags.Optional);
  return typeOf(code, object)
    .getProperties()
    .filter(isRequired)
    .map(({ name }) => name);
}
