/** A URL and its query are objects whose text holds all that was put into them. */
import type * as ts from "typescript";
import { isLibrary, typeOf, type Codebase } from "../../../read/calls/codebase.js";
import { showsText, type View } from "../../model/view.js";

/** The parts of a URL that may hold a secret. Its host and its port do not. */
const SECRET_PARTS = ["href", "password", "search", "searchParams"];

export function isUrl(code: Codebase, node: ts.Node): boolean {
  const { symbol } = typeOf(code, node);
  return ["URL", "URLSearchParams"].includes(symbol?.name) && symbol.declarations!.some(isLibrary);
}

export function showsUrl(view: View): boolean {
  return showsText(view) || (!!view.read && SECRET_PARTS.includes(view.read.key) && showsText(view.read.rest));
}
