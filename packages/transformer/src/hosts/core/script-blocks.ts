/** Reads the script blocks of a Vue or Svelte component as one source file. */
import type { Span, TextFile } from "../../model/diagnostics.js";

const ATTRIBUTES = String.raw`(?:"[^"]*"|'[^']*'|[^"'>])*`;
const SCRIPT = String.raw`<script(?<attributes>\s${ATTRIBUTES})?(?<!/)>(?<code>[^]*?)</script\s*>`;
/** A script element inside one of these is not the component's code. */
const SKIPPED = [String.raw`<!--[^]*?-->`, String.raw`<svelte:head>[^]*?</svelte:head>`];
const ELEMENTS = new RegExp([...SKIPPED, SCRIPT].join("|"), "dg");

interface Block extends Span {
  language: string | undefined;
}

export function isComponent(fileName: string): boolean {
  return /\.(?:vue|svelte)$/.test(fileName);
}

function attribute(attributes: string, name: string): string | undefined {
  return new RegExp(String.raw`\s${name}\s*=\s*["']?([^\s"']+)`).exec(attributes)?.[1]?.replace("typescript", "ts");
}

function* blocksOf(text: string): Generator<Block> {
  for (const { groups, indices } of text.matchAll(ELEMENTS)) {
    const { attributes = "", code } = groups!;
    if (code === undefined || attribute(attributes, "type")?.includes("json")) continue;
    const [start, end] = indices!.groups!.code!;
    yield { start, end, language: attribute(attributes, "lang") };
  }
}

function blank(markup: string): string {
  return markup.replace(/[^\r\n]/g, " ");
}

/** The component with all but its code blanked, so that every position is the component's own. */
export function scriptOf(fileName: string, text: string): TextFile | undefined {
  const blocks = [...blocksOf(text)];
  if (blocks.length === 0) return undefined;
  let script = "";
  for (const { start, end } of blocks) script += blank(text.slice(script.length, start)) + text.slice(start, end);
  const extension = blocks.some(({ language }) => language?.endsWith("sx")) ? "tsx" : "ts";
  return { fileName: `${fileName}.${extension}`, text: script + blank(text.slice(script.length)) };
}

/** The code to compile for a file: the script blocks of a component, and the whole text of any other file. */
export function codeIn(fileName: string, text: string): TextFile | undefined {
  return isComponent(fileName) ? scriptOf(fileName, text) : { fileName, text };
}
