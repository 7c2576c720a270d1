/**
 * The transfer functions of the language's, Node's and a few packages' functions, which say how a result derives from
 * the arguments and the receiver. A function that has none is taken to pass nothing on.
 */
import type * as ts from "typescript";
import { callTable } from "../../../read/calls/call-table.js";
import { BUILT_IN, callAt, callbackOf, RUNTIME, type Call } from "../../../read/calls/callees.js";
import { typeOf, usesOf, type Codebase } from "../../../read/calls/codebase.js";
import { exportedName, lastName, LEVELS } from "../../model/names.js";
import { packageOf } from "../../model/packages.js";
import {
  elementSteps,
  entering,
  EXTERNAL,
  forEachItem,
  madeFrom,
  resultSteps,
  step,
  type Frame,
  type Step,
  type ValueOrigin,
} from "../../model/steps.js";
import { withGuessedCallee } from "../../model/untyped-calls.js";
import {
  FIELDS,
  into,
  intoItem,
  ITEM,
  printed,
  printedWith,
  reading,
  showsText,
  VALUES,
  type View,
} from "../../model/view.js";
import { maskingPrinter } from "../../sources/masking-printers.js";
import { keysOf } from "./keys.js";
import { assignedSteps } from "./objects.js";
import { allowedBy, formatSteps, inspectedSteps } from "./print-options.js";
import { asText, itemSteps, joinedSteps, replacedSteps, takesHarmlessPart } from "./text.js";
import { showsUrl } from "./urls.js";

type TransferFunction = (call: Call, view: View, code: Codebase, frame: Frame | undefined) => Step[];

/** The transfer function of a call whose result is text, which matters only if the log shows that text. */
function text(sources: (call: Call, code: Codebase) => Step[]): TransferFunction {
  return (call, view, code) => (showsText(view) ? sources(call, code) : []);
}

const textOfReceiver = text(({ receiver }) => asText(receiver));
const textOfArgument = text(({ args }) => asText(args[0]));
const textOfAll = text(({ node, receiver, args }, code) => joinedSteps(code, node, [receiver ?? [], args].flat()));
const textOfArguments = text(({ args }) => asText(...args));
const textOfFields = text(({ args }) => step(args[0], reading(FIELDS, printed("text"))));
const formatted = text(({ args }, code) => formatSteps(code, args));
const formattedWithOptions = text(({ args }, code) => formatSteps(code, args.slice(1)));
const inspected = text(({ args }, code) => inspectedSteps(code, args, true));

/**
 * The transfer function of a call whose result is a substring. The part after an `@` is a host or a domain, and is not
 * secret.
 */
function piece(whole: TransferFunction): TransferFunction {
  return (call, view, code, frame) => (takesHarmlessPart(code, call, view) ? [] : whole(call, view, code, frame));
}

const parsedUrl: TransferFunction = ({ args }, view) => (showsUrl(view) ? asText(args[0]) : []);

const stringified: TransferFunction = ({ args: [value, replacer] }, view, code) => {
  // A key is read from the text only after it is parsed again.
  const shown = showsText(view) && view.without.length === 0 ? printed("json") : printedWith({ kind: "json" }, view);
  return allowedBy(code, replacer, shown).flatMap((each) => step(value, each, "JSON.stringify"));
};

const cloned: TransferFunction = ({ args }, view) => {
  const keepsPrinter = view.printer.kind === "text" || view.printer.kind === "none";
  return step(
    args[0],
    keepsPrinter ? view : printedWith({ kind: "raw", censors: view.printer.censors }, view),
    "structuredClone",
  );
};

const sameAsReceiver: TransferFunction = ({ receiver }, view) => step(receiver, view);
const sameAsArgument: TransferFunction = ({ args }, view) => step(args[0], view);
const merged: TransferFunction = ({ args }, view, code) => assignedSteps(code, args, view);

