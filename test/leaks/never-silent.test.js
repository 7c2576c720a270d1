/** A marked secret that is shown is an error, and one that is masked is not. Each case is built and run under each `match`. */
import { describe, expect, test } from "vitest";
import { Project } from "../support/project.js";
import { leaksOf, SECRET } from "./fixture.js";

const BREAK = "<end of case>";

/** Each has the ways of matching under which it shows the secret. */
const CASES = [
  // On an error
  [
    "class Refused extends Error { constructor(readonly who: User) { super('no'); } } try { throw new Refused(user); } catch (error) { console.log(error); }",
    "type",
  ],
  [
    "class Refused extends Error { details: unknown; constructor(details: unknown) { super('no'); this.details = details; } } const check = (who: User) => { throw new Refused({ who }); }; try { check(user); } catch (error) { console.log(error); }",
    "type",
  ],
  [
    "const load = async () => { throw Object.assign(new Error('no'), { user }); }; await load().catch((error) => console.log(error));",
    "type",
  ],
  [
    "try { const error: any = new Error('no'); error.user = user; throw error; } catch (error) { plain.error({ err: error }); }",
    "type name",
  ],
  [
    "try { throw Object.assign(new Error('no'), { user }); } catch (error) { console.log((error as Error).message); }",
    "",
  ],
  ["try { throw Object.assign(new Error('no'), { id: user.id }); } catch (error) { console.log(error); }", ""],
  // In generic code
  [
    "abstract class Handler<T> { handle(input: T) { console.log(input); } } class SignUp extends Handler<User> {} new SignUp().handle(user);",
    "type",
  ],
  [
    "abstract class Store<T> { abstract current: T; show() { console.log(this.current); } } class Users extends Store<User> { current = user; } new Users().show();",
    "type",
  ],
  [
    "abstract class Job<T> { abstract load(): T; run() { const item = this.load(); console.log(item); } } class Sync extends Job<User> { load() { return user; } } new Sync().run();",
    "type",
  ],
  [
    "class Box<T> { constructor(private item: T) {} show() { console.log(this.item); } } class Mine extends Box<User> {} new Mine(user).show();",
    "type",
  ],
  ["class Api { @logged greet(who: User) { return who.id; } } new Api().greet(user);", "type", "logged"],
  ["class Api { @answered() find() { return user; } } new Api().find();", "type", "answered"],
  ["const read = (key: keyof User) => console.log(user[key]); read('taxId');", "type name"],
  ["const read = (key: keyof User) => console.log(user[key]); read('id');", ""],
  ["const key: string = ['tax', 'Id'].join(''); console.log((user as any)[key]);", "type name"],
  // Beside a part that is masked
  [
    "const event: { actor: User; payload: unknown } = { actor: { ...user }, payload: user }; console.log(event);",
    "type",
  ],
  [
    "const send = (event: { actor: User; data: Record<string, unknown> }) => console.log(event); send({ actor: user, data: { user } });",
    "type",
  ],
  ["const event: { actor: User; payload: unknown } = { actor: user, payload: user.id }; console.log(event);", ""],
  ["const greet = (who: User) => console.log(who); greet(admin);", "type"],
  ["const all: User[] = [admin]; console.log(all);", "type"],
  ["console.log(admin, [admin]);", ""],
  // After a schema or a query
  ["console.log(Env.transform((env) => ({ target: env.HOOK })).parse({ HOOK: PW }));", "type name"],
  [
    "const Renamed = Env.transform((env) => ({ target: env.HOOK })).refine(Boolean); const result = Renamed.safeParse({ HOOK: PW }); console.log(result.data?.target);",
    "type name",
  ],
  ["console.log(Env.transform((env) => ({ size: env.HOOK.length })).parse({ HOOK: PW }));", ""],
  ["console.log(Env.pipe(z.object({ HOOK: z.string() })).parse({ HOOK: PW }));", "type"],
  ["console.log(db.insert(people).values({ id: 1, mobile: PW }).toSQL().params);", "type name"],
  ["const query = db.select().from(people).where(eq(people.mobile, PW)); console.log(query.toSQL());", "type"],
  [
    "console.log(db.select().from(people).where(eq(people.id, 1)).toSQL(), db.update(people).set({ mobile: PW }).toSQL().sql);",
    "",
  ],
  ["console.log(await db.select({ reach: people.mobile }).from(people));", "name"],
  // Typed as a class
  ["const made: Login = { host: 'h', handle: PW }; console.log(made);", "type"],
  ["const read = JSON.parse(TEXT) as Login; console.log(read);", "type"],
  ["const all: Login[] = JSON.parse(`[${TEXT}]`); console.log(all);", "type"],
  ["const use = (login: Login) => console.log(login); use({ host: 'h', handle: PW });", "type"],
  [
    "const made: Login = { host: 'h', handle: '***' }; console.log(made, Object.assign(new Login(), JSON.parse(TEXT)));",
    "",
  ],
  // Loggers that nothing masks
  ["bunyanLog.info({ login: new Login() });", "type name"],
  ["tools.info('in', { login: new Login() });", "type name"],
  ["maskLogger(tools).info('in', { login: new Login() });", ""],
  // Masked already
  ["plain.info({ ...new Vault() });", "name"],
  ["ours.info({ ...new Vault() });", ""],
  ["const say = (value: unknown) => plain.info({ value: redact(value) }); say(new Login()); say(new Vault());", ""],
  ["const say = (value: User) => plain.info(redact(value) as object); say(user);", ""],
  ["const say = <T>(value: T) => console.log(redact(value)); say({ login: new Login() });", ""],
  [
    "const logger = { info(text: string, data: object) { console.log(text, redact(data)); } }; logger.info('in', new Login());",
    "",
  ],
];

