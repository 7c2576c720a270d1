/** How a value passes through the functions of the language and of Node. One that is not listed passes nothing on. */
import type * as ts from "typescript";
import { unwrap } from "../read/source.js";
import { BUILT_IN, callbackOf, type Call } from "./calls.js";
import { typeOf, usesOf, type Codebase } from "./codebase.js";
import { keysOf } from "./keys.js";
import { elementSteps, entering, resultSteps, step, type Frame, type Step } from "./steps.js";
import { into, intoItem, ITEM, printed, printedBy, reading, showsText, VALUES } from "./view.js";
import type { Printer, View } from "./view.js";
import { isPlaceholder } from "./writes.js";

type Passage = (call: Call, view: View, code: Codebase, frame: Frame | undefined) => Step[];

/** To the arguments of `util.format` or `console.log`. */
export function formatSteps(code: Codebase, args: readonly ts.Expression[]): Step[] {
  const placeholders = placeholdersOf(code, args[0]) ?? [];
  return args.flatMap((arg, index) => step(arg, printed(placeholders[index - 1] === "%j" ? "json" : "inspect")));
}

/** The placeholders of a format string, if its text is known. */
export function placeholdersOf(code: Codebase, format: ts.Expression | undefined): string[] | undefined {
  const type = format && typeOf(code, format);
  return type?.isStringLiteral() ? (type.value.replaceAll("%%", "").match(/%[sdifjoOc]/g) ?? []) : undefined;
}

/** The value of an option in an object literal. */
export function optionOf({ ts }: Codebase, options: ts.Expression | undefined, name: string): ts.Node | undefined {
  const literal = options && unwrap(ts, options);
  if (!literal || !ts.isObjectLiteralExpression(literal)) return undefined;
  const option = literal.properties.find((each) => each.name?.getText() === name);
  return option && (ts.isPropertyAssignment(option) ? option.initializer : option.name);
}

/** How `util.inspect` or `console.dir` prints, given its options. */
export function inspection(code: Codebase, options: ts.Expression | undefined, hooked: boolean): Printer["kind"] {
  const stated = optionOf(code, options, "customInspect")?.getText();
  return (stated === undefined ? hooked : stated !== "false") ? "inspect" : "raw";
}

/** The views that a list of keys leaves, as `JSON.stringify` and `console.table` take one. A function leaves none. */
export function allowedBy(code: Codebase, keys: ts.Expression | undefined, view: View): View[] {
  if (!keys || ["null", "undefined"].includes(keys.getText())) return [view];
  const list = unwrap(code.ts, keys);
  const names = code.ts.isArrayLiteralExpression(list) ? list.elements.flatMap((key) => keysOf(code, key)) : [];
  return names.map((name) => reading(name, view));
}

/** A passage whose result is text. */
function text(sources: (call: Call, code: Codebase) => Step[]): Passage {
  return (call, view, code) => (showsText(view) ? sources(call, code) : []);
}

function asText(...nodes: (ts.Expression | undefined)[]): Step[] {
  return nodes.flatMap((node) => step(node, printed("text")));
}

const fromReceiver: Passage = ({ receiver }, view) => step(receiver, view);
const fromArgument: Passage = ({ args }, view) => step(args[0], view);

/** The view of a list whose items have moved. */
function shuffled(view: View): View | undefined {
  const item = intoItem(view);
  return item && reading(ITEM, item);
}

/** The view of an entry's value, in a list of `[key, value]` pairs. */
function entryValue(view: View, key: string = ITEM): View | undefined {
  const entry = intoItem(view, key);
  return entry && intoItem(entry, "1");
}

function values(object: ts.Expression | undefined, value: View | undefined, label: string): Step[] {
  return step(object, value && reading(VALUES, value), label);
}

/** To what a call's callback returns. */
function mapped(result: (view: View) => (View | undefined)[]): Passage {
  return (call, view, code, frame) => {
    const callback = callbackOf(code, call);
    return result(view).flatMap((inner) => {
      if (!callback || !inner) return [];
      if (callback.target) return entering(code, callback, frame, resultSteps(code, callback.target, inner));
      const each = (one: Step): Step => (callback.forEach ? { ...one, view: reading(ITEM, one.view) } : one);
      return builtInSteps(code, callback, inner, frame).map(each);
    });
  };
}

/** Whether a callback judges an entry by its key, as one does that leaves secrets out. */
function choosesByKey(code: Codebase, call: Call): boolean {
  const { ts, checker } = code;
  const entry = typeOf(code, call.receiver!).getNumberIndexType();
  if (!entry || !checker.isTupleType(entry)) return false;
  const pattern = callbackOf(code, call)?.target?.parameters[0]?.name;
  const key = pattern && ts.isArrayBindingPattern(pattern) ? pattern.elements[0] : undefined;
  return !key || (ts.isBindingElement(key) && usesOf(code, key).length > 0);
}

const stringify: Passage = ({ args: [value, replacer] }, view, code) => {
  // What is read from the text was parsed again.
  const shown = showsText(view) && view.without.length === 0 ? printed("json") : printedBy("json", view);
  return allowedBy(code, replacer, shown).flatMap((each) => step(value, each, "JSON.stringify"));
};

