import { escapeBare, KEY_STYLES, LAYOUT_NAMES, type ClassOptions } from "../../runtime.js";
import { count, decimals, flag, list, oneOf, scalar, text, type Spec, type Specs } from "./specs.js";

const oneLine = scalar<string>(
  "a string without line breaks or control characters",
  (value) => typeof value === "string" && escapeBare(value) === value,
);

const include: Spec<NonNullable<ClassOptions["include"]>> = (value, ...rest) =>
  value.kind === "list" ? list(text)(value, ...rest) : oneOf(["public", "marked", "all"] as const)(value, ...rest);

export const CLASS_OPTIONS: Specs<ClassOptions> = {
  title: scalar("a string or false", (value) => typeof value === "string" || value === false),
  layout: oneOf(LAYOUT_NAMES),
  toStringLayout: oneOf(LAYOUT_NAMES),
  indent: scalar(
    "a string without line breaks or control characters",
    (value) => typeof value === "string" && !/[\p{Cc}\u2028-\u202e\u2066-\u2069]/u.test(value.replaceAll("\t", "")),
  ),
  separator: oneLine,
  memberSeparator: oneLine,
  itemSeparator: oneLine,
  sort: flag,
  excludeParents: flag,
  include,
  keys: oneOf(KEY_STYLES),
  nullAs: oneLine,
  decimals,
  toJSON: flag,
  inspect: flag,
  maxDepth: count,
  maxItems: count,
  maxStringLength: count,
  maxLength: count,
};