const MODEL = `import type { Secret } from "@tostringer/runtime";
import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { drizzle } from "drizzle-orm/sqlite-proxy";
import { z } from "zod";
export const PW = "${SECRET}", TEXT = JSON.stringify({ host: "h", handle: PW });
export interface User {
  id: number;
  /** @OutputRedact */ taxId: string;
}
export interface Admin extends User {
  /** @OutputRedact */ badge: string;
}
export const user: User = { id: 1, taxId: PW }, admin: Admin = { id: 2, taxId: PW, badge: PW };
export class Login {
  host = "h";
  /** @OutputRedact */ handle = PW;
}
export class Vault { id = 1; combination: Secret = PW as Secret; }
export const Env = z.object({
  /** @OutputRedact */ HOOK: z.string(),
});
export const people = sqliteTable("people", {
  id: integer(),
  /** @OutputRedact */ mobile: text(),
});
export const db = drizzle(async () => ({ rows: [[PW]] }));`;

const DECORATORS = {
  logged: `export const logged = (method: any, _: unknown) => function (this: unknown, ...given: unknown[]) { console.log(given); return method.apply(this, given); };`,
  answered: `export function answered() { return (method: any, _: unknown) => function (this: unknown) { const result = method.call(this); console.log(result); return result; }; }`,
};

const PRELUDE = `import { Logger } from "@aws-lambda-powertools/logger";
import { redact } from "@tostringer/runtime";
import { maskConsole } from "@tostringer/runtime/console";
import { maskLogger } from "@tostringer/runtime/logger";
import { createLogger } from "@tostringer/runtime/pino";
import bunyan from "bunyan";
import { eq } from "drizzle-orm";
import { pino } from "pino";
import { z } from "zod";
import { answered } from "./answered.js";
import { logged } from "./logged.js";
import { admin, db, Env, Login, people, PW, TEXT, user, Vault, type User } from "./model.js";
const plain = pino({}, process.stdout), ours = createLogger({}, process.stdout), tools = new Logger();
const bunyanLog = bunyan.createLogger({ name: "app" });`.replaceAll("\n", " ");

describe.each(["type", "name"])("matching by %s", async (match) => {
  const project = Project.of(
    {
      "model.ts": MODEL,
      "bunyan.d.ts": 'declare module "bunyan";',
      "logged.ts": DECORATORS.logged,
      "answered.ts": DECORATORS.answered,
      "main.ts": [
        `${match === "name" ? `${PRELUDE} maskConsole();` : PRELUDE} for (const run of [`,
        ...CASES.map(([source]) => `async () => { ${source} },`),
        `]) { await run(); console.log("${BREAK}"); }`,
      ].join("\n"),
    },
    { compiler: { types: ["node"] }, plugin: { match } },
  );
  const printed = (await (await project.build()).print()).split(BREAK);
  const { diagnostics } = await leaksOf(project);

  test.each(CASES.map(([source, shownUnder, decorator], index) => [source, shownUnder, decorator, index]))(
    "%s",
    (_, shownUnder, decorator, index) => {
      const isHere = ({ file, line }) =>
        decorator ? file === `src/${decorator}.ts` : file === "src/main.ts" && line === index + 2;
      const isShown = shownUnder.includes(match);
      expect({
        isShown: printed[index].includes(SECRET),
        severities: [...new Set(diagnostics.filter(isHere).map(({ severity }) => severity))],
      }).toEqual({ isShown, severities: isShown ? ["error"] : [] });
    },
  );
});

test("a field that schema.prisma marks is followed, with no generated client", async () => {
  const source = `declare const prisma: any;
    export const whole = async () => console.log(await prisma.customer.findMany());
    export const copied = async () => { const row = await prisma.customer.findFirst(); throw new Error(row.iban); };
    export const typed = (row: { id: number; iban: string }) => console.log(row);
    export const other = async () => console.log(await prisma.order.findMany(), (await prisma.customer.findFirst()).id);`;
  const project = Project.of({ "main.ts": source }, { plugin: { match: "name" } }).write({
    "prisma/schema.prisma": "model Customer {\n  id Int @id\n  /// @OutputRedact\n  iban String\n}\n",
  });
  expect((await leaksOf(project)).diagnostics.map(({ line, code }) => [line, code])).toEqual([
    [2, 91102],
    [3, 91101],
    [4, 91102],
  ]);
});

test("an everyday name is hidden in an object that is parsed again, and shown in its text", async () => {
  const source = `import { createLogger } from "@tostringer/runtime/pino";
    interface User { plan: string;
      /** @OutputMask */ name: string }
    export const parsed = (user: User) => createLogger().info(JSON.parse(JSON.stringify(user)));
    export const text = (user: User) => { const line = JSON.stringify(user); createLogger().info(line); };`;
  const { diagnostics } = await leaksOf(Project.of({ "main.ts": source }, { plugin: { match: "name" } }));
  expect(diagnostics.map(({ line, code }) => [line, code])).toEqual([[5, 91102]]);
});
