/**
 * The parts of the runtime that also decide things at compile time. They are bundled from source, so that both
 * packages agree on what a secret name or a mask format is without one depending on the other.
 */
export { KEY_STYLES, keyStyle } from "../../runtime/src/formats/key-styles.js";
export { formatters } from "../../runtime/src/formats/pattern.js";
export { LAYOUT_NAMES, type LayoutName } from "../../runtime/src/layouts/names.js";
export { escapeBare, escapeBeyondJson, escapeKey, quote } from "../../runtime/src/text/escape.js";
export { HIDDEN } from "../../runtime/src/text/spans.js";
export { labelWidth } from "../../runtime/src/layouts/block.js";
export { DIRECT_LAYOUTS, isDirectLayout, type DirectLayout } from "../../runtime/src/protocol/definition.js";
export type { ClassOptions } from "../../runtime/src/markers/class-marker.js";
export { FORMAT_EXAMPLES, parseMaskFormat, type MaskFormat } from "../../runtime/src/masks/format.js";
export { maskText } from "../../runtime/src/api/mask-text.js";
export { isEverydayName } from "../../runtime/src/marks/names.js";
export { textMask } from "../../runtime/src/masks/text.js";
export { derivedNames } from "../../runtime/src/decide/derived.js";
export { isSwitchName, secrecy, Secrecy, verdictOn } from "../../runtime/src/detect/names/secrecy.js";
export { isSaltedName, pairNameKeys, SALT_KEYS } from "../../runtime/src/detect/names/pairs.js";
export { emptyMatchFault, policyExtension, secretNamePattern } from "../../runtime/src/policy/options.js";
export { joinKinds } from "../../runtime/src/policy/extension.js";
export { PERSONAL_KINDS, personalKindOf, type PersonalKind } from "../../runtime/src/policy/personal-data.js";
export { nameId, splitWords } from "../../runtime/src/text/words.js";
export { DEFAULT_POLICY, type Policy } from "../../runtime/src/detect/policy.js";
export type { Definition, Member } from "../../runtime/src/protocol/definition.js";
export { hideDerived } from "../../runtime/src/decide/derived.js";
export { redacted } from "../../runtime/src/decide/actions.js";
export { compareNames, compose } from "../../runtime/src/rules/inherit.js";
