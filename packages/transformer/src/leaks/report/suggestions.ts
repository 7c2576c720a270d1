/** The fixes that are clear enough for an editor to offer. */
import type * as ts from "typescript";
import { BUILT_IN, callAt } from "../../read/calls/callees.js";
import { typeOf, type Codebase } from "../../read/calls/codebase.js";
import type { SecretKind, TaintSource } from "../model/secret.js";
import type { Suggestion } from "./leak.js";

/** The secrets that `redact` hides in the object that holds them. */
const REDACTED_KINDS: readonly SecretKind[] = ["class member", "plain member", "name", "connection string"];

/** The member that is read from a source: `db.login` of `db.login.trim()`. */
function memberRead({ ts }: Codebase, { trail }: TaintSource): ts.Node | undefined {
  let read: ts.Node | undefined;
  for (let each = trail.next; each && ts.isPropertyAccessExpression(each.node); each = each.next) read = each.node;
  return read;
}

/** Whether a node may do more with a value than make text of it: keep it, parse it, or send it. */
function mayUse(code: Codebase, node: ts.Node): boolean {
  const { ts } = code;
  const call = callAt(code, node);
  if (call) return call.library !== BUILT_IN || ts.isNewExpression(node) || call.name === "JSON.parse";
  return ts.isStatement(node) || (ts.isBinaryExpression(node) && node.operatorToken.getText().endsWith("="));
}

/** Only an expression inside the sink can be changed without changing what else the program does. */
export function suggestionFor(code: Codebase, sink: ts.Node, source: TaintSource): Suggestion | undefined {
  const { ts } = code;
  const { trail, withObject, kind, isInInstance } = source;
  if (withObject && (isInInstance || !REDACTED_KINDS.includes(kind))) return undefined;
  const wrap = withObject || !trail.view.read ? trail.node : memberRead(code, source);
  if (!wrap || !ts.isExpression(wrap)) return undefined;
  if (ts.findAncestor(wrap.parent, (node) => node === sink || mayUse(code, node)) !== sink) return undefined;
  const mask = kind === "connection string" ? "maskConnectionString" : "maskAll";
  if (!withObject) return typeOf(code, wrap).flags & ts.TypeFlags.StringLike ? { wrap, in: mask } : undefined;
  // What `redact` gives is not typed as an object, so nothing can be read from it.
  return trail.view.read && trail.next ? undefined : { wrap, in: "redact" };
}
