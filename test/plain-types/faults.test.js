import { expect, test } from "vitest";
import { Project } from "../support/project.js";

const FAULTS = [
  ["interface A { /** @OutputMask */ run(): void }", "TS91010: OutputMask is on a method"],
  ["interface A { /** @OutputMask */ [key: string]: string }", "TS91010: OutputMask is on an index signature"],
  ["interface A { /** @OutputMsak */ pin: string }", "TS91012: @OutputMsak is not a marker"],
  ["interface A { /** @OutputMask('nope') */ pin: string }", "TS91006"],
  [
    "interface A { /** @OutputProperties({ pni: OutputMask() }) */ card: { pin: string } }",
    "TS91004: 'pni' is not a member of A.card",
  ],
  ["/** @OutputMask */ interface A { pin: string }", "TS91009: OutputMask belongs on a member"],
  ["/** @OptionsToString({ sort: true }) */ interface A { pin: string }", "TS91002: On a plain type"],
  ["/** @OptionsToString */ type A = string;", "TS91010: OptionsToString has no effect here"],
  ["const a: { pin: string } = { /** @OutputMask */ pin: '' };", "TS91010: OutputMask has no effect here"],
  ["declare function f(a: { pin: string }): void; f({ /** @OutputMask */ pin: '' });", "TS91010: OutputMask has no"],
  [
    "import { z } from 'zod'; const A: z.ZodType<{ pin: string }> = z.lazy(() => z.object({ /** @OutputMask */ pin: z.string() }));",
    "TS91010: OutputMask has no effect here",
  ],
  ["import type { Secret } from '@tostringer/runtime'; type A = Secret<string, 'nope'>;", "TS91006: The format of"],
  ["import { protect } from '@tostringer/runtime'; protect(JSON.parse('{}'));", "TS91016: This value is any"],
  ["import type { Local } from './local.js'; declare const a: Local; console.log(a);", "TS91001: This file prints"],
];

test("a tag that can have no effect, or cannot be read, is an error", async () => {
  const sources = Object.fromEntries(FAULTS.map(([source], index) => [`f${index}.ts`, `${source}\nexport {};`]));
  const local = "const f = String; export interface Local { /** @OutputFormatProvider(f) */ a: string }";
  const { output } = await Project.of({ ...sources, "local.ts": local }).tspc();
  for (const [index, [, message]] of FAULTS.entries())
    expect(output.split("\n").filter((line) => line.startsWith(`src/f${index}.ts`))).toEqual([
      expect.stringContaining(message),
    ]);
});
