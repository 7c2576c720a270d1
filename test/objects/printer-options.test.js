import { redact, stringify } from "@tostringer/runtime";
import { expect, test } from "vitest";
import { LAYOUTS } from "../support/outputs.js";
import { IMPORTS, Project } from "../support/project.js";

const KID = { userName: "Annabel", load: 0.25, note: null, inner: { byId: [1, 2] }, base: 1 };
const LINE = 'Kid(userName="Annabel", load=0.25, note=null, inner={byId=[1, 2]}, base=1)';

/** The options, and part of what `format` then gives. */
const CASES = [
  [{}, LINE],
  [{ title: "T {userName}" }, "T Annabel(userName="],
  [{ title: false, include: ["load"] }, /^load=0.25$/],
  [{ toStringLayout: "pairs" }, "note=null inner.byId.0=1"],
  [{ toStringLayout: "prettyJson", indent: "\t" }, '\n\t\t"load": 0.25,\n'],
  [{ toStringLayout: "block", indent: "    ", separator: "=" }, "\n    inner    =\n        byId = [1, 2]"],
  [{ memberSeparator: "; ", itemSeparator: "|" }, "note=null; inner={byId=[1|2]}; base=1"],
  [{ sort: true }, "Kid(base=1, inner="],
  [{ excludeParents: true }, "inner={byId=[1, 2]})"],
  [{ include: ["base", "inner"] }, "Kid(inner={byId=[1, 2]}, base=1)"],
  [{ include: "marked" }, "Kid()"],
  [{ keys: "snake" }, 'user_name="Annabel", load=0.25, note=null, inner={by_id='],
  [{ nullAs: "-" }, "note=-,"],
  [{ decimals: 1 }, "load=0.3,"],
  [{ maxDepth: 1 }, "inner=[MaxDepth]"],
  [{ maxItems: 1 }, "byId=[1, ... and 1 more]"],
  [{ maxStringLength: 4 }, '"Anna... and 3 more"'],
  [{ maxLength: 30 }, /^.{15}\.\.\. \[MaxLength\]$/],
  [{ toJSON: true, inspect: false }, LINE],
];

const printers = (type) => CASES.map(([options]) => `createPrinter<${type}>(${JSON.stringify(options)})`);
const MEMBERS = "userName: string; load: number; note: null; inner: { byId: number[] };";

const project = await Project.of(
  {
    "main.ts": `${IMPORTS}
      export namespace Classes {
        declare class Base { base: number }
        declare class Kid extends Base { ${MEMBERS} private own: number }
        export const printers = [${printers("Kid")}];
        export const all = createPrinter<Kid>({ include: "all", layout: "json" });
      }
      export namespace Interfaces {
        interface Base { base: number }
        interface Kid extends Base { ${MEMBERS} }
        export const printers = [${printers("Kid")}];
      }

      export class Wrap { value = "PW"; toString() { return "[hidden]"; } }
      type Wraps = { k: Wrap; list: Wrap[]; map: Map<string, Wrap>; like: { value: string } };
      export const wraps = createPrinter<Wraps>();
      @OptionsToString() export class Holder implements Wraps {
        k = new Wrap(); list = [this.k]; map = new Map([["a", this.k]]); like: { value: string } = this.k;
      }

      export class Keys {
        @OutputFormatProvider((key: string) => key.length) apiKey = "PW";
        @OutputFormatProvider((key: string) => key.length) @OutputPlain() secretKey = "PW";
      }
      const ssn = "PW", record = { ssn, list: [0.25, null] };
      export const dumps = [dump(ssn), dump(record)];`,
  },
  { plugin: { secretNames: ["ssn"] } },
).build();
const m = project.load("main.js");

test.each(CASES.map((each, index) => [...each, index]))("a printer with %j", (_, expected, index) => {
  for (const { printers } of [m.Classes, m.Interfaces]) expect(printers[index].format(KID)).toMatch(expected);
});

test("a printer with include: all and a layout", () => {
  expect(JSON.parse(m.Classes.all.optionsToString({ ...KID, own: 2 }))).toEqual({ "Classes.Kid": { ...KID, own: 2 } });
});

test("an object with its own text stays shut, as it does in a marked class", () => {
  const plain = { ...new m.Holder() };
  const shut = { k: "[hidden]", list: ["[hidden]"], map: { a: "[hidden]" }, like: "[hidden]" };
  for (const copy of [redact(new m.Holder()), m.wraps.redact(plain), redact(plain, { instances: true })])
    expect(copy).toEqual(shut);
  expect(stringify({ k: new m.Wrap() })).toBe('{k="[hidden]"}');
  for (const layout of LAYOUTS)
    expect(m.wraps.optionsToString(plain, layout) + stringify(plain, { layout })).not.toContain("PW");
});

test("a formatter does not unmask a secret name, and audit says what does", async () => {
  expect(String(new m.Keys())).toBe('Keys(apiKey="***", secretKey=2)');
  const { stdout } = await project.cli("audit");
  expect(stdout.match(/(?<=masked +)\w+(?= .*add OutputPlain to show the formatted value)/g)).toEqual(["apiKey"]);
});

test("dump has the project's secret names", () => {
  expect(m.dumps.map((text) => text.split(" = ")[1])).toEqual(['"***"', '{ssn="***", list=[0.25, null]}']);
});
