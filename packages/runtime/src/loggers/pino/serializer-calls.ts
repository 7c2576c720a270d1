/**
 * Calls the app's serialisers with masked values. A request's headers are many and long, and a serialiser often reads
 * just one, as Fastify's does. So it has a view of them, until it does anything else with one. Then it has copies.
 */
import type { Copier, Frame } from "../../copy/frame.js";
import { LazyFields, View } from "../../copy/instances.js";
import type { Kind } from "../../decide/kind.js";
import { threw } from "../../print/slot.js";
import { isLiteral, type Fields } from "../../values/kinds.js";
import { CallCopier, type Redactor } from "../redactor.js";
import type { Serializer } from "./internals.js";

/** A serialiser that works on the original may fail on the copy, as a marked object's has no methods. */
export function attempt(serialize: Serializer, value: unknown): unknown {
  try {
    return serialize(value);
  } catch (thrown) {
    return threw(thrown);
  }
}

/** Once it has been listed or changed, it is a plain object in all but being a proxy. */
class HeadersView extends View {
  isRead = false;

  constructor(
    fields: LazyFields,
    private readonly onListed: () => void,
  ) {
    super(fields);
  }

  override get(target: object, key: string | symbol, receiver: unknown): unknown {
    this.isRead = true;
    return super.get(target, key, receiver);
  }

  override getPrototypeOf(): object {
    return Object.prototype;
  }

  protected override addProperties({ copier, frame }: LazyFields, target: object): void {
    this.onListed();
    copier.fill(target, frame.source, frame);
  }
}

const headersOf: Serializer = (request) => (request as Fields).headers;

/** Whether an object is the headers of the request that a serialiser is reading. A plain record is copied whole. */
function isHeaders({ source, parent }: Frame, request: unknown): boolean {
  const isInRequest = parent!.source === request && !isLiteral(parent!.source);
  return isInRequest && isLiteral(source) && attempt(headersOf, request) === source;
}

interface Call {
  readonly serialize: Serializer;
  readonly value: unknown;
  view: HeadersView | undefined;
}

export class SerializerCalls {
  private readonly viewing: CallCopier;
  private readonly needsCopies = new WeakSet<Serializer>();
  private running: Call | undefined = undefined;

  constructor(private readonly redactor: Redactor) {
    const intercept = (copier: Copier, frame: Frame, kind: Kind): unknown =>
      kind === "record" ? this.viewIfHeaders(copier, frame) : undefined;
    this.viewing = new CallCopier({ ...redactor.forCallback.profile, intercept }, redactor);
  }

  /** What a serialiser makes of the masked value under a key. */
  masked(serialize: Serializer, key: string, value: unknown): unknown {
    if (this.needsCopies.has(serialize)) return attempt(serialize, this.redactor.forCallback.field(key, value));
    const outer = this.running;
    const call: Call = (this.running = { serialize, value, view: undefined });
    try {
      const result = serialize(this.viewing.field(key, value));
      if (call.view && !call.view.isRead) this.needsCopies.add(serialize);
      return result;
    } catch (thrown) {
      if (!call.view) return threw(thrown);
      // `structuredClone` refuses a proxy.
      this.needsCopies.add(serialize);
      return this.masked(serialize, key, value);
    } finally {
      this.running = outer;
    }
  }

  private viewIfHeaders(copier: Copier, frame: Frame): object | undefined {
    const call = this.running;
    if (!call || !isHeaders(frame, call.value)) return undefined;
    call.view = new HeadersView(new LazyFields(copier, frame), () => this.needsCopies.add(call.serialize));
    return call.view.open();
  }
}
