import { inspect } from "node:util";
import { redact } from "@tostringer/runtime";
import { plainToInstance } from "class-transformer";
import { validateSync } from "class-validator";
import { describe, expect, test } from "vitest";
import { allText } from "../support/outputs.js";
import { IMPORTS, Project } from "../support/project.js";

const PACKAGES = ["mapped-types", "swagger"];

/** It names no marker, so only its calls show that it needs compiling. */
const unmarked = (from) => `
  import { IntersectionType, OmitType, PartialType, PickType as Pick } from "@nestjs/${from}";
  import * as nest from "@nestjs/${from}";
  import { Create, Extra, Open } from "./create.js";
  const patchOf = <T>(type: new () => T) => PartialType(type);
  const both = [Create, Extra] as const;
  export class Update extends PartialType(Create) {}
  export class Picked extends Pick(Create, ["pin"]) {}
  export class Omitted extends OmitType(Create, ["name"]) {}
  export class Both extends IntersectionType(...both) {}
  export class Nested extends nest.PartialType(IntersectionType(OmitType(Create, ["name"]), Pick(Extra, ["code"]))) {}
  export class Again extends PartialType(Update) {}
  export class Generic extends patchOf(Create) {}
  export class Unrelated extends PartialType(Open) {}`;

const marked = (from) => `${IMPORTS}
  import { OmitType, PartialType } from "@nestjs/${from}";
  import { Create } from "./create.js";
  @OptionsToString() export class Marked extends PartialType(Create) { id = 7; }
  @OptionsToString() export class Redeclared extends OmitType(Create, ["pin"]) { pin?: string; }`;

const project = await Project.of(
  {
    "create.ts": `import "reflect-metadata"; ${IMPORTS}
      import { IsString } from "class-validator";
      export class Create { @IsString() name!: string; @OutputMask() pin!: string; @OutputIgnore() note!: string; }
      export class Extra { @OutputRedact() code!: string; }
      export class Open { name!: string; }`,
    ...Object.fromEntries(PACKAGES.map((from) => [`${from}.ts`, unmarked(from)])),
    ...Object.fromEntries(PACKAGES.map((from) => [`${from}-marked.ts`, marked(from)])),
  },
  { compiler: { experimentalDecorators: true, useDefineForClassFields: false } },
).build();

const BODY = { name: "Ann", pin: "PW", note: "PW", code: "PW" };

describe.each(PACKAGES)("@nestjs/%s", (from) => {
  const m = { ...project.load(`${from}.js`), ...project.load(`${from}-marked.js`) };

  test.each([
    ["Update", { name: "Ann", pin: "**" }],
    ["Picked", { pin: "**" }],
    ["Omitted", { pin: "**" }],
    ["Both", { name: "Ann", pin: "**", code: "***" }],
    ["Nested", { pin: "**", code: "***" }],
    ["Again", { name: "Ann", pin: "**" }],
    ["Generic", { name: "Ann", pin: "**" }],
    ["Marked", { id: 7, name: "Ann", pin: "**" }],
    ["Redeclared", { name: "Ann", pin: "**" }],
  ])("%s has the members and rules of its sources", (name, expected) => {
    const dto = plainToInstance(m[name], BODY);
    expect(redact(dto)).toEqual(expected);
    expect(String(dto)).toMatch(new RegExp(`^${name}\\(`));
    expect(allText(dto)).not.toContain("PW");
  });

  test("validation and JSON are as they were", () => {
    expect(validateSync(plainToInstance(m.Update, { name: 1 }))).toHaveLength(1);
    expect(JSON.stringify(plainToInstance(m.Update, BODY))).toBe(JSON.stringify(BODY));
  });

  test("a class made from unmarked ones is left alone", () => {
    expect(inspect(plainToInstance(m.Unrelated, { name: "Ann" }))).toBe("Unrelated { name: 'Ann' }");
  });
});

test("check notices a mapped type that was compiled without the transformer", async () => {
  project.write({ "dist/swagger.js": unmarked("swagger") });
  const { code, output } = await project.cli("check");
  expect(code).toBe(1);
  expect(output).toContain("nest.PartialType(...)");
  expect(output).not.toContain("mapped-types.ts");
});
