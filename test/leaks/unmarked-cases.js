/** One-line programs in a project with no marker. Each is the body of a function, and has all that PRELUDE declares. */

const lines = (text) => text.split("\n").filter((line) => line && !line.startsWith("//"));

export const PRELUDE = `
import { exec, execFile, execFileSync, execSync } from "node:child_process";
import type { IncomingMessage } from "node:http";
import { inspect, promisify } from "node:util";
import { trace, type Span } from "@opentelemetry/api";
import { logs } from "@opentelemetry/api-logs";
import * as Sentry from "@sentry/core";
import { maskAll, maskConnectionString, redact, stringify } from "@tostringer/runtime";
import { createLogger } from "@tostringer/runtime/pino";
import { consola } from "consola";
import createDebug from "debug";
import type { FastifyRequest } from "fastify";
import type { LoggerService } from "@nestjs/common";
import { pino } from "pino";
import winston from "winston";
import type { Logger, Row, Toast } from "./elsewhere.js";
interface Settings { theme: string; apiKey: string }
interface Account { id: number; profile: { name: string; password?: string } }
interface Request extends IncomingMessage { body: any; query: any; get(name: string): string | undefined }
declare const settings: Settings, account: Account, req: Request, span: Span, logger: Logger, toast: Toast;
declare const env: { DATABASE_URL: string; PUBLIC_URL: string; SESSION_SECRET: string };
declare const config: { get(name: string): string };
declare function save(): Promise<Row>;
const plain = pino(), ours = createLogger(), debug = createDebug("app");
`.replaceAll("\n", " ");

export const ELSEWHERE = `
export interface Logger { debug(text: string, fields?: object): void; error(text: string, fields?: object): void }
export interface Toast { info(text: string): void; error(text: string): void; success(text: string): void }
export interface Row { id: number; salt: string; hash: string }`;

