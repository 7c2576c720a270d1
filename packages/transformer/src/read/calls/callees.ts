/** Works out what a call calls: a function of the project, or something that a library declares. */
import { basename, dirname, join } from "node:path";
import type * as ts from "typescript";
import { nameText, unwrap } from "../source.js";
import { initializerOrSelf, isLibrary, memoized, symbolOf, typeOf, type Codebase } from "./codebase.js";

export interface Callee {
  /** The function, if the project has its body. */
  target?: ts.FunctionLikeDeclaration;
  /** The package that declares it. */
  library?: string;
  /**
   * Its name as it is declared, such as `btoa`, `JSON.stringify` or `new URL`. A callable interface has the name of
   * that interface.
   */
  name: string;
}

export interface Call extends Callee {
  node: ts.Expression;
  callee: ts.Expression;
  receiver: ts.Expression | undefined;
  args: readonly ts.Expression[];
  /** Set if the callee is called with each item of the one argument, as it is by `forEach` or `apply`. */
  forEach?: boolean;
}

/** The `library` of what the language, Node and browsers provide. */
export const BUILT_IN = "(built in)";
export const RUNTIME = "@tostringer/runtime";

/**
 * The name of the package that holds a folder. It is read from package.json, because a linked package has no
 * `node_modules` in its path.
 */
const packageAt = memoized((code, folder: string): string | undefined => {
  const name = /"name"\s*:\s*"([^"]+)"/.exec(code.ts.sys.readFile(join(folder, "package.json")) ?? "")?.[1];
  return name ?? (basename(folder) ? packageAt(code, dirname(folder)) : undefined);
});

const libraryOfFile = memoized((code, file: ts.SourceFile): string | undefined => {
  if (code.program.isSourceFileDefaultLibrary(file)) return BUILT_IN;
  const name = packageAt(code, dirname(file.fileName));
  return name === "@types/node" ? BUILT_IN : name;
});

/** Each runtime declares the console for itself, in a package of types or in a file that its tools write. */
function isOfConsole({ ts }: Codebase, { parent }: ts.Node): boolean {
  return parent !== undefined && ts.isInterfaceDeclaration(parent) && parent.name.text === "Console";
}

export function libraryOf(code: Codebase, declaration: ts.Node | undefined): string | undefined {
  if (!declaration || !isLibrary(declaration)) return undefined;
  return isOfConsole(code, declaration) ? BUILT_IN : libraryOfFile(code, declaration.getSourceFile());
}

const declaredName = memoized(({ ts }, signature: ts.Declaration): string => {
  const nameOf = (node: ts.Node): string | undefined => nameText(ts, (node as ts.NamedDeclaration).name);
  const isNamespace = ({ flags }: ts.Node): boolean => (flags & ts.NodeFlags.Namespace) !== 0;
  const named = ts.findAncestor(signature, (node) => nameOf(node) !== undefined);
  if (!named) return "";
  const { parent } = named;
  const inNamespace = ts.isFunctionDeclaration(named) && ts.isModuleBlock(parent) && isNamespace(parent.parent);
  const owner = ts.isClassElement(named) || ts.isTypeElement(named) ? parent : inNamespace && parent.parent;
  const name = owner ? `${nameOf(owner)}.${nameOf(named)}` : nameOf(named)!;
  const constructs = ts.isConstructorDeclaration(signature) || ts.isConstructSignatureDeclaration(signature);
  // `Object.keys` is declared in `ObjectConstructor`, and a readonly list has the methods of any other.
  return (constructs ? "new " : "") + name.replace(/^Readonly|Constructor\b/g, "");
});

/** The function with a body that a declaration is, overloads, or is initialised with. */
const bodyOf = memoized(({ ts }, declaration: ts.Node): ts.FunctionLikeDeclaration | undefined => {
  const hasBody = (node: ts.Node): node is ts.FunctionLikeDeclaration =>
    ts.isFunctionLike(node) && !ts.isAccessor(node) && (node as ts.FunctionLikeDeclaration).body !== undefined;
  if (ts.isConstructorDeclaration(declaration))
    return declaration.parent.members.filter(ts.isConstructorDeclaration).find(hasBody);
  const { initializer } = declaration as ts.VariableDeclaration;
  return [initializer ? unwrap(ts, initializer) : declaration].find(hasBody);
});

export function calleeOf(code: Codebase, signatures: readonly ts.Signature[], symbol: ts.Symbol | undefined): Callee {
  const signature = signatures[0]?.declaration;
  const implemented = symbol?.declarations?.find((each) => bodyOf(code, each)) ?? signature;
  return {
    target: implemented && bodyOf(code, implemented),
    library: libraryOf(code, signature),
    name: signature ? declaredName(code, signature) : "",
  };
}

