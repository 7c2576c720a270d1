import { Writable } from "node:stream";
import tostringer from "@tostringer/transformer/esbuild";
import { build } from "esbuild";
import { beforeAll, describe, expect, test } from "vitest";
import { transports } from "winston";
import { Project } from "../support/project.js";

const POLICY = {
  autoMask: false,
  revealShort: true,
  secretNames: ["ssn"],
  formats: { last4: "*4R4", REDACTED: "L9*" },
  rules: [
    { name: "iban", value: "^DE", format: "last4" },
    { name: "^(?:link|code|resetToken|tokenHint|host)$", format: "L20*" },
  ],
};

const RUNTIME = '"@tostringer/runtime"';

/** Each file exports `hide`, which gives a text with `ssn=PW` to one of the functions. */
const ROUTES = {
  call: `import { maskText } from ${RUNTIME}; export const hide = (text: string) => maskText(text);`,
  renamed: `import { redact as r } from ${RUNTIME}; export const hide = (text: string) => r(text);`,
  callback: `import { redact } from ${RUNTIME}; export const hide = (text: string) => [text].map(redact as any)[0];`,
  shorthand: `import { redact } from ${RUNTIME}; export const { redact: hide } = { redact };`,
  namespace: `import * as rt from ${RUNTIME}; export const hide = (text: string) => rt.redact(rt["maskText"](text));`,
  destructured: `import * as rt from ${RUNTIME}; export const { redact: hide } = rt;`,
  dynamic: `export const hide = async (text: string) => (await import(${RUNTIME})).redact(text);`,
  required: `import { createRequire } from "node:module";
    const load = createRequire(process.argv[1]); export const { redact: hide } = load(${RUNTIME});`,
  hoisted: `import { redact } from ${RUNTIME}; const early = hide(""); export function hide(text: string) { return redact(text); }`,
  reExport: `export { redact as hide, type PrintOptions, Json, maskAll } from ${RUNTIME};`,
  localExport: `import { redact } from ${RUNTIME}; interface Kind {} function other() {} export { other, Kind, redact as hide }
    export { redact }`,
  star: `import { redact, stringify } from "./barrel.js"; export const hide = (text: string) => stringify(redact(text));`,
  starAs: `import { rt } from "./barrel.js"; export const hide = rt.redact;`,
  default: `import hidden from "./barrel.js"; export const hide = hidden;`,
  decorator: `import { maskText, OutputFormatProvider, OutputPlain } from ${RUNTIME};
    class A { @OutputPlain() @OutputFormatProvider(maskText) text = ""; }
    export const hide = (text: string) => String(Object.assign(new A(), { text })).slice(8, -2);`,
  tag: `import { maskText } from ${RUNTIME};
    class A { /** @OutputPlain @OutputFormatProvider(maskText) */ text = ""; }
    export const hide = (text: string) => String(Object.assign(new A(), { text })).slice(8, -2);`,
  shadowed: `import { redact } from ${RUNTIME};
    export function hide(text: string) { { var redact = (...given: unknown[]) => given.length; } return redact(1) === 1 && outer(text); }
    const outer = redact;`,
};

const routeFiles = Object.entries(ROUTES).map(([name, text]) => [`${name}.ts`, text]);
const FILES = {
  ...Object.fromEntries(routeFiles),
  "barrel.ts": `import { maskText as text } from ${RUNTIME};
    export * from ${RUNTIME}; export * as rt from ${RUNTIME}; export default text;
    export const stringify = (value: unknown) => value;`,
  "main.ts": `${Object.keys(ROUTES)
    .map((name) => `import * as _${name} from "./${name}.js";`)
    .join("\n")}
    const routes: Record<string, any> = { ${Object.keys(ROUTES).map((name) => `${name}: _${name}`)} };
    (async () => {
      const shown: Record<string, unknown> = { kept: typeof _localExport.other + typeof _reExport.maskAll };
      for (const name in routes) shown[name] = await routes[name].hide("ssn=PW");
      console.log(JSON.stringify(shown));
    })();`,
  "adapters.ts": `export { createLogger as pino } from "@tostringer/runtime/pino";
    export { createLogger as winston } from "@tostringer/runtime/winston";
    export { createLogger as logality } from "@tostringer/runtime/logality";`,
  "nest.ts": `import { createLogger } from "@tostringer/runtime/nest";
    import { maskCrashes } from "@tostringer/runtime/node";
    import { dump } from ${RUNTIME};
    const ssn = ["P", "W"].join("");
    createLogger({ json: true }).log({ ssn });
    const iban = "DE89370400440532013000";
    console.log(dump(iban), dump({ iban }));
    maskCrashes();
    throw Object.assign(new Error("ssn: " + ssn), { ssn });`,
  "functions.ts": `export * from ${RUNTIME};`,
};
const HIDDEN = {
  kept: "functionfunction",
  ...Object.fromEntries(Object.keys(ROUTES).map((name) => [name, "ssn=***"])),
};
const compiler = { types: ["node"], lib: ["es2022"] };

let project;
beforeAll(async () => {
  project = await Project.of(FILES, { compiler, plugin: POLICY }).build();
});

