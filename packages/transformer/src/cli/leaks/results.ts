/** What `tostringer leaks` found, as plain data that outlives the compiler's program. */
import type { Finding } from "../../hosts/core/format-diagnostics.js";
import type { Severity } from "../../leaks/report/leak.js";

export interface SourceLocation {
  /** Relative to the working directory. */
  file: string;
  line: number;
  column: number;
}

export type Place = SourceLocation & { label: string };

export interface LeakFinding extends Finding {
  severity: Severity;
  endLine?: number;
  endColumn?: number;
  /** From the secret to the log. */
  path?: Place[];
  /** Why a weak name is taken for a credential. */
  evidence?: string;
  /** The place that it shares with other findings, where one change fixes them all. */
  cause?: Place;
}

/** What a leak is known by when its line has moved. It holds names only, since a literal could be a secret. */
export interface Identity {
  /** The names of the declarations around it. */
  within: string;
  /** What is called there. */
  call: string;
  secrets: string[];
  /** Set if only `--all` shows it. */
  weak?: true;
}

export interface Result {
  finding: LeakFinding;
  /** The line that it starts on. Only a terminal is shown this. */
  sourceLine?: string;
  /** Not set for a mistake in a marker or an option. */
  identity?: Identity;
  /** The files that declare what leaks. */
  declaredIn?: string[];
  /** The places that may be to blame, the likeliest first. */
  causes?: Place[];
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
  /** The calls at which the search itself failed. */
  callsWithFaults: (SourceLocation & { reason: string })[];
  /** The source files that were named, and that no project includes. */
  filesOutsideProjects: string[];
}

export interface Results {
  files: string[];
  results: Result[];
  unseen: Unseen;
}

/** The results after they were compared with a baseline. */
export interface Report extends Results {
  baseline?: { file: string; known: number; fixed: BaselineEntry[] };
}

export interface BaselineEntry extends Identity {
  /** Relative to the baseline, with forward slashes. */
  file: string;
  code: number;
  count: number;
}
