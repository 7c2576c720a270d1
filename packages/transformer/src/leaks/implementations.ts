/** Finds what a call through one of the project's own interfaces or function types really calls. */
import { calleeOf, type Call } from "./calls.js";
import { callerSteps } from "./callers.js";
import { symbolOf, typeOf, type Codebase } from "./codebase.js";
import { search } from "./search.js";
import { step } from "./steps.js";
import { printed } from "./view.js";

/** The call itself if its callee is known, or else a call of each function that the callee may be. */
export function implementationsOf(code: Codebase, call: Call): Call[] {
  const { ts, checker } = code;
  if (call.target || call.library || call.args.length === 0) return [call];
  const found: Call[] = [];
  search(code, step(call.callee, printed("none")), {
    visit({ node, view: { read } }) {
      if (!ts.isExpression(node) || read?.rest.read) return undefined;
      const symbol = read ? typeOf(code, node).getProperty(read.key) : symbolOf(code, node);
      const type = read ? symbol && checker.getTypeOfSymbol(symbol) : typeOf(code, node);
      const callee = type && calleeOf(code, type.getCallSignatures(), symbol);
      if (!callee?.target && !callee?.library) return undefined;
      found.push({ ...call, ...callee });
      return [];
    },
    // An object keeps what it was built with, but a function is given another callback at each call.
    input: (trail) => (ts.isConstructorDeclaration(trail.node.parent) ? callerSteps(code, trail) : []),
  });
  return found;
}
