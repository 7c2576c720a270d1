import { HIDDEN } from "../text/hidden.js";
import type { Hiding } from "../protocol/definition.js";
import { DEFAULT_POLICY } from "../detect/policy.js";
import { printShown } from "../print/slot.js";

export function redacted(text: string = HIDDEN): Hiding {
  const hide: Hiding = (printer) => printer.string(text);
  hide.unread = true;
  return hide;
}

export function ignored(): Hiding {
  const hide = redacted();
  hide.omits = true;
  return hide;
}

export function plain(): Hiding {
  const show: Hiding = (printer, value, rule) => {
    const options = { ...printer.options, autoMask: false, rules: DEFAULT_POLICY.rules };
    return printer.using(options, () => printShown(printer, value, rule));
  };
  show.reveals = true;
  return show;
}
