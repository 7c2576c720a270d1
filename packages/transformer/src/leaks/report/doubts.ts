/**
 * A name only suggests a secret, so a warning is shown by default if it passes a few questions: is the value a credential,
 * is it there, is it still good, does it arrive, is it unmasked, and is it unmeant? Only `--all` shows the rest, each with
 * its doubt. None of this applies to a marked value.
 */
import { basename } from "node:path";
import type * as ts from "typescript";
import { callAt, RUNTIME } from "../../read/calls/callees.js";
import { declarationOf, initializerOrSelf, typeOf, type Codebase } from "../../read/calls/codebase.js";
import { forEachNode } from "../../read/source.js";
import { isSetByCallers } from "../flow/confirmation.js";
import { comesFromStrongName, FROM_REQUEST, holdersOf, isGenerated, isUse } from "../flow/evidence.js";
import { factsAt, isSettledByTests, type Fact } from "../flow/steps/conditions.js";
import { hasPlaceholder } from "../flow/steps/text.js";
import { credentialUseOf, isRegisteredAsSecret } from "../flow/uses.js";
import { lastName } from "../model/names.js";
import { isKnownByName, type TaintSource } from "../model/secret.js";
import { stepsOf } from "../model/steps.js";
import { isUntyped } from "../model/untyped-calls.js";
import { ITEM } from "../model/view.js";
import { MESSAGE } from "../sinks/errors.js";
import { isSplit } from "../sinks/harmless-paths.js";
import {
  addressesReader,
  isAnnouncement,
  isCommandOutput,
  isForDevelopers,
  isInStandIn,
} from "../sinks/meant-output.js";
import { isInLogger, isLeftToOwnMask, MASKS } from "../sinks/own-loggers.js";
import { firstCallOf, pathOf, type Flow, type Hop } from "../sinks/summaries.js";
import { endsInOtherWord, words, wordsOf } from "../sources/secret-names.js";

type Doubt = (code: Codebase, source: TaintSource, flow: Flow) => boolean;

