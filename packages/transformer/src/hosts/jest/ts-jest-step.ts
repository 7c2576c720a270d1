/**
 * The AST transformer that our Jest transformer gives to ts-jest. Its version is constant, because the Jest transformer
 * computes a cache key for each file.
 */
export { tsJestTransformer as factory } from "./ts-jest.js";
export const name = "tostringer";
export const version = 1;
