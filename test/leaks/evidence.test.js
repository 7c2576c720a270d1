/** When a name is taken for a secret, and a call for a log, in a project with no marker. Each case is the body of a function. */
import { expect, test } from "vitest";
import { Project } from "../support/project.js";
import { leaksOf } from "./fixture.js";

const lines = (text) => text.split("\n").filter((line) => line && !line.startsWith("//"));

const PRELUDE = `import { createHash, createHmac, randomBytes, randomUUID, scryptSync } from "node:crypto";
import { appendFileSync, createWriteStream, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { kit, pair } from "absent-kit";
import type { Packet } from "absent-wire";
import { ShopClient, Pool } from "absent-sdk";
declare const vault: { read(name: string): string }, config: { token: string }, bus: { on(handle: (event: any) => void): void };`;

/** Each weak name, with the evidence that its finding states. */
const WITH_EVIDENCE = [
  ["const token = process.env.GH!; console.log(token);", "'token' comes from the environment."],
  ["const key = process.env.OPENAI!; console.log(key);", "'key' comes from the environment."],
  ["const secret = vault.read('db'); console.log(secret);", "'secret' comes from a secret store."],
  ["const salt = randomBytes(16).toString('hex'); console.log(salt);", "'salt' comes from a random source."],
  ["const show = (token: string) => console.log(token); show(randomUUID());", "'token' comes from a random source."],
  ["console.log(config.token);", "'token' comes from the settings."],
  [
    "return (token: string) => { console.log(token); return { Authorization: `Bearer ${token}` }; };",
    "'token' goes to an authorization header.",
  ],
  [
    "return (cookie: string, all: Headers) => { all.set('Cookie', cookie); console.log(cookie); };",
    "'cookie' goes to an authorization header.",
  ],
  [
    "class Api { constructor(private auth: string) { console.log(auth); } get sent() { return { 'x-api-key': this.auth }; } }",
    "'auth' goes to an authorization header.",
  ],
  [
    "const mac = (bytes: string) => createHmac('sha256', bytes); return (key: string) => { console.log(key); mac(key); };",
    "'key' goes to a signature.",
  ],
  ["return (pass: string) => { console.log(pass); scryptSync(pass, 'x', 32); };", "'pass' goes to a password hash."],
  [
    "return (token: string) => { console.log(token); return new ShopClient({ token }); };",
    "'token' goes to a client's credentials.",
  ],
  ["return (dbUrl: string) => { console.log(dbUrl); return new Pool(dbUrl); };", "'dbUrl' is used to connect."],
  [
    "interface Hook { secret: string } const sign = (hook: Hook) => createHmac('sha1', hook.secret); return (hook: Hook) => console.log(hook);",
    "'secret' goes to a signature.",
  ],
  ["return (app: { clientId: string; secret: string }) => console.log(app);", "'secret' stands beside 'clientId'."],
  ["class Gate { verifyToken(token: string) { console.log(token); } }", "'token' goes to a client's credentials."],
  [
    "const read = (headers: Record<string, string>) => { console.log(headers); return { headers }; }; const { headers } = read({ [process.argv[2]!]: process.argv[3]! }); fetch('/', { headers: { ...headers } });",
    "'headers' is sent with a request.",
  ],
  [
    "return async () => { const reply: any = await (await fetch('/')).json(); console.log(reply); return reply.token; };",
    "'token' comes from a server's reply.",
  ],
  ["return (req: any, res: any) => console.log({ req });", "'req' is handled as an HTTP request."],
  [
    "return (headers: Record<string, string>) => { console.log(headers); return fetch('/', { headers }); };",
    "'headers' is sent with a request.",
  ],
];

