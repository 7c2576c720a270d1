/** Tables that say something about the functions of libraries, by their names. */
import type { Callee } from "./callees.js";

/** Looks callees up by library. A row has what stands before the names (`*.` for anything), then the names. */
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