const objectValues: TransferFunction = ({ args, name }, view) => {
  const item = intoItem(view);
  const value = name === "Object.entries" ? item && intoItem(item, "1") : item;
  return step(args[0], value && reading(VALUES, value), name);
};

const objectOfEntries: TransferFunction = ({ args }, view) => {
  const value = into(view, ITEM);
  return step(args[0], value && reading(ITEM, reading("1", value)));
};

const property: TransferFunction = ({ args: [object, key] }, view, code) =>
  (key ? keysOf(code, key) : []).flatMap((name) => step(object, reading(name, view)));

/** Steps to every item of some lists, for a result in which an item may have any index. */
function anyItemSteps(lists: readonly (ts.Expression | undefined)[], view: View): Step[] {
  return forEachItem(lists.flatMap((list) => step(list, intoItem(view))));
}

/** Whether a callback selects entries by their keys. Such a filter is assumed to leave the secrets out. */
function choosesByKey(code: Codebase, call: Call): boolean {
  const { ts, checker } = code;
  const callback = callbackOf(code, call);
  const entry = callback && typeOf(code, call.receiver!).getNumberIndexType();
  if (!entry || !checker.isTupleType(entry)) return false;
  const pattern = callback.target?.parameters[0]?.name;
  const key = pattern && ts.isArrayBindingPattern(pattern) ? pattern.elements[0] : undefined;
  return !key || (ts.isBindingElement(key) && usesOf(code, key).length > 0);
}

const listOfArguments: TransferFunction = ({ args }, view, code) => elementSteps(code, args, view);
const concatenated: TransferFunction = ({ receiver, args }, view) => anyItemSteps([receiver, ...args], view);
const edited: TransferFunction = ({ receiver, args }, view) => [
  ...anyItemSteps([receiver], view),
  ...args.flatMap((item) => step(item, intoItem(view))),
];
const flattened: TransferFunction = ({ receiver }, view) => [
  ...step(receiver, view),
  ...forEachItem(step(receiver, view)),
];
const someItems: TransferFunction = (call, view, code) =>
  choosesByKey(code, call) ? [] : anyItemSteps([call.receiver], view);
const itemOfArgument: TransferFunction = ({ args }, view) => forEachItem(step(args[0], view));
const oneItem: TransferFunction = (call, view, code) =>
  choosesByKey(code, call) ? [] : forEachItem(step(call.receiver, view));

function indexAt({ ts }: Codebase, node: ts.Expression | undefined): number {
  return node && ts.isNumericLiteral(node) ? Number(node.text) : NaN;
}

const itemAt: TransferFunction = ({ receiver, args }, view, code) => {
  const index = indexAt(code, args[0]);
  return step(receiver, reading(index >= 0 ? String(index) : ITEM, view));
};

/** A longer slice is taken for the whole list. */
const MAX_SLICE = 8;

const sliced: TransferFunction = ({ receiver, args }, view, code) => {
  const start = indexAt(code, args[0]);
  const length = indexAt(code, args[1]) - start;
  if (!(length <= MAX_SLICE)) return anyItemSteps([receiver], view);
  return Array.from({ length }, (_, index) => {
    const item = intoItem(view, String(index));
    return step(receiver, item && reading(String(start + index), item));
  }).flat();
};

/**
 * Steps to what a call's callback returns. `result` gives the views of that value from the view of the call's result.
 */
function mapped(result: (view: View) => (View | undefined)[]): TransferFunction {
  return (call, view, code, frame) => {
    const callback = callbackOf(code, call);
    return result(view).flatMap((inner) => {
      if (!callback || !inner) return [];
      if (callback.target) return entering(code, callback, frame, resultSteps(code, callback.target, inner));
      const steps = transferFunctionOf(callback)?.(callback, inner, code, frame) ?? [];
      return callback.forEach ? forEachItem(steps) : steps;
    });
  };
}

const mappedItems = mapped((view) => [intoItem(view)]);
const listOfArgument: TransferFunction = (call, view, ...rest) =>
  call.args.length === 1 ? anyItemSteps(call.args, view) : mappedItems(call, view, ...rest);