/** Only `--all` shows these. */
const WEAK = lines(`
return (job: any) => { const { token } = job.data; console.log(token); };
return (token: string) => console.log(token);
return (feed: { position(): string }) => { const token = feed.position(); console.log("at " + token); };
const echo = (token: string) => console.log(token); return (line: string) => line.split(",").forEach((part) => echo(part));
return (host: string) => { const sessionKey = createHash("sha1").update(host).digest("hex"); console.log(sessionKey); };
return (volume: { name: string; secret: string }) => console.log(volume);
return (region: string) => { const dbUrl = "https://" + region + ".db.test"; console.log(dbUrl); };
return (req: Packet) => console.log({ req });
return (host: string) => { const passwordKey = "ssh." + host; console.log(passwordKey); };
return (phoneCreds: string) => console.log(phoneCreds);
const key = randomUUID(); console.log(key);
return (request: any) => console.log(request.body.token);
return (host: string) => { const key = host.toLowerCase(); console.log(key); return new Pool({ host: key }); };
const key = process.env.SORT_KEY!; console.log(key);
return (secretKey: string) => console.log(secretKey);
return (channelCredentials: any) => console.log(channelCredentials);
return (inviteCode: string) => console.log(inviteCode);
return (timetoken: string) => console.log(timetoken);
return (sshkey: string) => console.log(sshkey);
return (accessTokenHash: string) => console.log(accessTokenHash);
return (licenseKey: string) => console.log(licenseKey);
`);

/** Only `--all` shows these too, each with a part of the doubt that its finding states. */
const DOUBTFUL = [
  [
    "return (db: { connectionString: string; password: string }) => console.log(db.connectionString);",
    "may mean something else",
  ],
  ["console.log(process.env.TLSKEY);", "Nothing uses it as a credential."],
  ["const formToken = process.env.FIELD; console.log(formToken);", "Nothing uses it as a credential."],
  ["return (appKey: string) => { console.log(appKey); return { 'x-app-key': appKey }; };", "may mean something else"],
  ["const auth = process.env.METHOD; console.log(auth);", "Nothing uses it as a credential."],
  ["return (reply: any) => { if (!reply || !reply.access_token) console.log(reply); };", "empty or refused"],
  [
    "return (reply: any) => { const got = reply.data.id_token; if (!got) console.log(reply.data); };",
    "empty or refused",
  ],
  ["return (reply: any) => { if (reply.error) console.log(reply); return reply.id_token; };", "empty or refused"],
  [
    "return async (reply: Response) => { const credentials: any = await reply.json(); if (!reply.ok) console.log(credentials); };",
    "empty or refused",
  ],
  ["return (jwt: string) => { try { kit.check(jwt); } catch { console.log(jwt); } };", "empty or refused"],
  ["return (user: { password: string }) => new Error(JSON.stringify(user));", "empty or refused"],
  [
    "return (password: string) => console.log([{ text: password, hide: true }].filter((each) => !each.hide));",
    "may not get as far",
  ],
  ["const tripSalt = randomUUID(); console.log(tripSalt);", "Nothing uses it as a credential."],
  [
    "return (apiKey: string) => { const owner = kit.find(apiKey); if (!owner) console.warn(apiKey); };",
    "empty or refused",
  ],
  [
    "return (reply: { code: number; accessToken: string }) => { if (reply.code !== 0) console.log(reply); };",
    "empty or refused",
  ],
  [
    "return (reply: { ok: boolean; accessToken: string }) => { if (reply.ok === false) console.log(reply); };",
    "empty or refused",
  ],
  ["return (refreshToken: string) => kit.log.info('Keep your token: ' + refreshToken);", "shown on purpose"],
  ["return (jwt: string) => { console.log('Copy the next line.'); console.log(jwt); };", "shown on purpose"],
  ["const password = randomUUID(); kit.log.warn(password);", "shown on purpose"],
  ["return (tip: { from: { username: string; token: string } }) => console.log(tip);", "Only a type lists it"],
  ["return (user: { password: string }) => kit.log.debug('as %P', user);", "may mask it"],
  ["return (space: any) => console.log(space.authorization);", "may mean something else"],
  ["return (jwt: string) => console.log(`${jwt} was revoked`);", "empty or refused"],
  ["console.log(process.env.ACCESS_TOKEN_LOADER);", "Nothing uses it as a credential."],
  ["return (req: any) => { const { token } = req.query; console.log(token); };", "Nothing uses it as a credential."],
  ["console.log(process.env.WIKI_SPACE_KEY);", "Nothing uses it as a credential."],
  ["const password = process.env.FIRST ?? randomUUID(); console.log(password);", "shown on purpose"],
  [
    "const say = (text: string, _: object) => console.log(text); return (jwt: string) => say(jwt, { sensitive: true });",
    "may mask it",
  ],
  ["return (jwt: string) => console.log(('GET /;' + jwt).split(';')[0]);", "may not get as far"],
  ["const a = () => kit.privateKey, b = () => a(), c = () => b(); console.log(c());", "may not get as far"],
  ["const refusal = (text: string) => new Error(text); return (jwt: string) => refusal(jwt);", "empty or refused"],
  ["return (apiKey: string) => { const username = apiKey; console.log(username); };", "may mean something else"],
  ["return (pair: { apiKey: string; apiSecret: string }) => console.log(pair.apiKey);", "may mean something else"],
  [
    "const MODES = ['basic']; return (authorization: string) => { if (MODES.includes(authorization)) console.log(authorization); };",
    "empty or refused",
  ],
  [
    "return (jwt: any) => { if (jwt !== '' && jwt !== null) kit(); else { kit(); console.log(jwt); } };",
    "empty or refused",
  ],
  ["return (resetToken: string, isProd: boolean) => { if (!isProd) console.warn(resetToken); };", "on purpose"],
  ["return (apiKey: string) => { if (process.env.NODE_ENV !== 'production') console.warn(apiKey); };", "on purpose"],
  ["return (share: { link?: { password: string } }) => console.log(share);", "Only a type lists it"],
  [
    "const sanitize = (text: string) => text.replace(/pw=\\w+/, 'pw='); return (password: string) => console.log(sanitize('pw=' + password));",
    "may mask it",
  ],
  ["return (password: string) => { kit.setSecret(password); console.log(password); };", "may mask it"],
  [
    "return (reply: { ok: boolean; access_token?: string }) => { if (!reply.ok) console.log(reply); };",
    "empty or refused",
  ],
  [
    "const check = (data: unknown) => console.log(data); return (car: { owner: { password: string } }) => check(car);",
    "Only a type lists it",
  ],
  [
    "const emit = (event: any) => { const id = event.room ?? event.user; if (!id) console.log(event); }; return (password: string) => emit({ room: 1, password });",
    "may not get as far",
  ],
  [
    "function greet(site: { name: string; password?: string }) { console.log(site); } greet({ name: 'a' });",
    "Only a type lists it",
  ],
];

