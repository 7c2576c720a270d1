/** What the JavaScript host can tell about an object that the language cannot. */
import { tagOf } from "../values/kinds.js";
import { remember } from "../values/remember.js";

interface Inspect {
  (value: unknown, options: object): string;
  defaultOptions?: object;
}

interface NodeUtil {
  inspect: Inspect;
  types: { isProxy(value: unknown): boolean };
}

interface Globals {
  process?: { versions?: Record<string, string>; getBuiltinModule?(name: string): unknown };
  /** Only workerd has this. */
  WebSocketPair?: unknown;
  Bun?: { inspect: Inspect };
  Deno?: { inspect: Inspect };
}

/**
 * It is looked up, not imported, since a browser and the edge runtime have none. Other hosts have Node's modules too,
 * but their consoles show more of an object than their `util.inspect` does.
 */
function nodeModule<Module>(name: string): Module | undefined {
  const { Bun, Deno, WebSocketPair, process } = globalThis as Globals;
  try {
    return Bun || Deno || WebSocketPair ? undefined : (process?.getBuiltinModule?.(name) as Module | undefined);
  } catch {
    // The edge runtime throws when a program asks for a part of Node.
    return undefined;
  }
}

const util = nodeModule<NodeUtil>("node:util");

/** `import { log } from "node:console"` is bound to the method that the console had when Node first loaded it. */
export function updateNamedImports(): void {
  nodeModule<{ syncBuiltinESMExports(): void }>("node:module")?.syncBuiltinESMExports();
}

/** The options of Node's console, which a program may change at any time. Other hosts have none. */
export function nodeInspectOptions(): object | undefined {
  return util?.inspect.defaultOptions;
}

/** The text that the host's console would print, if the host says. */
export function consoleText(value: object, options: object): string | undefined {
  const { Bun, Deno } = globalThis as Globals;
  return (util ?? Bun ?? Deno)?.inspect(value, { ...options, breakLength: Infinity });
}

/** Node prints a proxy's target, which may have more than its traps show. */
export function isProxy(value: object): boolean {
  return util?.types.isProxy(value) === true;
}

const hasNativeClass = remember((prototype: object): boolean => {
  const base: object | null = Object.getPrototypeOf(prototype);
  const own: unknown = Object.getOwnPropertyDescriptor(prototype, "constructor")?.value;
  const isNative = typeof own === "function" && Function.prototype.toString.call(own).endsWith("{ [native code] }");
  return base !== null && (isNative || hasNativeClass(base));
});

/** Whether an object may have state that only the host can read. An older workerd gives such an object no tag. */
export function isOfHost(value: object): boolean {
  return tagOf(value) !== "Object" || hasNativeClass(Object.getPrototypeOf(value) ?? Object.prototype);
}

/** A browser's console links to a node of the page or to a window, which is no data of the program's. */
export function isPartOfPage(value: object): boolean {
  const { Node } = globalThis as { Node?: new () => object };
  return typeof Node === "function" && (value instanceof Node || value === globalThis);
}
