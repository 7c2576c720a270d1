import { Bench } from "tinybench";

export const OBJECTS = 256;
const MS_PER_ROUND = 15;

/** Does the work once for each of {@link OBJECTS} objects. */
export type Pass = () => void;

/** Nanoseconds a call, by contender. */
export type Times = Record<string, number>;

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}

/** The milliseconds that this process has run, which other processes do not add to. */
export function cpuTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Takes many short turns, so that a slow moment of the machine falls on every contender alike. */
export function race(passes: Record<string, Pass>, rounds = 41, now = (): number => performance.now()): Times {
  const samples = new Map(Object.keys(passes).map((name) => [name, [] as number[]]));
  for (let round = 0; round < rounds; round++) {
    const bench = new Bench({ time: MS_PER_ROUND, iterations: 1, warmup: false, throws: true, now });
    for (const [name, pass] of Object.entries(passes)) bench.add(name, pass, { async: false });
    for (const { name, result } of bench.runSync()) {
      if (result.state === "completed") samples.get(name)!.push((result.latency.mean * 1e6) / OBJECTS);
    }
  }
  return Object.fromEntries([...samples].map(([name, times]) => [name, median(times)]));
}
