/**
 * What generated code imports. It is not for people to call, and it only ever grows: output compiled with an earlier
 * release must run on this one.
 */
export * from "./internal-core.js";
export { dumpMember, dumpValue } from "./api/dumped.js";
export { moduleWithPolicy, withPolicy } from "./api/project-policy.js";
export { inspected, searchedText, serialized, unlessOff, withRules } from "./plain/masked-calls.js";
export { maskForText, maskRead, maskSecret, registerPolicy } from "./plain/marked-reads.js";
export { policyExtension } from "./policy/options.js";
export { reprinted } from "./policy/reprint.js";
export { plainType } from "./plain/plain-type.js";
export { protect } from "./plain/protect.js";
export { properties } from "./rules/typed.js";
export { entries, printer, typed } from "./rules/typed.js";
export { documentMask } from "./masks/documents/document.js";
export { mappedType } from "./rules/mapped-types.js";
