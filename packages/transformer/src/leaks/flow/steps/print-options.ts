/** What the format strings and options of a call say about how it prints. */
import type * as ts from "typescript";
import { initializerOrSelf, isLibrary, typeOf, usesOf, type Codebase } from "../../../read/calls/codebase.js";
import { step, type Step } from "../../model/steps.js";
import { printed, reading, type Printer, type View } from "../../model/view.js";
import { keysOf } from "./keys.js";
import { hasPlaceholder } from "./text.js";

/** The placeholders of a format string, if its text is known. */
export function placeholdersOf(code: Codebase, format: ts.Expression | undefined): string[] | undefined {
  const type = format && typeOf(code, format);
  return type?.isStringLiteral() ? (type.value.replaceAll("%%", "").match(/%[sdifjoOc]/g) ?? []) : undefined;
}

const PLACEHOLDER_PRINTERS: Record<string, Printer> = {
  "%j": { kind: "json" },
  "%o": { kind: "inspect", hasOwnDepth: true },
};

/** Whether a placeholder shows only an argument's text. `%s` inspects an object that has no `toString` of its own. */
function isFormattedAsText(code: Codebase, args: readonly ts.Expression[], argument: ts.Node): boolean {
  const index = args.indexOf(argument as ts.Expression);
  const placeholder = index > 0 ? placeholdersOf(code, args[0])?.[index - 1] : undefined;
  if (placeholder !== "%s") return placeholder !== undefined && "%d%i%f%c".includes(placeholder);
  const method = typeOf(code, argument).getProperty("toString")?.valueDeclaration;
  return !!method && !isLibrary(method);
}

/** The same steps, with each argument that the call's format string makes text of viewed as text. */
export function withFormat(code: Codebase, args: readonly ts.Expression[], steps: readonly Step[]): Step[] {
  const isText = ({ node, view }: Step): boolean =>
    !view.read && view.printer.kind !== "masked" && isFormattedAsText(code, args, node);
  return steps.map((each) => (isText(each) ? { ...each, view: printed("text") } : each));
}

/** Steps to the arguments of `util.format` or `console.log`. */
export function formatSteps(code: Codebase, args: readonly ts.Expression[]): Step[] {
  const placeholders = placeholdersOf(code, args[0]) ?? [];
  const steps = args.flatMap((arg, index) =>
    step(arg, printed(PLACEHOLDER_PRINTERS[placeholders[index - 1] ?? ""] ?? "inspect")),
  );
  return withFormat(code, args, steps);
}

export function optionOf(code: Codebase, options: ts.Expression | undefined, name: string): ts.Expression | undefined {
  const { ts } = code;
  const literal = options && initializerOrSelf(code, options);
  if (!literal || !ts.isObjectLiteralExpression(literal)) return undefined;
  const option = literal.properties.find((each) => each.name?.getText() === name);
  if (option && ts.isShorthandPropertyAssignment(option)) return initializerOrSelf(code, option.name);
  return option && ts.isPropertyAssignment(option) ? initializerOrSelf(code, option.initializer) : undefined;
}

/** Steps to the first argument of `util.inspect` or `console.dir`, which differ in whether they call the hook by default. */
export function inspectedSteps(code: Codebase, args: readonly ts.Expression[], hooked: boolean): Step[] {
  const [value, options, positionalDepth] = args;
  const stated = optionOf(code, options, "customInspect")?.getText();
  const kind = (stated === undefined ? hooked : stated !== "false") ? "inspect" : "raw";
  const depth = optionOf(code, options, "depth") ?? positionalDepth;
  return step(value, printed({ kind, hasOwnDepth: !!depth && !/^[0-2]$/.test(depth.getText()) }));
}

/**
 * Whether a replacer ignores its key, as one that converts bigints does. Such a replacer cannot be leaving secrets out.
 */
function ignoresKeys(code: Codebase, replacer: ts.Expression): boolean {
  const [key, value] = code.ts.isFunctionLike(replacer) ? replacer.parameters : [];
  return !!key && !!value && usesOf(code, key).length === 0 && !hasPlaceholder(code, replacer);
}

/** The views that a list of keys or a replacer leaves, as `JSON.stringify` and `console.table` take them. */
export function allowedBy(code: Codebase, keys: ts.Expression | undefined, view: View): View[] {
  if (!keys || ["null", "undefined"].includes(keys.getText())) return [view];
  const list = initializerOrSelf(code, keys);
  if (ignoresKeys(code, list)) return [view];
  const names = code.ts.isArrayLiteralExpression(list) ? list.elements.flatMap((key) => keysOf(code, key)) : [];
  return names.map((name) => reading(name, view));
}
