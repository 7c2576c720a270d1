import "reflect-metadata";
import { Injectable, Module, type OnModuleInit } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { OptionsToString, OutputMask } from "@tostringer/runtime";

@Injectable()
@OptionsToString()
class MailConfig {
  url = process.env.SMTP_URL ?? "smtps://shop:hunter2@mail.test";
  @OutputMask("L1*@") sender = "orders@example.test";
}

@Injectable()
class Mailer implements OnModuleInit {
  constructor(private readonly config: MailConfig) {}

  onModuleInit(): void {
    console.log(`Sending with ${this.config}`);
  }
}

@Module({ providers: [MailConfig, Mailer] })
class AppModule {}

const app = await NestFactory.createApplicationContext(AppModule, { logger: ["error"] });
await app.close();
