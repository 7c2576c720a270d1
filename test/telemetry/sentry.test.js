import * as Sentry from "@sentry/node";
import { maskingIntegration } from "@tostringer/runtime/sentry";
import { createConsola } from "consola";
import { afterEach, describe, expect, test, vi } from "vitest";
import { clientError, Db, DB, Refusal, User, USER } from "../loggers/logged.js";
import { Project } from "../support/project.js";

afterEach(async () => {
  vi.restoreAllMocks();
  await Sentry.close();
  for (const scope of [Sentry.getIsolationScope(), Sentry.getCurrentScope()]) scope.clearBreadcrumbs();
});

/** The payloads that Sentry sends, by type. The transport is the test's own, so nothing leaves the process. */
async function sent(use, { masks = true, integrations = [], ...options } = {}) {
  const bodies = [];
  Sentry.init({
    dsn: "http://public@127.0.0.1/1",
    ...{ defaultIntegrations: false, sendClientReports: false, tracesSampleRate: 1, normalizeDepth: 6 },
    integrations: [...(masks ? [maskingIntegration()] : []), Sentry.linkedErrorsIntegration(), ...integrations],
    transport: (given) => Sentry.createTransport(given, async ({ body }) => (bodies.push(String(body)), {})),
    ...options,
  });
  await Sentry.withIsolationScope(use);
  await Sentry.flush();
  if (masks) expect(bodies.join()).not.toContain("PW");
  const items = bodies.flatMap((body) => body.split("\n").slice(1).map(JSON.parse));
  return (type) => items.filter((_, at) => at % 2 === 1 && items[at - 1].type === type);
}

const valuesOf = (attributes) =>
  Object.fromEntries(Object.entries(attributes).map(([name, { value }]) => [name, value]));

describe("an event", () => {
  test("marked objects keep their rules, and plain data gets the defaults", async () => {
    const extra = { user: new User(), deep: { list: [new Db()] }, apiKey: "PW", id: 7 };
    const of = await sent((scope) => {
      scope
        .setContext("db", new Db())
        .setTag("token", "PW")
        .setTag("url", "https://u:PW@h.test")
        .setUser({ id: 7, password: "PW" });
      Sentry.addBreadcrumb({ message: "sent Bearer PW", data: { db: new Db(), url: "/pay?key=PW&page=2" } });
      Sentry.captureMessage("token: PW", { extra });
    });
    expect(of("event")[0]).toMatchObject({
      message: "token: ***",
      extra: { user: USER, deep: { list: [DB] }, apiKey: "***", id: 7 },
      contexts: { db: DB },
      tags: { token: "***", url: "https://u:***@h.test" },
      user: { id: 7, password: "***" },
      breadcrumbs: [{ message: "sent Bearer ***", data: { db: DB, url: "/pay?key=***&page=2" } }],
    });
    expect(extra.apiKey).toBe("PW");
  });

  test("exceptions, their causes and their own fields", async () => {
    const refusal = Object.assign(new Refusal("card PW-1234 refused", { cause: clientError() }), { card: "PW-1234" });
    const of = await sent(() => Sentry.captureException(refusal), {
      integrations: [Sentry.extraErrorDataIntegration()],
    });
    const [{ exception, contexts }] = of("event");
    expect(exception.values.map(({ value }) => value)).toEqual([
      "token: ***",
      "GET https://u:***@h.test failed",
      "card *** refused",
    ]);
    expect(contexts.Error).toMatchObject({
      card: "*******",
      status: 402,
      cause: { TypeError: { code: "E_CALL", config: "***" } },
    });
  });

  test("a marked object that is thrown, and a template's values", async () => {
    const of = await sent(() => {
      Sentry.captureException(new Db());
      Sentry.captureMessage(Sentry.parameterize`token: ${"PW12"} for ${"ann"} on ${new Db()}`);
    });
    expect(of("event")[0].extra.__serialized__).toEqual(DB);
    expect(of("event")[1].logentry.params).toEqual(["***", "ann", DB]);
  });

  test("the request, local variables, and what beforeSend adds", async () => {
    const request = {
      ...{ url: "https://a.test/?token=PW&page=2", query_string: "token=PW&page=2", data: '{"password":"PW","a":1}' },
      ...{ headers: { authorization: "PW", accept: "a" }, cookies: { id: "PW" } },
    };
    const frames = [{ function: "checkToken", lineno: 1, vars: { token: "PW", count: 1 } }];
    const event = { request, exception: { values: [{ type: "TokenError", value: "no", stacktrace: { frames } }] } };
    const of = await sent(() => Sentry.captureEvent(event), {
      beforeSend: (given) => ({ ...given, extra: { secret: "PW" } }),
    });
    expect(of("event")[0].request).toEqual({
      ...{
        url: "https://a.test/?token=***&page=2",
        query_string: "token=***&page=2",
        data: '{"password":"***","a":1}',
      },
      ...{ headers: { authorization: "***", accept: "a" }, cookies: { id: "***" } },
    });
    expect(of("event")[0].exception.values[0].stacktrace.frames).toEqual([
      { ...frames[0], vars: { token: "***", count: 1 } },
    ]);
  });

  test("the console's breadcrumbs", async () => {
    vi.spyOn(console, "info").mockReturnValue();
    const use = () => (console.info("password", "PW12", new Db()), Sentry.captureMessage("m"));
    const [{ breadcrumbs }] = (await sent(use, { integrations: [Sentry.consoleIntegration()] }))("event");
    expect(breadcrumbs[0].data.arguments).toEqual(["password", "***", DB]);
  });

  test("with no secret, it is what Sentry would have sent", async () => {
    // Sentry takes an error only once.
    const errors = [0, 1].map(() => new TypeError("no", { cause: new Error("why") }));
    const capture = (scope) => {
      const error = errors.pop();
      scope.setPropagationContext({ traceId: "a".repeat(32), propagationSpanId: "b".repeat(16), sampleRand: 0 });
      scope.setExtras({
        at: new Date(0),
        client: new (class Client {
          host = "h";
        })(),
        list: [1, { a: null }],
        error,
      });
      scope.setFingerprint(["checkout"]).setTags({ tokenCount: 1 });
      Sentry.captureException(error);
    };
    const comparable = async (masks) => {
      const [event] = (await sent(capture, { masks }))("event");
      return {
        ...event,
        event_id: 0,
        timestamp: 0,
        sdk: 0,
        contexts: { ...event.contexts, trace: Object.keys(event.contexts.trace) },
      };
    };
    expect(await comparable(true)).toEqual(await comparable(false));
  });
});

