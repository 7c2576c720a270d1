import { expect, test } from "vitest";
import { installWorkerd, runInWorkerd } from "./workerd.js";

const project = await installWorkerd();

test.each([
  ["2022-01-01", []],
  ["2024-10-01", ["nodejs_compat"]],
  ["2026-01-01", ["nodejs_compat"]],
])("maskConsole masks a request and a response, as of %s with %j", async (date, flags) => {
  project.write({
    "console.js": `import { maskConsole } from "@tostringer/runtime/console";
      export default { test() {
        maskConsole();
        const headers = { authorization: "hunter2", accept: "text/html" };
        console.log(new Request("https://shop.test/", { headers }), { response: new Response("", { headers }) });
      } };`,
  });
  const output = await runInWorkerd(project, "console.js", date, flags);
  expect([output.includes("https://shop.test/"), output.includes("hunter2")], output).toEqual([true, false]);
});
