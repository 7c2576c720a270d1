/** Follows a value forwards, to see what the program uses it for. */
import type * as ts from "typescript";
import { addTo } from "../../model/collections.js";
import { callAt, type Call } from "../../read/calls/callees.js";
import {
  declarationOf,
  isLibrary,
  memoized,
  mentionsOf,
  typeOf,
  usesOf,
  type Codebase,
} from "../../read/calls/codebase.js";
import { nameText, withWrappers } from "../../read/source.js";
import { exportedName, lastName } from "../model/names.js";
import { isTestDouble } from "../model/test-files.js";
import { isStrongName, kindOfName, words } from "../sources/secret-names.js";

const AUTHORIZATION = "goes to an authorization header";
/** This says nothing of a value that is no connection string, since it may be a host or a port. */
const CONNECTION = "is used to connect";
const CREDENTIALS = "goes to a client's credentials";

/** The functions that take a credential, by what a finding says of a value that is given to one. */
const CONSUMERS: readonly (readonly [string, ReadonlySet<string>])[] = [
  [
    "goes to a signature",
    words("createHmac sign signAsync verify verifyAsync jwtVerify jwtDecode timingSafeEqual constructEvent"),
  ],
  ["goes to a cipher", words("createCipheriv createDecipheriv createPrivateKey createSecretKey importKey")],
  ["goes to a password hash", words("hashSync compareSync scrypt scryptSync pbkdf2 pbkdf2Sync hashPassword")],
  [
    CREDENTIALS,
    words("login logIn signIn authenticate auth setCredentials setToken getOctokit verifyToken validateToken"),
  ],
];
const HASH_LIBRARY = /bcrypt|argon/i;
const CLIENT = /(?:Client|Api|API|Bot|Sdk|SDK|Octokit|Stripe|OpenAI)$/;
const CONNECTS = words(
  "connect createConnection createPool createClient createTransport Pool Redis Sequelize postgres drizzle",
);
const AUTH_HEADER = /^(?:(?:proxy-)?authorization|cookie|(?:x|private)-[\w-]*(?:token|key|secret|auth))$/i;
const AUTH_SCHEME = /\bBearer $|^(?:Basic|Bot) $/;
const AUTH_PARAMETER = /[?&](?:access_token|api_?key|token|secret)=$/i;
const CREDENTIAL_OPTIONS = words("auth credentials");
/** These give their receiver or their argument back in another spelling. */
const RESPELLINGS = words("trim toString from btoa encode encodeURIComponent String");
const FILE_FUNCTIONS = words(
  "readFile readFileSync existsSync stat statSync access accessSync createReadStream writeFile writeFileSync " +
    "pathExists readJson readJsonSync unlink unlinkSync dirname basename",
);
/** These tell a log to hide a value wherever it appears, as `setSecret` does in a GitHub action. */
const REGISTERING_FUNCTIONS = words(
  "setSecret addSecret registerSecret addMask addSecretForSanitizing addSecretToMask addRedaction addSensitiveValue",
);

/** How many variables, fields and parameters a value is followed through. */
const MAX_HOLDERS = 4;

/** Wherever the project reads a member of this name, by the member's declaration. */
const readsNamed = memoized((code, name: string) => {
  const { ts } = code;
  const reads = new Map<ts.Node | undefined, ts.Node[]>();
  for (const mention of mentionsOf(code, name)) {
    const { parent } = mention;
    if (ts.isPropertyAccessExpression(parent) && parent.name === mention)
      addTo(reads, declarationOf(code, parent), parent);
    else if (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === mention)
      addTo(reads, typeOf(code, parent.parent).getProperty(name)?.valueDeclaration, parent);
  }
  return reads;
});

/** The places where what a declaration holds is read. A member that has no declaration is known by its spelling. */
function readsOf(code: Codebase, holder: ts.Node): ts.Node[] {
  const { ts } = code;
  if (ts.isPropertyAccessExpression(holder)) {
    const isSame = (read: ts.Node): boolean =>
      read.getSourceFile() === holder.getSourceFile() && read.getText() === holder.getText();
    return readsNamed(code, holder.name.text).get(undefined)?.filter(isSame) ?? [];
  }
  const isField = ts.isParameter(holder) && ts.isParameterPropertyDeclaration(holder, holder.parent);
  const isMember = ts.isTypeElement(holder) || ts.isClassElement(holder) || ts.isObjectLiteralElement(holder);
  const name = nameText(ts, (holder as ts.NamedDeclaration).name) ?? "";
  const asMember = isMember || isField ? (readsNamed(code, name).get(holder) ?? []) : [];
  const reads = isMember ? asMember : [...usesOf(code, holder as ts.NamedDeclaration), ...asMember];
  return reads.filter((read) => !isTestDouble(code, read, holder));
}

