import { redact } from "@tostringer/runtime";
import fc from "fast-check";
import { expect, test } from "vitest";
import { SETTINGS } from "../properties/planted.js";
import { allText } from "../support/outputs.js";
import { IMPORTS, Project } from "../support/project.js";

/** How a class may declare a member, and whether that keeps its value out of sight. */
const MEMBERS = [
  { declare: (name) => `${name} = "<${name}>";`, hidden: false },
  { declare: (name) => `@OutputPlain() ${name} = "<${name}>";`, hidden: false },
  { declare: (name) => `@OutputMask() ${name} = "<${name}>";`, hidden: true },
  { declare: (name) => `/** @OutputRedact */ ${name} = "<${name}>";`, hidden: true },
  { declare: (name) => `@OutputLengthOnly() ${name} = "<${name}>";`, hidden: true },
  { declare: (name) => `@OutputHash() ${name} = "<${name}>";`, hidden: true },
  { declare: (name) => `@OutputIgnore() ${name} = "<${name}>";`, hidden: true },
  { declare: (name) => `private ${name} = "<${name}>";`, hidden: true },
  { declare: (name) => `${name}Password = "<${name}>";`, hidden: true },
  { declare: (name) => `@OutputMask() ${name} = "<${name}>"; ${name}Copy = this.${name};`, hidden: true },
];

/** How a member may hold an instance: its type, and its value. */
const HOLDERS = [
  (type) => [type, `new ${type}()`],
  (type) => [`${type} | null`, `new ${type}()`],
  (type) => [`Readonly<${type}>`, `new ${type}()`],
  (type) => [`${type}[]`, `[new ${type}()]`],
  (type) => [`Set<${type}>`, `new Set([new ${type}()])`],
  (type) => [`Record<string, ${type}[]>`, `{ a: [new ${type}()] }`],
  (type) => [`Map<string, ${type}>`, `new Map([["a", new ${type}()]])`],
  (type) => [`{ inner: ${type} }`, `{ inner: new ${type}() }`],
];

const classes = fc.record({
  members: fc.array(fc.constantFrom(...MEMBERS), { minLength: 1, maxLength: 4 }),
  link: fc.constantFrom("none", "extends", "holds", "holds"),
  holder: fc.constantFrom(...HOLDERS),
  outer: fc.constantFrom(...HOLDERS),
});

/** Each class may extend or hold the one before it, in chains short enough for the default depth. */
const MODELS = fc.sample(classes, { ...SETTINGS, numRuns: 60 }).map((model, id) => ({
  ...model,
  id,
  link: id % 3 === 0 ? "none" : model.link,
  members: model.members.map((member, at) => ({ ...member, name: `m${id}x${at}` })),
}));

function held(name, [type, value]) {
  return `${name}: ${type} = ${value};`;
}

function classSource({ id, members, link, holder }) {
  return `@OptionsToString() export class C${id} ${link === "extends" ? `extends C${id - 1}` : ""} {
    ${members.map(({ declare, name }) => declare(name)).join("\n")}
    ${link === "holds" ? held(`held${id}`, holder(`C${id - 1}`)) : ""}
  }`;
}

const project = await Project.of({
  "classes.ts": IMPORTS + MODELS.map(classSource).join("\n"),
  "main.ts": `${IMPORTS} import { ${MODELS.map(({ id }) => `C${id}`)} } from "./classes.js";
    ${MODELS.map(
      ({ id, outer }) =>
        `@OptionsToString({ maxDepth: 20 }) export class Outer${id} { ${held("value", outer(`C${id}`))} }`,
    ).join("\n")}`,
}).build();
const m = project.load("main.js");

function shownBy({ id, members, link }) {
  const own = members.filter(({ hidden }) => !hidden).map(({ name }) => `<${name}>`);
  return link === "none" ? own : [...own, ...shownBy(MODELS[id - 1])];
}

const valuesIn = (text) => [...new Set(text.match(/<m\d+x\d+>/g))].sort();

test.each(MODELS)("class $id shows the same members for an instance and for a plain copy", (model) => {
  const withInstance = new m[`Outer${model.id}`]();
  const withCopy = Object.assign(new m[`Outer${model.id}`](), structuredClone({ ...withInstance }));
  const expected = shownBy(model).sort();
  for (const outer of [withInstance, withCopy]) {
    expect(valuesIn(JSON.stringify(redact(outer)))).toEqual(expected);
    expect(valuesIn(allText(outer))).toEqual(expected);
  }
});
