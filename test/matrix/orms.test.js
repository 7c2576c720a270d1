import { expect, test } from "vitest";
import { Installed } from "../support/installed.js";
import { run, stdoutOf } from "../support/process.js";
import { IMPORTS, tsconfig } from "../support/project.js";

const REPORT = `${IMPORTS} import { inspect } from "node:util";
  @OptionsToString() export class Box { constructor(public held: unknown) {} }
  /** Prints the line of each value, any other output that shows the secret, and then the queries that printing ran. */
  export async function report(values: object[], queries: unknown[]): Promise<void> {
    queries.length = 0;
    for (const value of values) {
      const others = [inspect(value), JSON.stringify(redact(value)), stringify(value, { getters: true })];
      console.log(String(value), ...others.filter((text) => text.includes("PW")));
    }
    await new Promise((done) => setTimeout(done, 100));
    console.log(queries);
  }`;

const MIKRO_ORM = `${IMPORTS} import { Box, report } from "./report.js";
  import { Collection, Entity, ManyToOne, MikroORM, OneToMany, PrimaryKey, Property, type Ref } from "@mikro-orm/libsql";
  @Entity() class User {
    @PrimaryKey({ type: "number" }) id!: number;
    @Property({ type: "text" }) @OutputMask() pin!: string;
    @OneToMany(() => Post, "author") posts = new Collection<Post>(this);
  }
  @Entity() @OptionsToString() class Post {
    @PrimaryKey({ type: "number" }) id!: number;
    @ManyToOne(() => User, { ref: true }) author!: Ref<User>;
  }
  const queries: string[] = [];
  const logger = (text: string) => queries.push(text);
  const orm = await MikroORM.init({ dbName: ":memory:", entities: [User, Post], debug: ["query"], logger });
  await orm.schema.createSchema();
  await orm.em.fork().insert(User, { id: 1, pin: "PW" });
  await orm.em.fork().insert(Post, { id: 1, author: 1 });
  console.log(queries.length > 0);
  await report([
    await orm.em.fork().findOneOrFail(User, 1),
    await orm.em.fork().findOneOrFail(Post, 1),
    await orm.em.fork().findOneOrFail(Post, 1, { populate: ["*"] }),
    new Box(orm.em.fork().createQueryBuilder(User).insert({ pin: "PW" })),
  ], queries);
  await orm.close();`;

/** Neither library connects until it has a query to run. */
const SEQUELIZE_AND_KNEX = `${IMPORTS} import { Box, report } from "./report.js";
  import knex from "knex";
  import { DataTypes, Model, Sequelize } from "sequelize";
  const queries: unknown[] = [];
  const sequelize = new Sequelize({ dialect: "postgres" });
  sequelize.query = (async (sql: unknown) => queries.push(sql)) as never;
  class User extends Model { declare name: string; @OutputMask() declare pin: string; declare friends?: User[]; }
  User.init({ name: DataTypes.TEXT, pin: DataTypes.TEXT }, { sequelize });
  User.hasMany(User, { as: "friends" });
  const user = User.build({ name: "Ann", pin: "PW", friends: [{ name: "Bo", pin: "PW" }] }, { include: ["friends"] });
  console.log(user.toJSON().pin);
  await report([user, new Box(knex({ client: "pg" })("users").insert({ password: "PW" }))], queries);`;

const PRISMA = `${IMPORTS} import { Box, report } from "./report.js";
  import { PrismaLibSql } from "@prisma/adapter-libsql";
  import { PrismaClient } from "./generated/client.js";
  const queries: unknown[] = [];
  const adapter = new PrismaLibSql({ url: "file:prisma.db" });
  const prisma = new PrismaClient({ adapter, log: [{ emit: "event", level: "query" }] });
  prisma.$on("query", ({ query }) => queries.push(query));
  await prisma.$executeRaw\`CREATE TABLE User (id INTEGER PRIMARY KEY, pin TEXT, password TEXT)\`;
  class User { id!: number; @OutputMask() pin!: string; }
  @OptionsToString() class Team {
    members = prisma.user.findMany();
    get lead() { return prisma.user.findFirst(); }
    constructor(public owner: User) {}
  }
  const team = new Team(await prisma.user.create({ data: { pin: "PW" } }));
  console.log(queries.length > 0);
  await report([team, new Box(prisma.user.updateMany({ data: { password: "PW" } }))], queries);
  await prisma.$disconnect();`;

const project = await new Installed({
  "tsconfig.json": tsconfig({ experimentalDecorators: true, useDefineForClassFields: false, types: ["node"] }),
  "schema.prisma": `generator client {
      provider = "prisma-client"
      output = "src/generated"
    }
    datasource db {
      provider = "sqlite"
    }
    model User {
      id Int @id @default(autoincrement())
      pin String
      password String?
    }`,
  "unused-engine": "",
  "src/report.ts": REPORT,
  "src/mikro-orm.ts": MIKRO_ORM,
  "src/sequelize.ts": SEQUELIZE_AND_KNEX,
  "src/prisma.ts": PRISMA,
}).install(
  ...["--ignore-scripts", "typescript@6", "@types/node@20", "@mikro-orm/core@6.6.16", "@mikro-orm/libsql@6.6.16"],
  ...["sequelize@6", "pg@8", "knex@3", "prisma@7", "@prisma/client@7", "@prisma/adapter-libsql@7"],
);

// Left alone, Prisma reports its use, and downloads an engine that only migrations need.
const env = { CHECKPOINT_DISABLE: "1", PRISMA_SCHEMA_ENGINE_BINARY: "unused-engine" };
await stdoutOf(run(project.path("node_modules/.bin/prisma"), ["generate"], { cwd: project.folder, env }));
await stdoutOf(project.bin("tostringer", "build"));

const linesOf = async (name) => (await project.print(`dist/${name}.js`)).split("\n");

test("printing loads no reference or collection of MikroORM, and runs no query builder", async () => {
  expect(await linesOf("mikro-orm")).toEqual([
    "true",
    'User(id=1, pin="**", posts=[Collection])',
    "Post(id=1, author=[Reference])",
    "Post(id=1, author=[Reference])",
    "Box(held=[QueryBuilder])",
    "[]",
  ]);
});

test("a Sequelize model keeps its JSON, and a Knex query keeps its statement to itself", async () => {
  expect(await linesOf("sequelize")).toEqual([
    "PW",
    'User(name="Ann", pin="**", friends=[User(name="Bo", pin="**", friends=undefined)])',
    "Box(held=[QueryBuilder_PostgreSQL])",
    "[]",
  ]);
});

test("printing starts no promise of Prisma, and a row follows its declared class", async () => {
  expect(await linesOf("prisma")).toEqual([
    "true",
    'Team(members=[Promise], lead=[Promise], owner={id=1, pin="***"})',
    "Box(held=[PrismaPromise])",
    "[]",
  ]);
});
