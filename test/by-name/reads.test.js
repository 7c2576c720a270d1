/** A value that a log call reads under a marked name is masked for any logger. */
import { beforeAll, expect, test } from "vitest";
import { Project } from "../support/project.js";

const MASKED = "a***********";

/** Each call, and the arguments that its logger is given. */
const CALLS = [
  ["log.info(user.email, user?.['email'], user.plan)", [MASKED, MASKED, "gold"]],
  ["log.info(`to ${user.email}!`, 'to ' + user.email + 1)", [`to ${MASKED}!`, `to ${MASKED}1`]],
  ["log.info(String(user.email), user.email.trim().toUpperCase())", [MASKED, "A***********"]],
  ["log.info(user.email.length, user.email === '', user.email.split('@')[1])", [12, false, "shop.com"]],
  ["log.info(user.plan ? user.email : '', none?.email ?? 'none', empty.email || 'none')", [MASKED, "none", "none"]],
  ["log.info({ to: user.email, email: user.email }, [user.email])", [{ to: MASKED, email: "ann@shop.com" }, [MASKED]]],
  ["log.info(users.map((each) => each.email).join(), ...user.phones)", [MASKED, "***"]],
  ["log.info(user.phones[0], user.phones.join(), user.phones.length)", ["***", "***", 1]],
  ["log.info(1 + user.salary, `${user.salary * 12}`, user.salary.toFixed(2))", ["***", "***", "***"]],
  ["log.info(await Promise.resolve(user).then((it) => it.plan), await user.email)", ["gold", MASKED]],
  [
    "log.info(email, renamed, copy, `${apiCode} ${shared} ${secrets.shared}`)",
    [MASKED, MASKED, MASKED, "*** ****ef ****ef"],
  ],
  [
    "log.info(user.name, product.name, `${name}`, rows[0]!.name, new TypeError().name)",
    ["***", "Desk", "***", "***", "TypeError"],
  ],
  [
    "log.info(JSON.stringify({ user: { name: 'Ann' } }), JSON.stringify(product))",
    ['{"user":{"name":"***"}}', '{"name":"Desk","price":3}'],
  ],
  ["log.info(format('%s', user.email), echo(user.email))", [MASKED, "ann@shop.com"]],
  ["log.info(() => `late ${user.email}`)", [`late ${MASKED}`]],
  ["log.info`to ${user.email}`", [["to ", ""], MASKED]],
  ["service.auditLogger?.[level](user.email)", [MASKED]],
  ["getLogger().child().warn(user.email)", [MASKED]],
  ["applogger.withMetadata({ to: user.email })", [{ to: MASKED }]],
  ["trail.record(user.email)", [MASKED]],
  ["catalog.info(user.email)", ["ann@shop.com"]],
  ["log.info(user.email) // tostringer-ignore: the user asked for it\n", ["ann@shop.com"]],
  ["log.info(next('a').name, next('b').email, next('c').plan, order.join(''))", ["***", MASKED, "gold", "abc"]],
];

const SOURCES = {
  "secrets.ts": `import type { Secret } from "@tostringer/runtime"; export const shared: Secret<string, "R2"> = "abcdef";`,
  "user.ts": `export interface User {
    /** @OutputMask({ prefixLen: 1 }) */ email: string; /** @OutputRedact */ name: string;
    /** @OutputRedact */ phones: string[]; /** @OutputRedact */ salary: number; plan: string }`,
  "main.ts": `import type { Secret } from "@tostringer/runtime";
    import { format } from "node:util";
    import * as secrets from "./secrets.js";
    import { shared } from "./secrets.js";
    import type { User } from "./user.js";
    const given: unknown[][] = [];
    const keep = (...all: unknown[]) => void given.push(all.map((each) => (typeof each === "function" ? each() : each)));
    const log = { info: keep, warn: keep, record: keep, withMetadata: keep, child: () => log };
    const [catalog, trail, service, getLogger, level] = [log, log, { auditLogger: log }, () => log, "warn"] as const;
    const applogger = log;
    const user: User = { email: "ann@shop.com", name: "Ann", phones: ["555"], salary: 10, plan: "gold" };
    const [users, rows, empty, product] = [[user], [user], { email: "" }, { name: "Desk", price: 3 }];
    const none = undefined as User | undefined;
    const { email, email: renamed, name } = user;
    const copy = user.email;
    const apiCode: Secret = "abc";
    const order: string[] = [];
    const next = (step: string) => (order.push(step), user);
    const echo = (text: string) => text;
    ${CALLS.map(([call]) => `${call};`).join("\n")}
    process.stdout.write(JSON.stringify(given));`,
};

let project, given;
beforeAll(async () => {
  const plugin = { match: "name", leaks: { sinks: ["trail.record"] } };
  project = await Project.of(SOURCES, { plugin, compiler: { types: ["node"], lib: ["es2022"] } }).build();
  given = await project.print();
});

test.each(CALLS.map((call, index) => [...call, index]))("%s", (_, expected, index) => {
  expect(JSON.parse(given)[index]).toEqual(expected);
});

test("a bundler gives the same, and its bundle holds the index once", async () => {
  project.write({
    "src/other.ts": `import { redact } from "@tostringer/runtime"; export const mask = redact;`,
    "src/entry.ts": `import "./main.js"; export * from "./other.js"; export { maskText } from "@tostringer/runtime";`,
    "bundle.js": `import { build } from "esbuild"; import tostringer from "@tostringer/transformer/esbuild";
      await build({ entryPoints: ["src/entry.ts"], bundle: true, platform: "node", format: "esm", outfile: "out/main.js", plugins: [tostringer()] });`,
  });
  await project.print("bundle.js");
  expect(await project.print("out/main.js")).toBe(given);
  expect(project.read("out/main.js").match(/names: \["User"\]/g)).toHaveLength(1);
});
