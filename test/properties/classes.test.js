import fc from "fast-check";
import { expect, test } from "vitest";
import { outputs } from "../support/outputs.js";
import { compile } from "../support/project.js";
import { expectSafe, graphs, secrets, SETTINGS, texts } from "./planted.js";

const HIDING = [
  ...[
    "OutputMask()",
    'OutputMask("*3")',
    "OutputRedact()",
    "OutputRegex(/[^]+/)",
    "OutputLengthOnly()",
    "OutputHash()",
  ],
  ...["OutputUrl()", "OutputConnectionString()", 'OutputDocument("json")', 'OutputDocument("xml")', "OutputIgnore()"],
];
const DRESSING = [
  'OutputDisplay({ prefix: "<" })',
  "OutputDisplay({ noKey: true })",
  "OutputFormatProvider((value: unknown) => value)",
];

const members = fc.record({
  secrecy: fc.constantFrom("none", "none", "marker", "marker", "name"),
  hiding: fc.constantFrom(...HIDING),
  dressing: fc.option(fc.constantFrom(...DRESSING), { freq: 2 }),
  tag: fc.boolean(),
  type: fc.constantFrom("string", "string", "number", "unknown"),
  getter: fc.boolean(),
});
const options = fc.record(
  {
    sort: fc.boolean(),
    keys: fc.constantFrom("snake", "human"),
    toJSON: fc.boolean(),
    maxStringLength: fc.nat(20),
    decimals: fc.nat(2),
  },
  { requiredKeys: [] },
);
const classes = fc.record({
  members: fc.array(members, { minLength: 1, maxLength: 5 }),
  options,
  extends: fc.boolean(),
  titled: fc.boolean(),
});

/** Each class may extend the one before it. */
const MODELS = fc.sample(classes, { ...SETTINGS, numRuns: 80 }).map((model, id) => ({
  ...model,
  extends: model.extends && id > 0,
  members: model.members.map((member, at) => ({
    ...member,
    name: `m${id}x${at}${member.secrecy === "name" ? "Password" : ""}`,
  })),
}));

function memberSource({ name, secrecy, hiding, dressing, tag, type, getter }, withMasks) {
  const markers = [secrecy === "marker" && withMasks && hiding, dressing].filter(Boolean);
  const written = markers.map((marker) => (tag ? `/** @${marker} */` : `@${marker}`)).join(" ");
  return `${written} ${name}!: ${type};${getter && secrecy !== "none" ? ` get from${name.replace("Password", "")}() { return [this.${name}]; }` : ""}`;
}

function source(withMasks) {
  return MODELS.map((model, id) => {
    const title = model.titled ? `T {${model.members[0].name}}` : undefined;
    const body = model.members.map((member) => memberSource(member, withMasks)).join("\n");
    return `@OptionsToString(${JSON.stringify({ ...model.options, title })})
      export class C${id} ${model.extends ? `extends C${id - 1}` : ""} {\n${body}\n}`;
  }).join("\n");
}

const allMembers = (id) => [...MODELS[id].members, ...(MODELS[id].extends ? allMembers(id - 1) : [])];

/** Most values have their declared type, which takes the direct code; some do not. */
function fields(id) {
  const declared = { string: texts, number: fc.double(), unknown: graphs() };
  const usually = (common, rare) => fc.oneof({ arbitrary: common, weight: 9 }, { arbitrary: rare, weight: 1 });
  const value = ({ secrecy, type }) =>
    secrecy === "none"
      ? usually(declared[type], graphs())
      : usually(secrets, fc.oneof(fc.array(secrets), fc.record({ inner: secrets })));
  return fc.record(Object.fromEntries(allMembers(id).map((member) => [member.name, value(member)])));
}

function forAllInstances(compiled, assertion) {
  for (const id of MODELS.keys()) {
    const property = fc.property(fields(id), (values) =>
      assertion(Object.freeze(Object.assign(new compiled[`C${id}`](), values))),
    );
    fc.assert(property, { ...SETTINGS, numRuns: 15 });
  }
}

const compiled = await compile(source(true));

test("no output of a random class holds a fragment of a secret", () => {
  forAllInstances(compiled, (value) => expectSafe(outputs(value)));
});

test("the property fails when the masks are removed", async () => {
  const unmasked = await compile(source(false));
  expect(() => forAllInstances(unmasked, (value) => expectSafe(outputs(value)))).toThrow("Property failed");
});
