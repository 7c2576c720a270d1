/**
 * The rules of the plain types that a file prints. Each is written once, as a function at the top of the file: a
 * function is hoisted, so a module in a cycle may log before this one has run.
 */
import {
  call,
  Code,
  fresh,
  indent,
  literal,
  multiline,
  unparsedIfAble,
  type Edit,
  type Literal,
} from "../model/code.js";
import { cached } from "../model/collections.js";
import type { Project } from "../model/options.js";
import type { DefinitionPlan, PlainRule, PlainTypePlan } from "../model/plan.js";
import { definitionFields, memberFields } from "./definition.js";
import { directCopy } from "./direct/copy.js";
import { directCode } from "./direct/layouts.js";
import { ruleFields, type NameOf } from "./rule.js";
import { stamped } from "./stamp.js";

interface RuleFunction {
  name: Code;
  /** What the function returns. */
  body: string;
  /** The types that the body names. */
  uses: Set<RuleFunction>;
}

export class PlainRules {
  private readonly declared: RuleFunction[] = [];
  private readonly byBody = new Map<string, RuleFunction>();
  /**
   * While a type's code is being generated, its entry is `undefined`. It gets a name early only if it turns out to be
   * recursive.
   */
  private readonly byPlan = new Map<DefinitionPlan, RuleFunction | undefined>();
  private readonly roots = new Map<string, Code>();

  constructor(
    private readonly project: Project,
    private readonly sourceText: string,
    /** Which direct code the file has a use for: that which writes text, and that which copies for a JSON logger. */
    private readonly uses: { text: boolean; json: boolean },
    /** The file's name and its masked calls. Output that lacks one of those must not have the file's stamps. */
    private readonly calls: string,
  ) {}

  /** The function that gives a value's rule, with a stamp that changes with any rule inside it. */
  rule(rule: PlainRule): Code {
    const uses = new Set<RuleFunction>();
    const fields = ruleFields(rule, this.namer(uses));
    const body = literal(fields);
    if (!this.roots.has(body)) {
      const build = this.stampOf([{ body: body + this.calls, uses }]);
      this.roots.set(body, this.declare(literal({ build, ...fields }), uses).name);
    }
    return this.roots.get(body)!;
  }

  /**
   * Gives the function that declares the rules of the plain types in a class's members, and a digest of all the rules
   * that it has declared.
   */
  forClass(): { nameOf: NameOf; digest(): string | undefined } {
    const uses = new Set<RuleFunction>();
    return { nameOf: this.namer(uses), digest: () => (uses.size > 0 ? this.stampOf(uses).split("-")[1] : undefined) };
  }

  edits(): Edit[] {
    return this.declared.map((each): Edit => {
      const code = new Code(
        `function ${each.name}() {\n${indent(`return ${unparsedIfAble(new Code(each.body))};`)}\n}`,
      );
      return { kind: "prepend", start: 0, end: 0, code };
    });
  }

  private stampOf(roots: Iterable<Omit<RuleFunction, "name">>): string {
    const reached = new Set(roots);
    for (const { uses } of reached) for (const each of uses) reached.add(each);
    const code = new Code([...reached].map(({ body }) => body).join("\n"));
    return stamped(() => code, this.sourceText).stamp;
  }

  private namer(uses: Set<RuleFunction>): NameOf {
    return (plan) => {
      const declared = this.type(plan as PlainTypePlan);
      uses.add(declared);
      return call("plainType", declared.name);
    };
  }

  private add(): RuleFunction {
    this.declared.push({ name: fresh(`__rules${this.declared.length}`), body: "", uses: new Set() });
    return this.declared.at(-1)!;
  }

  /** Types with identical rules share one function. The checker gives each `{ user }` in a file a type of its own. */
  private declare(body: string, uses: Set<RuleFunction>): RuleFunction {
    return cached(this.byBody, body, () => Object.assign(this.add(), { body, uses }));
  }

  private type(plan: PlainTypePlan): RuleFunction {
    const { byPlan } = this;
    if (byPlan.has(plan)) return byPlan.get(plan) ?? byPlan.set(plan, this.add()).get(plan)!;
    byPlan.set(plan, undefined);
    const uses = new Set<RuleFunction>();
    const body = `${this.definition(plan, this.namer(uses))}`;
    const recursive = byPlan.get(plan);
    byPlan.set(plan, recursive ? Object.assign(recursive, { body, uses }) : this.declare(body, uses));
    return byPlan.get(plan)!;
  }

  private definition(plan: PlainTypePlan, nameOf: NameOf): Literal {
    const rest = plan.rest && ruleFields(plan.rest, nameOf);
    if (plan.holder) {
      const members = plan.members.map((member) => ({ name: member.name, ...ruleFields(member, nameOf) }));
      return literal({ holder: true, members, rest });
    }
    const { layout, toStringLayout } = plan.options;
    const fields = definitionFields(plan, this.project, (member) => memberFields(member, nameOf));
    const code = this.uses.text ? directCode(plan) : undefined;
    return multiline({
      layout,
      toStringLayout,
      ...fields,
      rest,
      code,
      copy: this.uses.json ? directCopy(plan) : undefined,
    });
  }
}
