import { writeSync } from "node:fs";
import { inspect, type InspectOptions } from "node:util";
import type { Redactor } from "../loggers/copy/redactor.js";
import { isError } from "../values/kinds.js";

const STDERR = 2;

/** As deep as Node's own report goes. */
const DEPTH = 5;

function describe(thrown: unknown, options: InspectOptions): string {
  if (typeof thrown === "string") return thrown;
  return inspect(thrown, { depth: Math.max(inspect.defaultOptions.depth ?? DEPTH, DEPTH), ...options });
}

/** A masked copy of what was thrown, or the thing itself if Node's own report of it would show nothing more. */
export function maskThrown(redactor: Redactor, thrown: unknown): unknown {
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
export function printReport(masked: unknown): void {
  const colors = process.stderr.isTTY && process.stderr.hasColors();
  writeAll(`${describe(masked, { colors })}\n\nNode.js ${process.version}\n`);
}
