import remapping from "@jridgewell/remapping";
import type MagicString from "magic-string";

const INLINE_MAP = /(?<=\/\/# sourceMappingURL=data:application\/json;base64,)[\w+/=]+(?=\s*$)/;

/** Makes a map of edited text point at the text as the user wrote it. */
export function throughEdits(mapText: string, edits: MagicString): string {
  const map = JSON.parse(mapText);
  const inner = edits.generateMap({ source: "original", hires: true }).toString();
  const { mappings, names } = remapping([mapText, inner], () => null);
  return JSON.stringify({ ...map, names, mappings, sourcesContent: map.sourcesContent && [edits.original] });
}

export function inlineThroughEdits(code: string, edits: MagicString): string {
  return code.replace(INLINE_MAP, (encoded) =>
    Buffer.from(throughEdits(Buffer.from(encoded, "base64").toString(), edits)).toString("base64"),
  );
}

/** It is put together in pieces, or some tools would take it for the source map of this very file. */
export function inlineMapComment(map: object): string {
  const url = `data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}`;
  return ["\n//#", `sourceMappingURL=${url}`].join(" ");
}
