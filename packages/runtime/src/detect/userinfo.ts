import type { Span } from "../text/spans.js";
import { scan } from "./assignments.js";

/**
 * Where an authority starts that may hold userinfo. A password can contain `/`, `?` or `#`, so a colon counts even
 * when it looks like a port's. The exception is a plain host whose path has a scope, as in `localhost:3000/@vite`.
 */
const AUTHORITY = /:\/\/(?!\[[\w:.%]+\]|(?:localhost|[\w-]+\.[\w.-]+):\d+\/(?:[\w-]+\/)*@[^@]*$)([^\s/?#:@]*)([:@])/;

/** The password in a text that holds one URL: everything up to the last `@`, since a password can hold one too. */
export function userinfoSpan(text: string): Span | undefined {
  const match = AUTHORITY.exec(text);
  if (!match) return undefined;
  const user = match.index + 3;
  const password = user + match[1]!.length + 1;
  const end = text.lastIndexOf("@");
  if (end < password - 1) return undefined;
  // With no password, or with GitHub's stand-in for one, the user name is the secret.
  return [match[2] === "@" || /^(?:x-oauth-basic)?$/.test(text.slice(password, end)) ? user : password, end];
}

/**
 * Where a URL in free text has surely ended: at a line break, at the next URL, or at a space after an unmistakable
 * host. Any other space may be part of a password.
 */
const URL_END =
  /[\r\n]|[\s,;"'(](?=[a-z][\w+.:-]{0,40}:\/\/)|(?:@[a-z\d-]+[.:/]|\/\/(?:localhost|[\w-]+\.[\w.-]+):\d)[\w.:/?=&%,-]{0,500}\s|$/gi;

/** A user, and a colon that no port follows. */
const OPENS_PASSWORD = /^:\/\/[^\s/?#:@[]*:(?!\d+(?:[\s/?#,;"')]|$))[^@]*$/;

function urlEnd(text: string, start: number): number {
  URL_END.lastIndex = start;
  URL_END.test(text);
  return URL_END.lastIndex;
}

export function userinfoSpans(text: string): Span[] {
  const spans: Span[] = [];
  for (let start = 0; (start = text.indexOf("://", start)) >= 0;) {
    let end = urlEnd(text, start);
    // What looked like the end of the URL was inside its password.
    if (OPENS_PASSWORD.test(text.slice(start, end))) end = urlEnd(text, scan(/[@\r\n]|$/g, text, end - 1));
    const span = userinfoSpan(text.slice(start, end));
    if (span) spans.push([start + span[0], start + span[1]]);
    start = end;
  }
  return spans;
}