const QUIET = lines(`
return (apiKey: string) => console.log("..." + apiKey.substring(Math.max(0, apiKey.length - 4)));
// Names and paths
return (tenantForAuth: string, ownerOfToken: string) => console.log(tenantForAuth, ownerOfToken);
const place = process.env.GOOGLE_APPLICATION_CREDENTIALS; console.log(place);
const privateKey = process.env.TLS_PRIVATE_KEY!; if (!existsSync(privateKey)) console.log(privateKey);
return (options: { privateKey: string }) => { console.log(options); return readFileSync(options.privateKey); };
return (home: string) => { const credentials = join(home, "auth.json"); console.log(credentials); };
return (store: any) => { for (const [owner] of store.getPasswords()) console.log(owner); };
const headerNames = { X_API_KEY_SHA256: "x-api-key-sha256" }; console.log(headerNames.X_API_KEY_SHA256);
class Names { static REFRESH_TOKEN = "refresh_token"; static OAUTH_KEYS = [Names.REFRESH_TOKEN]; } console.log("needs " + Names.OAUTH_KEYS.join());
// What is printed
return (connectionString: string) => console.log(connectionString.split(":")[0]);
return (host: string) => { const connectionString = \`pg://app:****@\${host}\`; console.log(connectionString); };
for (const [name, value] of Object.entries(process.env)) { const upper = name.toUpperCase(); if (["APP"].some((start) => upper.startsWith(start))) console.log(value); }
return (apiKey: string) => { const sent = new Headers(); sent.set("x", apiKey); console.log(JSON.stringify({ sent })); };
return (apiKey: string) => console.log(JSON.stringify(new Map([["x", apiKey]])));
// Branches
const flat = (item: unknown) => { if (item !== null && typeof item === "object") return "an object"; return item; }; return (user: { password: string }) => console.log(flat(user));
const flat = (item: unknown) => (typeof item === "string" ? item : "other"); return (user: { password: string }) => console.log(flat(user));
const send = (note: object) => { if ("password" in note) return; console.log(note); }; return (user: { password: string }) => send(user);
const send = (note: { id: number }) => { if (!(note as any).password) console.log(note); }; return (user: { id: number; password: string }) => send(user);
class Join { id = 1; constructor(public password: string) {} } const send = (note: { id: number }) => { if (note instanceof Join) return; console.log(note); }; return (join: Join) => send(join);
return (user: { password?: string }) => { const copy = { ...user }; if (copy.password) copy.password = "***"; console.log(copy); };
// Values that only seem to arrive
class Frame { text = ""; add(part: string) { this.text += part; } done() { return this.text; } } const login = (password: string) => { const frame = new Frame(); frame.add(password); return frame.done(); }; const ping = () => { const frame = new Frame(); frame.add("ping"); return frame.done(); }; console.log(ping());
return (url: string, apiKey: string, maskedKey: string) => console.log(("/?k=" + apiKey).replace(apiKey, maskedKey));
const names = { saltSecretKey: "app-salt", resetUserPassword: "v1/user/reset" }; console.log(names.saltSecretKey, names.resetUserPassword);
return (response: import("node:http").IncomingMessage, brokerHealthUrl: string) => console.log(response.headers, brokerHealthUrl);
const fail = (password: string) => { throw Object.assign(new Error("no"), { password }); }; const text = (value: unknown) => { if (value instanceof Error) return value.name; return JSON.stringify(value); }; return (given: string) => { try { fail(given); } catch (error) { console.log(text(error)); } };
const load = async (): Promise<any> => { const found = await (await fetch("/")).json(); return found; }; void (async () => (await load()).password); return async () => console.log(await load());
class Peer { password = process.argv[2]!; toString() { return "a peer"; } } const say = (text: string, ...parts: unknown[]) => console.log(text, ...parts); return (peer: Peer, log: any) => { console.log("to %s", peer); log.info("to %s", peer); say("to %s", peer); };
return (authorization: string) => { const [scheme] = authorization.split(" "); console.log(scheme); };
return (req: any) => { const { cookie } = req.headers as { cookie: string }; void cookie; console.log(req.url.split("?")[0]); };
const load = (keyFile: string) => console.log(keyFile); return (options: { privateKey: string }) => load(options.privateKey);
const load = (options: { keyPath: string }) => console.log(options.keyPath); return (privateKey: string) => load({ keyPath: privateKey });
return (refreshToken: string, apiKey: string) => console.log(refreshToken.substring(0, 5) + "...", apiKey.substring(apiKey.length - 5));
return (reply: any) => { console.log(reply); return reply.weak_password; };
return (apiKey: string, flags: { printApiKey: boolean }) => { if (flags.printApiKey) console.log(apiKey); };
for (const pair of [{ name: "API_KEY", value: process.env.API_KEY }, { name: "HOST", value: "h" }]) if (pair.name === "HOST") console.log(pair.value);
return (texts: Record<"login" | "reset-password", any>) => console.log(texts);
return (credentials: { agent?: { id: string }; [key: string]: unknown }) => console.log(credentials);
// Loggers
const logger = { info(text: string) { appendFileSync("app.log", maskAll(text)); } }; const maskAll = (text: string) => "*".repeat(text.length); return (password: string) => logger.info(password);
return (password: string) => appendFileSync(".netrc", password);
`);

