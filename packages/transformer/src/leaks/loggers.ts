/** Tells a logger of ours from a plain one. They have the same types, so it follows the logger to where it was made. */
import type * as ts from "typescript";
import { forEachNode, wrapped } from "../read/source.js";
import { secrecy, Secrecy } from "../runtime.js";
import { optionOf } from "./built-ins.js";
import { callAt, RUNTIME, type Call } from "./calls.js";
import { declarationOf, mentionsOf, remembered, sourceFiles, type Codebase } from "./codebase.js";
import { inputSteps, ownerOf } from "./origins.js";
import { search, type Trail } from "./search.js";
import { step, type Frame, type Step } from "./steps.js";
import { printed, type Printer } from "./view.js";

export type Family = "pino" | "winston" | "nest";

const ITSELF = printed("none");

const importsAdapter = remembered((code, family: Family) =>
  sourceFiles(code).some(({ text }) => text.includes(`${RUNTIME}/${family}`)),
);

const callersOf = remembered((code, target: ts.Node): Call[] => {
  const { ts } = code;
  const named = ts.findAncestor(target, (node) => (node as ts.NamedDeclaration).name !== undefined);
  const name = (named as ts.NamedDeclaration | undefined)?.name?.getText();
  return (name ? mentionsOf(code, name) : []).flatMap((mention) => {
    const callee = ts.isPropertyAccessExpression(mention.parent) ? mention.parent : mention;
    const call = callAt(code, callee.parent);
    return call?.target === target ? call : [];
  });
});

/** The keys that a plain pino logger's own `redact` and `serializers` name. They are trusted to hide them. */
function censorOf(code: Codebase, written: ts.Expression | undefined): Printer["censors"] {
  const { ts } = code;
  const valueOf = (node: ts.Node): ts.Node =>
    (declarationOf(code, node) as ts.VariableDeclaration | undefined)?.initializer ?? node;
  const options = written && (valueOf(written) as ts.Expression);
  const keys = new Set<string>();
  for (const option of ["redact", "serializers"].flatMap((name) => optionOf(code, options, name) ?? [])) {
    forEachNode(valueOf(option), (node) => {
      if (ts.isStringLiteralLike(node)) keys.add(/[\w-]*(?=\W*$)/.exec(node.text)![0]);
      else if (ts.isObjectLiteralElement(node) && node.name) keys.add(node.name.getText());
    });
  }
  return keys.size > 0 ? (key) => keys.has(key) : undefined;
}

function masked(code: Codebase, logger: ts.Node): Printer {
  const { policy } = code.projectOf(logger.getSourceFile());
  return { kind: "masked", censors: (key) => secrecy(key, policy) !== Secrecy.None };
}

/** The printer of the logger that a call makes, or the steps to the logger that it makes another from. */
function madeBy(code: Codebase, call: Call, { view }: Trail): Printer | Step[] | undefined {
  const { library, name, args, receiver } = call;
  if (library === "fastify" && view.read?.key === "log") {
    const given = optionOf(code, args[0], "loggerInstance");
    if (given) return step(given, ITSELF);
    const options = optionOf(code, args[0], "logger") as ts.Expression | undefined;
    return name === "fastify" ? { kind: "json", censors: censorOf(code, options) } : step(receiver, view);
  }
  if (view.read) return undefined;
  if (library === RUNTIME) return receiver && name !== "createLogger" ? step(receiver, view) : masked(code, call.node);
  if (library && name.endsWith(".child")) return step(receiver, view);
  if (library === "pino") return { kind: "json", censors: censorOf(code, args[0]) };
  if (library === "winston") return { kind: "json" };
  if (name !== "new ConsoleLogger") return undefined;
  return { kind: args.some((arg) => optionOf(code, arg, "json")?.getText() === "true") ? "json" : "inspect" };
}

function fromCallers(code: Codebase, { node, view }: Trail): Step[] {
  const owner = ownerOf(code, node)!;
  // A request has the logger of the server that its handler was given to.
  const around = code.ts.findAncestor(wrapped(code.ts, owner).parent, code.ts.isCallExpression);
  const route = around && view.read?.key === "log" ? callAt(code, around) : undefined;
  if (route?.library === "fastify") return step(route.receiver, view);
  return code.ts.isParameter(node) ? callersOf(code, owner).flatMap((call) => inputSteps(code, call, node, view)) : [];
}

/**
 * How a logger prints. If it can be a plain one, it is taken for that. If its making cannot be found, it is taken for
 * ours in a project that imports our adapter, and for a plain one in any other.
 */
export function printerOf(code: Codebase, family: Family, logger: ts.Expression, frame?: Frame): Printer {
  const printers: Printer[] = [];
  search(code, [{ node: logger, view: ITSELF, frame }], {
    visit(trail) {
      const call = callAt(code, trail.node);
      const made = call && madeBy(code, call, trail);
      if (!made || Array.isArray(made)) return made;
      printers.push(made);
      return [];
    },
    input: (trail) => fromCallers(code, trail),
  });
  const plain: Printer = { kind: family === "nest" ? "inspect" : "json" };
  const assumed = importsAdapter(code, family) ? masked(code, logger) : plain;
  return { ...(printers.find(({ kind }) => kind !== "masked") ?? printers[0] ?? assumed), logger };
}
