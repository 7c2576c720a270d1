export { assertCompiled } from "./markers/calls.js";
export { OptionsToString, type ClassOptions } from "./markers/class-marker.js";
export { createPrinter, type PrinterOptions, type TypePrinter } from "./markers/calls.js";
export type { MemberDecorator, Rules } from "./markers/types.js";
export { dump } from "./markers/calls.js";
export * from "./markers/member-markers.js";
export { protect, type ProtectOptions } from "./markers/calls.js";
export type { Secret } from "./markers/types.js";

export type { ClassFormatter, PrintOptions } from "./api/call-options.js";
export { optionsToString } from "./api/options-to-string.js";
export { printAs } from "./api/print-as.js";
export { redact } from "./api/stringify.js";
export { stringify } from "./api/stringify.js";

export { maskValues } from "./known/mask-values.js";
export { maskConnectionString } from "./api/mask-address.js";
export { maskAll, maskPrefix, maskPrefixSuffix, maskSuffix, type MaskOptions } from "./masks/ends.js";
export { maskFormat } from "./api/mask-format.js";
export { setHashKey } from "./masks/hash-key.js";
export { maskLengthOnly } from "./masks/ends.js";
export { maskRegex } from "./masks/regex.js";
export { maskText } from "./api/mask-text.js";
export { maskUrl } from "./api/mask-address.js";
export type { UrlOptions } from "./masks/url.js";

export type { LayoutName } from "./layouts/names.js";
export type { Json } from "./protocol/printing.js";
export type { DisplayOptions } from "./rules/display.js";
export type { PolicyOptions } from "./policy/options.js";
