/** Emits the methods of a marked class, for the full runtime or the minimal one. */
import { call, Code, indent, multiline, runtime, unlessEmpty, type Literal } from "../model/code.js";
import type { Project } from "../model/options.js";
import type { ClassPlan, DeclaredTypesPlan, MemberPlan, SpecialisedPlan } from "../model/plan.js";
import type { GeneratedName } from "../model/source-model.js";
import { isDirectLayout } from "../runtime.js";
import { definitionFields, memberFields } from "./definition.js";
import { directCode, minimalCode } from "./direct/layouts.js";
import type { PlainRules } from "./plain-rules.js";
import { classExtension, DECLARED, type NameOf } from "./rule.js";
import { stamped, type Stamped } from "./stamp.js";

/** The rule for what is inside a value of the declared type at `index`. */
export function closedRule({ declared }: DeclaredTypesPlan, index: number | undefined): Code {
  const type = index === undefined ? undefined : declared[index];
  return type ? call("closed", type.copiesOnly ? [] : type.hides, type.generic || undefined) : call("closed");
}

function guardedTypeOf({ hint, oftenUnset, kinds, format }: MemberPlan): string | undefined {
  if (hint && !oftenUnset && !format) return hint;
  return (hint ? [hint] : kinds)?.concat("null").join(" ");
}

/** What a member is given for the minimal runtime, in place of the rules that only the general path applies. */
export function minimalFields(member: MemberPlan, holder: DeclaredTypesPlan): Record<string, Literal> {
  const { hide, hint, properties, declared, placeholderGetter } = member;
  const isRead = !placeholderGetter && hide?.effect.kind !== "constant" && hide?.effect.kind !== "omit";
  const mayHoldObject = isRead && (!hint || member.format);
  return {
    // The minimal runtime has no tables of secret names, so a value that would be judged by them is always hidden.
    ...(member.auto?.judgesName && { auto: runtime("derived") }),
    type: isRead ? guardedTypeOf(member) : undefined,
    nested: properties ? call("sealed") : mayHoldObject ? closedRule(holder, declared) : undefined,
  };
}

const THIS = new Code("this");

/** The parts of a class's code that depend on the runtime it is compiled for. */
interface RuntimeTarget {
  /** The call that prints `this` in a layout. */
  print(layout: string, plan: ClassPlan): Code;
  member(member: MemberPlan, plan: ClassPlan, nameOf: NameOf): Record<string, Literal>;
  code(plan: ClassPlan): Code | undefined;
  /** The statements that come before the definition, and the rule for one of the declared types. */
  declarations(plan: DeclaredTypesPlan): string[];
  declaredType(plan: DeclaredTypesPlan, index: number): Code;
  inherit: string;
  /** The code of a class that has no members of its own. */
  inheritedCode?: Code;
}

/** Empty lists and unset flags are left out. */
function declaredTypes({ declared }: DeclaredTypesPlan): string[] {
  const isSet = ([, value]: [string, unknown]): boolean => (Array.isArray(value) ? value.length > 0 : value !== false);
  const types = declared.map((type) => type && Object.fromEntries(Object.entries(type).filter(isSet)));
  return types.length > 0
    ? [`const ${DECLARED} = ${call("declared", types.length > 1 ? multiline(types) : types)};`]
    : [];
}

const FULL: RuntimeTarget = {
  print: (layout) => call("print", THIS, runtime(layout)),
  member: (member, _plan, nameOf) => memberFields(member, nameOf),
  code: directCode,
  declarations: declaredTypes,
  declaredType: (_plan, index) => new Code(`${DECLARED}[${index}]`),
  inherit: "inherit",
};

