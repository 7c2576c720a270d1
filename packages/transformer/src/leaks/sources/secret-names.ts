/**
 * Whether a name is that of a secret. The runtime's table decides first. It errs towards hiding, since a needless mask
 * costs little. A needless warning costs more, so the tables here take back the names that are rarely secrets, and say
 * which of the rest are weak: those need evidence that the value is a credential.
 */
import type * as ts from "typescript";
import { cached } from "../../model/collections.js";
import type { Project } from "../../model/options.js";
import { memoized, type Codebase } from "../../read/calls/codebase.js";
import { intersectionParts } from "../../read/types/constituents.js";
import { DEFAULT_POLICY, isSwitchName, secrecy, Secrecy, splitWords } from "../../runtime.js";
import { isUntyped } from "../model/untyped-calls.js";
import { intoItem, showsText, type View } from "../model/view.js";
import { alternativesOf } from "./printed-types.js";

export type NameKind =
  | "harmless"
  | "secret"
  /** A secret that may be a number. */
  | "code"
  /** It has other meanings too, so it counts only for a value that is known to be a string. */
  | "secret if a string"
  | "connection string";

export function words(list: string): ReadonlySet<string> {
  return new Set(list.split(" "));
}

/** Before the secret word, these words show that the value is a boolean, a list of names, or already masked. */
const HARMLESS_QUALIFIERS = words(
  "has is use uses should needs can include includes with without no skip missing required known unknown " +
    "weak forgot show hide require allow enable disable " +
    "masked redacted sanitized sanitised obfuscated truncated safe encrypted public publishable dummy fake example",
);

/** The tokens that are not credentials. */
const OTHER_TOKENS = words(
  "page pagination paging continuation cursor next prev previous sync delta resume cancel cancellation abort " +
    "injection di provider idempotency lock design theme color last first peek expected lookahead start end stop eos " +
    "base quote native from to buy sell search query",
);

/** A token is a credential by its name alone only after one of these. */
const CREDENTIAL_TOKENS = words(
  "access refresh api auth authentication authorization oauth bearer jwt id identity session login secret private " +
    "personal admin bot reset verification invite invitation magic security service installation deploy webhook " +
    "github gh gitlab npm slack discord telegram vault",
);

/** Before `key`, these as often name an entry in a map or a store. */
const WEAK_KEYS = words(
  "account app admin client consumer deploy role service subscription write anon live prod production sandbox stream " +
    "access license licence ssh ssl tls maps sms session shared server integration webhook auth sign password token credential credentials",
);

/** These are weak by themselves, and enough after another word, as in `clientSecret` and `smtpPass`. */
const WEAK_ALONE = words("secret secrets pass pw pwd");
const ALWAYS_WEAK = words(
  "auth salt pepper cookie cookies pin pat hmac bearer kubeconfig skey credential cred creds code codes",
);

/** What follows one of these only says what the value is for, as in `accountForAuth`. */
const PREPOSITIONS = words("for of by from per");

/** These well-known variables hold the path of a file. */
const PATH_VARIABLES = words("GOOGLE_APPLICATION_CREDENTIALS KUBECONFIG PWD OLDPWD");

/** After the secret word, these say that the value is still the secret, as in `tokenValue`, and not a fact about it. */
const FORM_WORDS = words(
  "value values hash hashed digest string str text raw plain plaintext clear pem base hex json buffer bytes header " +
    "headers key keys link confirm confirmation again repeat input prod production live dev staging test old new",
);

const DIGESTS = words("hash digest");

/** In the environment, any other word after the secret word says which one it is, as in `API_KEY_BILLING`. */
const FACT_WORDS = words(
  "id ids url uri error message names budget max min margin threshold source store storage backend window active address " +
    "script command cmd helper",
);

/** A signature proves a message, and is sent in the clear with it. */
const RARELY_SECRET = words("signature sig");
const AMBIGUOUS = words("auth pat pin pass pw pwd salt cookie bearer");
const CODES = words("pin otp totp cvv cvc code number passcode");

const SERVERS = words(
  "database db postgres postgresql pg mysql mariadb mssql mongo mongodb mongolab redis valkey amqp amqps rabbit " +
    "rabbitmq cloudamqp smtp clickhouse",
);
/** These name a server only just before the address, as in `brokerUrl`. */
const LINKS = words("broker connection conn");
const ADDRESSES = words("url uri dsn");

