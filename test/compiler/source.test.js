import { describe, expect, test } from "vitest";
import { IMPORTS, Project } from "../support/project.js";

const FROM = 'from "@tostringer/runtime";';
const MASKED = 'A(pin="**")';

/** A file's name and text, and how the `A` that it exports prints. */
const FILES = [
  ["alias.ts", `import { OutputMask as M } ${FROM} export class A { @M() pin = "PW"; }`],
  ["namespace.ts", `import * as t ${FROM} export class A { @t.OutputMask() pin = "PW"; }`],
  [
    "foreign.ts",
    `const OutputMask = (): any => () => () => "theirs"; /** @OptionsToString */ export class A { @OutputMask() pin = "PW"; }`,
    'A(pin="theirs")',
  ],
  [
    "after-decorator.ts",
    `const IsString = (): any => () => {}; export class A { @IsString() /** @OutputMask */ pin = "PW"; }`,
  ],
  ["parameter.ts", `export class A { constructor(/** @OutputMask */ public pin = "PW") {} }`],
  ["two-blocks.ts", `export class A {\n/** @OutputMask */\n/** The PIN. */\npin = "PW"; }`],
  ["lower-case.ts", `/** @optionsToString */ export class A { /** The PIN. @outputMask */ pin = "PW"; }`],
  [
    "several-lines.ts",
    `export class A {\n/**\n * @OutputMask({\n *   prefixLen: 1,\n * })\n * @deprecated\n */\npin = "aPW"; }`,
    'A(pin="a**")',
  ],
  [
    "prose.ts",
    "/** @OptionsToString */ export class A {\n/**\n * Has no `@OutputMask`, since @OutputIgnore is for others.\n * @example\n * @OutputRedact() id = 1;\n */\nid = 1; text = '/** @OutputMask */'; }",
    'A(id=1, text="/** @OutputMask */")',
  ],
  ["expression.ts", `${IMPORTS}export const A = class { @OutputMask() pin = "PW"; };`],
  ["tagged-expression.ts", `/** @OptionsToString */ export const A = class { id = 1; };`, "A(id=1)"],
  ["default.ts", `export default class A { /** @OutputMask */ pin = "PW"; } export { A };`],
  ["generic.ts", `${IMPORTS}export class A<T> { @OutputMask() pin = "PW" as T; }`],
  ["nested.ts", `${IMPORTS}export const A = (() => { class A { @OutputMask() pin = "PW"; } return A; })();`],
  [
    "names.ts",
    `${IMPORTS}@OptionsToString() export class A { "a-b" = 1; 'a"b' = "x"; ü = 3; 4 = 4; "\${x}\`\\\\" = 5; o = "o"; p = 1; m = 2; }`,
    'A(a-b=1, "a\\"b"="x", ü=3, 4=4, "${x}`\\\\"=5, o="o", p=1, m=2)',
  ],
  [
    "shadowing.ts",
    `const __ts = 1, __value = 2, Map = 3, Symbol = 4, Number = 5, text = 6; enum E { X }
     export class A { /** @OutputFormatProvider((n) => n + __ts + __value) */ id = 1; /** @OutputMask */ pin = "PW"; e = E.X; }`,
    'A(id=4, pin="**", e=X)',
  ],
  [
    "title.ts",
    '/** @OptionsToString({ title: "a`b ${c} \\\\ \\n" }) */ export class A { id = 1; }',
    "a`b ${c} \\ \\n(id=1)",
  ],
  ["format.ts", "export const shout = (text: string) => text.toUpperCase();", null],
  [
    "imported-for-tag.ts",
    `import { shout } from "./format.js"; export class A { /** @OutputFormatProvider(shout) */ name = "a"; }`,
    'A(name="A")',
  ],
  [
    "imported-for-decorator.ts",
    `${IMPORTS}import { shout } from "./format.js"; export class A { @OutputFormatProvider(shout) name = "a"; }`,
    'A(name="A")',
  ],
  [
    "shared-rules.ts",
    `${IMPORTS}const RULES = { pin: OutputMask() }; export class A { @OutputProperties(RULES) card = { pin: "PW" }; }`,
    'A(card={pin="**"})',
  ],
  [
    "bom.ts",
    `\ufeff/** @OptionsToString */\r\nexport class A {\r\n  /**\r\n   * @OutputMask\r\n   */\r\n  pin = "PW"\r\n}\r\n`,
  ],
  ["utf16.ts", Buffer.from(`\ufeffexport class A { /** @OutputMask */ pin = "PW"; }`, "utf16le")],
  ["utf16be.ts", Buffer.from(`\ufeffexport class A { /** @OutputMask */ pin = "PW"; }`, "utf16le").swap16()],
  ["shebang.ts", `#!/usr/bin/env node\nexport class A { /** @OutputMask */ pin = "PW"; }`],
  ["client.ts", `"use client";\nexport class A { /** @OutputMask */ pin = "PW"; }`],
  ["view.tsx", `export class A { /** @OutputMask */ pin = "PW"; }`],
  ["module.mts", `${IMPORTS}export class A { @OutputMask pin = "PW"; }`],
  ["common.cts", `${IMPORTS}export class A { @OutputMask pin = "PW"; }`],
  ["plain.js", `export class A { constructor() { /** @OutputMask */ this.pin = "PW"; } }`],
  ["required.cjs", `class A { /** @OutputMask */ pin = "PW"; }\nmodule.exports = { A };`],
];

const compiledName = (name) => name.replace(/\.([cm]?)tsx?$/, ".$1js");

describe.each(["module", "commonjs"])("in a package of type %s", async (type) => {
  const sources = Object.fromEntries(FILES);
  const project = await Project.of(sources, { type, compiler: { allowJs: true, jsx: "react" } }).build();

  test.each(FILES.filter((row) => row[2] !== null))("%s", (...[name, , expected = MASKED]) => {
    expect(String(new (project.load(compiledName(name)).A)())).toBe(expected);
  });

  test("a shebang and a directive stay first", () => {
    expect(project.read("dist/shebang.js")).toMatch(/^#!\/usr\/bin\/env node\n/);
    expect(project.read("dist/client.js")).toMatch(/^(?:"use strict";\n)?"use client";\n/);
  });
});
