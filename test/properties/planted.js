import fc from "fast-check";
import { expect } from "vitest";

export const SETTINGS = { seed: 20261221, numRuns: 150 };

/** Only a secret holds these characters, so one of them is a fragment. */
const FRAGMENT = /[ЖЩЮ𐐀]|\\ud801/u;

export const secrets = fc.string({ unit: fc.constantFrom("Ж", "Щ", "Ю", "𐐀"), minLength: 1, maxLength: 12 });
export const texts = fc.string({
  unit: fc.constantFrom(...'ab1 "\\\n\r\x1b\x85\u2028=@:{}[],é😀', "\ud83d"),
  maxLength: 8,
});
const secretNames = fc.constantFrom("password", "dbPass", "API_KEY", "x-auth-token", "clientSecret");

const leaves = fc.oneof(
  texts,
  fc.double(),
  fc.bigInt(),
  fc.date(),
  fc.constantFrom(true, null, undefined, Symbol("s"), () => 1),
  secrets.map((secret) => `amqp://app:${secret}@mq/v`),
  secrets.map((secret) => `Server=h;Pwd=${secret}`),
  secrets.map((secret) => Buffer.from(secret)),
  secrets.map((secret) => Object.assign(new Error("failed"), { request: secret })),
  secrets.map((secret) => ({
    get broken() {
      throw new Error(secret);
    },
  })),
);

function cyclic(inner) {
  const owner = { inner };
  owner.self = [owner];
  return owner;
}

/** Graphs whose secrets all stand where a safe default, or one of `more`, must find them. */
export function graphs(...more) {
  const hidden = fc.oneof(secrets, fc.array(secrets, { maxLength: 2 }), fc.record({ inner: secrets }));
  return fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      leaves,
      ...more,
      fc.array(tie("value"), { maxLength: 3 }),
      fc.array(tie("value"), { maxLength: 3 }).map((items) => new Set(items)),
      fc.array(tie("entry"), { maxLength: 3 }).map(Object.fromEntries),
      fc.array(tie("entry"), { maxLength: 3 }).map((entries) => new Map(entries)),
      fc.record({ name: secretNames, value: hidden }),
      tie("value").map(cyclic),
    ),
    entry: fc.oneof(fc.tuple(texts, tie("value")), fc.tuple(secretNames, hidden)),
  })).value;
}

/** What must hold of the outputs of any value, by the name of each. */
export function expectSafe(outputs) {
  for (const [name, text] of Object.entries(outputs)) {
    expect(text, name).not.toMatch(FRAGMENT);
    // A copy keeps its characters, and leaves them to whoever serialises it.
    if (name !== "redact") expect(text, name).not.toMatch(/(?!\n)[\p{Cc}\u2028\u2029]/u);
    if (/json|redact/i.test(name)) JSON.parse(text);
    if (/block|tree|pretty/.test(name)) expect(text, name).not.toMatch(/ $|^$/m);
    else if (name !== "inspect") expect(text, name).not.toContain("\n");
  }
}
