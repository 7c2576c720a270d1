/** Loads a large module with V8's bytecode from an earlier process. To parse TypeScript is most of what an edit costs us. */
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import Module, { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { cachedDataVersionTag } from "node:v8";
import { Script } from "node:vm";
import { writeWhole } from "./cache-folder.js";

const CHECKSUM_BYTES = 32;

/** V8 itself compares only the length of the source, and may crash on damaged bytecode. */
function checksum(source: Buffer, bytecode: Buffer): Buffer {
  return createHash("sha256").update(source).update(bytecode).digest();
}

function readBytecode(entry: string, source: Buffer): Buffer | undefined {
  try {
    const saved = readFileSync(entry);
    const bytecode = saved.subarray(CHECKSUM_BYTES);
    return checksum(source, bytecode).equals(saved.subarray(0, CHECKSUM_BYTES)) ? bytecode : undefined;
  } catch {
    return undefined;
  }
}

function writeBytecode(entry: string, source: Buffer, script: Script): void {
  const bytecode = script.createCachedData();
  writeWhole(entry, Buffer.concat([checksum(source, bytecode), bytecode]));
}

/** What `require(path)` gives for a CommonJS module, which any later `require` gives too. */
export function requireWithCodeCache(path: string, folder: string | undefined): unknown {
  const require = createRequire(path);
  if (folder === undefined || path in require.cache || "bun" in process.versions) return require(path);

  const entry = join(
    folder,
    `bytecode-${cachedDataVersionTag()}-${createHash("sha256").update(path).digest("hex").slice(0, 12)}`,
  );
  const source = readFileSync(path);
  const cachedData = readBytecode(entry, source);
  const script = new Script(Module.wrap(source.toString()), { filename: path, ...(cachedData && { cachedData }) });
  const module = Object.assign(new Module(path), { filename: path, loaded: true });
  script.runInThisContext().call(module.exports, module.exports, require, module, path, dirname(path));
  require.cache[path] = module;
  // A function is compiled when it is first called, so the bytecode is saved after the work that is waiting for it.
  if (script.cachedDataRejected !== false) setImmediate(writeBytecode, entry, source, script);
  return module.exports;
}
