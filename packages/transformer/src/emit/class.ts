import { call, Code, indent, multiline, runtime, unlessEmpty } from "../model/code.js";
import type { Project } from "../model/options.js";
import type { ClassPlan } from "../model/plan.js";
import type { GeneratedName } from "../model/source-model.js";
import { definitionFields } from "./definition.js";
import { DECLARED } from "./rule.js";
import { stamped, type Stamped } from "./stamp.js";

function method(name: string, statements: readonly string[]): string {
  return `${name}() {\n${indent(statements.join("\n"))}\n}`;
}

/** Empty lists and unset flags are left out. */
function declaredTypes({ declared }: ClassPlan): string[] {
  const isSet = ([, value]: [string, unknown]): boolean => (Array.isArray(value) ? value.length > 0 : value !== false);
  const types = declared.map((type) => type && Object.fromEntries(Object.entries(type).filter(isSet)));
  return types.length > 0
    ? [`const ${DECLARED} = ${call("declared", types.length > 1 ? multiline(types) : types)};`]
    : [];
}

function printingMethods({ model, options }: ClassPlan): string[] {
  const { layout = "block", toStringLayout = "line", inspect = true, toJSON = false } = options;
  const wanted: [GeneratedName, key: string, layout: string | false][] = [
    ["toString", "toString", toStringLayout],
    ["optionsToString", "optionsToString", layout],
    ["toJSON", "toJSON", toJSON && "data"],
    ["inspect", `[${runtime("inspectHook")}]`, inspect && "inspect"],
  ];
  return wanted.flatMap(([name, key, printed]) => {
    const handWritten = model.written.has(name) && !model.written.get(name)!.declared;
    return printed && !handWritten ? `${key}() { return ${call("print", new Code("this"), runtime(printed))}; }` : [];
  });
}

function inheritance({ options: { excludeParents, include, sort, keys } }: ClassPlan): Code {
  const narrowing = include === "public" || include === "all" ? undefined : include;
  return call(
    "inherit",
    unlessEmpty({ excludeParents, include: narrowing, sort, keys: keys && call("keyStyle", keys) }),
  );
}

/** The members to add to a class. */
export function emitClass(plan: ClassPlan, project: Project, sourceText: string): Stamped {
  const { fold, ...fields } = definitionFields(plan, project);
  const definition = {
    layout: plan.options.layout,
    toStringLayout: plan.options.toStringLayout,
    ...fields,
    hidden: plan.hidden.length > 0 ? plan.hidden : undefined,
    uses: plan.uses.length > 0 ? plan.uses : undefined,
    inherit: plan.model.extendsAnother ? inheritance(plan) : undefined,
    fold,
  };
  const methods = printingMethods(plan).join("\n");
  return stamped(
    (build) =>
      new Code(
        `${methods}\n${method(`[${runtime("describe")}]`, [...declaredTypes(plan), `return ${multiline({ build, ...definition })};`])}`,
      ),
    sourceText,
  );
}
