import { quoted } from "../../model/diagnostics.js";

/** A masking rule that was given to a host, and not to tsconfig.json, would otherwise be dropped in silence. */
export function refuseUnknownOptions(options: object | undefined, known: readonly string[]): void {
  const unknown = Object.keys(options ?? {}).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  const takes = known.length > 0 ? `only ${known.map((key) => quoted(key)).join(" and ")}` : "no options";
  throw new Error(
    `tostringer: the plugin takes ${takes}. Put ${quoted(unknown)} in the plugin entry of tsconfig.json.`,
  );
}
