import { assignmentSpans } from "../detect/assignments.js";
import { DEFAULT_POLICY, type Policy } from "../detect/policy.js";
import { compilePolicy, type PolicyOptions } from "./policy-options.js";
import { userinfoSpan } from "../detect/userinfo.js";
import { HIDDEN } from "../text/hidden.js";
import { applyMask, type Maskable, type Masked } from "./maskable.js";
import { locating } from "./regex.js";
import { hideSpans, type Span } from "../text/spans.js";

export const URL_START = /^(?:[a-z][a-z\d+.-]{0,31}:){1,4}\/\//i;

/** A URL without an authority that is safe to show: a path, or an e-mail address. */
const RELATIVE = /^(?:\/(?!\/)\S*|(?:mailto:)?[\w.+-]+@[a-z\d-]+(?:\.[a-z\d-]+)*\.[a-z]{2,})$/i;

/** Hosts and ports. Anything else before the path is userinfo that has lost its `@`. */
const HOSTS = /^(?:(?:\[[\w:.%]+\]|[^\s:,[\]]*)(?::\d*)?(?:,|$))+$/;

/** Names that are harmless as members but hold a credential in a query or a connection string. */
const CREDENTIAL_PARAMETERS = /(?:^| )(?:key|code)(?= |$)/g;

/** A marker for credentials hides them even in a project that has turned the defaults off. */
export function parameterPolicy(policy: Policy): Policy {
  return { autoMask: true, rules: policy.rules, secretNames: [...policy.secretNames, CREDENTIAL_PARAMETERS] };
}

/** The credentials of a text that is one URL, or `undefined` if it is not a URL. */
export function urlSpans(text: string, policy: Policy): Span[] | undefined {
  const start = URL_START.exec(text)?.[0].length;
  const spans = assignmentSpans(text, parameterPolicy(policy), { whole: true });
  if (start === undefined) return RELATIVE.test(text) ? spans : undefined;
  const userinfo = userinfoSpan(text);
  if (userinfo) spans.push(userinfo);
  const hosts = userinfo && !/[/?#]/.test(text.slice(start, userinfo[0])) ? userinfo[1] + 1 : start;
  return HOSTS.test(text.slice(hosts).split(/[/?#;]/, 1)[0]!) ? spans : undefined;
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
  const compiled = patterns.map(locating);
  return (text, policy) => {
    const spans = urlSpans(text, policy);
    if (!spans) return HIDDEN;
    return hideSpans(text, spans.concat(compiled.flatMap((pattern) => patternSpans(text, pattern, policy))));
  };
}

export interface UrlOptions {
  /** Each named group picks out a part to mask: by the rule for that name, or else with `***`. */
  patterns?: readonly (RegExp | string)[];
}

/**
 * Hides a URL's password and secret parameters. What is not a URL is hidden whole.
 * @example maskUrl("amqp://app:hunter2@mq/v?token=x") // "amqp://app:***@mq/v?token=***"
 */
export function maskUrl<T extends Maskable | { href: string }>(
  value: T,
  options?: UrlOptions & PolicyOptions,
): Masked<T> {
  const policy = options ? compilePolicy(options) : DEFAULT_POLICY;
  return applyMask(value as Maskable, (text) => urlMask(options?.patterns)(text, policy)) as Masked<T>;
}
