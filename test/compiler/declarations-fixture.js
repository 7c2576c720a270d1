/** A library whose source is valid, though much of it would not be if `Login` had one more method. */
const uses = (text) => `import { Box, Login } from "./login.js";\n${text}`;

export const AWKWARD = {
  "login.ts": `/** @OptionsToString */ export class Login { email = ""; }
    /** @OptionsToString */ export abstract class Shape { abstract area: number; }
    export namespace Auth { /** @OptionsToString */ export class Key { id = 1; } }
    export class Box<T extends Login> { constructor(public held: T) {} }
    export interface Named { email: string }
    export interface Remembered extends Login { since?: Date }
    export class Admin extends Login {}
    export function login(_: Login) {}`,
  "implements.ts": `import { Admin, Auth, Login, Named, Remembered, Shape } from "./login.js";
    export class Fake implements Login, Named { email = ""; }
    export class ByInterface implements Remembered { email = ""; }
    export abstract class BySubclass implements Admin { abstract email: string; }
    export class Square implements Shape { area = 1; }
    export namespace Inner { export class Key implements Auth.Key { id = 2; } }
    export class Labels implements Record<keyof Login, string> { email = ""; }
    export class Holder implements Readonly<{ user: Login }> { user = { email: "" }; }
    export default class implements Omit<Remembered, "since"> { email = ""; }`,
  "constraint.ts": uses("export type Boxed = Box<{ email: string }>;"),
  "base-constraint.ts": uses("export class Crate extends Box<{ email: string }> {}"),
  "inferred.ts": uses('export const boxed = new Box({ email: "" });'),
  "default.ts": uses("export interface Slot<T extends Login = { email: string }> { held: T }"),
  "keys.ts": uses('type Only<K extends "email"> = K[]; export type Keys = Only<keyof Login>;'),
  "dependent.ts": uses("type Fits<T, U extends T> = [T, U]; export type Pair = Fits<Login, { email: string }>;"),
  "override.ts": uses('export class A { user = new Login(); } export class B extends A { user = { email: "" }; }'),
  "static.ts": uses(
    'export class A { static user = new Login(); } export class B extends A { static user = { email: "" }; }',
  ),
  "narrowed.ts": uses(
    "interface A<T> { all(): T[] } export interface B extends A<Login> { all(): { email: string }[] }",
  ),
  "subclass.ts": uses("export class Wide extends Login { optionsToString(width: number) { return width; } }"),
  "indexed.ts": '/** @OptionsToString */ export class Env { [name: string]: string; HOME = ""; }',
  "indexed-base.ts": uses("export interface Loose extends Login { [name: string]: string }"),
  "index-value.ts": uses("export interface Users { [name: string]: Login; guest: { email: string } }"),
  "merged.ts": `/** @OptionsToString */ export class Db { host = ""; }
    export interface Db { optionsToString?(): string }`,
  "predicate.ts": uses("export function isNew(user: Login): user is { email: string; fresh: true } { return !user; }"),
  "mixin.ts":
    uses(`export function Timed<T extends new (...given: any[]) => object>(Base: T) { return class extends Base { at = 0; }; }
    export class Visit extends Timed(Login) {}
    export class FakeVisit implements Visit { email = ""; at = 1; }`),
};

/** What gives no cause to turn checking off. */
export const ORDINARY = {
  "services.ts": `import { Admin, Box, Login, Named } from "./login.js";
    export class Repository<T extends object> { find(): T[] { return []; } }
    export class Logins extends Repository<Login> { find(): Login[] { return []; } }
    export class Clock implements Named { email = ""; }
    export class Guest extends Login { optionsToString(): string { return ""; } }
    export const admins: Box<Admin>[] = [], logins = new Map<string, Promise<Pick<Login, "email">>>();
    export function isAdmin(user: Login): user is Admin { return !user; }`,
};

/** A project that calls the method, and checks every declaration file. */
export const CONSUMER = {
  "consumer/tsconfig.json": {
    compilerOptions: {
      strict: true,
      module: "nodenext",
      lib: ["es2022"],
      types: [],
      noEmit: true,
      skipDefaultLibCheck: true,
    },
    include: ["main.ts", "../dist/*.d.ts"],
  },
  "consumer/main.ts": `import { Admin, Auth, Login, Remembered, Shape } from "../dist/login.js";
    import { Env } from "../dist/indexed.js";
    import { Visit } from "../dist/mixin.js";
    export const print = (...all: (Login | Admin | Remembered | Shape | Auth.Key | Env | Visit)[]): string[] =>
      all.map((each) => each.optionsToString());`,
};