/** The variable or member that an expression reads. */
export function holderOf(code: Codebase, node: ts.Node): ts.Node | undefined {
  const { ts } = code;
  if (ts.isPropertyAccessExpression(node)) return declarationOf(code, node) ?? node;
  if (ts.isIdentifier(node)) return declarationOf(code, node);
  return ts.isExpression(node) ? undefined : node;
}

function isStrong(code: Codebase, name: string, at: ts.Node): boolean {
  return isStrongName(code, name, code.projectOf(at.getSourceFile()));
}

/** The text that is written just before a value in a template or a concatenation. */
function textBefore({ ts }: Codebase, node: ts.Node): string {
  const { parent } = node;
  if (ts.isBinaryExpression(parent))
    return parent.right === node && ts.isStringLiteralLike(parent.left) ? parent.left.text : "";
  if (!ts.isTemplateSpan(parent)) return "";
  const { head, templateSpans } = parent.parent as ts.TemplateExpression;
  return (templateSpans[templateSpans.indexOf(parent) - 1]?.literal ?? head).text;
}

/** The expression around a node that has the node's value in its own. */
function carrierOf(code: Codebase, node: ts.Node): ts.Node | undefined {
  const { ts } = code;
  const { parent } = node;
  if (ts.isTemplateSpan(parent)) return parent.parent;
  if (ts.isAwaitExpression(parent) || (ts.isConditionalExpression(parent) && parent.condition !== node)) return parent;
  if (ts.isBinaryExpression(parent))
    return ["+", "||", "??"].includes(parent.operatorToken.getText()) ? parent : undefined;
  const call = ts.isPropertyAccessExpression(parent) ? parent.parent : parent;
  return ts.isCallExpression(call) && RESPELLINGS.has(lastName(code, call.expression)) ? call : undefined;
}

/** The call that an object literal is given to, at any depth. */
function callGiven(code: Codebase, property: ts.Node): Call | undefined {
  const { ts } = code;
  const outside = ts.findAncestor(
    property,
    (each) => !ts.isObjectLiteralElement(each) && !ts.isObjectLiteralExpression(each),
  );
  return outside && callAt(code, outside);
}

/** What it says of a value that it is given to a call, if the call makes a client. */
function useInClient(code: Codebase, { node, callee, target }: Call): string | undefined {
  const name = exportedName(code, callee);
  if (target) return undefined;
  if (CLIENT.test(name) && (code.ts.isNewExpression(node) || name.startsWith("create"))) return CREDENTIALS;
  return CONNECTS.has(name) ? CONNECTION : undefined;
}

/** What the key that a value is stored under says of it. */
function useOfKey(code: Codebase, key: string, at: ts.Node): string | undefined {
  if (AUTH_HEADER.test(key)) return AUTHORIZATION;
  if (isStrong(code, key, at)) return `is stored as '${key}'`;
  const call = code.ts.isObjectLiteralElement(at) ? callGiven(code, at) : undefined;
  if (!call || call.target) return undefined;
  if (key === "headers" && !/log|debug|info|warn|error/i.test(lastName(code, call.callee)))
    return "is sent with a request";
  const isOption = CREDENTIAL_OPTIONS.has(nameText(code.ts, (at.parent.parent as ts.NamedDeclaration).name) ?? "");
  if (!isOption && !useInClient(code, call)) return undefined;
  const isSecret = key === "key" || kindOfName(code, key, code.projectOf(at.getSourceFile())) !== "harmless";
  return isSecret ? CREDENTIALS : CONNECTION;
}

function consumerNamed(name: string): string | undefined {
  return CONSUMERS.find(([, names]) => names.has(name))?.[0];
}

function useInCall(code: Codebase, call: Call, argument: ts.Node): string | undefined {
  const { callee, receiver, args } = call;
  const name = exportedName(code, callee);
  const [first] = args;
  if (first !== argument && code.ts.isStringLiteral(first!) && AUTH_HEADER.test(first.text)) return AUTHORIZATION;
  if (receiver && HASH_LIBRARY.test(lastName(code, receiver))) return "goes to a password hash";
  return consumerNamed(name) ?? useInClient(code, call);
}

