/** Marked interfaces and `Secret`, in every call that prints. One build serves all the cases. */
import { describe, expect, test } from "vitest";
import { Project } from "../support/project.js";

const TYPES = `import type { Secret } from "@tostringer/runtime";
  export const shout = (text: string) => text.toUpperCase();
  export enum Tier { Free, Paid }
  export interface User {
    id: number;
    email: Secret<string, "L1*@">;
    /** @OutputMask("*R2") */
    card: string;
    password: string;
  }
  export interface Every {
    /** @OutputRedact("[gone]") */ a: string;
    /** @OutputRegex(/\\d/g) */ b: string;
    /** @OutputLengthOnly */ c: string;
    /** @OutputUrl */ d: string;
    /** @OutputConnectionString */ e: string;
    /** @OutputDocument("json") */ f: string;
    /** @OutputIgnore */ g: string;
    /** @OutputPlain */ token: string;
    /** @OutputFormatToString("F2") */ h: number;
    /** @OutputFormatProvider(shout) */ i: string;
    /** @OutputDisplay({ name: "renamed" }) */ j: string;
    /** @OutputProperties({ code: OutputMask() }) */ k: { code: string; kind: string };
    /** @OutputDisplay({ when: (value) => value > 1 }) */ l: number;
  }
  export interface Hashed { /** @OutputHash */ id: string }
  /** @OptionsToString */
  export type Settings = { url: string; apiKey: string; tier: Tier; since: Date; extra?: object };
  export type Payment = { kind: "card"; /** @OutputMask */ code: string } | { kind: "bank"; iban: Secret };
  export type Mixed = { /** @OutputPlain */ token: string } | { token: string; kind: 1 };
  export interface Tree { /** @OutputRedact */ code: string; children: Tree[]; parent?: Tree }
  export interface Admin extends User { card: string }
  export type Pin = Secret<string, "L1*">;
  export interface Endless<T> { next?: Endless<T[]>; pin: Secret }

  export const user: User = { id: 1, email: "PW@example.com", card: "PW34", password: "PW" };
  export const pin: Secret = "PW";
  export const settings: Settings = { url: "pg://u:PW@h/d", apiKey: "PW", tier: Tier.Paid, since: new Date(0) };
  export const every: Every = {
    a: "PW", b: "x12", c: "PW", d: "https://u:PW@h/", e: "Server=h;Password=PW", f: '{"password":"PW"}', g: "PW",
    token: "shown", h: 1, i: "loud", j: "j", k: { code: "PW", kind: "k" }, l: 1,
  };
  export const tree: Tree = { code: "PW", children: [{ code: "PW", children: [] }] };`;

const USER = { id: 1, email: "P*@example.com", card: "**34", password: "***" };

