/** The policy module: the index and the project's policy, as code that registers them for the whole process. */
import { call, Code, hole, literal, multiline, unparsedIfAble, type Literal } from "../model/code.js";
import { cached } from "../model/collections.js";
import { NO_SPAN } from "../model/diagnostics.js";
import type { Edit } from "../model/edits.js";
import type { IndexedType } from "../model/mark-index.js";
import type { CallPolicy, Project } from "../model/options.js";
import { policyFields } from "./calls/policy.js";
import { stamped, type Stamped } from "./stamp.js";

/** The name under which the shared module exports its one function. */
const REGISTER = "register";

function typeCode({ names, members, marks }: IndexedType, layOut: typeof multiline): Code {
  return layOut({
    names,
    members,
    marks: layOut(marks.map(({ member, marker, hide }) => [member, marker, new Code(hide)])),
  });
}

function registration(
  types: readonly IndexedType[],
  policy: CallPolicy | undefined,
  layOut: typeof multiline,
): Stamped {
  const module = (each: typeof multiline): Code =>
    each({ types: each(types.map((type) => typeCode(type, each))), ...(policy && policyFields(policy)) });
  const { stamp } = stamped(() => module(oneLine), "");
  return { stamp, code: call("registerPolicy", stamp, new Code(`() => (${module(layOut)})`)) };
}

function oneLine(value: Literal): Code {
  return new Code(literal(value));
}

const registrations = new WeakMap<Project, Stamped>();

/** The call that registers all of a project's index. */
export function wholePolicy(project: Project): Stamped {
  return cached(registrations, project, () => registration(project.marks!.types, project.callPolicy, oneLine));
}

export function hasPolicy({ marks, callPolicy }: Project): boolean {
  return marks !== undefined && (marks.types.length > 0 || callPolicy !== undefined);
}

/** The call, with a line for each mark, for a file that people review. */
export function readablePolicy({ marks, callPolicy }: Project): Code {
  return registration(marks!.types, callPolicy, multiline).code;
}

/** It exports a function, since a bundler may drop a module that is imported only for its effect. */
export function sharedPolicy(project: Project): Code {
  return new Code(`export function ${REGISTER}() { ${wholePolicy(project).code}; }`);
}

/**
 * The statement by which a module registers the policy. `shared` is the specifier of the host's shared module, if it has
 * one. Otherwise a module that only reads some `names` holds only the types that mark those.
 */
export function emitRegistration(project: Project, shared: string | undefined, names?: readonly string[]): Edit {
  const types = names && [...new Set(names.flatMap((name) => project.marks!.marksOn(name).map(([type]) => type)))];
  const inline = (): Code => (types ? registration(types, undefined, oneLine) : wholePolicy(project)).code;
  const code = shared ? `${hole({ kind: "module", specifier: shared })}.${REGISTER}()` : unparsedIfAble(inline());
  return { kind: "prepend", ...NO_SPAN, code: new Code(`${code};`) };
}
