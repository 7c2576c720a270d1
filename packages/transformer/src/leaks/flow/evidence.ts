/** A weak name, such as `token`, counts only if the program treats the value as a credential. This looks for the evidence. */
import type * as ts from "typescript";
import { callAt, expressionLabel, type Call } from "../../read/calls/callees.js";
import type { Codebase } from "../../read/calls/codebase.js";
import { nameText } from "../../read/source.js";
import { callerSteps } from "../model/callers.js";
import { exportedName, lastName } from "../model/names.js";
import type { TaintSource } from "../model/secret.js";
import { stepsOf, type Trail } from "../model/steps.js";
import { lastKey, printed, readingPath, showsText } from "../model/view.js";
import { ownNames } from "../sources/named-values.js";
import { isEnvironment, queryParameterAt } from "../sources/open-objects.js";
import { isStrongName, kindOfName, words, wordsOf } from "../sources/secret-names.js";
import { CONTINUE, search, STOP } from "./search.js";
import { makesPath } from "./steps/text.js";
import { credentialUseOf, holderOf, isUsedAsPath } from "./uses.js";

export const FROM_REQUEST = "comes from a request";

const RANDOM_BYTES = words(
  "randomBytes getRandomValues generateKey generateKeySync genSalt genSaltSync cryptoRandomString",
);
/** These also make the names of files and rows, so they say nothing of a `key`. */
const RANDOM_TEXT = words("randomUUID nanoid uuid v4 randomString generateRandomString");
const GENERATING_WORDS = words("random generate");
const SECRET_STORES = words("getSecret getSecretValue accessSecretVersion getPassword findPassword readSecret decrypt");
const STORE_NAME =
  /^(?:vault|keychain|keyring|keytar|secrets?|secureStore|(?:secret|credential|token)s?(?:Store|Storage|Manager))$/i;
const SETTINGS = words("env environment config configuration conf cfg settings secrets vars");
/** The `data` of a job or of an event is no reply. */
const REPLY_BODY = /^(?:\w*(?:[rR]es|[rR]eply)\w*\.(?:data|body)|req\w*\.data)$/;
const ISSUERS = words("sign signAsync login signIn authenticate");
/** A variable of the environment that ends in one of these only names something. */
const NAMING_WORDS = words("key name id prefix path file dir");
/** Beside one of these, a `secret` or a `token` is one half of a login. */
const COMPANIONS = words("user username clientid appid accesskey keyid expiresin refreshtoken tokentype");

function evidenceInCall(code: Codebase, { callee, receiver }: Call, { name }: TaintSource): string | undefined {
  const called = exportedName(code, callee);
  const isKey = wordsOf(name).at(-1) === "key";
  if (RANDOM_BYTES.has(called) || (RANDOM_TEXT.has(called) && !isKey)) return "comes from a random source";
  const isStore = !!receiver && STORE_NAME.test(lastName(code, receiver)) && /^(?:get|read|load)/.test(called);
  if (SECRET_STORES.has(called) || isStore) return "comes from a secret store";
  return ISSUERS.has(called) ? `comes from ${called}()` : undefined;
}

/** Where a value comes from, if that shows it to be a credential. */
function evidenceInOrigin(code: Codebase, { node, view }: Trail, source: TaintSource): string | undefined {
  const project = code.projectOf(node.getSourceFile());
  if (view.read && isEnvironment(code, node)) {
    const { key } = view.read;
    const onlyNames = kindOfName(code, key, project) === "harmless" && NAMING_WORDS.has(wordsOf(key).at(-1) ?? "");
    return onlyNames ? undefined : "comes from the environment";
  }
  const call = callAt(code, node);
  const made = call && evidenceInCall(code, call, source);
  if (made || !showsText(view)) return made;
  return isFromRequest(code, node) && !["key", "tokens"].includes(source.name) ? FROM_REQUEST : undefined;
}

function isFromRequest(code: Codebase, node: ts.Node): boolean {
  if (queryParameterAt(code, node) !== undefined) return true;
  const from = code.ts.isBindingElement(node) ? node.parent.parent.initializer : node;
  return (
    !!from &&
    code.ts.isExpression(from) &&
    /\b(?:req|request|ctx)\.(?:headers?|cookies|params|get)\b/.test(expressionLabel(code, from))
  );
}

/** Whether a value is a literal, a digest, a path, a piece of split text, or text that is put together here. */
function isEvidenceAgainst(code: Codebase, node: ts.Node): boolean {
  const { ts } = code;
  if (ts.isLiteralExpression(node) || ts.isTemplateExpression(node)) return true;
  if (ts.isBinaryExpression(node)) return node.operatorToken.kind === ts.SyntaxKind.PlusToken;
  const call = callAt(code, node);
  return !!call && (["digest", "split", "match"].includes(lastName(code, call.callee)) || makesPath(code, call));
}

/** A `key` that is copied from a secret name is reported under that name, when the search gets there. */
function hasBetterName(code: Codebase, node: ts.Node, source: TaintSource): boolean {
  const project = code.projectOf(node.getSourceFile());
  return source.name === "key" && ownNames(code, node).some((name) => kindOfName(code, name, project) !== "harmless");
}

