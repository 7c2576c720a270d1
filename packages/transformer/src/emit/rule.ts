import { call, Code, fresh, regexCode, unlessEmpty, type Literal } from "../model/code.js";
import type { Project } from "../model/options.js";
import type { DefinitionPlan, MarkerRule, ValuePlan } from "../model/plan.js";
import type { ClassOptions } from "../runtime.js";
import { valueRule } from "../validate/rules/defaults.js";
import { extensionCode } from "./calls/policy.js";

const VALUE = fresh("__value");

/** Gives the variable that holds a nested type's definition. */
export type NameOf = (definition: DefinitionPlan) => Code;

function nested({ object, entries, properties }: ValuePlan, nameOf: NameOf | undefined): Code | undefined {
  const own = object && nameOf?.(object);
  const inner = entries && unlessEmpty(ruleFields(entries, nameOf));
  // Rules by key apply at every depth, so they need nothing from the type unless its values are objects.
  if (properties && !entries?.object)
    return call(
      "properties",
      [...properties].map(([key, rule]) => [key, ruleFields(rule)]),
    );
  return inner ? call("entries", inner, own) : own;
}

/** The variable that holds the rules of a class's declared types. */
export const DECLARED = fresh("__declared");

function withDeclared(stated: Code | undefined, index: number | undefined): Code | undefined {
  if (index === undefined) return stated;
  const declared = new Code(`${DECLARED}[${index}]`);
  return stated ? call("alongside", stated, declared) : declared;
}

/** The fields of a runtime `Rule`. */
export function ruleFields(
  rule: MarkerRule & ValuePlan & { declared?: number },
  nameOf?: NameOf,
): Record<string, Literal> {
  return {
    hide: rule.hide?.code ?? (rule.unexplored && !rule.properties ? call("redacted") : undefined),
    // The user's function is wrapped in an arrow, so that it may be declared after the class, and so that a method
    // keeps its `this`.
    format: rule.format && new Code(`${VALUE} => (${rule.format})(${VALUE})`),
    bare: rule.bare,
    pattern: rule.pattern,
    names: rule.names && call(rule.names.flags ? "flagNames" : "enumNames", rule.names.members),
    display: rule.display?.code,
    nested: withDeclared(nested(rule, nameOf), rule.declared),
  };
}

/** The class options that the runtime needs; the others are settled by then. */
const RUNTIME_OPTIONS = [
  ...(["indent", "separator", "memberSeparator", "itemSeparator", "nullAs", "decimals"] as const),
  ...(["maxDepth", "maxItems", "maxStringLength", "maxLength"] as const),
];

/** The minimal runtime has none: it searches no string, and hides a member of personal data whole. */
export function classExtension({ runtime, callPolicy }: Project): Code | undefined {
  return runtime === "full" && callPolicy ? extensionCode(callPolicy) : undefined;
}

export function runtimeOptions(options: ClassOptions, project: Project): Literal {
  const { autoMask, secretNames } = project.policy;
  const rules = project.rules.map((rule) => ({ name: regexCode(rule.name), ...valueRule(rule, project) }));
  return unlessEmpty({
    ...Object.fromEntries(RUNTIME_OPTIONS.map((name) => [name, options[name]])),
    autoMask: autoMask ? undefined : false,
    secretNames: secretNames.length > 0 ? secretNames.map(regexCode) : undefined,
    rules: rules.length > 0 ? call("nameRules", rules) : undefined,
    extension: classExtension(project),
  });
}
