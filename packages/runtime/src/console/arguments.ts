/** Masks the arguments of a console call, as far as that call can show them. */
import type { PrintOptions } from "../api/call-options.js";
import { callsHooks, type Copier, type Frame, type Inspection, type Profile } from "../copy/frame.js";
import { nodeInspectOptions } from "../copy/host.js";
import { readsClean } from "../copy/instances.js";
import { knownValues } from "../detect/known-values.js";
import { maskArgumentList } from "../loggers/arguments.js";
import { CallCopier, Redactor, UNCUT } from "../loggers/redactor.js";
import { inspectHook } from "../protocol/definition.js";
import { define, isError, isObject } from "../values/kinds.js";

/** A browser's console shows an object to any depth. */
const DEPTH_ELSEWHERE = 22;

/** The options that Node gives to `%o`. */
const WITH_HIDDEN = { depth: 4, showHidden: true };

export class ConsoleMasker {
  private readonly redactor: Redactor;
  /** The copier for the options that Node had at the last call. */
  private last: CallCopier | undefined;

  constructor(private readonly options: PrintOptions | undefined) {
    const limits = { ...UNCUT, maxDepth: nodeInspectOptions() ? Infinity : DEPTH_ELSEWHERE };
    this.redactor = new Redactor(options, { inspects: true, keepsCycles: true, opensInstances: true, limits });
  }

  /** The arguments of a method such as `console.log`, whose first argument may be a template. */
  list(given: readonly unknown[]): unknown[] {
    const showsHidden = typeof given[0] === "string" && given[0].includes("%o");
    const copier = this.copierFor(showsHidden ? WITH_HIDDEN : undefined);
    try {
      return maskArgumentList(this.redactor, given, (value) => copier.value(value));
    } finally {
      this.redactor.forget();
    }
  }

  /** One value, which Node inspects with these options beside its usual ones. */
  value(value: unknown, inspectOptions?: object): unknown {
    try {
      return typeof value === "string" ? this.redactor.text(value) : this.copierFor(inspectOptions).value(value);
    } finally {
      this.redactor.forget();
    }
  }

  private copierFor(given: object | undefined): CallCopier {
    const usual = nodeInspectOptions();
    const inspection = usual && toInspection(given ? { ...usual, ...given } : usual);
    if (this.last && isSame(this.last.profile.inspection, inspection)) return this.last;
    const profile: Profile = {
      ...this.redactor.forLine.profile,
      isExact: true,
      inspection,
      // Node reads a few more items than it prints, to choose how to align them.
      eagerItems: (inspection?.maxArrayLength ?? Infinity) + 10,
      // To copy what Node prints, place by place, costs no more than to print it. Without a depth there is no such bound.
      visitsOnce: (inspection?.depth ?? Infinity) === Infinity,
      intercept: (copier, frame, kind) => (kind === "marked" ? this.marked(copier, frame) : undefined),
    };
    return (this.last = new CallCopier(profile, this.redactor));
  }

  /** A marked object's own hook prints it best, if that hides all that would be hidden here. JSON gets its members. */
  private marked(copier: Copier, frame: Frame): unknown {
    const { source } = frame;
    const trustsHook = callsHooks(copier.profile) && !this.options && !knownValues() && inspectHook in source;
    const copy = trustsHook && !isError(source) ? copier.members(source) : undefined;
    return isObject(copy) ? define(copy, inspectHook, () => (readsClean(copier, frame) ? source : copy)) : copy;
  }
}

type NodeOptions = { [Name in keyof Inspection]?: Inspection[Name] | null };

/** To Node, `null` means no limit. */
function toInspection({ depth, maxArrayLength, showHidden, customInspect }: NodeOptions): Inspection {
  return {
    depth: depth ?? Infinity,
    maxArrayLength: maxArrayLength ?? Infinity,
    showHidden: Boolean(showHidden),
    customInspect: Boolean(customInspect),
  };
}

function isSame(a: Inspection | undefined, b: Inspection | undefined): boolean {
  if (!a || !b) return a === b;
  const isAsFar = a.depth === b.depth && a.maxArrayLength === b.maxArrayLength;
  return isAsFar && a.showHidden === b.showHidden && a.customInspect === b.customInspect;
}
