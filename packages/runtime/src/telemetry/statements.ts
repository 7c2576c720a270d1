/** SQL, in which a value can stand far from the name of its column. */
import type { Redactor } from "../loggers/copy/redactor.js";
import { HIDDEN } from "../text/hidden.js";
import { asText, type MaskPart } from "./parts.js";

const STATEMENT = /^\s*(?:(?:insert|replace|merge)\s+into|update|select|delete\s+from|with)\s/i;
const STRING_LITERAL = /'(?:[^'\\]|\\.|'')*'/gs;

/** If a statement has a secret name anywhere, all its strings are hidden. Any other text is searched as usual. */
export function maskStatement(redactor: Redactor, text: string): string {
  if (!STATEMENT.test(text)) return redactor.text(text);
  const withoutStrings = text.replace(STRING_LITERAL, `'${HIDDEN}'`);
  const hasSecret = withoutStrings.match(/\w+/g)!.some((name) => redactor.forLine.field(name, "a value") !== "a value");
  return redactor.text(hasSecret ? withoutStrings : text);
}

/** A database's span is often named by its statement. */
export const asSpanName: MaskPart = (redactor, name) =>
  typeof name === "string" ? maskStatement(redactor, name) : asText(redactor, name);
