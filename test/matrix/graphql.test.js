import { expect, test } from "vitest";
import { Installed } from "../support/installed.js";
import { stdoutOf } from "../support/process.js";
import { tsconfig } from "../support/project.js";

const MAIN = `import "reflect-metadata";
  import { NestFactory } from "@nestjs/core";
  import { Args, Field, InputType, ObjectType, Query, Resolver } from "@nestjs/graphql";
  import { GraphQLSchemaBuilderModule, GraphQLSchemaFactory } from "@nestjs/graphql";
  import { IntersectionType, OmitType, PartialType, PickType } from "@nestjs/graphql";
  import { OptionsToString, OutputMask } from "@tostringer/runtime";
  import { printSchema } from "graphql";

  @ObjectType() class User { @Field() name!: string; @Field() @OutputMask() pin!: string; }
  @InputType() class Extra { @Field() @OutputMask() code!: string; }
  @InputType() class Update extends PartialType(User, InputType) {}
  @InputType() @OptionsToString() class Unlock extends PickType(User, ["pin"], InputType) {}
  @InputType() class Nested extends PartialType(IntersectionType(OmitType(User, ["name"], InputType), Extra)) {}

  @Resolver() class Users {
    @Query(() => User) user(@Args("a") _a: Update, @Args("b") _b: Unlock, @Args("c") _c: Nested) {}
  }

  for (const type of [Update, Unlock, Nested]) console.log(Object.assign(new type(), { name: "Ann", pin: "PW", code: "PW" }));
  const app = await NestFactory.createApplicationContext(GraphQLSchemaBuilderModule, { logger: false });
  const schema = printSchema(await app.get(GraphQLSchemaFactory).create([Users]));
  console.log(/input Nested \\{[^}]*\\}/.exec(schema)![0].replace(/\\s+/g, " "));`;

test("the mapped types of @nestjs/graphql keep their sources' rules and their schema", async () => {
  const project = await new Installed({
    "tsconfig.json": tsconfig({ experimentalDecorators: true, emitDecoratorMetadata: true }),
    "src/main.ts": MAIN,
  }).install(
    ...["typescript@6", "@nestjs/common@12", "@nestjs/core@12", "@nestjs/graphql@14", "graphql@16"],
    ...["reflect-metadata@0.2", "rxjs@7"],
  );

  await stdoutOf(project.bin("tostringer", "build"));
  expect((await project.print()).split("\n")).toEqual([
    "Update { name: 'Ann', pin: '**' }",
    "Unlock { pin: '**' }",
    "Nested { pin: '**', code: '**' }",
    "input Nested { pin: String code: String }",
  ]);
});
