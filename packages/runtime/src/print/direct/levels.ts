/** Works out, once for each class, whether its direct code and that of its bases say all that its rules do. */
import type { BoundCode, Definition, Member } from "../../protocol/definition.js";
import type { Title } from "../../protocol/printing.js";

/** The direct code of one class in a chain of inheritance, and the members that it refers to by index. */
export interface ClassCode {
  code: BoundCode;
  members: readonly Member[];
}

export interface DirectClass {
  /** One for each class of the chain that prints a member, nearest first. There is at least one. */
  levels: readonly ClassCode[];
  title: Title | undefined;
}

/** Stands for this copy of the runtime. A process may hold two, one as an ES module and one as CommonJS. */
const THIS_RUNTIME = {};

export function bind(code: Omit<BoundCode, "runtime">): BoundCode {
  return { ...code, runtime: THIS_RUNTIME };
}

/** With every field present, all members share one hidden class and their rules are quick to read. */
export function uniform(member: Member): Member {
  const { name, label, skip, absent, borrowed, get, hide, auto } = member;
  const { type, format, pattern, names, bare, optional, display, nested } = member;
  // prettier-ignore
  return {
    name, label, skip, absent, borrowed, get, hide, auto, type, format, pattern, names, bare, optional, display, nested,
  } satisfies Record<keyof Member, unknown>;
}

export function isPrinted({ skip, hide }: Member): boolean {
  return !skip && !hide?.omits;
}

/** The options that are written into the code. */
function spelling({ options }: Definition): string {
  return JSON.stringify([options?.separator, options?.memberSeparator, options?.decimals]);
}

/** `undefined` if linking has changed, added or moved a member, as when a subclass declares one of its base's again. */
export function directClass(
  chain: readonly Definition[],
  linked: readonly Member[],
  title: Title | undefined,
): DirectClass | undefined {
  const [own] = chain as [Definition];
  const compiled = chain.flatMap(({ members }) => members);
  const printing = chain.filter(({ members }) => members.some(isPrinted));
  const fits = (definition: Definition): boolean =>
    definition.code?.runtime === THIS_RUNTIME &&
    !definition.code.minimal === !own.code?.minimal &&
    spelling(definition) === spelling(own);
  const isAsCompiled = compiled.length === linked.length && compiled.every((member, at) => member === linked[at]);
  if (!isAsCompiled || printing.length === 0 || !printing.every(fits)) return undefined;
  return { levels: printing.map(({ code, members }) => ({ code: code!, members: members.map(uniform) })), title };
}
