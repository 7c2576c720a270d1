import type { PrintOptions } from "../api/call-options.js";
import type { Redactor } from "../loggers/redactor.js";
import { HIDDEN } from "../text/spans.js";
import { isObject, type Fields } from "../values/kinds.js";
import { remember } from "../values/remember.js";
import { asSpanName } from "./attributes.js";
import { asData, telemetryRedactor, withParts, type MaskPart } from "./parts.js";
import {
  maskBeforeFlattening,
  maskCapturedCall,
  maskEvent,
  maskSession,
  maskStaticSpan,
  maskThrownValue,
} from "./sentry/events.js";
import { maskConsoleLog, Records, watchConsole } from "./sentry/logs.js";

/** The part of Sentry's `Integration` that this one has. Its own types are not imported, so that Sentry is no peer. */
export interface MaskingIntegration {
  name: string;
  setup(client: object): void;
  afterAllSetup(client: object): void;
  processEvent<Event extends object>(event: Event, hint: object): Event | null;
}

type Item = [header: { type: string }, payload: unknown];
type Envelope = [header: Fields, items: Item[]];

type BeforeSend = "beforeSendLog" | "beforeSendMetric";

interface Scope {
  update(context: unknown): Scope;
  addEventProcessor(processor: MaskingIntegration["processEvent"]): Scope;
}

interface Client {
  getIntegrationByName(name: string): unknown;
  getOptions(): { normalizeDepth?: number } & Partial<Record<BeforeSend, (record: Fields) => Fields | null>>;
  on(hook: "beforeCaptureLog" | "processMetric", callback: (record: Fields) => void): void;
  on(
    hook: "preprocessEvent" | "postprocessEvent" | "beforeSendEvent",
    callback: (event: Fields, hint?: Fields) => void,
  ): void;
  on(hook: "beforeEnvelope", callback: (envelope: Envelope) => void): void;
}

/** Sentry sends a report of its own, with the event's data, if a hook throws. */
function attempt<T>(mask: () => T, otherwise: () => T): T {
  try {
    return mask();
  } catch {
    return otherwise();
  }
}

/** How deep Sentry opens an object by default. */
const SENTRY_DEPTH = 3;

const EVENTS = ["event", "transaction", "feedback", "replay_event"];
const BATCHES = ["log", "span", "trace_metric"];
/** Recordings and counts. An item of any other type, known or not, is masked. */
const UNMASKED = ["attachment", "profile", "profile_chunk", "replay_recording", "client_report"];

/** Has `processor` run after every processor of the app, through the last scope that Sentry applies to an event. */
function processLast(hint: Fields, processor: MaskingIntegration["processEvent"]): void {
  const { captureContext } = hint;
  hint.captureContext = (scope: Scope): Scope => {
    hint.captureContext = captureContext;
    return scope.update(captureContext).addEventProcessor(processor);
  };
}

/** Masks each log or metric after the app's own callback. If the app replaces that later, `hook` masks them before it. */
function maskLast(
  client: Client,
  option: BeforeSend,
  hook: "beforeCaptureLog" | "processMetric",
  mask: (record: Fields) => void,
): void {
  const options = client.getOptions();
  const own = options[option];
  const last = (options[option] = (given) => {
    const kept = own ? own(given) : given;
    const record = kept && { ...kept };
    if (record) mask(record);
    return record;
  });
  client.on(hook, (record) => void (options[option] !== last && mask(record)));
}

/**
 * An integration that masks all that Sentry sends, but for attachments, profiles and replays. It takes the options of
 * `redact`.
 * @example Sentry.init({ dsn, integrations: [maskingIntegration()] });
 */
export function maskingIntegration(redactOptions?: PrintOptions): MaskingIntegration {
  const newRedactor = (): Redactor => telemetryRedactor(redactOptions);
  // Options that are wrong are refused now, and not when something is sent.
  newRedactor();
  /** One redactor follows an event through its hooks, and remembers what the first of them has masked. */
  const redactorFor = remember((_hint: object) => newRedactor());
  const hints = new WeakMap<object, object>();
  const records = new Records();

  function maskItem([header, payload]: Item): Item[] {
    if (UNMASKED.includes(header.type) || ArrayBuffer.isView(payload)) return [[header, payload]];
    if (header.type === "session") return [[header, maskSession(newRedactor(), payload)]];
    if (!isObject(payload)) return [[header, asData(newRedactor(), payload)]];
    if (EVENTS.includes(header.type)) return [[header, maskEvent(redactorFor(hints.get(payload) ?? payload), payload)]];
    if (!BATCHES.includes(header.type)) return [[header, asData(newRedactor(), payload)]];
    return [[header, ("items" in payload ? records.maskBatch : maskStaticSpan)(newRedactor(), payload)]];
  }

  function maskRecord(record: Fields): void {
    attempt(
      () => records.maskBeforeFlattening(newRedactor(), record),
      () => void (record.attributes = {}),
    );
  }

  const processing =
    (...steps: MaskPart[]): MaskingIntegration["processEvent"] =>
    (event, hint) =>
      attempt(
        () => steps.reduce((rest: unknown, step) => step(redactorFor(hint), rest), event) as typeof event | null,
        () => null,
      );

  return {
    name: "Tostringer",
    processEvent: processing(maskCapturedCall, maskBeforeFlattening),
    afterAllSetup(client) {
      if ((client as Client).getIntegrationByName("ConsoleLogs")) watchConsole();
    },
    setup(given) {
      const client = given as Client;
      const { normalizeDepth = SENTRY_DEPTH } = client.getOptions();
      client.on("beforeCaptureLog", (log) =>
        attempt(
          () => maskConsoleLog(newRedactor(), log, normalizeDepth, redactOptions),
          () => void Object.assign(log, { message: HIDDEN, attributes: {} }),
        ),
      );
      maskLast(client, "beforeSendLog", "beforeCaptureLog", maskRecord);
      maskLast(client, "beforeSendMetric", "processMetric", maskRecord);
      client.on("preprocessEvent", (_event, hint = {}) => processLast(hint, processing(maskBeforeFlattening)));
      client.on("postprocessEvent", (event, hint = {}) =>
        attempt(
          () => maskThrownValue(redactorFor(hint), event, hint.originalException),
          () => void Object.assign(event, { contexts: {}, extra: {} }),
        ),
      );
      client.on("beforeSendEvent", (event, hint = {}) => void hints.set(event, hint));
      client.on("beforeEnvelope", (envelope) => {
        // An item that cannot be read cannot be shown to be safe.
        envelope[1] = envelope[1].flatMap((item) =>
          attempt(
            () => maskItem(item),
            () => [],
          ),
        );
        envelope[0] = withParts({ trace: withParts({ transaction: asSpanName }) })(
          newRedactor(),
          envelope[0],
        ) as Fields;
      });
    },
  };
}
