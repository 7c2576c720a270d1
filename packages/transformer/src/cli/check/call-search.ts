/** Looks in built scripts for the rewritten calls, and for copies of them that the transformer did not see. */
import type { Compiler } from "../../compiler.js";
import { STAMP } from "../../emit/stamp.js";
import { codeOf } from "../../hosts/core/project-scan.js";
import { cached } from "../../model/collections.js";
import { mayHoldFile, type Script } from "./built-output.js";
import { countUncompiled, type RewrittenCall } from "./calls.js";
import { mayBeMinified } from "./copies.js";
import {
  hasLiterals,
  matchesFingerprint,
  readFingerprints,
  type CallFingerprint,
  type Fingerprints,
} from "./fingerprints.js";
import { closestByPath, embeddedIn, isMappedWithout, mappedSources, mayEmbed, stemOf } from "./script-sources.js";

/** The runtime's name is in its import paths, and in the symbols and messages of a bundled copy. */
const RUNTIME_NAME = "tostringer";
const IMPORTS_RUNTIME = /(?:from|require\(|import\()\s*["'`]@tostringer\/runtime/;
const MIN_DISTINCTIVE_LENGTH = 10;
/** What a compiler may add to a file for its own helpers. A bundle with a logger in it is far longer. */
const HELPERS_LENGTH = 4000;

/** `possible`: the script has code of the call's file, but the call itself cannot be made out. */
export type CallFault = "bare" | "possible";

/**
 * A quick test, without parsing, of whether a text could hold a word. Only plain characters are compared, because a
 * minifier may have escaped the others.
 */
function mayHold(text: string, word: string): boolean {
  return word.split(/[^\w .:-]+/).every((piece) => text.includes(piece));
}

export class CallSearch {
  private readonly distinctiveCalls = new Map<string, CallFingerprint[]>();
  private readonly written = new Map<string, CallFingerprint[]>();
  private readonly namesakes = new Map<SearchedScript, string | undefined>();

  constructor(
    private readonly ts: Compiler,
    private readonly calls: readonly RewrittenCall[],
    private readonly sources: ReadonlySet<string>,
  ) {}

  /** The calls whose generated code a script has, and the fault of each that it has without. */
  search(script: Script): { compiled: Set<RewrittenCall>; faults: Map<RewrittenCall, CallFault> } {
    const found = { compiled: new Set<RewrittenCall>(), faults: new Map<RewrittenCall, CallFault>() };
    const calls = this.calls.filter(({ file }) => mayHoldFile(script, file.fileName));
    for (const unit of calls.length > 0 ? this.unitsOf(script) : []) {
      const compiled = new Set(calls.filter((call) => unit.hasAll(call.evidence)));
      const transformed = STAMP.test(unit.text) || [...compiled].some(({ distinctive }) => distinctive);
      for (const call of calls) {
        if (compiled.has(call)) found.compiled.add(call);
        if ((compiled.has(call) && call.distinctive) || (call.runtimeFunction && transformed)) continue;
        const fault = call.runtimeFunction ? this.functionFault(unit, call) : this.logFault(unit, call);
        if (fault) found.faults.set(call, fault);
      }
    }
    return found;
  }

  /** Whether a script holds code of a source file. */
  holds(script: Script, fileName: string): boolean {
    return this.holdsFile(new SearchedScript(this.ts, script), fileName);
  }

  private unitsOf(script: Script): SearchedScript[] {
    const unit = new SearchedScript(this.ts, script);
    const embedded = mayEmbed(script.text) ? embeddedIn(script.text, unit.fingerprints.words) : [];
    return [unit, ...embedded.flatMap((text) => this.unitsOf({ ...script, text }))];
  }

  private logFault(
    unit: SearchedScript,
    { file, written, evidence, lookalikes }: RewrittenCall,
  ): CallFault | undefined {
    if (!written || !unit.mayHold(written) || isMappedWithout(unit.mapped, file.fileName, this.sources))
      return undefined;
    const hasText = written.strings.length > 0;
    const holdsFile = this.holdsFile(unit, file.fileName);
    const uncompiled = holdsFile || hasText ? countUncompiled(unit.fingerprints, written, evidence) : 0;
    if (uncompiled <= lookalikes) return undefined;
    if (uncompiled <= lookalikes + this.countInOtherFiles(unit, file.fileName, written)) return undefined;
    return holdsFile && (hasText || unit.isMadeOnlyFrom(file.fileName)) ? "bare" : "possible";
  }

  /**
   * How many of the script's calls that look like `written` may come from other source files. If the script seems to
   * hold the call's own file too, that likeness may be the only evidence for either file, so only the file that the
   * script is named after counts.
   */
  private countInOtherFiles(unit: SearchedScript, fileName: string, written: CallFingerprint): number {
    const isNamesake = (other: string): boolean => other === this.namesakeOf(unit);
    return [...this.sources]
      .filter((other) => !this.holdsFile(unit, fileName) || (isNamesake(other) && !isNamesake(fileName)))
      .filter((other) => this.holdsFile(unit, other))
      .flatMap((other) => this.callsIn(other))
      .filter((call) => matchesFingerprint(call, written)).length;
  }

  private callsIn(fileName: string): CallFingerprint[] {
    return cached(this.written, fileName, () => {
      const code = codeOf(fileName);
      return code ? readFingerprints(this.ts, code.fileName, code.text).calls : [];
    });
  }

  /** A bundler may drop a function from one chunk and keep it in another, so the rest of its file proves little. */
  private functionFault(
    unit: SearchedScript,
    { file, written, runtimeFunction }: RewrittenCall,
  ): CallFault | undefined {
    if (!unit.text.includes(RUNTIME_NAME) || isMappedWithout(unit.mapped, file.fileName, this.sources))
      return undefined;
    const isNamed = !mayBeMinified(runtimeFunction!) && unit.text.includes(runtimeFunction!);
    const isCalled = written !== undefined && hasLiterals(written) && unit.has(written);
    if (this.holdsFile(unit, file.fileName)) return isNamed || isCalled ? "bare" : "possible";
    if (isCalled || (isNamed && IMPORTS_RUNTIME.test(unit.text))) return "possible";
    const unrecognisable = this.distinctiveCallsOf(file.fileName).length === 0;
    return unrecognisable && [...this.sources].some((other) => this.holdsFile(unit, other)) ? "possible" : undefined;
  }

  /**
   * Whether a script holds code of a source file. A source map settles that. Without one, the script must have half of
   * the file's distinctive calls or, if the file has none, be named after it.
   */
  private holdsFile(unit: SearchedScript, fileName: string): boolean {
    return cached(unit.files, fileName, () => {
      if (unit.mapped) return !isMappedWithout(unit.mapped, fileName, this.sources);
      if (this.distinctiveCallsOf(fileName).length > 0) return this.hasDistinctiveCalls(unit, fileName);
      // A file that the project leaves out is not among the sources that the script could be named after.
      return this.sources.has(fileName) ? fileName === this.namesakeOf(unit) : stemOf(unit.path) === stemOf(fileName);
    });
  }

  private hasDistinctiveCalls(unit: SearchedScript, fileName: string): boolean {
    const distinctiveCalls = this.distinctiveCallsOf(fileName);
    return distinctiveCalls.filter((each) => unit.has(each)).length * 2 >= distinctiveCalls.length;
  }

  /** The source file that a script is named after. Several may have its name, such as the `index.ts` of each folder. */
  private namesakeOf(unit: SearchedScript): string | undefined {
    return cached(this.namesakes, unit, () => {
      const named = [...this.sources].filter((fileName) => stemOf(fileName) === stemOf(unit.path));
      const possible = named.length > 1 ? named.filter((fileName) => this.hasDistinctiveCalls(unit, fileName)) : named;
      return closestByPath(unit.path, possible);
    });
  }

  /** The calls in a file whose literals are too long for a library to share by chance. */
  private distinctiveCallsOf(fileName: string): CallFingerprint[] {
    return cached(this.distinctiveCalls, fileName, () => {
      // A bundler turns a method of an imported namespace into a function.
      return this.callsIn(fileName)
        .filter(({ strings, keys }) => [...strings, ...keys].join("").length >= MIN_DISTINCTIVE_LENGTH)
        .map((call) => ({ ...call, method: undefined }));
    });
  }
}

/**
 * A built script, or code that is embedded in its strings. It is parsed only when a search of its text cannot answer a
 * question.
 */
class SearchedScript {
  readonly path: string;
  readonly text: string;
  readonly mapped: string[] | undefined;
  /** Whether it has code of each source file that was asked about. */
  readonly files = new Map<string, boolean>();
  private parsed: Fingerprints | undefined;

  constructor(
    private readonly ts: Compiler,
    script: Script,
  ) {
    this.path = script.path;
    this.text = script.text;
    this.mapped = script.source ? [script.source] : mappedSources(script);
  }

  get fingerprints(): Fingerprints {
    return (this.parsed ??= readFingerprints(this.ts, "output.jsx", this.text));
  }

  hasAll(words: readonly string[]): boolean {
    const isThere = (word: string): boolean => STAMP.test(word) || this.fingerprints.words.has(word);
    return words.length > 0 && words.every((word) => mayHold(this.text, word)) && words.every(isThere);
  }

  mayHold({ method, strings, keys }: CallFingerprint): boolean {
    return [method ?? "", ...strings, ...keys].every((word) => mayHold(this.text, word));
  }

  has(written: CallFingerprint): boolean {
    return this.mayHold(written) && this.fingerprints.calls.some((built) => matchesFingerprint(built, written));
  }

  /** Whether it is the output of this one source file, in which no library's calls are mixed. */
  isMadeOnlyFrom(fileName: string): boolean {
    if (this.mapped) return this.mapped.length === 1;
    const source = codeOf(fileName)!.text;
    return stemOf(this.path) === stemOf(fileName) && this.text.length < source.length * 2 + HELPERS_LENGTH;
  }
}
