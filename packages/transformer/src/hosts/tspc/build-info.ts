/**
 * An incremental build re-emits only the files that the compiler knows to be affected. It knows nothing of our options
 * or of the bodies that we read in other files, and when nothing is affected it never calls a transformer at all. So
 * we keep a record in the build info, and leave one file in it pending so that we are called again. Plain `tsc` may be
 * the next to find that file, so only its declarations are pending: no JavaScript is ever written for our sake.
 */
import { dirname, resolve } from "node:path";
import type * as ts from "typescript";
import { readText } from "../../config/text-file.js";
import { CODES } from "../../model/diagnostics.js";
import type { Inputs } from "../core/project/import-graph.js";

export interface BuildRecord {
  fingerprint: string;
  /** Files to emit again in any case: they had errors, or inputs that cannot be told to be unchanged. */
  recheck: string[];
  /** The files that were made from others, each with the digest of those. All paths are relative to the project. */
  derived?: Record<string, Inputs & { digest: number }>;
  /** The digest of all the program's files. While it is the same, no import has to be followed. */
  program?: string;
}

interface BuilderState {
  fileNames?: string[];
  /** A file's number, in a list of its own if only its declarations are pending. */
  affectedFilesPendingEmit?: (number | number[])[];
  emitDiagnosticsPerFile?: [fileId: number, diagnostics: { code: number }[]][];
}

/** Before TypeScript 5.6 the state is under `program`. */
interface BuildInfo extends BuilderState {
  program?: BuilderState;
  tostringer?: BuildRecord;
}

/** What a build without the transformer leaves: nothing in its output can be trusted. */
const FOREIGN: BuildRecord = { fingerprint: "", recheck: [] };
const OUR_CODES: readonly number[] = Object.values(CODES);

/** Gives `undefined` if there was no earlier build. */
export function readRecord(buildInfoPath: string): BuildRecord | undefined {
  const text = readText(buildInfoPath);
  try {
    return text === undefined ? undefined : ((JSON.parse(text) as BuildInfo).tostringer ?? FOREIGN);
  } catch {
    return FOREIGN;
  }
}

function keepPending(state: BuilderState, buildInfoPath: string, sentinel: string): void {
  const canonical = (path: string): string => resolve(dirname(buildInfoPath), path).toLowerCase();
  const id = (state.fileNames ?? []).findIndex((name) => canonical(name) === canonical(sentinel)) + 1;
  const pending = state.affectedFilesPendingEmit ?? [];
  if (id > 0 && !pending.some((entry) => [entry].flat()[0] === id)) state.affectedFilesPendingEmit = [...pending, [id]];
}

export function writeRecordWith(
  program: ts.Program,
  buildInfoPath: string,
  sentinel: string,
  record: () => BuildRecord | undefined,
): void {
  const builder = program as { getBuildInfo?: (...parameters: unknown[]) => BuildInfo };
  const { getBuildInfo } = builder;
  if (!getBuildInfo) return;
  builder.getBuildInfo = (...parameters) => {
    const info = getBuildInfo(...parameters);
    const state = info.program ?? info;
    keepPending(state, buildInfoPath, sentinel);
    // Our diagnostics are removed from the build info. They are found again in each build, and a cached one would
    // remain after its cause was fixed.
    state.emitDiagnosticsPerFile = state.emitDiagnosticsPerFile
      ?.map(([id, diagnostics]): [number, { code: number }[]] => [
        id,
        diagnostics.filter(({ code }) => !OUR_CODES.includes(code)),
      ])
      .filter(([, diagnostics]) => diagnostics.length > 0);
    return { ...info, tostringer: record() };
  };
}
