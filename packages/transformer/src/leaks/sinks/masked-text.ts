/**
 * Whether a secret that has become text is still hidden. An adapter, `redact` and `maskText` search text, and find a
 * secret there by the label in front of it or by the URL around it. They cannot find one that stands by itself.
 */
import type * as ts from "typescript";
import { holdsEverywhere } from "../../model/mark-index.js";
import { BUILT_IN, callAt, RUNTIME } from "../../read/calls/callees.js";
import { typeOf, type Codebase } from "../../read/calls/codebase.js";
import { nameText, withWrappers } from "../../read/source.js";
import { secretNamePattern, textMask } from "../../runtime.js";
import { hidesByName } from "../../validate/rules/defaults.js";
import { isFromEnvironment } from "../flow/confirmation.js";
import type { TaintSource } from "../model/secret.js";
import { withGuessedCallee } from "../model/untyped-calls.js";
import { isMaskedBySetUp } from "./set-up.js";
import type { Sink } from "./sink.js";

/** Stands for a value in a message that is given to the runtime's own scanner. */
const PROBE = "qz7Kx2Wv9";

/** These write each value after its key. */
const SERIALISERS = /^(?:JSON\.stringify|inspect|format|formatWithOptions|stringify|new URLSearchParams)$/;
/** After these, a secret is no longer the text that the runtime would recognise. */
const ALTERING =
  /^(?:String\.(?:slice|substr|split|match|at|charAt|replace|to(?:Locale)?(?:Lower|Upper))|RegExp\.|Buffer\.|btoa)/;

function fixedText(code: Codebase, node: ts.Expression | undefined): string {
  const { ts } = code;
  if (!node) return "";
  if (ts.isTemplateExpression(node))
    return node.head.text + node.templateSpans.map(({ literal }) => `x${literal.text}`).join("");
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken)
    return fixedText(code, node.left) + fixedText(code, node.right);
  const type = typeOf(code, node);
  return type.isStringLiteral() ? type.value : "x";
}

/** A message with the probe in the place of one argument, which fills a placeholder or follows the argument before it. */
function messageOf(code: Codebase, args: readonly ts.Expression[], index: number): string {
  const formatAt = args.findIndex((each) => fixedText(code, each).includes("%"));
  let position = formatAt;
  const filled = fixedText(code, args[formatAt]).replace(/%[sdjoO]/g, () => (++position === index ? PROBE : "x"));
  return filled.includes(PROBE) ? filled : `${fixedText(code, args[index - 1])} ${PROBE}`;
}

/** The text that a value is written into, with the probe in its place. */
function textAround(code: Codebase, value: ts.Node, sink: Sink, isSerialised: boolean): string {
  const { ts } = code;
  const node = withWrappers(ts, value);
  const { parent } = node;
  if (ts.isTemplateSpan(parent)) {
    const { head, templateSpans } = parent.parent as ts.TemplateExpression;
    return head.text + templateSpans.map((span) => (span === parent ? PROBE : "x") + span.literal.text).join("");
  }
  if (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.PlusToken && parent.right === node)
    return fixedText(code, parent.left) + PROBE;
  if (isSerialised && (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)))
    return JSON.stringify({ [nameText(ts, parent.name) ?? ""]: PROBE });
  const args = parent === sink.node ? callAt(code, parent)?.args : undefined;
  return args ? messageOf(code, args, args.indexOf(node as ts.Expression)) : PROBE;
}

function calleeNames(code: Codebase, path: readonly ts.Node[], library: string): string[] {
  return path.map((node) => {
    const written = callAt(code, node);
    const call = written && withGuessedCallee(code, written);
    return call?.library === library ? call.name : "";
  });
}

/** `path` holds the expressions that the secret passes through, from its source to the sink. */
export function isHiddenInText(code: Codebase, source: TaintSource, path: readonly ts.Node[], sink: Sink): boolean {
  const lastSearch = calleeNames(code, path, RUNTIME).findLastIndex(Boolean);
  if (!sink.isMasked && lastSearch < 0) return false;
  const searched = sink.isMasked ? path : path.slice(0, lastSearch);
  const builtIns = calleeNames(code, searched, BUILT_IN);
  const project = code.projectOf(sink.node.getSourceFile());
  const serialisedAt = builtIns.findLastIndex((name) => SERIALISERS.test(name));

  if (source.withObject && serialisedAt >= 0 && hidesByName(source.name, undefined, project)) return true;
  const marked =
    project.marks?.types.flatMap(({ marks }) => marks.filter(holdsEverywhere).map(({ member }) => member)) ?? [];
  const secretNames = [...project.policy.secretNames, ...(marked.length > 0 ? [secretNamePattern(marked)] : [])];
  const isLabelled = (node: ts.Node, at: number): boolean =>
    !textMask(textAround(code, node, sink, at < serialisedAt), { ...project.policy, secretNames }).includes(PROBE);
  if (searched.some(isLabelled)) return true;
  if (builtIns.some((name) => ALTERING.test(name))) return false;
  if (source.kind === "connection string") return project.policy.autoMask;
  return !!sink.isMasked && isMaskedBySetUp(code, "environment values") && isFromEnvironment(code, source);
}