/** Steps to what a promise's executor resolves it with. */
const resolved: TransferFunction = ({ args: [executor] }, view, code) => {
  const resolve = code.ts.isFunctionLike(executor) ? executor.parameters[0] : undefined;
  return (resolve ? usesOf(code, resolve) : []).flatMap((use) => {
    const call = callAt(code, use.parent);
    return call?.callee === use ? step(call.args[0], view) : [];
  });
};

const reduced: TransferFunction = ({ args: [reducer, initial] }, view, code) => [
  ...(code.ts.isFunctionLike(reducer) ? resultSteps(code, reducer as ts.ArrowFunction, view) : []),
  ...step(initial, view),
];

// A map is taken for a list of entries.
const mapValue: TransferFunction = ({ receiver, args }, view, code) =>
  args.flatMap((key) => step(receiver, reading(keysOf(code, key)[0]!, reading("1", view))));

const mapColumn: TransferFunction = ({ receiver, name }, view) => {
  const cell = intoItem(view);
  return step(receiver, cell && reading(VALUES, reading(name === "Map.keys" ? "0" : "1", cell)));
};

/** Steps to a list whose items each appear in the result under `key` of a wrapper, as in `Promise.allSettled`. */
function wrappedItems(list: ts.Expression | undefined, key: string, view: View): Step[] {
  const wrapper = intoItem(view);
  return forEachItem(step(list, wrapper && intoItem(wrapper, key)));
}

const nothing: TransferFunction = () => [];

/** `redact` hides what a rule or a secret name covers. A string that stands by itself has neither. */
const redacted: TransferFunction = ({ node, args, name }, view, code) => {
  return showsText(view) ? step(args[0], printed(maskingPrinter(code, node)), `${name}()`) : [];
};

/**
 * `dump` also hides a value by the name of its variable or property, so only an object literal, which has no name, is
 * followed.
 */
const dumped: TransferFunction = (call, view, code, frame) =>
  call.args[0] && code.ts.isObjectLiteralExpression(call.args[0]) ? redacted(call, view, code, frame) : [];

