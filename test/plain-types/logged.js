/** A module with a plain pino logger, which keeps the `value` of each line under its message. */
export const OUT = `import pino from "pino";
  export const lines: Record<string, unknown> = {};
  export const log = pino({ base: null, timestamp: false }, {
    write(line: string) { const { msg, value } = JSON.parse(line); lines[msg] = value; },
  });`;
