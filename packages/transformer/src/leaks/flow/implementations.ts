/** Finds what a call through one of the project's own interfaces or function types really calls. */
import type * as ts from "typescript";
import { addTo } from "../../model/collections.js";
import { calleeOf, type Call, type Callee } from "../../read/calls/callees.js";
import { declarationOf, memoized, mentionsOf, symbolOf, typeOf, type Codebase } from "../../read/calls/codebase.js";
import { nameText } from "../../read/source.js";
import { step, type Step } from "../model/steps.js";
import { isTestDouble } from "../model/test-files.js";
import { printed } from "../model/view.js";
import { callerSteps } from "../model/callers.js";
import { CONTINUE, search, STOP } from "./search.js";

/** The class members that are called `name`, grouped by each declaration that they implement or override. */
const overridersNamed = memoized((code, name: string) => {
  const { ts } = code;
  const overriders = new Map<ts.Declaration, ts.MemberName[]>();
  for (const mention of mentionsOf(code, name)) {
    const member = mention.parent;
    if (!ts.isClassElement(member) || !ts.isClassLike(member.parent) || member.name !== mention) continue;
    const bases = member.parent.heritageClauses?.flatMap(({ types }) => types) ?? [];
    for (const inherited of bases.flatMap((base) => typeOf(code, base).getProperty(name)?.declarations ?? []))
      addTo(overriders, inherited, mention);
  }
  return overriders;
});

/** The methods of the classes that say that they implement an interface's method or an abstract one. */
const implementersOf = memoized((code, declaration: ts.Declaration): Callee[] => {
  const name = nameText(code.ts, (declaration as ts.NamedDeclaration).name);
  return (overridersNamed(code, name ?? "").get(declaration) ?? [])
    .filter((overrider) => !isTestDouble(code, overrider, declaration))
    .map((overrider) => calleeOf(code, typeOf(code, overrider).getCallSignatures(), symbolOf(code, overrider)));
});

/**
 * Steps from a parameter that is called to the functions that it is given. Every argument of a constructor counts. Any other
 * function may get a different callback at each call, so it is only followed if all its callers pass the same one.
 */
function givenSteps(code: Codebase, input: Step): Step[] {
  const given = callerSteps(code, input);
  if (code.ts.isConstructorDeclaration(input.node.parent)) return given;
  const named = new Set(given.map(({ node }) => symbolOf(code, node)));
  return named.size === 1 && !named.has(undefined) ? given : [];
}

/** The call itself if its callee is known, or else a call of each function that the callee may be. */
export const implementationsOf = memoized((code, call: Call): Call[] => {
  const { ts, checker } = code;
  if (call.target || call.library || call.args.length === 0) return [call];
  const found: Call[] = [];
  search(code, step(call.callee, printed("none")), {
    visit({ node, view: { read } }) {
      if (!ts.isExpression(node) || read?.rest.read) return CONTINUE;
      const symbol = read ? typeOf(code, node).getProperty(read.key) : symbolOf(code, node);
      const type = read ? symbol && checker.getTypeOfSymbol(symbol) : typeOf(code, node);
      const callee = type && calleeOf(code, type.getCallSignatures(), symbol);
      if (!callee?.target && !callee?.library) return CONTINUE;
      found.push({ ...call, ...callee });
      return STOP;
    },
    input: (trail) => givenSteps(code, trail),
  });
  // An object from dependency injection is constructed nowhere in the source, so each class that implements the method
  // is a candidate.
  const declaration = found.length === 0 && call.receiver && declarationOf(code, call.callee);
  return declaration ? implementersOf(code, declaration).map((callee) => ({ ...call, ...callee })) : found;
});
