/** Masks the arguments of a console call, as deep as that call can show them. */
import type { PrintOptions } from "../api/call-options.js";
import { knownValues } from "../detect/known-values.js";
import { countTokens, maskArgumentList } from "../loggers/arguments.js";
import { Redactor, UNCUT } from "../loggers/redactor.js";
import { keepUnchanged, type View } from "./unchanged.js";

interface Inspect {
  (value: unknown, options: object): string;
  defaultOptions?: { depth?: number | null; getters?: unknown; showHidden?: boolean; customInspect?: boolean };
}

interface Host {
  versions?: Record<string, string>;
  getBuiltinModule?(name: "node:util"): { inspect: Inspect };
}

/** It is looked up, not imported, since a browser and the edge runtime have none. */
function hostInspect(): { inspect?: Inspect; isNode: boolean } {
  try {
    const host = (globalThis as { process?: Host }).process;
    const { node, bun, deno } = host?.versions ?? {};
    return { inspect: host?.getBuiltinModule?.("node:util").inspect, isNode: !!node && !bun && !deno };
  } catch {
    // The edge runtime throws when a program asks for a part of Node.
    return { isNode: false };
  }
}

const NODE_DEPTH = 2;
const DEEP = 20;

export interface ConsoleMasker {
  /** Masks the arguments of a method such as `console.log`, whose first argument may be a template. */
  list(given: readonly unknown[]): unknown[];
  /** A value of which all may be shown, as by `console.dir` or `console.table`. */
  whole(value: unknown): unknown;
}

export function consoleMasker(options: PrintOptions | undefined): ConsoleMasker {
  const { inspect, isNode } = hostInspect();

  function maskerFor(isShallow: boolean): (mask: (redactor: Redactor, copy: View["copy"]) => unknown) => unknown {
    const depth = isShallow ? NODE_DEPTH : DEEP;
    // An object one level beyond the depth still shows its class.
    const limits = { ...UNCUT, maxDepth: depth + 2 };
    const redactor = new Redactor(options, {
      inspectable: true,
      writesAnything: true,
      instances: true,
      sharesUnchanged: isShallow,
      limits,
    });
    const view: View = {
      isShallow,
      get trustsHooks() {
        return options === undefined && knownValues() === undefined;
      },
      copy: (value) => redactor.forLine.field("", value),
      readsClean(value) {
        const text = inspect?.(value, { depth, breakLength: Infinity });
        return text === undefined ? undefined : redactor.text(text) === text;
      },
    };
    const copy: View["copy"] = (value) => keepUnchanged(view.copy(value), value, view);
    return (mask) => {
      try {
        return mask(redactor, copy);
      } finally {
        redactor.forget();
      }
    };
  }

  const [shallow, deep] = [maskerFor(true), maskerFor(false)];

  function isShallow(first: unknown): boolean {
    const { depth, getters, showHidden, customInspect } = (isNode && inspect?.defaultOptions) || {};
    return depth === NODE_DEPTH && !getters && !showHidden && customInspect === true && countTokens(first) === 0;
  }

  return {
    list: (given) =>
      (isShallow(given[0]) ? shallow : deep)((redactor, copy) => maskArgumentList(redactor, given, copy)) as unknown[],
    whole: (value) => deep((redactor, copy) => (typeof value === "string" ? redactor.text(value) : copy(value))),
  };
}
