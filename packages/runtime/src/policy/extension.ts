/** What the options `personalData`, `patterns` and `plainNames` add to a policy. Only a project that has them bundles it. */
import { choosing, searched } from "../decide/actions.js";
import { wrapSearch, type hideCredentials } from "../detect/credentials.js";
import { Has } from "../detect/gate.js";
import { extensionOf, type Extension, type Mask, type Policy } from "../detect/policy.js";
import { findSecretsAlone, UNMARKED } from "../detect/scanner.js";
import type { Hiding } from "../protocol/printing.js";
import { HIDDEN, hideSpans, type Span } from "../text/spans.js";
import { nameId } from "../text/words.js";
import { isObject } from "../values/kinds.js";
import { remember, rememberByName } from "../values/remember.js";
import { labelFinder, patternFinder, valueFinder, withDigests, type MaskedKind } from "./finders.js";
import { maskOfFormat, type Hash, type TextMask } from "./format-masks.js";
import { MAY_HOLD_ANY, MAY_HOLD_LABEL, MAY_HOLD_VALUE, surveyWithCues, wordEndings } from "./gate.js";
import { enableExtensions, type KeyExtension } from "./hooks.js";
import { apartFrom, beyond, findInLayers, type Find } from "./layers.js";
import { PERSONAL_DATA, PERSONAL_KINDS, personalKindOf, type PersonalKind } from "./personal-data.js";

type Pattern = readonly [source: string, flags: string];

/** The options, checked and with every format's name resolved. Other copies of the runtime read it, so it can only grow. */
export interface Settings {
  /** `true` stands for the kind's default mask. */
  kinds: Partial<Record<PersonalKind, string | true>>;
  patterns: readonly (readonly [Pattern, format: string])[];
  plainNames: readonly string[];
  /** The names under which a rule gives a digest. */
  hashedNames: readonly Pattern[];
}

export const HIDE_WHOLE = `REPLACEMENT=${HIDDEN}`;

/** Two masks may keep different parts of a value. A digest keeps none. */
function stricter(first: string | true | undefined, second: string | true | undefined): string | true | undefined {
  if (first === undefined || second === undefined || first === second) return first ?? second;
  return first === "HASH" || second === "HASH" ? "HASH" : HIDE_WHOLE;
}

function union<T>(first: readonly T[], second: readonly T[]): T[] {
  return [...new Map([...first, ...second].map((item) => [JSON.stringify(item), item])).values()];
}

export function joinKinds(first: Settings["kinds"], second: Settings["kinds"]): Settings["kinds"] {
  const formats = PERSONAL_KINDS.map((kind) => [kind, stricter(first[kind], second[kind])] as const);
  return Object.fromEntries(formats.filter(([, format]) => format !== undefined));
}

function joinSettings(first: Settings, second: Settings): Settings {
  return {
    kinds: joinKinds(first.kinds, second.kinds),
    patterns: union(first.patterns, second.patterns),
    plainNames: union(first.plainNames, second.plainNames),
    hashedNames: union(first.hashedNames, second.hashedNames),
  };
}

interface NamedKind extends MaskedKind {
  name: PersonalKind;
  /** What hides a value under one of its names. */
  hiding: Hiding;
}

const PERSONAL_HIDINGS: unique symbol = Symbol.for("tostringer.personal");

/** Whether a value is hidden only for having the name of a kind of personal data. */
export function isPersonalHiding(hiding: Hiding | undefined): boolean {
  return hiding !== undefined && PERSONAL_HIDINGS in hiding;
}

function compileKind(name: PersonalKind, format: string | true, hash: Hash | undefined): NamedKind {
  const kind = PERSONAL_DATA[name];
  const mask = format === true ? kind.mask : maskOfFormat(format, undefined, hash);
  const masked: TextMask = format === "HASH" ? (value) => mask(kind.canonical(value)) : mask;
  const hide = searched(masked);
  const hiding = choosing((value) => {
    if (value == null || value === "" || typeof value === "boolean") return undefined;
    return !Array.isArray(value) && kind.stays?.test(isObject(value) ? "{}" : String(value)) ? undefined : hide;
  });
  return { ...kind, name, masked, hiding: Object.assign(hiding, { [PERSONAL_HIDINGS]: true }) };
}

/** The `@` after a URL's password is followed by a host, and so looks like that of an address. */
function withoutHosts(text: string, secrets: readonly Span[], values: Span[]): Span[] {
  const signs = new Set(secrets.map(([, end]) => end).filter((end) => text[end] === "@"));
  return values.filter(([start, end]) => !signs.has(start + text.slice(start, end).indexOf("@")));
}

class PolicyExtension implements KeyExtension {
  readonly hasPatterns: boolean;
  readonly searches: boolean;
  private readonly kinds: readonly NamedKind[];
  private readonly plainIds: ReadonlySet<string>;
  private readonly findValues: Find;
  private readonly labelFinders: readonly Find[];
  private readonly patternFinders: readonly Find[];
  private readonly digests: [names: RegExp[], hash: TextMask] | undefined;
  private readonly labelEndings: Uint8Array;

