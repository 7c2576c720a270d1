/** What a project's set-up makes safe, and at which sinks. A call anywhere outside the tests counts for the whole program. */
import { callAt, RUNTIME, type Call } from "../../read/calls/callees.js";
import { memoized, sourceFiles, type Codebase } from "../../read/calls/codebase.js";
import { forEachDescendant } from "../../read/source.js";
import { exportedName } from "../model/names.js";
import { packageOf } from "../model/packages.js";
import { isTestFile } from "../model/test-files.js";
import { isEnvironment } from "../sources/open-objects.js";

/** The sinks that one call of ours can mask. */
export type Channel = "console" | "Sentry" | "spans" | "log records";

/** Each channel is masked as by an adapter. The values of the environment are hidden at any sink that is masked. */
type Protection = Channel | "environment values";

interface Safeguard {
  module: string;
  name: string;
  protects: Protection;
  /** Not set if every call protects. */
  applies?(call: Call, code: Codebase): boolean;
}

function wrapsNo(exporter: RegExp): Safeguard["applies"] {
  return ({ args: [wrapped] }, code) => !wrapped || !exporter.test(exportedName(code, wrapped));
}

const SAFEGUARDS: readonly Safeguard[] = [
  { module: `${RUNTIME}/console`, name: "maskConsole", protects: "console" },
  { module: `${RUNTIME}/sentry`, name: "maskingIntegration", protects: "Sentry" },
  { module: `${RUNTIME}/opentelemetry`, name: "maskingExporter", protects: "spans", applies: wrapsNo(/(?:^l|L)og/) },
  {
    module: `${RUNTIME}/opentelemetry`,
    name: "maskingExporter",
    protects: "log records",
    applies: wrapsNo(/span|trace/i),
  },
  {
    module: RUNTIME,
    name: "maskValues",
    protects: "environment values",
    applies: ({ args: [source] }, code) => !!source && isEnvironment(code, source),
  },
];

export const isMaskedBySetUp = memoized((code, protection: Protection): boolean => {
  const { module, name, applies } = SAFEGUARDS.find(({ protects }) => protects === protection)!;
  let isCalled = false;
  for (const file of sourceFiles(code).filter((each) => each.text.includes(name) && !isTestFile(code, each))) {
    forEachDescendant(file, (node) => {
      const call = callAt(code, node);
      if (call && exportedName(code, call.callee) === name && packageOf(code, call.callee) === module)
        isCalled ||= applies?.(call, code) ?? true;
    });
  }
  return isCalled;
});
