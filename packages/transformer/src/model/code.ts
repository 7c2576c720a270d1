/** Generated JavaScript as text. Users' strings enter it only through {@link literal}, so they stay text. */
import { escapeBeyondJson } from "../runtime.js";
import type { Span } from "./diagnostics.js";

export class Code {
  constructor(private readonly text: string) {}

  toString(): string {
    return this.text;
  }
}

export type Literal =
  Code | string | number | boolean | null | undefined | readonly Literal[] | { readonly [key: string]: Literal };

/**
 * What code cannot spell until it is placed in a file. A hole stands between two NULs, which no literal can hold.
 * - `module`: the name under which a module is imported
 * - `source`: one of the file's own expressions
 * - `name`: a variable of the file, as seen from a position in it
 * - `verbatim`: a user's code from a JSDoc tag, whose white space must not change
 * - `unparsed`: one line of ES2018 that names nothing of the file's but a `module`, so that a compiler need not parse it
 * - `fresh`: a name that the file does not use; the file must `declare` it unless the code does
 */
export type Hole =
  | { kind: "module"; specifier: string }
  | ({ kind: "source" } & Span)
  | { kind: "name"; name: string; from: number }
  | { kind: "verbatim" | "unparsed"; text: string }
  | { kind: "fresh"; name: string; declare?: boolean };

export function hole(what: Hole): Code {
  return new Code(`\0${JSON.stringify(what)}\0`);
}

/** Text and holes in turn, starting and ending with text. */
export function splitHoles(code: Code): (string | Hole)[] {
  return `${code}`.split("\0").map((part, index) => (index % 2 ? (JSON.parse(part) as Hole) : part));
}

export function source({ start, end }: Span): Code {
  return hole({ kind: "source", start, end });
}

export function unparsed(text: string): Code {
  return hole({ kind: "unparsed", text });
}

/**
 * Marks generated code as needing no parsing, which speeds up the build. This is only possible for a single line that
 * holds none of the user's code.
 */
export function unparsedIfAble(value: Literal): Code {
  const code = new Code(literal(value));
  const isOurs = (part: string | Hole): boolean =>
    typeof part === "string" ? !part.includes("\n") : part.kind === "module" || part.kind === "fresh";
  return splitHoles(code).every(isOurs) ? unparsed(`${code}`) : code;
}

export function fresh(name: string): Code {
  return hole({ kind: "fresh", name });
}

export const RUNTIME_MODULE = "@tostringer/runtime";
export const INTERNAL_MODULE = `${RUNTIME_MODULE}/internal`;
const INTERNAL = hole({ kind: "module", specifier: INTERNAL_MODULE });

export function runtime(name: string): Code {
  return new Code(`${INTERNAL}.${name}`);
}

/** A call to the runtime, without its trailing `undefined` arguments. */
export function call(name: string, ...parameters: Literal[]): Code {
  while (parameters.length > 0 && parameters.at(-1) === undefined) parameters.pop();
  return new Code(`${runtime(name)}(${parameters.map(literal).join(", ")})`);
}

export function isIdentifier(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name);
}

export function propertyKey(name: string): string {
  if (name === "__proto__") return `[${literal(name)}]`;
  return isIdentifier(name) ? name : literal(name);
}

export function propertyOf(owner: string, name: string): string {
  return isIdentifier(name) ? `${owner}.${name}` : `${owner}[${literal(name)}]`;
}

function properties(record: { readonly [key: string]: Literal }): string[] {
  return Object.entries(record).flatMap(([key, value]) =>
    value === undefined ? [] : `${propertyKey(key)}: ${literal(value)}`,
  );
}

/** The code for a value. Properties that are `undefined` are left out. */
export function literal(value: Literal): string {
  if (value === undefined) return "void 0";
  if (typeof value === "string") return escapeBeyondJson(JSON.stringify(value));
  if (value === null || typeof value !== "object" || value instanceof Code) return String(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  const listed = properties(value as Record<string, Literal>);
  return listed.length > 0 ? `{ ${listed.join(", ")} }` : "{}";
}

export function indent(text: string): string {
  return text.replace(/^/gm, "    ");
}

/** An array or object with a line for each item. */
export function multiline(value: readonly Literal[] | { readonly [key: string]: Literal }): Code {
  const isList = Array.isArray(value);
  const items = isList ? value.map(literal) : properties(value as Record<string, Literal>);
  const body = items.length > 0 ? `\n${indent(items.join(",\n"))}\n` : "";
  return new Code(isList ? `[${body}]` : `{${body}}`);
}

/** `undefined` in place of an object that would be empty. */
export function unlessEmpty<T extends { readonly [key: string]: Literal }>(record: T): T | undefined {
  return Object.values(record).some((value) => value !== undefined) ? record : undefined;
}

export function regexCode({ source: pattern, flags }: RegExp): Code {
  const text = pattern.replace(/(\\*)\0/g, (_, slashes: string) => `${slashes.slice(slashes.length % 2)}\\x00`);
  return new Code(`/${text}/${flags}`);
}

export type Edit = Span &
  (
    | { kind: "remove" }
    /** Statements for the top of the file. The span is empty. */
    | { kind: "prepend"; code: Code }
    /** Of an expression, or of a shorthand property's value. */
    | { kind: "replace"; code: Code }
    /** Code for both sides of an expression, which may have edits of its own. */
    | { kind: "wrap"; before: Code; after: Code }
    /** Members for the end of a class. */
    | { kind: "append"; code: Code }
  );
