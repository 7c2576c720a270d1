/** Direct code is an optimisation only: it must print the bytes that the members' rules would. */
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { IMPORTS, Project } from "../support/project.js";
import { graphs, SETTINGS, texts } from "./planted.js";

const strings = fc.oneof(
  fc.constantFrom("", "shop", "ann@example.test", "amqp://app:pw@mq/v", "https://a.test/?token=t&page=2", "true"),
  fc.constantFrom("--password", "Authorization", "4111111111111111", "a".repeat(70)),
  texts,
);
const numbers = fc.oneof(
  fc.integer(),
  fc.double(),
  fc.integer().map((mills) => mills / 1000),
);
const colours = fc.constantFrom("r", "g", "no colour");

/** By declared type: its values, and the markers that suit it. */
const TYPES = {
  string: [
    strings,
    ...["OutputMask({ prefixLen: 2, suffixLen: 1 })", 'OutputMask("L2*@")', "OutputMask()", "OutputUrl()"],
    ...["OutputRedact()", 'OutputRedact("gone")', "OutputPlain()", "OutputIgnore()", "OutputLengthOnly()"],
  ],
  number: [numbers, "OutputDisplay({ decimals: 2 })", 'OutputFormatToString("N1")', "OutputMask({ suffixLen: 2 })"],
  boolean: [fc.boolean(), "OutputRedact()", 'OutputDisplay({ name: "a \\"`${b}`\\"\\t" })'],
  Level: [fc.nat(3)],
  Colour: [colours],
  "Colour[]": [fc.array(colours, { maxLength: 3 })],
  Date: [fc.date()],
  "string[]": [fc.array(strings, { maxLength: 4 }), "OutputMask({ prefixLen: 1 })", "OutputDisplay({ maxItems: 1 })"],
  "number[]": [fc.array(numbers, { maxLength: 3 })],
  unknown: [graphs()],
};

/** What a member holds of the class before its own. */
const HOLDERS = {
  "%": (inner) => inner,
  "%[]": (inner) => fc.array(inner, { maxLength: 3 }),
  "Record<string, %>": (inner) => fc.dictionary(fc.constantFrom("a", "b c"), inner),
};

const rarely = (arbitrary) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 5 }, { arbitrary, weight: 1 });
const members = fc.record({
  type: fc.constantFrom("string", "string", "string", ...Object.keys(TYPES), ...Object.keys(HOLDERS)),
  marker: fc.nat(20),
  suffix: fc.constantFrom("", "", "", "WithALongerName", "Password", "TokenHint"),
  optional: rarely(fc.constant(true)),
});
const options = fc.record({
  title: rarely(fc.constantFrom("", 'T "1"', "T {%}")),
  keys: rarely(fc.constant("human")),
  decimals: rarely(fc.nat(2)),
  nullAs: rarely(fc.constant("-")),
  indent: rarely(fc.constant("\t")),
  separator: rarely(fc.constant("=>")),
  memberSeparator: rarely(fc.constant("; ")),
  itemSeparator: rarely(fc.constant("|")),
  maxStringLength: rarely(fc.nat(30)),
  maxLength: rarely(fc.integer({ min: 20, max: 300 })),
  maxItems: rarely(fc.nat(2)),
  maxDepth: rarely(fc.integer({ min: 1, max: 3 })),
  toStringLayout: rarely(fc.constantFrom("json", "block")),
});
const classes = fc.record({
  members: fc.array(members, { minLength: 1, maxLength: 4 }),
  options: fc.oneof(fc.constant({}), options),
  extends: fc.constantFrom(false, false, true),
});

/** In each run of four, a class may hold or extend the one before it. */
const MODELS = fc.sample(classes, { ...SETTINGS, numRuns: 100 }).map((model, id) => ({
  options: {
    ...model.options,
    title: model.options.title?.replace("%", `m${id}x0${model.members[0].suffix}`),
    toJSON: true,
  },
  extends: model.extends && id % 4 > 0,
  members: model.members.map((member, at) => ({
    ...member,
    type: member.type in HOLDERS && id % 4 === 0 ? "string" : member.type,
    name: `m${id}x${at}${member.suffix}`,
  })),
}));

function memberSource({ name, type, marker, optional }, id) {
  const written = TYPES[type]?.slice(1)[marker];
  return `${written ? `@${written} ` : ""}${name}${optional ? "?" : "!"}: ${type.replace("%", `C${id - 1}`)};`;
}

function classSource(model, id) {
  const body = model.members.map((member) => memberSource(member, id)).join("\n");
  return `@OptionsToString(${JSON.stringify(model.options)})
    export class C${id} ${model.extends ? `extends C${id - 1}` : ""} {\n${body}\n}`;
}

/** Stands for an instance, so that each copy of the classes can make its own. */
class Recipe {
  constructor(id, fields) {
    Object.assign(this, { id, fields });
  }
}

