/** What `tostringer leaks` found, as plain data that outlives the compiler's program. */
import type { Finding } from "../../hosts/core/format-diagnostics.js";
import type { Severity } from "../../leaks/report/leak.js";

export interface SourceLocation {
  /** Relative to the working directory. */
  file: string;
  line: number;
  column: number;
}

export interface LeakFinding extends Finding {
  severity: Severity;
  endLine?: number;
  endColumn?: number;
  /** From the secret to the log. */
  path?: (SourceLocation & { label: string })[];
}

export interface Result {
  finding: LeakFinding;
  /** The line that it starts on. Only a terminal is shown this. */
  sourceLine?: string;
}

/** What the search could not see. */
export interface Unseen {
  /** The packages that a tsconfig file extends, and that are not installed. */
  missingBaseConfigs: string[];
  unresolvedImports: string[];
  filesWithSyntaxErrors: string[];
  untypedCalls: SourceLocation[];
  callsCutShort: SourceLocation[];
  referencedProjects: string[];
}

export interface Results {
  files: string[];
  results: Result[];
  unseen: Unseen;
}
