/** A generated service, on which the development loop is measured. */

export interface AppSize {
  files: number;
  markedTypes: number;
}

/** One marked type in ten is a class, so that each kind of generated code is paid for. */
function modelText(n: number): string {
  const members = `id: number; createdAt: Date; total: number; tags: string[]; paid: boolean;
  /** @OutputMask("L1*@") */
  email: string;
  /** @OutputRedact */
  account${n}: string;`;
  return n % 10 === 0
    ? `export class Row${n} {\n  ${members.replaceAll(": ", "!: ")}\n}\n`
    : `export interface Row${n} {\n  ${members}\n}\n`;
}

/** Each has one log call. Most log a row, one in five logs no marked value, and one in ten reads a marked name. */
function serviceText(n: number, { files, markedTypes }: AppSize): string {
  const type = `Row${n % markedTypes}`;
  const children = [2 * n + 1, 2 * n + 2].filter((child) => child < files);
  const call =
    n % 10 === 3 ? "`billing ${first.email}`" : n % 5 === 1 ? '{ sum }, "summed"' : '{ first, sum }, "summed"';
  return `import { log } from "../log.js";
import type { ${type} } from "../models/row${n % markedTypes}.js";
${children.map((child) => `import { total${child} } from "./service${child}.js";`).join("\n")}

// The total of the paid rows.
export function total${n}(rows: readonly ${type}[]): number {
  const sold = rows.filter((row) => row.paid && row.tags.includes("sale"));
  const sum = sold.reduce((all, row) => all + row.total, ${n});
  const [first] = sold;
  if (first) log.info(${call});
  return Math.round(sum)${children.map((child) => ` + total${child}([])`).join("")};
}
`;
}

/** `files` counts the services, which import each other as a tree. */
export function appFiles(size: AppSize): Record<string, string> {
  const each = (count: number, file: (n: number) => [string, string]): [string, string][] =>
    Array.from({ length: count }, (_, n) => file(n));
  const classes = each(size.markedTypes, (n) => [`Row${n}`, `./models/row${n}.js`]).filter((_, n) => n % 10 === 0);
  return {
    ...Object.fromEntries(each(size.markedTypes, (n) => [`src/models/row${n}.ts`, modelText(n)])),
    ...Object.fromEntries(each(size.files, (n) => [`src/services/service${n}.ts`, serviceText(n, size)])),
    "src/log.ts": 'import { createLogger } from "@tostringer/runtime/pino";\nexport const log = createLogger();\n',
    "src/main.ts": `import { total0 } from "./services/service0.js";
${classes.map(([name, path]) => `export { ${name} } from "${path}";`).join("\n")}
if (total0([]) < 0) process.exit(1);\n`,
    "total.test.ts": `import { expect, test } from "vitest";
import { total${size.files >> 4} as total } from "./src/services/service${size.files >> 4}.js";
test("total", () => expect(total([])).toBeGreaterThan(0));\n`,
  };
}
