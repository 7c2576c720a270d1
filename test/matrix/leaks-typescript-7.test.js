import { expect, test } from "vitest";
import { Installed } from "../support/installed.js";
import { tsconfig } from "../support/project.js";

test("the packed command finds leaks beside TypeScript 7", async () => {
  const project = await new Installed({
    "tsconfig.json": tsconfig({ types: ["node"], lib: ["es2022"] }),
    "src/db.ts": `import { OutputMask } from "@tostringer/runtime";
      export class Db { host = "h"; @OutputMask() login = "y"; }`,
    "src/main.ts": `import { maskAll, redact } from "@tostringer/runtime";
      import { Db } from "./db.js";
      const db = new Db();
      console.log(db, maskAll(db.login), JSON.stringify(redact(db)));
      process.stdout.write([db].map((each) => each.login.trim()).join());
      throw new Error(JSON.stringify(db));`,
  }).install("typescript@7", "@types/node@20");

  const { code, stdout } = await project.bin("tostringer", "leaks", "--json");
  expect(code).toBe(1);
  expect(JSON.parse(stdout).diagnostics).toMatchObject([
    { file: "src/main.ts", line: 5, code: 91101 },
    { file: "src/main.ts", line: 6, code: 91102 },
  ]);
});
