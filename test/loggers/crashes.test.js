import { describe, expect, test } from "vitest";
import { IMPORTS, Project } from "../support/project.js";

const project = await Project.of({
  "marked.ts": `${IMPORTS}
    export class Card { holder = "Ann"; @OutputMask() number = "PW"; }
    export class PayError extends Error { @OutputMask() card = "PW"; status = 402; }`,
}).build();

let count = 0;

function write(code) {
  const name = `dist/crash${count++}.js`;
  const imports = `import { maskCrashes } from "@tostringer/runtime/node"; import { Card, PayError } from "./marked.js";`;
  project.write({ [name]: `${imports}\n${code}` });
  return name;
}

async function crash(code, ...flags) {
  const result = await project.node(...flags, write(code));
  return { ...result, report: result.output.replace(result.stdout, "") };
}

describe.concurrent("maskCrashes", () => {
  test.each([
    [
      "a marked error",
      `throw new PayError("token: PW")`,
      /^PayError: token: \*\*\*\n +at [^]*card: '\*\*',\s+status: 402/,
    ],
    [
      "a marked object on an error's cause",
      `setTimeout(() => { throw new Error("no", { cause: Object.assign(new Error("why"), { card: new Card() }) }); })`,
      /\[cause\]: Error: why[^]*card: Card { holder: 'Ann', number: '\*\*' }/,
    ],
    ["a frozen rejection", `Promise.reject(Object.freeze(new Error("token: PW")))`, /^Error: token: \*\*\*/],
    ["a rejected string", `Promise.reject("password=PW and")`, /with the reason "password=\*\*\*/],
    ["a thrown string", `throw "token: PW"`, /^token: \*\*\*/],
    ["a thrown object", `throw { password: "PW", card: new Card() }`, /password: '\*\*\*',\s+card: Card {/],
    [
      "a worker's error",
      `new (await import("node:worker_threads")).Worker("./${write(`maskCrashes();
        process.on("uncaughtExceptionMonitor", (error) => { if (error.card !== "PW") process.exit(); });
        throw new PayError("no");`)}")`,
      /card: '\*\*'/,
    ],
  ])("%s", async (_, code, expected) => {
    const { code: exitCode, stdout, report } = await crash(`maskCrashes(); ${code}`);
    expect([exitCode, stdout]).toEqual([1, ""]);
    expect(report).toMatch(expected);
    expect(report).toContain(`Node.js ${process.version}`);
    expect(report).not.toContain("PW");
  });

  test("with nothing to hide, the report is Node's own, line of source included", async () => {
    const { code, report } = await crash(`maskCrashes();\nnull.length;`);
    expect([code, report]).toEqual([1, expect.stringMatching(/null\.length;\n +\^\n\nTypeError/)]);
  });

  test("handlers from before and after get the error itself, and keep the process alive", async () => {
    const { code, output } = await crash(`
      process.on("uncaughtException", (error) => console.log("before", error.card));
      maskCrashes();
      process.on("unhandledRejection", (error) => console.log("after", error.card));
      console.log(process.listenerCount("uncaughtException"));
      setTimeout(() => { Promise.reject(new PayError()); throw new PayError(); });`);
    expect([code, output]).toEqual([0, "1\nbefore PW\nafter PW"]);
  });

  test("monitors and exit handlers run once, and may set the exit code", async () => {
    const { code, stdout, report } = await crash(`
      maskCrashes();
      process.on("uncaughtExceptionMonitor", (_, origin) => console.log(origin));
      process.on("exit", (code) => { console.log("exit", code); process.exitCode = 9; });
      setTimeout(() => { throw new PayError(); });`);
    expect([code, stdout, report.includes("card: '**'")]).toEqual([9, "uncaughtException\nexit 1", true]);
  });

  test("a handler that throws", async () => {
    const { code, report } = await crash(`
      maskCrashes();
      process.on("uncaughtException", (error) => { throw error; });
      setTimeout(() => { throw new PayError(); });`);
    expect([code, report]).toEqual([7, expect.stringContaining("card: '**'")]);
  });

  test.each([
    ["strict", 1, 1],
    ["warn", 0, 1],
    ["warn-with-error-code", 1, 1],
    ["none", 0, 0],
  ])("--unhandled-rejections=%s", async (mode, exitCode, reports) => {
    const source = `maskCrashes(); Promise.reject(new Error("token: PW"));`;
    const { code, output } = await crash(source, `--unhandled-rejections=${mode}`, "--trace-warnings");
    expect([code, Number(output.includes("token: ***")), output.includes("PW")]).toEqual([exitCode, reports, false]);
  });

  test("a second call, from either module format, adds its options and no second report", async () => {
    const { report } = await crash(`
      maskCrashes({ secretNames: ["pin"] });
      (await import("node:module")).createRequire(import.meta.url)("@tostringer/runtime/node").maskCrashes({ secretNames: ["ssn"] });
      throw { pin: "PW", ssn: "PW" };`);
    expect(report).toBe(`{ pin: '***', ssn: '***' }\n\nNode.js ${process.version}`);
  });
});
