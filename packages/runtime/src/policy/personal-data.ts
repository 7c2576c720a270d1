/** The kinds of personal data: the names that each goes by, the shapes that it has in text, and what its mask keeps. */
import { anyOf } from "../detect/patterns.js";
import { keepEnds } from "../masks/ends.js";
import { HIDDEN } from "../text/spans.js";
import { unicodePattern } from "../text/unicode.js";
import { spell, splitWords } from "../text/words.js";
import { hasIbanChecksum, ibanShape, isCardNumber } from "./checksums.js";

/** A kind of personal data that the option `personalData` can mask. */
export type PersonalKind = "email" | "phone" | "card" | "iban" | "ssn" | "ip";

export interface KindOfData {
  /** The names of its fields, as lower-case words between single spaces, without digits. */
  names: RegExp;
  /** A part of each of those names, as it is written. A text without one has no label of this kind. */
  labels: readonly string[];
  /** The values that are no personal data, even under one of those names. An object counts as `{}`. */
  stays?: RegExp;
  /** A quick test, which ignores case, that every text with a value passes. So must the gate. */
  cue: RegExp;
  /** Global patterns for a value in a text. If one has a group, the value starts with it. */
  shapes: readonly RegExp[];
  /** A sticky pattern for the places where a match of a shape is something else. */
  lookalikes?: RegExp;
  /** A further test of what a shape has matched. */
  isValid?(value: string): boolean;
  /** The one spelling of a value, so that it has one digest. */
  canonical(value: string): string;
  /** The default mask, which hides the whole of a value that has another shape. */
  mask(value: string): string;
}

