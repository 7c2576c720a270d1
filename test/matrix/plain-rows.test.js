/** Tags on the tables of Drizzle, Kysely and Prisma, whose rows come from PGlite and go to a plain pino logger. */
import { rmSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { OUT } from "../plain-types/logged.js";
import { Installed, NPM_INSTALL } from "../support/installed.js";
import { run, stdoutOf } from "../support/process.js";
import { Project, tsconfig } from "../support/project.js";

const TABLES = `import { relations } from "drizzle-orm";
  import { integer, pgTable, text } from "drizzle-orm/pg-core";
  import type { Generated } from "kysely";
  import type { Secret } from "@tostringer/runtime";
  export const users = pgTable("users", {
    id: integer().primaryKey(),
    /** @OutputMask("L1*@") */
    email: text("email_address").notNull(),
    pin: text().$type<Secret>(),
    password: text(),
  });
  export const posts = pgTable("posts", { id: integer().primaryKey(), author: integer().notNull(), email: text() });
  export const userRelations = relations(users, ({ many }) => ({ posts: many(posts) }));
  export const postRelations = relations(posts, ({ one }) => ({ user: one(users, { fields: [posts.author], references: [users.id] }) }));

  export interface UserTable {
    id: Generated<number>;
    /** @OutputMask("L1*@") */
    email_address: string;
    pin: Secret | null;
    password: string | null;
  }
  export interface Database { users: UserTable; posts: { id: number; author: number; email: string } }`;

const EMAIL = "a**@example.com";
const ROW = { id: 1, email: EMAIL, pin: "***", password: "***" };
const KYSELY_ROW = { id: 1, email_address: EMAIL, pin: "***", password: "***" };
const POST = { id: 7, author: 1, email: "desk@example.com" };

const QUERIES = [
  ["await db.insert(users).values({ id: 1, email: 'ann@example.com', pin: 'PW', password: 'PW' }).returning()", [ROW]],
  ["await db.insert(posts).values({ id: 7, author: 1, email: 'desk@example.com' }).returning()", [POST]],
  ["await db.select().from(users)", [ROW]],
  ["await db.select({ mail: users.email, code: users.pin }).from(users)", [{ mail: EMAIL, code: "***" }]],
  ["await (({ email }) => db.select({ email, mail: email }).from(users))(users)", [{ email: EMAIL, mail: EMAIL }]],
  ["await db.select({ password: users.password }).from(users)", [{ password: "***" }]],
  ["await db.select({ user: { mail: users.email } }).from(users)", [{ user: { mail: EMAIL } }]],
  ["await db.select(getTableColumns(users)).from(users)", [ROW]],
  ["await db.select().from(users).leftJoin(posts, eq(posts.author, users.id))", [{ users: ROW, posts: POST }]],
  [
    "await db.select({ mail: users.email, email: posts.email }).from(users).innerJoin(posts, eq(posts.author, users.id))",
    [{ mail: EMAIL, email: POST.email }],
  ],
  ["await db.select().from(db.select({ mail: users.email }).from(users).as('inner'))", [{ mail: EMAIL }]],
  ["await db.update(users).set({ id: 1 }).returning({ mail: users.email })", [{ mail: EMAIL }]],
  ["await db.query.users.findMany()", [ROW]],
  ["await db.query.users.findFirst({ columns: { email: true } })", { email: EMAIL }],
  ["await db.query.users.findFirst({ columns: { id: false, pin: false } })", { email: EMAIL, password: "***" }],
  ["await db.query.posts.findFirst({ with: { user: true } })", { ...POST, user: ROW }],
  ["(await db.select().from(users))[0] as unknown as typeof users.$inferSelect", ROW],
  ["{ ...(await db.query.users.findMany())[0]!, seen: true }", { ...ROW, seen: true }],
  ["((): typeof users.$inferInsert => ({ id: 2, email: 'ann@example.com' }))()", { id: 2, email: EMAIL }],
  ["await ky.selectFrom('users').selectAll().execute()", [KYSELY_ROW]],
  ["await ky.selectFrom('users').select(['id', 'email_address']).executeTakeFirst()", { id: 1, email_address: EMAIL }],
  [
    "await ky.selectFrom('users as u').innerJoin('posts', 'posts.author', 'u.id').select(['u.email_address as mail', 'posts.email']).execute()",
    [{ mail: EMAIL, email: POST.email }],
  ],
  ["await ky.selectFrom('users').selectAll('users').executeTakeFirstOrThrow()", KYSELY_ROW],
  ["await ky.updateTable('users').set({ id: 1 }).returningAll().execute()", [KYSELY_ROW]],
  ["await ky.updateTable('users').set({ id: 1 }).returning('email_address as mail').execute()", [{ mail: EMAIL }]],
  ["(await ky.selectFrom('users').selectAll().execute())[0] as unknown as Selectable<UserTable>", KYSELY_ROW],
  ["await ky.selectFrom('posts').selectAll().execute()", [POST]],
];

const MAIN = `import { PGlite } from "@electric-sql/pglite";
  import { eq, getTableColumns } from "drizzle-orm";
  import { drizzle } from "drizzle-orm/pglite";
  import { DummyDriver, Kysely, PostgresAdapter, PostgresIntrospector, PostgresQueryCompiler, type Selectable } from "kysely";
  import { lines, log } from "./out.js";
  import * as schema from "./tables.js";
  import { posts, users, type Database, type UserTable } from "./tables.js";

  const client = new PGlite();
  await client.exec("create table users (id int, email_address text, pin text, password text); create table posts (id int, author int, email text)");
  const db = drizzle(client, { schema });
  const connection = { executeQuery: ({ sql, parameters }: any) => client.query(sql, parameters) };
  const ky = new Kysely<Database>({ dialect: {
    createAdapter: () => new PostgresAdapter(),
    createDriver: () => Object.assign(new DummyDriver(), { acquireConnection: async () => connection as never }),
    createIntrospector: (of) => new PostgresIntrospector(of),
    createQueryCompiler: () => new PostgresQueryCompiler(),
  } });
  ${QUERIES.map(([query]) => `{ const value = ${query}; log.info({ value }, ${JSON.stringify(query)}); }`).join("\n")}
  await client.close();
  process.stdout.write(JSON.stringify(lines));`;

describe("Drizzle and Kysely", () => {
  let lines;
  beforeAll(async () => {
    const project = Project.of(
      { "out.ts": OUT, "tables.ts": TABLES, "main.ts": MAIN },
      { compiler: { types: ["node"] } },
    );
    lines = JSON.parse(await (await project.build()).print());
  });

  test.each(QUERIES)("%s", (query, expected) => {
    expect(lines[query]).toEqual(expected);
  });
});

const PRISMA_SCHEMA = `generator client {
  provider            = "prisma-client"
  engineType          = "client"
  output              = "../src/generated"
  importFileExtension = "js"
}

datasource db {
  provider = "postgresql"
  url      = env("DATABASE_URL")
}

model User {
  id       Int     @id
  /// The address that signs in.
  /// @OutputMask("L1*@")
  email    String
  /// @OutputRedact
  pin      String?
  password String?
  posts    Post[]
}

/// @OptionsToString
model Key {
  id    Int    @id
  token String
}

model Post {
  id     Int    @id
  author Int
  email  String
  user   User   @relation(fields: [author], references: [id])
}
`;

const PRISMA_QUERIES = [
  ["await prisma.user.create({ data: { id: 1, email: 'ann@example.com', pin: 'PW', password: 'PW' } })", ROW],
  ["await prisma.post.create({ data: { id: 7, author: 1, email: 'desk@example.com' } })", POST],
  ["await prisma.key.create({ data: { id: 1, token: 'PW' } })", { id: 1, token: "***" }],
  ["await prisma.user.findMany()", [ROW]],
  ["((user: User) => user)(await prisma.user.findFirstOrThrow())", ROW],
  ["await prisma.user.findFirst({ select: { email: true } })", { email: EMAIL }],
  ["await prisma.user.findFirst({ select: { password: true } })", { password: "***" }],
  ["await prisma.user.findFirst({ omit: { id: true, pin: true } })", { email: EMAIL, password: "***" }],
  ["await prisma.post.findFirst({ include: { user: true } })", { ...POST, user: ROW }],
  [
    "await prisma.post.findMany({ select: { email: true, user: { select: { email: true } } } })",
    [{ email: POST.email, user: { email: EMAIL } }],
  ],
  ["await prisma.user.update({ where: { id: 1 }, data: {}, select: { pin: true } })", { pin: "***" }],
  ["((): Prisma.UserCreateInput => ({ id: 2, email: 'ann@example.com' }))()", { id: 2, email: EMAIL }],
  ["((): Prisma.UserUpdateInput => ({ pin: { set: 'PW' } }))()", { pin: "***" }],
  ["((): Prisma.UserWhereInput => ({ OR: [{ email: 'ann@example.com' }] }))()", { OR: [{ email: EMAIL }] }],
  ["((): Prisma.PostWhereInput => ({ email: 'desk@example.com' }))()", { email: POST.email }],
];

const PRISMA_MAIN = `import { PGlite } from "@electric-sql/pglite";
  import { PrismaPGlite } from "pglite-prisma-adapter";
  import { PrismaClient, type Prisma, type User } from "./generated/client.js";
  import { lines, log } from "./out.js";

  const client = new PGlite();
  await client.exec(\`create table "User" (id int primary key, email text, pin text, password text);
    create table "Post" (id int primary key, author int, email text); create table "Key" (id int primary key, token text)\`);
  const prisma = new PrismaClient({ adapter: new PrismaPGlite(client) as never });
  ${PRISMA_QUERIES.map(([query]) => `{ const value = ${query}; log.info({ value }, ${JSON.stringify(query)}); }`).join("\n")}
  await client.close();
  process.stdout.write(JSON.stringify(lines));`;

describe("a generated Prisma client", () => {
  let project, lines;
  const generate = () =>
    stdoutOf(
      run(project.path("node_modules/.bin/prisma"), ["generate"], {
        cwd: project.folder,
        env: { CHECKPOINT_DISABLE: "1" },
      }),
    );
  beforeAll(async () => {
    project = new Installed({
      "tsconfig.json": tsconfig({ types: ["node"], lib: ["es2022", "dom"] }),
      "prisma/schema.prisma": PRISMA_SCHEMA,
      "src/out.ts": OUT,
      "src/main.ts": PRISMA_MAIN,
    });
    await project.install("typescript@~6.0", "@types/node@20", "pino@10");
    // Without its install scripts, and with this generator, Prisma downloads no engine.
    const packages = ["prisma@6.19", "@prisma/client@6.19", "@electric-sql/pglite@0.3", "pglite-prisma-adapter@0.6"];
    await stdoutOf(project.run("npm", ...NPM_INSTALL, "--ignore-scripts", ...packages));
    await generate();
    await stdoutOf(project.bin("tostringer", "build"));
    lines = JSON.parse(await project.print());
  });

  test.each(PRISMA_QUERIES)("%s", (query, expected) => {
    expect(lines[query]).toEqual(expected);
  });

  test("a tag that the client lacks is an error", async () => {
    project.edit("prisma/schema.prisma", "  email  String\n  user", "  /// @OutputRedact\n  email  String\n  user");
    expect((await project.bin("tostringer", "build")).output).toContain(
      "lacks the tag of Post.email, which would be shown. Run 'prisma generate'.",
    );
  });

  test("so is a misspelt one, with the older generator", async () => {
    const schema = PRISMA_SCHEMA.replace(/"prisma-client"[^}]*/, '"prisma-client-js"\n  engineType = "client"\n');
    rmSync(project.path("src"), { recursive: true });
    const main =
      'import type { Prisma } from "@prisma/client"; const input: Prisma.UserCreateInput = { id: 1, email: "ann@example.com" }; console.log(input);';
    project.write({ "prisma/schema.prisma": schema, "src/main.ts": main });
    await generate();
    await stdoutOf(project.bin("tostringer", "build"));
    expect(await project.print()).toContain(EMAIL);
    project.edit("prisma/schema.prisma", "@OutputRedact", "@OutputRedcat");
    await generate();
    expect((await project.bin("tostringer", "build")).output).toMatch(/schema.prisma\(\d+,7\): error TS91012/);
  });
});
