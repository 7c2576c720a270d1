import { PGlite } from "@electric-sql/pglite";
import { maskText, redact, stringify } from "@tostringer/runtime";
import { createLogger } from "@tostringer/runtime/pino";
import { sql } from "drizzle-orm";
import { integer, pgTable, text } from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/pglite";
import { afterAll, expect, test } from "vitest";

const client = new PGlite();
afterAll(() => client.close());
await client.exec("create table users (id int not null, code text unique); insert into users values (1, 'PW-taken')");
const users = pgTable("users", { id: integer(), code: text() });
const db = drizzle(client);

function logged(error) {
  let line;
  createLogger({}, { write: (written) => (line = written) }).error({ err: error, cause: error.cause }, error.message);
  return line;
}

test.each([
  ["a unique key", () => db.insert(users).values({ id: 2, code: "PW-taken" }), "Key (code)=(***) already exists"],
  ["a null", () => db.insert(users).values({ code: "PW" }), "Failing row contains (***)"],
  ["a wrong type", () => db.execute(sql`select ${"PW"}::text::int`), 'for type integer: \\"***\\"'],
  ["bad JSON", () => db.execute(sql`select ${'{"k": PW}'}::text::jsonb`), 'Token \\"***\\" is invalid'],
  ["a search", () => db.execute(sql`select to_tsquery(${"PW x"})`), 'in tsquery: \\"***\\"'],
  ["a value that is a column's name", () => db.insert(users).values({ code: "code" }), '(\\"id\\", \\"code\\")'],
])("Drizzle on PostgreSQL, failing on %s", async (_, query, kept) => {
  const error = await query().catch((thrown) => thrown);
  expect(logged(error)).toContain(kept);
  // The driver's own error is what Kysely throws.
  const outputs = [error, error.cause].flatMap((each) => [
    logged(each),
    JSON.stringify(redact(each)),
    stringify(each),
    maskText(each.stack),
  ]);
  expect(outputs.join("\n")).not.toContain("PW");
});

test.each([
  [
    "insert into `u` (`a`, `b`) values ('PW', 4821) - no such table: u",
    "insert into `u` (`a`, `b`) values ('***', ***) - no such table: u",
  ],
  ["\n  /* c */ (SELECT * FROM u WHERE a='it''s PW') - no", "\n  /* c */ (SELECT * FROM u WHERE a='***') - no"],
  ["insert into u values ('', 'PW', $$PW$$) - no", "insert into u values ('***', '***', ***) - no"],
  ["Failed query: select 'PW\nparams: 1", "Failed query: select ***\nparams: ***"],
  ["Failed query: can't reach 'db' on port 5432", "Failed query: can't reach 'db' on port 5432"],
  ["CALL f('C:\\', 'PW') - no", "CALL f('***') - no"],
  [
    '\x1b[31mInvalid \x1b[1m`u.create()` invocation:\n  code: "PW",\n  pin: \x1b[2m4821',
    '\x1b[31mInvalid \x1b[1m`u.create()` invocation:\n  code: "***",\n  pin: \x1b[2m***',
  ],
  ["Duplicate entry 'PW' for key 'code'", "Duplicate entry '***' for key 'code'"],
  ["update failed for 'ann' - retrying in 5000 ms", "update failed for 'ann' - retrying in 5000 ms"],
])("the message %j", (message, shown) => {
  expect(maskText(message)).toBe(shown);
});

test.each([
  [
    "insert into nowhere values ('it''s PW', $$PW$$, $a$ ' PW$a$)",
    "insert into nowhere values ('***', $$***$$, $a$***$a$)",
  ],
  [`update "nowhere" set "a" = "PW" -- it's\n, b = 'PW'`, `update "nowhere" set "a" = "***" -- it's\n, b = '***'`],
  [`select 'C:\\', 'PW' from nowhere`, `select '***', '***' from nowhere`],
])("the statement that the driver keeps on its error: %j", async (statement, shown) => {
  const error = await client.query(statement).catch((thrown) => thrown);
  expect(JSON.parse(logged(error)).err.query).toBe(shown);
});

test("a statement with a string of several megabytes", () => {
  const error = Object.assign(new Error("too large"), { query: `insert into t values ('${"PW".repeat(3e6)}')` });
  expect(JSON.parse(logged(error)).err).toMatchObject({ message: "too large", query: "insert into t values ('***')" });
});

test.each([0, 2])("JSON text loses the parameters after a statement, at an indent of %i", async (indent) => {
  const { query, params } = await db
    .insert(users)
    .values({ code: "PW" })
    .catch((thrown) => thrown);
  const shown = (value) => JSON.parse(maskText(JSON.stringify(value, null, indent)));
  expect(shown({ query, params, n: 1 })).toEqual({ query, params: "***", n: 1 });
  expect(shown({ query: "shoes", params: [1] })).toEqual({ query: "shoes", params: [1] });
});

await client.exec(`create function run(a text) returns void language plpgsql
  as $$ begin execute format('insert into nowhere values (%L)', a); end $$`);

test.each([
  "select to_tsquery('PW-1 &')",
  "select 1 $$PW-1$$",
  "select $a$PW-1",
  "select run('PW-1')",
  "do $$ begin insert into users values (1, 'PW-taken'); end $$",
  "do $$ begin perform nothing('PW-1'); end $$",
  "set statement_timeout = 1000; insert into nowhere values (E'PW-1')",
])("a value that is written into the statement %j", async (statement) => {
  const error = await db.execute(sql.raw(statement)).catch((thrown) => thrown);
  expect(error.message).toContain("PW");
  expect([logged(error), logged(error.cause), maskText(error.stack)].join("\n")).not.toContain("PW");
});