/** These stand at the `@` of something that only looks like an e-mail address. */
const NO_MAILBOXES = [
  /(?<=:\/\/[^\s/@"',;]{1,200})@(?![\w.-]{1,99}:[^\s@]{1,200}@)/, // user of a URL
  /(?<=(?<![\w.+-])git)@|@[\w.-]{1,99}:[\w./~-]{1,200}\.git\b/, // git remote
  /@(?:v?\d+\.[\dx]|\dx\.)/, // version of a package, or scale of an image
  /@[\w.-]{1,99}\.(?:[cm]?js|tsx?|json|css|png|jpe?g|svg|service|socket|timer)(?![\w-]|\.\w)/, // file or unit of systemd
  /(?<=(?:msg|message).?id\W{1,4}[\w.+$%-]{1,99})@/, // id of a message
  /(?<=\*[^\s*]{1,2})@(?![\w.-]{1,99}\*)/, // address that is masked already
];

/** Text in other scripts has no spaces between words, so a mailbox in Latin letters ends at another letter. */
const LATIN_MAILBOX = String.raw`[\p{sc=Latin}\d_][\p{sc=Latin}\p{M}\d_.%+'-]{0,63}`;
const OTHER_MAILBOX = String.raw`[\p{L}\p{N}][\p{L}\p{M}\p{N}_.+-]{0,63}`;
const DOMAIN = String.raw`(?:[\p{L}\p{M}\p{N}-]{1,63}\.){1,8}(?:[a-z]{2,24}(?!\d)|\p{L}[\p{L}\p{M}]{1,23})`;
const ADDRESS = `@(?<=(${LATIN_MAILBOX}|${OTHER_MAILBOX})@)${DOMAIN}`;
const DOMAIN_OF_ADDRESS = String.raw`@(?<=^[^\s@]+@)[\p{L}\p{M}\p{N}-]+\.[\p{L}\p{M}\p{N}.-]+$`;

/** A further digit of a phone number, which may start a group or a part in brackets. */
const PHONE_DIGIT = String.raw`(?:(?:[ ./-]| ?\(|\)(?<=\(\d{1,4}\))[ .-]?)?\d)`;
const WITH_COUNTRY_CODE = [/[2-9]\d{8,14}/, new RegExp(`1(?![ (.-]*[01])${PHONE_DIGIT}{10}|[2-9]${PHONE_DIGIT}{8,14}`)];
const PLUS = /\+(?<![\w+]\+)(?!\d+\.\d+(?![\d.]|[ -]\d))/;
const PHONE_LABEL =
  /(?=[(\d])(?<=(?:phone|\btel|mobile|\bcell|\bfax|msisdn)(?:[ _-]?(?:number|no))?(?: is)?[\s"'.:=#>]{1,5})/;
const NATIONAL_NUMBER = new RegExp(String.raw`(?!\d{4}-\d\d-\d\d)\(?\d${PHONE_DIGIT}{6,14}`);
const PHONE_END = /(?!\w|:\d)/;

const CARD_START = /(?<!\w|\d\.|_-|\b[\da-f]{8}-(?:[\da-f]{4}-){0,3})(?=[2-6])/;
const CARD_END = /(?!\w|\.\d)/;
const CARD_GROUPS = [/\d{4}(?:[ -]\d{4}){3}[ -]\d{3}/, /\d{4}(?:[ -]\d{4}){3}|\d{4}[ -]\d{6}[ -]\d{4,5}|\d{13,19}/];

/** The machine itself, every address, a whole network or its mask, as a version such as `120.0.0.0` also reads. */
const NO_HOST = /(?:::ffff:)?(?:127\.|0\.|255\.|\d+\.\d+\.0\.0\b)|::1?$|localhost\b/;

/** These stand at the start of four numbers that are no address. */
const NO_ADDRESSES = [
  /(?<=(?<![\w./-])[A-Z][A-Za-z]{1,30}\/)/, // version after the name of a product
  /(?<=\b(?:Chrome|Chromium|Firefox|Edge|Safari|Opera|Windows|Android|macOS|iOS) )/, // version of a browser or a system
  /(?<=(?:[Vv]ersion|VERSION|\b[Vv](?:er)?|\brv|[Bb]uild|[Rr]elease|[Ff]irmware|[Ss]ection|OID)[\s"'.:=>]{1,5})/, // version after its label
  /(?<=~~)|(?<=(?<![\w./-])[a-z]{1,30}\/|[a-z][_-])\d\./, // version after the name of a package
  NO_HOST,
];
const OCTET = /(?:25[0-5]|2[0-4]\d|[01]?\d?\d)/;
const IPV4 = new RegExp(String.raw`(?<![^\W_]|\d\.)${OCTET.source}(?:\.${OCTET.source}){3}(?![^\W_]|\.\d)`, "g");

/** Global, private and link-local addresses, in full or with `::`. */
const IPV6 =
  /(?<!\w|\b[\da-f]{1,4}:)(?:[23][\da-f]{3}|f[cd][\da-f]{2}|fe80)(?:(?::[\da-f]{1,4}){7}|(?::[\da-f]{1,4}){0,6}:(?::[\da-f]{1,4}){1,6})(?!\w)/gi;

function withoutSeparators(value: string): string {
  return value.replace(/[\s()./-]/g, "");
}

function keeping(shape: RegExp, left: number, right: number): KindOfData["mask"] {
  return (value) => (shape.test(value) ? keepEnds(value, left, right) : HIDDEN);
}

export const PERSONAL_DATA: Readonly<Record<PersonalKind, KindOfData>> = {
  email: {
    names: /(?:\be ?mails?|email|\be? ?mail ?addr(?:ess(?:es)?)?)$/,
    labels: ["mail"],
    stays: /^\d+$/,
    cue: /@/,
    // It is built only if it is asked for, since its Unicode classes are slow to look up.
    get shapes() {
      return [new RegExp(ADDRESS, "giu")];
    },
    lookalikes: anyOf(NO_MAILBOXES, "iy"),
    canonical: (value) => value.trim().normalize().toLowerCase(),
    mask: (value) => HIDDEN + (value.match(unicodePattern(DOMAIN_OF_ADDRESS))?.[0] ?? ""),
  },
  phone: {
    names:
      /\b(?:(?:tele|cell|mobile)?phones?|tel|fax|msisdn|(?<!\b(?:ua|is) )mobile)(?: ?(?:numbers?|num|no|e))?$|\b(?:cell|contact|whats ?app) number$/,
    labels: ["phone", "tel", "fax", "msisdn", "mobile", "number"],
    cue: /\d[ ()./-]{0,2}\d[ ()./-]{0,2}\d[ ()./-]{0,2}\d[ ()./-]{0,2}\d[ ()./-]{0,2}\d[ ()./-]{0,2}\d/,
    shapes: [anyOf(WITH_COUNTRY_CODE, "g", PLUS, PHONE_END), anyOf([NATIONAL_NUMBER], "gi", PHONE_LABEL, PHONE_END)],
    canonical: withoutSeparators,
    mask: keeping(/^\+?[\d ()./-]{7,25}$/, 0, 2),
  },
  card: {
    names: /\b(?:(?:credit|debit)?cards?(?: ?(?:number|num|no))?|cc ?(?:number|num|no)|pan)$/,
    labels: ["card", "cc", "pan"],
    stays: /^(?![^]*\d{4})/,
    cue: /\d{4}[ -]?\d{4}/,
    shapes: CARD_GROUPS.map((groups) => anyOf([groups], "gi", CARD_START, CARD_END)),
    isValid: isCardNumber,
    canonical: withoutSeparators,
    mask: keeping(/^[\d -]{13,23}$/, 0, 4),
  },
  iban: {
    names: /\b(?:ibans?|bank account(?= n))(?: ?(?:number|no))?$/,
    labels: ["iban", "account"],
    cue: /[a-z]{2}\d\d/,
    shapes: [ibanShape()],
    isValid: hasIbanChecksum,
    canonical: (value) => withoutSeparators(value).toUpperCase(),
    mask: keeping(/^[a-z]{2}\d\d[a-z\d -]{11,40}$/i, 2, 4),
  },
  ssn: {
    names: /\b(?:ssns?|social ?security)(?: ?(?:number|num|no))?$/,
    labels: ["ssn", "social"],
    cue: /\d{3}[ -]?\d\d[ -]?\d{4}/,
    shapes: [
      /(?<![\w.]|\d-)(?!000|666|9)\d{3}-(?!00)\d\d-(?!0000)\d{4}(?!\w|-\w)/g,
      /(?=\d)(?<=(?:ssn|social security(?: number)?)(?: is)?[\s"':=#>]{1,5})\d{3}[ -]?\d\d[ -]?\d{4}(?!\w)/gi,
    ],
    canonical: withoutSeparators,
    mask: () => HIDDEN,
  },
  ip: {
    names:
      /\b(?:(?:client|remote|user)?ip(?:v|s)?(?: ?addr(?:ess(?:es)?)?)?|(?:remote|client|peer) ?addr(?:ess)?|forwarded for)$/,
    labels: ["ip", "addr", "forwarded"],
    stays: anyOf([NO_HOST], "", /^/),
    cue: /\d\.\d+\.\d+\.\d|[\da-f]{4}:[\da-f]*:/,
    shapes: [IPV4, IPV6],
    lookalikes: anyOf(NO_ADDRESSES, "y"),
    canonical: (value) => value.toLowerCase().replace(/^::ffff:/, ""),
    mask: (value) =>
      (/^(?:::ffff:)?\d+\.\d+\.(?=\d+\.\d+$)|^[\da-f]{4}:[\da-f]{0,4}:(?=[\da-f:]+$)/i.exec(value)?.[0] ?? "") + HIDDEN,
  },
};

export const PERSONAL_KINDS = Object.keys(PERSONAL_DATA) as PersonalKind[];

/** The kind whose fields usually have this name. */
export function personalKindOf(name: string): PersonalKind | undefined {
  const words = spell(splitWords(name));
  return PERSONAL_KINDS.find((kind) => PERSONAL_DATA[kind].names.test(words));
}
