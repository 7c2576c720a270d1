/** The two ways in which a secret is known: by a marker, which is certain, and by its name, which is likely. */
import type * as ts from "typescript";
import { cached } from "../../model/collections.js";
import { callAt, RUNTIME } from "../../read/calls/callees.js";
import { memoized, symbolOf, type Codebase } from "../../read/calls/codebase.js";
import { lastName } from "../model/names.js";
import { NO_EXPOSURE, shared, type Exposure, type Secret, type TaintSource } from "../model/secret.js";
import { step, type Step, type Trail } from "../model/steps.js";
import { idOf, printed, showsText, type View } from "../model/view.js";
import { markedMembersIn } from "../sources/marked-members.js";
import { namedMembersIn } from "../sources/named-members.js";
import { namedSecretsAt } from "../sources/named-values.js";
import { unlistedSecretsIn } from "../sources/open-objects.js";
import { isSecretType, plainRulesOf } from "../sources/plain-members.js";
import { objectTypesOf } from "../sources/printed-types.js";
import { isStrongName } from "../sources/secret-names.js";
import { typesGivenFor } from "../sources/type-arguments.js";
import { secretsOfLookalike, unlistedMarksAt } from "../sources/unlisted-marks.js";
import { isConfirmed } from "./confirmation.js";
import { evidenceFor, isPath } from "./evidence.js";
import { keepsPlainRules, reachesMaskedCall, undescribedSteps } from "./plain-masking.js";
import { CONTINUE, redirect, search, STOP } from "./search.js";
import { variableOf } from "./steps/origins.js";
import { callsOwnMask } from "./steps/text.js";
import { hasClearedProperty } from "./steps/variables.js";
import type { Analysis } from "./trace.js";

/**
 * Whether a value has a class's type but is a copy or has been edited. Its type may then list members that it lacks, so
 * the search has to follow how it was made.
 */
const isCopiedOrEdited = memoized((code, start: ts.Node) => {
  const { ts } = code;
  let isChanged = false;
  search(code, step(start, printed("none")), {
    visit({ node, view }) {
      if (view.read) return CONTINUE;
      const call = callAt(code, node);
      const variable = variableOf(code, node);
      isChanged ||=
        (ts.isObjectLiteralExpression(node) && node.properties.some(ts.isSpreadAssignment)) ||
        (call?.library === RUNTIME && !["printAs", "protect"].includes(call.name)) ||
        (call?.name === "Object.assign" && ts.isObjectLiteralExpression(call.args[0] ?? node)) ||
        (variable !== undefined && hasClearedProperty(code, variable, node));
      return isChanged ? STOP : CONTINUE;
    },
  });
  return isChanged;
});

/** Whether narrowing has removed the member of a union that holds the secret, as `!(value instanceof Db)` does. */
function isNarrowedAway(code: Codebase, { node }: Step, type: ts.Type, exposure: (type: ts.Type) => Exposure): boolean {
  const { ts, checker } = code;
  const symbol = (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) && symbolOf(code, node);
  const declared = symbol && checker.getNonNullableType(checker.getTypeOfSymbol(symbol));
  return !!declared && declared !== type && declared.isUnion() && exposure(declared).secrets.length > 0;
}

/**
 * Confirming a secret takes a search of its own, and a finding names only a few secrets, so no more than this many are
 * confirmed.
 */
const MAX_CONFIRMED = 6;

function confirmed(code: Codebase, trail: Trail, secrets: readonly Secret[]): TaintSource[] {
  const sources: TaintSource[] = [];
  for (const secret of secrets) {
    const source = { ...secret, trail };
    if (!secret.keys || (sources.length < MAX_CONFIRMED && isConfirmed(code, source))) sources.push(source);
  }
  return sources;
}

/** What a value shows. One whose type is a type parameter shows what the types that are given for it would. */
function exposureOf(
  code: Codebase,
  { node, frame }: Step,
  type: ts.Type,
  exposure: (type: ts.Type) => Exposure,
): Exposure {
  const given = frame ? [] : typesGivenFor(code, node, type).map(exposure);
  if (given.length === 0) return exposure(type);
  return { secrets: given.flatMap(({ secrets }) => secrets), steps: given.flatMap(({ steps }) => steps) };
}

function secretValueAt(code: Codebase, trail: Trail): TaintSource {
  const { node } = trail;
  const name = code.ts.isExpression(node) ? lastName(code, node) : (node as ts.NamedDeclaration).name?.getText();
  return { kind: "plain member", name: name || "Secret", withObject: false, trail };
}

