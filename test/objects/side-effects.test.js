import { redact, stringify } from "@tostringer/runtime";
import { expect, test } from "vitest";
import { allText } from "../support/outputs.js";
import { IMPORTS, Project } from "../support/project.js";

const PRINT_ALL = `
function printAll(value: object): void {
  for (const layout of ["line", "block", "json", "pairs", "tree"] as const) stringify(value, { layout });
  redact(value);
  String(value);
  (value as any)[Symbol.for("nodejs.util.inspect.custom")]?.();
}`;

const project = await Project.of(
  {
    "typeorm.ts": `import "reflect-metadata"; ${IMPORTS} ${PRINT_ALL}
      import { Column, DataSource, Entity, ManyToOne, OneToMany, PrimaryGeneratedColumn, type Relation } from "typeorm";
      type Lazy<T> = Promise<T> | T;
      @Entity() class User {
        @PrimaryGeneratedColumn() id!: number;
        @Column("text") @OutputMask() pin!: string;
        @OneToMany(() => Post, (post) => post.author, { lazy: true }) posts!: Promise<Post[]>;
        @OneToMany(() => Post, (post) => post.editor, { lazy: true }) @OutputMask() edited!: Lazy<Post[]>;
        @OneToMany(() => Post, (post) => post.author, { lazy: true }) mistyped!: Post[];
        get hasPosts() { return this.posts !== undefined; }
      }
      @Entity() class Post {
        @PrimaryGeneratedColumn() id!: number;
        @ManyToOne(() => User, (user) => user.posts, { lazy: true }) author!: Relation<Promise<User>>;
        @ManyToOne(() => User, (user) => user.edited) editor!: Relation<User>;
      }
      @OptionsToString() class Admin extends User { get busy() { return Boolean(this.posts); } }

      const queries: string[] = [];
      const logger: any = new Proxy({}, { get: (_, key) => (text: string) => key === "logQuery" && queries.push(text) });
      const source = await new DataSource({ type: "sqljs", entities: [User, Post], synchronize: true, logger }).initialize();
      await source.manager.insert(User, { pin: "4821" });
      await source.manager.insert(Post, { author: { id: 1 } as any });
      const user = await source.manager.findOneByOrFail(User, { id: 1 });
      const post = await source.manager.findOneByOrFail(Post, { id: 1 });
      const keys = Object.keys(user).join();
      queries.length = 0;
      await source.destroy();

      for (const value of [user, new Admin()]) printAll(value);
      console.log(\`\${user}\`, createPrinter<Post>().format(post));
      await new Promise((done) => setTimeout(done, 20));
      console.log(queries.length, Object.keys(user).join() === keys);`,
    "copies.ts": `${IMPORTS}
      export class User { @OutputMask() pin = ""; posts!: Promise<string[]>; }
      interface Feed { title: string; posts: PromiseLike<string[]> }
      export class Holder {
        user?: User; users?: Record<string, Partial<User>[]>; feed?: Feed; anything: unknown;
        inline?: { posts: Promise<string[]> };
        @OutputProperties({ title: OutputMask() }) ruled?: Feed;
      }`,
    "promises.ts": `${IMPORTS} ${PRINT_ALL}
      const fail = (): any => Promise.reject(new Error("caused by printing"));
      let started = 0;
      class Job {
        get direct(): any { return fail(); }
        get inside(): any { return { all: [fail()] }; }
        @OutputMask() get masked(): any { return fail(); }
        @OutputFormatProvider(fail) formatted = 1;
        @OutputDisplay({ when: fail }) conditional = 1;
        get query(): any { return { then: () => started++ }; }
        plain = { get lazy() { return fail(); } };
      }
      @OptionsToString() class Row { name!: string; count!: number; other!: unknown; }
      for (const key of ["name", "count", "other"]) Object.defineProperty(Row.prototype, key, { get: fail });
      for (const value of [new Job(), new Job().plain, new Row()]) printAll(value);
      await new Promise((done) => setTimeout(done, 20));
      console.log("alive", started);
      printAll(Object.assign(new Job(), { plain: Promise.reject(new Error("the program's own")) }));`,
  },
  { compiler: { experimentalDecorators: true, useDefineForClassFields: false } },
).build();

test("printing an entity runs no query, adds no key and survives a closed connection", async () => {
  expect(await project.print("dist/typeorm.js")).toBe(
    'User(id=1, pin="****", posts=[Promise], edited="***", mistyped=[Promise], hasPosts=[Getter]) Post(id=1, author=[Promise], editor=undefined)\n0 true',
  );
});

test("a promise that printing caused is handled, and the program's own is left alone", async () => {
  const { stdout, output, code } = await project.node("dist/promises.js");
  expect([stdout, code]).toEqual(["alive 0", 1]);
  expect(output).toContain("Error: the program's own");
});

const { Holder } = project.load("copies.js");

test("a plain object's getter is not read where its type declares a promise", () => {
  let reads = 0;
  const copy = Object.defineProperty({}, "posts", { enumerable: true, get: () => Promise.resolve([++reads]) });
  const holder = Object.assign(new Holder(), {
    user: copy,
    users: { a: [copy] },
    feed: copy,
    ruled: copy,
    inline: copy,
  });
  const shown = { posts: "[Promise]" };
  expect(redact(holder)).toEqual({
    user: shown,
    users: { a: [shown] },
    feed: shown,
    anything: null,
    ruled: shown,
    inline: shown,
  });
  allText(holder);
  expect(reads).toBe(0);
});

test.each([
  ["PrismaPromise", { [Symbol.toStringTag]: "PrismaPromise" }],
  ["Object", {}],
])("a plain object with a then prints [%s], and is not started", (name, tag) => {
  let started = 0;
  const query = { ...tag, spec: { args: { where: { pin: "PW" } } }, then: () => started++ };
  const holder = Object.assign(new Holder(), { anything: query, user: query });
  expect(redact(holder).anything).toBe(`[${name}]`);
  expect(stringify({ query })).toBe(`{query=[${name}]}`);
  expect(allText(holder) + stringify(query, { getters: true })).not.toContain("PW");
  expect([started, stringify({ then: "later" })]).toEqual([0, '{then="later"}']);
});
