/** Prints, as JSON, the time of each contender on each shape. */
import assert from "node:assert/strict";
import { inspect } from "node:util";
import pinoRedact from "@pinojs/redact";
import { optionsToString, stringify } from "@tostringer/runtime";
import fastJson, { type Schema } from "fast-json-stringify";
import fastRedact from "fast-redact";
import { escaping, flat } from "../shapes/flat.js";
import { inherited } from "../shapes/inherited.js";
import { list } from "../shapes/list.js";
import { nested } from "../shapes/nested.js";
import type { Shape } from "../shapes/shape.js";
import { wide } from "../shapes/wide.js";
import { OBJECTS, race, type Pass } from "./race.js";

type Print = (value: object) => string;

const SHAPES: Shape[] = [flat, wide, nested, inherited, list, escaping];
const INSPECT = { depth: null, breakLength: Infinity };

function hideSecrets(key: string, value: unknown): unknown {
  return key === "password" || key === "pin" ? "***" : value;
}

function schemaOf(value: unknown): object {
  if (Array.isArray(value)) return { type: "array", items: schemaOf(value[0]) };
  if (typeof value !== "object") return { type: typeof value };
  const properties = Object.entries(value!).map(([key, inner]) => [key, schemaOf(inner)]);
  return { type: "object", properties: Object.fromEntries(properties), required: Object.keys(value!) };
}

/** The contenders that take instances, and those that take plain copies, which have no generated code to help them. */
function contenders({
  make,
  paths,
  template,
}: Shape): [instances: Record<string, Print>, plain: Record<string, Print>] {
  return [
    {
      "tostringer, json": (value) => optionsToString(value, "json"),
      "tostringer, line": (value) => value.toString(),
      "tostringer, block": (value) => optionsToString(value),
      "fast-redact": fastRedact({ paths, censor: "***" }),
      "@pinojs/redact": pinoRedact({ paths, censor: "***" }) as Print,
      "JSON.stringify with a replacer": (value) => JSON.stringify(value, hideSecrets),
      "JSON.stringify, unmasked": (value) => JSON.stringify(value),
      "fast-json-stringify, unmasked": fastJson(schemaOf(make(0)) as Schema),
      "template literal, unescaped": template,
    },
    {
      "tostringer, stringify": (value) => stringify(value),
      "util.inspect, unmasked": (value) => inspect(value, INSPECT),
    },
  ];
}

function assertEquivalent(name: string, text: string, value: object, shape: Shape): void {
  const expected: unknown = JSON.parse(JSON.stringify(value, name.endsWith("unmasked") ? undefined : hideSecrets));
  if (name.endsWith("unescaped") && shape === escaping) return;
  if (text.startsWith('{"')) {
    const parsed: object = JSON.parse(text);
    return assert.deepEqual(name === "tostringer, json" ? Object.values(parsed)[0] : parsed, expected, name);
  }
  const letters = (each: string): string => each.replace(/[\\"']/g, "");
  const shown = letters(text);
  JSON.stringify(expected, (_, leaf: unknown) => {
    if (typeof leaf !== "object") assert(shown.includes(letters(JSON.stringify(leaf))), name);
    return leaf;
  });
}

let checksum = 0;

function passes(shape: Shape): Record<string, Pass> {
  const instances = Array.from({ length: OBJECTS }, (_, n) => shape.make(n));
  const entries = contenders(shape).flatMap((group, plain) => {
    const values = plain ? structuredClone(instances) : instances;
    return Object.entries(group).map(([name, print]): [string, Pass] => {
      for (const value of values.slice(0, 8)) assertEquivalent(name, print(value), value, shape);
      // Reading a character makes the engine flatten the string, as writing it out would.
      return [name, () => values.forEach((value) => (checksum ^= print(value).charCodeAt(20)))];
    });
  });
  return Object.fromEntries(entries);
}

const races = SHAPES.map((shape) => [shape.name, passes(shape)] as const);
// Everything runs before anything is timed, so that shared code has met many classes, as it has in an app.
for (const [, each] of races) race(each, 5);
console.log(JSON.stringify(Object.fromEntries(races.map(([name, each]) => [name, race(each)]))));