/** Whether a value is read from the program's settings, which come from outside unless the code fills them itself. */
function isSetting(code: Codebase, { node, view }: Trail, { name }: TaintSource): boolean {
  if (name === "key" || !code.ts.isExpression(node)) return false;
  const call = callAt(code, node);
  if (call && ["getInput", "getItem"].includes(exportedName(code, call.callee))) return true;
  const holder = lastKey(view) === name ? node : call?.receiver;
  return !!holder && wordsOf(lastName(code, holder)).some((word) => SETTINGS.has(word));
}

/** A `token` at the top of a reply is one that the server has issued. A cursor has a longer name. */
function isInReply(code: Codebase, { node, view }: Trail, { name }: TaintSource): boolean {
  if (name !== "token" || view.read?.key !== name) return false;
  const call = callAt(code, node);
  return call
    ? lastName(code, call.callee) === "json"
    : code.ts.isExpression(node) && REPLY_BODY.test(expressionLabel(code, node));
}

function strongNameAt(code: Codebase, { node, view }: Trail): string | undefined {
  const project = code.projectOf(node.getSourceFile());
  return showsText(view) ? ownNames(code, node).find((name) => isStrongName(code, name, project)) : undefined;
}

function circumstanceAt(code: Codebase, trail: Trail, source: TaintSource): string | undefined {
  const strong = strongNameAt(code, trail);
  if (strong) return `comes from '${strong}'`;
  if (isInReply(code, trail, source)) return "comes from a server's reply";
  return isSetting(code, trail, source) ? "comes from the settings" : undefined;
}

function companionOf({ ts }: Codebase, { member, name }: TaintSource): string | undefined {
  const { members, properties } = (member?.parent ?? {}) as Partial<
    ts.InterfaceDeclaration & ts.ObjectLiteralExpression
  >;
  if (!/^(?:secret|token|pass|pw|pwd)$/.test(name)) return undefined;
  const names = [...(members ?? properties ?? [])].map((each: ts.NamedDeclaration) => nameText(ts, each.name) ?? "");
  return names.find((each) => COMPANIONS.has(wordsOf(each).join("")));
}

/** Why a value with a weak name is a credential, in words that follow the name. */
export function evidenceFor(code: Codebase, source: TaintSource): string | undefined {
  const { trail: start, keys = [], member, kind } = source;
  const useOf = (node: ts.Node | undefined): string | undefined => {
    const holder = node && holderOf(code, node);
    return holder && credentialUseOf(code, holder);
  };
  // What matters of a map of headers is where the whole of it goes.
  if (kind === "headers") return useOf(start.node);
  let evidence = useOf(member);
  const companion = companionOf(code, source);
  /** This counts only if the value comes from outside the code. */
  let circumstance = companion && `stands beside '${companion}'`;
  let isFromOutside = false;
  const view = keys.length > 0 ? readingPath(keys, printed("inspect")) : start.view;
  search(code, [{ node: start.node, view, frame: start.frame }], {
    visit(trail) {
      if (evidence || isEvidenceAgainst(code, trail.node) || hasBetterName(code, trail.node, source)) return STOP;
      evidence = evidenceInOrigin(code, trail, source) ?? (showsText(trail.view) ? useOf(trail.node) : undefined);
      circumstance ??= circumstanceAt(code, trail, source);
      return CONTINUE;
    },
    input(trail) {
      const steps = callerSteps(code, trail);
      isFromOutside ||= steps.length === 0;
      return steps;
    },
    external: () => void (isFromOutside = true),
  });
  return evidence ?? (isFromOutside ? circumstance : undefined);
}

/** Whether some evidence says what a value is used for, and not only where it is found. */
export function isUse(evidence: string | undefined): boolean {
  return evidence !== undefined && !/^(?:comes from|stands beside) /.test(evidence);
}

function hasOrigin(code: Codebase, { trail }: TaintSource, matches: (origin: Trail) => boolean): boolean {
  let found = false;
  search(code, [trail], {
    visit(origin) {
      found ||= matches(origin);
      return found ? STOP : CONTINUE;
    },
  });
  return found;
}

/** Whether the program makes a value up, at least when it is given none. */
export function isGenerated(code: Codebase, source: TaintSource): boolean {
  return hasOrigin(code, source, ({ node }) => {
    const call = callAt(code, node);
    return !!call && wordsOf(exportedName(code, call.callee)).some((word) => GENERATING_WORDS.has(word));
  });
}

/** Whether a value was read under a name that is enough by itself, as a `token` is from `headers.authorization`. */
export function comesFromStrongName(code: Codebase, source: TaintSource): boolean {
  return hasOrigin(code, source, (origin) => strongNameAt(code, origin) !== undefined);
}

/** The variables and members that hold a secret on its way to the log call. */
export function holdersOf(code: Codebase, { trail, member, withObject }: TaintSource): ts.Node[] {
  const held = withObject ? [member] : stepsOf(trail).flatMap(({ node, view }) => (view.read ? [] : node));
  return held.flatMap((node) => (node && holderOf(code, node)) ?? []);
}

/** Whether a value is the path of a file, whatever it is called. */
export function isPath(code: Codebase, source: TaintSource): boolean {
  return holdersOf(code, source).some((holder) => isUsedAsPath(code, holder));
}