const LEAKS = lines(`
// What only a caller knows
const ask = async (): Promise<any> => { const answer = await (await fetch("/")).json(); console.log(answer); return answer; }; return async () => (await ask()).refresh_token;
async function ask(): Promise<unknown> { const answer = await (await fetch("/")).json(); console.log(answer); return answer; } return async () => (await ask()) as { apiKey: string };
function listen<Event>() { bus.on((event: Event) => console.log(event)); } listen<{ password: string }>();
async function ask<Reply>() { const reply = (await (await fetch("/")).json()) as Reply; console.log(reply); } ask<{ accessToken: string }>();
// Loggers
return (password: string) => kit.logger.logInfo("in", { password });
return (flags: { password: string }) => kit.log.debug("read", pair("flags", flags));
const file = createWriteStream("out.txt"); class FileLogger { warn(text: string) { file.write(text); } } return (password: string) => new FileLogger().warn(password);
const record = (text: string) => appendFileSync("/var/app.log", text); return (password: string) => record(password);
class AppLogger { targets: { put(line: unknown): void }[] = []; info(line: unknown) { for (const each of this.targets) each.put(line); } } return (user: { password: string }) => new AppLogger().info(user);
let logger = { debug(_text: string) {}, error(_text: string) {} }; return (password: string) => logger.debug(password);
return (user: { password: string }) => console.log("as %s", user);
return (password: string) => console.log(password.slice(0, 6) + "...");
return (authorization: string) => { const [scheme, rest] = authorization.split(" "); if (scheme === "Bearer") console.log(rest); };
// What lifts a doubt
return (dev: { isOnline: boolean; apiKey: string }) => { if (dev.isOnline) console.warn(dev.apiKey); };
return (apiKey: string) => { if (process.env.NODE_ENV === "production") console.warn(apiKey); };
return (apiKey: string, isDev: boolean) => { if (isDev) return; console.warn(apiKey); };
return (passwordHash: string) => console.log(passwordHash);
return (apikey: string) => console.log(apikey);
return (config: { host: string; password: string }) => { if (!config.host || !config.password) console.log(config); };
return (password: string) => console.log(["-p", password].filter(Boolean));
console.log(process.env.SECRET_KEY);
return (secretAccessKey: string) => console.log(secretAccessKey);
return (secretKey: string) => { console.log(secretKey); createHmac("sha256", secretKey); };
return (apiKey: string) => { if (!kit.find(apiKey)) return; console.log(apiKey); };
return (apiKey?: string) => { if (apiKey !== undefined) console.log(apiKey); };
return (password: string) => { if (!kit.find(password)) console.log(password); };
return (refreshToken: string) => kit.log.debug("your token: " + refreshToken);
return (settings: { proxy: { username: string; token: string } }) => console.log(settings);
return (req: any) => { const token = req.headers.authorization; console.log(token); };
const mailKey = process.env.MAIL_API_KEY; console.log(mailKey);
const token = process.env.GITHUB_TOKEN; throw new Error("no access with " + token);
const run = (job: any) => { if (!job.name) return; console.log(job); }; return (password: string) => run({ name: "a", password });
return (password: string) => console.log("invalid: " + password);
const sent = process.env.ACCESS_TOKEN_BILLING; console.log(sent); return { Authorization: sent };
return (settings: { smtp?: { password: string } }) => console.log(settings);
function greet(site: { password?: string }) { console.log(site); } return (password: string) => greet({ password });
// Writes and branches
class Held { static apiKey = ""; } return (text: string) => { Held.apiKey = text; console.log(Held.apiKey); };
return (name: "host" | "password", text: string) => { const flags: { host?: string; password?: string } = {}; flags[name] = text; console.log(flags); };
return (verb: string, apiKey: string) => { const parts = ["app", apiKey]; if (verb === "login") parts[1] = "***"; console.log(parts); };
return (user: { password?: string }, isQuiet: boolean) => { const copy = { ...user }; if (isQuiet) delete copy.password; console.log(copy); };
const post = (body = null) => { if (body) console.log(body); }; return (password: string) => post({ password });
`);

