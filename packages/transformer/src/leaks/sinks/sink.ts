import type * as ts from "typescript";
import type { Call } from "../../read/calls/callees.js";
import type { Codebase } from "../../read/calls/codebase.js";
import { step, type Step } from "../model/steps.js";
import { printed, type Printer } from "../model/view.js";
import type { Channel } from "./set-up.js";

/** A place where values are written to a log. */
export interface Sink {
  node: ts.Node;
  /** As a finding spells it. */
  name: string;
  /** Steps to the values that it writes, each with what it shows of them. */
  steps: Step[];
  /** What it writes goes through our masking, which also searches text. */
  isMasked?: boolean;
  /** Only a name or a shape says that it is a log. */
  isGuessed?: boolean;
  /** Set if one call in the project's set-up could mask it. */
  channel?: Channel;
  /** Set if it is a logger that has an adapter. */
  family?: LoggerFamily;
}

export type LoggerFamily = "pino" | "winston" | "nest";

/** What a kind of call shows of its arguments. */
export type ArgumentSteps = (call: Call, code: Codebase) => Step[];

export function everyArgument(args: Call["args"], printer: Printer | Printer["kind"]): Step[] {
  return args.flatMap((arg) => step(arg, printed(printer)));
}
