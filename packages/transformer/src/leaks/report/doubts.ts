/**
 * The kinds of warning that are more often wrong than right on public projects. Only `--all` shows them, each with its
 * doubt. None of this applies to a marked value.
 */
import { basename } from "node:path";
import type * as ts from "typescript";
import { callAt, RUNTIME } from "../../read/calls/callees.js";
import { declarationOf, initializerOrSelf, typeOf, type Codebase } from "../../read/calls/codebase.js";
import { forEachNode } from "../../read/source.js";
import { isSetByCallers } from "../flow/confirmation.js";
import { comesFromStrongName, FROM_REQUEST, FROM_SETTINGS, holdersOf, isGenerated } from "../flow/evidence.js";
import { factsAt, isSettledByTests } from "../flow/steps/conditions.js";
import { hasPlaceholder } from "../flow/steps/text.js";
import { credentialUseOf, isRegisteredAsSecret } from "../flow/uses.js";
import { lastName } from "../model/names.js";
import { isKnownByName, type TaintSource } from "../model/secret.js";
import { stepsOf } from "../model/steps.js";
import { isUntyped } from "../model/untyped-calls.js";
import { ITEM } from "../model/view.js";
import { isCommandOutput, isStandardOutput } from "../sinks/command-output.js";
import { MESSAGE } from "../sinks/errors.js";
import { isSplit } from "../sinks/harmless-paths.js";
import { isInLogger, isLeftToOwnMask, MASKS } from "../sinks/own-loggers.js";
import { pathOf, type Flow, type Hop } from "../sinks/summaries.js";
import { endsInOtherWord, words, wordsOf } from "../sources/secret-names.js";

type Doubt = (code: Codebase, source: TaintSource, flow: Flow) => boolean;

/** Before `key`, these name the public half of a pair if there is also a secret half. */
const PAIRED_KEYS = words("api app access consumer client");
/** A name that ends in one of these says that its value is no secret. */
const OTHER_THINGS = words("id identifier type kind name label url uri host user username email");
const SETTINGS = words("config configuration conf cfg settings options opts env");
const SENSITIVE_FLAG = /\b(?:is)?sensitive: true\b/i;
const REFUSABLE = words("token key apikey jwt code");
const REFUSAL = /\b(?:invalid|revoked|unknown|not (?:found|match))\b/i;
const STAND_INS = words("mock fake stub");
const OWN_FORMAT = /%(?![sdifjoOc])[A-Za-z]\b/;
const SUCCESS_FLAGS = words("ok success");

const hasOnlyWeakName: Doubt = (_, { isWeak, evidence }) => !!isWeak && !evidence;

function isUsedAsCredential(code: Codebase, source: TaintSource): boolean {
  return holdersOf(code, source).some((holder) => credentialUseOf(code, holder));
}

const hasOtherEnding: Doubt = (code, source) =>
  source.kind === "name" && endsInOtherWord(source.name) && !isUsedAsCredential(code, source);

/**
 * Where a value comes from says little of some weak names. A request's `token` as often names a lock or a connection, a
 * `SPACE_KEY` in the environment names a space, and a `feeToken` in the settings is a currency.
 */
const isNeverUsedAsCredential: Doubt = (code, source) => {
  const { isWeak, name, evidence } = source;
  const [last, qualifier] = wordsOf(name).toReversed();
  const isQualified = !!isWeak && !!qualifier && (last === "key" || (last === "token" && evidence === FROM_SETTINGS));
  const isUnused = evidence === FROM_REQUEST || (isQualified && !isUsedAsCredential(code, source));
  return isUnused && !comesFromStrongName(code, source);
};

const isPublicHalf: Doubt = ({ ts }, { name, member, trail }) => {
  const [last, qualifier = ""] = wordsOf(name).toReversed();
  if (last !== "key" || !PAIRED_KEYS.has(qualifier) || wordsOf(name).includes("secret")) return false;
  const statement = ts.findAncestor(member ?? trail.node, ({ parent }) => ts.isSourceFile(parent))!;
  return new RegExp(`${qualifier}_?(?:key_?)?secret`, "i").test(statement.getText());
};

/** Outside a map of headers, an `authorization` that is not known to be text is mostly a policy. */
const isPolicy: Doubt = (code, { name, kind, withObject, trail: { node } }) =>
  kind === "name" &&
  name === "authorization" &&
  !withObject &&
  code.ts.isPropertyAccessExpression(node) &&
  isUntyped(code, typeOf(code, node)) &&
  !/header/i.test(node.getText());

