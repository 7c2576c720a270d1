import { readFileSync } from "node:fs";
import { Inject, Injectable, Logger } from "@nestjs/common";
import { mailConfig, type MailConfig } from "@app/config/mail.config.js";

@Injectable()
export class Mailer {
  readonly welcome = readFileSync(new URL("welcome.txt", import.meta.url), "utf8").trim();

  constructor(@Inject(mailConfig.KEY) config: MailConfig) {
    Logger.log(`Sending with ${config}`, Mailer.name);
  }
}
