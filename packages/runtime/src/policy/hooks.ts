/**
 * The core knows nothing of a policy's extension, so that a class without one neither bundles nor runs any code for it.
 * When a process makes its first extension, these wrappers take the place of the functions that read a policy.
 */
import { wrapHidings, type hidingByPolicy } from "../decide/safe-defaults.js";
import { wrapSearch, type hideCredentials } from "../detect/credentials.js";
import { HARMLESS, wrapVerdicts, type verdictByPolicy } from "../detect/names/secrecy.js";
import { extensionOf, SHOWING_ALL, wrapPolicies, type Extension, type Wrapper } from "../detect/policy.js";
import { findSecrets, UNMARKED, wrapScanner } from "../detect/scanner.js";
import { wrapDocumentRules, type documentRules } from "../masks/documents/rules.js";
import { wrapLinking, type link } from "../print/shape.js";
import type { Linked } from "../protocol/definition.js";
import type { Hiding } from "../protocol/printing.js";
import { HIDDEN, hideSpans } from "../text/spans.js";

export interface KeyExtension extends Extension {
  /** What hides the value under the name of a kind of personal data. */
  hiding(name: string): Hiding | undefined;
}

const sparingPlainNames: Wrapper<typeof verdictByPolicy> = (usual) => (name, policy) =>
  extensionOf(policy)?.isPlain(name) ? usual(name, policy, HARMLESS) : usual(name, policy);

const hidingPersonalNames: Wrapper<typeof hidingByPolicy> = (usual) => (name, policy) =>
  name === undefined ? undefined : (usual(name, policy) ?? (extensionOf(policy) as KeyExtension | null)?.hiding(name));

/** The text that is nested in another is left to the extension, which decodes it in its own way. */
const findingMore: Wrapper<typeof findSecrets> = (usual) => (text, policy, textKind, depth, marks) => {
  const secrets = usual(text, policy, textKind, depth, marks);
  return depth ? secrets : (extensionOf(policy)?.find(text, secrets) ?? secrets);
};

/** A string that is too plain for a secret may still be an e-mail address. */
const searchingAll: Wrapper<typeof hideCredentials> =
  (usual) =>
  (text, policy, textKind = UNMARKED, escape = String) => {
    if (!extensionOf(policy)?.searches) return usual(text, policy, textKind, escape);
    try {
      return escape(hideSpans(text, findSecrets(text, policy, textKind)));
    } catch {
      return HIDDEN;
    }
  };

const withPersonalNames: Wrapper<typeof documentRules> = (usual) => (policy, maskText) => {
  const extension = extensionOf(policy);
  const rules = usual(policy, maskText);
  if (!extension) return rules;
  const maskUnder = (names: readonly string[]) => (text: string) => {
    const mask = names.map((name) => extension.mask(name)).find(Boolean);
    const shown = mask ? mask(text, policy) : text;
    return shown === text ? maskText(text) : shown;
  };
  return {
    hides: (name) => rules.hides(name) || extension.mask(name) !== undefined,
    scalar: (names, text, quoted) => usual(policy, maskUnder(names)).scalar(names, text, quoted),
  };
};

/** The `dress` of a class that has an extension. It is for the copies of the runtime that lack these wrappers. */
export type Reprint = NonNullable<Linked["dress"]> & { readonly insteadOf: Linked["dress"] };

const withoutReprinting: Wrapper<typeof link> = (usual) => (chain, sample) => {
  const shape = usual(chain, sample);
  if (shape.postprocess && "insteadOf" in shape.postprocess)
    shape.postprocess = (shape.postprocess as Reprint).insteadOf;
  return shape;
};

function install(): void {
  SHOWING_ALL.extension = null;
  wrapPolicies(
    (usual) => (policy) => !policy.extension && usual(policy),
    (usual) => (first, second) => ({
      ...usual(first, second),
      extension: first.extension?.join(second.extension) ?? second.extension,
    }),
  );
  wrapVerdicts(sparingPlainNames);
  wrapHidings(hidingPersonalNames);
  wrapScanner(findingMore);
  wrapSearch(searchingAll);
  wrapDocumentRules(withPersonalNames);
  wrapLinking(withoutReprinting);
}

const KEY: unique symbol = Symbol.for("tostringer.extensions");

/** Every copy of the runtime in a process uses the same object, so no name here can change. */
interface Copies {
  isExtended: boolean;
  /** For each copy that has yet to install its wrappers, the function that does so. */
  readonly waiting: (() => void)[];
}

function joinCopies(): () => void {
  const copies = (globalThis as { [KEY]?: Copies })[KEY] ?? { isExtended: false, waiting: [] };
  Reflect.defineProperty(globalThis, KEY, { value: copies, configurable: true });
  if (copies.isExtended) install();
  else copies.waiting.push(install);
  return () => {
    copies.isExtended = true;
    for (const installThere of copies.waiting.splice(0)) installThere();
  };
}

/** Installs the wrappers in every copy, since any may be given a policy of this one. A bundler keeps them only if this is used. */
export const enableExtensions = joinCopies();