test("logs and metrics", async () => {
  const of = await sent(
    () => {
      Sentry.logger.info(Sentry.logger.fmt`token: ${"PW12"} for ${"ann"}`, {
        user: new User(),
        apiKey: "PW",
        count: 1,
      });
      Sentry.metrics.count("orders", 1, { attributes: { db: new Db(), password: 1234 } });
    },
    { enableLogs: true },
  );
  const [log] = of("log")[0].items;
  expect(log.body).toBe("token: *** for ann");
  expect(valuesOf(log.attributes)).toMatchObject({
    user: JSON.stringify(USER),
    apiKey: "***",
    count: 1,
    "sentry.message.parameter.1": "ann",
  });
  expect(of("trace_metric")[0].items[0].attributes.password).toEqual({ type: "string", value: "***" });
});

test.each(["stream", "static"])("spans, with the %s lifecycle", async (traceLifecycle) => {
  const attributes = {
    "url.full": "https://a.test/?token=PW",
    "http.request.header.authorization": ["PW"],
    "server.port": 1,
  };
  const use = () =>
    Sentry.startSpan({ name: "GET /?token=PW", attributes }, () =>
      Sentry.startSpan({ name: "AUTH PW", attributes }, () => 1),
    );
  const of = await sent(use, { traceLifecycle });
  const all = [
    ...of("span").flatMap(({ items }) => items.map((span) => valuesOf(span.attributes))),
    ...of("transaction").flatMap(({ spans, contexts }) => [spans[0].data, contexts.trace.data]),
  ];
  const shown = {
    "url.full": "https://a.test/?token=***",
    "http.request.header.authorization": ["***"],
    "server.port": 1,
  };
  expect(all).toMatchObject([shown, shown]);
});

test("the console's logs keep the rules of their arguments", async () => {
  const use = () => {
    console.debug("db", new Db());
    console.debug({ deep: [new User()] }, "signed in", new Db());
    console.debug(new Db());
    console.debug("user=%s password=%s", "ann", "PW");
    console.debug("saved", { id: 7, at: new Date(0) });
  };
  const options = { enableLogs: true, integrations: [Sentry.consoleLoggingIntegration()] };
  const logs = (await sent(use, options))("log")[0].items;
  expect(logs.map(({ body }) => body)).toEqual([
    `db ${JSON.stringify(DB)}`,
    expect.stringContaining(USER.email),
    JSON.stringify(DB),
    expect.stringMatching(/ ann \*\*\*$/),
    'saved {"id":7,"at":"1970-01-01T00:00:00.000Z"}',
  ]);
  expect(valuesOf(logs[0].attributes)["sentry.message.parameter.0"]).toBe(JSON.stringify(DB));
  expect(valuesOf(logs[2].attributes)).toMatchObject(DB);
});

test.each(["stream", "static"])(
  "a span that is named by its statement, with the %s lifecycle",
  async (traceLifecycle) => {
    const span = { name: "INSERT INTO users (id, password) VALUES (7, 'PW')", op: "db" };
    const of = await sent(() => Sentry.startSpan(span, () => Sentry.startSpan(span, () => 1)), { traceLifecycle });
    expect(JSON.stringify([of("span"), of("transaction")])).toContain("VALUES (7, '***')");
  },
);