function isJoinedText(code: Codebase, node: ts.Node): boolean {
  const { ts } = code;
  if (ts.isCallExpression(node)) return lastName(code, node.expression) === "join";
  return ts.isTemplateExpression(node) || (ts.isBinaryExpression(node) && node.operatorToken.getText().startsWith("+"));
}

/** The names of the variables and members that a value is put into whole, before it is joined with other text. */
function laterNames(code: Codebase, source: TaintSource, { hops }: Flow): string[] {
  const { ts } = code;
  const path = pathOf(source, hops).map(({ node }) => node);
  const joinedAt = path.findIndex((node) => isJoinedText(code, node));
  return path
    .slice(1, joinedAt < 0 ? undefined : joinedAt)
    .filter((node) => (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) && !isInLogger(code, node))
    .map((node) => lastName(code, node as ts.Expression));
}

const isRenamed: Doubt = (code, source, flow) =>
  source.kind === "name" &&
  !source.withObject &&
  laterNames(code, source, flow).some((name) => name !== source.name && OTHER_THINGS.has(wordsOf(name).at(-1) ?? ""));

/** What the runtime's own masks hide is known. */
function isNamedLikeMask(code: Codebase, node: ts.Node): boolean {
  return code.ts.isExpression(node) && MASKS.test(lastName(code, node)) && callAt(code, node)?.library !== RUNTIME;
}

const passesMask: Doubt = (code, source, { hops }) =>
  pathOf(source, hops).some(({ node }) => isNamedLikeMask(code, node));

const isRegistered: Doubt = (code, source) =>
  holdersOf(code, source).some((holder) => isRegisteredAsSecret(code, holder));

const isFlaggedSensitive: Doubt = (_, __, { hops: [hop] }) =>
  !!hop && hop.call.args.some((argument) => SENSITIVE_FLAG.test(argument.getText()));

/** A project adds a letter of its own to a logger's formats mostly to mask with it. */
const hasOwnFormat: Doubt = (code, { withObject }, { sink }) =>
  withObject && hasPlaceholder(code, sink.node, OWN_FORMAT);

const isNeverSet: Doubt = (code, source) => {
  const isOptional = (source.member as ts.PropertySignature | undefined)?.questionToken !== undefined;
  return source.withObject && isOptional && !isSetByCallers(code, source);
};

/** Settings are filled in whole, whereas a row or a message has few of its optional parts. */
const isInOptionalPart: Doubt = (code, { isInOptional, trail: { node } }) =>
  !!isInOptional && !(code.ts.isExpression(node) && wordsOf(lastName(code, node)).some((word) => SETTINGS.has(word)));

/** A server that refuses a request sends no token, though the type of its reply lists one. */
const isFailedReply: Doubt = (code, { withObject, trail: { node } }) => {
  const { ts } = code;
  if (!withObject || !ts.isIdentifier(node)) return false;
  const made = initializerOrSelf(code, node);
  const reader = callAt(code, ts.isAwaitExpression(made) ? made.expression : made);
  const replies = [node, reader?.receiver].map((each) => each?.getText());
  return factsAt(code, node).some(
    ({ test, isTrue }) =>
      !isTrue &&
      ts.isPropertyAccessExpression(test) &&
      SUCCESS_FLAGS.has(test.name.text) &&
      replies.includes(test.expression.getText()),
  );
};

const isSettled: Doubt = (code, { withObject, trail }) => !withObject && isSettledByTests(code, trail.node);

/** A token or a key that was refused opens nothing. A mistyped password gives most of the real one away. */
const isCalledInvalid: Doubt = (code, { withObject, name }, { hops: [hop], sink }) =>
  !withObject &&
  REFUSABLE.has(wordsOf(name).at(-1) ?? "") &&
  hasPlaceholder(code, hop?.call.node ?? sink.node, REFUSAL);

/** Each function whose result is followed may have branches and callers that the search does not tell apart. */
const isFromFarResult: Doubt = (_, { trail }) => trail.frame?.outer !== undefined;

const isPiece: Doubt = (code, source, { hops }) => {
  const path = pathOf(source, hops).map(({ node }) => node);
  const joinedAt = path.findIndex((node) => isJoinedText(code, node));
  return !source.withObject && joinedAt >= 0 && path.slice(joinedAt).some((node) => isSplit(code, node));
};

