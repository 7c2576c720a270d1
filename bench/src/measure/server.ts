/** A server on loopback that logs two lines for each request. It sends its port, and then its CPU time when asked. */
import { once } from "node:events";
import { createServer, type IncomingMessage, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { Writable } from "node:stream";
import type { Logger } from "pino";
import { cpuTime } from "./race.js";

const [name, contender] = process.argv.slice(2);
const isOurs = contender === "adapter";

let bytes = 0;
function write(line: string): boolean {
  bytes += Buffer.byteLength(line);
  return true;
}

async function pinoLogger(): Promise<Logger> {
  if (isOurs) return (await import("@tostringer/runtime/pino")).createLogger({}, { write });
  const paths = ["req.headers.authorization", "req.headers.cookie", 'res.headers["set-cookie"]'];
  return (await import("pino")).pino({ redact: { paths, censor: "***" } }, { write });
}

/** For the loggers that have no serialisers, to which an app gives the parts of a request that it wants. */
function serverWith(log: (message: string, fields: object) => void): Server {
  const parts = ({ method, url, headers }: IncomingMessage): object => ({ method, url, headers });
  return createServer((req, res) => {
    log("incoming request", { req: parts(req) });
    res.end("paid");
    log("request completed", { status: res.statusCode });
  });
}

const SERVERS: Record<string, () => Promise<Server>> = {
  async "pino-http"() {
    const logRequest = (await import("pino-http")).pinoHttp({ logger: await pinoLogger() });
    return createServer((req, res) => {
      logRequest(req, res);
      req.log.info({ orderId: req.id }, "order found");
      res.end("paid");
    });
  },
  async Fastify() {
    const app = (await import("fastify")).fastify({ loggerInstance: await pinoLogger() });
    await app.get("/orders/:id", async () => "paid").ready();
    return app.server;
  },
  async winston() {
    const { default: winston } = await import("winston");
    const { createLogger } = isOurs ? await import("@tostringer/runtime/winston") : winston;
    const stream = new Writable({ decodeStrings: false, write: (line: string, _, done) => (write(line), done()) });
    const log = createLogger({ transports: [new winston.transports.Stream({ stream })] });
    return serverWith((message, fields) => log.info(message, fields));
  },
  async Nest() {
    const { ConsoleLogger, Logger } = await import("@nestjs/common");
    const options = { json: true };
    Logger.overrideLogger(
      isOurs ? (await import("@tostringer/runtime/nest")).createLogger(options) : new ConsoleLogger(options),
    );
    process.stdout.write = write;
    const log = new Logger("Shop");
    return serverWith((message, fields) => log.log(message, fields));
  },
};

const server = (await SERVERS[name!]!()).listen(0, "127.0.0.1");
await once(server, "listening");
process.on("message", () => process.send!({ cpu: cpuTime(), bytes }));
process.on("disconnect", () => process.exit());
process.send!((server.address() as AddressInfo).port);