/** The weak names for which the place that a value comes from is evidence enough. */
const VOUCHED_FOR = /^_?(?:token|secret|key|salt|pass|pwd?|cookie|secretKey|[A-Z\d_]*(?:TOKEN|SECRET|SECRET_KEY))$/;
/** Before `key`, these name the public half of a pair. */
const PUBLIC_KEYS = words("app client consumer");
/** These do so if there is also a secret half. */
const PAIRED_KEYS = words("api access");
/** A name that ends in one of these says that its value is no secret. */
const OTHER_THINGS = words("id identifier type kind name label url uri host user username email");
const SETTINGS = words("config configuration conf cfg settings options opts env");
/** A token or a key that was refused opens nothing, whereas a mistyped password gives most of the real one away. */
const REFUSABLE = words("token key apikey jwt code");
const REFUSAL = /\b(?:invalid|incorrect|revoked|unknown|not (?:found|match))\b/i;
const NEGATIVE_TEST = /!==? ?(?![= ]|null|undefined|""|'')|=== ?false|^!\w|[."']error\b/;
const OUTCOME = /[."'](?:ok|success|status|code|error)\b/;
/** A project adds a flag, or a format letter of its own, to a logger mostly to mask with it. */
const ASKS_FOR_MASK = /\b(?:is)?[sS]ensitive: true\b|%(?![sdifjoOc])[A-Za-z]\b/;

function lastWordOf(name: string): string {
  return wordsOf(name).at(-1) ?? "";
}

function isJoinedText(code: Codebase, node: ts.Node): boolean {
  const { ts } = code;
  if (ts.isCallExpression(node)) return lastName(code, node.expression) === "join";
  return ts.isTemplateExpression(node) || (ts.isBinaryExpression(node) && node.operatorToken.getText().startsWith("+"));
}

/** The nodes that a value passes through, before and after it is first joined with other text. */
function partsOfPath(code: Codebase, source: TaintSource, { hops }: Flow): { alone: ts.Node[]; joined: ts.Node[] } {
  const path = pathOf(source, hops).map(({ node }) => node);
  const at = path.findIndex((node) => isJoinedText(code, node));
  return at < 0 ? { alone: path, joined: [] } : { alone: path.slice(0, at), joined: path.slice(at) };
}

/** The functions on the way that do other work than to log, or to make an error. */
function generalHops(code: Codebase, { hops }: Flow): Hop[] {
  const { ts } = code;
  return hops.filter(({ call: { target } }) => !ts.isConstructorDeclaration(target!) && !isInLogger(code, target!));
}

/** The variables that an expression reads, and those that they were made from. */
function variablesBehind(code: Codebase, expression: ts.Node, found = new Set<ts.Node>()): Set<ts.Node> {
  const { ts } = code;
  forEachNode(expression, (node) => {
    const variable = ts.isIdentifier(node) ? declarationOf(code, node) : undefined;
    if (!variable || found.has(variable)) return;
    found.add(variable);
    const isLocal = ts.isVariableDeclaration(variable) && ts.findAncestor(variable, ts.isFunctionLike);
    if (isLocal && variable.initializer) variablesBehind(code, variable.initializer, found);
  });
  return found;
}

/** The tests whose branch a node is in. An early exit is left out, since it turns only the rare values away. */
function branchesAround(code: Codebase, node: ts.Node): Fact[] {
  return factsAt(code, node).filter(({ test }) => code.ts.findAncestor(test, code.ts.isStatement)!.end >= node.end);
}

/** The tests that have come out badly where a node runs, each as its text with that of the local variables behind it. */
function failuresAt(code: Codebase, node: ts.Node): string[] {
  const failed = branchesAround(code, node).filter(({ test, isTrue }) => isTrue === NEGATIVE_TEST.test(test.getText()));
  return failed.map(({ test }) =>
    [test, ...[...variablesBehind(code, test)].filter(code.ts.isVariableDeclaration)]
      .map((each) => each.getText())
      .join("\n"),
  );
}

function isSettings(code: Codebase, node: ts.Node): boolean {
  return code.ts.isExpression(node) && wordsOf(lastName(code, node)).some((word) => SETTINGS.has(word));
}

const hasOnlyWeakName: Doubt = (_, { isWeak, evidence }) => !!isWeak && !evidence;

/**
 * Where a value comes from vouches only for the barest of names. A `SPACE_KEY` in the environment names a space, a
 * `feeToken` in the settings is a currency, and a request's `token` as often names a lock.
 */
function needsUse({ kind, name, isWeak, evidence }: TaintSource): boolean {
  if (kind !== "name" || isUse(evidence)) return false;
  if (!isWeak) return endsInOtherWord(name);
  return evidence === FROM_REQUEST || !VOUCHED_FOR.test(name);
}

const isNeverUsedAsCredential: Doubt = (code, source) =>
  needsUse(source) &&
  !holdersOf(code, source).some((holder) => credentialUseOf(code, holder)) &&
  !(source.isWeak && comesFromStrongName(code, source));

const isPublicHalf: Doubt = ({ ts }, { name, member, trail }) => {
  const [last, qualifier = ""] = wordsOf(name).toReversed();
  if (last !== "key" || wordsOf(name).includes("secret")) return false;
  if (!PAIRED_KEYS.has(qualifier)) return PUBLIC_KEYS.has(qualifier);
  const statement = ts.findAncestor(member ?? trail.node, ({ parent }) => ts.isSourceFile(parent))!;
  return new RegExp(`${qualifier}_?(?:key_?)?secret`, "i").test(statement.getText());
};

/** A connection string that stands beside a password does not hold it. */
const keepsPasswordApart: Doubt = (code, { kind, withObject, trail: { node } }) =>
  kind === "connection string" &&
  !withObject &&
  code.ts.isPropertyAccessExpression(node) &&
  typeOf(code, node.expression).getNonNullableType().getProperty("password") !== undefined;

/** Outside a map of headers, an `authorization` that is not known to be text is mostly a policy. */
const isPolicy: Doubt = (code, { name, withObject, trail: { node } }) =>
  name === "authorization" &&
  !withObject &&
  code.ts.isPropertyAccessExpression(node) &&
  isUntyped(code, typeOf(code, node)) &&
  !/header/i.test(node.getText());

const isRenamed: Doubt = (code, source, flow) =>
  source.kind === "name" &&
  !source.withObject &&
  partsOfPath(code, source, flow)
    .alone.slice(1)
    .filter((node) => code.ts.isIdentifier(node) || code.ts.isPropertyAccessExpression(node))
    .some((node) => OTHER_THINGS.has(lastWordOf(lastName(code, node))) && !isInLogger(code, node));

/**
 * Settings are filled in whole, whereas a row or a message has few of its optional and nested parts. What is nested needs
 * a strong name or a use, and a logger that is given it directly.
 */
const isOnlyListed: Doubt = (code, source, flow) => {
  const { withObject, isInOptional, isWeak, evidence, keys = [], member, trail } = source;
  if (!withObject) return false;
  const isWhole = isSettings(code, trail.node);
  const isNested = keys.filter((key) => key !== ITEM).length > 1;
  const isUnproven = !!isWeak && !isUse(evidence) && !isWhole;
  if ((isInOptional && !isWhole) || (isNested && (isUnproven || generalHops(code, flow).length > 0))) return true;
  return (member as ts.PropertySignature | undefined)?.questionToken !== undefined && !isSetByCallers(code, source);
};

const isSettled: Doubt = (code, { withObject, trail }) => !withObject && isSettledByTests(code, trail.node);

/** A server that refuses a request sends no token, though the type of its reply lists one. */
const isFailedReply: Doubt = (code, { withObject, name, trail: { node } }, flow) => {
  const isReply = withObject
    ? !isSettings(code, node)
    : code.ts.isIdentifier(node) && initializerOrSelf(code, node).getText().endsWith(".json()");
  return (
    isReply &&
    failuresAt(code, firstCallOf(flow)).some((text) => OUTCOME.test(text.split("\n")[0]!) || text.includes(`.${name}`))
  );
};

/** Whether a token or a key is logged because a test or a use of it failed, or with words that say so. */
const isRefused: Doubt = (code, { withObject, name, trail: { node } }, flow) => {
  if (withObject || !wordsOf(name).some((word) => REFUSABLE.has(word))) return false;
  const call = firstCallOf(flow);
  const tried = code.ts.findAncestor(node, code.ts.isCatchClause)?.parent.tryBlock.getText() ?? "";
  return (
    hasPlaceholder(code, call, REFUSAL) ||
    [tried, ...failuresAt(code, call)].some((text) => text.includes(node.getText()))
  );
};

/** An error mostly quotes a value that was refused, or an object that lacks something. */
const isQuotedByError: Doubt = (code, source, flow) => {
  if (![MESSAGE, "throw"].includes(flow.sink.name)) return false;
  return (
    source.withObject || generalHops(code, flow).length > 0 || (!!source.isWeak && !comesFromStrongName(code, source))
  );
};

/** A webhook's sender signs its requests, and sends no credential. */
const isWebhookRequest: Doubt = (_, { kind, evidence, trail: { node } }) =>
  (kind === "headers" || kind === "request") &&
  !isUse(evidence) &&
  /hook/i.test(basename(node.getSourceFile().fileName));

/** Each function whose result is followed may have branches and callers that the search does not tell apart. */
const isFromFarResult: Doubt = (_, { trail }) => trail.frame?.outer !== undefined;

const isPiece: Doubt = (code, source, flow) =>
  !source.withObject && partsOfPath(code, source, flow).joined.some((node) => isSplit(code, node));

/** A filter with a test of its own may be there to take the secret out. */
const isFiltered: Doubt = (code, source, { hops }) =>
  source.kind === "name" &&
  pathOf(source, hops).some(
    ({ node }) =>
      code.ts.isCallExpression(node) &&
      lastName(code, node) === "filter" &&
      node.arguments.some(code.ts.isFunctionLike),
  );

/** Whether a function logs only after a look into what it was given, as one that reports a malformed event does. */
const isLoggedForSomeValues: Doubt = (code, _, flow) =>
  generalHops(code, flow).some(({ input }) => {
    const looksInside = ({ test }: Fact): boolean =>
      declarationOf(code, test) !== input.node && variablesBehind(code, test).has(input.node);
    return input.view.printer.kind !== "text" && branchesAround(code, stepsOf(input).at(-1)!.node).some(looksInside);
  });

/** What the runtime's own masks hide is known. */
function isNamedLikeMask(code: Codebase, node: ts.Node): boolean {
  return code.ts.isExpression(node) && MASKS.test(lastName(code, node)) && callAt(code, node)?.library !== RUNTIME;
}

const mayBeMasked: Doubt = (code, source, flow) =>
  ASKS_FOR_MASK.test(firstCallOf(flow).getText()) ||
  pathOf(source, flow.hops).some(({ node }) => isNamedLikeMask(code, node)) ||
  isLeftToOwnMask(code, source, flow.sink) ||
  holdersOf(code, source).some((holder) => isRegisteredAsSecret(code, holder));

/** A command prints a token for its user, and a new account's password has to be shown once. */
const mayBeMeant: Doubt = (code, source, flow) => {
  if (isInStandIn(code, flow) || isCommandOutput(code, flow) || isForDevelopers(code, flow)) return true;
  if (source.withObject || !isAnnouncement(code, flow)) return false;
  return addressesReader(code, flow) || (lastWordOf(source.name) === "password" && isGenerated(code, source));
};

/** A finding states the first that applies. */
const DOUBTS: readonly (readonly [string, ...Doubt[]])[] = [
  ["Only a weak name suggests a secret.", hasOnlyWeakName],
  ["It may be shown on purpose.", mayBeMeant],
  ["Nothing uses it as a credential.", isNeverUsedAsCredential],
  ["Its name may mean something else here.", isPublicHalf, keepsPasswordApart, isPolicy, isRenamed],
  ["It may be empty or refused here.", isSettled, isFailedReply, isRefused, isQuotedByError, isWebhookRequest],
  ["It may not get as far as the log.", isFromFarResult, isPiece, isFiltered, isLoggedForSomeValues],
  ["The project may mask it.", mayBeMasked],
  ["Only a type lists it, and it may not be set.", isOnlyListed],
];

/** Why a source may be no leak, as a sentence. */
export function doubtAbout(code: Codebase, source: TaintSource, flow: Flow): string | undefined {
  if (!isKnownByName(source)) return undefined;
  return DOUBTS.find(([, ...doubts]) => doubts.some((applies) => applies(code, source, flow)))?.[0];
}

/** A flow with only the sources that are in no doubt, if it has any. */
export function withoutDoubtful(code: Codebase, flow: Flow): Flow[] {
  const sources = flow.sources.filter((source) => doubtAbout(code, source, flow) === undefined);
  return sources.length > 0 ? [{ ...flow, sources }] : [];
}
