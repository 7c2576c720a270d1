/** The masks for an address, which is a URL or a connection string. */
import { newSearch } from "../detect/finders/search.js";
import { findUserinfo, LOGIN_NAME } from "../detect/finders/userinfo.js";
import { matchesAt, next, skip } from "../detect/patterns.js";
import type { Policy } from "../detect/policy.js";
import { ADDRESS, findSecrets } from "../detect/scanner.js";
import { HIDDEN, hideSpans, type Span } from "../text/spans.js";
import { withIndices } from "./regex.js";

const URL_START = /^(?:[a-z][a-z\d+.-]{0,31}:){1,4}\/\//i;

/** Names or IPv6 addresses, each with any port, up to where a path or the parameters start. */
const HOSTS = /(?:(?:\[[\w:.%]+\]|[^\s:,[\]/?#;]*)(?::\d*)?(?:,|(?=[/?#;]|$)))+?(?:[/?#;]|$)/y;

const PATH = /[/?#]/g;

/** A URL without an authority that is safe to show: a path, a query, or an e-mail address. */
const RELATIVE = /^(?:(?:\/(?!\/)|[?#][\w.%[\]-]+=)\S*|(?:mailto:)?[\w.+-]+@[a-z\d-]+(?:\.[a-z\d-]+)*\.[a-z]{2,})$/i;

/** Names that are harmless as members but hold a credential in a query or a connection string. */
const CREDENTIAL_PARAMETERS = [/(?:^| )(?:key|code)(?= |$)/g];

/** What to hide in a URL or a connection string. Its marker holds even in a project that has turned the defaults off. */
export function addressSpans(text: string, policy: Policy): Span[] | undefined {
  const { secretNames } = policy;
  const names = secretNames.length > 0 ? [...secretNames, ...CREDENTIAL_PARAMETERS] : CREDENTIAL_PARAMETERS;
  return findSecrets(text, { ...policy, autoMask: true, secretNames: names }, ADDRESS);
}

/** Whether only hosts stand between a URL's userinfo and its path. Anything else is userinfo that has lost its `@`. */
function isUrl(text: string, policy: Policy): boolean {
  if (!URL_START.test(text)) return RELATIVE.test(text);
  const authority = text.indexOf("//") + 2;
  const search = newSearch(text, policy, ADDRESS);
  findUserinfo(search);
  const secret = search.spans[0];
  const hasUserinfo = secret && secret[0] <= next(PATH, text, authority);
  return matchesAt(HOSTS, text, hasUserinfo ? secret[1] + 1 : skip(LOGIN_NAME, text, authority));
}

function patternSpans(text: string, pattern: RegExp, policy: Policy): Span[] {
  return [...text.matchAll(pattern)].flatMap((match) =>
    Object.entries(match.indices!.groups ?? {}).flatMap(([name, range]): Span[] => {
      if (!range) return [];
      const mask = policy.rules(name);
      return [[...range, mask && String(mask(text.slice(...range), policy))]];
    }),
  );
}

export function urlMask(patterns: readonly (RegExp | string)[] = []): (text: string, policy: Policy) => string {
  const compiled = patterns.map(withIndices);
  return (text, policy) => {
    if (!isUrl(text, policy)) return HIDDEN;
    const spans = addressSpans(text, policy);
    if (compiled.length === 0) return hideSpans(text, spans);
    return hideSpans(text, compiled.flatMap((pattern) => patternSpans(text, pattern, policy)).concat(spans ?? []));
  };
}

export const plainUrlMask = urlMask();

export interface UrlOptions {
  /** Each named group picks out a part to mask: by the rule for that name, or else with `***`. */
  patterns?: readonly (RegExp | string)[];
}

/** `user/password@host` (Oracle, with or without JDBC's prefix) and `user:password@tcp(host)/db` (MySQL DSNs). */
const LEADING_USER = /^(?:jdbc:oracle:\w+:[\w.$#-]+\/|(?!jdbc:)[\w.$#-]+[:/])/i;

/** The password before it may hold `://`. */
const MYSQL_ADDRESS = /@(?:tcp6?|unix)\(/;

/** ADO.NET, ODBC, libpq, PDO, Azure and JAAS settings, after any driver prefix or list of Redis endpoints. */
const SETTINGS = /^\s*(?:[\w.-]+:(?=[a-z]))*(?:[\w.-]+(?::\d+)?,\s*)*[a-z][\w .-]{0,127}=/i;

/** Oracle with no user, and JDBC's embedded databases. */
const JDBC_WITHOUT_USER = /^jdbc:(?:oracle:\w+:@|h2:|sqlite:|derby:|hsqldb:)/i;

const JAAS = /LoginModule|\buser_\S{1,99}="/;

const ENDPOINTS = /^[\w.-]+:\d{1,5}(?:,[\w.-]+:\d{1,5})*$/;

/** A JDBC URL whose authority is not a host list, such as MySQL's `(host=h,password=p)`. */
const JDBC_PROPERTIES = /^jdbc:[\w:]+\/\/[^@=]*=[^@]*$/i;

const KNOWN_FORMS = [SETTINGS, JDBC_WITHOUT_USER, JDBC_PROPERTIES, ENDPOINTS];

/** In a JAAS line, Kafka's brokers keep each user's password under `user_` and the user's name. */
function withJaasUsers(policy: Policy): Policy {
  return { ...policy, rules: (name) => (name.startsWith("user_") ? () => HIDDEN : policy.rules(name)) };
}

export function connectionStringMask(text: string, policy: Policy): string {
  if (URL_START.test(text) && !JDBC_PROPERTIES.test(text) && !MYSQL_ADDRESS.test(text)) {
    return plainUrlMask(text, policy);
  }
  const spans = addressSpans(text, JAAS.test(text) ? withJaasUsers(policy) : policy) ?? [];
  const user = LEADING_USER.exec(text)?.[0].length;
  const sign = text.lastIndexOf("@");
  if (user && sign >= user) spans.push([user, sign]);
  else if (!KNOWN_FORMS.some((form) => form.test(text))) return HIDDEN;
  return hideSpans(text, spans);
}