describe("the policy follows a function however a file gets it", () => {
  test("in ES modules", async () => {
    expect(JSON.parse(await project.print())).toEqual(HIDDEN);
  });

  test("in CommonJS", async () => {
    const required = `import rt = require(${RUNTIME}); export const hide = rt.redact;`;
    const built = await Project.of(
      { ...FILES, "required.ts": required },
      { compiler, plugin: POLICY, type: "commonjs" },
    ).build();
    expect(JSON.parse(await built.print())).toEqual(HIDDEN);
  });

  test("in a bundle", async () => {
    await build({
      ...{ entryPoints: [project.path("src/main.ts")], outfile: project.path("bundle.js"), bundle: true },
      ...{ format: "esm", platform: "node", plugins: [tostringer({ tsconfig: project.path("tsconfig.json") })] },
    });
    expect(JSON.parse(await project.print("bundle.js"))).toEqual(HIDDEN);
  });
});

const IBAN = "DE89370400440532013000";

test("names, rules and formats add to a call's options", () => {
  const { redact, stringify, maskText, maskUrl, maskConnectionString, maskFormat } = project.load("functions.js");
  const record = { ssn: "PW", iban: IBAN, oldIban: "FR1", pin: "4821" };
  expect(redact(record)).toEqual({ ssn: "***", iban: "****3000", oldIban: "***", pin: "4821" });
  expect(stringify(record, { secretNames: ["pin"], layout: "pairs" })).toBe(
    'ssn="***" iban="****3000" oldIban="***" pin="***"',
  );
  expect(redact({ phone: "0301234567" }, { rules: [{ name: "phone", format: "last4" }] })).toEqual({
    phone: "****4567",
  });
  expect(maskText("ssn: PW")).toBe("ssn: ***");
  expect(maskUrl(`https://h.test/?ssn=PW&iban=${IBAN}`)).toBe("https://h.test/?ssn=***&iban=****3000");
  expect(maskConnectionString("Server=h;Ssn=PW")).toBe("Server=h;Ssn=***");
  expect(maskFormat(IBAN, "last4")).toBe("****3000");
});

test("the policy never shows what the call alone would hide", () => {
  const { redact, maskUrl, maskFormat } = project.load("functions.js");
  const long = `PW${"x".repeat(30)}`;
  const results = [
    redact({ password: "PW" }),
    redact({ resetToken: long, tokenHint: long }),
    redact({ link: `a://u:PW@h.test/${"x".repeat(30)}` }),
    redact({ host: "PW" }),
    redact({ host: long }, { secretNames: ["host"] }),
    redact({ host: long }, { rules: [{ name: "host", format: "*R2" }] }),
    redact({ ssn: "PW", note: "ssn=PW" }, { autoMask: false }),
    maskUrl(`https://h.test/?code=${long}`),
    maskUrl(`https://h.test/${long}`, { patterns: [/test\/(?<link>.*)/] }),
    maskFormat(long, "REDACTED"),
  ];
  expect(results.filter((result) => JSON.stringify(result).includes("PW"))).toEqual([]);
});

test("the adapters have it, with or without options of their own", () => {
  const { pino, winston, logality } = project.load("adapters.js");
  const lines = [];
  const stream = new Writable({ write: (line, _, done) => (lines.push(String(line)), done()) });
  const record = { ssn: "PW", iban: IBAN };
  pino({}, stream).info(record, "ssn: %s", "PW");
  pino({}, stream, { secretNames: ["pin"] })
    .child(record)
    .info({ pin: "PW" });
  winston({ transports: [new transports.Stream({ stream })] }).info("ssn: PW", record);
  // Logality reads its caller's file from a named frame of the stack.
  const open = (options) => logality(options).get();
  open({ output: (entry) => void lines.push(JSON.stringify(entry)) }).info("ssn: PW", { custom: record });
  expect(lines.map((line) => [line.includes("PW"), line.includes('"****3000"')])).toEqual(Array(4).fill([false, true]));
});

test("Nest's logger, dump and maskCrashes have it", async () => {
  const { code, output } = await project.node("dist/nest.js");
  expect(code).toBe(1);
  for (const masked of ['{"ssn":"***"}', 'iban = "****3000"', '{iban="****3000"}', "Error: ssn: ***", "ssn: '***'"])
    expect(output).toContain(masked);
  expect(output).not.toContain("PW");
});

test("the functions are as they were outside the project", async () => {
  project.load("functions.js").redact({});
  expect((await import("@tostringer/runtime")).redact({ ssn: "1" })).toEqual({ ssn: "1" });
});

test("a project with no policy keeps its bytes, and an alias that cannot take one is reported", async () => {
  const sources = {
    "call.ts": ROUTES.call,
    "barrel.ts": FILES["barrel.ts"],
    "alias.ts": `import * as rt from ${RUNTIME};\nimport hide = rt.redact;\nhide(1);`,
  };
  const plain = await Project.of(sources, { plugin: { autoMask: false } }).build();
  const outputs = () => ["call", "barrel", "alias"].map((name) => plain.read(`dist/${name}.js`));
  const transformed = outputs();
  await plain.tsc();
  expect(transformed).toEqual(outputs());

  const { output } = await Project.of(sources, { plugin: POLICY }).tspc();
  expect(output).toMatch(/^src\/alias\.ts\(2,1\): error TS91014: .* Declare it with const\.$/);
});
