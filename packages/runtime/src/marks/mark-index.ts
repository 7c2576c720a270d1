/** Decides what the marks of all registered types say about a key. */
import { ALL_STARS, choosing, decide } from "../decide/actions.js";
import { hideMore } from "../decide/derived.js";
import { hidingByPolicy } from "../decide/safe-defaults.js";
import { isPairValue } from "../detect/names/pairs.js";
import { Secrecy, SECRET, verdictByPolicy, type Verdict } from "../detect/names/secrecy.js";
import { DEFAULT_POLICY, type Extension, type Policy } from "../detect/policy.js";
import { isPersonalHiding } from "../policy/extension.js";
import { compilePolicy } from "../policy/options.js";
import type { Definition, Member } from "../protocol/definition.js";
import type { Hiding } from "../protocol/printing.js";
import { decodeLetter, ENCODED_LETTER } from "../text/percent.js";
import { nameId } from "../text/words.js";
import { className, isLiteral, isObject } from "../values/kinds.js";
import { MAX_NAME_LENGTH, rememberByName } from "../values/remember.js";
import { isEverydayName, subjectOf, subjectsOf } from "./names.js";
import type { MarkedType, Marks, PolicyModule } from "./shared.js";

interface IndexedType {
  members: ReadonlySet<string>;
  /** Its hidden members whose names are no everyday ones. An object that has one of them resembles it. */
  telling: ReadonlySet<string>;
  subjects: readonly string[];
}

interface Mark {
  type: IndexedType;
  marker: string;
  hide: Hiding;
}

/** All that is known of one key. */
interface KeyMarks {
  id: string;
  marks: readonly Mark[];
  /** The mask that the marks agree on, or else stars. A mark that only leaves its member out has no say. */
  mask: Hiding | undefined;
  verdict: Verdict;
  isEveryday: boolean;
  /** What the project's own secret names and rules hide under it. */
  byPolicy: Hiding | undefined;
  /** For a key such as `user.name`, the things that its start names. */
  subjects: readonly string[];
  /** Set if the key names a type: shows its value, and notes that the objects in it are of that type. */
  noting: Hiding | undefined;
  /** The keys of the last owner that was judged, and the marks of the types that it resembled. */
  last: { keys: readonly string[]; resembled: readonly Mark[] } | undefined;
}

/** So many items of a list are noted under its key. The others still resemble a type by their own keys. */
const MAX_NOTED = 10_000;

/** A flattened key, as in `user.email` and `user[email]`. */
const PATH = /^(.+)[.[]([^.[\]]+)\]?$/;

/** The built-in secret names, and nothing that has been registered. */
const BUILT_IN: Policy = { ...DEFAULT_POLICY, extension: null };

const idOf = rememberByName(nameId);

function keysOf(owner: object): string[] {
  return owner instanceof Map ? [...owner.keys()].slice(0, MAX_NOTED).map(String) : Object.keys(owner);
}

/** It allocates nothing, unlike `Object.keys`. */
function hasKeys(record: object, keys: readonly string[]): boolean {
  let at = 0;
  for (const key in record) if (key !== keys[at++]) return false;
  return at === keys.length;
}

function resembles({ members, telling }: IndexedType, ids: readonly string[], own: string): boolean {
  const others = ids.filter((id) => id !== own);
  if (others.some((id) => telling.has(id))) return true;
  const specific = others.filter((id) => !isEverydayName(id));
  const shared = specific.filter((id) => members.has(id)).length;
  // A type may have nothing but everyday names.
  return shared > 0
    ? 2 * shared >= specific.length
    : ids.length > 1 && ids.length === members.size && ids.every((id) => members.has(id));
}

/** An error's own name and message are never matched, even once it has been serialised. */
function isTextOfError(id: string, owner: object): boolean {
  return (id === "name" || id === "message") && ("stack" in owner || owner instanceof Error);
}

export class MarkIndex implements Marks {
  version = 0;
  extension: Extension | undefined;

  private readonly registered = new Set<string>();
  private readonly byMember = new Map<string, Mark[]>();
  /** The things that the types with a mark which needs resemblance are named after. */
  private readonly subjects = new Set<string>();
  private readonly policies: Policy[] = [];
  /** For an object that has stood under a key which names a type, what that key names. */
  private readonly noted = new WeakMap<object, readonly string[]>();
  private hasNoted = false;
  private about = rememberByName((key) => this.judge(key));

