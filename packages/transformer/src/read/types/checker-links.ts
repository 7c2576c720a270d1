/**
 * What the checker records of how it made a type, a property or a signature. No public API gives this, so this is the
 * one file that describes the checker's own links, which are alike from TypeScript 5.0 on.
 */
import type * as ts from "typescript";

interface Mapper {
  source?: ts.Type;
  sources?: readonly ts.Type[];
  target?: ts.Type;
  targets?: readonly ts.Type[];
  mapper1?: Mapper;
  mapper2?: Mapper;
}

export type MappedType = ts.Type & { mapper?: Mapper; declaration?: ts.Node };

/** What the checker notes on a property that it made from others. */
interface Links {
  target?: ts.Symbol;
  leftSpread?: ts.Symbol;
  rightSpread?: ts.Symbol;
  /** The union or intersection whose parts have the property. */
  containingType?: ts.UnionOrIntersectionType;
  mappedType?: MappedType;
  /** The key before an `as` clause renamed it. */
  keyType?: ts.Type;
}

export function linksOf(property: ts.Symbol): Links {
  return (property as { links?: Links }).links ?? {};
}

export function typeArguments(mapper: Mapper | undefined): ts.Type[] {
  if (!mapper) return [];
  const { target, targets = [], mapper1, mapper2 } = mapper;
  return [...(target ? [target] : targets), ...typeArguments(mapper1), ...typeArguments(mapper2)];
}

/** The type that a call gave to one type parameter of its signature. */
export function typeArgumentFor(signature: ts.Signature, parameter: ts.Type): ts.Type | undefined {
  const { mapper } = signature as { mapper?: Mapper };
  const parameters = mapper?.sources ?? [mapper?.source];
  return typeArguments(mapper)[parameters.findIndex((each) => each?.symbol === parameter.symbol)];
}
