/** The AST transformer that our Jest transformer gives to ts-jest. The former keys the cache, file by file. */
export { tsJestTransformer as factory } from "./ts-jest.js";
export const name = "tostringer";
export const version = 1;
