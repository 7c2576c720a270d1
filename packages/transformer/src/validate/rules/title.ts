import type { Report, Span } from "../../model/diagnostics.js";
import { checkMemberName } from "./definition.js";

const TOKEN = /\{\{|\}\}|(\$?)\{([^{}]+)\}|[^]/g;

/** Splits a title into text and member names. `{{` and `}}` are braces, and `${x}` is text unless `x` is a member. */
export function parseTitle(title: string, known: readonly string[], owner: string, at: Span, report: Report): string[] {
  const parts = [""];
  for (const [token, dollar, name] of title.matchAll(TOKEN)) {
    if (name === undefined || (dollar && !known.includes(name))) {
      parts[parts.length - 1] += token === "{{" || token === "}}" ? token[0]! : token;
      continue;
    }
    checkMemberName(name, known, owner, at, report);
    parts[parts.length - 1] += dollar!;
    parts.push(name, "");
  }
  return parts;
}