function calleeAt(code: Codebase, node: ts.Expression, callee: ts.Expression): Callee {
  const { ts } = code;
  if (ts.isNewExpression(node) || callee.kind === ts.SyntaxKind.SuperKeyword)
    return calleeOf(code, typeOf(code, callee).getConstructSignatures(), undefined);
  // The type of a callback would cost the checker the inference of the whole call around it, and would add nothing.
  if (ts.isArrowFunction(callee)) return { target: callee, name: declaredName(code, callee) };
  return calleeOf(code, typeOf(code, callee).getCallSignatures(), symbolOf(code, callee));
}

function followCallee(
  code: Codebase,
  node: ts.Expression,
  written: ts.Expression,
  args: readonly ts.Expression[],
): Call {
  const { ts } = code;
  const callee = unwrap(ts, written);
  const { target, library, name } = calleeAt(code, node, callee);
  const isMethod = ts.isPropertyAccessExpression(callee) || ts.isElementAccessExpression(callee);
  return { target, library, name, node, callee, receiver: isMethod ? callee.expression : undefined, args };
}

/** The call that a node is, if it is one. */
export function callAt(code: Codebase, node: ts.Node): Call | undefined {
  const { ts } = code;
  const isCall = ts.isCallExpression(node) || ts.isNewExpression(node) || ts.isTaggedTemplateExpression(node);
  return isCall ? resolveCall(code, node) : undefined;
}

/** The call that is made through a function from `bind`. */
function boundCall(code: Codebase, node: ts.CallExpression | ts.NewExpression): Call | undefined {
  const bind = callAt(code, initializerOrSelf(code, node.expression));
  if (bind?.library !== BUILT_IN || !bind.receiver || !bind.name.endsWith("Function.bind")) return undefined;
  const [receiver, ...bound] = bind.args;
  return { ...followCallee(code, node, bind.receiver, [...bound, ...(node.arguments ?? [])]), receiver };
}

const resolveCall = memoized((code, node: ts.CallExpression | ts.NewExpression | ts.TaggedTemplateExpression) => {
  const { ts } = code;
  if (ts.isTaggedTemplateExpression(node)) {
    const { template } = node;
    const spans = ts.isTemplateExpression(template) ? template.templateSpans : [];
    return followCallee(code, node, node.tag, [node.tag, ...spans.map((span) => span.expression)]);
  }
  const call = boundCall(code, node) ?? followCallee(code, node, node.expression, node.arguments ?? []);
  if (call.library !== BUILT_IN || !call.receiver || !/Function\.(?:call|apply)$/.test(call.name)) return call;
  const forwarded = followCallee(code, node, call.receiver, call.args.slice(1));
  return { ...forwarded, receiver: call.args[0], forEach: call.name.endsWith("apply") };
});

const ITERATORS = "forEach map flatMap filter find findLast findIndex findLastIndex some every".split(" ");

/** The call that `list.map(callback)` or `promise.then(callback)` makes to its callback. */
export function callbackOf(code: Codebase, { node, library, name, receiver, args }: Call): Call | undefined {
  const [callback] = args;
  if (library !== BUILT_IN || !callback || !receiver) return undefined;
  if (name === "Array.from") return args[1] && { ...followCallee(code, node, args[1], [args[0]!]), forEach: true };
  if (name === "Promise.then") return followCallee(code, node, callback, [receiver]);
  const [owner, method] = name.split(".");
  const iterates = (owner === "Array" || owner === "Set") && ITERATORS.includes(method!);
  return iterates ? { ...followCallee(code, node, callback, [receiver]), forEach: true } : undefined;
}

/** How a finding refers to an expression. Only its names are kept, because a literal in it could be a secret. */
export function expressionLabel(code: Codebase, written: ts.Expression): string {
  const { ts } = code;
  const node = unwrap(ts, written);
  if (ts.isPropertyAccessExpression(node)) return `${expressionLabel(code, node.expression)}.${node.name.text}`;
  if (ts.isElementAccessExpression(node)) return `${expressionLabel(code, node.expression)}[...]`;
  if (ts.isCallExpression(node)) return `${expressionLabel(code, node.expression)}()`;
  if (ts.isNewExpression(node)) return `new ${expressionLabel(code, node.expression)}()`;
  if (ts.isAwaitExpression(node)) return expressionLabel(code, node.expression);
  return ts.isIdentifier(node) ? node.text : (ts.tokenToString(node.kind) ?? "(...)");
}

export function calleeText(code: Codebase, { node, callee }: Call): string {
  return (code.ts.isNewExpression(node) ? "new " : "") + expressionLabel(code, callee);
}
