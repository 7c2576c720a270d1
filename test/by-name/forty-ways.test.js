/** Ordinary ways in which an app logs a user, most of which lose the user's type on the way. */
import { beforeAll, describe, expect, test } from "vitest";
import { stdoutOf } from "../support/process.js";
import { Project } from "../support/project.js";

const PLANTED = "ann.lee@example.test";

/** Each is the body of an async function that has `user` and `log`. */
const WAYS = {
  "as the record": `log.info(user);`,
  "under a key": `log.info({ user }, "signed in");`,
  "in a list": `log.info({ users: [user, user] });`,
  "spread into the record": `log.info({ ...user, at: 1 });`,
  "as a rest object": `const { id, ...rest } = user; log.info({ id, rest });`,
  "through a wrapper that takes unknown": `const report = (data: unknown) => log.info({ data }); report(user);`,
  "through a wrapper with rest arguments": `const say = (...all: any[]) => log.info({ all }); say("in", user);`,
  "by an injected logger": `class Service { constructor(private out: { info(value: object): void }) {} run(value: object) { this.out.info({ value }); } } new Service(log).run(user);`,
  "by a generic repository": `class Repository<T> { save(row: T) { log.info({ row }, "saved"); } } new Repository<User>().save(user);`,
  "by a generic base class": `abstract class Handler<T> { handle(input: T) { log.info({ input }); } } class SignUp extends Handler<User> {} new SignUp().handle(user);`,
  "from a cache": `const cache = new Map<string, unknown>([["u", user]]); log.info({ hit: cache.get("u") });`,
  "with the whole cache": `log.info({ cache: Object.fromEntries(new Map([["u", user]])) });`,
  "after JSON": `log.info({ parsed: JSON.parse(JSON.stringify(user)) });`,
  "after structuredClone": `log.info({ copy: structuredClone(user) as object });`,
  "from a queue": `const queue: { payload: any }[] = [{ payload: user }]; log.info({ job: queue.shift() });`,
  "from an emitter": `const events = new EventEmitter(); events.on("user", (event) => log.info({ event })); events.emit("user", user);`,
  "on a typed error": `class Refused extends Error { constructor(readonly user: User) { super("refused"); } } try { throw new Refused(user); } catch (err) { log.error({ err }); }`,
  "in an error's details": `log.error({ err: Object.assign(new Error("failed"), { details: { user } }) });`,
  "as an error's cause": `const err = new Error("failed", { cause: user }); log.error({ err, cause: err.cause });`,
  "labelled in an error's message":
    "try { throw new Error(`no account for email=${user.email}`); } catch (err) { log.error({ err }); }",
  "as JSON in an error's message":
    "try { throw new Error(`invalid: ${JSON.stringify(user)}`); } catch (err) { log.error({ err }); }",
  "by a method decorator": `const logged = (method: any, _: unknown) => function (this: unknown, ...given: unknown[]) { log.info({ given }); return method.apply(this, given); }; class Api { @logged greet(who: User) { return who.id; } } new Api().greet(user);`,
  "by a mixin": `const Audited = <T extends new (...all: any[]) => object>(Base: T) => class extends Base { audit(subject: object) { log.info({ subject }); } }; new (Audited(Object))().audit(user);`,
  "in a child logger": `log.child({ user }).info("started");`,
  "in a context store": `const store = new AsyncLocalStorage<object>(); store.run({ user }, () => log.info({ context: store.getStore() }));`,
  "from a promise": `log.info({ results: await Promise.allSettled([Promise.resolve(user)]) });`,
  "as a row from raw SQL": `log.info({ row: JSON.parse('{"user_id":1,"EMAIL":"' + user.email + '"}') });`,
  "as a request body": `const req: any = { body: JSON.parse(JSON.stringify({ email: user.email })) }; log.info({ body: req.body });`,
  "in a query string": "const target = `/search?email=${user.email}`; log.info({ target });",
  "picked by key": `log.info(Object.fromEntries(Object.entries(user).filter(([key]) => key !== "id")));`,
  "in a diff": `log.info({ changes: { email: { from: user.email, to: user.email } } });`,
  "in a template": "log.info(`welcome ${user.email}`);",
  "in a concatenation": `log.info("welcome " + user.email);`,
  "as a format argument": `log.info("welcome %s", user.email);`,
  "destructured, in a template": "const { email } = user; log.info(`welcome ${email}`);",
  "under another key": `log.info({ to: user.email }, "sent");`,
  "as a joined list": `log.info([user].map((each) => each.email).join(", "));`,
  "as JSON in a message": "log.info(`got ${JSON.stringify(user)}`);",
  "in a variable of another name": "const recipient = user.email; log.info(`sent to ${recipient}`);",
  "as a parameter of another name":
    "const send = (recipient: string) => log.info(`sent to ${recipient}`); send(user.email);",
};