const transferFunctionOf = callTable<TransferFunction>({
  [BUILT_IN]: [
    ["", "String Number BigInt btoa atob encodeURI encodeURIComponent decodeURI decodeURIComponent", textOfArgument],
    ["", "parseInt parseFloat escape unescape stripVTControlCharacters", textOfArgument],
    ["", "styleText", textOfArguments],
    ["", "format", formatted],
    ["", "formatWithOptions", formattedWithOptions],
    ["", "inspect", inspected],
    ["", "stringify", textOfFields],
    ["", "structuredClone", cloned],
    ["new ", "String", textOfArgument],
    ["new ", "URL", parsedUrl],
    ["new ", "URLSearchParams", textOfFields],
    ["new ", "Set Map", sameAsArgument],
    ["new ", "Promise", resolved],
    ["*.", "toString toLocaleString", textOfReceiver],
    ["String.", "toLowerCase toUpperCase toLocaleLowerCase toLocaleUpperCase normalize valueOf", textOfReceiver],
    ["String.", "trim trimStart trimEnd at charAt repeat toWellFormed", textOfReceiver],
    ["String.", "slice substring substr split match matchAll", piece(textOfReceiver)],
    ["String.", "concat padStart padEnd raw", textOfAll],
    ["String.", "replace replaceAll", text(replacedSteps)],
    ["RegExp.", "exec", piece(textOfArgument)],
    ["Number.", "toFixed toPrecision", textOfReceiver],
    ["Buffer.", "from concat", textOfArgument],
    ["TextEncoder.", "encode", textOfArgument],
    ["TextDecoder.", "decode", textOfArgument],
    ["path.", "join resolve", textOfArguments],
    ["PlatformPath.", "join resolve", textOfArguments],
    ["JSON.", "stringify", stringified],
    ["JSON.", "parse", sameAsArgument],
    ["Object.", "keys getOwnPropertyNames", nothing],
    ["Object.", "freeze seal", sameAsArgument],
    ["Object.", "assign", merged],
    ["Object.", "values entries", objectValues],
    ["Object.", "fromEntries", objectOfEntries],
    ["Reflect.", "get", property],
    ["Array.", "of", listOfArguments],
    ["Array.", "from", listOfArgument],
    ["Array.", "join", text(itemSteps)],
    ["Array.", "concat", concatenated],
    ["Array.", "with toSpliced fill", edited],
    ["Array.", "entries", ({ receiver }, view) => wrappedItems(receiver, "1", view)],
    ["Array.", "flat", flattened],
    ["Array.", "filter splice sort reverse toSorted toReversed values", someItems],
    ["Array.", "slice", sliced],
    ["Array.", "at", itemAt],
    ["Array.", "pop shift find findLast", oneItem],
    ["Array.", "map", mappedItems],
    ["Array.", "flatMap", mapped((view) => [view, intoItem(view)])],
    ["Array.", "reduce reduceRight", reduced],
    ["Set.", "values", sameAsReceiver],
    ["Map.", "entries", sameAsReceiver],
    ["Map.", "get", mapValue],
    ["Map.", "keys values", mapColumn],
    ["Promise.", "resolve all", sameAsArgument],
    ["Promise.", "race any", itemOfArgument],
    ["Promise.", "allSettled", ({ args }, view) => wrappedItems(args[0], "value", view)],
    ["Promise.", "then", mapped((view) => [view])],
    ["Promise.", "catch finally", sameAsReceiver],
  ],
  [RUNTIME]: [
    ["", "redact stringify", redacted],
    ["", "dump", dumped],
    ["", "protect", sameAsArgument],
    ["", "maskText", text(({ args }) => step(args[0], printed("text"), "maskText()"))],
  ],
});

/** The packages of which every function passes its arguments on in the same way. */
const PACKAGE_TRANSFERS: ReadonlyMap<string | undefined, TransferFunction> = new Map([
  ...["chalk", "picocolors", "kleur", "ansi-colors"].map((name) => [name, textOfArguments] as const),
  ...["safe-stable-stringify", "fast-safe-stringify", "json-stringify-safe"].map(
    (name) => [name, stringified] as const,
  ),
]);

/** A logging package may wrap each value in a field, as in `logger.info("saved", field("user", user))`. */
const wrappedInField: TransferFunction = ({ args }, view) => (view.read ? [] : args.flatMap((arg) => step(arg, view)));

function makesLogField(code: Codebase, { node, args }: Call, from: string | undefined): boolean {
  const outer = from === undefined || args.length === 0 ? undefined : callAt(code, node.parent);
  return (
    !!outer &&
    outer.args.includes(node) &&
    (/log(?:ger|ging)?\b/.test(from!) || packageOf(code, outer.callee) === from) &&
    LEVELS.has(lastName(code, outer.callee))
  );
}

/**
 * Where the result of a library's function came from. A function of our runtime that is not in the table is a mask, and
 * passes nothing on.
 */
export function libraryOrigin(code: Codebase, written: Call, view: View, frame: Frame | undefined): ValueOrigin {
  const from = written.library === BUILT_IN ? undefined : packageOf(code, written.callee);
  const isOurs = !written.library && from === RUNTIME;
  const call = isOurs
    ? { ...written, library: RUNTIME, name: exportedName(code, written.callee) }
    : withGuessedCallee(code, written);
  const transfer = transferFunctionOf(call) ?? (call.library === RUNTIME ? nothing : PACKAGE_TRANSFERS.get(from));
  if (transfer) return madeFrom(transfer(call, view, code, frame));
  return makesLogField(code, call, from) ? madeFrom(wrappedInField(call, view, code, frame)) : EXTERNAL;
}