/** The functions on the way that do other work than to log, or to make an error. */
function generalHops(code: Codebase, { hops }: Flow): Hop[] {
  const { ts } = code;
  return hops.filter(({ call: { target } }) => !ts.isConstructorDeclaration(target!) && !isInLogger(code, target!));
}

const isDeepAndFar: Doubt = (code, { withObject, keys = [] }, flow) =>
  withObject && keys.filter((key) => key !== ITEM).length > 1 && generalHops(code, flow).length > 0;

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

/** Whether a function logs only after a look into what it was given, as one that reports a malformed event does. */
function dependsOnContents(code: Codebase, { input }: Hop): boolean {
  const isOnlyPresence = (test: ts.Expression): boolean => declarationOf(code, test) === input.node;
  const { node: logged } = stepsOf(input).at(-1)!;
  // An early exit turns the rare values away, and the usual ones are logged.
  const isBranch = (test: ts.Node): boolean => code.ts.findAncestor(test, code.ts.isStatement)!.end >= logged.end;
  return factsAt(code, logged).some(
    ({ test }) => isBranch(test) && !isOnlyPresence(test) && variablesBehind(code, test).has(input.node),
  );
}

const isLoggedForSomeValues: Doubt = (code, _, flow) =>
  generalHops(code, flow).some((hop) => hop.input.view.printer.kind !== "text" && dependsOnContents(code, hop));

const isQuotedByError: Doubt = (code, source, flow) => {
  if (![MESSAGE, "throw"].includes(flow.sink.name)) return false;
  return generalHops(code, flow).length > 0 || (!!source.isWeak && !comesFromStrongName(code, source));
};

const isInStandIn: Doubt = (_, __, { sink }) =>
  wordsOf(basename(sink.node.getSourceFile().fileName)).some((word) => STAND_INS.has(word));

/** A new account's password has to be shown once. */
const isNewPassword: Doubt = (code, source, flow) =>
  isStandardOutput(flow) &&
  wordsOf(source.name).at(-1) === "password" &&
  !source.withObject &&
  isGenerated(code, source);

/** A finding states the first that applies. */
const DOUBTS: readonly (readonly [Doubt, string])[] = [
  [hasOnlyWeakName, "Only a weak name suggests a secret."],
  [(code, _, flow) => isCommandOutput(code, flow), "A command may print it on purpose."],
  [isInStandIn, "It is logged by a mock, which may never meet a real one."],
  [hasOtherEnding, "The last word of its name may say that it is something else."],
  [isNeverUsedAsCredential, "Nothing uses it as a credential."],
  [isNewPassword, "A password that the program makes up may be shown on purpose."],
  [isFlaggedSensitive, "The call tells its logger that the line is sensitive."],
  [isPiece, "Only a piece of the text that holds it is logged."],
  [isFromFarResult, "It comes out of several functions in a row."],
  [isCalledInvalid, "The message says that it is not valid."],
  [isQuotedByError, "An error mostly quotes a value that was refused."],
  [isRenamed, "It is then kept under the name of something that is no secret."],
  [isSettled, "A test has found it to be empty, or one of a fixed list."],
  [isInOptionalPart, "Only the type of an optional part lists it."],
  [isPublicHalf, "A key that has a secret beside it may only name the account."],
  [passesMask, "It passes through something that is named like a mask."],
  [(code, source, { sink }) => isLeftToOwnMask(code, source, sink), "The logger's own set-up may mask it."],
  [hasOwnFormat, "A format of the project's own may mask it."],
  [isPolicy, "It may be a policy, and no header."],
  [isRegistered, "The program tells its log to hide this value."],
  [isFailedReply, "A reply that reports a failure seldom holds one."],
  [isDeepAndFar, "Only a nested type lists it, and the function that logs it takes many kinds of value."],
  [isLoggedForSomeValues, "The function that logs it does so only for some values."],
  [isNeverSet, "It is optional, and no caller in the project sets it."],
];

/** Why a source may be no leak, as a sentence. */
export function doubtAbout(code: Codebase, source: TaintSource, flow: Flow): string | undefined {
  return isKnownByName(source) ? DOUBTS.find(([applies]) => applies(code, source, flow))?.[1] : undefined;
}

/** A flow with only the sources that are in no doubt, if it has any. */
export function withoutDoubtful(code: Codebase, flow: Flow): Flow[] {
  const sources = flow.sources.filter((source) => doubtAbout(code, source, flow) === undefined);
  return sources.length > 0 ? [{ ...flow, sources }] : [];
}