/** The members of an object with one of these names are about secrets, as `endpoints.token` and `errors.password` are. */
const DESCRIBING_OBJECTS = words("endpoints urls routes paths labels messages errors names columns fields selectors");

export function describesSecrets(objectName: string): boolean {
  return DESCRIBING_OBJECTS.has(wordsOf(objectName).at(-1) ?? "");
}

export function wordsOf(name: string): string[] {
  return splitWords(name).flatMap((word) => word.toLowerCase().replace(/\d/g, "") || []);
}

function namesConnection(all: readonly string[]): boolean {
  const joined = all.join(" ");
  if (/\bconn(?:ection)? ?str(?:ing)?$|^dsn$/.test(joined)) return true;
  const followsServer = (at: number): boolean =>
    LINKS.has(all[at - 1]!) || all.slice(0, at).some((each) => SERVERS.has(each));
  return all.some((word, at) => ADDRESSES.has(word) && followsServer(at));
}

/** The name without the words after its last secret word, if they only tell the form of the secret. */
function stemOf(all: readonly string[]): readonly string[] | undefined {
  if (secrecy(all.join("_"), DEFAULT_POLICY) === Secrecy.All || all.at(-1) === "tokens") return all;
  return all.length > 1 && FORM_WORDS.has(all.at(-1)!) ? stemOf(all.slice(0, -1)) : undefined;
}

/** The words of a name up to the secret that it holds. Not set if it holds none. */
function secretWordsOf(name: string, all: readonly string[]): readonly string[] | undefined {
  // Glued together, `passwordPolicy` would read as one secret word.
  const level = secrecy(name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, "_"), DEFAULT_POLICY);
  if (level === Secrecy.None) return undefined;
  const isVariableOfEnvironment = name === name.toUpperCase() && !FACT_WORDS.has(all.at(-1)!);
  return level === Secrecy.All || isVariableOfEnvironment ? all : stemOf(all);
}

/**
 * Whether a name in capitals has a secret word and ends in another, which may name the secret or something about it. After
 * `API_KEY` it mostly names the service.
 */
export function endsInOtherWord(name: string): boolean {
  const all = wordsOf(name);
  const isWhole = secrecy(name, DEFAULT_POLICY) === Secrecy.All || stemOf(all) !== undefined;
  return name === name.toUpperCase() && !isWhole && !name.includes("API_KEY_");
}

interface Verdict {
  kind: NameKind;
  isWeak: boolean;
}

const HARMLESS: Verdict = { kind: "harmless", isWeak: false };

function isWeakStem(written: readonly string[]): boolean {
  // A word may be glued to its qualifier, as in `timetoken` and `SSHKEY`.
  const stem = written.flatMap((word) => word.split(/(?=(?:token|key)s?$)/));
  const [last = "", qualifier] = stem.toReversed();
  if (last === "token" || last === "tokens") return !CREDENTIAL_TOKENS.has(qualifier ?? "");
  // A lone `secretKey` is as often the name of a secret, and `channelCredentials` an object that hides its contents.
  if (stem.join(" ") === "secret key" || (last === "credentials" && qualifier)) return true;
  // In capitals the runtime hides any `*_KEY`, so the name is asked about again in lower case.
  if (last === "key" || last === "keys")
    return (
      (WEAK_KEYS.has(qualifier ?? "") && !stem.includes("secret")) ||
      secrecy(stem.slice(-2).join("_"), DEFAULT_POLICY) === Secrecy.None
    );
  return ALWAYS_WEAK.has(last) || (WEAK_ALONE.has(last) && qualifier === undefined);
}

function kindOfStem(name: string, stem: readonly string[]): NameKind {
  const [last = "", qualifier = ""] = stem.toReversed();
  if (RARELY_SECRET.has(last) || (last.startsWith("token") && OTHER_TOKENS.has(qualifier))) return "harmless";
  if (CODES.has(last)) return "code";
  if (name !== name.toUpperCase()) return AMBIGUOUS.has(last) ? "secret if a string" : "secret";
  return last === "auth" && isSwitchName(name) ? "harmless" : "secret";
}

