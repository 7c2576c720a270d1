/**
 * A name or a type only says that a value may hold a secret. This follows the value further back, to confirm that a
 * secret can really get into it.
 */
import type * as ts from "typescript";
import { callAt } from "../../read/calls/callees.js";
import { declarationOf, typeOf, type Codebase } from "../../read/calls/codebase.js";
import { nameText, unwrap } from "../../read/source.js";
import { maskText, nameId } from "../../runtime.js";
import { callerSteps } from "../model/callers.js";
import { lastName } from "../model/names.js";
import type { Secret, TaintSource } from "../model/secret.js";
import { step, type Step, type Trail } from "../model/steps.js";
import { lastKey, omitting, printed, readingPath, readsByName, showsText } from "../model/view.js";
import { rulesOf } from "../sources/class-rules.js";
import { isEnvironment } from "../sources/open-objects.js";
import { plainRulesOf } from "../sources/plain-members.js";
import { kindOfName, wordsOf } from "../sources/secret-names.js";
import { CONTINUE, redirect, search, STOP, type Action } from "./search.js";
import { isEmpty } from "./steps/conditions.js";
import { callsOwnMask, hasPlaceholder, makesPath } from "./steps/text.js";
import { fieldWriteSteps } from "./steps/writes.js";

/** The functions of other packages that are trusted to take secrets out. */
const SANITISER = /mask|redact|saniti[sz]e|obfuscate|censor|scrub|omit|^pick/i;
/** A property with one of these names describes a secret and is not one, whatever variable it is then stored in. */
const FACT_KEYS = ["id", "name", "type", "kind", "label", "length", "symbol", "status"];

/** Whether fixed text is a secret, and not a message, a label such as `"set"`, a route or a constant that spells its own name. */
function isSecretLiteral(code: Codebase, literal: ts.StringLiteralLike, { kind, name }: Secret): boolean {
  const { ts } = code;
  const { text, parent } = literal;
  if (maskText(text) !== text && !/\s/.test(text)) return true;
  if (kind === "connection string" || !/^\S+$/.test(text) || hasPlaceholder(code, literal)) return false;
  const isAssigned = ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  const isChoice = ts.isConditionalExpression(parent) || (ts.isBinaryExpression(parent) && !isAssigned);
  if (isChoice || ts.isArrayLiteralExpression(parent)) return false;
  const isSpeltOut = /^[\p{L}_\-./:]+$/u.test(text) && wordsOf(text).some((word) => wordsOf(name).includes(word));
  const isOwnName = [name, nameText(ts, (parent as ts.NamedDeclaration).name) ?? ""].some(
    (each) => wordsOf(each).length > 1 && nameId(each).endsWith(nameId(text)),
  );
  const isVariableName = /^[A-Z]+(?:_[A-Z]+)+$/.test(text);
  const isRoute = /^(?:v\d+|[a-z_-]*)(?:\/(?:v\d+|[a-z_\-.:]*))+$/.test(text);
  return (
    !isOwnName &&
    !isVariableName &&
    !isRoute &&
    !(isSpeltOut && (wordsOf(name).length > 1 || name === name.toUpperCase() || text === name))
  );
}

/** Whether a template writes a URL with a placeholder where its password would stand. */
function hasMaskedPassword(code: Codebase, node: ts.Node): boolean {
  return code.ts.isTemplateExpression(node) && hasPlaceholder(code, node, /(?:\*|xxx|redacted\W?)@/i);
}

/** A static field with an initial value, or any field with a literal one, holds only what the code puts there. */
function fieldSteps(code: Codebase, { node, view, next }: Trail): Step[] | undefined {
  const { ts } = code;
  if (!view.read || next?.node !== node.parent) return undefined;
  const field = declarationOf(code, node.parent);
  if (!field || !ts.isPropertyDeclaration(field) || !field.initializer) return undefined;
  const isStatic = (ts.getCombinedModifierFlags(field) & ts.ModifierFlags.Static) !== 0;
  const isLiteral = ts.isLiteralExpression(field.initializer) && field.initializer.text !== "";
  const isKnown = isStatic || (isLiteral && node.kind === ts.SyntaxKind.ThisKeyword && !view.read.rest.read);
  return isKnown ? [...step(field, view.read.rest), ...fieldWriteSteps(code, field, view.read.rest)] : undefined;
}

