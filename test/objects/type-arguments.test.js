import { inspect } from "node:util";
import { optionsToString, printAs, redact } from "@tostringer/runtime";
import { expect, test } from "vitest";
import { allText } from "../support/outputs.js";
import { IMPORTS, Project } from "../support/project.js";

const SOURCES = {
  "bases.ts": `${IMPORTS}
    export class Entity { id = 1; @OutputIgnore() version = "PW"; }
    export class User extends Entity { name = "Ann"; @OutputMask() pin = "PW"; }
    @OptionsToString() export class Page<T> { items?: T[]; }
    @OptionsToString() export class Bound<T extends Entity> { items?: T[]; }
    @OptionsToString() export class Deep<T> { items?: Page<T>; }
    @OptionsToString() export class Pair<T> { key = "k"; value?: T; }
    export class Plain<T> { @OutputPlain() items?: T[]; }
    export class Ruled<T> { /** @OutputProperties({ name: OutputMask() }) */ items?: (T & { name: string })[]; }
    @OptionsToString({ title: "Styled {n}", layout: "json", keys: "pascal", nullAs: "-", include: ["n", "items"] })
    export class Styled<T> extends Error { n = null; items?: T[]; }
    export function Paginated<T>(_: new () => T): new () => { items?: T[] } {
      @OptionsToString() class Paged { items?: T[]; }
      return Paged;
    }
    export class Unmarked<T> { items?: T[]; }`,
  "unmarked.ts": `import { Bound, Deep, Page, Paginated, Pair, Plain, Ruled, Styled, Unmarked, User } from "./bases.js";
    export class Users extends Page<User> {}
    export class Admins extends Users {}
    class Middle<T> extends Page<T[]> {}
    export class Groups extends Middle<User> {}
    export class BoundUsers extends Bound<User> {}
    export class DeepUsers extends Deep<User> {}
    export class UserPair extends Pair<User> {}
    export class PlainUsers extends Plain<User> {}
    export class RuledUsers extends Ruled<User> {}
    export class StyledUsers extends Styled<User> {}
    export class Made extends Paginated(User) {}
    export const Anonymous = class extends Page<{ user: User }> {};
    export class Names extends Page<{ pin: string }> {}
    export class Untouched extends Unmarked<User> {}
    declare class Ambient extends Page<User> {}`,
  "marked.ts": `${IMPORTS} import { PartialType } from "@nestjs/mapped-types";
    import { Bound, Deep, Page, Paginated, Ruled, User } from "./bases.js";
    @OptionsToString() export class Marked extends Page<User> {}
    @OptionsToString() export class MarkedMade extends Paginated(User) {}
    @OptionsToString() export class Again extends Ruled<User> { declare items?: User[]; }
    export class Mapped extends PartialType(Page<User>) {}
    @OptionsToString() export class Holder { bound?: Bound<User>; deep?: Deep<User>; ruled?: Ruled<User>; }`,
};
const project = await Project.of(SOURCES, { compiler: { declaration: true } }).build();
const m = { ...project.load("bases.js"), ...project.load("unmarked.js"), ...project.load("marked.js") };

const ROW = { ...new m.User() };
const SHOWN = { id: 1, name: "Ann", pin: "***" };
const RULED = { ...SHOWN, name: "***" };
const make = (name, fields) => Object.assign(new m[name](), fields);
const page = make("Page", { items: [ROW] });

test.each([
  ...["Users", "Admins", "BoundUsers", "PlainUsers", "Made", "Marked", "MarkedMade", "Mapped"].map((name) => [
    name,
    { items: [ROW] },
    { items: [SHOWN] },
  ]),
  ["Groups", { items: [[ROW]] }, { items: [[SHOWN]] }],
  ["DeepUsers", { items: page }, { items: { items: [SHOWN] } }],
  ["UserPair", { value: ROW }, { key: "k", value: SHOWN }],
  ["RuledUsers", { items: [ROW] }, { items: [RULED] }],
  ["Again", { items: [ROW] }, { items: [RULED] }],
  ["Anonymous", { items: [{ user: ROW }] }, { items: [{ user: SHOWN }] }],
  ["Names", { items: [{ pin: "4821" }] }, { items: [{ pin: "4821" }] }],
  [
    "Holder",
    {
      bound: make("Bound", { items: [ROW] }),
      deep: make("Deep", { items: page }),
      ruled: make("Ruled", { items: [ROW] }),
    },
    { bound: { items: [SHOWN] }, deep: { items: { items: [SHOWN] } }, ruled: { items: [RULED] } },
  ],
])("%s", (name, fields, expected) => {
  const value = make(name, fields);
  expect(redact(value)).toEqual(expected);
  expect(allText(value)).not.toContain("PW");
});

test("a subclass with no markers otherwise prints as its parent does", () => {
  const [own, parents] = ["StyledUsers", "Styled"].map((name) => make(name, { message: "no", items: [new m.User()] }));
  for (const print of [String, optionsToString, redact, (value) => value.optionsToString()])
    expect(print(own)).toEqual(print(parents));
  expect(inspect(own)).toMatch(/Error.*\n +at /);
  expect(project.read("dist/unmarked.d.ts")).not.toContain("optionsToString");
});

test("the parent and an unmarked family are left as they were", () => {
  expect(redact(page).items[0].pin).toBe("PW");
  expect(redact(new m.Untouched())).toBe("[Untouched]");
});

test("printAs lends the type arguments too", () => {
  expect(redact(printAs(m.Users, { items: [ROW] }))).toEqual({ items: [SHOWN] });
});

test("the command builds the same, and check notices a subclass that was built without us", async () => {
  const app = Project.of({
    "bases.ts": SOURCES["bases.ts"],
    "main.ts": `import { Page, type User } from "./bases.js";
      class Users extends Page<User> { items = JSON.parse('[{ "pin": "PW" }]'); }
      console.log(\`\${new Users()}\`);`,
  });
  await app.cli("build");
  expect(await app.print()).toBe('Page(items=[{pin="***"}])');
  expect((await app.cli("check")).code).toBe(0);
  app.write({ "dist/main.js": "class Users extends Page {}" });
  expect((await app.cli("check")).output).toContain("Users is not protected");
});