/** What a use says by itself, and else the variable, field or parameter that holds the value next. */
function followUse(code: Codebase, read: ts.Node): string | ts.Node | undefined {
  const { ts } = code;
  if (ts.isBindingElement(read)) return read;
  const node = withWrappers(ts, read);
  const { parent } = node;
  const before = textBefore(code, node);
  if (AUTH_SCHEME.test(before)) return AUTHORIZATION;
  if (AUTH_PARAMETER.test(before)) return "is sent with a request";
  const carrier = carrierOf(code, node);
  if (carrier) return followUse(code, carrier);
  if (ts.isVariableDeclaration(parent)) return ts.isIdentifier(parent.name) ? parent : undefined;
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent))
    return useOfKey(code, nameText(ts, parent.name) ?? "", parent) ?? parent;
  if (ts.isSpreadAssignment(parent)) return followUse(code, parent.parent);
  if (ts.isBinaryExpression(parent) && parent.right === node && parent.operatorToken.getText() === "=") {
    const { left } = parent;
    const key = ts.isElementAccessExpression(left) ? nameText(ts, left.argumentExpression) : lastName(code, left);
    return useOfKey(code, key ?? "", parent) ?? holderOf(code, left);
  }
  if (ts.isBinaryExpression(parent) && /^[!=]==?$/.test(parent.operatorToken.getText())) {
    const other = lastName(code, parent.left === node ? parent.right : parent.left);
    return isStrong(code, other, parent) ? `is compared with '${other}'` : undefined;
  }
  const call = callAt(code, parent);
  const index = call?.args.indexOf(node as ts.Expression) ?? -1;
  return index < 0 ? undefined : (useInCall(code, call!, node) ?? call!.target?.parameters[index]);
}

/** How the program treats what a variable or a member holds as a credential, if it does. */
export const credentialUseOf = memoized((code, start: ts.Node): string | undefined => {
  const depths = new Map([[start, 0]]);
  const own = nameText(code.ts, (start as ts.NamedDeclaration).name) ?? "";
  const isAddress = kindOfName(code, own, code.projectOf(start.getSourceFile())) === "connection string";
  for (const [holder, depth] of depths) {
    const name = nameText(code.ts, (holder as ts.NamedDeclaration).name) ?? "";
    if (depth > 0 && isStrong(code, name, holder)) return `is stored as '${name}'`;
    const consumer = code.ts.isParameter(holder) && consumerNamed(nameText(code.ts, holder.parent.name) ?? "");
    if (consumer) return consumer;
    if (depth > 0 && isLibrary(holder)) continue;
    for (const read of readsOf(code, holder)) {
      const next = followUse(code, read);
      if (typeof next === "string" && (next !== CONNECTION || isAddress)) return next;
      if (typeof next === "object" && depth < MAX_HOLDERS && !depths.has(next)) depths.set(next, depth + 1);
    }
  }
  return undefined;
});

/** The reads of a name that are a call's first argument. They are told by syntax, which spares the checker most. */
const firstArgumentsNamed = memoized((code, name: string): { read: ts.Node; callee: string }[] => {
  const { ts } = code;
  return mentionsOf(code, name).flatMap((mention) => {
    const read =
      ts.isPropertyAccessExpression(mention.parent) && mention.parent.name === mention ? mention.parent : mention;
    const node = withWrappers(ts, read);
    const { parent: call } = node;
    return ts.isCallExpression(call) && call.arguments[0] === node
      ? { read, callee: lastName(code, call.expression) }
      : [];
  });
});

function isGivenTo(code: Codebase, holder: ts.Node, functions: ReadonlySet<string>): boolean {
  const name = nameText(code.ts, (holder as ts.NamedDeclaration).name) ?? "";
  return firstArgumentsNamed(code, name).some(
    ({ read, callee }) => functions.has(callee) && readsOf(code, holder).includes(read),
  );
}

/** Whether the program opens the file that a variable or a member names. */
export function isUsedAsPath(code: Codebase, holder: ts.Node): boolean {
  return isGivenTo(code, holder, FILE_FUNCTIONS);
}

/** Whether the program tells its log to hide what a variable or a member holds. */
export function isRegisteredAsSecret(code: Codebase, holder: ts.Node): boolean {
  return isGivenTo(code, holder, REGISTERING_FUNCTIONS);
}
