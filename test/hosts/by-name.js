/** One project whose marks hold by name, and the bytes that it must print through every host. */
import { tsconfig } from "../support/project.js";

export function byNameFixture(compiler, extension = ".js") {
  return {
    // It is a library, which needs no masked destination.
    "package.json": { type: extension ? "module" : "commonjs", types: "index.d.ts" },
    "tsconfig.json": tsconfig(compiler, { match: "name", secretNames: ["ssn"] }),
    "src/user.ts": `export interface User {
      /** @OutputMask("L1*@") */ email: string;
      /** @OutputRedact */ name: string;
    }`,
    "src/lead.ts": "export interface Lead { phone: string }",
    "src/greet.ts": `export function greet(log: { info(text: string): void }, user: any) {
      log.info(\`\${user.name} \${user.email} \${user.phone}\`);
    }`,
    "src/report.ts": `import { stringify } from "@tostringer/runtime";
      import { greet } from "./greet${extension}";
      /** @OptionsToString */ class Job { input: unknown; }
      export function report() {
        const user = JSON.parse('{"name":"Ann","email":"ann@shop.test","ssn":"1","phone":"555"}');
        const lines = [stringify({ ...user }), String(Object.assign(new Job(), { input: user }))];
        greet({ info: (text) => void lines.push(text) }, user);
        return lines.join("\\n");
      }`,
    "src/main.ts": `import { report } from "./report${extension}";\nconsole.log(report());`,
  };
}

const MEMBERS = '{name="***", email="a**@shop.test", ssn="***", phone="555"}';
export const BY_NAME = `${MEMBERS}\nJob(input=${MEMBERS})\n*** a**@shop.test 555`;

/** A first mark, in a file that nothing imports, and what is printed after it. */
export const NEW_MARK = { "src/lead.ts": "export interface Lead { /** @OutputRedact */ phone: string }" };
export const WITH_NEW_MARK = BY_NAME.replaceAll("555", "***");
