/** A marked error's message and stack often repeat the very values that its members hide. */
import { hideDerived } from "../print/masking/added-masks.js";
import { derived } from "../print/masking/safe-defaults.js";
import type { Definition, Linked, Marked, Member } from "../protocol/definition.js";
import type { Hiding } from "../protocol/printing.js";
import { hideOccurrences } from "../text/occurrences.js";
import { hiddenTexts } from "./hidden-values.js";

/** Gives what takes an error's hidden values out of a text. */
export function withoutHiddenValues(error: Marked): (text: string) => string {
  const secrets = hiddenTexts(error);
  return (text) => hideOccurrences(text, secrets);
}

const FIRST_FRAME = /\n\s+at |$/;

/** A stack as the text before its frames, and the frames. The message may hold lines that look like them. */
export function splitStack({ stack, message }: Error): [header: string, frames: string] {
  const text = typeof stack === "string" ? stack : "";
  const afterMessage =
    typeof message === "string" && text.includes(message) ? text.indexOf(message) + message.length : 0;
  const frames = afterMessage + text.slice(afterMessage).search(FIRST_FRAME);
  return [text.slice(0, frames), text.slice(frames)];
}

/** Adds the message that a class has from `Error`. `lists` says whether the class prints a member of its bases. */
export function withMessage(
  linked: Linked,
  chain: readonly Definition[],
  lists: (member: Member) => boolean,
  printMessage: Hiding,
): Linked {
  const auto = chain.some(({ hidden }) => hidden?.includes("message")) ? derived : printMessage;
  const inherited: Member = {
    name: "message",
    auto,
    optional: true,
    get: (error) => (error as Error).message || undefined,
  };
  const members = linked.members.some(({ name }) => name === "message")
    ? linked.members.map((member) => (member.name === "message" ? { ...member, auto: member.auto ?? auto } : member))
    : [{ ...inherited, skip: !lists(inherited) }, ...linked.members];
  return { ...linked, members: hideDerived(members, chain) };
}
