import { pattern } from "@tostringer/runtime/internal";
import { expect, test } from "vitest";

const WHEN = new Date("2026-01-02T03:04:05.060Z");

test.each([
  ["hh\\:mm", "03:04"],
  ["\\d\\a\\y d \"of\" MMMM', at' h\\h", "day 2 of January, at 3h"],
  ["s", "2026-01-02T03:04:05"],
  ["u", "2026-01-02 03:04:05Z"],
  ["D", "Friday, January 2, 2026"],
  ["F", "Friday, January 2, 2026 3:04:05 AM"],
  ["g", "1/2/2026 3:04 AM"],
  ["T", "3:04:05 AM"],
  ["Y", "January 2026"],
  ["d", "2"],
  ["%s", "5"],
  ["z zz zzz K", "+0 +00 +00:00 Z"],
  ["y yy yyy yyyyy", "26 26 2026 02026"],
  ["ddd dddd MMM", "Fri Friday Jan"],
  ["H:m:s t", "3:4:5 A"],
  ["f ff fffffff", "0 06 0600000"],
  ["ss.FFF ss.F", "05.06 05"],
  ["yyyy-MM-ddTHH:00Z", "2026-01-02T03:00Z"],
])("the date format %s gives %s", (format, text) => {
  expect(pattern(format)(WHEN)).toBe(text);
});

test.each([
  ["E2", 12345.678, "1.23E+004"],
  ["e", -0.00012, "-1.200000e-004"],
  ["E0", 0, "0E+000"],
  ["E20", 123456789012345678901n, "1.23456789012345678901E+020"],
  ["E2", NaN, "NaN"],
  ["G4", 123.456, "123.5"],
  ["G2", 12345, "1.2E+04"],
  ["g2", 0.00001, "1e-05"],
  ["G", 0.1, "0.1"],
  ["C", -1234.5, "-$1,234.50"],
  ["n1", 1234.56, "1,234.6"],
  ["F", 1, "1.00"],
  ["d4", -12, "-0012"],
  ["B8", 5, "00000101"],
  ["0.00E+00", 12345, "1.23E+04"],
  ["0.#e0", 0.05, "5e-2"],
  ["$#,##0.00", -1234.5, "-$1,234.50"],
  ["0.0 ms", 2, "2.0 ms"],
  ["\\#0 '%'", 7, "#7 %"],
  ["0.0 %", 0.256, "25.6 %"],
  ["#,##0,,'M'", 1234567890, "1,235M"],
  ["+0.0;(0.0);0", 2, "+2.0"],
  ["+0.0;(0.0);0", -2, "(2.0)"],
  ["+0.0;(0.0);0", 0, "0"],
])("the number format %s makes %s into %s", (format, value, text) => {
  expect(pattern(format)(value)).toBe(text);
});

test.each(["Q9", "Q0", "E21", "hhh", "yyyy at", "''", "0;0;0;0", "000-000", ""])("%j is not a format", (format) => {
  expect([1, WHEN].map(pattern(format))).toEqual([undefined, undefined]);
});