const CASES = [...[...WITH_EVIDENCE, ...DOUBTFUL].map(([source]) => source), ...WEAK, ...QUIET, ...LEAKS];
const project = Project.of(
  {
    "cases.ts": [
      PRELUDE.replaceAll("\n", " "),
      ...CASES.map((source, n) => `export function case${n}() { ${source} }`),
    ].join("\n"),
    "commands/login.ts": "export const run = (apiKey: string) => {\nconsole.log(apiKey);\nconsole.debug(apiKey); };",
    "FakeMailer.ts": "export const send = (password: string) => console.log(password);",
    "examples/send.ts": "export const send = (password: string) => console.debug(password);",
    "bin/show.ts":
      "const report = (row: object) => console.log(row); export const run = (app: { apiKey: string }) => report(app);",
    "webhook.ts": "export const take = (req: any) => console.log(req.headers);",
    "server.ts": `import type { IncomingMessage } from "node:http";
      export const trace = (req: IncomingMessage) => console.log(req.url);
      export const caller = (url: URL) => url.searchParams.get("api_key");`,
  },
  { compiler: { types: ["node"] } },
);
const [usual, all] = await Promise.all([leaksOf(project), leaksOf(project, "--all")]);

function at({ diagnostics }, source) {
  return diagnostics.filter(({ file, line }) => file === "src/cases.ts" && line === CASES.indexOf(source) + 2);
}

