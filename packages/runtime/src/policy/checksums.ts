/** What tells a payment card's number or an IBAN from another run of digits. */

/** Each issuer's first digits, and the lengths of its numbers. */
const ISSUERS: readonly (readonly [prefix: RegExp, lengths: readonly number[]])[] = [
  [/^4/, [13, 16, 19]], // Visa
  [/^(?:5[1-5]|222[1-9]|22[3-9]|2[3-6]|27[01]|2720)/, [16]], // Mastercard
  [/^3[47]/, [15]], // American Express
  [/^(?:6011|64[4-9]|65)/, [16, 19]], // Discover
  [/^3(?:0[0-5]|[689])/, [14, 16]], // Diners Club
  [/^35(?:2[89]|[3-8])/, [16]], // JCB
  [/^62/, [16, 19]], // UnionPay
  [/^(?:220[0-4]|50[0-9]|5[6-8]|60|63|67)/, [16]], // Mir, Maestro, RuPay and Elo
];

function passesLuhn(digits: string): boolean {
  const values = [...digits].reverse().map((digit, at) => Number(digit) * (1 + (at % 2)));
  return values.reduce((sum, value) => sum + (value > 9 ? value - 9 : value), 0) % 10 === 0;
}

export function isCardNumber(written: string): boolean {
  const digits = written.replace(/\D/g, "");
  return (
    ISSUERS.some(([prefix, lengths]) => lengths.includes(digits.length) && prefix.test(digits)) && passesLuhn(digits)
  );
}

/** The countries of the IBAN registry, by the length of their numbers. */
const IBAN_COUNTRIES: Record<number, string> = {
  15: "NO",
  16: "BE",
  18: "DK FI FK FO GL NL SD",
  19: "MK SI",
  20: "AT BA EE KZ LT LU MN XK",
  21: "CH HR LI LV",
  22: "BG BH CR DE GB GE IE ME RS VA",
  23: "AE GI IL IQ OM SO TL",
  24: "AD CZ ES MD PK RO SA SE SK TN VG",
  25: "LY PT ST",
  26: "IS TR",
  27: "BI DJ FR GR IT MC MR SM",
  28: "AL AZ BY CY DO GT HN HU LB NI PL SV",
  29: "BR EG PS QA UA",
  30: "JO KW MU YE",
  31: "MT SC",
  32: "LC",
  33: "RU",
};

/** The shape of an IBAN of any country, with or without spaces. */
export function ibanShape(): RegExp {
  const shapes = Object.entries(IBAN_COUNTRIES).map(
    ([length, countries]) =>
      String.raw`(?:${countries.replaceAll(" ", "|")})\d\d(?:[ -]?[A-Z\d]){${Number(length) - 4}}`,
  );
  return new RegExp(String.raw`(?<![^\W_])(?=[A-Z]{2}\d\d)(?:${shapes.join("|")})(?![^\W_])`, "gi");
}

export function hasIbanChecksum(written: string): boolean {
  const compact = written.replace(/\W/g, "");
  const values = [...(compact.slice(4) + compact.slice(0, 4))].map((character) => parseInt(character, 36));
  return values.reduce((rest, value) => (rest * (value > 9 ? 100 : 10) + value) % 97, 0) === 1;
}
