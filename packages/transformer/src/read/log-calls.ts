import { LOG_LEVELS, type LoggingOptions } from "../model/options.js";
import type { LogCallModel } from "../model/file-model.js";
import { forEachDescendant, lineOf, spanOf, unwrap, type Source } from "./source.js";

export function readLogCalls({ ts, file }: Source, { loggers }: LoggingOptions): LogCallModel[] {
  const calls: LogCallModel[] = [];
  forEachDescendant(file, (node) => {
    if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression) || node.questionDotToken) return;
    const { expression: receiver, name } = node.expression;
    const bare = unwrap(ts, receiver);
    if (!ts.isIdentifier(bare) && !ts.isPropertyAccessExpression(bare)) return;
    const logger = loggers.get(bare.getText().replace(/[\s?!]/g, ""));
    const optional = ts.isOptionalChain(node);
    // The rest of an optional chain is skipped along with this call, which a rewritten call could not do.
    if (!logger || !LOG_LEVELS[logger].includes(name.text) || (optional && ts.isOptionalChain(node.parent))) return;
    calls.push({
      ...{ ...spanOf(node), logger, level: name.text, line: lineOf(node), optional },
      receiver: spanOf(receiver),
      arguments: node.arguments.map((each) =>
        ts.isSpreadElement(each) ? { ...spanOf(each.expression), spread: true } : { ...spanOf(each), spread: false },
      ),
      statement: ts.isExpressionStatement(node.parent),
    });
  });
  return calls;
}
