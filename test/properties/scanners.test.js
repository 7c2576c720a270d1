import { maskConnectionString, maskText, maskUrl, redact } from "@tostringer/runtime";
import { documentMask } from "@tostringer/runtime/internal";
import fc from "fast-check";
import { expect, test } from "vitest";

const PRINTABLE = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));
/** What a scanner could take for the end of a password. */
const DELIMITERS = [...`"'\\;&,@:/?#{}= `, ";a=", "&a=", " a=", "://", "]]>", "é", "😀"];
const passwords = fc.string({
  unit: fc.oneof(fc.constantFrom(...PRINTABLE), fc.constantFrom(...DELIMITERS)),
  minLength: 1,
  maxLength: 12,
});

const POLICY = { autoMask: true, secretNames: [], rules: () => undefined };
const maskJson = (text) => documentMask("json")(text, POLICY);
const maskXml = (text) => documentMask("xml")(text, POLICY);

const raw = (text) => text;
const doubled = (closer) => (text) => text.replaceAll(closer, closer + closer);
const backslashed = (text) => text.replace(/['\\]/g, "\\$&");
const inJson = (text) => JSON.stringify(text).slice(1, -1);
const inXml = (text) => text.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
const oneWord = (text) => text.replaceAll(" ", "_");

/** A text with `%` in the password's place, how that grammar writes a password, and the scanners that know it. */
const FORMS = [
  ["postgres://app:%@db.test:5432/shop", raw, [maskUrl, maskConnectionString, redact]],
  ["mongodb://app:%@a:27017,b:27017/db", raw, [maskUrl, maskConnectionString, redact]],
  ["redis://:%@cache", raw, [maskUrl, maskConnectionString, redact]],
  ["cannot reach amqp://app:%@mq.test/v today", oneWord, [maskText, redact]],
  ["https://h.test/?a=1&token=%&b=2", encodeURIComponent, [maskUrl, maskText, redact]],
  ['Server=h;Password="%";Port=1', doubled('"'), [maskConnectionString, maskText, redact]],
  ["Server=h;Password='%';Port=1", doubled("'"), [maskConnectionString, maskText, redact]],
  ["Driver={x};PWD={%};UID=u", doubled("}"), [maskConnectionString, maskText, redact]],
  ["host=h password='%' dbname=x", backslashed, [maskConnectionString, maskText, redact]],
  ["app:%@tcp(h:3306)/db", raw, [maskConnectionString]],
  ["jdbc:oracle:thin:scott/%@h:1521:s", raw, [maskConnectionString]],
  ["sent Bearer % twice", oneWord, [maskText]],
  ["token: '%' next", (text) => text.replace(/['\\]/g, "$&$&"), [maskText]],
  ["Authorization: Digest %", raw, [maskText]],
  ['got {"id":1,"token":"%"}', inJson, [maskText]],
  ['{"id":1,"auth":{"inner":["%"]}}', inJson, [maskJson]],
  ['{"body":"{\\"secret\\":\\"%\\"}"}', (text) => inJson(inJson(text)), [maskJson]],
  ['<a id="1" token="%"/>', inXml, [maskXml]],
  ["<a><password>%</password><b>1</b></a>", inXml, [maskXml]],
  ["<a><secret><![CDATA[%]]></secret></a>", (text) => text.replaceAll("]]>", "]]]]><![CDATA[>"), [maskXml]],
];

/** The characters of `shown` that the text around the password does not account for. */
function unaccounted(shown, around) {
  let at = 0;
  return [...shown.replaceAll("***", "")].filter((character) => {
    const found = around.indexOf(character, at);
    if (found >= 0) at = found + 1;
    return found < 0;
  });
}

/** In free text, this reads as the end of one URL and the start of something else: docs/protection.md says so. */
const ENDS_A_URL = /@.*(?: |[,;"'(].*:\/\/)/;

function holds(form, write, mask) {
  const property = fc.property(passwords, (password) => {
    fc.pre(!(form.includes("%@") && [redact, maskText].includes(mask) && ENDS_A_URL.test(password)));
    const shown = mask(form.replace("%", () => write(`Q${password}Q`)));
    expect(unaccounted(shown, form).join(""), shown).toBe("");
  });
  fc.assert(property, { seed: 20261221, numRuns: 3000 });
}

test.each(FORMS.flatMap(([form, write, masks]) => masks.map((mask) => [mask.name, form, write, mask])))(
  "%s shows nothing of the password in %s",
  (_, form, write, mask) => holds(form, write, mask),
);

test("the property fails for a scanner that stops at the first @", () => {
  expect(() => holds(FORMS[0][0], raw, (text) => text.replace(/app:[^@]*/, "app:***"))).toThrow("Property failed");
});
