/** In a project that has a policy, each use of a masking function compiles to a wrapper that adds the policy to it. */
import { Secrecy, verdictByPolicy } from "../detect/names/secrecy.js";
import { isDefaultPolicy, type Mask, type Policy } from "../detect/policy.js";
import { parseMaskFormat } from "../masks/format.js";
import { compilePolicy, PROJECT_POLICY, type PolicyOptions, type WithProjectPolicy } from "../policy/options.js";
import { textMask } from "../masks/text.js";
import { HIDDEN } from "../text/spans.js";
import { spell, splitWords } from "../text/words.js";
import { isObject } from "../values/kinds.js";
import { isBarePattern, type UrlCallOptions } from "./mask-address.js";

const hideAll: Mask = () => HIDDEN;

/** Two masks may keep different parts of a value, so only what they agree on can show. */
function agreed(first: Mask, second: Mask): Mask {
  return (text, policy) => {
    const shown = first(text, policy);
    return shown === second(text, policy) ? shown : HIDDEN;
  };
}

/** A policy module makes each name that has a rule secret, which must not count against that rule. */
function ownSecrecy(name: string, policy: Policy): Secrecy {
  const { level, fact } = verdictByPolicy(name, policy);
  return fact ? Secrecy.None : level;
}

/** A rule takes the place of the safe defaults, so it may keep part of a value only if they find nothing in it. */
function unlessSecret(name: string, mask: Mask, own: Policy): Mask {
  // What a policy module has registered is the project's own, and does not count against its rule.
  const ofCall: Policy = { ...own, extension: own.extension ?? null };
  return (text, policy) => (ownSecrecy(name, policy) || textMask(text, ofCall) !== text ? HIDDEN : mask(text, policy));
}

function matchesAny(name: string, patterns: readonly RegExp[]): boolean {
  const words = spell(splitWords(name));
  return patterns.some((pattern) => words.search(pattern) >= 0);
}

/** Nothing shows under the result that the call's own policy would hide. */
function addPolicy(own: Policy, project: Policy): Policy {
  const joined: Policy = {
    autoMask: own.autoMask,
    secretNames: [...own.secretNames, ...project.secretNames],
    extension: own.extension?.join(project.extension) ?? project.extension,
    rules(name) {
      const [ownMask, projectMask] = [own.rules(name), project.rules(name)];
      if (ownMask) return projectMask ? agreed(ownMask, projectMask) : ownMask;
      // A call can turn off secret names, but not the project's.
      if (!own.autoMask && matchesAny(name, project.secretNames)) return hideAll;
      if (!projectMask || ownSecrecy(name, joined) === Secrecy.All) return undefined;
      return unlessSecret(name, projectMask, own);
    },
  };
  return joined;
}

/** A name that is a format keeps its meaning, since the project's might show more. `HASH` was free in earlier releases. */
function isFreeName(name: string): boolean {
  return name === "HASH" || !parseMaskFormat(name);
}

type Callable = (...parameters: unknown[]) => unknown;

/** Gives the options as the project wrote them. It is a function so that it is hoisted, as an import is. */
type PolicySource = () => PolicyOptions;

/** Which parameter of a function takes the policy: the options at an index, or a mask format in second place. */
type Parameter = number | "format";

class ProjectPolicy {
  private readonly policy: Policy;
  private readonly formats: Readonly<Record<string, string>>;
  /** For a call that passes no options. */
  private readonly alone: WithProjectPolicy;
  private readonly wrappers = new WeakMap<object, object>();

  constructor(written: PolicyOptions) {
    this.policy = compilePolicy(written);
    this.formats = Object.fromEntries(Object.entries(written.formats ?? {}).filter(([name]) => isFreeName(name)));
    const joined = addPolicy(compilePolicy({}), this.policy);
    this.alone = Object.freeze({
      [PROJECT_POLICY]: (own: Policy) => (isDefaultPolicy(own) ? joined : addPolicy(own, this.policy)),
    });
  }

  /** A function or module has one wrapper, so that a listener that is added can be removed. */
  wrapper(target: object, wrap: () => object): object {
    if (!this.wrappers.has(target)) this.wrappers.set(target, wrap());
    return this.wrappers.get(target)!;
  }

  format(given: unknown): unknown {
    return typeof given === "string" && Object.hasOwn(this.formats, given) ? this.formats[given] : given;
  }

  options(given: unknown): WithProjectPolicy {
    // `list.map(redact)` passes an index.
    if (!isObject(given)) return this.alone;
    // `maskUrl` hides all that its patterns pick out, unless a rule lets part of it show.
    const { patterns } = given as UrlCallOptions;
    const project = Array.isArray(patterns) && patterns.some(isBarePattern) ? hidingWhole(this.policy) : this.policy;
    return {
      __proto__: Object.getPrototypeOf(given),
      ...given,
      formats: { ...this.formats, ...(given as PolicyOptions).formats },
      [PROJECT_POLICY]: (own: Policy) => addPolicy(own, project),
    } as WithProjectPolicy;
  }
}

function hidingWhole(policy: Policy): Policy {
  return { ...policy, rules: (name) => policy.rules(name) && hideAll };
}

const compiled = new WeakMap<PolicySource, ProjectPolicy>();

function policyOf(source: PolicySource): ProjectPolicy {
  if (!compiled.has(source)) compiled.set(source, new ProjectPolicy(source()));
  return compiled.get(source)!;
}

export function withPolicy(target: Callable, source: PolicySource, parameter: Parameter): object {
  const project = policyOf(source);
  return project.wrapper(target, () => (...given: unknown[]) => {
    if (parameter === "format") given[1] = project.format(given[1]);
    else given[parameter] = project.options(given[parameter]);
    return target(...given);
  });
}

/** A copy of a module's exports, in which the named functions have the policy. */
export function moduleWithPolicy(exports: unknown, source: PolicySource, takers: Record<string, Parameter>): unknown {
  if (!isObject(exports)) return exports;
  return policyOf(source).wrapper(exports, () => {
    const copy: Record<string, unknown> = { ...exports };
    for (const [name, parameter] of Object.entries(takers)) {
      if (typeof copy[name] === "function") copy[name] = withPolicy(copy[name] as Callable, source, parameter);
    }
    return copy;
  });
}
