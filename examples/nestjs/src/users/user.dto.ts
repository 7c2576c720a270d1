import { PartialType } from "@nestjs/mapped-types";
import { OptionsToString, OutputMask } from "@tostringer/runtime";
import { IsEmail, IsString, MinLength } from "class-validator";

@OptionsToString()
export class CreateUserDto {
  @IsString() name!: string;
  @IsEmail() @OutputMask("L1*@") email!: string;
  @MinLength(6) password!: string;
}

export class UpdateUserDto extends PartialType(CreateUserDto) {}