/** Each value is logged with pino, and its copy from `redact` must be the same. */
const VALUES = [
  ["user", USER],
  ["{ user, token: 1 }", { user: USER, token: 1 }, { user: USER, token: "***" }],
  ["[user]", [USER]],
  ["{ ...user, more: 1 }", { ...USER, more: 1 }],
  ["(({ id, ...rest }) => rest)(user)", { ...USER, id: undefined }],
  ["user as Pick<User, 'id'>", USER],
  ["({ id: 1, email: 'PW@example.com', card: 'PW34', password: 'PW' } satisfies User)", USER],
  ["({ all: [{ card: 'PW34' }] } satisfies { all: Partial<User>[] }).all", [{ card: "**34" }]],
  ["((value: Omit<User, 'card' | 'email'> & { card?: string; email: string }) => value)(user)", USER],
  ["((value: Pick<Every, 'a'> & { token: string }) => value)({ a: 'PW', token: 'PW' })", { a: "[gone]", token: "***" }],
  ["((value: Omit<User, 'card' | 'email'>) => value)(user)", USER],
  ["((value: Partial<User>) => value)({ card: 'PW34' })", { card: "**34" }],
  ["((value: Admin) => value)(user)", USER],
  ["user as unknown", USER],
  ["((value: Record<string, Readonly<User>>) => value)({ ann: user })", { ann: USER }],
  ["((value: Record<string, Secret>) => value)({ ann: 'PW' })", { ann: "***" }],
  ["((value: User) => value)(Object.assign({ secret: 'PW', n: 1 }, user))", { secret: "***", n: 1, ...USER }],
  ["{ mail: user.email, pins: [pin] }", { mail: USER.email, pins: ["***"] }],
  [
    "[{ kind: 'card', code: 'PW' }, { kind: 'bank', iban: 'PW' }] as Payment[]",
    [
      { kind: "card", code: "**" },
      { kind: "bank", iban: "***" },
    ],
  ],
  ["((value: Mixed) => value)({ token: 'PW', kind: 1 })", { token: "***", kind: 1 }],
  ["tree", { code: "***", children: [{ code: "***", children: [] }] }],
  ["{ user, ...(JSON.parse('{}') as any) }", { user: USER }],
  ["{ ...user, ...(JSON.parse('{}') as any) }", USER],
  ["[pin, String(1)]", ["***", "1"]],
  ["JSON.stringify(user)", JSON.stringify(USER)],
  ["((value: { pin: Secret | null; gone?: Secret }) => value)({ pin: null })", { pin: null }],
  ["new Map([[user, 1]])", "***"],
  ["[{ status: 'fulfilled', value: user }] as PromiseSettledResult<User>[]", [{ status: "fulfilled", value: USER }]],
  [
    "{ ...user, card: user.card.toLowerCase(), email: String(user.id) + 'PW@example.com' }",
    { ...USER, email: "1**@example.com" },
  ],
  ["{ ...new Dto() }", { email: USER.email }],
  ["JSON.stringify(user).slice(0, 100)", JSON.stringify(USER)],
  ["'is '.concat(pin).trim()", "is ***"],
  ["[pin, pin].join() + ['a', pin].join()", "***,***a,***"],
  ["String.raw`\\n${pin} ${(user.id++, user.id--, user.email)}`.trim()", `\\n*** ${USER.email}`],
  ["String.raw({ raw: ['is ', '.'] }, pin)", "is ***."],
  ["team?.mails.join()", "***"],
  ["team?.mails!.join(' ').trim().slice(0, 50)", "***"],
  ["team?.mails.join() ?? 'none'", "***"],
  ["{ user, mails: team?.mails.join(), names: team?.names.join() }", { user: USER, mails: "***", names: "a,b" }],
  ["`to ${team?.mails.map((mail) => mail).join()}.`", "to ***."],
  ["Array.prototype.join.call(team?.mails)", `${USER.email},${USER.email}`],
  ["{ [pin]: 1 }", { "***": 1 }],
  ["[keys.list[0], keys.pair.a, ...keys.list]", ["***", "***", "***"]],
  ["{ user, first: keys.list[0], count: keys.list.length }", { user: USER, first: "***", count: 1 }],
  ["{ user, same: ((): unknown => user)() }", { user: USER, same: USER }],
  ["everyone", [{ id: 0, email: "", card: "", password: "***" }, USER]],
  ["{ chosen }", { chosen: USER }],
  ["{ user, chosen }", { user: USER, chosen: USER }],
  ["pin", "***"],
  ["`is ${pin}, ` + user.email", `is ***, ${USER.email}`],
  ["user.id > 0 ? pin : String(user.id)", "***"],
  [
    "{ ...settings, extra: { list: [{ token: 'PW' }] } }",
    {
      url: "pg://u:***@h/d",
      apiKey: "***",
      tier: 1,
      since: "1970-01-01T00:00:00.000Z",
      extra: { list: [{ token: "***" }] },
    },
  ],
  [
    "every",
    {
      ...{ a: "[gone]", b: "x******", c: { Len: 2 }, d: "https://u:***@h/", e: "Server=h;Password=***" },
      ...{ f: '{"password":"***"}', token: "shown", h: "1.00", i: "LOUD", renamed: "j", k: { code: "**", kind: "k" } },
    },
  ],
];

