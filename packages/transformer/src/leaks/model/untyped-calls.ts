/** Guesses what a call calls when its types are missing. */
import { isBuiltin } from "node:module";
import type * as ts from "typescript";
import { BUILT_IN, expressionLabel, type Call } from "../../read/calls/callees.js";
import { typeOf, type Codebase } from "../../read/calls/codebase.js";
import { exportedName } from "./names.js";
import { packageOf } from "./packages.js";

export function isUntyped({ ts }: Codebase, type: ts.Type): boolean {
  return (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;
}

const UNTYPED_GLOBALS: ReadonlyMap<string, string> = new Map([
  ["console", "Console"],
  ["Buffer", "Buffer"],
  ["process.stdout", "WriteStream"],
  ["process.stderr", "WriteStream"],
]);

const TEXT_METHODS = new Set(
  "slice substring substr split trim toString toLowerCase toUpperCase replace replaceAll concat".split(" "),
);

function builtInName(code: Codebase, { callee, receiver, node }: Call): string | undefined {
  const name = exportedName(code, callee);
  if (code.ts.isNewExpression(node)) return name.startsWith("URL") ? `new ${name}` : undefined;
  const owner = receiver && UNTYPED_GLOBALS.get(expressionLabel(code, receiver));
  if (owner) return `${owner}.${name}`;
  if (receiver && TEXT_METHODS.has(name)) return `String.${name}`;
  return isBuiltin(packageOf(code, callee) ?? "") ? name : undefined;
}

/** Takes a call that has no types, as in JavaScript or without `@types/node`, for the built-in that it is spelt like. */
export function withGuessedCallee(code: Codebase, call: Call): Call {
  if (call.target || call.library || !isUntyped(code, typeOf(code, call.callee))) return call;
  const name = builtInName(code, call);
  return name ? { ...call, library: BUILT_IN, name } : call;
}
