/** Passwords as people choose them, in the texts that hold them. */
import { inspect } from "node:util";

const PUNCTUATION = [...`"'"'\\ ,;:&#@=/?!$%*()[]{}<>|-.`, ", ", '\\"', "\\n"];

/** A password of two to four words that are each there once, with punctuation around them. */
export function password({ below, pick, some }) {
  const words = some(2 + below(3), (_, index) => `Q${index}x7Zq`);
  const marks = (count) => some(count, () => pick(PUNCTUATION)).join("");
  const rarely = () => marks(below(6) ? 0 : 1);
  return { words, text: rarely() + words.reduce((all, word) => all + marks(1 + below(2)) + word) + rarely() };
}

const raw = (text) => text;
const inJson = (text) => JSON.stringify(text).slice(1, -1);
const doubled = (quote) => (text) => text.replaceAll(quote, quote + quote);
const inShell = (text) => text.replaceAll("'", "'\\''");

/** A text with `§` in the password's place, and how a careful program would write the password there. */
export const FORMS = [
  ["postgres://app:§@db.test:5432/shop", encodeURIComponent],
  ["redis://:§@cache", encodeURIComponent],
  ["cannot reach amqp://app:§@mq.test/v today", encodeURIComponent],
  ["https://h.test/?a=1&token=§&b=2", encodeURIComponent],
  ["app:§@tcp(h:3306)/db", raw],
  ["jdbc:oracle:thin:scott/§@h:1521:s", raw],
  ["Server=h;Password=§;Port=1", raw],
  ['Server=h;Password="§";Port=1', doubled('"')],
  ["Server=h;Password='§';Port=1", doubled("'")],
  ["Driver={x};PWD={§};UID=u", doubled("}")],
  ["host=h password='§' dbname=x", (text) => text.replace(/['\\]/g, "\\$&")],
  ["host=h password=§ dbname=x", raw],
  ["DB_PASS=§\nPORT=80", raw],
  ['export DB_PASS="§"', inJson],
  ["login failed, password=§", raw],
  ["password: §", raw],
  ["db:\n  password: '§'\n  port: 1", doubled("'")],
  ['using token: "§" now', inJson],
  ["Authorization: Basic §\r\nHost: h.test", raw],
  ["Cookie: sid=§; theme=dark", raw],
  ["sent Bearer § twice", raw],
  ['{"user":"ann","password":"§","n":1}', inJson],
  ['[{"name":"API_KEY","value":"§"}]', inJson],
  ['[["token","§"]]', inJson],
  ["deploy --password § --env prod", (text) => text.replace(/\W/g, "\\$&")],
  ["deploy --password '§' --env prod", inShell],
  ['deploy --password="§" --env prod', inJson],
  ["mysql -u root -p'§' shop", inShell],
  ["curl -u 'ann:§' https://h.test", inShell],
  ["curl -u ann:§ https://h.test", raw],
  ["CREATE USER a IDENTIFIED BY '§'", doubled("'")],
  ["<a><password>§</password></a>", raw],
  ['<db password="§"/>', (text) => text.replaceAll('"', "&quot;")],
  ["requirepass §", raw],
];

/** What a program may do with such a text before it is logged. */
export const WRAPPERS = {
  "as it is": raw,
  "in JSON": (text) => JSON.stringify({ out: text, n: 1 }),
  "in JSON twice": (text) => JSON.stringify({ body: JSON.stringify([text]) }),
  "as Node prints it": (text) => inspect({ out: text, n: 1 }),
  "escaped, with no quotes": inJson,
  "between double quotes": (text) => `cannot use "${text}": refused`,
  "between single quotes": (text) => `cannot use '${text}' here`,
};