const HEAD = `import { Console } from "node:console";
  import { Writable } from "node:stream";
  import { inspect } from "node:util";
  import pino from "pino";
  import winston from "winston";
  import { createLogger } from "@tostringer/runtime/pino";
  import { createPrinter, dump, OutputMask, OutputRedact, protect, redact, stringify, type Secret } from "@tostringer/runtime";
  import { every, pin, settings, tree, user } from "./types.js";
  import type { Admin, Endless, Every, Hashed, Mixed, Payment, Pin, Tree, User } from "./types.js";

  const written: string[] = [];
  const stream = new Writable({ write(chunk, _, done) { written.push(String(chunk).trimEnd()); done(); } });
  const log = pino({ base: null, timestamp: false }, stream);
  const ours = createLogger({ base: null, timestamp: false }, stream);
  const win = winston.createLogger({ transports: [new winston.transports.Stream({ stream })] });
  const out = new Console({ stdout: stream, inspectOptions: { breakLength: Infinity, compact: true } });
  const audit = { record: (...values: unknown[]) => void written.push(JSON.stringify(values)) };
  const forget = (value: unknown) => out.log(value);

  class Account implements User {
    #since = 2020;
    id = 1; email: Secret<string, "L1*@"> = "PW@example.com"; card = "PW34"; password = "PW";
    get since() { return this.#since; }
  }
  class Dto implements Pick<User, "email"> { email = "PW@example.com"; }
  const keys: { list: Secret<string[]>; pair: Secret<{ a: string }> } = { list: ["PW"], pair: { a: "PW" } };
  const guest = { id: 0, email: "", card: "", password: "" };
  const chosen = [user].at(0) ?? guest;
  const team = [{ mails: [user.email, user.email], names: ["a", "b"] }].at(0);
  const everyone = [guest, user];
  class Row { #code = "PW"; children = []; get code() { return this.#code; } size() { return this.#code.length; } toJSON() { return { code: this.#code }; } }
  class Service { constructor(private readonly owner: User, readonly token = "as it was") {} }
  class Page<T> { @OutputMask() cursor = "PW"; constructor(readonly items: T[]) {} }
  class Users extends Page<User> {}
  class Inline { @OutputMask() id = "PW"; hook = { /** @OutputRedact */ path: "PW" }; }
  class Node implements Tree { @OutputMask() id = "PW"; code = "PW"; children = []; }
  class Registry extends Map<string, User> {}
  class Listing extends Array<User> { toJSON() { return { items: [...this] }; } }
  class Members extends Set<User> {}
  class Locked implements Tree { #id = 1; code = "PW"; children = []; id() { return this.#id; } }
  class Vault { code: Secret = "PW"; name = "v"; }
  class Session { @OutputMask() id = "PW"; short: Pin = "PW-long"; owner = user; byName = new Map([["a", user]]); }
`;

const INSPECTED = "{ id: 1, email: 'P*@example.com', card: '**34', password: '***' }";
const JSON_USER = JSON.stringify(USER);
const MEMBERS = 'id=1, email="P*@example.com", card="**34", password="***"';
const LINE = `{${MEMBERS}}`;

