import { describe, expect, test } from "vitest";
import { IMPORTS, Project } from "../support/project.js";

describe("usage", () => {
  const project = Project.of({});

  test("--help", async () => {
    expect(await project.cli("--help")).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("Usage: tostringer"),
    });
  });

  test.each([
    ["init", "--yes", "--watch"],
    ["policy", "the file to write", "bundle or folder"],
    ["check", "bundle or folder", "the file to write"],
  ])("%s --help has its own options, and no other command's", async (command, own, other) => {
    const { code, stdout } = await project.cli(command, "--help");
    expect(code).toBe(0);
    expect(stdout).toContain(`Usage: tostringer ${command} [options]`);
    expect(stdout).toContain(own);
    expect(stdout).not.toContain(other);
  });

  test.each([
    [["chek"], "'chek' is not a command. Did you mean 'check'?"],
    [["check", "--fast"], "Unknown option '--fast'"],
    [["audit", "--watch"], "--watch is an option of 'build'"],
    [["build", "-p", "missing.json"], "missing.json does not exist"],
  ])("%j exits with 2", async (args, message) => {
    expect(await project.cli(...args)).toMatchObject({ code: 2, stdout: "", output: expect.stringContaining(message) });
    expect(JSON.parse((await project.cli(...args, "--json")).stdout)).toEqual({
      ok: false,
      error: expect.stringContaining(message),
    });
  });
});

test("audit lists each printed member with its rule and source, and no value", async () => {
  const project = Project.of(
    {
      "base.ts": 'export class Base { /** @OutputMask("L1*") */ login = "PW"; }',
      "db.ts": `${IMPORTS}import { Base } from "./base.js";
        @OptionsToString() export class Db extends Base {
          host = "PW"; password = "PW"; email = "PW"; @OutputIgnore cache = "PW"; @OutputPlain tokenKind = "PW";
          get dsn() { return this.password; }
        }
        export const card = createPrinter<{ id: number; owner: { pin: string } }>({ rules: { owner: { pin: OutputRedact() } } });`,
    },
    { plugin: { rules: [{ name: "mail", format: "L1*@" }] } },
  );
  const { code, stdout } = await project.cli("audit");
  expect([code, stdout.includes("PW"), stdout.includes("\x1b")]).toEqual([0, false, false]);
  await expect(stdout).toMatchFileSnapshot("../snapshots/audit.snap");
  const { types } = JSON.parse((await project.cli("audit", "--json")).stdout);
  expect(types[1].members.filter(({ clear }) => clear).map(({ member }) => member)).toEqual(["host", "tokenKind"]);
});
