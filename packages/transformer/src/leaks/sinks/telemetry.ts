/** The calls that send values to Sentry or to an OpenTelemetry exporter. */
import { addTo } from "../../model/collections.js";
import { BUILT_IN, calleeText, type Call } from "../../read/calls/callees.js";
import { typeOf, type Codebase } from "../../read/calls/codebase.js";
import { onlyKeyOf } from "../flow/steps/keys.js";
import { formatSteps } from "../flow/steps/print-options.js";
import { exportedName, lastName } from "../model/names.js";
import { packageOf } from "../model/packages.js";
import { step, type Step } from "../model/steps.js";
import { into, printed, reading, type Printer } from "../model/view.js";
import { maskingPrinter } from "../sources/masking-printers.js";
import { isMaskedBySetUp, type Channel } from "./set-up.js";
import { everyArgument, type Sink } from "./sink.js";

type Sends = (call: Call, printer: Printer, code: Codebase) => Step[];

const everything: Sends = ({ args }, printer) => everyArgument(args, printer);
const keyAndValue: Sends = ({ args: [key, value] }, printer, code) =>
  key ? step(value, into(printed(printer), onlyKeyOf(code, key))) : [];
const nameAndOptions: Sends = ({ args: [name, options] }, printer) => [
  ...step(name, printed(printer)),
  ...step(options, reading("attributes", printed(printer))),
];
const logLine: Sends = ({ args }, printer, code) =>
  printer.kind === "masked" ? everyArgument(args, printer) : formatSteps(code, args);

interface TelemetryRow {
  channel: Channel;
  /** The start of the names of the packages that declare these methods. */
  scope: string;
  methods: string;
  sends: Sends;
  /** What the object is called where its type is missing. Without this, only an import tells. */
  receiver?: RegExp;
}

const ANY_RECEIVER = /^/;
const SENTRY = { channel: "Sentry", scope: "@sentry/" } as const;
const SPANS = { channel: "spans", scope: "@opentelemetry/" } as const;

const ROWS: readonly TelemetryRow[] = [
  {
    ...SENTRY,
    methods: "captureException captureMessage addBreadcrumb setExtras",
    sends: everything,
    receiver: ANY_RECEIVER,
  },
  { ...SENTRY, methods: "setExtra", sends: keyAndValue, receiver: ANY_RECEIVER },
  { ...SENTRY, methods: "captureEvent captureFeedback setTags setUser", sends: everything, receiver: /scope|sentry/i },
  { ...SENTRY, methods: "setTag setContext", sends: keyAndValue, receiver: /scope|sentry/i },
  { ...SENTRY, methods: "setAttribute", sends: keyAndValue },
  { ...SENTRY, methods: "setAttributes updateName startSpan startInactiveSpan startSpanManual", sends: everything },
  { ...SENTRY, methods: "trace debug info warn error fatal", sends: logLine },
  { ...SPANS, methods: "setAttribute", sends: keyAndValue, receiver: /span/i },
  {
    ...SPANS,
    methods: "setAttributes addEvent addLink setStatus updateName recordException",
    sends: everything,
    receiver: /span/i,
  },
  { ...SPANS, methods: "startSpan startActiveSpan", sends: nameAndOptions, receiver: /tracer/i },
  { channel: "log records", scope: "@opentelemetry/api-logs", methods: "emit", sends: everything },
];

const ROWS_BY_METHOD = new Map<string, TelemetryRow[]>();
for (const row of ROWS) {
  for (const method of row.methods.split(" ")) addTo(ROWS_BY_METHOD, method, row);
}

function sinkOf(code: Codebase, call: Call, { channel, sends }: TelemetryRow, isGuessed: boolean): Sink {
  const isMasked = isMaskedBySetUp(code, channel);
  const printer: Printer = isMasked ? maskingPrinter(code, call.node) : { kind: "json" };
  return {
    node: call.node,
    name: calleeText(code, call),
    steps: sends(call, printer, code),
    channel,
    isMasked,
    isGuessed,
  };
}

function rowsFor(code: Codebase, { callee, target, library }: Call): TelemetryRow[] {
  return target || library === BUILT_IN ? [] : (ROWS_BY_METHOD.get(exportedName(code, callee)) ?? []);
}

export function telemetryCall(code: Codebase, call: Call): Sink | undefined {
  const row = rowsFor(code, call).find(({ scope }) =>
    (call.library ?? packageOf(code, call.callee))?.startsWith(scope),
  );
  return row && sinkOf(code, call, row, false);
}

export function guessedTelemetryCall(code: Codebase, call: Call): Sink | undefined {
  const { receiver } = call;
  const names = (): string => (receiver ? `${lastName(code, receiver)} ${typeOf(code, receiver).symbol?.name}` : "");
  const row = rowsFor(code, call).find((each) => each.receiver?.test(names()));
  return row && sinkOf(code, call, row, true);
}
