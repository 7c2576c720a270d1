/** Measures the CPU time of whole commands, with all the processes that they start. It needs Linux. */
import { spawn, spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

const MS_PER_TICK = 10;

/** The fields of /proc/PID/stat after the command's name. */
function statOf(pid: string): string[] {
  try {
    return readFileSync(`/proc/${pid}/stat`, "utf8")
      .replace(/^.*\) /, "")
      .split(" ");
  } catch {
    return [];
  }
}

/** The milliseconds that each thread of a process has run. The scheduler counts them far more finely than in ticks. */
function threadTimes(pid: string): number[] {
  const threads = readdirSync(`/proc/${pid}/task`);
  return threads.map((thread) => parseInt(readFileSync(`/proc/${pid}/task/${thread}/schedstat`, "utf8")) / 1e6);
}

/** The time that a process group has used so far, with that of its members that have ended. */
function groupTime(group: number): number {
  const members = readdirSync("/proc").filter((pid) => /^\d+$/.test(pid) && statOf(pid)[2] === String(group));
  return members.flatMap((pid) => [...threadTimes(pid), endedChildrenTime(pid)]).reduce((sum, time) => sum + time, 0);
}

function endedChildrenTime(pid = "self"): number {
  const [user, system] = statOf(pid).slice(13, 15);
  return (Number(user) + Number(system)) * MS_PER_TICK;
}

export function cpuOf(cwd: string, args: readonly string[]): number {
  const before = endedChildrenTime();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  if (status !== 0) throw new Error(`${args.join(" ")} failed:\n${stdout}${stderr}`);
  return endedChildrenTime() - before;
}

/** The time of each rebuild of a command that watches, and that prints `done` after each build. */
export async function rebuildTimes(
  cwd: string,
  args: readonly string[],
  done: RegExp,
  edits: (() => void)[],
): Promise<number[]> {
  const child = spawn(process.execPath, args, { cwd, detached: true, stdio: ["ignore", "pipe", "inherit"] });
  let output = "";
  child.stdout.on("data", (text: Buffer) => (output += text.toString()));
  async function finished(): Promise<number> {
    while (!done.test(output)) {
      if (child.exitCode !== null) throw new Error(`${args.join(" ")} ended:\n${output}`);
      await sleep(20);
    }
    await sleep(300);
    output = "";
    return groupTime(child.pid!);
  }
  try {
    const times: number[] = [];
    let before = await finished();
    for (const edit of edits) {
      edit();
      const after = await finished();
      times.push(after - before);
      before = after;
    }
    return times;
  } finally {
    process.kill(-child.pid!);
  }
}
