import { once } from "node:events";
import { createServer } from "node:http";
import { Writable } from "node:stream";
import { compile } from "../support/project.js";

export const { Db, User, Refusal, Profile, Sealed } = await compile(`
  export class Db { host = "db.test"; @OutputMask({ prefixLen: 2 }) login = "opPW"; password = "PW"; }
  export class User { id = 7; @OutputMask("L1*@") email = "aPW@example.test"; @OutputMask("R1") token = "PW1"; }
  export class Refusal extends Error { @OutputMask() card = "PW"; status = 402; }
  export class Profile {
    @OutputMask("R1") pin = "PW1"; draft = "PW"; at = new Date(0); extra: object = {};
    toJSON() { return { pin: this.pin, copy: this.pin, at: this.at, extra: this.extra }; }
  }
  export class Sealed extends Error { @OutputRedact() override message = "PW"; @OutputIgnore() note = "PW"; }
`);

export const DB = { host: "db.test", login: "op**", password: "***" };
export const DB_LINE = 'Db(host="db.test", login="op**", password="***")';
export const USER = { id: 7, email: "a**@example.test", token: "**1" };

/** An HTTP client's error, with a cause. */
export function clientError() {
  const error = new TypeError("GET https://u:PW@h.test failed", { cause: new Error("token: PW") });
  return Object.assign(error, { code: "E_CALL", config: { data: "PW" }, db: new Db() });
}

/** A stream of JSON lines. Taking a record fails if it holds the planted secret. */
export function sink() {
  const lines = [];
  const stream = new Writable({ write: (chunk, _, done) => (lines.push(String(chunk)), done()) });
  const take = () => {
    if (lines[0].includes("PW")) throw new Error(`A secret was logged: ${lines[0]}`);
    return JSON.parse(lines.shift());
  };
  return { stream, lines, take };
}

/** Answers one request that has secrets in its query and headers. */
export async function serveOnce(handle) {
  const server = createServer(handle).listen(0, "127.0.0.1");
  await once(server, "listening");
  try {
    await request(server.address().port);
  } finally {
    server.closeAllConnections();
    server.close();
  }
}

export async function request(port, path = "/pay") {
  const headers = { authorization: "Bearer PW", cookie: "id=PW", "user-agent": "test" };
  await (await fetch(`http://127.0.0.1:${port}${path}?token=PW&page=2`, { headers })).text();
}
