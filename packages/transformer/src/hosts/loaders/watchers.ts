/** Tells `tsx watch` which files the output depends on. It sees no file that we compile, and none that has only types. */
import { existsSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir, userInfo } from "node:os";
import { dirname, join } from "node:path";
import type { Workspace } from "../core/project/workspace.js";
import { isSourceFile } from "../../config/paths.js";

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

/**
 * Gives a function that reports a file's project, the first time. It connects at once, so that it can still write if the
 * first file has an error, which ends the process.
 */
export function tsxReporter(workspace: Workspace): (fileName: string) => void {
  if (process.platform !== "win32" && !existsSync(tsxPipe())) return () => undefined;
  const socket = connect(tsxPipe())
    .on("error", () => undefined)
    .unref();
  const reported = new Set<string>();
  return (fileName) => {
    if (!isSourceFile(fileName) || reported.size === reported.add(workspace.optionFilesFor(fileName).join()).size)
      return;
    socket.write(Buffer.concat(workspace.sourcesAt(dirname(fileName)).flatMap(tsxMessage)));
  };
}
