/** Reads just enough XML to find values by name. Every position refers to the original text. */

export interface XmlText {
  kind: "attribute" | "text" | "cdata" | "comment";
  start: number;
  end: number;
}

export interface XmlElement {
  name: string;
  attributes: Map<string, XmlText>;
  content: (XmlElement | XmlText)[];
  /** The extent of the content. */
  start: number;
  end: number;
}

const MAX_NESTING = 100;
const NAME = String.raw`[\p{L}_][\p{L}\p{N}_.:-]*`;
const OPEN = new RegExp(`<(${NAME})`, "uy");
const ATTRIBUTE = new RegExp(String.raw`\s+(${NAME})\s*=\s*("[^"<]*"|'[^'<]*')`, "uy");
const OPEN_END = /\s*(\/?)>/y;
const CLOSE = new RegExp(String.raw`</(${NAME})\s*>`, "uy");
const DECLARATION = /\s*<\?xml(?:\s+(?:version|encoding|standalone)\s*=\s*["'][\w.-]*["'])*\s*\?>/y;
const TEXT = /[^<]+/y;
const SECTIONS = [
  ["<![CDATA[", "]]>", "cdata"],
  ["<!--", "-->", "comment"],
  ["<?", "?>", "comment"],
] as const;

/**
 * A nameless element around the document, or `undefined` if it is not well formed. A DOCTYPE counts as malformed:
 * its entities could hold the secret, and they are never expanded.
 */
export function parseXml(text: string): XmlElement | undefined {
  let at = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match;
  };

  const document: XmlElement = { name: "", attributes: new Map(), content: [], start: 0, end: text.length };
  const open = [document];
  take(DECLARATION);
  while (at < text.length && open.length <= MAX_NESTING) {
    const parent = open.at(-1)!;
    const start = at;
    const section = SECTIONS.find(([opener]) => text.startsWith(opener, start));
    let match;
    if (section) {
      const [opener, closer, kind] = section;
      const end = text.indexOf(closer, start + opener.length);
      if (end < 0 || (kind === "cdata" && parent === document)) return undefined;
      parent.content.push({ kind, start: start + opener.length, end });
      at = end + closer.length;
    } else if ((match = take(TEXT))) {
      if (parent === document && match[0].trim()) return undefined;
      parent.content.push({ kind: "text", start, end: at });
    } else if ((match = take(CLOSE))) {
      if (match[1] !== parent.name) return undefined;
      open.pop()!.end = start;
    } else if ((match = take(OPEN))) {
      const attributes = new Map<string, XmlText>();
      for (let attribute; (attribute = take(ATTRIBUTE));) {
        if (attributes.has(attribute[1]!)) return undefined;
        attributes.set(attribute[1]!, { kind: "attribute", start: at - attribute[2]!.length + 1, end: at - 1 });
      }
      const end = take(OPEN_END);
      if (!end) return undefined;
      const element: XmlElement = { name: match[1]!, attributes, content: [], start: at, end: at };
      parent.content.push(element);
      if (!end[1]) open.push(element);
    } else return undefined;
  }
  return open.length === 1 && document.content.filter((node) => "name" in node).length === 1 ? document : undefined;
}