/** No name is left on this one. `tostringer leaks` reports it. */
const SHOWN = ["as a parameter of another name"];

const LOGGERS = {
  pino: `import { createLogger } from "@tostringer/runtime/pino";
    export const log = createLogger({}, { write: (line: string) => void process.stdout.write(line) });`,
  winston: `import { createLogger } from "@tostringer/runtime/winston";
    import winston from "winston";
    const format = winston.format.combine(winston.format.splat(), winston.format.json());
    export const log: any = createLogger({ format, transports: [new winston.transports.Console()] });`,
  console: `import { maskConsole } from "@tostringer/runtime/console";
    import { inspect } from "node:util";
    inspect.defaultOptions.depth = 8;
    console.error = console.log;
    maskConsole();
    export const log: any = Object.assign(console, { child: (bound: object) => ({ info: (text: string) => console.info(bound, text) }) });`,
  bunyan: `import { maskLogger } from "@tostringer/runtime/logger";
    // @ts-expect-error It has no types.
    import bunyan from "bunyan";
    export const log = maskLogger(bunyan.createLogger({ name: "app" }));`,
};

const ways = Object.entries(WAYS).map(
  ([name, body]) => `[${JSON.stringify(name)}, async (log: Log) => {\n${body}\n}],`,
);

let project;
beforeAll(async () => {
  project = Project.of(
    {
      "user.ts": "export interface User { id: number; /** @OutputMask */ email: string; plan: string }",
      ...Object.fromEntries(Object.entries(LOGGERS).map(([name, text]) => [`${name}.ts`, text])),
      "main.ts": `import { AsyncLocalStorage } from "node:async_hooks";
        import { EventEmitter } from "node:events";
        import type { User } from "./user.js";
        type Log = typeof import("./pino.js").log;
        const user: User = { id: 1, email: process.argv[3]!, plan: "gold" };
        const ways: [string, (log: Log) => Promise<void>][] = [\n${ways.join("\n")}\n];
        const { log } = await import(\`./\${process.argv[2]}.js\`);
        for (const [name, way] of ways) {
          process.stdout.write(\`\\n# \${name}\\n\`);
          await way(log);
          await new Promise(setImmediate);
        }`,
    },
    { plugin: { match: "name" }, compiler: { types: ["node"], lib: ["es2022"] } },
  );
  await project.build();
});

test("there are forty", () => expect(Object.keys(WAYS)).toHaveLength(40));

describe.each(Object.keys(LOGGERS))("%s", (logger) => {
  test("masks the member in all but one", async () => {
    const stdout = await stdoutOf(project.node("dist/main.js", logger, PLANTED));
    const written = stdout
      .split(/^# /m)
      .slice(1)
      .map((part) => part.split(/\n([^]*)/));
    expect(written.filter(([, text]) => text.trim() === "").map(([name]) => name)).toEqual([]);
    expect(written).toHaveLength(40);
    expect(written.filter(([, text]) => /ann\.lee|example\.test/.test(text)).map(([name]) => name)).toEqual(SHOWN);
    expect(written[1][1]).toContain("gold");
  });
});

test("leaks reports the one that is shown", async () => {
  const { diagnostics } = JSON.parse((await project.cli("leaks", "--json")).stdout);
  const lines = project.read("src/main.ts").split("\n");
  const reported = diagnostics.map(({ line }) => Object.keys(WAYS).find((name) => WAYS[name] === lines[line - 1]));
  expect(reported).toEqual(SHOWN);
});
