import { measure } from "../measure/child.js";
import type { ServerTimes } from "../measure/servers.js";
import { nodeRelease } from "../node-release.js";
import { table, whole, type Report } from "../report.js";
import type { SpeedOptions } from "./speed.js";

/** What each server's adapter is compared with. */
const PEERS = { "pino-http": "pino's redact", Fastify: "pino's redact", winston: "no masking", Nest: "no masking" };

export function servers({ nodes }: SpeedOptions): Report {
  const tables = nodes.map(nodeRelease).map(({ name, path }) => {
    const times = measure<Record<string, ServerTimes>>("servers", { args: [path, ...Object.keys(PEERS)] });
    const rows = Object.entries(PEERS).map(([server, peerName]) => {
      const { adapter, peer, ratio } = times[server]!;
      return [`${server}, beside ${peerName}`, whole(adapter), whole(peer), ratio.toFixed(2)];
    });
    return table([`${name}, CPU µs a request`, "adapter", "peer", "ours over the peer's"], rows);
  });
  return { text: tables.join("\n\n") };
}
