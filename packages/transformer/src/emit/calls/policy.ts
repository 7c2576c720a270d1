/** Gives the project's policy to the functions that take it. */
import {
  call,
  Code,
  fresh,
  hole,
  isIdentifier,
  literal,
  regexCode,
  source,
  splitHoles,
  unlessEmpty,
  type Edit,
  type Literal,
} from "../../model/code.js";
import type { PolicyExport, PolicyModel, PolicyUse } from "../../model/file-model.js";
import type { CallPolicy, ProjectRule } from "../../model/options.js";
import { POLICY_CONSUMERS, takesPolicy, type PolicyConsumer } from "../../model/policy-consumers.js";
import { HASH } from "../../validate/options/mask-formats.js";
import { stamped } from "../stamp.js";

const POLICY = fresh("__policy");
const LOADED = fresh("__module");

function withPolicy(value: Code, { module, name }: PolicyConsumer): Code {
  const consumers = POLICY_CONSUMERS.get(module)!;
  return name === undefined
    ? call("moduleWithPolicy", value, POLICY, Object.fromEntries(consumers))
    : call("withPolicy", value, POLICY, consumers.get(name));
}

/** Binds the policy to a function or module that the generated code imports for itself. */
function imported(consumer: PolicyConsumer): Code {
  const module = hole({ kind: "module", specifier: consumer.module });
  return withPolicy(consumer.name === undefined ? module : new Code(`${module}.${consumer.name}`), consumer);
}

function emitUse(use: PolicyUse): Code {
  switch (use.kind) {
    case "variable":
      return withPolicy(hole({ kind: "name", name: use.variable, from: use.start }), use);
    case "member":
      return withPolicy(new Code(`${source(use.owner)}.${use.name}`), use);
    case "require":
      return withPolicy(new Code(`${source(use.callee)}(${source(use.specifier)})`), use);
    case "import":
      return new Code(`import(${use.arguments.map(source).join(", ")}).then(${LOADED} => ${withPolicy(LOADED, use)})`);
  }
}

/**
 * The export is a function declaration wherever possible. That is hoisted, so a module in an import cycle can call it
 * before this one has run.
 */
function emitExport(exported: PolicyExport, index: number): string {
  const { name, exportedAs, nameIsFree } = exported;
  const body = `(...given) { return ${imported(exported)}(...given); }`;
  if (name === exportedAs && nameIsFree) return `export function ${name}${body}`;
  const variable = fresh(`__export${index}`);
  const alias = isIdentifier(exportedAs) ? exportedAs : literal(exportedAs);
  return `var ${variable} = ${name ? `function ${body}` : imported(exported)}; export { ${variable} as ${alias} };`;
}

/**
 * Code in a JSDoc tag reaches the runtime through a generated import, which the file's other edits do not cover. This
 * binds the policy there too.
 */
function withPolicyInTags(code: Code): Code {
  const parts = splitHoles(code);
  let result = "";
  for (const [index, part] of parts.entries()) {
    if (typeof part === "string") result += part;
    else if (part.kind !== "module") result += hole(part);
    else {
      const [member = "", name] = /^\.(\w+)/.exec(parts[index + 1] as string) ?? [];
      const consumer = { module: part.specifier, name };
      result += takesPolicy(consumer) ? imported(consumer) : hole(part) + member;
      parts[index + 1] = (parts[index + 1] as string).slice(member.length);
    }
  }
  return new Code(result);
}

function ruleFields({ name, value, written }: ProjectRule): Literal {
  return { name: regexCode(name), value: value && regexCode(value), format: written };
}

function unlessNone<T>(list: readonly T[]): readonly T[] | undefined {
  return list.length > 0 ? list : undefined;
}

function extensionFields({ personalData, patterns, plainNames, rules }: CallPolicy): Record<string, Literal> {
  const formats = [...Object.values(personalData), ...patterns.map(({ format }) => format)];
  return {
    personalData: unlessEmpty(personalData),
    patterns: unlessNone(
      patterns.map(({ source: pattern, flags, format }) => ({
        pattern: regexCode(new RegExp(pattern, flags)),
        format,
      })),
    ),
    plainNames: unlessNone(plainNames),
    hash: formats.includes("HASH") || rules.some(({ format }) => "isHash" in format) ? HASH : undefined,
  };
}

/** The extension that a class's options have, if the project's policy has one. */
export function extensionCode(policy: CallPolicy): Code | undefined {
  const hashing = policy.rules.filter(({ format, value }) => "isHash" in format && !value);
  const rules = unlessNone(hashing.map((rule) => ruleFields({ ...rule, written: "HASH" })));
  const fields = unlessEmpty({ rules, ...extensionFields({ ...policy, rules: hashing }) });
  return fields && call("policyExtension", fields);
}

export function policyFields(policy: CallPolicy): Record<string, Literal> {
  return {
    secretNames: unlessNone(policy.secretNames),
    formats: unlessEmpty(policy.formats),
    rules: unlessNone(policy.rules.map(ruleFields)),
    ...extensionFields(policy),
  };
}

/** Its stamp is a digest of the policy and of its uses, so output that lacks a newer use does not pass `check`. */
function declarePolicy(policy: CallPolicy, { uses, exports }: PolicyModel): string {
  const options = policyFields(policy);
  const consumers = [...uses, ...exports].map(({ module, name }) => [module, name]);
  const { stamp } = stamped(() => new Code(literal([options, consumers])), "");
  return `function ${POLICY}() { return ${literal({ build: stamp, ...options })}; }`;
}

/** Returns the file's other edits together with those that declare the policy and bind it to each use. */
export function emitPolicy(others: readonly Edit[], model: PolicyModel, policy: CallPolicy): Edit[] {
  const edits: Edit[] = [
    ...others.map((edit) => ("code" in edit ? { ...edit, code: withPolicyInTags(edit.code) } : edit)),
    ...model.uses.map((use): Edit => ({ kind: "replace", start: use.start, end: use.end, code: emitUse(use) })),
    ...model.replacedExports.map((span): Edit => ({ kind: "remove", ...span })),
  ];
  const used = model.exports.length > 0 || edits.some((edit) => "code" in edit && `${edit.code}`.includes(`${POLICY}`));
  const statements = used ? [declarePolicy(policy, model), ...model.exports.map(emitExport)] : [];
  return [...statements.map((text): Edit => ({ kind: "prepend", start: 0, end: 0, code: new Code(text) })), ...edits];
}