test.each(WITH_EVIDENCE)("a weak name with evidence: %s", (source, evidence) => {
  expect(at(usual, source)).toMatchObject([{ code: 91105, evidence, message: expect.stringContaining(evidence) }]);
});

test.each(WEAK)("a weak name alone: %s", (source) => {
  expect(at(usual, source)).toEqual([]);
  expect(at(all, source)).toMatchObject([{ message: expect.stringContaining("Only a weak name suggests a secret.") }]);
});

test.each(DOUBTFUL)("in doubt: %s", (source, doubt) => {
  expect(at(usual, source)).toEqual([]);
  expect(at(all, source)).toMatchObject([{ message: expect.stringContaining(doubt) }]);
});

test.each(QUIET)("quiet: %s", (source) => {
  expect(at(all, source).map(({ message }) => message)).toEqual([]);
});

test.each(LEAKS)("one warning: %s", (source) => {
  expect(at(usual, source)).toMatchObject([{ code: 91105 }]);
});

test("a request's URL is a secret where the same file reads one from a query", () => {
  expect(usual.diagnostics.filter(({ file }) => file === "src/server.ts")).toMatchObject([
    { line: 2, message: expect.stringContaining("'api_key' in a request's URL") },
  ]);
});

test.each([
  `import { createLogger, format } from "winston";
    const redactKeys = (line: any) => ({ ...line, password: "***" });
    export const logger = createLogger({ format: format((line) => redactKeys(line))() });`,
  `import { make } from "absent-kit";
    export const logger = make({ redact: ["*.password"] });`,
])("a mask in the logger's own set-up is trusted with secret names, and with nothing else: %#", async (setUp) => {
  const files = {
    "logger.ts": setUp,
    "main.ts": `import { logger } from "./logger.js";
      export const named = (user: { password: string }) => logger.info("in", { user });
      export const alone = (user: { password: string }) => logger.info(user.password);
      export const elsewhere = (user: { password: string }) => console.info(user);`,
  };
  const { diagnostics } = await leaksOf(Project.of(files, { compiler: { types: ["node"] } }));
  expect(diagnostics.map(({ line }) => line)).toEqual([3, 4]);
});

test("what a command prints to standard output is left to --all", () => {
  const linesIn = ({ diagnostics }) => diagnostics.flatMap(({ file, line }) => (file.includes("commands") ? line : []));
  expect([linesIn(usual), linesIn(all)]).toEqual([[3], [2, 3]]);
});

test.each(["FakeMailer.ts", "examples/send.ts", "bin/show.ts", "webhook.ts"])(
  "what %s logs is left to --all",
  (name) => {
    const countIn = ({ diagnostics }) => diagnostics.filter(({ file }) => file === `src/${name}`).length;
    expect([countIn(usual), countIn(all)]).toEqual([0, 1]);
  },
);

test("--all only adds findings", () => {
  expect(all.diagnostics).toEqual(expect.arrayContaining(usual.diagnostics));
});

test("a workspace's package of examples is left to --all", async () => {
  const source = "export const send = (password: string) => console.debug(password);";
  const workspace = Project.of({ "main.ts": source }, { compiler: { types: ["node"] } });
  workspace.write({ "examples/tsconfig.json": {}, "examples/send.ts": source });
  const counts = [[], ["--all"]].map(
    async (flags) => (await leaksOf(workspace, "-p", "examples", ...flags)).diagnostics.length,
  );
  expect(await Promise.all(counts)).toEqual([0, 1]);
});
