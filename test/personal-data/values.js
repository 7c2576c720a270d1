/** Made-up values of each kind of personal data, with valid checksums. */
import { DIGITS } from "../detect/generate.js";

function withLuhnDigit(start) {
  const doubled = [...start].reverse().map((digit, at) => digit * (2 - (at % 2)));
  return start + ((10 - (doubled.reduce((sum, each) => sum + (each % 10) + (each > 9), 0) % 10)) % 10);
}

function iban(country, account) {
  const number = BigInt([...`${account}${country}00`].map((each) => parseInt(each, 36)).join(""));
  return country + String(98n - (number % 97n)).padStart(2, "0") + account;
}

/** For each kind, a function that gives a value and the part of it that no default mask keeps. */
export function makers({ below, pick, text }) {
  const digits = (count) => text(count, DIGITS);
  const grouped = (value, joint) => value.replace(/.{4}(?=.)/g, `$&${joint}`);
  const whole = (value, left, right) => [value, value.slice(left, value.length - right)];
  return {
    email() {
      const mailbox = `${pick(["ann", "j.r", "o_1", "jürgen"])}${digits(5)}${pick(["", "+shop"])}`;
      return [`${mailbox}@${pick(["example.test", "mail.co.example"])}`, mailbox.replace(/\+.*/, "")];
    },
    phone: () =>
      whole(pick([`+49151${digits(8)}`, `+44 20 ${digits(4)} ${digits(4)}`, `+1 (415) 555-${digits(4)}`]), 1, 2),
    card() {
      const number = withLuhnDigit(pick([`4${digits(14)}`, `55${digits(13)}`, `6011${digits(11)}`]));
      return whole(grouped(number, pick(["", " ", "-"])), 0, 5);
    },
    iban: () => whole(grouped(pick([iban("DE", digits(18)), iban("GB", `WEST${digits(14)}`)]), pick(["", " "])), 2, 5),
    ssn: () => whole(`${100 + below(500)}-${10 + below(90)}-${1000 + below(9000)}`, 0, 0),
    ip: () => whole(pick([`203.0.${1 + below(250)}.${100 + below(150)}`, `2001:db8:1::${text(4, "abcdef")}`]), 4, 0),
  };
}