/** `{} as User` is filled in by code that the search does not see. */
function isBareAssertion({ ts }: Codebase, node: ts.Node): boolean {
  if (!ts.isAssertionExpression(node)) return false;
  const inner = unwrap(ts, node);
  return ts.isObjectLiteralExpression(inner) ? inner.properties.length === 0 : inner.kind === ts.SyntaxKind.NullKeyword;
}

/**
 * The places where a secret's value enters the project's code. There are none if it was masked, deleted or never set.
 */
function entryPoints(
  code: Codebase,
  source: TaintSource,
  isEnough: (entry: Trail) => boolean,
  beyondInput: (input: Trail) => Step[] = () => [],
): { found: Trail[]; isAll: boolean } {
  const { ts } = code;
  const { node, view, frame } = source.trail;
  const found: Trail[] = [];
  let isDone = false;
  const enter = (trail: Trail): Action => {
    if (FACT_KEYS.includes(lastKey(trail.view) ?? "") && lastKey(trail.view) !== source.name) return STOP;
    found.push(trail);
    isDone = isEnough(trail);
    return STOP;
  };
  const visit = (trail: Trail): Action => {
    const { node, view } = trail;
    if (isDone) return STOP;
    if (ts.isStringLiteralLike(node))
      return showsText(view) && isSecretLiteral(code, node, source) ? enter(trail) : STOP;
    if (source.kind === "connection string" && hasMaskedPassword(code, node)) return STOP;
    if (ts.isNumericLiteral(node)) return node.text.length > 3 && !view.read ? enter(trail) : STOP;
    if (isEnvironment(code, node) || isBareAssertion(code, node)) return enter(trail);
    if (!ts.isExpression(node) || ts.isSpreadElement(node)) return CONTINUE;
    const type = typeOf(code, node);
    const marked = readsByName(view) ? (rulesOf(code, type) ?? plainRulesOf(code, type)) : undefined;
    if (isEmpty(code, trail, type) || marked?.revealed.has(view.read!.key)) return STOP;
    const call = callAt(code, node);
    if (callsOwnMask(code, node)) return STOP;
    if (call && !call.target && (SANITISER.test(lastName(code, call.callee)) || makesPath(code, call))) return STOP;
    const steps = fieldSteps(code, trail);
    return steps ? redirect(steps) : CONTINUE;
  };
  const shown = source.keys?.length
    ? omitting(view.without, readingPath(source.keys, printed({ kind: "inspect", takesAnyKey: true })))
    : view;
  const coverage = search(code, [{ node, view: shown, frame }], {
    visit,
    input(trail) {
      const steps = beyondInput(trail);
      if (steps.length === 0) enter(trail);
      return steps;
    },
    external: enter,
  });
  return { found, isAll: coverage === "complete" };
}

export function isConfirmed(code: Codebase, source: TaintSource): boolean {
  if (!source.keys) return true;
  const { found, isAll } = entryPoints(code, source, () => true);
  return found.length > 0 || !isAll;
}

/** Whether a member gets a value from the project's own calls of the function that logs it, or from outside the project. */
export function isSetByCallers(code: Codebase, source: TaintSource): boolean {
  const fromCallers = (input: Trail): Step[] => callerSteps(code, input).map((each) => ({ ...each, frame: undefined }));
  const { found, isAll } = entryPoints(code, source, () => true, fromCallers);
  return found.length > 0 || !isAll;
}

/** Whether a value can only be that of an environment variable which the runtime takes for a secret. */
export function isFromEnvironment(code: Codebase, source: TaintSource): boolean {
  if (source.kind === "environment") return true;
  const project = code.projectOf(source.trail.node.getSourceFile());
  // A validated copy of the environment, such as zod makes, keeps the names of its variables.
  const isVariable = ({ view }: Trail): boolean => {
    const name = lastKey(view) ?? "";
    return name === name.toUpperCase() && kindOfName(code, name, project) !== "harmless";
  };
  const { found, isAll } = entryPoints(code, source, (entry) => !isVariable(entry));
  return isAll && found.length > 0 && found.every(isVariable);
}
