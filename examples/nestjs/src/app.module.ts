import { Module } from "@nestjs/common";
import { ConfigModule } from "@nestjs/config";
import { mailConfig } from "@app/config/mail.config.js";
import { Mailer } from "@app/users/mailer.js";
import { UsersController } from "@app/users/users.controller.js";

@Module({
  imports: [ConfigModule.forRoot({ load: [mailConfig] })],
  controllers: [UsersController],
  providers: [Mailer],
})
export class AppModule {}
