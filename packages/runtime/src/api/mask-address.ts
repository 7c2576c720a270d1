import { currentMarks } from "../marks/shared.js";
import { applyMask, type Maskable, type Masked } from "../masks/ends.js";
import { connectionStringMask, plainUrlMask, urlMask } from "../masks/url.js";
import { compilePolicy, type PolicyOptions, type TextPattern } from "../policy/options.js";
import { checkOptions } from "./call-options.js";

export interface UrlCallOptions extends Omit<PolicyOptions, "patterns"> {
  /**
   * Each named group of a bare pattern picks out a part to mask: by the rule for that name, or else with `***`. An entry
   * such as `{ pattern, format }` works as it does in any other call.
   */
  patterns?: readonly (RegExp | string | TextPattern)[];
}

export function isBarePattern(entry: RegExp | string | TextPattern): entry is RegExp | string {
  return !("pattern" in Object(entry));
}

/**
 * Hides a URL's password and secret parameters. What is not a URL is hidden whole.
 * @example maskUrl("amqp://app:hunter2@mq/v?token=x") // "amqp://app:***@mq/v?token=***"
 */
export function maskUrl<T extends Maskable | { href: string }>(value: T, options?: UrlCallOptions): Masked<T> {
  currentMarks();
  const patterns = options?.patterns;
  const others = patterns?.filter((entry): entry is TextPattern => !isBarePattern(entry));
  const policy = compilePolicy(checkOptions(others ? { ...options, patterns: others } : (options as PolicyOptions)));
  const mask = patterns ? urlMask(patterns.filter(isBarePattern)) : plainUrlMask;
  return applyMask(value as Maskable, (text) => mask(text, policy)) as Masked<T>;
}

/**
 * Hides the credentials in a connection string. One of no known form is hidden whole.
 * @example maskConnectionString('Server=h;Password="a;b";Port=1') // "Server=h;Password=***;Port=1"
 */
export function maskConnectionString<T extends Maskable>(value: T, options?: PolicyOptions): Masked<T> {
  currentMarks();
  const policy = compilePolicy(checkOptions(options));
  return applyMask(value, (text) => connectionStringMask(text, policy));
}
