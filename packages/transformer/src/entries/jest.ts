import { createTransformer } from "../hosts/jest/jest-transformer.js";
import type { JestEntry } from "../hosts/jest/jest-types.js";
import { digestOfRules, tsJestTransformer } from "../hosts/jest/ts-jest.js";

/**
 * A Jest transformer that runs before @swc/jest, babel-jest or ts-jest. It also serves in ts-jest's `astTransformers`.
 * @example transform: { "\\.tsx?$": ["@tostringer/transformer/jest", { use: "@swc/jest" }] }
 */
const entry: JestEntry = {
  createTransformer,
  name: "tostringer",
  factory: tsJestTransformer,
  get version() {
    return digestOfRules(process.cwd());
  },
};

export = entry;
