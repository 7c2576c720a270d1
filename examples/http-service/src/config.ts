import { OptionsToString } from "@tostringer/runtime";

@OptionsToString()
export class Config {
  host = "127.0.0.1";
  port = Number(process.env.PORT ?? 8080);
  logLevel = process.env.LOG_LEVEL ?? "info";
  repeatWindowMs = Number(process.env.REPEAT_WINDOW_MS ?? 5000);
  databaseUrl = process.env.DATABASE_URL ?? "postgres://shop:hunter2@db.test/shop";
  sessionSecret = process.env.SESSION_SECRET ?? "hunter2";
}
