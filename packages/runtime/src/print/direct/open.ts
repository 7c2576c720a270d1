/** What a generated `toString` or `optionsToString` starts with. */
import { Directness, type Writer } from "../../protocol/direct.js";
import type { Layout, Printer } from "../../protocol/printing.js";
import { enter, leave } from "../nesting.js";
import { print } from "../print.js";
import { shapeIfMarked, type Shape } from "../shape.js";
import { Walk } from "../walk.js";
import { begin, partFor, toNode } from "./attempt.js";
import type { Part } from "./plan.js";
import { PartWriter } from "./writer.js";

/** For a method that the program called: it must leave the object, and finish the text. */
class OutermostWriter extends PartWriter {
  private entered = true;

  constructor(
    printer: Printer<unknown>,
    owner: object,
    part: Part,
    private readonly shape: Shape,
  ) {
    super(printer, owner, part, begin(printer, owner, part, shape.title));
    this.handed = false;
  }

  override close(written: unknown): unknown {
    const { printer } = this;
    const node = toNode(printer, written, printer.title, true);
    if (node === undefined) return this.fallBack();
    this.leave();
    return printer.layout.finish(node, printer.title, printer.options);
  }

  override fallBack(): unknown {
    this.leave();
    return print(this.owner, this.printer.layout, this.shape, Directness.Off);
  }

  private leave(): void {
    if (this.entered) leave(this.printer);
    this.entered = false;
  }
}

function start(owner: object, build: string, layout: Layout<unknown>): Writer | undefined {
  const shape = shapeIfMarked(owner);
  // Through `super`, or on a copy of the method, the object may have other rules than the code.
  if (!shape?.direct || shape.chain[0]!.build !== build) return undefined;
  const part = partFor(shape.direct, layout);
  // A title with members in it is worked out on the way through `print`, and so is an error's dress.
  if (!part || shape.template || shape.dress) return undefined;
  const printer = new Walk(layout, shape.options);
  if (enter(printer, owner) !== undefined) return undefined;
  printer.title = shape.title;
  try {
    return new OutermostWriter(printer, owner, part, shape);
  } catch (thrown) {
    leave(printer);
    throw thrown;
  }
}

/** `outer` is the method's argument, which is a writer when the object prints as a part of another. */
export function open(owner: object, build: string, layout: Layout<unknown>, outer?: Partial<Writer>): Partial<Writer> {
  if (outer?.handed === true) return outer;
  let writer: Writer | undefined;
  try {
    writer = start(owner, build, layout);
  } catch {
    // The general path meets the same fault, and says so.
  }
  return writer ?? { ready: false, fallBack: () => print(owner, layout) };
}
