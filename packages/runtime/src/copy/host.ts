/** What the JavaScript host can tell about an object that the language cannot. */

interface Inspect {
  (value: unknown, options: object): string;
  defaultOptions?: object;
}

interface NodeModules {
  "node:util": { inspect: Inspect; types: { isProxy(value: unknown): boolean } };
  "node:module": { syncBuiltinESMExports?(): void };
}

interface Globals {
  process?: { versions?: Record<string, string>; getBuiltinModule?(name: string): unknown };
  navigator?: { userAgent?: string };
  Bun?: { inspect: Inspect };
  Deno?: { inspect: Inspect };
}

/** It is looked up, not imported, since a browser and the edge runtime have none. */
export function builtinModule<Name extends keyof NodeModules>(name: Name): NodeModules[Name] | undefined {
  try {
    return (globalThis as Globals).process?.getBuiltinModule?.(name) as NodeModules[Name] | undefined;
  } catch {
    // The edge runtime throws when a program asks for a part of Node.
    return undefined;
  }
}

/** Other hosts have a `node:util` too, but their consoles show more of an object than its `inspect` does. */
function nodeUtil(): NodeModules["node:util"] | undefined {
  const { Bun, Deno, navigator } = globalThis as Globals;
  return Bun || Deno || navigator?.userAgent === "Cloudflare-Workers" ? undefined : builtinModule("node:util");
}

const util = nodeUtil();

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

/** A browser's console links to a node of the page or to a window, which is no data of the program's. */
export function isPartOfPage(value: object): boolean {
  const { Node } = globalThis as { Node?: new () => object };
  return typeof Node === "function" && (value instanceof Node || value === globalThis);
}
