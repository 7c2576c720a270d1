import { DEFAULT_POLICY } from "../detect/policy.js";
import type { Hiding } from "../protocol/printing.js";
import { HIDDEN } from "../text/hidden.js";

export function redacted(text: string = HIDDEN): Hiding {
  const hide: Hiding = (printer) => printer.string(text);
  hide.unread = true;
  hide.text = text;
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
    return printer.using(options, () => printer.show(value, rule));
  };
  show.reveals = true;
  return show;
}
