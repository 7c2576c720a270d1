/** Finds every import, `require` and re-export by which a file obtains a function that takes the project's policy. */
import type * as ts from "typescript";
import type { PolicyModel, PolicyUse } from "../../model/file-model.js";
import type { Project } from "../../model/options.js";
import { POLICY_CONSUMERS, takesPolicy, type PolicyConsumer } from "../../model/policy-consumers.js";
import type { Types } from "../lazy-types.js";
import { importedBy, referencesTo, specifiersOf } from "../module-uses.js";
import { spanOf, type Source } from "../source.js";
import { readPolicyExports, reExportedBy, type Exported } from "./policy-exports.js";

/** Calls of other methods, such as `require.resolve` and `jest.mock`, name a module without loading it. */
function loadOf({ ts }: Source, specifier: ts.Node, module: string): PolicyUse[] {
  const call = specifier.parent;
  if (!ts.isCallExpression(call) || call.arguments[0] !== specifier || ts.isExpressionStatement(call.parent)) return [];
  const callee = call.expression;
  const use = { ...spanOf(call), module, name: undefined };
  if (callee.kind === ts.SyntaxKind.ImportKeyword)
    return [{ ...use, kind: "import", arguments: call.arguments.map(spanOf) }];
  const loads =
    call.arguments.length === 1 && (!ts.isPropertyAccessExpression(callee) || callee.name.text === "require");
  return loads ? [{ ...use, kind: "require", callee: spanOf(callee), specifier: spanOf(specifier) }] : [];
}

function useOf({ ts }: Source, node: ts.Node, consumer: PolicyConsumer): PolicyUse {
  const use = { ...spanOf(node), ...consumer };
  return ts.isIdentifier(node)
    ? { ...use, kind: "variable", variable: node.text }
    : { ...use, kind: "member", owner: spanOf((node as ts.AccessExpression).expression) };
}

/** `import a = b.c` and `export import a = require("b")` have no expression that could be rewritten. */
function reportAlias({ ts, report }: Source, alias: ts.ImportEqualsDeclaration, module: string): void {
  const { moduleReference: target } = alias;
  if (ts.isQualifiedName(target) && !takesPolicy({ module, name: target.right.text })) return;
  report(
    "escapedMarker",
    spanOf(alias),
    `The project's secretNames, rules and formats cannot reach "${module}" through this alias. Declare it with const.`,
  );
}

function isOnlyForTypes({ ts }: Source, { parent }: ts.Node): boolean {
  if (ts.isImportDeclaration(parent)) return parent.importClause?.isTypeOnly === true;
  return ts.isExportDeclaration(parent) ? parent.isTypeOnly : ts.isLiteralTypeNode(parent);
}

export function readPolicyUses(source: Source, types: Types, project: Project): PolicyModel {
  const { ts } = source;
  const uses: PolicyUse[] = [];
  const exported: Exported[] = [];
  for (const module of POLICY_CONSUMERS.keys()) {
    const specifiers = [...specifiersOf(source, module)];
    uses.push(...specifiers.flatMap((specifier) => loadOf(source, specifier, module)));
    exported.push(...specifiers.flatMap(({ parent }) => reExportedBy(source, parent, module)));

    const bindings = new Map(specifiers.flatMap((specifier) => [...importedBy(source, specifier)]));
    for (const binding of bindings.keys()) {
      if (ts.isTypeOnlyImportDeclaration(binding)) bindings.delete(binding);
      else if (ts.isImportEqualsDeclaration(binding) && binding.modifiers) reportAlias(source, binding, module);
    }
    for (const { node, name } of referencesTo(source, bindings)) {
      const consumer = { module, name };
      if (!takesPolicy(consumer)) continue;
      const alias = ts.findAncestor(node, ts.isImportEqualsDeclaration);
      if (alias) reportAlias(source, alias, module);
      else if (ts.isExportSpecifier(node.parent)) exported.push({ ...consumer, by: node.parent });
      else uses.push(useOf(source, node, consumer));
    }
  }
  const loggerImports = (project.loggerImports ?? [])
    .flatMap((module) => [...specifiersOf(source, module)])
    .filter((specifier) => !isOnlyForTypes(source, specifier))
    .map(spanOf);
  return { uses, loggerImports, ...readPolicyExports(source, types, exported) };
}
