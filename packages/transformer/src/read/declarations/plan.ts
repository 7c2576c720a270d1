/** Gives marked classes their method in a declaration file, and keeps the file valid. */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { cached } from "../../model/collections.js";
import type { DeclarationPlan } from "../../model/declarations.js";
import { qualifiedName } from "../classes/own-class.js";
import { implementsClause } from "../source.js";
import { AugmentedTypes } from "./augmented-types.js";
import { mayFailCheck } from "./comparisons.js";

const augmentedTypesOf = new WeakMap<ts.Program, AugmentedTypes>();

/** The classes at the top of a file or in its namespaces. */
export function declaredClasses(ts: Compiler, node: ts.Node): ts.ClassDeclaration[] {
  if (ts.isClassDeclaration(node)) return [node];
  if (ts.isModuleDeclaration(node)) return node.body ? declaredClasses(ts, node.body) : [];
  return ts.isSourceFile(node) || ts.isModuleBlock(node)
    ? node.statements.flatMap((each) => declaredClasses(ts, each))
    : [];
}

/** For the declarations of a source file, marked or not; `undefined` if they stay as they are. */
export function planDeclarations(ts: Compiler, program: ts.Program, fileName: string): DeclarationPlan | undefined {
  const augmented = cached(augmentedTypesOf, program, () => new AugmentedTypes(ts, program));
  const file = program.getSourceFile(fileName);
  if (!file || augmented.none) return undefined;

  const plan: DeclarationPlan = {
    augmented: new Set(),
    unimplemented: new Map(),
    unchecked: mayFailCheck(augmented, file),
  };
  for (const node of declaredClasses(ts, file)) {
    if (augmented.addsMethodTo(node)) plan.augmented.add(qualifiedName(ts, node));
    const affected = implementsClause(ts, node)?.types.flatMap((type, index) =>
      augmented.areReferencedBy(type) ? index : [],
    );
    if (affected?.length) plan.unimplemented.set(qualifiedName(ts, node), affected);
  }
  return plan.unchecked || plan.augmented.size > 0 || plan.unimplemented.size > 0 ? plan : undefined;
}
