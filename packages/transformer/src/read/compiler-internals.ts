/**
 * All that we read from the compiler and that no public API gives. A release may rename any of it, and a mask would then
 * be lost in silence. So each is tried once on a sample before it is relied on.
 */
import type * as ts from "typescript";
import type { Compiler } from "../compiler.js";
import { cached } from "../model/collections.js";
import { lookUpName } from "./scope.js";

/** How the checker instantiated a type or a signature. */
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

export function parseErrorsOf(file: ts.SourceFile): readonly { start: number }[] {
  return (file as unknown as { parseDiagnostics: { start: number }[] }).parseDiagnostics;
}

/** Every module that a file of a program names, with those of `import type` and `import()`. */
export function moduleSpecifiersOf(file: ts.SourceFile): readonly ts.StringLiteralLike[] {
  return (file as { imports?: readonly ts.StringLiteralLike[] }).imports ?? [];
}

/** The checker gives a kind of `any` to what has an error. */
export function isErrorType(type: ts.Type): boolean {
  return ["error", "unresolved"].includes((type as { intrinsicName?: string }).intrinsicName ?? "");
}

const SAMPLE = `import type {} from "./other";
  interface Box<T> { item: T } interface Other { item: 1; more: 2 }
  type Renamed<T> = { [Key in keyof T as "renamed"]: T[Key] };
  declare const instantiated: Box<1>, mapped: Renamed<Box<1>>, joined: Box<1> & Other, missing: Missing;
  declare const optional: { item?: 2 };
  declare function pass<T>(given: T): T;
  const spread = { ...instantiated, ...optional }, call = pass(1);`;

/** The names of the internals that do not work on the sample. */
function missingInternals(ts: Compiler): string[] {
  const file = ts.createSourceFile("/sample.ts", SAMPLE, ts.ScriptTarget.Latest, true);
  const options = { noLib: true, noResolve: true, strict: true, types: [] };
  const host = {
    ...ts.createCompilerHost(options),
    getSourceFile: (name: string) => (name === file.fileName ? file : undefined),
  };
  const checker = ts.createProgram([file.fileName], options, host).getTypeChecker();
  const variable = (name: string): ts.VariableDeclaration => lookUpName(ts, name, file) as ts.VariableDeclaration;
  const typeOf = (name: string): ts.Type => checker.getTypeAtLocation(variable(name).name);
  const links = (name: string, property = "item"): Links => linksOf(typeOf(name).getProperty(property)!);
  const signature = checker.getResolvedSignature(variable("call").initializer as ts.CallExpression)!;
  const parameter = checker.getTypeAtLocation(signature.declaration!.typeParameters![0]!);
  const works: Record<string, unknown> = {
    "links.target": links("instantiated").target,
    "links.mappedType": links("mapped", "renamed").mappedType?.declaration,
    "links.keyType": links("mapped", "renamed").keyType,
    "links.containingType": links("joined").containingType,
    "links.leftSpread": links("spread").leftSpread && links("spread").rightSpread,
    mapper: typeArguments((typeOf("mapped") as MappedType).mapper).length > 0 && typeArgumentFor(signature, parameter),
    imports: moduleSpecifiersOf(file).length > 0,
    intrinsicName: isErrorType(typeOf("missing")),
  };
  return Object.keys(works).filter((name) => !works[name]);
}

const tried = new WeakMap<Compiler, string[]>();

function lacking(ts: Compiler, missing: readonly string[]): Error {
  const cause = `TypeScript ${ts.version} lacks internals that the masks depend on (${missing.join(", ")}).`;
  return Object.assign(new Error(`tostringer: ${cause} Use another release of TypeScript, or update tostringer.`), {
    code: "ERR_COMPILER",
  });
}

/** Call it before the checker's answers are relied on. */
export function requireCheckerInternals(ts: Compiler): void {
  const missing = cached(tried, ts, () => missingInternals(ts));
  if (missing.length > 0) throw lacking(ts, missing);
}

const OLDEST = "5.3";

/** Gives the compiler, if it is one that files can be read with. */
export function supported(ts: Compiler): Compiler {
  if (parseFloat(ts.version) < parseFloat(OLDEST)) {
    const message = `tostringer: TypeScript ${ts.version} is too old. Install TypeScript ${OLDEST} or later.`;
    throw Object.assign(new Error(message), { code: "ERR_COMPILER" });
  }
  if (!parseErrorsOf(ts.createSourceFile("sample.ts", "(", ts.ScriptTarget.Latest))?.length)
    throw lacking(ts, ["parseDiagnostics"]);
  return ts;
}