describe("routes round the mask", () => {
  test("what a processor or a last callback adds", async () => {
    const adding = (record) => ({ ...record, attributes: { ...record.attributes, user: new User() } });
    const use = (scope) => {
      Sentry.addEventProcessor((event) => ({ ...event, extra: { ...event.extra, db: new Db() } }));
      scope.addEventProcessor((event) => ({ ...event, contexts: { user: new User() }, added: { token: "PW" } }));
      Sentry.captureMessage("saved", { extra: { first: new User() } });
      Sentry.logger.info("saved");
      Sentry.metrics.count("orders");
    };
    const of = await sent(use, { enableLogs: true, beforeSendLog: adding, beforeSendMetric: adding });
    expect(of("event")[0]).toMatchObject({
      extra: { db: DB, first: USER },
      contexts: { user: USER },
      added: { token: "***" },
    });
    for (const type of ["log", "trace_metric"])
      expect(of(type)[0].items[0].attributes.user.value).toBe(JSON.stringify(USER));
  });

  test("an attribute that its neighbour makes secret, and the statement in a query's breadcrumb", async () => {
    const use = () => {
      Sentry.addBreadcrumb({ category: "query", message: "insert into u (password) values ('PW')" });
      Sentry.captureMessage("saved");
      Sentry.logger.info("saved", { query: "select $1", params: ["PW"] });
      Sentry.startSpan({ name: "save", attributes: { name: "API_KEY", value: "PW" } }, () => {});
    };
    const of = await sent(use, { enableLogs: true });
    expect(of("event")[0].breadcrumbs[0].message).toBe("insert into u (password) values ('***')");
    expect(valuesOf(of("log")[0].items[0].attributes).query).toBe("select $1");
    expect(valuesOf(of("span")[0].items[0].attributes)).toMatchObject({ name: "API_KEY", value: "***" });
  });

  test("consola's reporter flattens an object unseen, so its values are hidden", async () => {
    const use = () => {
      const consola = createConsola({ level: 3, reporters: [Sentry.createConsolaReporter()] });
      consola.info("saved", new Db(), 7);
      consola.info(new Db());
    };
    const [first, second] = (await sent(use, { enableLogs: true }))("log")[0].items;
    expect(first.body).toBe('saved {"host":"***","login":"***","password":"***"} 7');
    expect(valuesOf(second.attributes)).toMatchObject({ login: "***", "consola.type": "info" });
  });

  test("a console call that is captured as an event", async () => {
    const options = { attachStacktrace: true, integrations: [Sentry.captureConsoleIntegration()] };
    const [event] = (await sent(() => console.debug("user=%s password=%s", "ann", "PW"), options))("event");
    expect(event.extra.arguments.slice(1)).toEqual(["ann", "***"]);
    expect([event.message, event.exception.values[0].value]).toEqual(
      Array(2).fill(expect.stringMatching(/ ann \*\*\*$/)),
    );
  });

  test("a mechanism, a session, links, and an item of an unknown type", async () => {
    const url = "https://a.test/?code=PW";
    const use = (scope) => {
      Sentry.startSession({ user: { email: "PW@example.test" } });
      Sentry.captureSession(true);
      Sentry.addBreadcrumb({ category: "navigation", data: { from: "/?code=PW", to: "/" } });
      scope.addEventProcessor((event) => ({ ...event, request: { headers: { Referer: url } } }));
      Sentry.captureException(new Error("no"), { mechanism: { type: "job", data: { token: "PW" } } });
      Sentry.captureFeedback({ message: "it broke", url });
      Sentry.getClient().sendEnvelope([{}, [[{ type: "novel" }, { token: "PW" }]]]);
    };
    const integrations = [maskingIntegration({ rules: [{ name: "^email$", format: "*@" }] })];
    const of = await sent(use, { release: "1", integrations });
    expect(of("session")[0].did).toBe("**@example.test");
    expect(of("event")[0].exception.values[0].mechanism.data).toEqual({ token: "***" });
    expect(of("feedback")[0].contexts.feedback).toMatchObject({ message: "it broke", url: "https://a.test/?code=***" });
    expect(of("novel")).toEqual([{ token: "***" }]);
  });

  test("the console on AWS Lambda, whose runtime replaces its methods later", async () => {
    const main = `import * as Sentry from "@sentry/node"; import { maskingIntegration } from "@tostringer/runtime/sentry";
      class Db { host = "db.test"; /** @OutputMask */ login = "PW"; }
      process.env.LAMBDA_TASK_ROOT = ".";
      const bodies: string[] = [];
      Sentry.init({
        dsn: "http://public@127.0.0.1/1", defaultIntegrations: false,
        integrations: [Sentry.consoleIntegration(), Sentry.consoleLoggingIntegration(), maskingIntegration()],
        transport: (given) => Sentry.createTransport(given, async ({ body }) => (bodies.push(String(body)), {})),
      });
      console.debug = () => process.stdout.write("written ");
      console.debug("a", new Db());
      console.debug("b", new Db());
      await Sentry.flush();
      process.stdout.write(JSON.parse(bodies[0].split("\\n")[2]).items.map((log: { body: string }) => log.body).join());`;
    const project = await Project.of({ "main.ts": main }, { compiler: { noCheck: true } }).build();
    const db = '{"host":"db.test","login":"**"}';
    expect(await project.print()).toBe(`written written a ${db},b ${db}`);
  });
});