function builtInVerdict(name: string): Verdict {
  const all = wordsOf(name);
  if (PATH_VARIABLES.has(name) || all.slice(0, -1).some((word) => HARMLESS_QUALIFIERS.has(word))) return HARMLESS;
  const preposition = all.findIndex((word, at) => at > 0 && PREPOSITIONS.has(word));
  if (preposition > 0) return builtInVerdict(all.slice(0, preposition).join("_"));
  if (namesConnection(all)) return { kind: "connection string", isWeak: all.some((word) => ADDRESSES.has(word)) };
  const stem = secretWordsOf(name, all);
  if (!stem?.length) return HARMLESS;
  // Unlike a password, a token is too random to be guessed from its hash.
  if (DIGESTS.has(all.at(-1)!) && !/pass|pw|pin/.test(all.join()))
    return { kind: kindOfStem(name, stem), isWeak: true };
  // A `passwordKey` is mostly where the password is stored.
  return { kind: kindOfStem(name, stem), isWeak: isWeakStem(all.at(-1) === "key" ? all : (stemOf(stem) ?? stem)) };
}

const verdictsIn = memoized((_, _project: Project) => new Map<string, Verdict>());

/** A name in the project's own `secretNames` always counts, with none of the exceptions above. */
function verdictOn(code: Codebase, name: string, project: Project): Verdict {
  return cached(verdictsIn(code, project), name, () => {
    const spelt = wordsOf(name).join(" ");
    const isOwn = project.policy.secretNames.some((pattern) => spelt.search(pattern) >= 0);
    return isOwn ? { kind: "code", isWeak: false } : builtInVerdict(name);
  });
}

/** What kind of secret a name suggests. */
export function kindOfName(code: Codebase, name: string, project: Project): NameKind {
  return verdictOn(code, name, project).kind;
}

/** Whether a name that suggests a secret has everyday meanings too, as `token` has. */
export function isWeakName(code: Codebase, name: string, project: Project): boolean {
  return verdictOn(code, name, project).isWeak;
}

/** Whether a name is enough by itself, as `password` is. */
export function isStrongName(code: Codebase, name: string, project: Project): boolean {
  const { kind, isWeak } = verdictOn(code, name, project);
  return kind !== "harmless" && !isWeak;
}

/** In `for (const [name, value] of secrets)`, the first of each pair only names a secret. */
function readsKeyOfEntry({ read }: View): boolean {
  return read?.rest.read?.key === "0";
}

/** Whether a type can hold a secret of this kind that a view shows. A union of literals holds only what the code says. */
export function canHoldSecret(code: Codebase, declared: ts.Type, kind: NameKind, view: View): boolean {
  const { ts, checker } = code;
  if (kind === "harmless" || !showsText(view)) return false;
  const alternatives = alternativesOf(code, checker.getNonNullableType(declared));
  // A token that may be a symbol is the key of a dependency injector.
  if (alternatives.some(({ flags }) => flags & ts.TypeFlags.ESSymbolLike)) return false;
  return alternatives.some((type) => {
    const parts = intersectionParts(type);
    if (parts.some(({ flags }) => flags & (ts.TypeFlags.String | ts.TypeFlags.TemplateLiteral))) return true;
    if (type.isStringLiteral()) return alternatives.length === 1 && !(type.flags & ts.TypeFlags.EnumLiteral);
    if (kind === "secret if a string") return false;
    if (isUntyped(code, type) || type.flags & ts.TypeFlags.TypeParameter) return !readsKeyOfEntry(view);
    if (type.flags & ts.TypeFlags.Number) return kind === "code";
    if (["Buffer", "Uint8Array", "NonSharedBuffer"].includes(type.symbol?.name)) return true;
    if (kind === "connection string" && type.symbol?.name === "URL") return true;
    const item = checker.isArrayType(type) ? type.getNumberIndexType() : undefined;
    // An object that lists its members is judged by those.
    const isMap = (view.printer.kind !== "text" || view.read) && type.getProperties().length === 0;
    const entry = isMap ? type.getStringIndexType() : undefined;
    const inner = intoItem(view);
    const held = item ?? entry;
    return !!held && !!inner && !(held.flags & ts.TypeFlags.Object) && canHoldSecret(code, held, kind, inner);
  });
}
