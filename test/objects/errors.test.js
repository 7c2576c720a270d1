import { inspect } from "node:util";
import { optionsToString, redact, stringify } from "@tostringer/runtime";
import { expect, test } from "vitest";
import { allText } from "../support/outputs.js";
import { compile } from "../support/project.js";

const m = await compile(`
export class PayError extends Error {
  @OutputMask() card: string;
  status = 402;
  constructor(card: string, cause?: unknown) {
    super(\`card \${card} was declined\`, cause === undefined ? undefined : { cause });
    this.card = card;
  }
}
export class Retried extends PayError {}
export class Encoded extends Error {
  constructor(/** @OutputRedact */ private card: string) { super("declined: " + btoa(card)); }
}
@OptionsToString() export class Unkept extends Error { constructor(password: string) { super(\`wrong: \${password}\`); } }
export class Sealed extends Error {
  @OutputRedact() #pin: number;
  @OutputIgnore() request: { login: string };
  constructor(pin: number, request: { login: string }) {
    super(\`pin \${pin} of \${request.login} failed 177 times\`);
    this.#pin = pin;
    this.request = request;
  }
}
export class Muted extends Error { @OutputRedact() override message = "PW"; }
@OptionsToString({ include: "marked" }) export class Narrow extends Error { @OutputMask() pin = "PW"; }
@OptionsToString() export class Many extends AggregateError { override name = "Many"; }
class Card { holder = ""; @OutputMask() pin = ""; }
@OptionsToString() export class Refused extends Error { declare cause: Card | Error; }
@OptionsToString() export class Declined extends Error {
  constructor(public cards: Card[]) { super(\`\${cards[0].holder} typed \${cards[0].pin}\`); }
}
@OptionsToString() export class Wrapping extends Error {
  constructor(cause: Error) { super("failed: " + cause.message, { cause }); }
}
export class Faulty extends Error { @OutputMask() get pin(): string { throw new Error("PW"); } }
export const card = Object.assign(new Card(), { holder: "Ann", pin: "PW-PIN" });
export class Ruled extends Error { /** @OutputProperties({ pin: OutputMask() }) */ declare cause: { pin: string }; }
export class RuledMany extends AggregateError { /** @OutputProperties({ message: OutputMask() }) */ declare errors: Error[]; }
@OptionsToString() export class Box { constructor(public v: unknown) {} }
`);

const FRAME = /\n +at .*errors\.test\.js/;

test("Node prints a marked error's message, stack and cause, masked, and then its members", () => {
  const cause = Object.assign(new Error("gateway said token: PW2", { cause: "for PW-CARD" }), {
    code: "E_GATEWAY",
    config: { body: "PW3" },
  });
  const error = new m.PayError("PW-CARD", cause);
  const printed = inspect(error);
  expect(printed.replace(/\n +(?:at|\.\.\.) .*?(?=( \{)?$)/gm, "")).toBe(
    [
      "PayError: card *** was declined {",
      "  card: '*******',",
      "  status: 402,",
      "  [cause]: Error: gateway said token: *** {",
      "    code: 'E_GATEWAY',",
      "    [cause]: 'for ***'",
      "  }",
      "}",
    ].join("\n"),
  );
  expect(printed).toMatch(FRAME);
  expect(error.message).toBe("card PW-CARD was declined");
});

test("the other layouts have the message", () => {
  const error = new m.PayError("PW-CARD");
  expect(`${error}`).toBe('PayError(message="card *** was declined", card="*******", status=402)');
  expect(optionsToString(error)).toContain('message : "card *** was declined"');
  expect(redact(error)).toEqual({ message: "card *** was declined", card: "*******", status: 402 });
});

test.each([
  ["a subclass with no markers", () => new m.Retried("PW-CARD"), "card *** was declined"],
  ["a message made from a hidden value", () => new m.Encoded("PW-CARD"), "[Error]: ***\n"],
  ["a secret parameter that is not kept", () => new m.Unkept("PW"), "[Error]: ***\n"],
  ["private and nested values", () => new m.Sealed(77, { login: "annPW" }), "pin *** of *** failed 177 times"],
  ["what a marked object in a member hides", () => new m.Declined([m.card]), "Ann typed ***"],
  ["what a plain copy in a member hides", () => new m.Declined([{ ...m.card }]), "Ann typed ***"],
  ["what a marked cause hides", () => new m.Wrapping(new m.PayError("PW-CARD")), "failed: card *** was declined"],
  ["a masked getter that throws", () => new m.Faulty("went wrong"), "went wrong"],
  ["a message with a marker", () => new m.Muted("earlier PW"), "[Error]: ***\n"],
  ["a class that lists only its marked members", () => new m.Narrow("went wrong"), "went wrong"],
  ["an aggregate", () => new m.Many([new Error("password=PW"), new m.PayError("PW-CARD")], "two"), "password=***"],
  ["a cause that is a plain copy", () => new m.Refused("no", { cause: { pin: "PW" } }), "cause: { pin: '***' }"],
  ["an error in its place", () => new m.Refused("no", { cause: new Error("why") }), "message: 'why'"],
  ["a cause with rules", () => new m.Ruled("no", { cause: { pin: "PW" } }), "cause: { pin: '**' }"],
  [
    "an error under those rules",
    () => new m.Ruled("no", { cause: Object.assign(new Error("why"), { pin: "PW" }) }),
    "why",
  ],
  ["errors with rules", () => new m.RuledMany([new Error("PW")], "one"), "message: '**'"],
  ["an error inside a marked object", () => new m.Box([new m.PayError("PW-CARD")]), "card *** was declined"],
])("%s", (_, make, expected) => {
  const value = make();
  expect(inspect(value)).toContain(expected);
  expect(inspect(value)).toMatch(FRAME);
  expect(allText(value)).not.toMatch(/PW|UFct/);
});

test("a cycle of causes ends", () => {
  const cause = new Error("inner");
  const error = new m.PayError("PW-CARD", cause);
  cause.cause = error;
  expect(inspect(error)).toContain("[cause]: [Circular]");
});

test("the message of an unmarked error is masked as free text", () => {
  const error = new Error("login failed, token: PW");
  expect(`${new m.Box(error)}`).toBe('Box(v={name="Error", message="login failed, token: ***"})');
  expect(stringify(error)).toBe('{name="Error", message="login failed, token: ***"}');
});
