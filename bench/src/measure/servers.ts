/** Prints, as JSON, the CPU microseconds that each server takes for a request. Its argument is the Node to run them with. */
import assert from "node:assert/strict";
import { fork } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import autocannon from "autocannon";
import { browserHeaders, requestPath } from "../shapes/request.js";
import { median, OBJECTS } from "./race.js";

const [execPath, ...names] = process.argv.slice(2);
/** Two processes of the same server can differ by a fifth, so each contender is started several times. */
const STARTS = 5;
const ROUNDS = 9;
const WARM_UP_ROUNDS = 8;
const REQUESTS = 2500;

const requests = Array.from({ length: OBJECTS }, (_, n) => ({ path: requestPath(n), headers: browserHeaders(n) }));

interface Contender {
  round(): Promise<number>;
  stop(): void;
}

async function start(name: string, contender: string): Promise<Contender> {
  const child = fork(fileURLToPath(new URL("server.js", import.meta.url)), [name, contender], { execPath });
  const [port] = await once(child, "message");
  const usage = async (): Promise<{ cpu: number; bytes: number }> => (
    child.send("usage"),
    (await once(child, "message"))[0]
  );
  return {
    async round() {
      const before = await usage();
      const load = { url: `http://127.0.0.1:${port}`, amount: REQUESTS, connections: 10, sampleInt: 20, requests };
      assert.equal((await autocannon(load))["2xx"], REQUESTS);
      const after = await usage();
      assert.ok(after.bytes - before.bytes > 100 * REQUESTS);
      return ((after.cpu - before.cpu) * 1000) / REQUESTS;
    },
    stop: () => child.disconnect(),
  };
}

export interface ServerTimes {
  adapter: number;
  peer: number;
  /** The median of each round's ratio, which a slow moment of the machine disturbs least. */
  ratio: number;
}

async function roundsOf(name: string): Promise<ServerTimes[]> {
  const [adapter, peer] = [await start(name, "adapter"), await start(name, "peer")];
  const rounds: ServerTimes[] = [];
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    const [ours, theirs] = [await adapter.round(), await peer.round()];
    if (round >= 0) rounds.push({ adapter: ours, peer: theirs, ratio: ours / theirs });
  }
  for (const each of [adapter, peer]) each.stop();
  return rounds;
}

async function compare(name: string): Promise<ServerTimes> {
  const rounds: ServerTimes[] = [];
  for (let count = 0; count < STARTS; count++) rounds.push(...(await roundsOf(name)));
  const middle = (key: keyof ServerTimes): number => median(rounds.map((round) => round[key]));
  return { adapter: middle("adapter"), peer: middle("peer"), ratio: middle("ratio") };
}

const times: Record<string, ServerTimes> = {};
for (const name of names) times[name] = await compare(name);
console.log(JSON.stringify(times));
