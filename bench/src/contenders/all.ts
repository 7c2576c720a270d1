import { inspect } from "node:util";
import pinoRedact from "@pinojs/redact";
import { optionsToString, stringify } from "@tostringer/runtime";
import fastJson, { type Schema } from "fast-json-stringify";
import fastRedact from "fast-redact";
import { redactOptions, replacer } from "./censors.js";
import { OURS, RIVAL, type Contender, type Print } from "./contender.js";
import { schemaOf } from "./schema.js";
import { TYPIA } from "./typia.js";

const INSPECT = { depth: null, breakLength: Infinity };

/** What a quick run times. */
export const DUEL: Record<string, Contender> = {
  [OURS.json]: { hides: "all", writes: "titled json", prepare: () => (value) => optionsToString(value, "json") },
  [OURS.line]: { hides: "all", writes: "text", prepare: () => (value) => value.toString() },
  [OURS.block]: { hides: "all", writes: "text", prepare: () => (value) => optionsToString(value) },
  [RIVAL]: { hides: "all", writes: "json", prepare: (shape) => fastRedact(redactOptions(shape)) },
};

export const CONTENDERS: Record<string, Contender> = {
  ...DUEL,
  "@pinojs/redact": {
    hides: "all",
    writes: "json",
    // Its types leave out the path that it passes to a censor.
    prepare: (shape) => pinoRedact(redactOptions(shape) as pinoRedact.RedactOptions) as Print,
  },
  "JSON.stringify with a replacer": {
    hides: "all",
    writes: "json",
    prepare(shape) {
      const replace = replacer(shape);
      return (value) => JSON.stringify(value, replace);
    },
  },
  "template literal, unescaped": { hides: "all", writes: "unescaped json", prepare: (shape) => shape.template },
  "JSON.stringify, unmasked": { hides: "none", writes: "json", prepare: () => (value) => JSON.stringify(value) },
  "typia, unmasked": { hides: "none", writes: "json", prepare: (_, id) => TYPIA[id] as Print },
  "fast-json-stringify, unmasked": {
    hides: "none",
    writes: "json",
    prepare: (shape) => fastJson(schemaOf([shape.make(0), shape.make(1)]) as Schema),
  },
  "tostringer, stringify, defaults only": {
    hides: "some",
    writes: "text",
    plain: true,
    prepare: () => (value) => stringify(value),
  },
  "util.inspect, unmasked": {
    hides: "none",
    writes: "text",
    plain: true,
    prepare: () => (value) => inspect(value, INSPECT),
  },
};
