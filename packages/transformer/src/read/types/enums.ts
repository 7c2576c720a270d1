import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import type { EnumNames } from "../../model/source-model.js";
import type { Types } from "../lazy-types.js";
import { nameText } from "../source.js";

type ValueOf = (member: ts.EnumMember) => string | number | undefined;

/** Whether each member is given a value, and that is a bit or a union of others. `1, 2, 3, 4` is a count. */
function holdsFlags(ts: Compiler, valueOf: ValueOf, { members }: ts.EnumDeclaration): boolean {
  const values = members.map(valueOf);
  if (!values.every((value) => typeof value === "number")) return false;
  const bits = values.filter((value) => value !== 0 && (value & (value - 1)) === 0);
  const allBits = bits.reduce((sum, bit) => sum | bit, 0);
  const fits = ({ initializer }: ts.EnumMember, index: number): boolean => {
    const value = values[index]!;
    if (!initializer) return value === 0;
    return (
      !ts.isNumericLiteral(initializer) ||
      [0, allBits, ...bits].includes(value) ||
      /^0[bx]/i.test(initializer.getText())
    );
  };
  return bits.length > 1 && members.every(fits);
}

export function enumNames(ts: Compiler, types: Types, found: readonly ts.Type[]): EnumNames | undefined {
  const declarations = found.flatMap((type) => {
    types.dependOn(type.symbol);
    return (type.symbol?.declarations ?? [])
      .map((node) => (ts.isEnumMember(node) ? node.parent : node))
      .filter(ts.isEnumDeclaration);
  });
  return namesOfEnums(ts, declarations, (member) => types.checker.getConstantValue(member));
}

/** The members of some enums, by value. A value that two enums share has no name that is sure to be right. */
export function namesOfEnums(
  ts: Compiler,
  declarations: readonly ts.EnumDeclaration[],
  valueOf: ValueOf,
): EnumNames | undefined {
  const names = new Map<string | number, { name: string | undefined; owner: string }>();
  for (const declaration of new Set(declarations)) {
    const owner = declaration.name.text;
    for (const member of declaration.members) {
      const value = valueOf(member);
      if (value === undefined) continue;
      const known = names.get(value);
      if (!known) names.set(value, { name: nameText(ts, member.name), owner });
      else if (known.owner !== owner) known.name = undefined;
    }
  }
  const entries = [...names].flatMap(([value, { name }]) => (name === undefined ? [] : [[value, name] as const]));
  const [only, ...others] = new Set(declarations);
  const flags = only !== undefined && others.length === 0 && holdsFlags(ts, valueOf, only);
  return entries.length > 0 ? { members: entries, flags } : undefined;
}