/** Statements, and all that they write or return. */
const CALLS = {
  "the console": [
    ["out.log('%s is %o', pin, 1, user)", `*** is 1 ${INSPECTED}`],
    ["out.log(...[user, user].values())", `${INSPECTED} ${INSPECTED}`],
    ["const { warn } = out; warn(new Map([['a', user]]), new Set([pin]))", `Map(1) { 'a' => ${INSPECTED} } [ '***' ]`],
    ["out['info'](JSON.stringify(user), inspect(tree.children))", `${JSON_USER} [ { code: '***', children: [] } ]`],
    ["out?.log(settings)", "{ url: 'pg://u:***@h/d', apiKey: '***', tier: 1, since: 1970-01-01T00:00:00.000Z }"],
    [
      "const a: Tree = { code: 'PW', children: [] }; a.parent = a; out.log(a)",
      "<ref *1> { code: '***', children: [], parent: [Circular *1] }",
    ],
    [
      "out.log({ ...user, get card(): string { throw new Error('read'); } } as User)",
      INSPECTED.replace("'**34'", "[Getter]"),
    ],
    ["out.log(new Service(user))", `Service { owner: ${INSPECTED}, token: 'as it was' }`],
    ["out.log(((value: Hashed) => value)({ id: 'PW' }))", expect.stringMatching(/^\{ id: '(?!PW)\S+' \}$/)],
    ["out.log(...keys.list, new Map([[1, user]]).values(), new Set([1]).values())", "*** *** [Set Iterator] { 1 }"],
    ["const none = [{ pins: [pin] }].at(1); out.log(none?.pins.join(), none?.pins?.join())", "undefined undefined"],
    ["const some = [{ pins: [pin] }].at(0); out.log(some?.pins?.join())", "***"],
    [
      "const order: number[] = []; const at = <T>(n: number, value: T) => (order.push(n), value); out.log(at(1, team)?.mails.join(at(2, ' ')), at(3, [team].at(1))?.mails.join(at(4, ' ')), String.raw`${at(5, pin)}${at(6, 'x')}`); return [order, written[0]]",
      [[1, 2, 3, 5, 6], "*** undefined ***x"],
    ],
    [
      "const broken: typeof team = JSON.parse('{}'); try { out.log(broken?.mails.join()); } catch (error) { return error instanceof TypeError; }",
      true,
    ],
    [
      "const pins = [pin]; const join = pins.join.bind(pins); out.log(join()); return [written[0], join()]",
      ["***", "PW"],
    ],
    ["return dump(team?.mails.join()).split(' = ')[1]", '"***"'],
    ["out.log(new Registry([['a', user]]))", `Registry(1) [Map] { 'a' => ${INSPECTED} }`],
    ["out.log(new Members([user]))", `Members(1) [Set] { ${INSPECTED} }`],
    ["const n: Secret<number> = 7; out.log(5 + n, n + 1 + 2, `is ${5 + n}`, '5' + n)", "*** *** is *** 5***"],
    [
      "let reads = 0; const all: User[] = Array(20_000).fill(user); all[9000] = new Proxy(user, { get: (own, key) => (reads++, Reflect.get(own, key)) }); out.log(all); return [reads, written[0].slice(-24)]",
      [0, ", ... 19900 more items ]"],
    ],
    ["out.log(new Dto())", "Dto { email: 'P*@example.com' }"],
    [
      "const a: Tree = { code: 'PW', children: [] }; Object.assign(a, { links: [a] }); out.log(a)",
      "<ref *1> { code: '***', children: [], links: [ [Circular *1] ] }",
    ],
    [
      "out.log(new TypeError(`bad ${pin}`, { cause: user })); return written[0].replace(/\\n +at [^{\\n]*/g, '').replace(/\\s+/g, ' ')",
      expect.stringMatching(/^(?!.*PW).*TypeError: bad \*\*\*.*card: '\*\*34'/),
    ],
    ["// tostringer-ignore: a test card\n out.log(pin)", "PW"],
    ["// tostringer-ignore\n out.log(pin)", "***"],
  ],
  pino: [
    [
      "log.info(user, 'hi %j', tree.children)",
      `{"level":30,${JSON_USER.slice(1, -1)},"msg":"hi [{\\"code\\":\\"***\\",\\"children\\":[]}]"}`,
    ],
    ["log.child({ user }).info('hi')", `{"level":30,"user":${JSON_USER},"msg":"hi"}`],
    [
      "log.info({ account: new Account(), vault: new Vault() })",
      `{"level":30,"account":${JSON_USER},"vault":{"code":"***","name":"v"}}`,
    ],
    ["const row: Tree = new Row(); log.info({ row })", '{"level":30,"row":{"code":"***"}}'],
    [
      "log.child({}, { serializers: { row: (row) => row.size() } }).info({ row: new Row() as Tree })",
      '{"level":30,"row":"***"}',
    ],
    [
      "const whole: Secret<{ a: string }> = { a: 'PW' }; log.info(whole, 'hello %j %s', whole, whole)",
      '{"level":30,"value":"***","msg":"hello \\"***\\" ***"}',
    ],
    [
      "const listing = new Listing(); listing.push(user); log.info({ listing })",
      `{"level":30,"listing":{"items":[${JSON_USER}]}}`,
    ],
    ["ours.info({ user })", `{"level":30,"user":${JSON_USER}}`],
    [
      "let reads = 0; const lazy: User = { ...user, get id() { return ++reads; } }; log.debug({ lazy }); return reads",
      0,
    ],
    [
      "const order: number[] = []; const at = <T>(n: number, value: T) => (order.push(n), value); at(1, log).debug(at(2, user), at(3, 'm')); return order",
      [1, 2, 3],
    ],
    [
      "const frozen = Object.freeze({ ...user }); log.info(frozen); written.length = 0; return frozen.card + user.email",
      "PW34PW@example.com",
    ],
  ],
  "other loggers": [
    [
      "win.info('hi', { user })",
      `{"level":"info","message":"hi","user":{"card":"**34","email":"P*@example.com","id":1,"password":"***"}}`,
    ],
    ["win.child({ pin }).log('warn', `is ${pin}`)", '{"level":"warn","message":"is ***","pin":"***"}'],
    ["win.startTimer().done({ message: 'done', pin })", expect.stringContaining('"pin":"***"')],
    [
      "const all: User[] = Array(6000).fill(user); win.info('hi', { all }); return JSON.parse(written[0]).all.filter((each: User) => each.card === '**34').length",
      6000,
    ],
    ["audit.record(pin, user)", `["***",${JSON_USER}]`],
  ],
  "the runtime's functions": [
    ["return stringify(user)", MEMBERS],
    ["return stringify({ users: [user] }, { layout: 'json' })", `{"users":[${JSON_USER}]}`],
    [
      "return [dump(user), dump(user.card), dump(pin), dump(`${pin}`)].map((text) => text.split(' = ')[1])",
      [MEMBERS, '"**34"', '"***"', '"***"'],
    ],
    [
      "return createPrinter<User>({ rules: { id: OutputRedact() } }).format(user)",
      `User(${MEMBERS.replace("1", '"***"')})`,
    ],
    ["return createPrinter<{ all: Record<string, Secret> }>().redact({ all: { a: 'PW' } })", { all: { a: "***" } }],
    ["process.env.TEST_TOKEN = 'PW'; return (redact(process.env) as any).TEST_TOKEN", "***"],
    [
      "let deep: Endless<any> = { pin }; for (let n = 0; n < 3; n++) deep = { pin, next: deep }; return JSON.stringify(redact(deep)).includes('PW')",
      false,
    ],
  ],
  classes: [
    ["out.log(new Users([user]))", `Page { cursor: '**', items: [ ${INSPECTED} ] }`],
    [
      "return `${new Inline()} ${new Node()}`",
      'Inline(id="**", hook={path="***"}) Node(id="**", code="***", children=[])',
    ],
    ["out.log(new Page([user]))", `Page { cursor: '**', items: [ ${INSPECTED} ] }`],
    ["return String(new Vault())", 'Vault(code="***", name="v")'],
    ["return String(new Session())", `Session(id="**", short="P******", owner=${LINE}, byName={a=${LINE}})`],
    [
      "return String(Object.assign(new Session(), { owner: protect({ ...user }), byName: null }))",
      `Session(id="**", short="P******", owner=${LINE}, byName=null)`,
    ],
  ],
  protect: [
    ["log.info({ db: protect({ password: 'PW' }) })", '{"level":30,"db":{"password":"***"}}'],
    [
      "const own = { ...user }; forget(protect(own)); return [protect(own) === own, own]",
      [true, { ...USER, email: "PW@example.com", card: "PW34", password: "PW" }],
    ],
    [
      "const own = protect({ ...user }); Object.assign(own, { token: 'PW', n: 2 }); forget(own)",
      INSPECTED.replace(" }", ", token: '***', n: 2 }"),
    ],
    ["forget(protect({ db: Object.freeze({ ...user }) }).db)", INSPECTED],
    ["const state = { count: 0, db: Object.freeze({ ...user }) }; return protect(state) === state", true],
    [
      "try { return protect<Tree>(Object.freeze(new Locked())); } catch (error) { return String(error); }",
      expect.stringContaining("Call protect before you freeze it"),
    ],
    ["const db = Object.seal({ ...user }); return protect({ db }).db === db", true],
    [
      "let last: Tree = { code: 'PW', children: [] }; const first = last; for (let n = 0; n < 5000; n++) last = { code: 'PW', children: [], parent: last }; protect(last); forget(first)",
      "{ code: '***', children: [] }",
    ],
    [
      "class Doc { _doc = { code: 'PW' }; children = []; get code() { return this._doc.code; } } forget(protect<Tree>(new Doc()))",
      "{ _doc: { code: '***' }, children: [] }",
    ],
    ["forget(protect([{ ...user }])[0])", INSPECTED],
    ["const own: unknown = protect({ ...user }); ours.info({ own })", `{"level":30,"own":${JSON_USER}}`],
    ["out.log(protect({ ...user }, { rules: { id: OutputRedact() } }))", INSPECTED.replace("1", "'***'")],
    [
      "return JSON.stringify(protect({ host: 'h', key: 'PW' }, { toJSON: true, rules: { key: OutputMask() } }))",
      '{"host":"h","key":"**"}',
    ],
    ["return String(protect({ host: 'h', password: 'PW' }, { title: 'Db {host}' }))", 'Db h(host="h", password="***")'],
    [
      "try { protect(Object.freeze({ ...user })); } catch (error) { return String(error); }",
      expect.stringContaining("const config = protect(value)"),
    ],
  ],
};

