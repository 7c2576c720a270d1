import type * as ts from "typescript";
import type { Compiler } from "../compiler.js";
import type { EnumNames } from "../model/source-model.js";
import type { Types } from "./source.js";

/** The members of some enum types, by value. A value that two enums share has no name that is sure to be right. */
export function enumNames(ts: Compiler, types: Types, found: readonly ts.Type[]): EnumNames | undefined {
  const { checker } = types;
  const declarations = found.flatMap((type) => {
    types.dependOn(type.symbol);
    return (type.symbol?.declarations ?? [])
      .map((node) => (ts.isEnumMember(node) ? node.parent : node))
      .filter(ts.isEnumDeclaration);
  });
  const names = new Map<string | number, { name: string | undefined; owner: string }>();
  for (const declaration of new Set(declarations)) {
    const owner = declaration.name.text;
    for (const member of declaration.members) {
      const value = checker.getConstantValue(member);
      if (value === undefined) continue;
      const known = names.get(value);
      if (!known) names.set(value, { name: checker.getSymbolAtLocation(member.name)?.name, owner });
      else if (known.owner !== owner) known.name = undefined;
    }
  }
  const entries = [...names].flatMap(([value, { name }]) => (name === undefined ? [] : [[value, name] as const]));
  return entries.length > 0 ? entries : undefined;
}