  constructor(
    readonly settings: Settings,
    readonly hash: Hash | undefined,
  ) {
    const { kinds, patterns, plainNames, hashedNames } = settings;
    this.kinds = PERSONAL_KINDS.flatMap((name) => (kinds[name] ? compileKind(name, kinds[name], hash) : []));
    this.hasPatterns = patterns.length > 0;
    this.searches = this.kinds.length + patterns.length + hashedNames.length > 0;
    this.plainIds = new Set(plainNames.map(nameId));
    this.findValues = valueFinder(this.kinds);
    this.labelFinders = this.kinds.map((kind) => labelFinder(kind, (name) => this.kindNamed(name) === kind));
    this.patternFinders = patterns.map(([[source, flags], format]) =>
      patternFinder(new RegExp(source, `${flags}dg`), maskOfFormat(format, undefined, hash)),
    );
    const names = hashedNames.map((pattern) => new RegExp(...pattern));
    this.digests = names.length > 0 ? [names, maskOfFormat("HASH", undefined, hash)] : undefined;
    this.labelEndings = wordEndings(this.kinds.flatMap(({ labels }) => labels));
  }

  private readonly kindNamed = rememberByName((name): NamedKind | null => {
    const named = this.isPlain(name) ? undefined : personalKindOf(name);
    return this.kinds.find((kind) => kind.name === named) ?? null;
  });

  /** In a text, the words before a name are judged with it. Those of a pair's names are joined by `or`. */
  private readonly hasPlainName = rememberByName(
    (name) => !name.includes(" or ") && [name, name.split(" ").at(-1)!].some((each) => this.plainIds.has(nameId(each))),
  );

  private readonly joined = remember((other: Extension): Extension => {
    const { settings, hash } = other as PolicyExtension;
    return extensionFor(joinSettings(this.settings, settings), this.hash ?? hash);
  });

  isPlain(name: string): boolean {
    return this.plainIds.size > 0 && this.hasPlainName(name);
  }

  join(other: Policy["extension"]): Extension {
    return other && other !== this ? this.joined(other) : this;
  }

  hiding(name: string): Hiding | undefined {
    return this.kindNamed(name)?.hiding;
  }

  mask(name: string): Mask | undefined {
    const kind = this.kindNamed(name);
    return kind
      ? (text) => (/^(?:true|false|)$/.test(text) || kind.stays?.test(text) ? text : kind.masked(text))
      : undefined;
  }

  find(text: string, found: Span[] | undefined): Span[] | undefined {
    const cues = this.kinds.length > 0 ? surveyWithCues(text, this.labelEndings) & MAY_HOLD_ANY : 0;
    return this.findByCues(text, found, cues);
  }

  /** Does what the usual search does with {@link find}, but reads the text once for both. */
  static searching(usual: typeof hideCredentials): typeof hideCredentials {
    return (text, policy, textKind = UNMARKED, escape = String) => {
      const extension = extensionOf(policy);
      // That of another copy of the runtime has bits of its own.
      if (!(extension instanceof PolicyExtension && extension.kinds.length > 0))
        return usual(text, policy, textKind, escape);
      try {
        const marks = surveyWithCues(text, extension.labelEndings);
        const spans = extension.findByCues(
          text,
          findSecretsAlone(text, policy, textKind, 0, marks),
          marks & MAY_HOLD_ANY,
        );
        const shown = hideSpans(text, spans);
        return spans || marks & Has.Escape ? escape(shown) : shown;
      } catch {
        return HIDDEN;
      }
    };
  }

  private findByCues(text: string, found: Span[] | undefined, cues: number): Span[] | undefined {
    const secrets = found && this.digests ? withDigests(text, found, ...this.digests) : found;
    let spans = secrets;
    for (const find of this.patternFinders) spans = adding(spans, findInLayers(text, find));
    if (cues === 0) return spans;
    const values = cues & MAY_HOLD_VALUE ? findInLayers(text, this.findValues) : [];
    spans = adding(spans, secrets ? withoutHosts(text, secrets, values) : values);
    for (const find of cues & MAY_HOLD_LABEL ? this.labelFinders : [])
      spans = adding(spans, apartFrom(values, find(text)));
    return spans;
  }
}

/** What is hidden already stays as it is. */
function adding(spans: Span[] | undefined, more: Span[]): Span[] | undefined {
  if (more.length === 0) return spans;
  return spans ? spans.concat(beyond(spans, more)) : more;
}

const MAX_REMEMBERED = 100;
const extensions = new Map<string, Extension>();

/** Equal settings give the same extension, so that the classes of a project share one. */
export function extensionFor(settings: Settings, hash?: Hash): Extension {
  const key = JSON.stringify(settings);
  if (!extensions.has(key)) {
    const extension = new PolicyExtension(settings, hash);
    // The map is empty only before the first extension.
    if (extensions.size === 0) {
      enableExtensions();
      wrapSearch(PolicyExtension.searching);
    }
    if (extensions.size >= MAX_REMEMBERED) extensions.clear();
    extensions.set(key, extension);
  }
  return extensions.get(key)!;
}
