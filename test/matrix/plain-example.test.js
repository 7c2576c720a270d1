import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { eventually, run, start, stdoutOf } from "../support/process.js";
import { ROOT } from "../support/project.js";

test("the zod-drizzle example masks its logs, and not its replies", async () => {
  const cwd = join(ROOT, "examples/zod-drizzle");
  await stdoutOf(run("npm", ["run", "--silent", "build"], { cwd }));
  const service = start(process.execPath, ["dist/main.js"], { cwd, env: { PORT: "0" } });
  onTestFinished(service.stop);
  const logged = (message) =>
    JSON.parse(service.stdout.split("\n").find((line) => line.includes(`"msg":"${message}"`)));
  const { url, env } = await eventually(() => logged("ready"));
  expect(env).toMatchObject({
    MAIL_URL: "smtps://shop:***@mail.test",
    SESSION_SECRET: "***",
    ALERT_HOOK: "https://********",
  });

  const body = JSON.stringify({ name: "Ann", email: "annika@example.test" });
  const reply = await fetch(`${url}/users`, { method: "POST", headers: { "content-type": "application/json" }, body });
  const { recoveryCode } = await reply.json();
  expect(await (await fetch(`${url}/users/1`)).json()).toEqual({ name: "Ann", email: "annika@example.test" });

  const email = "a*****@example.test";
  await eventually(() => expect(logged("looked up").contact).toEqual({ name: "Ann", email }));
  expect(logged("signing up").body).toEqual({ name: "Ann", email });
  expect(logged(`sending a welcome to ${email}`)).toBeDefined();
  expect(logged("signed up").user).toEqual({ id: 1, name: "Ann", email, recoveryCode: "***" });
  expect(service.stdout).not.toMatch(new RegExp(`hunter2|annika|${recoveryCode}`));
});
