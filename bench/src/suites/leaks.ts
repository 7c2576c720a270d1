/** `tostringer leaks` against `tsc --noEmit` on the same project, at two sizes. It counts CPU time, which load disturbs least. */
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { median } from "../measure/race.js";
import { table, whole, type Report } from "../report.js";
import { BENCH, scratch } from "../scratch.js";

const SIZES = [100, 1000];
const ROUNDS = 3;
/** One module in so many has a leak of each severity. */
const LEAK_EVERY = 20;

const TSC = [join(BENCH, "node_modules/typescript/lib/tsc.js"), "--noEmit"];
const LEAKS = [join(BENCH, "node_modules/@tostringer/transformer/bin/tostringer.js"), "leaks", "--json"];

const LOG = `import { pino } from "pino";
const output = pino();
export const log = {
  info(message: string, fields: object = {}): void { output.info({ ...fields, at: Date.now() }, message); },
  error(message: string, error: unknown): void { output.error({ error }, message); },
};
export class AppError extends Error {
  constructor(detail: string, readonly status = 500) { super(\`failed: \${detail}\`); }
}`;

/** A service of a backend: a row, a marked configuration, and methods that log, throw and call another service. */
function moduleText(n: number): string {
  const other = n >> 1;
  const leaks = n % LEAK_EVERY === 0;
  return `import { AppError, log } from "./log.js";
${n > 0 ? `import { describe${other} } from "./m${other}.js";` : ""}
export interface User${n} { id: number; name: string; passwordHash: string; roles: string[]; address: { city: string } }
export interface Store${n} { find(id: number): Promise<User${n} | undefined>; list(): Promise<User${n}[]> }
export class Config${n} {
  host = "db.test";
  /** @OutputMask */ login = process.env.LOGIN ?? "";
}
export function describe${n}(name: string, roles: readonly string[]): string {
  if (roles.length === 0) throw new AppError(\`\${name} has no role\`, 403);
  return ${n > 0 ? `describe${other}(name.trim(), roles.slice(1))` : "name"} + roles.join(", ");
}
export class Service${n} {
  constructor(private readonly store: Store${n}, private readonly config: Config${n}) {}
  async signIn(id: number, token: string): Promise<string> {
    const user = await this.store.find(id);
    if (!user) throw new AppError(\`no user \${id}\`, 404);
    const { passwordHash, ...visible } = user;
    log.info("signed in", { user: ${leaks ? "user" : "visible"}, tokenLength: token.length });
    return passwordHash === token ? describe${n}(user.name, user.roles) : "";
  }
  async report(): Promise<Map<string, number>> {
    const counts = new Map<string, number>();
    try {
      const cities = (await this.store.list()).filter((user) => user.roles.length > 0).map((user) => user.address.city);
      for (const city of cities) counts.set(city, (counts.get(city) ?? 0) + 1);
      log.info(\`read \${cities.length} users from \${this.config.${leaks ? "login" : "host"}}\`, { cities });
    } catch (error) {
      log.error("the report failed", error);
    }
    return counts;
  }
}
`;
}

function project(modules: number): string {
  const sources = Array.from({ length: modules }, (_, n) => [`src/m${n}.ts`, moduleText(n)]);
  return scratch(`leaks-${modules}`, {
    ...Object.fromEntries(sources),
    "src/log.ts": LOG,
    "package.json": { type: "module" },
    "tsconfig.json": {
      compilerOptions: { strict: true, target: "es2022", module: "nodenext", types: ["node"], skipLibCheck: true },
      include: ["src"],
    },
    "usage.cjs":
      'process.on("exit", () => require("fs").writeFileSync("usage", JSON.stringify(process.resourceUsage())));',
  });
}

interface Cost {
  ms: number;
  mb: number;
}

function measure(cwd: string, args: readonly string[], isRight: (output: string) => boolean): Cost {
  const { stdout } = spawnSync(process.execPath, ["-r", "./usage.cjs", ...args], {
    cwd,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (!isRight(stdout)) throw new Error(`${args[0]} gave the wrong result:\n${stdout.slice(0, 2000)}`);
  const usage = JSON.parse(readFileSync(join(cwd, "usage"), "utf8")) as NodeJS.ResourceUsage;
  return { ms: (usage.userCPUTime + usage.systemCPUTime) / 1000, mb: usage.maxRSS / 1024 };
}

function row(modules: number): string[] {
  const folder = project(modules);
  const findsAll = (output: string): boolean => JSON.parse(output).diagnostics.length === (2 * modules) / LEAK_EVERY;
  const rounds = Array.from({ length: ROUNDS }, () => ({
    tsc: measure(folder, TSC, (output) => output === ""),
    leaks: measure(folder, LEAKS, findsAll),
  }));
  const compare = (unit: keyof Cost): string[] => {
    const [tsc, leaks] = [median(rounds.map((each) => each.tsc[unit])), median(rounds.map((each) => each.leaks[unit]))];
    return [whole(tsc), whole(leaks), (leaks / tsc).toFixed(2)];
  };
  return [whole(modules * moduleText(1).split("\n").length), ...compare("ms"), ...compare("mb")];
}

export function leaks(): Report {
  const head = ["lines", "tsc, CPU ms", "leaks, CPU ms", "ratio", "tsc, peak MB", "leaks, peak MB", "ratio"];
  return { text: table(head, SIZES.map(row)) };
}
