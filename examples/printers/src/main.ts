import { createPrinter, OutputIgnore, OutputMask } from "@tostringer/runtime";
import type { PoolConfig } from "pg";
import { z } from "zod";

const Env = z.object({
  PORT: z.coerce.number().default(8080),
  DATABASE_URL: z.string().default("postgres://shop:hunter2@db.test/shop"),
  SESSION_SECRET: z.string().default("hunter2"),
  ADMIN_EMAIL: z.email().default("ann@example.test"),
});

const envPrinter = createPrinter<z.infer<typeof Env>>({ rules: { ADMIN_EMAIL: OutputMask("L1*@") } });

// The name `key` does not say that it is a secret, so it needs a rule.
const poolPrinter = createPrinter<PoolConfig>({ rules: { ssl: { key: OutputMask("*3"), ca: OutputIgnore() } } });

const env = Env.parse(process.env);
const pool: PoolConfig = {
  connectionString: env.DATABASE_URL,
  password: "hunter2",
  max: 10,
  ssl: { key: "hunter2", ca: "a long certificate", passphrase: "hunter2", rejectUnauthorized: true },
};

console.log(envPrinter.optionsToString(env));
console.log(poolPrinter.optionsToString(pool));
