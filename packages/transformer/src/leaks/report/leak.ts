/** What the leak finder reports. */
import type * as ts from "typescript";
import { quoted, type Diagnostic } from "../../model/diagnostics.js";
import { spanOf } from "../../read/source.js";
import type { Secret } from "../model/secret.js";

export type Severity = "error" | "warning";

export interface LeakRule {
  /** It is stable, and has a row in docs/leaks.md. */
  code: number;
  severity: Severity;
  summary: string;
}

export const LEAK_RULES = {
  loggedMember: { code: 91101, severity: "error", summary: "A hidden member is read by name and reaches a log." },
  loggedObject: { code: 91102, severity: "error", summary: "A marked object reaches a log without its rules." },
  printedMember: { code: 91103, severity: "error", summary: "A printed member holds another class's hidden member." },
  schemaWithoutPrintAs: { code: 91104, severity: "error", summary: "A marked schema class lacks a call of printAs." },
  likelyLeak: { code: 91105, severity: "warning", summary: "Judging by names, a secret reaches a log." },
} as const satisfies Record<string, LeakRule>;

/** A runtime function to call on an expression, which an editor can offer. */
export interface Suggestion {
  wrap: ts.Node;
  in: "maskAll" | "maskConnectionString" | "redact";
}

/** A place on the way from a secret to a log. */
export interface PathLocation {
  node: ts.Node;
  label: string;
}

export interface Leak extends Diagnostic {
  severity: Severity;
  path: PathLocation[];
  suggestion?: Suggestion;
}

export function leakAt(node: ts.Node, rule: keyof typeof LEAK_RULES, message: string, path: PathLocation[] = []): Leak {
  const { code, severity } = LEAK_RULES[rule];
  return { file: node.getSourceFile(), ...spanOf(node), code, severity, message, path };
}

type Named = Pick<Secret, "owner" | "name"> & Partial<Pick<Secret, "kind">>;

function describe({ kind, owner, name }: Named): string {
  if (kind === "environment") return "the whole environment";
  if (kind === "headers" || kind === "request") return "the credentials in a request's headers";
  const written = quoted(owner ? `${owner}.${name}` : name);
  return kind === "connection string" ? `the password in ${written}` : written;
}

export function listed(secrets: readonly Named[]): string {
  const names = [...new Set(secrets.map(describe))];
  if (names.length > 4) return `${names.slice(0, 3).join(", ")} and ${names.length - 3} more`;
  return names.length === 1 ? names[0]! : `${names.slice(0, -1).join(", ")} and ${names.at(-1)}`;
}
