/** The names that expressions are written with, which are all that there is to go by where types say nothing. */
import type * as ts from "typescript";
import { expressionLabel } from "../../read/calls/callees.js";
import { memoized, sourceFiles, type Codebase } from "../../read/calls/codebase.js";
import { unwrap } from "../../read/source.js";

/** Whether any source file of the project holds a piece of text. */
export const isMentioned = memoized((code, text: string) => sourceFiles(code).some((file) => file.text.includes(text)));

/** The ASCII letters and digits that a name ends with, which leaves out the `#` of a private one. */
function lastWord(name: string): string {
  return /^[\w$]*$/.test(name) ? name : /[\w$]*$/.exec(name)![0];
}

/** The last name in an expression: `logger` in `this.logger` and in `app.logger()`. */
export function lastName(code: Codebase, written: ts.Expression): string {
  const { ts } = code;
  const node = unwrap(ts, written);
  if (ts.isIdentifier(node)) return lastWord(node.text);
  if (ts.isPropertyAccessExpression(node)) return lastWord(node.name.text);
  const isApplied = ts.isCallExpression(node) || ts.isNewExpression(node) || ts.isElementAccessExpression(node);
  return isApplied || ts.isAwaitExpression(node)
    ? lastName(code, node.expression)
    : lastWord(expressionLabel(code, node));
}

/** The name under which an identifier was exported: `exec` after `import { exec as run }`. */
export function exportedName(code: Codebase, callee: ts.Expression): string {
  const { ts, checker } = code;
  const [declaration] = (ts.isIdentifier(callee) && checker.getSymbolAtLocation(callee)?.declarations) || [];
  const renamed = declaration && (declaration as ts.ImportSpecifier).propertyName;
  return renamed ? renamed.getText() : lastName(code, callee);
}

/** The methods with which a logger writes a line. */
export const LEVELS: ReadonlySet<string> = new Set(
  "log trace debug verbose silly http info notice success warn warning error critical fatal".split(" "),
);
