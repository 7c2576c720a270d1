import { pairName } from "../../detect/names/pairs.js";
import type { DocumentRules } from "./rules.js";
import { hideSpans, type Span } from "../../text/spans.js";
import { parseXml, type XmlElement, type XmlText } from "./xml-parser.js";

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
