import { createFormat } from "@edge-runtime/format";
import { printAs } from "@tostringer/runtime";
import { expect, test } from "vitest";
import { compile } from "../support/project.js";

const { Db, Failure } = await compile(`
  enum Level { Low }
  export class Db { host = "h"; level = Level.Low; password = "PW"; @OutputMask() pin = "PW"; }
  export class Failure extends Error { @OutputMask() pin = "PW"; }`);

test("the console of Next's edge runtime prints marked objects masked", () => {
  const format = createFormat();
  expect(format({ db: new Db() }).replace(/\s+/g, " ")).toBe(
    "{ db: Db { host: 'h', level: Low, password: '***', pin: '**' } }",
  );
  expect(format("%o %s", new Db(), new Db(), new Failure("no"), printAs(Db, { pin: "PW" }))).not.toContain("PW");
});
