/**
 * Finds any of many values in a text without reading most of it. Every value is at least `span` characters long, so it
 * is enough to look at three characters in each stretch of that length, and ask whether the start of some value has them.
 */
import type { KnownValues } from "../detect/known-values.js";
import { hideSpans, type Span } from "../text/spans.js";

const SAMPLE = 3;

/** Longer stretches would put more samples in the table than they save reading. */
const MAX_SPAN = 24;

interface Index {
  span: number;
  /** Whether some value has a sample with this hash. It spares most samples the look in `places`. */
  isUsed: Uint8Array;
  /** The values that have such a sample, each with where in it the sample starts. */
  places: Map<number, [value: string, offset: number][]>;
}

function hashAt(text: string, at: number): number {
  return (text.charCodeAt(at) * 1681 + text.charCodeAt(at + 1) * 41 + text.charCodeAt(at + 2)) & 0xffff;
}

function indexOf(values: ReadonlySet<string>): Index {
  const span = [...values].reduce((shortest, { length }) => Math.min(shortest, length), MAX_SPAN);
  const index: Index = { span, isUsed: new Uint8Array(0x10000), places: new Map() };
  for (const value of values) {
    for (let offset = 0; offset + SAMPLE <= span; offset++) {
      const hash = hashAt(value, offset);
      if (!index.isUsed[hash]) index.places.set(hash, []);
      index.isUsed[hash] = 1;
      index.places.get(hash)!.push([value, offset]);
    }
  }
  return index;
}

function find({ span, isUsed, places }: Index, text: string): Span[] | undefined {
  let spans: Span[] | undefined;
  const step = span - SAMPLE + 1;
  for (let at = step - 1; at + SAMPLE <= text.length; at += step) {
    const hash = hashAt(text, at);
    if (isUsed[hash] === 0) continue;
    for (const [value, offset] of places.get(hash)!) {
      if (text.startsWith(value, at - offset)) (spans ??= []).push([at - offset, at - offset + value.length]);
    }
  }
  return spans;
}

export function newValueSearch(): KnownValues {
  const values = new Set<string>();
  let index: Index | undefined;
  return {
    add(value) {
      if (!values.has(value)) index = undefined;
      values.add(value);
    },
    hide: (text) => hideSpans(text, find((index ??= indexOf(values)), text)),
  };
}
