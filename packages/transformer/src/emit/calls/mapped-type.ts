import { call, Code, source } from "../../model/code.js";
import type { MappedCall } from "../../model/source-model.js";
import { stamped, type Stamped } from "../stamp.js";

/** The code that replaces a call of `PartialType`, `PickType` or another of Nest's mapped types. */
export function emitMappedCall(model: MappedCall, sourceText: string): Stamped {
  // The stamp is a digest of the whole call, so that two calls of the same function have different stamps.
  const { stamp } = stamped(() => source(model), sourceText);
  const callee = call("mappedType", model.mapping, source(model.callee), stamp);
  return { code: new Code(`${callee}(${model.arguments.map(source).join(", ")})`), stamp };
}
