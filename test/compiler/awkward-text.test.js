import { optionsToString, redact } from "@tostringer/runtime";
import { describe, expect, test } from "vitest";
import { IMPORTS, Project } from "../support/project.js";

const SOURCE = `${IMPORTS}
  const w = (value: number) => value + 1;
  @OptionsToString() export class Locals { w = "a"; o = 1; outer = true; @OutputFormatProvider(w) next = 1; }
  @OptionsToString({ separator: "\\\\", memberSeparator: "$" })
  export class Quoting { "a\`b" = true; "\${c}" = false; 'é"' = 1; }
  export class Base { @OutputDisplay({ name: "__proto__" }) parent = { id: 1 }; }
  @OptionsToString() export class Derived extends Base { own = 2; }`;

describe.each(["es2015", "esnext"])("under target %s", async (target) => {
  const project = await Project.of({ "main.ts": SOURCE }, { compiler: { target, lib: ["es2022"] } }).build();
  const { Locals, Quoting, Derived } = project.load("main.js");

  test("the user's names do not meet those of generated code", () => {
    expect(String(new Locals())).toBe('Locals(w="a", o=1, outer=true, next=2)');
  });

  test("labels and separators stay text", () => {
    expect(String(new Quoting())).toBe('Quoting("a`b"=true$"${c}"=false$"é\\""=1)');
    expect(optionsToString(new Quoting())).toBe('Quoting:\n  "a`b"  \\ true\n  "${c}" \\ false\n  "é\\""  \\ 1');
  });

  test("an inherited __proto__ is a key of the copy", () => {
    const copy = redact(new Derived());
    expect(JSON.stringify(copy)).toBe('{"own":2,"__proto__":{"id":1}}');
    expect(Object.getPrototypeOf(copy)).toBe(Object.prototype);
  });
});
