import { JsonLogsSerializer, JsonTraceSerializer } from "@opentelemetry/otlp-transformer";
import { InMemoryLogRecordExporter, LoggerProvider, SimpleLogRecordProcessor } from "@opentelemetry/sdk-logs";
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-base";
import { maskingExporter } from "@tostringer/runtime/opentelemetry";
import { expect, test } from "vitest";
import { User, USER } from "../loggers/logged.js";

/** The spans that a wrapped exporter is given, and those that another one beside it is. */
async function exported(use, options) {
  const [masked, other] = [new InMemorySpanExporter(), new InMemorySpanExporter()];
  const spanProcessors = [maskingExporter(masked, options), other].map((exporter) => new SimpleSpanProcessor(exporter));
  const provider = new BasicTracerProvider({ spanProcessors });
  use(provider.getTracer("shop"));
  await provider.forceFlush();
  return [masked.getFinishedSpans(), other.getFinishedSpans()];
}

const wire = (serializer, items) => new TextDecoder().decode(serializer.serializeRequest(items));

test.each([
  ["url.full", "https://u:PW@a.test/?key=PW&page=2", "https://u:***@a.test/?key=***&page=2"],
  ["url.query", "code=PW&page=2", "code=***&page=2"],
  ["http.request.header.authorization", ["PW"], ["***"]],
  ["http.request.header.x_shop_key", ["PW"], ["***"]],
  ["http.response.header.set-cookie", ["a=PW", "b=PW"], ["***", "***"]],
  ["db.query.text", "UPDATE users SET password = 'PW' WHERE id = 7", "UPDATE users SET password = *** WHERE id = 7"],
  [
    "db.statement",
    "INSERT INTO users (id, api_key) VALUES (7, 'PW')",
    "INSERT INTO users (id, api_key) VALUES (7, '***')",
  ],
  ["db.query.text", "SELECT 1 FROM t WHERE token IN ('PW')", "SELECT 1 FROM t WHERE token IN ('***')"],
  ["db.query.text", "SELECT 1 FROM t WHERE name LIKE 'ann%'", "SELECT 1 FROM t WHERE name LIKE 'ann%'"],
  ...[
    "INSERT IGNORE INTO",
    "INSERT OR REPLACE INTO",
    "/* it's a job */ INSERT INTO",
    "-- ann's\nBEGIN; INSERT INTO",
  ].map((start) => ["db.query.text", `${start} u (password) VALUES ('PW')`, `${start} u (password) VALUES ('***')`]),
  ...[
    [String.raw`'C:\', 'PW'`, "'***', '***'"],
    [String.raw`'it\'s PW', 'PW'`, "'***', '***'"],
    ["$a$PW$a$, 'P''W'", "$a$***$a$, '***'"],
    ['"PW", $1', '"***", $1'],
  ].map((pair) => [
    "db.statement",
    ...pair.map((values) => `INSERT INTO "u" ("a", "token") VALUES (${values}) RETURNING "id"`),
  ]),
  ["http.request.header.referer", ["https://a.test/?code=PW"], ["https://a.test/?code=***"]],
  ["db.query.parameter.0", "PW", "***"],
  ["db.query.parameter.1", 4821, "***"],
  ["db.postgresql.values", ["ann", "PW"], ["***", "***"]],
  ["db.connection_string", "scott/PW@db:1521/shop", "scott/***@db:1521/shop"],
  ["db.connection_string", "postgresql://ann:PW@db:5432/shop", "postgresql://ann:***@db:5432/shop"],
  ["process.command_args", ["node", "--token", "PW"], ["node", "--token", "***"]],
  ["shop.ssn", "PW", "***"],
])("the attribute %s", async (name, value, shown) => {
  const use = (tracer) => tracer.startSpan("a", { attributes: { [name]: value } }).end();
  const [[masked], [other]] = await exported(use, { secretNames: ["ssn"] });
  expect([masked.attributes, other.attributes]).toEqual([{ [name]: shown }, { [name]: value }]);
});

