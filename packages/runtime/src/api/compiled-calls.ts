/** What calls to the runtime's functions compile to. */
export { dumpMember, dumpValue } from "./dumped.js";
export { moduleWithPolicy, withPolicy } from "./with-policy.js";
