import type { Policy } from "../detect/policy.js";
import { compilePolicy, type PolicyOptions } from "./policy-options.js";
import { HIDDEN } from "../text/hidden.js";
import { applyMask, type Maskable, type Masked } from "./maskable.js";
import { hideSpans } from "../text/spans.js";
import { addressSpans, plainUrlMask, URL_START } from "./url.js";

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

/**
 * Hides the credentials in a connection string. One of no known form is hidden whole.
 * @example maskConnectionString('Server=h;Password="a;b";Port=1') // "Server=h;Password=***;Port=1"
 */
export function maskConnectionString<T extends Maskable>(value: T, options?: PolicyOptions): Masked<T> {
  return applyMask(value, (text) => connectionStringMask(text, compilePolicy(options)));
}
