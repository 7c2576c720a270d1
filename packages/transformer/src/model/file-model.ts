/** All that the reader finds in a file: its classes, and the calls that are compiled. */
import type { Span } from "./diagnostics.js";
import type { MarkedRead } from "./mark-index.js";
import type { PlainTypesModel } from "./plain-types.js";
import type { PolicyConsumer } from "./policy-consumers.js";
import type { ClassModel, MappedCall, PlainValue, PrinterModel, SpecialisedModel } from "./source-model.js";

export interface DumpModel extends Span {
  line: number;
  text: string;
  expression: Span;
  /** The variable or property name that the value is judged by. */
  name?: string;
  /** Set if the expression is a member of some object. */
  member?: { owner: Span; key: Span | string; optional: boolean };
  /** Set if the value, or else the object that it is a member of, is or holds a marked plain type. */
  plain?: { of: "value" | "owner"; value: PlainValue };
  /** It is text that was made from a marked plain type. */
  derived?: boolean;
  /** Every other name in the expression. */
  mentions: string[];
}

export type LoggerKind = "pino" | "winston" | "console";

export interface LogArgument extends Span {
  spread: boolean;
  /** It assigns, deletes, awaits or yields, so it has to be evaluated even if the call is skipped. */
  hasSideEffects: boolean;
}

export interface LogCallModel extends Span {
  logger: LoggerKind;
  level: string;
  line: number;
  receiver: Span;
  /**
   * The types prove that the receiver is a logger of that kind. This is only worked out where the generated code
   * depends on it.
   */
  known: boolean;
  arguments: LogArgument[];
  /** `log?.info()` */
  optional: boolean;
  /** Its result is not used. */
  statement: boolean;
}

/** An expression that gives a function which takes the project's policy, or its module. */
export type PolicyUse = Span &
  PolicyConsumer &
  (
    | { kind: "variable"; variable: string }
    | { kind: "member"; owner: Span }
    | { kind: "require"; callee: Span; specifier: Span }
    | { kind: "import"; arguments: Span[] }
  );

export interface PolicyExport extends PolicyConsumer {
  exportedAs: string;
  /** The file has no variable of that name. */
  nameIsFree: boolean;
}

export interface PolicyModel {
  uses: PolicyUse[];
  /** The imports through which the file may get a logger that another package has masked. */
  loggerImports: Span[];
  exports: PolicyExport[];
  /** The export specifiers that `exports` take the place of, and those of types beside them. */
  replacedExports: Span[];
}

export interface FileModel {
  classes: ClassModel[];
  specialised: SpecialisedModel[];
  printers: PrinterModel[];
  mappedCalls: MappedCall[];
  dumps: DumpModel[];
  logCalls: LogCallModel[];
  plain: PlainTypesModel;
  reads: MarkedRead[];
  /** Set in a project that has a policy, or marks that hold by name. */
  policy: PolicyModel | undefined;
  decorators: Span[];
  /** Calls of `assertCompiled`. */
  assertions: Span[];
  /** Markers in constants that hold rules, which would throw if they ran. */
  ruleMarkers: Span[];
  /** The import statements that can be removed, because everything that they import is compiled away. */
  erasedImports: Span[];
}