test.each([
  [{ query: "select $1", params: ["PW"] }, { params: ["***"] }],
  [{ name: "API_KEY", value: "PW" }, { value: "***" }],
  [{ kty: "oct", k: "PW" }, { k: "***" }],
  [
    { hash: "PW", salt: "PW" },
    { hash: "***", salt: "***" },
  ],
])("one attribute can make another secret: %j", async (attributes, hidden) => {
  const [[masked]] = await exported((tracer) => tracer.startSpan("a", { attributes }).end());
  expect(masked.attributes).toEqual({ ...attributes, ...hidden });
});

test("a span's name, events, links and status", async () => {
  const [spans] = await exported((tracer) => {
    const links = [{ context: tracer.startSpan("other").spanContext(), attributes: { token: "PW" } }];
    const span = tracer.startSpan("GET /?token=PW", { links }).addEvent("sent Bearer PW", { apiKey: "PW" });
    const error = new Error("Failed query: select $1\nparams: PW");
    span.recordException(error);
    span.setStatus({ code: 2, message: error.message }).end();
  });
  expect(wire(JsonTraceSerializer, spans)).not.toContain("PW");
  expect(spans[0]).toMatchObject({
    name: "GET /?token=***",
    status: { code: 2, message: "Failed query: select $1\nparams: ***" },
  });
  expect(spans[0].events[1].attributes["exception.stacktrace"]).toContain("params: ***\n    at ");
});

test("with no secret, the request is the same to the byte", async () => {
  const attributes = {
    "gen_ai.usage.input_tokens": 9,
    "db.query.text": "SELECT 1 WHERE token = $1",
    "http.request.header.accept": ["a"],
  };
  const [masked, other] = await exported((tracer) => {
    for (const name of ["one", "two"]) tracer.startSpan(name, { attributes }).addEvent("started").end();
  });
  expect(masked.map((span) => span.spanContext())).toEqual(other.map((span) => span.spanContext()));
  for (const at of [0, 1]) expect(wire(JsonTraceSerializer, [masked[at]])).toBe(wire(JsonTraceSerializer, [other[at]]));
});

test("log records", async () => {
  const [masked, other] = [new InMemoryLogRecordExporter(), new InMemoryLogRecordExporter()];
  const processors = [maskingExporter(masked), other].map((exporter) => new SimpleLogRecordProcessor({ exporter }));
  const provider = new LoggerProvider({ processors });
  const logger = provider.getLogger("shop");
  logger.emit({ body: "token: PW", severityText: "INFO", attributes: { db: { password: "PW", port: 1 } } });
  logger.emit({ body: { user: new User() } });
  await provider.forceFlush();
  const records = masked.getFinishedLogRecords();
  expect(records).toMatchObject([
    { body: "token: ***", severityText: "INFO", attributes: { db: { password: "***", port: 1 } } },
    { body: { user: USER } },
  ]);
  expect(wire(JsonLogsSerializer, records)).not.toContain("PW");
  expect(other.getFinishedLogRecords()[0].body).toBe("token: PW");
});

test("a span that is named by its statement, and its resource's raw attributes", async () => {
  const [[span]] = await exported((tracer) => tracer.startSpan("INSERT INTO t (password) VALUES ('PW')").end());
  expect(span.name).toBe("INSERT INTO t (password) VALUES ('***')");
  span.resource.attributes["only in the copy"] = 1;
  expect(Object.fromEntries(span.resource.getRawAttributes())).toEqual(span.resource.attributes);
});

test("a scope's attributes are masked, and so is a part that an SDK may add", async () => {
  const exporter = new InMemoryLogRecordExporter();
  const provider = new LoggerProvider({
    processors: [new SimpleLogRecordProcessor({ exporter: maskingExporter(exporter) })],
  });
  provider.getLogger("shop", "1", { attributes: { apiKey: "PW", team: "pay" } }).emit({ body: "saved" });
  await provider.forceFlush();
  const [record] = exporter.getFinishedLogRecords();
  expect(record.instrumentationScope.attributes).toEqual({ apiKey: "***", team: "pay" });
  maskingExporter(exporter).export([{ ...record, baggage: { token: "PW" } }], () => {});
  expect(exporter.getFinishedLogRecords()[1].baggage).toEqual({ token: "***" });
});