const MAIN = `${HEAD}
  const run = (work: () => unknown) => { const result = work(); const text = written.splice(0).join("\\n"); return result ?? text; };
  export const values = [
    ${VALUES.map(([value]) => `() => [run(() => void log.info({ value: ${value} })), redact(${value})]`).join(",\n")}
  ];
  export const calls: Record<string, () => unknown> = {
    ${Object.values(CALLS)
      .flat()
      .map(([code]) => `${JSON.stringify(code)}: () => run(() => {\n${code};\n})`)
      .join(",\n")}
  };`;

const project = Project.of(
  {
    "types.ts": TYPES,
    "main.ts": MAIN,
    "quiet.ts": "export const say = (name: { first: string }) => console.log(name);",
  },
  { compiler: { types: ["node"] }, plugin: { leaks: { sinks: ["audit.record"] } } },
);
const { values, calls } = (await project.build()).load("main.js");

test.each(VALUES.map((row, index) => [...row.slice(0, 2), index]))("%s", (_, expected, index) => {
  const [line, copy] = values[index]();
  expect(JSON.stringify(JSON.parse(line).value)).toBe(JSON.stringify(expected));
  expect(JSON.stringify(copy)).toBe(JSON.stringify(VALUES[index][2] ?? expected));
});

describe.each(Object.entries(CALLS))("%s", (_, cases) => {
  test.each(cases)("%s", (code, expected) => {
    expect(calls[code]()).toEqual(expected);
  });
});

test("a call that prints no marked type is left as it was", () => {
  expect(project.read("dist/quiet.js")).toBe("export const say = (name) => console.log(name);\n");
});
