/** `token` is a credential in one function and a piece of text in another. The code around it tells which. */
import { basename } from "node:path";
import type * as ts from "typescript";
import { memoized, type Codebase } from "../../read/calls/codebase.js";
import { wordsOf } from "./secret-names.js";

const CREDENTIAL_WORDS =
  /\b(?:o?auth\w*|jwt|bearer|session|login|sign in|credentials?|secret|password|expired?|revoked?|refresh|verify)\b/;

const OTHER_MEANINGS = [
  /\b(?:lex(?:er|eme|ical)?|tokeni[sz]\w+|parser|scanner|grammar|syntax|operators?|operand|expression|peek|ast|argv)\b/,
  /\b(?:unexpected|unknown|unrecogni[sz]ed|expected|illegal) tokens?\b|\bfor \w+ token of\b|\btokens? (?:pos|position)\b/,
  /\b(?:llm|completions?|prompt|on token|stream\w*|vocab\w*|usage)\b/,
  /\b(?:inject\w*|container)\b/,
  /\b(?:erc|swap|mint|decimals)\b/,
];

const PARSING_FUNCTION = /^(?:parse|scan|lex|consume|expect|advance|eat|evaluate)(?!.*(?:token|header|cookie))/i;

/** The words of a function or type, with the names of its file and of what encloses it. */
const contextOf = memoized(({ ts }, scope: ts.Node): string => {
  const names = [basename(scope.getSourceFile().fileName)];
  for (let node = scope.parent; node; node = node.parent)
    names.push((node as ts.NamedDeclaration).name?.getText() ?? "");
  const body = ts.isSourceFile(scope) ? scope.text : scope.getText();
  return wordsOf(`${names.join(" ")} ${body}`).join(" ");
});

/** Whether a variable is compared with fixed text, as a parser does with an operator. */
function isMatched(scope: ts.Node): boolean {
  return /\btoken [!=]==? ["'`][^"'`]|switch \(token\)/.test(scope.getText());
}

function scopeOf({ ts }: Codebase, node: ts.Node): ts.Node {
  const isNamedScope = (each: ts.Node): boolean =>
    ts.isClassElement(each) || ts.isFunctionDeclaration(each) || ts.isSourceFile(each.parent);
  const scope = ts.findAncestor(node, (each) => ts.isSourceFile(each) || isNamedScope(each))!;
  return ts.isPropertyDeclaration(scope) ? scope.parent : scope;
}

/** Whether the `token` or `tokens` that is used or declared at `node` is a credential. The plural more often is not. */
export function isCredentialToken(code: Codebase, name: string, node: ts.Node): boolean {
  const scope = scopeOf(code, node);
  const context = contextOf(code, scope);
  if (CREDENTIAL_WORDS.test(context)) return true;
  const isParser = PARSING_FUNCTION.test((scope as ts.NamedDeclaration).name?.getText() ?? "") || isMatched(scope);
  return !/s$/i.test(name) && !isParser && !OTHER_MEANINGS.some((meaning) => meaning.test(context));
}
