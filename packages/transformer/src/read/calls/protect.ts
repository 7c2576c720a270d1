import type * as ts from "typescript";
import type { ProtectModel } from "../../model/plain-types.js";
import type { PlainObject } from "../../model/source-model.js";
import type { Types } from "../lazy-types.js";
import type { Evaluator } from "../markers/arguments.js";
import { spanOf, type Source } from "../source.js";
import { describeType } from "../types/printed-types.js";
import { plainValuesIn } from "../types/relocation.js";
import { splitTypes } from "../types/type-parts.js";

/** A type without markers is given the safe defaults and nothing else. */
const UNMARKED: PlainObject = { name: "(no markers)", marked: true, members: [], rest: undefined };

export function readProtect(
  source: Source,
  types: Types,
  evaluator: Evaluator,
  call: ts.CallExpression,
): ProtectModel | undefined {
  const { ts, report } = source;
  const { checker } = types;
  const [argument, options, extra] = call.arguments;
  if (!argument || extra || call.arguments.some(ts.isSpreadElement)) {
    report("invalidValue", spanOf(call.expression), "protect takes an object, and may take options after it.");
    return undefined;
  }
  // The result has the type argument if one is written, and else the type of the value.
  const all = [call, argument].map((node) => checker.getTypeAtLocation(types.inProgram(node)));
  const parts = splitTypes(ts, types, all.slice(0, 1));
  const value = plainValuesIn(ts, types).of(all);
  if (value?.secret) {
    const fix = "Give protect the object that holds it.";
    report("invalidValue", spanOf(argument), `A Secret has no members to put rules on. ${fix}`);
  } else if (parts.unresolved && !value) {
    const cause = "This value is any, unknown or an open type parameter, so protect cannot know its rules.";
    report("unresolvedType", spanOf(argument), `${cause} Name its type: protect<Config>(value).`);
  }
  const object = value?.object ?? UNMARKED;
  return {
    ...{ ...spanOf(call), name: object.name, argument: spanOf(argument), object },
    type: options ? describeType(ts, types, all[0]!) : {},
    options: options && evaluator.evaluate(options),
    statement: ts.isExpressionStatement(call.parent),
  };
}
