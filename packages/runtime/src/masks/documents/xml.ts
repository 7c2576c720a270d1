/** Reads just enough XML to find values by name, and masks them where they stand. */
import { pairName } from "../../detect/names/pairs.js";
import { hideSpans, type Span } from "../../text/spans.js";
import type { DocumentRules } from "./rules.js";

interface XmlText {
  kind: "attribute" | "text" | "cdata" | "comment";
  start: number;
  end: number;
}

interface XmlElement {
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
function parseXml(text: string): XmlElement | undefined {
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

const PREDEFINED: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };
const ESCAPES = Object.fromEntries(Object.entries(PREDEFINED).map(([name, character]) => [character, `&${name};`]));
const UNQUOTED = /^(?:true|false|-?\d+(?:\.\d+)?)$/;

/** Only character references and the five predefined ones, which an embedded document is written with. */
function decode(text: string): string {
  return text.replace(/&(?:(lt|gt|amp|quot|apos)|#(\d{1,5}|x[\da-fA-F]{1,4}));/g, (_, name?: string, code?: string) =>
    name ? PREDEFINED[name]! : String.fromCodePoint(Number(`0${code}`)),
  );
}

function encode(text: string, kind: XmlText["kind"]): string {
  return kind === "cdata" ? text : text.replace(kind === "text" ? /[<>&]/g : /[<>&"']/g, (found) => ESCAPES[found]!);
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** The body as written but for its secrets, or `undefined` if it is not well-formed XML. */
export function maskXml(source: string, rules: DocumentRules): string | undefined {
  const spans: Span[] = [];
  const read = ({ kind, start, end }: XmlText): string =>
    kind === "cdata" ? source.slice(start, end) : decode(source.slice(start, end));
  const textOf = (element: XmlElement): string =>
    element.content.map((node) => ("name" in node || node.kind === "comment" ? "" : read(node))).join("");

  function maskScalar(node: XmlText, text: string, names: readonly string[]): void {
    const shown = text.trim() ? rules.scalar(names, text, !UNQUOTED.test(text)) : text;
    if (shown !== text) spans.push([node.start, node.end, encode(shown ?? "", node.kind)]);
  }

  function maskContent(element: XmlElement, names: readonly string[]): void {
    const children = element.content.filter((node) => "name" in node);
    const texts = element.content.filter((node) => "kind" in node);
    if (children.length === 0 && texts.length > 1) {
      // A secret may be split over text and CDATA sections, so they are judged as one.
      maskScalar({ kind: "text", start: element.start, end: element.end }, textOf(element), names);
    } else if (children.length > 0 && names.some(rules.hides)) {
      spans.push([element.start, element.end]);
      return;
    } else {
      for (const node of texts) if (node.kind !== "comment") maskScalar(node, read(node), names);
    }
    for (const node of texts) if (node.kind === "comment") spans.push([node.start, node.end]);

    const siblings = Object.fromEntries(children.map((child) => [localName(child.name), textOf(child)]));
    for (const child of children) maskElement(child, pairName(siblings, localName(child.name)) ?? "");
  }

  function maskElement(element: XmlElement, pairedName: string): void {
    const attributes = Object.fromEntries([...element.attributes].map(([key, node]) => [localName(key), read(node)]));
    const names = [localName(element.name), pairedName];
    for (const [name, node] of element.attributes) {
      const key = localName(name);
      const owners = name.startsWith("xmlns") ? [] : [key, pairName(attributes, key) ?? "", ...names];
      maskScalar(node, read(node), owners);
    }
    maskContent(element, [...names, pairName(attributes, "value") ?? ""]);
  }

  const document = parseXml(source);
  if (document) maskContent(document, []);
  return document && hideSpans(source, spans);
}
