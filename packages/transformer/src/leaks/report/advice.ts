/** The smallest change that keeps a secret out of a log. */
import { RUNTIME } from "../../read/calls/callees.js";
import type { TaintSource } from "../model/secret.js";
import { stepsOf } from "../model/steps.js";
import type { Sink } from "../sinks/sink.js";

const MASK = "put it through a mask such as maskAll().";
const PICK = "Log only the members that you need.";

/** Whether a sink prints a marked object by its rules. */
function keepsRules({ isMasked, channel, family }: Sink): boolean {
  return isMasked === true || channel === "console" || family === "nest";
}

function memberAdvice({ kind, trail }: TaintSource, sink: Sink): string {
  const isRewritten = kind === "plain member" && trail.view.read && (sink.channel === "console" || sink.family);
  if (kind === "connection string") return "Put it through maskConnectionString().";
  if (kind === "query parameter") return "Log only the query's sql.";
  if (kind === "request URL") return "Log only its path, or put it through maskUrl().";
  if (kind === "printer member") return `Print the object with its printer, or ${MASK}`;
  return (kind === "class member" && keepsRules(sink)) || isRewritten
    ? `Log the object that holds it, or ${MASK}`
    : `Leave it out, or ${MASK}`;
}

function objectAdvice(source: TaintSource, { family, isMasked }: Sink): string {
  const { kind, isInInstance, trail } = source;
  const orAdapter = family && !isMasked ? `, or create the logger with ${RUNTIME}/${family}.` : ".";
  switch (kind) {
    case "class member":
    case "plain member":
      return stepsOf(trail).some(({ label }) => label === "redact()")
        ? "Give redact() the object itself, since a copy has lost its rules."
        : "Log redact() of the object, which keeps its rules.";
    case "printer member":
      return "Print the object with its printer.";
    case "environment":
      return "Log only the variables that you need, or redact({ ...process.env }).";
    case "request":
      return "Log only the parts of the request that you need, such as its method and path.";
    case "headers":
      return "Log only the headers that you need.";
    case "row member":
      return `This object is no instance of the class, so it has none of its rules. ${PICK}`;
    default:
      return isInInstance
        ? `${PICK.slice(0, -1)}, or stringify() of the object, which hides them.`
        : `Log redact() of the object${orAdapter}`;
  }
}

export function adviceFor(source: TaintSource, sink: Sink): string {
  return source.withObject ? objectAdvice(source, sink) : memberAdvice(source, sink);
}
