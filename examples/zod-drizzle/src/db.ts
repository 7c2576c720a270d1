import { PGlite } from "@electric-sql/pglite";
import type { Secret } from "@tostringer/runtime";
import { pgTable, serial, text } from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/pglite";

export const users = pgTable("users", {
  id: serial().primaryKey(),
  name: text().notNull(),
  /** @OutputMask("L1*@") */
  email: text().notNull(),
  recoveryCode: text("recovery_code").$type<Secret>().notNull(),
});

// PGlite is PostgreSQL inside this process, so there is no server to start.
const client = new PGlite();
await client.exec("create table users (id serial primary key, name text, email text, recovery_code text)");

export const db = drizzle(client, { schema: { users } });
