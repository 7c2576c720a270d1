import { Writable } from "node:stream";
import { compile } from "../support/project.js";

export const { Db, User, Refusal } = await compile(`
  export class Db { host = "db.test"; @OutputMask({ prefixLen: 2 }) login = "opPW"; password = "PW"; }
  export class User { id = 7; @OutputMask("L1*@") email = "aPW@example.test"; @OutputMask("R1") token = "PW1"; }
  export class Refusal extends Error { @OutputMask() card = "PW"; status = 402; }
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
