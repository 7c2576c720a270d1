import { spawn } from "node:child_process";
import { once } from "node:events";
import { vi } from "vitest";

/** The environment of a user's shell: without what npm and Vitest add to ours. */
export const ENV = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(?:npm_(?:package|lifecycle|config_(?:local_)?prefix)|VITEST|NODE_(?:ENV|PATH)$|FORCE_COLOR$)/.test(name),
  ),
);

/** Starts a command. `output` grows with all that it prints. */
export function start(command, args, { cwd, env } = {}) {
  const child = spawn(command, args, {
    cwd,
    env: { ...ENV, NO_COLOR: "1", ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const running = { stdout: "", output: "", closed: once(child, "close") };
  child.stdout.setEncoding("utf8").on("data", (text) => ((running.stdout += text), (running.output += text)));
  child.stderr.setEncoding("utf8").on("data", (text) => (running.output += text));
  // A process of its own, such as esbuild's service, may outlive the command and keep its output open.
  running.stop = () => (child.kill(), child.stdout.destroy(), child.stderr.destroy(), running.closed);
  return running;
}

export async function run(command, args, options) {
  const running = start(command, args, options);
  const [code] = await running.closed;
  return { code, stdout: running.stdout.trimEnd(), output: running.output.trimEnd() };
}

/** What a command prints. It must succeed. */
export async function stdoutOf(pending) {
  const { code, stdout, output } = await pending;
  if (code !== 0) throw new Error(`Exit code ${code}:\n${output}`);
  return stdout;
}

export function eventually(assertion) {
  return vi.waitFor(assertion, { timeout: 60_000, interval: 200 });
}