export const LEAKS = lines(`
// The environment
console.log(process.env.NEWSLETTER_API_KEY);
console.log(process.env["GITHUB_TOKEN"] ?? "none");
const { STRIPE_SECRET_KEY: key } = process.env; console.log("using " + key);
console.log(process.env.API_KEY_BILLING);
console.log(process.env);
console.log(JSON.stringify({ ...process.env }));
const all = process.env; plain.info({ all });
for (const [name, value] of Object.entries(process.env)) console.log(name, value);
const need = (name: string) => process.env[name]!; console.log(need("SMTP_PASS"));
console.log(config.get("JWT_SECRET"));
const options = { host: "h", key: process.env.API_KEY }; console.log(options);
console.log(env);
// Connection strings
console.log(\`connecting to \${env.DATABASE_URL}\`);
const url = process.env.REDIS_URL ?? "redis://localhost"; console.error("cannot reach", url);
return (connectionString: string) => { throw new Error("bad " + connectionString); };
console.log(new URL(env.DATABASE_URL).href);
// Names
return (password: string) => console.log(password);
return (accessToken: string) => console.log(accessToken.slice(0, 10) + "...");
return (apiKey: string) => console.log(\`key \${apiKey.substring(0, 8)}…\`);
return (apiKeyValue: string) => console.log(apiKeyValue);
return (otp: number) => console.log("code", otp);
return (privateKey: Buffer) => console.log(privateKey.toString("hex"));
return (key: string) => console.log({ apiKey: key });
return (data: any) => console.log(data.clientSecret.trim());
return (passwords: Record<string, string>) => console.log(passwords);
return (credentials: { user: string; value: string }) => console.log(credentials);
const password = "hunter2"; console.log(password);
console.log(settings.apiKey);
return (ssn: string) => console.log(ssn);
return (source: { getAccessToken(): Promise<string> }) => source.getAccessToken().then((text) => console.log(text));
// Objects logged whole
winston.info(inspect(settings));
plain.info("saving " + JSON.stringify(settings));
console.log([account]);
const { id, ...rest } = account; console.log(id, rest);
save().then((saved) => console.log(saved));
console.log((await save()).hash);
class Client { constructor(private options: Settings) {} start() { console.log("ready", this.options); } }
class Client { constructor(private options: Settings) {} } console.log(new Client(settings));
class Client { private accessToken = ""; use(text: string) { this.accessToken = text; } show() { console.log(this); } }
const show = (value: unknown) => console.log(value); show(settings);
// Requests
const { password } = req.body; void password; console.log(req.body);
console.log("sign-in", JSON.stringify(req.body)); return req.body.password;
const body = req.body; console.log(req.body); return body.password;
console.log(req.headers);
console.log(req.headers.authorization);
console.log(req.get("X-Api-Key"));
const value = req.headers.authorization?.split(" ")[1]; console.log(value);
return (request: FastifyRequest) => request.log.info({ headers: request.headers });
return (request: globalThis.Request) => console.log(Object.fromEntries(request.headers as any));
// Sinks
Sentry.captureException(new Error("x"), { extra: { req } });
Sentry.setContext("settings", { ...settings });
Sentry.withScope((scope) => scope.setExtra("key", settings.apiKey));
Sentry.addBreadcrumb({ message: "as " + settings.apiKey });
const record = (url: string) => span.setAttribute("url.full", url); return (apiKey: string) => record(\`https://api.test/?k=\${apiKey}\`);
span.addEvent("sign-in", { key: settings.apiKey });
trace.getTracer("app").startSpan("query", { attributes: { "db.url": env.DATABASE_URL } });
logs.getLogger("app").emit({ body: settings.apiKey });
debug("settings %O", settings);
debug.extend("db")(env.DATABASE_URL);
consola.withTag("app").info(settings);
class Guard { constructor(private logger: Logger) {} check(jwt: string) { this.logger.debug("expired", { jwt }); } }
return (out: LoggerService) => out.warn(settings.apiKey);
return (log: (text: string) => void) => log(settings.apiKey);
return (context: any) => context.log.info(settings.apiKey);
class BadToken extends Error { constructor(jwt: string) { const message = "bad " + jwt; super(message); } }
// Command lines
const url = \`https://\${settings.apiKey}@git.test\`; try { execFileSync("git", ["clone", url]); } catch (error) { console.error((error as Error).message); }
const run = (line: string) => execSync(line); try { run("psql " + env.DATABASE_URL); } catch (error) { console.error(error); }
exec("login " + settings.apiKey, (error) => console.error(error));
try { await promisify(exec)("login " + settings.apiKey); } catch (error) { plain.error(error); }
try { execSync("login " + settings.apiKey); } catch (error) { winston.error("failed", error); }
const run = promisify(execFile); await run("login", [settings.apiKey]).catch((error) => console.error(\`\${error}\`));
// What our masking does not reach
ours.info("using " + settings.apiKey);
ours.info({ key: settings.apiKey });
ours.info(env.DATABASE_URL.slice(0, 30));
console.log(redact(settings.apiKey));
`);

