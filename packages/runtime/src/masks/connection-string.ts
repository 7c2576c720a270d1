import { assignmentSpans } from "../detect/assignments.js";
import type { Policy } from "../detect/policy.js";
import { compilePolicy, type PolicyOptions } from "./policy-options.js";
import { userinfoSpan } from "../detect/userinfo.js";
import { HIDDEN } from "../text/hidden.js";
import { applyMask, type Maskable, type Masked } from "./maskable.js";
import { hideSpans, type Span } from "../text/spans.js";
import { parameterPolicy, URL_START, urlSpans } from "./url.js";

/** `user/password@host` (Oracle, with or without JDBC's prefix) and `user:password@tcp(host)/db` (MySQL DSNs). */
const LEADING_USER = /^(?:jdbc:oracle:\w+:[\w.$#-]+\/|(?!jdbc:)[\w.$#-]+[:/])/i;

/** The password before it may hold `://`. */
const MYSQL_ADDRESS = /@(?:tcp6?|unix)\(/;

/** ADO.NET, ODBC, libpq, PDO, Azure and JAAS settings, after any driver prefix or list of Redis endpoints. */
const SETTINGS = /^\s*(?:[\w.-]+:(?=[a-z]))*(?:[\w.-]+(?::\d+)?,\s*)*[a-z][\w .-]{0,127}=/i;

/** Oracle with no user, and JDBC's embedded databases. */
const JDBC_WITHOUT_USER = /^jdbc:(?:oracle:\w+:@|h2:|sqlite:|derby:|hsqldb:)/i;

const ENDPOINTS = /^[\w.-]+:\d{1,5}(?:,[\w.-]+:\d{1,5})*$/;

/** A JDBC URL whose authority is not a host list, such as MySQL's `(host=h,password=p)`. */
const JDBC_PROPERTIES = /^jdbc:[\w:]+\/\/[^@]*=[^@]*$/i;

function credentialSpans(text: string, policy: Policy): Span[] | undefined {
  if (URL_START.test(text) && !JDBC_PROPERTIES.test(text) && !MYSQL_ADDRESS.test(text)) return urlSpans(text, policy);
  const spans = assignmentSpans(text, parameterPolicy(policy), { whole: true });
  const userinfo = userinfoSpan(text);
  if (userinfo) spans.push(userinfo);

  const user = LEADING_USER.exec(text)?.[0].length;
  const at = text.lastIndexOf("@");
  if (user && at >= user) return [...spans, [user, at]];
  return [SETTINGS, JDBC_WITHOUT_USER, JDBC_PROPERTIES, ENDPOINTS].some((form) => form.test(text)) ? spans : undefined;
}

export function connectionStringMask(text: string, policy: Policy): string {
  const spans = credentialSpans(text, policy);
  return spans ? hideSpans(text, spans) : HIDDEN;
}

/**
 * Hides the credentials in a connection string. One of no known form is hidden whole.
 * @example maskConnectionString('Server=h;Password="a;b";Port=1') // "Server=h;Password=***;Port=1"
 */
export function maskConnectionString<T extends Maskable>(value: T, options: PolicyOptions = {}): Masked<T> {
  return applyMask(value, (text) => connectionStringMask(text, compilePolicy(options)));
}
