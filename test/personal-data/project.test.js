/** Personal data, patterns and plain names as a project's options. */
import { beforeAll, describe, expect, test } from "vitest";
import { Project } from "../support/project.js";

const POLICY = {
  personalData: { email: "HASH", phone: true, ip: "net" },
  formats: { net: "L3*" },
  patterns: [{ pattern: "CUS-(?<id>\\d+)" }],
  plainNames: ["nextToken", "pin"],
  rules: [{ name: "^userId$", format: "HASH" }],
};
const RECORD = `{ email: "ann@example.test", userId: "7", nextToken: "p2", note: "ann@example.test CUS-12 203.0.113.7 userId: 7" }`;
const compiler = { types: ["node"], lib: ["es2022"] };

/** The digests of the address and the id, and the record as it must print. */
function expected([email, userId]) {
  return { email, userId, nextToken: "p2", note: `${email} CUS-*** 203******** userId: ${userId}` };
}

describe.each(["type", "name", "both"])("with match: %s", (match) => {
  let lines;
  beforeAll(async () => {
    const main = `import { OutputHash, OutputPlain, OutputRedact, optionsToString, redact } from "@tostringer/runtime";
      import { createLogger } from "@tostringer/runtime/pino";
      class Digests { @OutputHash() a = "ann@example.test"; @OutputHash() b = "7"; }
      /** @OptionsToString */ class Row { email = ""; userId = ""; nextToken = ""; note = ""; }
      class Marked { @OutputPlain() phone = "+4915112345678"; @OutputRedact() pin = "1"; fax = "+4915112345678"; mobile = true; }
      interface Lead { /** @OutputRedact */ tel: string; note: string }
      const [record, lead] = [${RECORD}, { tel: "+4915112345678", note: "CUS-12" } as Lead];
      const log = createLogger({ base: null, timestamp: false });
      const row = Object.assign(new Row(), record);
      console.log(JSON.stringify(Object.values(redact(new Digests()) as object)));
      console.log(optionsToString(row, "json"));
      console.log(JSON.stringify([redact(record), redact(row), redact(record, { personalData: ["email"] })]));
      console.log(optionsToString(new Marked(), "json"));
      console.log(JSON.stringify(redact(lead)));
      log.info({ record, row });`;
    const project = await Project.of({ "main.ts": main }, { plugin: { match, ...POLICY }, compiler }).build();
    lines = (await project.print()).split("\n").map((line) => JSON.parse(line));
  });

  test("a class, a call and a logger agree", () => {
    const [digests, { Row }, calls, , , { record, row }] = lines;
    expect([Row, ...calls, record, row]).toEqual(Array(6).fill(expected(digests)));
  });

  test("a marker has the last word", () => {
    expect(lines[3].Marked).toEqual({ phone: "+4915112345678", pin: "***", fax: "************78", mobile: true });
    expect(lines[4]).toEqual({ tel: "***", note: "CUS-***" });
  });
});

test("a policy module brings them to a program that no plugin compiles", async () => {
  const project = Project.of({ "main.ts": "" }, { plugin: { match: "name", ...POLICY } }).write({
    "main.js": `import "./policy.js"; import { maskFormat, redact } from "@tostringer/runtime";
      console.log(JSON.stringify([["ann@example.test", "7"].map((text) => maskFormat(text, "HASH")), redact(${RECORD})]));`,
  });
  await project.cli("policy", "--out", "policy.js");
  const [digests, record] = JSON.parse(await project.print("main.js"));
  expect(record).toEqual(expected(digests));
});

test("the minimal runtime hides a member of personal data whole", async () => {
  const main = `/** @OptionsToString */ class Row { email = "ann@example.test"; mobile = true; } console.log(\`\${new Row()}\`);`;
  const project = await Project.of({ "main.ts": main }, { plugin: { runtime: "minimal", personalData: true } }).build();
  expect(await project.print()).toBe('Row(email="***", mobile=true)');
});

test("the build names each fault in them", async () => {
  const plugin = { personalData: { mail: true, ip: "stars" }, patterns: [{ pattern: "(" }, { pattern: "\\d*" }, {}] };
  const { output } = await Project.of({ "main.ts": "/** @OptionsToString */ class A {}" }, { plugin }).tspc();
  const causes = [
    "Did you mean 'email'?",
    "'ip' is not a mask format",
    "(Unterminated group)",
    "matches empty text",
    "has no 'pattern'",
  ];
  expect(causes.filter((cause) => !output.includes(cause))).toEqual([]);
});
