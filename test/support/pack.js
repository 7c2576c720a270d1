import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Packs both packages before any test starts, since packing may build them again. */
export default function setup({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), "tostringer-packed-"));
  const packages = ["./packages/runtime", "./packages/transformer"];
  execFileSync("npm", ["pack", "--ignore-scripts", "--pack-destination", folder, ...packages], { stdio: "pipe" });
  provide(
    "tarballs",
    readdirSync(folder).map((name) => join(folder, name)),
  );
  return () => rmSync(folder, { recursive: true });
}
