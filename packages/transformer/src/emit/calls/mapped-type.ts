import { call, Code, source } from "../../model/code.js";
import type { MappedCall } from "../../model/source-model.js";
import { stamped, type Stamped } from "../stamp.js";

/** What stands in for `PartialType(Create)` and its kin. */
export function emitMappedCall(model: MappedCall, sourceText: string): Stamped {
  // The digest is of the whole call, so that the calls of one function differ.
  const { stamp } = stamped(() => source(model), sourceText);
  const callee = call("mappedType", model.mapping, source(model.callee), stamp);
  return { code: new Code(`${callee}(${model.arguments.map(source).join(", ")})`), stamp };
}
