/** A class with JSDoc tags only, which a skipped transformer leaves unprotected in silence, and edits to its rules. */
import { rmSync, symlinkSync } from "node:fs";
import { expect } from "vitest";
import { PLUGIN } from "../support/project.js";

export const ACCOUNT = `/** @OptionsToString */
class Account {
  /** @OutputMask({ prefixLen: 2 }) */
  login = "operator";
  ssn = "078-05-1120";
  city = "Oslo";
  tier: Tier = 1;
}`;

export const TAGGED = {
  "src/account.ts": `import type { Tier } from "./tier.js";\n${ACCOUNT}\nexport { Account };`,
  "src/tier.ts": 'export type { Metal as Tier } from "./tiers.js";',
  "src/tiers.ts": "export enum Metal { Silver, Gold }\nexport enum Size { Small, Large }",
};

export const MASKED = 'Account(login="op******", ssn="***", city="Oslo", tier=Gold)';

/** The plugin entry, whose rules are in a package. */
export const PLUGINS = [{ ...PLUGIN, extends: "policy/rules.json" }];

/** As pnpm does: each version has a folder of its own, which stays when the link moves on. */
export function installPolicy(project, version = 1) {
  const folder = `node_modules/.store/policy@${version}/node_modules/policy`;
  project.write({
    [`${folder}/package.json`]: { name: "policy", version: `${version}.0.0` },
    [`${folder}/rules.json`]: { secretNames: ["ssn", "city"].slice(0, version) },
  });
  rmSync(project.path("node_modules/policy"), { force: true });
  symlinkSync(project.path(folder), project.path("node_modules/policy"), "junction");
}

/** Changes the type of a member through a re-export, which no bundler sees and the checker does not name. */
export function retarget(project, folder = "") {
  project.edit(`${folder}src/tier.ts`, "Metal", "Size");
}

/** Takes a host with a cache through each kind of change. `print` builds, and gives what the program prints. */
export async function expectFreshRules(project, print, folder) {
  expect(await print()).toContain(MASKED);
  retarget(project, folder);
  expect(await print()).toContain("tier=Large");
  installPolicy(project, 2);
  expect(await print()).toContain('city="***"');
}
