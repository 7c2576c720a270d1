/** Random log calls. A plain logger changes what it is given, so each arbitrary is a function that makes it anew. */
import fc from "fast-check";
import { Db, Refusal, User } from "./logged.js";

class Dto {
  constructor(fields) {
    Object.assign(this, fields);
  }

  get size() {
    return Object.keys(this).length;
  }
}

class Trimmed extends Dto {
  toJSON() {
    return { renamed: this.b, c: this.c };
  }
}

class Id {
  #text;

  constructor(text) {
    this.#text = text;
  }

  toJSON() {
    return this.#text;
  }

  toString() {
    return this.#text;
  }
}

class CodedError extends Error {
  #code = "E_CODED";

  get code() {
    return this.#code;
  }
}

class TrimmedError extends Error {
  toJSON() {
    return { message: this.message, b: this.b };
  }
}

/** A maker that a failing test can print. */
function maker(label, make) {
  return Object.assign(make, { [fc.toStringMethod]: () => label });
}

const constant = (value) => maker(fc.stringify(value), () => value);
const listed = (...makers) => fc.constantFrom(...makers.map((make) => maker(String(make).slice(6), make)));

/** Applies `build` to what the parts make. */
function built(name, parts, build) {
  return fc
    .tuple(...parts)
    .map((makers) =>
      maker(`${name}(${makers.map(fc.stringify).join(", ")})`, () => build(...makers.map((make) => make()))),
    );
}

function listOf(item, maxLength = 3) {
  return fc.array(item, { maxLength }).map((all) => maker(fc.stringify(all), () => all.map((make) => make())));
}

function errorOf(Class, message, fields, cause) {
  const error = new Class(message, cause && { cause });
  error.stack = `${error.name}: ${message}\n    at run (file:///app/main.js:1:2)`;
  return Object.assign(error, fields);
}

const HARMLESS_TEXT = ["", "ready", 'a "b"\n', "é😀", "https://h.test/a?page=2", "a=1, b: 2"];
const SECRET_TEXT = ["postgres://u:PW@h/db", "https://h.test/?token=PW"];
const SECRET_PROSE = [...SECRET_TEXT, "token: PW", "sent Bearer PW12345678"];

const SCALARS = listed(
  () => undefined,
  () => null,
  () => true,
  () => -1.5,
  () => NaN,
  () => 5n,
  () => new Date(0),
  () => new Date(NaN),
  () => Buffer.from("ab"),
  () => new URL("https://h.test/a?page=2"),
  () => /a+/g,
  () => new Id("id-7"),
);

const SECRETS = listed(
  () => new Db(),
  () => new User(),
  () => new Refusal("token: PW"),
  () => ({ password: "PW" }),
  () => ({ credentials: { a: ["PW"] } }),
  () => ({ name: "API_KEY", value: "PW" }),
  () => ["--password", "PW"],
  () => new Dto({ apiKey: "PW" }),
  () => new Map([["secret", "PW"]]),
  () => new URL("https://u:PW@h.test/?token=PW"),
  () => new Headers({ authorization: "PW" }),
  () => new Id("https://u:PW@h.test"),
  () => errorOf(Error, "failed", { config: { data: "PW" } }),
  () => errorOf(Error, "Command failed: tool PW", { cmd: "tool PW" }),
);

export function calls({ secrets }) {
  const text = fc.constantFrom(...HARMLESS_TEXT, ...(secrets ? SECRET_TEXT : [])).map(constant);
  const prose = fc.constantFrom(...HARMLESS_TEXT, ...(secrets ? SECRET_PROSE : [])).map(constant);
  const leaf = fc.oneof(text, SCALARS, ...(secrets ? [SECRETS, SECRETS] : []));

  const fieldsOf = (value) =>
    built(
      "fields",
      [listOf(built("entry", [fc.constantFrom("a", "b", "c", "err").map(constant), value], Array.of))],
      (all) => Object.fromEntries(all),
    );
  function objectsOf(value) {
    const fields = fieldsOf(value);
    const errors = [Error, TypeError, CodedError, TrimmedError].map((Class) =>
      built(Class.name, [prose, fields], (message, own) => errorOf(Class, message, own)),
    );
    return fc.oneof(
      { weight: 3, arbitrary: fields },
      built("Dto", [fields], (own) => new Dto(own)),
      built("Trimmed", [fields], (own) => new Trimmed(own)),
      fc.oneof(...errors),
      built("caused", [prose, fc.oneof(...errors)], (message, cause) => errorOf(Error, message, {}, cause)),
    );
  }
  function valuesOf(depth) {
    if (depth === 0) return leaf;
    const inner = valuesOf(depth - 1);
    return fc.oneof(
      { weight: 3, arbitrary: leaf },
      { weight: 4, arbitrary: objectsOf(inner) },
      listOf(inner),
      built("Set", [listOf(inner)], (items) => new Set(items)),
      built("Map", [fieldsOf(inner)], (own) => new Map(Object.entries(own))),
      built("toJSON", [inner], (shown) => Object.defineProperty({ a: 1 }, "toJSON", { value: () => shown })),
    );
  }

  const value = valuesOf(2);
  const marked = secrets
    ? [
        listed(
          () => new Db(),
          () => new Refusal("token: PW"),
        ),
      ]
    : [];
  const record = fc.oneof(objectsOf(value), ...marked);
  const message = fc.oneof(
    listed(() => []),
    built("message", [prose], (line) => [line]),
    built("template", [fc.constantFrom("%j", "%O", "%d").map(constant), valuesOf(1)], (token, each) => [
      `got ${token}`,
      each,
    ]),
    built("text", [leaf], (each) => ["got %s", each]),
    ...(secrets ? [listed(() => ["%s password=%s", "ann", "PW"])] : []),
  );
  return built(
    "call",
    [
      listOf(fc.oneof(fieldsOf(valuesOf(1)), ...marked), 2),
      fc.oneof(
        record,
        record,
        listed(() => undefined),
      ),
      message,
    ],
    (bindings, given, [line, ...values]) => ({
      bindings,
      record: given,
      message: line === undefined ? [] : [line],
      values,
    }),
  );
}
