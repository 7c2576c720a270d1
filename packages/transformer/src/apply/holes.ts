/** Chooses the names of generated variables and imports in one file, so that none collides with the user's. */
import { Code, INTERNAL_MODULE, literal, splitHoles, type Hole } from "../model/code.js";
import { cached } from "../model/collections.js";

/** The holes that are filled differently in a syntax tree and in text, and so are left to the caller. */
export type OpenHole = Exclude<Hole, { kind: "module" | "fresh" }>;

/** The runtime's functions that its smaller entry point lacks. */
export const BEYOND_CORE = [
  ...["documentMask", "dumpMember", "dumpValue", "entries", "inspected", "mappedType"],
  ...["maskForText", "maskRead", "maskSecret", "moduleWithPolicy"],
  ...[
    "plainType",
    "policyExtension",
    "printer",
    "properties",
    "protect",
    "registerPolicy",
    "reprinted",
    "searchedText",
    "serialized",
    "typed",
  ],
  ...["unlessOff", "withPolicy", "withRules"],
];

export interface ModuleFormat {
  commonJs: boolean;
}

export class Namer {
  private readonly modules = new Map<string, string>();
  private readonly variables = new Set<string>();
  private readonly chosen = new Map<string, string>();
  private needsAll = false;

  constructor(private readonly sourceText: string) {}

  fresh(base: string): string {
    return cached(this.chosen, base, () => (this.sourceText.includes(base) ? this.fresh(`${base}_`) : base));
  }

  /** The code in pieces, with every name of ours filled in. */
  fill(code: Code): (string | OpenHole)[] {
    return splitHoles(code).map((part, at, parts) => {
      if (typeof part !== "string" && part.kind === "module") this.noteUse(part.specifier, parts[at + 1] as string);
      if (typeof part === "string") return part;
      if (part.kind === "module") return this.moduleName(part.specifier);
      if (part.kind === "unparsed") return { ...part, text: this.fill(new Code(part.text)).join("") };
      if (part.kind !== "fresh") return part;
      const name = this.fresh(part.name);
      if (part.declare) this.variables.add(name);
      return name;
    });
  }

  /** The statements that must come before the code filled so far. */
  prologue({ commonJs }: ModuleFormat): string[] {
    const imports = [...this.modules].map(([specifier, name]) =>
      // A user's module may need the compiler's interop for its default export.
      commonJs && specifier.startsWith(INTERNAL_MODULE)
        ? `var ${name} = require(${literal(this.imported(specifier))});`
        : `import * as ${name} from ${literal(this.imported(specifier))};`,
    );
    return [...imports, ...[...this.variables].map((name) => `var ${name};`)];
  }

  private noteUse(specifier: string, codeAfter: string): void {
    this.needsAll ||= specifier === INTERNAL_MODULE && BEYOND_CORE.includes(/^\.(\w+)/.exec(codeAfter)?.[1] ?? "");
  }

  private imported(specifier: string): string {
    return specifier === INTERNAL_MODULE && !this.needsAll ? `${INTERNAL_MODULE}/core` : specifier;
  }

  private moduleName(specifier: string): string {
    if (!this.modules.has(specifier)) {
      this.modules.set(specifier, this.fresh(specifier === INTERNAL_MODULE ? "__ts" : `__ts${this.modules.size + 1}`));
    }
    return this.modules.get(specifier)!;
  }
}

/** Generated code as a module of its own, with its imports. */
export function asModule(code: Code, format: ModuleFormat): string {
  const namer = new Namer("");
  const body = namer.fill(code).join("");
  return `${namer.prologue(format).join("\n")}\n\n${body}\n`;
}