const MINIMAL: RuntimeTarget = {
  print(layout, plan) {
    if (layout === "data") return call("minimalData", THIS);
    if (layout === "inspect")
      return plan.model.extendsAnother ? call("inspectMinimal", THIS) : this.print("line", plan);
    return isDirectLayout(layout) ? call("printMinimal", THIS, layout) : FULL.print(layout, plan);
  },
  member: (member, plan) => ({ ...memberFields(member), ...minimalFields(member, plan) }),
  code: minimalCode,
  declarations: () => [],
  declaredType: closedRule,
  inherit: "inheritMinimal",
  inheritedCode: call("minimal", {}, runtime("byMembers")),
};

const TARGETS = { full: FULL, minimal: MINIMAL };

function method(name: string, statements: readonly string[]): string {
  return `${name}() {\n${indent(statements.join("\n"))}\n}`;
}

function instantiatedMembers(plan: DeclaredTypesPlan, target: RuntimeTarget): Literal {
  const { holds } = plan;
  return holds.length > 0 ? holds.map(([name, index]) => [name, target.declaredType(plan, index)]) : undefined;
}

function printingMethods(plan: ClassPlan, target: RuntimeTarget): string[] {
  const { layout = "block", toStringLayout = "line", inspect = true, toJSON = false } = plan.options;
  const wanted: [GeneratedName | undefined, key: string, layout: string | false][] = [
    ["toString", "toString", toStringLayout],
    ["optionsToString", "optionsToString", layout],
    ["toJSON", "toJSON", toJSON && "data"],
    ["inspect", `[${runtime("inspectHook")}]`, inspect && "inspect"],
    // The class's own hook for Node may rely on Node's arguments, so the hook for edge runtimes is generated even then.
    [undefined, `[${runtime("edgeInspectHook")}]`, inspect && "inspect"],
  ];
  return wanted.flatMap(([name, key, printed]) => {
    const handWritten = name && plan.model.written.get(name)?.declared === false;
    return printed && !handWritten ? `${key}() { return ${target.print(printed, plan)}; }` : [];
  });
}

function inheritance(plan: ClassPlan, target: RuntimeTarget): Code {
  const { excludeParents, include, sort, keys } = plan.options;
  const narrowing = include === "public" || include === "all" ? undefined : include;
  return call(
    target.inherit,
    unlessEmpty({
      excludeParents,
      include: narrowing,
      sort,
      keys: keys && call("keyStyle", keys),
      holds: instantiatedMembers(plan, target),
    }),
  );
}

/** The members to add to a class. */
export function emitClass(plan: ClassPlan, project: Project, sourceText: string, rules: PlainRules): Stamped {
  const target = TARGETS[project.runtime];
  const held = rules.forClass();
  const inherit = plan.model.extendsAnother ? inheritance(plan, target) : undefined;
  const definition = {
    layout: plan.options.layout,
    toStringLayout: plan.options.toStringLayout,
    ...definitionFields(plan, project, (member) => target.member(member, plan, held.nameOf)),
    hidden: plan.hidden.length > 0 ? plan.hidden : undefined,
    uses: plan.uses.length > 0 ? plan.uses : undefined,
    inherit: classExtension(project) ? call("reprinted", inherit) : inherit,
    code: target.code(plan),
    // The rules of plain types stand outside the class, and its stamp must change with them.
    holds: held.digest(),
  };
  return stamped((build) => {
    const statements = [...target.declarations(plan), `return ${multiline({ build, ...definition })};`];
    return new Code([...printingMethods(plan, target), method(`[${runtime("describe")}]`, statements)].join("\n"));
  }, sourceText);
}

/**
 * The one member to add to an unmarked subclass of a generic marked class. It passes on the rules for the type
 * arguments.
 */
export function emitSpecialised(plan: SpecialisedPlan, project: Project, sourceText: string): Stamped {
  const target = TARGETS[project.runtime];
  const key = `[${runtime("describe")}]`;
  return stamped((build) => {
    const definition = call("specialised", new Code(`super${key}?.()`), {
      build,
      holds: instantiatedMembers(plan, target),
      code: target.inheritedCode,
    });
    return new Code(method(key, [...target.declarations(plan), `return ${definition};`]));
  }, sourceText);
}
