/** Seeded made-up text. Tokens are put together here, so that no file holds one. */

const LOWER = "abcdefghijklmnopqrstuvwxyz";
export const DIGITS = "0123456789";
export const HEX = `${DIGITS}abcdef`;
export const CAPITALS = LOWER.toUpperCase() + DIGITS;
export const ALPHANUMERIC = LOWER + CAPITALS;
export const BASE64URL = `${ALPHANUMERIC}-_`;

export function generator(seed) {
  let state = seed;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const pick = (choices) => choices[below(choices.length)];
  const some = (count, make) => Array.from({ length: count }, make);
  const text = (length, alphabet = ALPHANUMERIC) => some(length, () => pick(alphabet)).join("");
  const uuid = () => [8, 4, 4, 4, 12].map((length) => text(length, HEX)).join("-");
  return { below, pick, some, text, uuid };
}

const NAMES = "password token Pwd apiKey DB_PASS tokenRetries Authorization cookie sig key user page db".split(" ");
const SIGNS = ["=", "=", "=", " = ", "= ", ":", ": ", ": ", '":', '": ', '\\":', '"='];
const OPENERS = ["https://", "postgres://", "redis://:", "jdbc:mysql://", "://", "Bearer ", "bearer ", "Basic "];
const PIECES = [
  ...`"'\\;&,@:/?#{}[]()= \t\n-.%é`,
  ...['"', " ", " ", ";", "&", "@", ", ", "; ", '\\"', "db.test", "localhost", ":5432", ":123", "%3D", " --", "true"],
  ...["-----BEGIN PRIVATE KEY-----", "-----END PRIVATE KEY-----"],
];

/** A jumble of all that the scanners read, with words in it that are each there once. */
export function jumble({ below, pick, some }) {
  const words = [];
  const word = () => words[words.push(`Q${words.length}x7Zq`) - 1];
  const makers = [
    word,
    word,
    () => pick(NAMES) + pick(SIGNS),
    () => pick(OPENERS),
    () => pick(PIECES),
    () => pick(PIECES),
  ];
  const text = (below(3) ? "" : pick(OPENERS)) + some(2 + below(14), () => pick(makers)()).join("");
  return { text, words };
}
