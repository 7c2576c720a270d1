import { call, Code, indent, multiline, runtime, unlessEmpty, type Literal } from "../model/code.js";
import type { Project } from "../model/options.js";
import type { ClassPlan, HolderPlan, SpecialisedPlan } from "../model/plan.js";
import type { GeneratedName } from "../model/source-model.js";
import { definitionFields } from "./definition.js";
import { DIRECT_LAYOUTS, directFunction, directMethod } from "./direct.js";
import { DECLARED } from "./rule.js";
import { stamped, type Stamped } from "./stamp.js";

function method(name: string, statements: readonly string[]): string {
  return `${name}() {\n${indent(statements.join("\n"))}\n}`;
}

/** Empty lists and unset flags are left out. */
function declaredTypes({ declared }: HolderPlan): string[] {
  const isSet = ([, value]: [string, unknown]): boolean => (Array.isArray(value) ? value.length > 0 : value !== false);
  const types = declared.map((type) => type && Object.fromEntries(Object.entries(type).filter(isSet)));
  return types.length > 0
    ? [`const ${DECLARED} = ${call("declared", types.length > 1 ? multiline(types) : types)};`]
    : [];
}

function holdings({ holds }: HolderPlan): Literal {
  return holds.length > 0 ? holds.map(([name, index]) => [name, new Code(`${DECLARED}[${index}]`)]) : undefined;
}

/** The key and layout of each method to generate. */
function wantedMethods({ model, options }: ClassPlan): [key: string, layout: string][] {
  const { layout = "block", toStringLayout = "line", inspect = true, toJSON = false } = options;
  const wanted: [GeneratedName, key: string, layout: string | false][] = [
    ["toString", "toString", toStringLayout],
    ["optionsToString", "optionsToString", layout],
    ["toJSON", "toJSON", toJSON && "data"],
    ["inspect", `[${runtime("inspectHook")}]`, inspect && "inspect"],
  ];
  return wanted.flatMap(([name, key, printed]) => {
    const handWritten = model.written.has(name) && !model.written.get(name)!.declared;
    return printed && !handWritten ? [[key, printed]] : [];
  });
}

/** The direct code of a text layout goes in the first method that prints in it, and the rest in the definition. */
function printingCode(plan: ClassPlan, build: Code): { methods: string[]; direct: Literal } {
  const inherits = plan.model.extendsAnother;
  const holders = new Map<string, string>();
  const methods = wantedMethods(plan).map(([key, printed]) => {
    const layout = DIRECT_LAYOUTS.find((each) => each === printed && each !== "data" && !holders.has(each));
    const own = layout && directMethod(key, plan, layout, inherits, build);
    if (own) holders.set(layout, key);
    return own ?? `${key}() { return ${call("print", new Code("this"), runtime(printed))}; }`;
  });
  const direct = unlessEmpty(
    Object.fromEntries(DIRECT_LAYOUTS.map((each) => [each, holders.get(each) ?? directFunction(plan, each, inherits)])),
  );
  return { methods, direct: direct && multiline(direct) };
}

function inheritance(plan: ClassPlan): Code {
  const { excludeParents, include, sort, keys } = plan.options;
  const narrowing = include === "public" || include === "all" ? undefined : include;
  return call(
    "inherit",
    unlessEmpty({
      excludeParents,
      include: narrowing,
      sort,
      keys: keys && call("keyStyle", keys),
      holds: holdings(plan),
    }),
  );
}

/** The members to add to a class. */
export function emitClass(plan: ClassPlan, project: Project, sourceText: string): Stamped {
  const definition = {
    layout: plan.options.layout,
    toStringLayout: plan.options.toStringLayout,
    ...definitionFields(plan, project),
    hidden: plan.hidden.length > 0 ? plan.hidden : undefined,
    uses: plan.uses.length > 0 ? plan.uses : undefined,
    inherit: plan.model.extendsAnother ? inheritance(plan) : undefined,
  };
  return stamped((build) => {
    const { methods, direct } = printingCode(plan, build);
    const statements = [...declaredTypes(plan), `return ${multiline({ build, ...definition, direct })};`];
    return new Code([...methods, method(`[${runtime("describe")}]`, statements)].join("\n"));
  }, sourceText);
}

/** The one member to add to a class that prints as its parent does. */
export function emitSpecialised(plan: SpecialisedPlan, sourceText: string): Stamped {
  const key = `[${runtime("describe")}]`;
  return stamped((build) => {
    const definition = call("specialised", new Code(`super${key}?.()`), { build, holds: holdings(plan) });
    return new Code(method(key, [...declaredTypes(plan), `return ${definition};`]));
  }, sourceText);
}
