/** Plain objects in the line and JSON layouts, with each key's label prepared once, as generated code has it. */
import { hideAndEscape } from "../detect/credentials.js";
import { needsCare } from "../detect/gate.js";
import { isPairValue } from "../detect/pairs.js";
import { DEFAULT_POLICY } from "../detect/policy.js";
import { json } from "../layouts/json.js";
import { andMore, MORE_KEY } from "../layouts/layout.js";
import { line } from "../layouts/line.js";
import { NO_RULE, type Hiding, type Options, type Printer } from "../protocol/printing.js";
import { escapeKey, escapeQuoted, quote } from "../text/escape.js";
import { enter, leave } from "./nesting.js";
import { DEFAULT_OPTIONS } from "./options.js";
import { readProperty } from "./promises.js";
import { hidingByName } from "./safe-defaults.js";
import { printThrown } from "./slot.js";

/** All that stands between two values, by whether a string ends before it (1) and whether one starts after it (2). */
type Joints = readonly string[];

interface Label {
  first: Joints;
  later: Joints;
  hide: Hiding | undefined;
}

const MAX_KEY_LENGTH = 64;
const MAX_REMEMBERED = 2000;
const lineLabels = new Map<string, Label>();
const jsonLabels = new Map<string, Label>();

function joints(text: string): Joints {
  return [0, 1, 2, 3].map((quotes) => [quotes & 1 ? '"' : "", text, quotes & 2 ? '"' : ""].join(""));
}

/** `undefined` for a key that is not ordinary: it may hold a credential, or be the value of a pair. */
function labelOf(key: string, isJson: boolean): Label | undefined {
  const labels = isJson ? jsonLabels : lineLabels;
  let label = labels.get(key);
  if (label || key.length > MAX_KEY_LENGTH || needsCare(key) || isPairValue(key)) return label;

  const text = isJson ? `${quote(key)}:` : `${escapeKey(key)}=`;
  label = {
    first: joints(`{${text}`),
    later: joints((isJson ? "," : ", ") + text),
    hide: hidingByName(key, DEFAULT_POLICY),
  };
  if (labels.size >= MAX_REMEMBERED) labels.clear();
  labels.set(key, label);
  return label;
}

/** Whether keys and scalars print as they do by default. */
function isOrdinary(options: Options): boolean {
  const { autoMask, secretNames, rules, rename, decimals, maxStringLength, memberSeparator } = options;
  const builtIn = autoMask && secretNames.length === 0 && rules === DEFAULT_POLICY.rules;
  const unstyled = !rename && decimals === undefined && memberSeparator === DEFAULT_OPTIONS.memberSeparator;
  return builtIn && unstyled && maxStringLength >= MAX_KEY_LENGTH;
}

function joinEntries(
  printer: Printer<string>,
  record: object,
  keys: readonly string[],
  labels: readonly Label[],
): string {
  const isJson = printer.layout === json;
  const { maxStringLength } = printer.options;
  let text = "";
  let inString = 0;
  let index = 0;
  for (; index < keys.length && printer.room > 0; index++) {
    const { first, later, hide } = labels[index]!;
    let opensString = 0;
    let shown: string;
    try {
      const value = readProperty(record, keys[index]!);
      if (value === undefined && isJson) continue;
      if (hide) shown = printer.slot([value], 0, NO_RULE, hide)!;
      else if (typeof value === "string" && value.length < printer.room) {
        shown = value.length > maxStringLength ? value : hideAndEscape(value, DEFAULT_POLICY);
        if (shown.length > maxStringLength) shown = escapeQuoted(printer.truncate(printer.scrub(value)));
        printer.room -= shown.length;
        opensString = 2;
      } else if (typeof value === "boolean" || Number.isFinite(value)) printer.room -= (shown = `${value}`).length;
      else shown = printer.slot([value], 0, NO_RULE)!;
    } catch (thrown) {
      shown = printThrown(printer, thrown);
    }
    const joint = (text ? later : first)[inString | opensString]!;
    printer.room -= joint.length;
    text = text + joint + shown;
    inString = opensString >> 1;
  }
  if (index === keys.length) return text ? text + (inString ? '"}' : "}") : "{}";

  const note = andMore(keys.length - index);
  const joint = text ? (inString ? '"' : "") + (isJson ? "," : ", ") : "{";
  return `${text}${joint}${isJson ? `"${MORE_KEY}":"${note}"` : note}}`;
}

/** Prints what `printRecord` would, or declines with `undefined`. */
export function printOrdinaryRecord<T>(printer: Printer<T>, record: object): T | undefined {
  const layout: unknown = printer.layout;
  if ((layout !== line && layout !== json) || !isOrdinary(printer.options)) return undefined;
  const keys = Object.keys(record);
  if (keys.length > printer.options.maxItems) return undefined;
  const labels = keys.map((key) => labelOf(key, layout === json));
  if (labels.includes(undefined)) return undefined;

  const refusal = enter(printer, record);
  if (refusal !== undefined) return refusal;
  try {
    printer.room -= 2;
    return joinEntries(printer as Printer<unknown> as Printer<string>, record, keys, labels as Label[]) as T;
  } finally {
    leave(printer);
  }
}
