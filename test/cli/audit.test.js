/** `audit` as an inventory of a workspace's data. */
import { expect, test } from "vitest";
import { Project, tsconfig } from "../support/project.js";

const FILES = {
  "api/prisma/schema.prisma": `model Customer {
      id Int @id
      /// @OutputRedact
      taxId String
      name String
      email String
      passwordHash String
      @@map("customers")
    }
    model Tag {
      label String
    }`,
  "api/src/env.ts": `import { z } from "zod";
    export const Env = z.object({ PORT: z.number(), /** @OutputRedact */ HOOK: z.string(), SENTRY_DSN: z.string() }).superRefine(() => {});`,
  "jobs/src/schema.ts": `import { index, pgTable, text } from "drizzle-orm/pg-core";
    const audited = { clientIp: text() };
    export const orders = pgTable("shop_orders", { ...audited, street: text(), note: text() }, (t) => ({ byNote: index().on(t.note) }));`,
  "jobs/src/rows.ts":
    "export interface PetTable { name: string; ownerPhone: string } export interface Unrelated { email: string }",
  "jobs/src/db.ts": `import type { Kysely } from "kysely"; import type { PetTable } from "./rows.js";
    interface Shop { pets: PetTable; visits: { pin: string } }
    export declare const db: Kysely<Shop>;`,
  "jobs/src/lead.ts": "export interface Lead { /** @OutputMask('R2') */ street: string; city: string }",
};

test.each(["type", "name"])("it lists every table, model and marked schema, with match: %s", async (match) => {
  const project = new Project({
    ...FILES,
    "package.json": { type: "module", workspaces: ["api", "jobs"] },
    ...{ "api/package.json": { name: "api", type: "module" }, "jobs/package.json": { name: "jobs", type: "module" } },
    "api/tsconfig.json": tsconfig({}, { match, personalData: ["email"] }),
    "jobs/tsconfig.json": tsconfig({}, { match }),
  });
  const { types } = JSON.parse((await project.cli("audit", "--json")).stdout);
  const said = ({ member, clear, source, looks }) => `${member}: ${clear ? (looks ?? "clear") : source}`;
  const listed = types.map(({ name, table, members }) => [table ? `${name} (${table})` : name, members.map(said)]);
  expect(listed).toHaveLength(7);
  expect(Object.fromEntries(listed)).toEqual({
    "Customer (customers)": [
      "id: clear",
      "taxId: marker",
      "name: personal",
      "email: personal data",
      "passwordHash: secret name",
    ],
    Tag: ["label: clear"],
    Env: ["PORT: clear", "HOOK: marker", "SENTRY_DSN: secret"],
    "orders (shop_orders)": [
      `street: ${match === "name" ? "marker, on Lead" : "personal"}`,
      "note: clear",
      "clientIp: personal",
    ],
    "PetTable (pets)": ["name: clear", "ownerPhone: personal"],
    "Shop.visits (visits)": ["pin: secret"],
    Lead: ["street: marker", "city: clear"],
  });
  const { stdout } = await project.cli("audit");
  expect(stdout).toMatch(
    /Customer \(customers\) {2}api.prisma.schema.prisma:1\n[^]*name +shown +default, but looks personal/,
  );
  expect(stdout).toMatch(/\d of those look personal or secret/);
});
