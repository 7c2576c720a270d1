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
  /** Why it matters. */
  detail: string;
  fix: string;
}

export const LEAK_RULES = {
  loggedMember: {
    code: 91101,
    severity: "error",
    summary: "A hidden member is read by name and reaches a log.",
    detail: "A mark says that the member is secret, and nothing masks its value once it has left its object.",
    fix: "Log the object that holds it, leave it out, or put it through a mask such as maskAll().",
  },
  loggedObject: {
    code: 91102,
    severity: "error",
    summary: "A marked object reaches a log without its rules.",
    detail: "The object was copied, lost its type or went to a logger that nothing masks, so its secrets are shown.",
    fix: "Log redact() of the object, or mask the logger.",
  },
  printedMember: {
    code: 91103,
    severity: "error",
    summary: "A printed member holds another class's hidden member.",
    detail: "The member has no mask, so the secret is shown wherever an instance is printed.",
    fix: "Give the member a marker that hides it, or mark it OutputPlain to show it on purpose.",
  },
  schemaWithoutPrintAs: {
    code: 91104,
    severity: "error",
    summary: "A marked schema class lacks a call of printAs.",
    detail: "A document of Mongoose or Typegoose is no instance of its schema class, so it has none of its rules.",
    fix: "Call printAs(Class, model.prototype) where the model is made.",
  },
  likelyLeak: {
    code: 91105,
    severity: "warning",
    summary: "Judging by names, a secret reaches a log.",
    detail: "The value is named like a credential, or the program treats it as one, and nothing masks it on the way.",
    fix: "Leave the value out, or put it through a mask such as maskAll(). For an object, log redact() of it.",
  },
} as const satisfies Record<string, LeakRule>;

export function ruleOfCall(severity: Severity, { withObject }: Secret): keyof typeof LEAK_RULES {
  if (severity === "warning") return "likelyLeak";
  return withObject ? "loggedObject" : "loggedMember";
}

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
  node: ts.Node;
  /** The names of what leaks, in a fixed order. */
  secrets: string[];
  /** Where what leaks is declared. */
  declarations?: ts.Node[];
  /** The places outside the call that may be to blame. */
  causes: PathLocation[];
  /** Why a weak name is taken for a credential. */
  evidence?: string;
  /** Only `--all` shows it. */
  isInDoubt?: boolean;
}

export function leakAt(node: ts.Node, rule: keyof typeof LEAK_RULES, message: string, shown: readonly Named[]): Leak {
  const { code, severity } = LEAK_RULES[rule];
  const secrets = [...new Set(shown.map(({ kind, name }) => (kind === "environment" ? "process.env" : name)))].sort();
  return { file: node.getSourceFile(), ...spanOf(node), node, code, severity, message, secrets, path: [], causes: [] };
}

type Named = Pick<Secret, "owner" | "name"> & Partial<Pick<Secret, "kind">>;

function describe({ kind, owner, name }: Named): string {
  if (kind === "environment") return "the whole environment";
  if (kind === "request URL") return `${quoted(name)} in a request's URL`;
  if (kind === "headers" || kind === "request") return "the credentials in a request's headers";
  const written = quoted(owner ? `${owner}.${name}` : name);
  return kind === "connection string" ? `the password in ${written}` : written;
}

export function listed(secrets: readonly Named[]): string {
  const names = [...new Set(secrets.map(describe))];
  if (names.length > 4) return `${names.slice(0, 3).join(", ")} and ${names.length - 3} more`;
  return names.length === 1 ? names[0]! : `${names.slice(0, -1).join(", ")} and ${names.at(-1)}`;
}