export const BY_MARKER: Analysis = {
  inspectLiteral: (code, trail) => confirmed(code, trail, secretsOfLookalike(code, trail)),
  inspect(code, trail, type) {
    const exposure = (each: ts.Type): Exposure => markedMembersIn(code, each, trail.view);
    const { secrets: all, steps, isCutShort } = exposureOf(code, trail, type, exposure);
    const isSecret = showsText(trail.view) && isSecretType(code, type);
    const isPlain = isSecret || all.some(({ kind }) => kind === "plain member");
    const isMasked = isPlain && keepsPlainRules(code, trail);
    const secrets = isMasked ? all.filter(({ kind }) => kind !== "plain member") : all;
    if (isSecret && !isMasked) return { sources: [secretValueAt(code, trail)], action: STOP };
    if (secrets.length + steps.length === 0) {
      if (isMasked && !isSecret && !trail.view.read)
        return { sources: [], action: redirect(undescribedSteps(code, trail, type)), isCutShort };
      const unlisted = isMasked ? [] : confirmed(code, trail, unlistedMarksAt(code, trail, type));
      if (unlisted.length > 0) return { sources: unlisted, action: STOP };
      const isClean = isMasked || isNarrowedAway(code, trail, type, exposure);
      return { sources: [], action: isClean ? STOP : CONTINUE, isCutShort };
    }
    const sources = isCopiedOrEdited(code, trail.node) ? undefined : confirmed(code, trail, secrets);
    const isSettled = sources && sources.length + steps.length > 0;
    return isSettled ? { sources, action: redirect(steps), isCutShort } : { sources: [], action: CONTINUE, isCutShort };
  },
};

const exposures = memoized((_, _view: string) => new Map<ts.Type, Exposure>());

function namedExposure(code: Codebase, node: ts.Node, type: ts.Type, view: View): Exposure {
  if (objectTypesOf(code, type).length === 0) return NO_EXPOSURE;
  const project = code.projectOf(node.getSourceFile());
  const isSecret = code.ts.isExpression(node) && isStrongName(code, lastName(code, node), project);
  if (view.printer.censors) return namedMembersIn(code, project, type, view, isSecret);
  const id = `${isSecret} ${project.fingerprint} ${idOf(view)}`;
  return cached(exposures(code, id), type, () => shared(namedMembersIn(code, project, type, view, isSecret)));
}

/** An enum, or a union of literals, is one of the values that the code lists. */
function isEnumerated({ ts }: Codebase, type: ts.Type): boolean {
  return (type.flags & ts.TypeFlags.EnumLike) !== 0 || (type.isUnion() && type.types.every((each) => each.isLiteral()));
}

/** The sources that a name points to. One with a weak name and no evidence is kept only if `takesWeakNames`. */
function judged(code: Codebase, trail: Trail, secrets: readonly Secret[], takesWeakNames: boolean): TaintSource[] {
  const strongFirst = secrets.toSorted((a, b) => Number(a.isWeak ?? false) - Number(b.isWeak ?? false));
  return confirmed(code, trail, strongFirst).flatMap((source) => {
    if (source.kind === "name" && isPath(code, source)) return [];
    if (!source.isWeak) return source;
    const evidence = source.evidence ?? (source.keys && evidenceFor(code, source));
    return evidence || takesWeakNames ? { ...source, evidence } : [];
  });
}

function byName(takesWeakNames: boolean): Analysis {
  return {
    inspect(code, trail, type) {
      const { node, view } = trail;
      if (code.ts.isArrayLiteralExpression(node)) return { sources: [], action: CONTINUE };
      if (isEnumerated(code, type) || callsOwnMask(code, node)) return { sources: [], action: STOP };
      // Marked values are reported by the analysis that goes by markers.
      const isMarked = isSecretType(code, type) || plainRulesOf(code, type) !== undefined;
      if (isMarked && (keepsPlainRules(code, trail) || reachesMaskedCall(code, trail)))
        return { sources: [], action: STOP };
      const [own] = judged(code, trail, namedSecretsAt(code, trail, type), takesWeakNames);
      if (own) return { sources: [own], action: STOP };

      const exposure = (each: ts.Type): Exposure => namedExposure(code, node, each, view);
      const unlisted = unlistedSecretsIn(code, trail, type);
      const { secrets, steps, isCutShort }: Exposure =
        unlisted.length > 0 ? { secrets: unlisted, steps: [] } : exposureOf(code, trail, type, exposure);
      const sources = judged(code, trail, secrets, takesWeakNames);
      if (sources.length + steps.length > 0) return { sources, action: redirect(steps), isCutShort };
      const isClean = secrets.length === 0 && isNarrowedAway(code, trail, type, exposure);
      return { sources, action: isClean ? STOP : CONTINUE, isCutShort };
    },
  };
}

export const BY_NAME = byName(false);
/** It also reports what rests on a weak name alone. */
export const BY_ANY_NAME = byName(true);