const clone: Passage = ({ args }, view) => {
  const { kind } = view.printer;
  if (kind === "text") return view.read ? step(args[0], view, "structuredClone") : [];
  return step(args[0], kind === "none" ? view : printedBy("raw", view), "structuredClone");
};

const replace = text(({ receiver, args: [, replacement] }, code) => {
  const masks = replacement && (isPlaceholder(code, replacement) || code.ts.isFunctionLike(replacement));
  return masks ? [] : asText(receiver, replacement);
});

const URL_PARTS = ["href", "password", "search"];

const PASSAGES: [names: RegExp, Passage][] = [
  [
    /^(?:String|Number|BigInt|btoa|atob|(?:en|de)codeURI(?:Component)?|Buffer\.from)$/,
    text(({ args }) => asText(args[0])),
  ],
  [/^String\.(?:concat|padStart|padEnd|raw)$/, text(({ receiver, args }) => asText(receiver, ...args))],
  [/^String\.replace(?:All)?$/, replace],
  [
    /^String\.(?:to\w+|trim\w*|slice|substr\w*|split|at|charAt|repeat|normalize|valueOf)$/,
    text(({ receiver }) => asText(receiver)),
  ],
  [/^(?:\w+\.to(?:Locale)?String|Number\.to\w+)$/, text(({ receiver }) => asText(receiver))],
  [
    /^Array\.join$/,
    text(({ receiver, args }) => [...step(receiver, reading(ITEM, printed("text"))), ...asText(...args)]),
  ],
  [/^format$/, text(({ args }, code) => formatSteps(code, args))],
  [/^inspect$/, text(({ args }, code) => step(args[0], printed(inspection(code, args[1], true)), "inspect"))],
  [
    /^new URL$/,
    ({ args }, view) => (showsText(view) || URL_PARTS.includes(view.read?.key ?? "") ? asText(args[0]) : []),
  ],

  [/^JSON\.stringify$/, stringify],
  [/^structuredClone$/, clone],
  [/^(?:JSON\.parse|Object\.(?:freeze|seal)|Promise\.(?:resolve|all)|new (?:Set|Map))$/, fromArgument],
  [/^Object\.values$/, ({ args }, view) => values(args[0], intoItem(view), "Object.values")],
  [/^Object\.entries$/, ({ args }, view) => values(args[0], entryValue(view), "Object.entries")],
  [
    /^Object\.fromEntries$/,
    ({ args }, view) => {
      const value = into(view, ITEM);
      return step(args[0], value && reading(ITEM, reading("1", value)));
    },
  ],
  [
    /^Reflect\.get$/,
    ({ args: [object, key] }, view, code) =>
      key ? keysOf(code, key).flatMap((name) => step(object, reading(name, view))) : [],
  ],

  [/^Array\.of$/, ({ args }, view, code) => elementSteps(code, args, view)],
  [/^Array\.from$/, ({ args }, view) => (args.length === 1 ? step(args[0], shuffled(view)) : [])],
  [/^(?:Array|IteratorObject)\.map$/, mapped((view) => [intoItem(view)])],
  [/^Array\.flatMap$/, mapped((view) => [view, intoItem(view)])],
  [/^Array\.filter$/, (call, view, code) => (choosesByKey(code, call) ? [] : step(call.receiver, shuffled(view)))],
  [
    /^Array\.(?:slice|splice|sort|reverse|toSorted|toReversed)$|^(?:Array|Set)\.values$/,
    ({ receiver }, view) => step(receiver, shuffled(view)),
  ],
  [/^Array\.flat$/, ({ receiver }, view) => [...step(receiver, view), ...step(receiver, reading(ITEM, view))]],
  [/^Array\.concat$/, ({ receiver, args }, view) => [receiver, ...args].flatMap((list) => step(list, shuffled(view)))],
  [
    /^Array\.(?:at|pop|shift|find|findLast)$/,
    (call, view, code) => (choosesByKey(code, call) ? [] : step(call.receiver, reading(ITEM, view))),
  ],
  [
    /^Array\.reduce(?:Right)?$/,
    ({ args: [reducer, initial] }, view, code) => [
      ...(reducer && code.ts.isFunctionLike(reducer) ? resultSteps(code, reducer as ts.ArrowFunction, view) : []),
      ...step(initial, view),
    ],
  ],
  [/^Promise\.then$/, mapped((view) => [view])],
  [/^(?:Promise\.(?:catch|finally)|Map\.entries|IteratorObject\.toArray)$/, fromReceiver],

  // A map is a list of entries.
  [
    /^Map\.get$/,
    ({ receiver, args }, view, code) =>
      args.flatMap((key) => step(receiver, reading(keysOf(code, key)[0]!, reading("1", view)))),
  ],
  [
    /^Map\.values$/,
    ({ receiver }, view) => {
      const value = intoItem(view);
      return values(receiver, value && reading("1", value), "values");
    },
  ],
];

export function builtInSteps(code: Codebase, call: Call, view: View, frame: Frame | undefined): Step[] {
  if (call.library !== BUILT_IN) return [];
  return PASSAGES.find(([names]) => names.test(call.name))?.[1](call, view, code, frame) ?? [];
}
