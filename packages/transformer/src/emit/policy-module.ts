/** The policy module: the index and the project's policy, as code that registers them for the whole process. */
import { call, Code, hole, literal, multiline, unparsedIfAble, type Edit } from "../model/code.js";
import { cached } from "../model/collections.js";
import { NO_SPAN } from "../model/diagnostics.js";
import type { IndexedMark, IndexedType } from "../model/mark-index.js";
import type { CallPolicy, Project } from "../model/options.js";
import { policyFields } from "./calls/policy.js";
import { stamped, stampedCall, type Stamped } from "./stamp.js";

/** The functions that the shared module exports. */
const REGISTER = "register";
export const MASK_READ = "mask";

/** With a line for each mark. */
function readableModule(types: readonly IndexedType[], policy: CallPolicy | undefined): Code {
  const typeCode = ({ names, members, marks }: IndexedType): Code =>
    multiline({
      names,
      members,
      marks: multiline(marks.map(({ member, marker, hide }) => [member, marker, new Code(hide)])),
    });
  return new Code(
    `() => (${multiline({ types: multiline(types.map(typeCode)), ...(policy && policyFields(policy)) })})`,
  );
}

/** Many members have the same marker, whose rule is written once. */
function compactModule(types: readonly IndexedType[], policy: CallPolicy | undefined): Code {
  const rules = new Map<string, string>();
  const row = ({ member, marker, hide }: IndexedMark): Code => {
    const rule = cached(rules, `member => [member, ${literal(marker)}, ${hide}]`, () => `mark${rules.size}`);
    return new Code(`${rule}(${literal(member)})`);
  };
  const module = literal({
    types: types.map(({ names, members, marks }) => ({ names, members, marks: marks.map(row) })),
    ...(policy && policyFields(policy)),
  });
  return new Code(
    `() => { ${[...rules].map(([code, name]) => `const ${name} = ${code}; `).join("")}return ${module}; }`,
  );
}

function registration(types: readonly IndexedType[], policy: CallPolicy | undefined): Stamped {
  // The stamp is that of the form that people commit, so that their file changes only with their marks.
  const { stamp } = stamped(() => readableModule(types, policy), "");
  return { stamp, code: call("registerPolicy", stamp, compactModule(types, policy)) };
}

const registrations = new WeakMap<Project, Stamped>();

/** The call that registers all of a project's index. */
export function wholePolicy(project: Project): Stamped {
  return cached(registrations, project, () => registration(project.marks!.types, project.callPolicy));
}

export function hasPolicy({ marks, callPolicy }: Project): boolean {
  return marks !== undefined && (marks.types.length > 0 || callPolicy !== undefined);
}

/** The same call, for a file that people review. */
export function readablePolicy(project: Project): Code {
  return call("registerPolicy", wholePolicy(project).stamp, readableModule(project.marks!.types, project.callPolicy));
}

/** It exports functions, since a bundler may drop a module that is imported only for its effect. */
export function sharedPolicy(project: Project): Code {
  const masked = stampedCall(new Code("stamp"), "maskRead", new Code("name, value, owner, ownerName"));
  return new Code(
    `export function ${REGISTER}() { ${wholePolicy(project).code}; }\n` +
      `export function ${MASK_READ}(stamp, name, value, owner, ownerName) { ${REGISTER}(); return ${masked}; }`,
  );
}

/**
 * The statement by which a module registers the policy. `shared` is the specifier of the host's shared module, if it has
 * one. Otherwise a module that only reads some `names` holds only the types that mark those.
 */
export function emitRegistration(project: Project, shared: string | undefined, names?: readonly string[]): Edit {
  const types = names && [...new Set(names.flatMap((name) => project.marks!.marksOn(name).map(([type]) => type)))];
  const inline = (): Code => (types ? registration(types, undefined) : wholePolicy(project)).code;
  const code = shared ? `${hole({ kind: "module", specifier: shared })}.${REGISTER}()` : unparsedIfAble(inline());
  return { kind: "prepend", ...NO_SPAN, code: new Code(`${code};`) };
}
