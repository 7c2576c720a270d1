/** The plain records that the logging suites write. */
import { browserHeaders, requestPath } from "./request.js";
import { parsed, word } from "./shape.js";

const plainUser = (n: number): object => ({
  id: n,
  name: parsed(`Ann Lee ${n}`),
  email: parsed(`ann${n}@example.test`),
  password: word("hunter", n),
  role: "customer",
  isActive: n % 2 === 0,
  country: "DE",
  plan: word("team", n % 3),
  logins: n * 3,
  createdAt: new Date(1_767_225_600_000 + n * 60_000).toISOString(),
});

/** It holds no secret, so pino's `redact` has no work here, while the adapter has to search the URL and the stack. */
const failure = (n: number): object => ({
  url: parsed(`https://shop.test${requestPath(n)}`),
  err: Object.assign(new Error(`connect ECONNREFUSED 10.0.0.7:${5000 + n}`), { code: "ECONNREFUSED" }),
});

/** Each record, with the paths that pino's `redact` needs for it. */
export const RECORDS: Record<string, [make: (n: number) => object, ...paths: string[]]> = {
  "three scalars": [(n) => ({ orderId: n, status: word("paid", n), ms: n % 90 }), "password"],
  "a plain user of ten members": [(n) => ({ user: plainUser(n) }), "user.password"],
  "a request with a browser's headers": [
    (n) => ({ req: { method: "GET", url: requestPath(n), headers: browserHeaders(n) } }),
    "req.headers.authorization",
    "req.headers.cookie",
  ],
  "an error and a URL": [failure, "password"],
};
