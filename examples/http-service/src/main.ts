import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { redact, type Json } from "@tostringer/runtime";
import { createLogger } from "@tostringer/runtime/pino";
import { Config } from "./config.js";
import { dropRepeats } from "./drop-repeats.js";
import { User } from "./user.js";

const config = new Config();
const root = createLogger({ level: config.logLevel, hooks: { logMethod: dropRepeats(config.repeatWindowMs) } });

function handle(request: IncomingMessage): [status: number, body: Json] {
  const log = root.child({ user: new User(request) });
  const [path] = request.url!.split("?");
  // The `logging` option in tsconfig.json skips this call's arguments while the level is off.
  log.debug({ headers: { authorization: request.headers.authorization } }, `received ${request.url}`);

  if (path === "/config") {
    log.info("served the configuration");
    return [200, redact(config)];
  }
  if (path === "/orders") {
    // There is no database behind this example, and a driver's error may quote its URL.
    log.error(new Error(`cannot reach ${config.databaseUrl}`), "the database is down");
    return [503, { error: "unavailable" }];
  }
  log.warn(`no route for ${request.url}`);
  return [404, { error: "not found" }];
}

const server = createServer((request, response) => {
  const [status, body] = handle(request);
  response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
});

server.listen(config.port, config.host, () => {
  root.info({ config, url: `http://${config.host}:${(server.address() as AddressInfo).port}` }, "listening");
});
