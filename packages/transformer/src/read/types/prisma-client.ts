/** Prisma copies a field's tag only to its model's payload, and not to the types of the model's queries. */
import type ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { cached } from "../../model/collections.js";
import { declaresPrismaModels } from "../names/prisma.js";
import { nameText } from "../source.js";
import { dataMembers } from "./tag-placement.js";

const PAYLOAD = /^\$(\w+)Payload$/;
const INPUT_ENDING = /^(?:Unchecked)?(?:Create|Update|Where|ScalarWhere)\w*Input$/;

const fieldsByFile = new WeakMap<ts.SourceFile, Map<string, Map<string, ts.NamedDeclaration>>>();

/** The fields of each model that a file of a generated client declares. */
export function modelsIn(ts: Compiler, file: ts.SourceFile): Map<string, Map<string, ts.NamedDeclaration>> {
  return cached(fieldsByFile, file, () => {
    const models = new Map<string, Map<string, ts.NamedDeclaration>>();
    const visit = (node: ts.Node): void => {
      if (ts.isModuleDeclaration(node) || ts.isModuleBlock(node)) node.forEachChild(visit);
      if (!ts.isTypeAliasDeclaration(node) || !ts.isTypeLiteralNode(node.type)) return;
      const model = PAYLOAD.exec(node.name.text)?.[1];
      const scalars = model && (dataMembers(ts, node.type).get("scalars") as ts.PropertySignature | undefined);
      const fields = scalars && (scalars.type as ts.TypeReferenceNode).typeArguments?.[0];
      if (fields && ts.isTypeLiteralNode(fields)) models.set(model, dataMembers(ts, fields));
    };
    if (declaresPrismaModels(file.text)) file.forEachChild(visit);
    return models;
  });
}

/** The field that a member of `UserCreateInput`, `UserWhereInput` and their like stands for. */
export function fieldOfInput(ts: Compiler, member: ts.Node): ts.Node | undefined {
  const models = modelsIn(ts, member.getSourceFile());
  const alias = models.size > 0 && ts.isPropertySignature(member) && ts.findAncestor(member, ts.isTypeAliasDeclaration);
  if (!alias) return undefined;
  const { text } = alias.name;
  const model = [...models.keys()].find((name) => text.startsWith(name) && INPUT_ENDING.test(text.slice(name.length)));
  return models.get(model ?? "")?.get(nameText(ts, member.name) ?? "");
}
