/** A library that has none of these options, with a copy of the runtime of its own, in an app that has them. */
import { buildSync } from "esbuild";
import { beforeAll, describe, expect, test } from "vitest";
import { Project } from "../support/project.js";

const LIBRARY = `import { OutputDocument, OutputPlain, OutputProperties, OutputRedact, OutputUrl } from "@tostringer/runtime";
  export class Link {
    @OutputUrl() url = "https://a.test/?to=ann@example.test";
    @OutputDocument("json") body = '{"tel":"030 123456"}';
    @OutputPlain() sender = "shop@example.test";
  }
  /** @OptionsToString */ export class Envelope { constructor(public held: unknown) {} }
  export class Strict { @OutputProperties({ note: OutputRedact() }) held: { note: string } | null = null; }
  export function extend(Base: new () => object) {
    /** @OptionsToString */ class Sub extends Base { id = 1; }
    return Sub;
  }`;

const APP = `import { OptionsToString, stringify } from "@tostringer/runtime";
  import { Envelope, extend, Link, Strict } from "./library.cjs";
  @OptionsToString() class Lead { note = "from ann@example.test"; more = { tel: "030 123456" }; next: unknown = null; }
  @OptionsToString() class Fault extends Error { note = "from ann@example.test"; }
  const lead = new Lead();
  const envelope = new Envelope([lead, new Fault("no")]);
  lead.next = new Lead();
  const printed = { line: \`\${envelope}\`, block: envelope.optionsToString(), strict: \`\${Object.assign(new Strict(), { held: new Lead() })}\` };
  (lead.next as Lead).next = envelope;
  console.log(JSON.stringify({ ...printed, cycle: \`\${envelope}\`, link: stringify(new Link()), sub: \`\${new (extend(Lead))()}\` }));
  console.log(new Envelope(new Fault("for ann@example.test")));`;

const DECLARATIONS = `export class Link {}
  export class Strict {}
  export class Envelope { constructor(held: unknown); optionsToString(): string }
  export function extend(Base: new () => object): new () => object;`;

const LEAD = 'note="from ***@example.test", more={tel="********56"}';

describe.each(["installed", "bundled"])("with a copy that is %s", (kind) => {
  let library, printed, inspected;
  beforeAll(async () => {
    const built = await Project.of({ "main.ts": LIBRARY }, { type: "module" }).build();
    const options = { entryPoints: [built.path("dist/main.js")], format: "cjs", platform: "node", write: false };
    library = buildSync({ ...options, bundle: kind === "bundled" }).outputFiles[0].text;
    const app = Project.of({ "main.ts": APP, "library.d.cts": DECLARATIONS }, { plugin: { personalData: true } });
    const [first, ...rest] = (await (await app.write({ "dist/library.cjs": library }).build()).print()).split("\n");
    [printed, inspected] = [JSON.parse(first), rest.join("\n")];
  });

  test("the library has no code for them", () => {
    expect(library).not.toMatch(/extension|personal/i);
  });

  test("the app's classes are masked inside the library's", () => {
    expect(printed.line).toBe(
      `Envelope(held=[Lead(${LEAD}, next=Lead(${LEAD}, next=null)), Fault(message="no", note="from ***@example.test")])`,
    );
    expect(printed.block).toContain(
      '\n      note : "from ***@example.test"\n      more :\n        tel : "********56"\n',
    );
    expect(printed.cycle).toContain("[Circular]");
    expect(inspected).toMatch(/Fault \[Error\]: for \*\*\*@example\.test\n +at /);
    expect(printed.block + printed.cycle + inspected).not.toMatch(/ann@|1234/);
  });

  test("what the library hides in them stays hidden", () => {
    expect(printed.strict).toBe('Strict(held=Lead(note="***", more={tel="********56"}, next=null))');
  });

  test.runIf(kind === "installed")("the library's markers and subclasses go by them too", () => {
    expect(printed.link).toBe(
      String.raw`Link(url="https://a.test/?to=***@example.test", body="{\"tel\":\"********56\"}", sender="shop@example.test")`,
    );
    expect(printed.sub).toBe(`Sub(id=1, ${LEAD}, next=null)`);
  });
});
