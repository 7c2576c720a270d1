/**
 * Random values, in which `PW` stands only where a rule or a safe default must find it. Each is a recipe: a name and
 * the recipes of its parts. So a failing test can print it, and each destination gets a value of its own.
 */
import { inspect } from "node:util";
import fc from "fast-check";

class Dto {
  constructor(fields) {
    Object.assign(this, fields);
  }
}

class Vault {
  #password = "PW";

  toJSON() {
    return { password: this.#password };
  }

  [inspect.custom]() {
    return this.toJSON();
  }
}

function thrown(error, fields) {
  error.stack = `${error.name}: ${error.message}\n    at run (file:///app/main.js:1:2)`;
  return Object.assign(error, fields);
}

const withPassword = (value) => Object.assign(value, { password: "PW" });

function inCycle(link, holder) {
  const owner = { password: "PW", child: holder };
  link(holder, owner);
  return owner;
}

const LEAVES = {
  null: () => null,
  undefined: () => undefined,
  number: () => -1.5,
  bigint: () => 5n,
  text: () => 'a "b"\né😀',
  address: () => "https://h.test/a?page=2",
  date: () => new Date(0),
  buffer: () => Buffer.from("ab"),
  "long list": () => Array.from({ length: 120 }, (_, n) => n),
  "secret name": () => ({ user: "ann", password: "PW" }),
  "secret structure": () => ({ credentials: { a: ["PW"] } }),
  "secret in text": () => "postgres://app:PW@db.test/shop",
  "secret in a URL": () => new URL("https://app:PW@h.test/?token=PW"),
  "secret in a key": () => ({ "postgres://app:PW@db/x": 3 }),
  "alike keys": () => ({ first: 1, "pg://a:PW1@h": 2, last: 3, "pg://a:PW2@h": 4 }),
  pair: () => ({ name: "API_KEY", value: "PW" }),
  arguments: () => ["--password", "PW"],
  "arguments in a set": () => new Set(["--password", "PW"]),
  "secret in a map": () => new Map([["token", "PW"]]),
  "secret in a map's key": () => new Map([["postgres://app:PW@db/x", 3]]),
  "subclass of Map": () => new (class Cache extends Map {})([["token", "PW"]]),
  headers: () => new Headers({ authorization: "PW" }),
  instance: () => new Dto({ apiKey: "PW" }),
  "private state": () => new Vault(),
  "secret getter": () => Object.defineProperty({}, "token", { get: () => "PW", enumerable: true }),
  "key named length": () => ({ length: { password: "PW" } }),
  "date with a property": () => withPassword(new Date(0)),
  "pattern with a property": () => withPassword(/a/),
  "buffer with a property": () => withPassword(Buffer.from("ab")),
  "box with a property": () => withPassword(Object("ab")),
  "list with a property": () => withPassword([1]),
  "map with a property": () => withPassword(new Map()),
  "weak map": () => new WeakMap([[Dto, "PW"]]),
  "cycle through an object": () => inCycle((child, parent) => Object.assign(child, { parent }), {}),
  "cycle through a list": () => inCycle((list, parent) => list.push(parent), []),
  "cycle through a map": () => inCycle((map, parent) => map.set("parent", parent), new Map()),
  "cycle through a set": () => inCycle((set, parent) => set.add(parent), new Set()),
  "cycle through an instance": () => inCycle((dto, parent) => Object.assign(dto, { parent }), new Dto()),
  "cycle through an error": () => inCycle((error, parent) => Object.assign(error, { parent }), thrown(new Error("no"))),
  "failed call": () => thrown(new TypeError("GET https://app:PW@h.test failed"), { code: 7, token: "PW" }),
  marked: ({ User }) => new User(),
  subclass: ({ Admin }) => new Admin(),
  "error that repeats its field": () => thrown(new Error("cannot use PWPW here"), { apiKey: "PWPW" }),
  "query of a callback": () => new URLSearchParams({ code: "PW".repeat(8) + "x", state: "x" }),
  "marked error": ({ Refusal }) => thrown(new Refusal("refused PWPW")),
};

const HOLDERS = {
  record: (a, b) => ({ a, b }),
  list: (a, b) => [a, b],
  set: (a, b) => new Set([[a], [b]]),
  map: (a, b) => new Map(Object.entries({ a, b })),
  "with no prototype": (a, b) => Object.assign(Object.create(null), { a, b }),
  "in an instance": (a, b) => new Dto({ a, b }),
  "behind a getter": (a, b) => Object.defineProperty({ a }, "b", { get: () => b, enumerable: true }),
  "behind toJSON": (a, b) => ({ a, toJSON: () => ({ b }) }),
  "in an error": (a, cause) => thrown(new Error("failed", { cause }), { a }),
  twice: (a) => ({ a, again: a }),
  "in a marked object": (a, b, { Holder }) => new Holder([a, b]),
};

export const LEAF_RECIPES = Object.keys(LEAVES).map((name) => [name]);

export const recipes = fc.letrec((tie) => ({
  recipe: fc.oneof({ maxDepth: 3, depthSize: "max" }, fc.constantFrom(...LEAF_RECIPES), {
    weight: 3,
    arbitrary: fc.tuple(fc.constantFrom(...Object.keys(HOLDERS)), tie("recipe"), tie("recipe")),
  }),
})).recipe;

export function make([name, ...parts], classes) {
  return parts.length > 0 ? HOLDERS[name](...parts.map((part) => make(part, classes)), classes) : LEAVES[name](classes);
}

/** The names of a recipe and of all its parts. */
export const namesIn = (recipe) => recipe.flat(Infinity);