  add(id: string, define: () => PolicyModule): void {
    if (!this.isNew(id)) return;
    const { types, ...options } = define();
    const count = this.registered.size;
    for (const type of types) if (this.isNew(JSON.stringify(type))) this.addType(type);
    const { extension, ...policy } = compilePolicy(options);
    const hasNames = (options.secretNames ?? options.rules) !== undefined;
    if (hasNames) this.policies.push({ ...policy, extension: null });
    if (extension) this.extension = extension.join(this.extension);
    if (!hasNames && !extension && this.registered.size === count && this.version > 0) return;
    this.about = rememberByName((key) => this.judge(key));
    this.version++;
  }

  verdictInText(name: string): Verdict | undefined {
    const { mask, isEveryday, byPolicy, marks, subjects, verdict } = this.about(name);
    if (byPolicy) return SECRET;
    return mask && (!isEveryday || isNamedBy(marks, subjects)) ? verdict : undefined;
  }

  dependsOnOwner(key: string): boolean {
    const { marks, isEveryday, byPolicy } = this.about(key);
    const isSecret = byPolicy ?? hidingByPolicy(key, BUILT_IN);
    return marks.some(({ hide }) => isEveryday || isSecret || hide.omits);
  }

  showsIn(key: string): ((record: object) => boolean) | undefined {
    const about = this.about(key);
    const { mask, isEveryday, byPolicy, noting, subjects, marks } = about;
    if (marks.length === 0 || (mask && !isEveryday) || byPolicy || noting || subjects.length > 0) return undefined;
    return (record) =>
      about.last?.resembled.length === 0 &&
      hasKeys(record, about.last.keys) &&
      !(this.hasNoted && this.noted.has(record));
  }

  hiding(key: string, given: Hiding | undefined, owner?: object): Hiding | undefined {
    const about = this.about(key);
    const { mask, isEveryday, noting } = about;
    const otherwise = isPersonalHiding(given) ? (about.byPolicy ?? given) : (given ?? about.byPolicy);
    const resembled = about.marks.length > 0 ? this.resembled(about, owner) : about.marks;
    // A mask may show a part. That is too much of another object's secret of the same name, or of a pair's.
    if (resembled.length > 0 && !(otherwise && isPairValue(key)))
      return resembled.find(({ hide }) => hide.omits)?.hide ?? mask;
    if (!mask || isEveryday) return otherwise ?? noting;
    return otherwise && !isPersonalHiding(otherwise)
      ? choosing((value, ...rest) => decide(value, otherwise, ...rest) ?? mask)
      : mask;
  }

  hidingOfRead(key: string, owner: unknown, ownerName = ""): Hiding | undefined {
    const { marks, mask, isEveryday } = this.about(key);
    if (mask && !isEveryday) return mask;
    const isOfType = isObject(owner) && this.resembled(this.about(key), owner).length > 0;
    const isNamed = isNamedBy(marks, subjectsOf(ownerName)) && !(isObject(owner) && isTextOfError(idOf(key), owner));
    // A module in an import cycle can log before it has registered its marks.
    return isOfType || isNamed || marks.length === 0 ? (mask ?? ALL_STARS) : undefined;
  }

  members(members: readonly Member[], chain: readonly Definition[]): readonly Member[] {
    const owner = Object.fromEntries(members.map(({ name }) => [name, true]));
    const hidingOfMember = (name: string): Hiding | undefined => this.hiding(name, undefined, owner);
    const isMasked = (name: string): boolean => hidingOfMember(name) !== this.about(name).noting;
    const masked = hideMore(members, chain, (name) => (isMasked(name) ? hidingOfMember(name) : undefined));
    // A getter that reads such a member is not hidden for that, as it is by `hideMore`.
    const isNoted = (member: Member): boolean => !member.hide && !member.auto && !!this.about(member.name).noting;
    if (!masked.some(isNoted)) return masked;
    return masked.map((member) => (isNoted(member) ? { ...member, auto: this.about(member.name).noting } : member));
  }

  private isNew(key: string): boolean {
    return this.registered.size < this.registered.add(key).size;
  }

