import { Body, Controller, Logger, Param, Patch, Post } from "@nestjs/common";
import { Mailer } from "./mailer.js";
import { CreateUserDto, UpdateUserDto } from "./user.dto.js";

@Controller("users")
export class UsersController {
  private readonly logger = new Logger(UsersController.name);

  constructor(private readonly mailer: Mailer) {}

  @Post()
  create(@Body() user: CreateUserDto): string {
    this.logger.log(`Creating ${user}`);
    return this.mailer.welcome;
  }

  @Patch(":id")
  update(@Param("id") id: string, @Body() changes: UpdateUserDto): void {
    this.logger.log(`Updating ${id} with ${changes}`);
  }
}