function valuesOf({ type, optional }, id) {
  const declared = TYPES[type]?.[0] ?? HOLDERS[type](recipes(id - 1));
  const stray = fc.constantFrom(null, undefined, 7, "seven", true, { a: 1 }, []);
  return fc.oneof(
    { arbitrary: declared, weight: 30 },
    { arbitrary: stray, weight: 1 },
    { arbitrary: fc.constant(undefined), weight: optional ? 20 : 0 },
  );
}

function fieldsOf(id) {
  const own = MODELS[id].members.map((member) => [member.name, valuesOf(member, id)]);
  return MODELS[id].extends ? [...own, ...fieldsOf(id - 1)] : own;
}

function recipes(id) {
  return fc.record(Object.fromEntries(fieldsOf(id))).map((fields) => new Recipe(id, fields));
}

function make(compiled, value) {
  const mapped = (record) => Object.fromEntries(Object.entries(record).map(([k, v]) => [k, make(compiled, v)]));
  if (value instanceof Recipe) return Object.assign(new compiled[`C${value.id}`](), mapped(value.fields));
  if (!(Array.isArray(value) ? value[0] instanceof Recipe : (value?.a ?? value?.["b c"]) instanceof Recipe))
    return value;
  return Array.isArray(value) ? value.map((item) => make(compiled, item)) : mapped(value);
}

const SOURCE = `${IMPORTS}
  export * as internal from "@tostringer/runtime/internal";
  export { optionsToString, redact, stringify };
  enum Level { Low, High }
  enum Colour { Red = "r", 'a "green"\\n' = "g" }
  @OptionsToString({ itemSeparator: "|" })
  export class Loose { value?: unknown; last = 1; }
  ${MODELS.map(classSource).join("\n")}`;
const project = await Project.of({ "main.ts": SOURCE }).build();
const direct = project.load("main.js");
const general = project.write({ "dist/copy.js": project.read("dist/main.js") }).load("copy.js");
const { internal, optionsToString, redact, stringify } = direct;

for (const name of ["Loose", ...MODELS.map((_, id) => `C${id}`)]) {
  const { prototype } = general[name];
  const describe = prototype[internal.describe];
  prototype[internal.describe] = () => ({ ...describe(), code: undefined });
}

function everyWay(value) {
  const layouts = ["line", "block", "json"];
  return [
    ...[value.toString(), value.optionsToString(), JSON.stringify(value), JSON.stringify(redact([value]))],
    ...layouts.map((layout) => optionsToString(value, layout)),
    ...layouts.map((layout) => stringify({ held: value, listed: [value, value] }, { layout })),
    ...layouts.map((layout) => stringify(value, { layout, maxLength: 90, secretNames: ["x1"] })),
  ];
}

test("direct code prints what the general path prints", () => {
  for (const id of MODELS.keys()) {
    const property = fc.property(recipes(id), (recipe) => {
      expect(everyWay(make(direct, recipe))).toEqual(everyWay(make(general, recipe)));
    });
    fc.assert(property, { ...SETTINGS, numRuns: 20 });
  }
});

test("and so it does for a string, a number or a list of strings in a member of any type, at every limit", () => {
  const words = fc.oneof(strings, fc.constantFrom("-p", "mysql", "token", "x-api-key", "hunter2", 'a "b"'));
  const values = fc.oneof(words, numbers, fc.array(words, { maxLength: 5 }), fc.array(fc.oneof(words, numbers)));
  const settings = fc.record(
    {
      layout: fc.constantFrom("line", "block", "json"),
      maxItems: fc.nat(4),
      maxDepth: fc.integer({ min: 1, max: 3 }),
      maxStringLength: fc.nat(40),
      maxLength: fc.integer({ min: 20, max: 150 }),
    },
    { requiredKeys: ["layout"] },
  );
  const property = fc.property(values, settings, (value, options) => {
    const printed = ({ Loose }) => {
      const loose = Object.assign(new Loose(), { value });
      const formatted = stringify(loose, { ...options, formatters: [[Array, () => "a list"]] });
      return [stringify(loose, options), stringify([loose, loose, loose], options), formatted, ...everyWay(loose)];
    };
    expect(printed(direct)).toEqual(printed(general));
  });
  fc.assert(property, { ...SETTINGS, numRuns: 1500 });
});

test.each(["line", "block", "json"])("in the %s layout, one copy mostly runs it and the other never", (layout) => {
  const group = vi.spyOn(internal[layout], "group");
  const samples = [...MODELS.keys()].flatMap((id) => fc.sample(recipes(id), { ...SETTINGS, numRuns: 5 }));
  const shareOf = (compiled) => {
    const skipsTheLayout = (recipe) => {
      const value = make(compiled, recipe);
      group.mockClear();
      optionsToString(value, layout);
      return !group.mock.calls.some(([{ source }]) => source === value);
    };
    return samples.filter(skipsTheLayout).length / samples.length;
  };
  expect(shareOf(direct)).toBeGreaterThan(0.5);
  expect(shareOf(general)).toBe(0);
  group.mockRestore();
});
