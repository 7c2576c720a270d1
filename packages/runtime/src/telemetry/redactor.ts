import type { PrintOptions } from "../api/call-options.js";
import { Redactor, UNCUT } from "../loggers/copy/redactor.js";

/** The SDKs open instances and have limits of their own, so a copy keeps all that they would send. */
export function telemetryRedactor(options: PrintOptions | undefined): Redactor {
  return new Redactor(options, { instances: true, inspectable: true, limits: { ...UNCUT, maxDepth: 20 } });
}
