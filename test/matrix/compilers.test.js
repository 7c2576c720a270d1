import { rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { DIAGNOSTIC, EXPECTED, FAULT, fixture, FRAME } from "../hosts/fixture.js";
import { Installed } from "../support/installed.js";
import { stdoutOf } from "../support/process.js";

describe.each([
  { typescript: "5.3", patch: "3", node: 20 },
  { typescript: "5.9", patch: "3", node: 20 },
  { typescript: "5.9", patch: "3", node: 24 },
  { typescript: "6", patch: "3", node: 20 },
  { typescript: "6", patch: "4", node: 24 },
  { typescript: "7", node: 24 },
])("TypeScript $typescript, ts-patch $patch, Node $node", async ({ typescript, patch, node }) => {
  const packages = [`typescript@${typescript}`, ...(patch ? [`ts-patch@${patch}`] : [])];
  const project = await new Installed().install(...packages);
  await project.onNode(node);
  const commands = [["tostringer", "build"], ...(patch ? [["tspc"]] : [])];

  test.each(commands.map((command) => [command.join(" "), command]))("%s", async (_, command) => {
    expect(await stdoutOf(project.node("--version"))).toMatch(`v${node}.`);
    rmSync(project.path("dist"), { recursive: true, force: true });
    await stdoutOf(project.write(fixture({ incremental: true, tsBuildInfoFile: "dist/info" })).bin(...command));
    expect(await project.print()).toBe(EXPECTED);
    expect((await project.node("--enable-source-maps", "dist/crash.js")).output).toContain(FRAME);
    expect(project.read("dist/base.d.ts")).toContain("optionsToString(): string;");
    await stdoutOf(project.bin("tostringer", "check"));

    await stdoutOf(project.edit("tsconfig.json", '"ssn"', '"url"').bin(...command));
    expect(await project.print()).toContain('url="***"');
    expect((await project.write(FAULT).bin(...command)).output).toContain(DIAGNOSTIC);
  });
});
