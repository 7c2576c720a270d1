/** Small readers that turn a {@link Value} into a typed option, or report why they cannot. */
import type { Code } from "../../model/code.js";
import { quoted, suggest, type Report } from "../../model/diagnostics.js";
import type { Value } from "../../model/source-model.js";

/** `what` names the value in a message. Gives `undefined` after a report. */
export type Spec<T> = (value: Value, what: string, report: Report) => T | undefined;

export function mismatch(value: Value, what: string, report: Report, expected: string): undefined {
  if (value.kind !== "expression") report("invalidValue", value, `${what} must be ${expected}.`);
  else
    report(
      "unreadableArgument",
      value,
      `${what} cannot be read at compile time. Write ${expected}, as a literal or a const of this file.`,
    );
  return undefined;
}

export function isUnset(value: Value | undefined): boolean {
  return !value || (value.kind === "literal" && value.value === undefined);
}

export function scalar<T>(expected: string, accepts: (value: unknown) => boolean): Spec<T> {
  return (value, what, report) =>
    value.kind === "literal" && accepts(value.value) ? (value.value as T) : mismatch(value, what, report, expected);
}

export const text = scalar<string>("a string", (value) => typeof value === "string");
export const flag = scalar<boolean>("true or false", (value) => typeof value === "boolean");
export const count = scalar<number>(
  "a whole number, 0 or more",
  (value) => Number.isInteger(value) && Number(value) >= 0,
);
export const decimals = scalar<number>(
  "a whole number from 0 to 100",
  (value) => Number.isInteger(value) && Number(value) >= 0 && Number(value) <= 100,
);

export function oneOf<T extends string>(choices: readonly T[]): Spec<T> {
  return scalar(`one of ${choices.map((choice) => `"${choice}"`).join(", ")}`, (value) => choices.includes(value as T));
}

export const func: Spec<Code> = (value, what, report) => {
  if (value.kind === "expression" && value.code) return value.code;
  report("invalidValue", value, `${what} must be an arrow function, or the name of a function.`);
  return undefined;
};

export function regex(extraFlags = ""): Spec<RegExp> {
  return (value, what, report) => {
    const written =
      value.kind === "literal" && typeof value.value === "string" ? { source: value.value, flags: "" } : value;
    if (!("source" in written)) return mismatch(value, what, report, "a regular expression or a string");
    try {
      return new RegExp(written.source, [...new Set(written.flags + extraFlags)].join(""));
    } catch (error) {
      const reason = (error as Error).message.split(": ").at(-1);
      report(
        "badRegex",
        value,
        `${what} is not a valid regular expression (${reason}). Correct it; in a string, write each backslash twice.`,
      );
      return undefined;
    }
  };
}

export function list<T>(item: Spec<T>): Spec<T[]> {
  return (value, what, report) =>
    value.kind === "list"
      ? value.items.flatMap((each) => item(each, `Each item of ${what}`, report) ?? [])
      : mismatch(value, what, report, "a list");
}

/** An object with keys of the user's choosing. */
export function dictionary<T>(item: Spec<T>): Spec<Map<string, T>> {
  return (value, what, report) => {
    if (value.kind !== "record") return mismatch(value, what, report, "an object");
    const result = new Map<string, T>();
    for (const entry of value.entries) {
      const read = item(entry.value, quoted(entry.key), report);
      if (read !== undefined) result.set(entry.key, read);
    }
    return result;
  };
}

export type Specs<T> = { [Key in keyof T]-?: Spec<Exclude<T[Key], undefined>> };

/** An object of known options. */
export function record<T>(specs: Specs<T>, required: readonly (keyof T & string)[] = []): Spec<Partial<T>> {
  return (value, what, report) => {
    if (value.kind !== "record") return mismatch(value, what, report, "an object");
    const result: Partial<T> = {};
    for (const entry of value.entries) {
      const key = entry.key as keyof T & string;
      if (!Object.hasOwn(specs, key)) {
        report("unknownOption", entry, `${quoted(key)} is not a known option. ${suggest(key, Object.keys(specs))}`);
      } else if (!isUnset(entry.value)) {
        const read = specs[key](entry.value, quoted(key), report);
        if (read !== undefined) result[key] = read;
      }
    }
    for (const key of required) {
      if (isUnset(entryOf(value, key))) report("invalidValue", value, `${what} has no ${quoted(key)}. Add one.`);
    }
    return result;
  };
}

/** The value under a key, for a diagnostic to point at. */
export function entryOf(value: Value | undefined, key: string): Value | undefined {
  return value?.kind === "record" ? value.entries.find((entry) => entry.key === key)?.value : undefined;
}

/** Returns a value unvalidated, for a later step that has the context to check it. */
export const deferred: Spec<Value> = (value) => value;
