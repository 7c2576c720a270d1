import { readFileSync } from "node:fs";

/** The entries of a table in the runtime's source, by the name in the comment after each. */
export function entriesOf(file, table) {
  const source = readFileSync(new URL(`../../packages/runtime/src/detect/${file}.ts`, import.meta.url), "utf8");
  const [, body] = new RegExp(`const ${table} = \\[\\n(.*?)\\n\\];`, "s").exec(source);
  const entries = body.split("\n").filter(Boolean);
  return new Map(
    entries.map((line) => /^ {2}\/(.+)\/, \/\/ (.+)$/.exec(line)).map(([, pattern, name]) => [name, pattern]),
  );
}