export const QUIET = lines(`
// Other tokens
return (token: { kind: string; text: string; value: string }) => console.log(token, token.text, token.value);
return (token: string) => { throw new Error(\`Unexpected token \${token}\`); };
return (line: string) => { for (const token of line.split(" ")) console.log(token); };
return (token: string) => { if (token !== "(") console.log(token); };
return (tokens: string[]) => console.log(tokens);
return (usage: { promptTokens: number; totalTokens: number; tokens: number }, maxTokens: any) => console.log(usage, maxTokens);
return (pageToken: string, page: { nextPageToken?: string }) => console.log(pageToken, page, page.nextPageToken);
// Facts and names
const missingKeys = ["API_KEY", "JWT_SECRET"].filter((name) => !process.env[name]); console.log(missingKeys);
const secrets = ["API_KEY", "JWT_SECRET"].filter((name) => !process.env[name]); console.log(secrets.join());
return (missingSecrets: string[]) => console.log(missingSecrets);
const secrets = Object.keys(process.env); console.log(secrets);
return (hasPassword: boolean, user: { hasPassword: boolean }) => console.log(hasPassword, user);
console.log(process.env.PORT, process.env.NODE_ENV, process.env.TOKEN_TTL, env.PUBLIC_URL);
console.log(!!process.env.API_KEY, process.env.API_KEY ? "set" : "unset", settings.apiKey.length);
return (tokenId: string, secretName: string, passwordPolicy: string, signature: string) => console.log(tokenId, secretName, passwordPolicy, signature);
return (options: { credentials: "include" | "omit" }) => console.log(options);
const INVALID_TOKEN = "auth/invalid_token", WRONG_PASSWORD = "Wrong password"; throw new Error(INVALID_TOKEN + WRONG_PASSWORD);
const databaseUrl = "file:./dev.db"; console.log(databaseUrl);
console.log(new URL(env.DATABASE_URL).host, settings.theme, account.profile.name);
return (endpoints: { token: string }, form: { errors: { password: string } }) => console.log(endpoints.token, form);
const escape = (token: string) => token.replace("~", "~0"); return (part: string) => console.log(escape(part));
const ManyToOne = (..._: any[]) => {}; class Post { @ManyToOne author!: Account; } return (post: Post) => console.log(post);
return (passwordCheck: string) => console.log(passwordCheck, process.env.PWD, process.env.AWS_ACCESS_KEY_ID, process.env.USE_AUTH);
const pages = { resetPassword: "/reset", token: "/oauth/issue" }; console.log(pages);
return (token: string | symbol) => { throw new Error("Nothing provides " + String(token)); };
// Left out or masked
const row = await save(); console.log(redact(row), stringify(row)); ours.info({ row }); ours.info(row);
const redactUrl = (text: string) => { try { const url = new URL(text); url.password = "***"; return url.href; } catch { return text; } }; console.log(redactUrl(env.DATABASE_URL));
const { apiKey, ...rest } = settings; void apiKey; console.log(rest);
const copy = { ...settings, apiKey: "***" }; console.log(copy);
const copy: Partial<Settings> = { ...settings }; delete copy.apiKey; console.log(copy);
const fresh: Account = { id: 1, profile: { name: "ann" } }; console.log(fresh);
const password = maskAll(settings.apiKey); console.log(password, maskConnectionString(env.DATABASE_URL));
return (token: string) => console.log("..." + token.slice(-4));
console.log(redact(settings), stringify(settings), redact({ ...process.env }), redact(env.DATABASE_URL));
class Client { #apiKey = settings.apiKey; host = "h"; use() { return this.#apiKey; } } console.log(new Client());
class Client { constructor(private apiKey: string) {} toJSON() { return { set: !!this.apiKey }; } } console.log(JSON.stringify(new Client("x")));
console.log(\`\${settings}\`);
// Requests
console.log(req.method, req.url, req.headers["user-agent"], req.get("host"));
console.log(req.body); return req.body.title;
const { password, ...rest } = req.body; console.log(rest); return password;
const { authorization, cookie, ...rest } = req.headers; console.log(rest); return [authorization, cookie];
// Adapters
ours.info({ settings, account, headers: req.headers, env: process.env });
return (token: string) => ours.info({ token });
ours.info(\`connecting to \${env.DATABASE_URL}\`);
ours.info(\`password: \${settings.apiKey}\`); ours.info("token=%s", settings.apiKey);
ours.info("saving " + JSON.stringify(settings));
const say = (text: string) => ours.info(text); say("api_key=" + settings.apiKey);
pino({ redact: ["settings.apiKey"] }).info({ settings });
try { execSync("login " + settings.apiKey); } catch (error) { ours.error(error); }
// No log
toast.info(settings.apiKey);
await fetch("https://api.test", { headers: { authorization: settings.apiKey } });
try { execFileSync("git", ["status"], { env: process.env }); } catch (error) { console.error(error); }
try { execSync("login " + settings.apiKey); } catch (error: any) { console.error(error.status); throw error; }
`);
