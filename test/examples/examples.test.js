import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { eventually, run, start, stdoutOf } from "../support/process.js";
import { ROOT } from "../support/project.js";

const folder = (name) => join(ROOT, "examples", name);
const script = (name, command) => stdoutOf(run("npm", ["run", "--silent", command], { cwd: folder(name) }));

test.each(["service-config", "printers"])("%s", async (name) => {
  const printed = await script(name, "start");
  expect(printed).not.toContain("hunter2");
  await expect(printed).toMatchFileSnapshot(`../snapshots/example-${name}.snap`);
});

test("vite builds, and check finds the generated code in its bundle", async () => {
  expect(await script("vite", "build")).toContain("Protected: 1 type in 1 file.");
});

test("nestjs masks its configuration and its DTOs, and keeps its alias and its asset", async () => {
  expect(await script("nestjs", "build")).toContain("Protected");
  const app = start(process.execPath, ["dist/main.js"], { cwd: folder("nestjs"), env: { PORT: "0" } });
  onTestFinished(app.stop);
  const [, url] = await eventually(() => [.../Listening on (\S+)/.exec(app.output)]);
  const send = (method, path, body) =>
    fetch(url + path, { method, headers: { "content-type": "application/json" }, body: JSON.stringify(body) });

  const user = { name: "Ann", email: "annika@example.test", password: "hunter2" };
  expect(await (await send("POST", "/users", user)).text()).toBe("Welcome to the shop!");
  await send("PATCH", "/users/7", user);

  const members = '(name="Ann", email="a*****@example.test", password="***")';
  await eventually(() => expect(app.output).toContain(`Updating 7 with UpdateUserDto${members}`));
  expect(app.output).toContain(`Creating CreateUserDto${members}`);
  expect(app.output).toContain('MailConfig(url="smtps://shop:***@mail.test", sender="o*****@example.test")');
  expect(app.output).not.toContain("hunter2");
});

test("http-service has no planted secret in its logs or replies", async () => {
  await script("http-service", "build");
  const env = {
    PORT: "0",
    LOG_LEVEL: "debug",
    REPEAT_WINDOW_MS: "60000",
    SESSION_SECRET: "PLANTED",
    DATABASE_URL: "pg://app:PLANTED@db.test/x",
  };
  const service = start(process.execPath, ["dist/main.js"], { cwd: folder("http-service"), env });
  onTestFinished(service.stop);
  const records = () =>
    service.stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
  const logged = (message) => records().filter(({ msg }) => msg === message);
  const { url, config } = await eventually(() => records()[0]);

  const headers = { "x-user-id": "7", "x-user-email": "aPLANTED@example.test", authorization: "Bearer PLANTED" };
  const replies = [];
  for (const path of ["/config", "/orders", "/orders", "/orders", "/missing?token=PLANTED"]) {
    replies.push(await (await fetch(url + path, { headers })).json());
  }
  await eventually(() => expect(logged("no route for /missing?token=***")).toHaveLength(1));

  expect(config).toMatchObject({ databaseUrl: "pg://app:***@db.test/x", sessionSecret: "***" });
  expect(replies[0]).toEqual(config);
  const user = { id: "7", email: "a*******@example.test", token: expect.stringMatching(/^[\da-f]{16}$/) };
  expect(logged("the database is down")).toMatchObject([{ user, err: { stack: expect.stringContaining("main.js") } }]);
  expect(service.output + JSON.stringify(replies)).not.toContain("PLANTED");
});
