/** The password in `scheme://user:password@host`. It may hold any character, so it runs to the URL's last `@`. */
import { anyOf, matchesAt, next, skip } from "../patterns.js";
import { ADDRESS, type Search } from "./search.js";

/** A user and the sign after it. A colon counts even when it looks like a port's. */
const USER = /(?!\[[\w:.%]+\])[^\s/?#:@]*[:@]/y;

/** With no password, or with GitHub's stand-in for one, the user name is the secret. */
const NO_PASSWORD = /^(?::(?:x-oauth-basic)?$|@|$)/;

/** A user that is no token: `git`, a short name in a protocol that signs in by key, or the name of an actor. */
export const LOGIN_NAME =
  /(?:git|(?<=(?:ssh|sftp|scp|rsync):\/\/)[a-z_][a-z\d_.-]{0,19}|(?<=(?:spark|akka|pekko)[\w.]*:\/\/)[\w-]+)@(?=[^\s@/]+(?![^\s/]))/y;

/** A web server's name and port. A name with no dot could be a user, so it needs a customary port and a path. */
const WEB_HOST =
  /(?<=(?:http|ws)s?:\/\/)(?:(?:localhost|[\w-]+\.[\w.-]+):(?:80|443|\d{4,5})[/?#]|[\w-]+:(?:[3589]000|8080|8443)\/)/iy;

/** Hosts that could still be a user and the start of a password, so the `@` must speak for them too. */
const LIKELY_HOSTS = /[\w.-]+(?::\d{2,5}(?:,[\w.-]+:\d+)*[/?#;]|;[^:@/]*@)/y;

/** The `@` of `?email=ann@example.test`, which no port or path follows, of `logo@2x.png`, or of an image's digest. */
const HARMLESS_SIGN = /(?<=[?&;][\w .[\]-]{1,64}=[^\s&;]{0,99})@[\w.-]{1,99}(?![\w.:/-])|@\dx\.|@sha256:/y;

/** Where a URL in free text has surely ended. Any other space may be part of a password. */
const URL_ENDS = [
  /[\r\n]|<(?=\/[\w:.-]{1,64}>)/, // line break or closing tag
  /[\s,;"'(](?=[a-z][\w+.:-]{0,40}:\/\/)/, // next URL
  /[=[{<|](?=[a-z]{2}[\w+.:-]{0,40}:\/\/)(?<=@\w\S{1,500})/, // next URL, joined to one that has a host
  /(?:@[a-z\d-]+[.:/]|\/\/(?:localhost|[\w-]+\.[\w.-]+):\d)[\w.:/?=&%,-]{0,500}[)\]}>"',;]{0,3}\s/, // space after an unmistakable host
];
const URL_END = anyOf(URL_ENDS, "gi");

/** A user, and a colon that no port follows. */
const OPENS_PASSWORD = /^[^\s/?#:@[]*:(?!\d+(?:[\s/?#,;"')]|$))[^@]*$/;

function urlEnd(text: string, authority: number): number {
  const end = next(URL_END, text, authority - 2);
  // What looked like the end of the URL may be inside its password.
  return OPENS_PASSWORD.test(text.slice(authority, end)) ? next(URL_END, text, next(/[@\r\n]/g, text, end)) : end;
}

export function findUserinfo({ text, textKind, spans }: Search): void {
  if (!text.includes("@")) return;
  let start = text.indexOf("://") + 3;
  for (let end = 0, sign = 0, harmless = false; start > 2; start = text.indexOf("://", start) + 3) {
    const userEnd = skip(USER, text, start) - 1;
    if (userEnd < start || matchesAt(WEB_HOST, text, start) || matchesAt(LOGIN_NAME, text, start)) continue;
    if (start > end) {
      end = textKind === ADDRESS ? text.length : urlEnd(text, start);
      sign = start + text.slice(start, end).lastIndexOf("@");
      harmless = matchesAt(HARMLESS_SIGN, text, sign);
    }
    if (sign < userEnd || (harmless && matchesAt(LIKELY_HOSTS, text, start))) continue;
    spans.push([NO_PASSWORD.test(text.slice(userEnd, sign)) ? start : userEnd + 1, sign]);
    start = end;
  }
}

/** A quicker `findUserinfo`, for a text that is one plain URL. */
export function findPlainUserinfo({ text, spans }: Search): void {
  const sign = text.indexOf("@");
  if (sign > 0) spans.push([text.indexOf(":", text.indexOf("/")) + 1, sign]);
}
