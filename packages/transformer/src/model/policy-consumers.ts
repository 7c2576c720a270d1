import { RUNTIME_MODULE } from "./code.js";

/**
 * Which parameter takes the project's policy: the index of an options object, or `"format"` if the second parameter is
 * a mask format.
 */
export type PolicyParameter = number | "format";

/** The functions that a project's policy reaches, by module and name. */
export const POLICY_CONSUMERS: ReadonlyMap<string, ReadonlyMap<string, PolicyParameter>> = new Map(
  Object.entries<Record<string, PolicyParameter>>({
    "": {
      redact: 1,
      stringify: 1,
      maskText: 1,
      maskUrl: 1,
      maskConnectionString: 1,
      maskValues: 1,
      maskFormat: "format",
    },
    "/pino": { createLogger: 2 },
    "/winston": { createLogger: 1 },
    "/logality": { createLogger: 1 },
    "/nest": { createLogger: 1 },
    "/logger": { maskLogger: 1 },
    "/node": { maskCrashes: 0 },
    "/console": { maskConsole: 0 },
    "/sentry": { maskingIntegration: 0 },
    "/opentelemetry": { maskingExporter: 1 },
  }).map(([path, consumers]) => [RUNTIME_MODULE + path, new Map(Object.entries(consumers))]),
);

/** A function that takes the policy or, without a name, the whole of its module. */
export interface PolicyConsumer {
  module: string;
  name: string | undefined;
}

export function takesPolicy({ module, name }: PolicyConsumer): boolean {
  const consumers = POLICY_CONSUMERS.get(module);
  return consumers !== undefined && (name === undefined || consumers.has(name));
}

/** Whether a file's text and imports suggest that it calls such a function. */
export function mayTakePolicy(text: string, specifiers: readonly string[]): boolean {
  return specifiers.some((module) =>
    [...(POLICY_CONSUMERS.get(module)?.keys() ?? [])].some((name) => text.includes(name)),
  );
}
