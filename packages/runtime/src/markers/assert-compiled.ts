import { notCompiled } from "./not-compiled.js";

/**
 * Compiles to nothing, and throws if the transformer did not run. JSDoc tags cannot throw, so a project that has no
 * other markers calls this in its entry file.
 * @example assertCompiled();
 */
export const assertCompiled: () => void = /* @__PURE__ */ notCompiled("assertCompiled");
