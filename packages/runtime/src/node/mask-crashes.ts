/// <reference types="node" />
import { writeSync } from "node:fs";
import { inspect, type InspectOptions } from "node:util";
import { isMainThread } from "node:worker_threads";
import { joinOptions, type PrintOptions } from "../api/call-options.js";
import { Redactor } from "../loggers/redactor.js";
import { isError } from "../values/kinds.js";

const STDERR = 2;

/** As deep as Node's own report goes. */
const DEPTH = 5;

function describe(thrown: unknown, options: InspectOptions): string {
  if (typeof thrown === "string") return thrown;
  return inspect(thrown, { depth: Math.max(inspect.defaultOptions.depth ?? DEPTH, DEPTH), ...options });
}

/** A masked copy of what was thrown, or the thing itself if Node's own report of it would show nothing more. */
function maskThrown(redactor: Redactor, thrown: unknown): unknown {
  const masked = redactor.forLine.argument(thrown);
  redactor.forget();
  try {
    const whole = { maxArrayLength: null, maxStringLength: null };
    return describe(masked, whole) === describe(thrown, { ...whole, customInspect: false }) ? thrown : masked;
  } catch {
    return masked;
  }
}

/** The process ends right after, so a stream's buffer would be lost. */
function writeAll(text: string): void {
  let rest = Buffer.from(text);
  while (rest.length > 0) {
    try {
      rest = rest.subarray(writeSync(STDERR, rest));
    } catch (failure) {
      if (!isError(failure) || (failure as NodeJS.ErrnoException).code !== "EAGAIN") return;
    }
  }
}

/** Prints what Node would, but for the line of source code, which may spell out the secret. */
function printReport(masked: unknown): void {
  const colors = process.stderr.isTTY && process.stderr.hasColors();
  writeAll(`${describe(masked, { colors })}\n\nNode.js ${process.version}\n`);
}

/** Runs the app's handlers, and says whether one of them has dealt with the error. */
type Fatal = (thrown: unknown, fromPromise: boolean) => boolean;

/** One for each thread, shared by every copy of the runtime. */
const MASKING: unique symbol = Symbol.for("tostringer.crashes");

interface CrashMasking {
  options: PrintOptions | undefined;
  mask(thrown: unknown): unknown;
}

/**
 * Node asks `_fatalException` before it prints a report. An `uncaughtException` listener would be the public way, but
 * it changes what Node, domains and libraries that count the listeners do.
 */
const node = process as NodeJS.Process & { _fatalException?: Fatal; _exiting: boolean; [MASKING]?: CrashMasking };

/** Node's exit code when an `uncaughtException` handler throws. */
const HANDLER_FAILED = 7;

const REJECTION_WARNING = "UnhandledPromiseRejectionWarning";

/** Returns only if there is nothing to hide, and then leaves the report to Node. */
function exitIfMasked(masking: CrashMasking, thrown: unknown, code: typeof process.exitCode): void {
  const masked = masking.mask(thrown);
  if (Object.is(masked, thrown)) return;
  try {
    printReport(masked);
  } finally {
    // Node has emitted `exit` already, or would not have.
    node._exiting = true;
    process.exit(code);
  }
}

function inMainThread(fatal: Fatal, masking: CrashMasking): Fatal {
  return (thrown, fromPromise) => {
    let handled: boolean;
    try {
      handled = fatal(thrown, fromPromise);
    } catch (failure) {
      exitIfMasked(masking, failure, HANDLER_FAILED);
      throw failure;
    }
    if (!handled) exitIfMasked(masking, thrown, process.exitCode ?? 1);
    return handled;
  };
}

/** A worker sends the error to its parent, which gets no class and so no rules. Its own handlers get the original. */
function inWorker(fatal: Fatal, masking: CrashMasking): Fatal {
  return (thrown, fromPromise) => {
    if (process.hasUncaughtExceptionCaptureCallback()) return fatal(thrown, fromPromise);
    const masked = masking.mask(thrown);
    const { emit } = process;
    process.emit = function (this: NodeJS.Process, event: string, ...parameters: unknown[]) {
      if (event.startsWith?.("uncaughtException") && parameters[0] === masked) parameters[0] = thrown;
      return Reflect.apply(emit, this, [event, ...parameters]);
    } as typeof emit;
    try {
      return fatal(masked, fromPromise);
    } finally {
      process.emit = emit;
    }
  };
}

/** In the warning modes of `--unhandled-rejections`, a rejection is printed as two warnings. */
function maskRejectionWarnings(masking: CrashMasking): void {
  const { emitWarning } = process;
  process.emitWarning = function (warning: unknown, ...rest: unknown[]) {
    const isRejection = (isError(warning) ? warning.name : rest[0]) === REJECTION_WARNING;
    Reflect.apply(emitWarning, process, [isRejection ? masking.mask(warning) : warning, ...rest]);
  };
}

/**
 * Masks Node's report of an uncaught error or an unhandled rejection. The stream, the exit code and the app's own
 * handlers stay as they were. It takes the options of `redact`. Call it at start-up, and in each worker.
 * @example maskCrashes(); throw new Error("token: hunter2"); // Error: token: ***
 */
export function maskCrashes(redactOptions?: PrintOptions): void {
  const { _fatalException: fatal, [MASKING]: earlier } = node;
  if (typeof fatal !== "function" || process.versions.bun || process.versions.deno) {
    throw new Error("tostringer: maskCrashes needs Node.js. Here, log the error through an adapter in your handler.");
  }
  const options = earlier ? joinOptions(earlier.options, redactOptions) : redactOptions;
  const redactor = new Redactor(options, { inspects: true, keepsCycles: true });
  const masking: CrashMasking = { options, mask: (thrown) => maskThrown(redactor, thrown) };
  if (earlier) return void Object.assign(earlier, masking);

  Object.defineProperty(process, MASKING, { value: masking });
  node._fatalException = (isMainThread ? inMainThread : inWorker)(fatal, masking);
  maskRejectionWarnings(masking);
}