  private addType({ names, members, marks }: MarkedType): void {
    const isTelling = ([name, , hide]: MarkedType["marks"][number]): boolean => !isEverydayName(name) && !hide.omits;
    const type: IndexedType = {
      members: new Set(members.map(nameId)),
      telling: new Set(marks.filter(isTelling).map(([name]) => nameId(name))),
      subjects: names.map(subjectOf),
    };
    if (!marks.every(isTelling)) for (const subject of type.subjects) this.subjects.add(subject);
    for (const [name, marker, hide] of marks) {
      this.byMember.set(nameId(name), [...(this.byMember.get(nameId(name)) ?? []), { type, marker, hide }]);
    }
  }

  private judge(written: string): KeyMarks {
    const key = written.replace(ENCODED_LETTER, decodeLetter);
    const [, start = "", last = key] = this.byMember.has(nameId(key)) ? [] : (PATH.exec(key) ?? []);
    const id = nameId(last);
    const marks = this.byMember.get(id) ?? [];
    const masks = marks.filter(({ hide }) => !hide.omits);
    const named = key.length < MAX_NAME_LENGTH ? subjectsOf(key).filter((subject) => this.subjects.has(subject)) : [];
    const mask = masks.every(({ marker }) => marker === masks[0]!.marker) ? masks[0]?.hide : ALL_STARS;
    return {
      ...{ id, marks, mask },
      verdict: mask && !hidingByPolicy(key, BUILT_IN) ? unlessMasked(mask) : SECRET,
      isEveryday: isEverydayName(id),
      byPolicy: this.policies.map((policy) => addedBy(policy, key)).find(Boolean),
      subjects: marks.length > 0 ? subjectsOf(start) : [],
      noting: named.length > 0 ? choosing((value) => this.note(value, named)) : undefined,
      last: undefined,
    };
  }

  private note(value: unknown, subjects: readonly string[]): undefined {
    if (!isObject(value)) return;
    this.hasNoted = true;
    const isCollection = Array.isArray(value) || value instanceof Set || value instanceof Map;
    if (!isCollection) return void this.noted.set(value, subjects);
    let count = 0;
    for (const item of value.values()) {
      if (count++ >= MAX_NOTED) return;
      if (isObject(item)) this.noted.set(item, subjects);
    }
  }

  /** Those of a key's marks whose types its owner resembles. */
  private resembled(about: KeyMarks, owner: object | undefined): readonly Mark[] {
    const { id, marks, subjects } = about;
    if (owner && isTextOfError(id, owner)) return [];
    const byKeys = owner ? this.resembledByKeys(about, keysOf(owner)) : [];
    if (byKeys.length > 0) return byKeys;
    const named =
      (owner && this.noted.get(owner)) ?? (owner && !isLiteral(owner) ? subjectsOf(className(owner)) : subjects);
    return named.length > 0 ? marks.filter((mark) => isNamedBy([mark], named)) : byKeys;
  }

  /** The objects that have a key are mostly of one shape, so the last answer is kept. */
  private resembledByKeys(about: KeyMarks, keys: string[]): readonly Mark[] {
    const { last, marks, id } = about;
    if (last?.keys.length === keys.length && last.keys.every((key, at) => key === keys[at])) return last.resembled;
    const ids = keys.map(idOf);
    const resembled = marks.filter(({ type }) => resembles(type, ids, id));
    if (keys.length < MAX_NAME_LENGTH) about.last = { keys, resembled };
    return resembled;
  }
}

/** Text may hold a member that has been masked already, as that of a marked class does. Its stars show that. */
function unlessMasked(hide: Hiding): Verdict {
  const maskOf = (text: string): unknown =>
    hide.op === "mask" ? hide.mask(text, DEFAULT_POLICY) : hide.op === "text" && hide.text;
  return { level: Secrecy.All, fact: (text) => text.includes("*") && maskOf(text) === text, isMarked: true };
}

function isNamedBy(marks: readonly Mark[], subjects: readonly string[]): boolean {
  return marks.some(({ type }) => type.subjects.some((subject) => subjects.includes(subject)));
}

/** What a project's policy hides under a name beside the built-in secret names, which a call may have turned off. */
function addedBy(policy: Policy, name: string): Hiding | undefined {
  const isAdded = policy.rules(name) ?? verdictByPolicy(name, policy) !== verdictByPolicy(name, BUILT_IN);
  return isAdded ? hidingByPolicy(name, policy) : undefined;
}
