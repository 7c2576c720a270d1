/** The marks that hold by name. Until a policy module registers some there are none, and their code is not bundled. */
import { extendKeyRules } from "../decide/safe-defaults.js";
import { extendVerdicts, type Verdict } from "../detect/names/secrecy.js";
import { extendPolicies, type Extension } from "../detect/policy.js";
import { enableExtensions } from "../policy/hooks.js";
import type { CompiledOptions } from "../policy/options.js";
import { extendShapes } from "../print/shape.js";
import type { Definition, Member } from "../protocol/definition.js";
import type { Hiding } from "../protocol/printing.js";

const KEY: unique symbol = Symbol.for("tostringer.marks");

/** Every copy of the runtime in a process uses the same object, so no name here can change. */
export interface Marks {
  /** It grows whenever a verdict may have changed. */
  readonly version: number;
  /** What the registered policies have beside names and rules. */
  readonly extension?: Extension;
  add(id: string, define: () => PolicyModule): void;
  /** Set if a value is hidden after this label in a text. */
  verdictInText(name: string): Verdict | undefined;
  dependsOnOwner(key: string): boolean;
  /** For a key that only resemblance could hide: a quick test that is true of most records in which it does not. */
  showsIn(key: string): ((record: object) => boolean) | undefined;
  /** What hides the value under a key, given what would hide it without the marks. */
  hiding(key: string, otherwise: Hiding | undefined, owner?: object): Hiding | undefined;
  /** What hides a value that a log call reads from `owner`, which the program calls `ownerName`. */
  hidingOfRead(key: string, owner: unknown, ownerName: string | undefined): Hiding | undefined;
  /** The members of a marked class, with the marks on those that have no rule of their own. */
  members(members: readonly Member[], chain: readonly Definition[]): readonly Member[];
}

/** The format of a policy module. Users commit such modules, so it can only grow. */
export interface PolicyModule extends Omit<CompiledOptions, "autoMask" | "revealShort"> {
  types: readonly MarkedType[];
}

export interface MarkedType {
  /** Its own name, and that of its table if it has another. */
  names: readonly string[];
  members: readonly string[];
  /** For each member that is hidden, its marker as it was written and what that compiles to. */
  marks: readonly (readonly [member: string, marker: string, hide: Hiding])[];
}

/** The version that this copy of the runtime goes by. */
let applied = 0;

/**
 * Makes this copy of the runtime go by the marks that any copy has registered, and gives them. Whatever masks calls it
 * first. A marked class does not, so that one in a project with no such marks bundles none of this.
 */
export function currentMarks(create?: () => Marks): Marks | undefined {
  const holder = globalThis as { [KEY]?: Marks };
  if (create && !holder[KEY]) Object.defineProperty(holder, KEY, { value: create(), configurable: true });
  const marks = holder[KEY];
  if (marks && marks.version !== applied) {
    applied = marks.version;
    if (marks.extension) {
      enableExtensions();
      extendPolicies(marks.extension);
    }
    extendVerdicts((name) => marks.verdictInText(name));
    extendKeyRules(marks);
    extendShapes((members, chain) => marks.members(members, chain));
  }
  return marks;
}
