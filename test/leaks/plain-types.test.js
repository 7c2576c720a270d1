/** Each case is built with the transformer and run, so the finder is held to what is really printed. */
import { expect, test } from "vitest";
import { Project } from "../support/project.js";
import { leaksOf, SECRET } from "./fixture.js";

const MEMBER = 91101;
const OBJECT = 91102;
const BREAK = "<end of case>";

const CASES = [
  ["console.log(user.code);", MEMBER],
  ["console.log(user.password);", MEMBER],
  ["const { code } = user; log.info(`as ${code}`);", MEMBER],
  ["console.log(user.key.trim());", MEMBER],
  ["const text: string = user.key; console.log(text);", MEMBER],
  ["throw new Error(`bad ${user.key}`);", MEMBER],
  ["console.log(env.HOOK);", MEMBER],
  ["console.log(card.holder);", MEMBER],
  ["show(user);", OBJECT],
  ["show({ users: [user] });", OBJECT],
  ["[user].forEach(console.log);", OBJECT],
  ["const text = JSON.stringify(user); console.log(text);", OBJECT],
  ["throw new Error(JSON.stringify(user));", OBJECT],
  ["show({ ...env });", OBJECT],
  ["show(JSON.stringify(env));", OBJECT],
  ["console.log(card);", OBJECT],
  ["console.log(user, { user }, [user], { ...user });"],
  ["log.info({ user }); log.child({ user }).info(user);"],
  ["console.log(JSON.stringify(user), `${user.key}`, user.key);"],
  ["console.log(String.raw`key ${user.key}`);"],
  ["const ring = [{ keys: [user.key] }].at(0); console.log(ring?.keys.join().trim(), { all: ring?.keys.join() });"],
  ["const ring = [{ keys: [user.key] }].at(0); const text = ring?.keys.join(); console.log(text);", MEMBER],
  ["const text = String.raw`key ${user.key}`; console.log(text);", MEMBER],
  ["console.log(user.id, user.tokenHint, card.brand);"],
  ["const say = (who: User) => console.log(who); say(user);"],
  ["show(redact(user)); show(stringify({ user }));"],
  ["show(env); show({ env }); console.log(env);"],
  ["const own = { ...user }; protect(own); show(own);"],
  ["const { code, key, password, ...rest } = user; show(rest);"],
  ["show(new Session(user));"],
  ["console.log(printCard.format(card));"],
  ["const all: PromiseSettledResult<User>[] = [{ status: 'fulfilled', value: user }]; console.log(all);"],
  ["console.log([user].reduce((all, each) => ({ ...all, [each.id]: each }), {} as Record<number, User>));"],
  ["console.log([user].find(Boolean) ?? {});"],
  ["console.log(process.env.NONE ?? user.key);"],
  ["console.log(['a', user.key]);"],
  ["console.log(JSON.stringify(user, ['id', 'code']));"],
  ["const all: PromiseSettledResult<User>[] = [{ status: 'fulfilled', value: user }]; show(all);", OBJECT],
  ["const byId: Record<number, User> = { 1: user }; show(byId);", OBJECT],
  ["show(process.env.NONE ?? user.key);", MEMBER],
  ["show(JSON.stringify(user, ['id', 'code']));", MEMBER],
  [
    "try { throw Object.assign(new Error(), { user }); } catch (error) { console.log((error as { user: User }).user); }",
  ],
];

const project = Project.of(
  {
    "model.ts": `import { createPrinter, OutputMask, protect, type Secret } from "@tostringer/runtime";
      import { z } from "zod";
      const PW = "${SECRET}";
      export interface User { id: number; /** @OutputMask */ code: string; key: Secret; password: string; /** @OutputPlain */ tokenHint: string }
      export const user: User = JSON.parse(JSON.stringify({ id: 1, code: PW, key: PW, password: PW, tokenHint: "ab" }));
      const Env = z.object({ /** @OutputMask */ HOOK: z.string(), DATABASE_URL: z.string() });
      export const env = protect(Env.parse({ HOOK: PW, DATABASE_URL: "postgres://app:" + PW + "@db.test" }));
      interface Card { brand: string; holder: string }
      export const card: Card = { brand: "visa", holder: PW };
      export const printCard = createPrinter<Card>({ rules: { holder: OutputMask() } });
      /** @OptionsToString */ export class Session { constructor(readonly owner: User) {} }
      export const show = (value: unknown) => console.log(value);`
      .replaceAll("; /**", ";\n/**")
      .replace("{ /**", "{\n/**"),
    "main.ts": [
      `import { protect, redact, stringify } from "@tostringer/runtime"; import { pino } from "pino"; ` +
        `import { card, env, printCard, Session, show, user, type User } from "./model.js"; ` +
        `const log = pino({}, process.stdout); for (const run of [`,
      ...CASES.map(([source]) => `() => { ${source} },`),
      `]) { try { run(); } catch (error) { console.log(error); } console.log("${BREAK}"); }`,
    ].join("\n"),
  },
  { compiler: { types: ["node"] } },
);

const printed = (await (await project.build()).print()).split(BREAK);
const { diagnostics } = await leaksOf(project);

test.each(CASES.map(([source, code], index) => [source, code, index]))("%s", (_, code, index) => {
  const codes = diagnostics
    .filter(({ file, line }) => file === "src/main.ts" && line === index + 2)
    .map((each) => each.code);
  expect({ showsSecret: printed[index].includes(SECRET), codes }).toEqual({
    showsSecret: !!code,
    codes: code ? [code] : [],
  });
});

test("nothing is reported in the types' own file", () => {
  expect(diagnostics.filter(({ file }) => file !== "src/main.ts")).toEqual([]);
});
