import type { ClassOptions, MaskFormat, PersonalKind, Policy } from "../runtime.js";
import type { Diagnostic } from "./diagnostics.js";
import type { LoggerKind } from "./file-model.js";
import type { MarkIndex } from "./mark-index.js";

export interface ProjectRule {
  name: RegExp;
  value: RegExp | undefined;
  format: MaskFormat;
  /** The format, or its name, as it was written. */
  written: string;
  /** The rule as an audit describes it. */
  summary: string;
}

/**
 * The project's options that are passed to `redact`, the logger adapters and the other functions that take a policy, as
 * they were written.
 */
export interface CallPolicy {
  secretNames: readonly string[];
  formats: Readonly<Record<string, string>>;
  rules: readonly ProjectRule[];
  /** The format of each kind that is masked, or `true` for its default. No format here is a name from `formats`. */
  personalData: Partial<Record<PersonalKind, string | true>>;
  patterns: readonly ProjectPattern[];
  plainNames: readonly string[];
}

export interface ProjectPattern {
  /** A `RegExp` would be lost in JSON, by which policies are compared. */
  source: string;
  flags: string;
  format: string | undefined;
}

export interface LoggingOptions {
  /** By the text of the receiver, such as `this.logger`. */
  loggers: ReadonlyMap<string, LoggerKind>;
  guard: boolean;
  strip: readonly string[];
  location: boolean;
}

export interface LeakOptions {
  /** The project's own log functions and loggers, by the text of the callee, such as `audit.record`. */
  sinks: readonly string[];
}

export const RUNTIMES = ["full", "minimal"] as const;

/** What marked classes are compiled for. */
export type Runtime = (typeof RUNTIMES)[number];

export const MATCHES = ["type", "name", "both"] as const;

/** Whether a mark holds for a value's static type, for its member's name, or for both. */
export type Match = (typeof MATCHES)[number];

export interface Project {
  /** The folder that printed file names are relative to. */
  root: string;
  /** The tsconfig file lists the transformer. */
  configured: boolean;
  defaults: ClassOptions;
  policy: Policy;
  revealShort: boolean | undefined;
  formats: ReadonlyMap<string, MaskFormat>;
  rules: readonly ProjectRule[];
  /** Unset if it would be empty. */
  callPolicy: CallPolicy | undefined;
  strict: boolean;
  runtime: Runtime;
  match: Match;
  /** The marks that hold by name. A host sets it unless `match` is `"type"`. */
  marks?: MarkIndex;
  /** The imports that lead to a logger which another package of the workspace has masked. It is set with `marks`. */
  loggerImports?: readonly string[];
  /** The program may have marked plain types, so every call that prints is looked at. A host sets it if it finds one. */
  plainTypes: boolean;
  /** Marked classes have `optionsToString` in declaration files. */
  declarations: boolean;
  logging: LoggingOptions | undefined;
  leaks: LeakOptions;
  /** The files that the options came from. */
  files: readonly string[];
  /** Changes whenever the options or the transformer do. */
  fingerprint: string;
  /** Set if less changes for a file that imports nothing: it leaves out the marked types that modules declare. */
  commonFingerprint?: string;
  /** What is wrong with the tags of a Prisma schema. A host that has a program sets it. */
  schemaFaults?: readonly Diagnostic[];
  /** If there are any, every class is emitted with everything hidden. */
  diagnostics: readonly Diagnostic[];
}

export const LOG_LEVELS: Record<LoggerKind, readonly string[]> = {
  pino: ["trace", "debug", "info", "warn", "error", "fatal"],
  winston: ["silly", "debug", "verbose", "http", "info", "warn", "error"],
  console: ["trace", "debug", "log", "info", "warn", "error"],
};
