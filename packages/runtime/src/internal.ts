/**
 * What generated code imports. It is not for people to call, and it only ever grows: output compiled with an earlier
 * release must run on this one.
 */
export { describe, edgeInspectHook, inspectHook } from "./protocol/definition.js";
export { pending, unreadGetter } from "./decide/reading.js";
export { direct, open, printForClass as print } from "./print/print.js";

export { finiteOrQuoted, jsonNumber, numberText as number } from "./formats/scalar-text.js";
export { decline, isText, mismatch } from "./print/direct/scalars.js";
export { rows } from "./print/direct/objects.js";
export { ends, mask } from "./print/direct/scalars.js";
export { member, text, value } from "./print/direct/values.js";
export { escapeQuoted as escape } from "./text/escape.js";

export { closed, sealed } from "./minimal/rules.js";
export { inspectMinimal, minimalData } from "./minimal/print.js";
export { inheritMinimal } from "./minimal/rules.js";
export { minimal, printMinimal } from "./minimal/print.js";
export { byMembers, minimalMember } from "./minimal/values.js";

export { block } from "./layouts/block.js";
export { data } from "./layouts/data.js";
export { inspect } from "./layouts/data.js";
export { json } from "./layouts/json.js";
export { line } from "./layouts/line.js";
export { pairs } from "./layouts/pairs.js";
export { prettyJson } from "./layouts/json.js";
export { tree } from "./layouts/block.js";

export { derived, paired, secret, secretText, unlessFact, unlessSwitch } from "./decide/safe-defaults.js";
export { display } from "./rules/display.js";
export { ignored, plain, redacted } from "./decide/actions.js";
export { lengthOnly, masked, searched } from "./decide/actions.js";
export { properties } from "./rules/typed.js";
export { entries, printer, typed } from "./rules/typed.js";

export { connectionStringMask } from "./masks/url.js";
export { documentMask } from "./masks/documents/document.js";
export { keepEnds } from "./masks/ends.js";
export { formatMask } from "./masks/format.js";
export { regexMask } from "./masks/regex.js";
export { urlMask } from "./masks/url.js";

export { enumNames, flagNames } from "./formats/scalar-text.js";
export { keyStyle } from "./formats/key-styles.js";
export { pattern } from "./formats/pattern.js";
export { firstFit, nameRules } from "./detect/policy.js";
export { inherit, specialised } from "./rules/inherit.js";
export { mappedType } from "./rules/mapped-types.js";
export { declared, alongside } from "./rules/declared.js";
export { title } from "./rules/display.js";

export { dumpMember, dumpValue } from "./api/dumped.js";
export { moduleWithPolicy, withPolicy } from "./api/project-policy.js";

export { inspected, searchedText, serialized, unlessOff, withRules } from "./plain/masked-calls.js";
export { plainType } from "./plain/plain-type.js";
export { protect } from "./plain/protect.js";
