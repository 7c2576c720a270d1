import { registerAs } from "@nestjs/config";
import { OptionsToString, OutputMask } from "@tostringer/runtime";

@OptionsToString()
export class MailConfig {
  url = process.env.SMTP_URL ?? "smtps://shop:hunter2@mail.test";
  @OutputMask("L1*@") sender = "orders@example.test";
}

export const mailConfig = registerAs("mail", () => new MailConfig());
