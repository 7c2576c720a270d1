/** Text that an object's author wrote, which repeats the members that are hidden. */
import { format } from "node:util";
import { redact, stringify } from "@tostringer/runtime";
import { maskConsole } from "@tostringer/runtime/console";
import { createLogger } from "@tostringer/runtime/pino";
import { describe, expect, test } from "vitest";
import { compile } from "../support/project.js";
import { sink } from "./logged.js";

const { Login, Link, Refused } = await compile(`
  export class Login {
    user = "ann"; password = "swordfish"; pin = "4821"; @OutputRedact() hook = "T0B1";
    toString() { return [this.user, this.password, this.hook, this.pin].join(" "); }
  }
  export class Link { user = "same"; password = "same"; @OutputUrl() url = "https://shop.test/a"; }
  @OptionsToString() export class Refused extends Error {
    constructor(public phone: string) { super(\`cannot text \${phone}\`); }
  }`);

function pinoLine(options, ...given) {
  const { stream, take } = sink();
  createLogger({ base: null, timestamp: false }, stream, options).info(...given);
  return take();
}

function consoleLine(options, ...given) {
  const { log } = console;
  let line;
  console.log = (...masked) => (line = format(...masked));
  const restore = maskConsole(options);
  console.log(...given);
  restore();
  console.log = log;
  return line;
}

describe.each([
  ["pino", (...given) => pinoLine(...given).msg],
  ["the console", consoleLine],
])("%s", (_name, logged) => {
  test("takes a marked object's hidden values out of its own toString", () => {
    expect(logged(undefined, "%s", new Login())).toBe("ann *** *** 4821");
    expect(logged({ secretNames: ["pin"] }, "%s", new Login())).toBe("ann *** *** ***");
  });

  test("leaves a generated toString as it is", () => {
    expect(logged(undefined, "%s", new Link())).toBe('Link(user="same", password="***", url="https://shop.test/a")');
  });

  test("takes personal data out of an unmarked object's toString", () => {
    const lead = new (class {
      phone = "030 1234567";
      toString() {
        return `call ${this.phone}`;
      }
    })();
    expect(logged({ personalData: true }, "%s", lead)).toBe("call ***");
  });
});

test.each([{ personalData: true }, { secretNames: ["phone"] }, { rules: [{ name: "phone", format: "L1*" }] }])(
  "what %j hides of a marked error leaves its message and its stack",
  (options) => {
    const error = new Refused("030 1234567");
    const outputs = [
      redact(error, options),
      stringify({ error }, options),
      pinoLine(options, error),
      consoleLine(options, error),
    ];
    for (const output of outputs.map((each) => JSON.stringify(each))) {
      expect(output).toContain("cannot text ***");
      expect(output).not.toContain("12345");
    }
  },
);
