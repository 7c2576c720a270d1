/** A function can carry data, as an axios client does. `util.inspect` prints it, and JSON calls a `toJSON` there. */
import { define, type Method } from "../../../values/kinds.js";
import { inside, type Copier, type Frame } from "../frame.js";

type Carrier = Method & { toJSON?: unknown };

export function carriesData(value: unknown): value is Carrier {
  return typeof value === "function" && ("toJSON" in value || Object.keys(value).length > 0);
}

/** A function that calls the original, and has its properties masked. */
export function copyFunction(copier: Copier, original: Carrier, parent: Frame): Method {
  const { name, toJSON } = original;
  function copy(this: unknown, ...parameters: unknown[]): unknown {
    return new.target ? Reflect.construct(original, parameters) : original.apply(this, parameters);
  }
  const frame = inside(parent, original, copy);
  if (parent.levels > 0 && (copier.inspectable || copier.forCallback)) copier.fill(copy, original, frame);
  if (typeof toJSON === "function") define(copy, "toJSON", () => copier.value(toJSON.call(original), frame));
  define(copy, "toString", () => copier.text(String(original)));
  return define(copy, "name", name);
}
