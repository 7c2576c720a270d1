import { z } from "zod";

const Env = z.object({
  PORT: z.coerce.number().default(3000),
  LOG_LEVEL: z.string().default("info"),
  // The safe defaults find the password in a URL, and hide a member that has a secret name.
  MAIL_URL: z.string().default("smtps://shop:hunter2@mail.test"),
  SESSION_SECRET: z.string().default("hunter2"),
  /** @OutputMask("L8*8") */
  ALERT_HOOK: z.string().default("https://alerts.test/T01/hunter2"),
});

export const env = Env.parse(process.env);
