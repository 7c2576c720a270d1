/** The forms in which a secret value may turn up in a text, less those that ordinary text has too. */

const MIN_LENGTH = 8;

/** What examples and local set-ups use for a password, and what a log says for other reasons. */
const COMMON_WORDS = new Set(
  `password postgres postgresql localhost development production changeme username undefined disabled required optional
  internal external database rabbitmq keycloak administrator`.split(/\s+/),
);

const COMMON_FORMS = [
  /^(.)\1*$/s, // one character, repeated
  /^[.~]{0,2}(?:\/[a-z\d._-]+)+\/?$/, // a path in lower case
  /^-----(?:BEGIN|END) [A-Z ]+-----$/, // the frame of a PEM key
];

function isDistinctive(value: string): boolean {
  return (
    value.length >= MIN_LENGTH &&
    !COMMON_WORDS.has(value.toLowerCase()) &&
    !COMMON_FORMS.some((form) => form.test(value))
  );
}

function jsonEscaped(value: string): string {
  return JSON.stringify(value).slice(1, -1);
}

/** A lone surrogate has no encoding, and a stray `%` no decoding. */
function attempt(convert: (value: string) => string, value: string): string {
  try {
    return convert(value);
  } catch {
    return value;
  }
}

function inUrlPassword(value: string): string {
  const { URL } = globalThis as unknown as { URL: new (href: string) => { password: string } };
  return Object.assign(new URL("x://host"), { password: value }).password;
}

function percentEncoded(value: string): string[] {
  const component = attempt(encodeURIComponent, value);
  const strict = component.replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
  const inForm = strict.replaceAll("%20", "+").replaceAll("%2A", "*").replaceAll("~", "%7E");
  const forms = [component, strict, inForm, attempt(encodeURI, value), attempt(inUrlPassword, value)];
  const lowerCase = forms.map((form) => form.replace(/%[\dA-F]{2}/g, (escape) => escape.toLowerCase()));
  return [...forms, ...lowerCase, attempt(encodeURIComponent, component)];
}

function escapedInJson(value: string): string[] {
  const once = jsonEscaped(value);
  const onlyAscii = once.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return [once, onlyAscii, once.replaceAll("/", "\\/"), jsonEscaped(once), jsonEscaped(jsonEscaped(once))];
}

/** A value of several lines, such as a private key, may be logged a line at a time. A URL holds its password encoded. */
export function spellingsOf(secret: string): string[] {
  const parts = new Set([
    secret,
    attempt(decodeURIComponent, secret),
    ...secret.split(/\r?\n/).map((line) => line.trim()),
  ]);
  return [...parts]
    .filter(isDistinctive)
    .flatMap((value) => [value, ...percentEncoded(value), ...escapedInJson(value)]);
}
