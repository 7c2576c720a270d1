import { ESLint } from "eslint";
import typescript from "typescript-eslint";
import tostringer from "@tostringer/transformer/eslint";
import { Project } from "../support/project.js";

export const SECRET = "hunter2";

/** The classes, loggers and functions that the cases use from other files. */
export const SHARED = {
  "model.ts": `
import { OptionsToString, OutputIgnore, OutputMask, OutputPlain, OutputProperties, OutputUrl, redact } from "@tostringer/runtime";
import { OmitType, PartialType } from "@nestjs/mapped-types";
const PW = "${SECRET}";
@OptionsToString()
export class Db {
  host = "db.test";
  port = 5432;
  password = PW;
  hasPassword = true;
  @OutputMask() login = PW;
  get header() { return "Basic " + this.login; }
  get loginLength() { return this.login.length; }
  reveal() { return this.login; }
}
export class Replica extends Db { lag = 0; }
@OptionsToString()
export class Open extends Db { @OutputPlain() override login = "ann"; }
@OptionsToString()
export class App { name = "shop"; db = new Db(); replicas = [new Replica()]; }
export class Service { name = "orders"; constructor(readonly db: Db) {} }
export class Tagged {
  /** @OutputRedact */ pin = PW;
  email = PW;
  /** @OutputMask */ #seed = PW;
  show() { console.log(this.#seed.length); }
}
@OptionsToString({ toJSON: true })
export class Saved { id = 1; @OutputMask() pin = PW; }
@OptionsToString({ inspect: false })
export class Unhooked { @OutputMask() pin = PW; }
export class Sealed { id = 1; @OutputMask() #pin = PW; check(pin: string) { return pin === this.#pin; } }
export class Careful { id = 1; @OutputMask() pin = PW; toJSON() { const { pin, ...rest } = this; return rest; } }
export class Redacting { @OutputMask() pin = PW; toJSON(): unknown { return redact(this); } }
export class Careless { @OutputMask() pin = PW; toString() { return "pin " + this.pin; } toJSON() { return { ...this }; } }
export class Client { baseUrl = "https://api.test"; send(_value: unknown) { return 200; } }
export class Wallet {
  @OutputProperties({ pin: OutputMask() }) cards = [{ id: 1, pin: PW }];
  @OutputMask() codes = [PW];
  @OutputUrl() url = "https://ann:" + PW + "@api.test/";
  @OutputIgnore() client = new Client();
  tokenClient = new Client();
  credentials = { value: PW, expires: 60, userId: "ann" };
}
@OptionsToString({ toJSON: true })
export class Holder { constructor(readonly db: Db, readonly extra: object = {}) {} }
export class Cached { @OutputMask() pin = PW; private hits = 3; report() { console.log(this.hits); } }
export class UpdateDb extends PartialType(Db) {}
export class PublicDb extends OmitType(Db, ["password", "login"]) {}
const env = { DB_PASSWORD: PW, API_KEY: PW, EMAIL: PW + "@mail.test" };
@OptionsToString()
export class Settings {
  password = String(env.DB_PASSWORD);
  email = env.EMAIL;
  stripe = env.API_KEY ?? "";
  dsn = "app " + env["DB_PASSWORD"];
  mode = env.API_KEY ? "live" : "test";
  tokenSource = env.API_KEY ? "env" : "file";
  signer: string;
  constructor(secret: string = PW) { this.signer = secret; }
  get upstream() { return env.API_KEY; }
  get maskedPassword() { return "*".repeat(this.password.length); }
}
@OptionsToString()
export class FromEnv { host = "db.test"; password = env.DB_PASSWORD; }
@OptionsToString()
export class Nested {
  smtp = { host: "mail.test", tokenLimit: 5, login: { user: "ann", password: PW } };
  hooks = [{ url: "/a", secret: PW }];
  @OutputPlain() sample = { password: "changeme" };
}
export class Registry { static last = ""; static label = ""; }
export const shared = new Db();
export const sharedLogin = shared.login;`,

  "loggers.ts": `
import { ConsoleLogger, Logger } from "@nestjs/common";
import { createLogger as createNest } from "@tostringer/runtime/nest";
import { createLogger as createPino } from "@tostringer/runtime/pino";
import { createLogger as createWinston } from "@tostringer/runtime/winston";
import Fastify from "fastify";
import { PinoLogger } from "nestjs-pino";
import { pino } from "pino";
import winston from "winston";
const options = () => ({ format: winston.format.combine(winston.format.splat(), winston.format.json()), transports: [new winston.transports.Console()] });
export const plainPino = pino({}, process.stdout);
export const ourPino = createPino({}, process.stdout);
export const censoring = pino({ redact: ["db.password", "*.login"] }, process.stdout);
export const plainWinston = winston.createLogger(options());
export const ourWinston = createWinston(options());
export const plainServer = Fastify({ logger: { stream: process.stdout } });
export const ourServer = Fastify({ loggerInstance: ourPino });
export const nest = new Logger("App");
export const nestJson = new ConsoleLogger({ json: true });
export const ourNest = createNest({ json: true });
export const nestPino = new PinoLogger({ pinoHttp: { logger: ourPino } });
nestPino.setContext("App");
export const loggers = { plain: plainPino, ours: ourPino };
export function childOf(name: string) { return ourPino.child({ name }); }`,

  "functions.ts": `
import type { Logger } from "pino";
import type { Db } from "./model.js";
export function show(value: unknown) { console.log(value); }
export function showJson(value: unknown) { show(JSON.stringify(value)); }
export function showAll(...values: unknown[]) { console.log(...values); }
export function showFirst(first: unknown, _second: unknown) { console.log(first); }
export function showHost({ host }: { host: string }) { console.log(host); }
export function logWith(log: Logger, value: object) { log.info({ value }); }
export const same = <T>(value: T): T => value;
export function loginOf(db: Db) { return db.login; }
export async function fetchLogin(db: Db) { return db.login; }
export function dsn(user: string, host: string) { return user + "@" + host; }
export function sanitised(db: Db): Db { return { ...db, password: "***", login: "***" } as Db; }
export function omit<T extends object>(value: T, ...keys: (keyof T)[]) { const copy = { ...value }; for (const key of keys) delete copy[key]; return copy; }
export function get<Key extends keyof Db>(db: Db, key: Key) { return db[key]; }
export function connect(_secret: string) { return { ok: true, id: "c1" }; }
export function countdown(value: string, times: number) { if (times > 0) countdown(value, times - 1); else console.log(value); }
export class AppError extends Error { constructor(detail: string, readonly status = "") { super("failed: " + detail); } }
export class Box { constructor(readonly value: string) {} show() { console.log(this.value); } }
export class Out { write(text: string) { console.log(text); } }
export function withValue<T>(value: T, use: (value: T) => unknown) { use(value); }
export interface Writer { log(text: string): void }
export interface Audit { record(event: unknown): void }
export const audit: Audit = { record: Reflect.get(console, "log") };`,
};

export const OPTIONS = {
  compiler: { types: ["node"], lib: ["es2023"] },
  plugin: { rules: [{ name: "^email$", format: "L1*" }], leaks: { sinks: ["Audit.record"] } },
};

/** Real ESLint with the recommended config. Linting is typed unless `parserOptions` says otherwise. */
export async function lint(project, pattern, parserOptions = { projectService: true }) {
  const languageOptions = { parserOptions: { ...parserOptions, tsconfigRootDir: project.folder } };
  const overrideConfig = [typescript.configs.base, tostringer.configs.recommended, { languageOptions }];
  const results = await new ESLint({ cwd: project.folder, overrideConfigFile: true, overrideConfig }).lintFiles(
    pattern,
  );
  return results.flatMap(({ messages }) => messages);
}

export async function leaksOf(project, ...flags) {
  const { code, stdout } = await project.cli("leaks", "--json", ...flags);
  return { code, ...JSON.parse(stdout) };
}

export function projectOf(sources) {
  return Project.of(sources, { compiler: { types: ["node"] } });
}
