/** Tables that say something about the functions of libraries, by their names. */
import type { Callee } from "./callees.js";

/**
 * Builds a lookup from a callee to its entry. Under each library, a row has a prefix such as `JSON.`, the names that
 * may follow it, separated by spaces, and their entry. The prefix `*.` matches any owner.
 */
export function callTable<Entry>(
  libraries: Record<string, [prefix: string, names: string, Entry][]>,
): (callee: Callee) => Entry | undefined {
  const tables = new Map<string | undefined, Map<string, Entry>>();
  for (const [library, rows] of Object.entries(libraries)) {
    const entries = rows.flatMap(([prefix, names, entry]) =>
      names.split(" ").map((name) => [prefix + name, entry] as const),
    );
    tables.set(library, new Map(entries));
  }
  return ({ library, name }) => {
    const table = tables.get(library);
    return table?.get(name) ?? table?.get(`*.${name.slice(name.lastIndexOf(".") + 1)}`);
  };
}
