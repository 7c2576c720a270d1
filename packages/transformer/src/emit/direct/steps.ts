/** Decides, for each member, how direct code reads it, what it checks, and what it adds to the text. */
import { isIdentifier, literal, propertyOf, runtime } from "../../model/code.js";
import type { Runtime } from "../../model/options.js";
import type { DefinitionPlan, MemberPlan } from "../../model/plan.js";
import { isPrinted } from "../../model/plan.js";
import { HIDDEN, quote, type DirectLayout } from "../../runtime.js";
import type { Piece } from "./concatenation.js";

/** The parameters of direct code, and its one constant. None of the user's code is in their scope. */
export const [SELF, CONTEXT, DEPTH, ROWS] = ["self", "context", "depth", "rows"];

const RESERVED = new Set(
  `${SELF} ${CONTEXT} ${DEPTH} ${ROWS} arguments await break case catch class const continue debugger default delete do
  else enum eval export extends false finally for function if implements import in instanceof interface let new null
  package private protected public return static super switch this throw true try typeof undefined var void while with
  yield`.split(/\s+/),
);

export interface MemberStep {
  label: string;
  name: string;
  /** The constant that holds the member's value, if it is read before the text is built. */
  variable?: string;
  /** What must hold for `pieces` to be what the member's rule would print. */
  guard?: string;
  pieces: Piece[];
  /** The runtime writes the value, and in a block also the space before it. */
  delegated?: boolean;
  /** The member is left out when it is `undefined`. */
  optional: boolean;
}

/** A member as one layout's code sees it. */
interface Site {
  member: MemberPlan;
  index: number;
  variable: string;
  layout: DirectLayout;
  runtime: Runtime;
  decimals: number | undefined;
}

type Typed = Required<Pick<MemberStep, "guard" | "pieces">>;

const STARS = quote(HIDDEN);

export function helper(name: string, ...parameters: (string | number | undefined)[]): string {
  return `${runtime(name)}(${parameters.filter((each) => each !== undefined).join(", ")})`;
}

function isOfType({ variable, member }: Site): string {
  return `typeof ${variable} === ${literal(member.hint)}`;
}

function stringStep(site: Site): Typed | undefined {
  const { member, variable, index } = site;
  const { effect } = member.hide ?? member.auto ?? {};
  const quoted = (code: string): Typed => ({
    guard: helper("isText", variable, CONTEXT),
    pieces: ['"', { code }, '"'],
  });
  switch (effect?.kind) {
    case undefined:
      return quoted(site.runtime === "full" ? helper("text", variable, CONTEXT) : helper("escape", variable));
    case "reveal":
      return quoted(helper("escape", variable));
    case "mask":
      return quoted(effect.ends ? helper("ends", variable, ...effect.ends) : helper("mask", variable, CONTEXT, index));
    case "secret":
      return { guard: isOfType(site), pieces: [STARS] };
    default:
      return undefined;
  }
}

/**
 * The full runtime has a formatter for numbers such as prices that is faster than the engine's. The minimal runtime
 * leaves it out to stay small.
 */
function numberCode({ member, variable, layout, runtime, decimals: usual }: Site): string {
  const decimals = member.display?.decimals ?? usual;
  if (runtime === "full" || decimals !== undefined)
    return helper(layout === "json" ? "jsonNumber" : "number", variable, decimals);
  return layout === "json" ? helper("finiteOrQuoted", variable) : variable;
}

function numberStep(site: Site): Typed | undefined {
  const { effect } = site.member.hide ?? site.member.auto ?? {};
  if (effect?.kind === "secret" && effect.numbers) return { guard: isOfType(site), pieces: [STARS] };
  if (effect && effect.kind !== "secret" && effect.kind !== "reveal") return undefined;
  return { guard: isOfType(site), pieces: [{ code: numberCode(site) }] };
}

function booleanStep(site: Site): Typed | undefined {
  const { effect } = site.member.hide ?? site.member.auto ?? {};
  if (effect && effect.kind !== "secret" && effect.kind !== "reveal") return undefined;
  return { guard: isOfType(site), pieces: [{ when: site.variable, yes: ["true"], no: ["false"], absorbs: true }] };
}

const TYPED_STEPS = { string: stringStep, number: numberStep, boolean: booleanStep };

/** Whether the member is a field that is printed as it is read, or masked. */
function isReadDirectly({ direct, isHashPrivate, format, display, hide }: MemberPlan): boolean {
  return direct && !isHashPrivate && !format && !display?.decorates && hide?.effect.kind !== "constant";
}

/**
 * The step for a member of a primitive type, if its rules allow one. A member that is often unset gets none, because it
 * would usually fail its guard and send the whole object to the general path.
 */
function typedStep(site: Site): Typed | undefined {
  const { hint, optional, oftenUnset, names, pattern } = site.member;
  const isPrimitive = hint && (optional || !oftenUnset) && !names && !pattern;
  return isPrimitive && isReadDirectly(site.member) ? TYPED_STEPS[hint](site) : undefined;
}

/** The minimal runtime has no general path to decline to, so each member hides a value that fails its own guard. */
function unguarded(
  { guard, pieces }: Typed,
  { member, variable }: Site,
): Partial<MemberStep> & Pick<MemberStep, "pieces"> {
  if (pieces[0] === STARS) return { pieces };
  const code = helper("mismatch", SELF, literal(member.name), variable);
  if (pieces[0] !== '"') return { variable, pieces: [{ when: guard, yes: pieces, no: ['"', { code }, '"'] }] };
  return { variable, pieces: ['"', { when: guard, yes: pieces.slice(1, -1), no: [{ code }] }, '"'] };
}

function delegatedCode({ member, index, variable, runtime }: Site): string {
  if (runtime === "minimal") return helper("minimalMember", CONTEXT, index, SELF, DEPTH);
  if (!isReadDirectly(member) || member.display?.decimals !== undefined)
    return helper("member", CONTEXT, index, SELF, DEPTH);
  return helper("value", CONTEXT, index, SELF, member.optional ? variable : propertyOf(SELF, member.name), DEPTH);
}

function stepAt(site: Site): MemberStep {
  const { label, name, hide, display, optional } = site.member;
  const { variable } = site;
  const effect = hide?.effect;
  if (effect?.kind === "constant" && effect.text === HIDDEN && !display)
    return { label, name, optional: false, pieces: [STARS] };

  const typed = typedStep(site);
  if (typed)
    return { label, name, optional, ...(site.runtime === "full" ? { variable, ...typed } : unguarded(typed, site)) };
  const mayBeAbsent = optional && effect?.kind !== "constant";
  const pieces = [{ code: delegatedCode(site) }];
  return { label, name, optional: mayBeAbsent, variable: mayBeAbsent ? variable : undefined, pieces, delegated: true };
}

function variableFor(name: string, index: number): string {
  return isIdentifier(name) && !RESERVED.has(name) && !name.startsWith("_") ? name : `_${index}`;
}

/** Only the general path can tell whether such a member prints, or where it goes. */
function isIrregular(member: MemberPlan): boolean {
  return member.display?.irregular === true || (member.optional && !member.direct);
}

/** A step for each member that prints, or `undefined` if one is irregular. */
export function memberStepsOf(
  { members, options }: DefinitionPlan,
  layout: DirectLayout,
  runtime: Runtime,
): MemberStep[] | undefined {
  const printed = [...members.entries()].filter(([, member]) => isPrinted(member));
  if (printed.some(([, member]) => isIrregular(member))) return undefined;
  return printed.map(([index, member]) =>
    stepAt({ member, index, variable: variableFor(member.name, index), layout, runtime, decimals: options.decimals }),
  );
}
