/**
 * Tells `tsx watch` and `node --watch` which files the output depends on. Neither sees a file that we compile, or one
 * that has only types.
 */
import { existsSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir, userInfo } from "node:os";
import { join } from "node:path";

/** tsx listens here for what its child process loads. */
function tsxPipe(): string {
  const path = join(tmpdir(), `tsx-${process.geteuid?.() ?? userInfo().username}`, `${process.ppid}.pipe`);
  return process.platform === "win32" ? `\\\\?\\pipe\\${path}` : path;
}

/** Each message is JSON after its length. */
function tsxMessage(path: string): Buffer[] {
  const json = Buffer.from(JSON.stringify({ type: "dependency", path }));
  const length = Buffer.alloc(4);
  length.writeInt32BE(json.length);
  return [length, json];
}

export function reportToWatchers(files: () => string[], isUnderTsx: boolean): void {
  if (process.env.WATCH_REPORT_DEPENDENCIES && process.send) process.send({ "watch:require": files() });
  if (!isUnderTsx || (process.platform !== "win32" && !existsSync(tsxPipe()))) return;
  const socket = connect(tsxPipe()).on("error", () => undefined);
  socket.end(Buffer.concat(files().flatMap(tsxMessage)), () => socket.unref());
}
