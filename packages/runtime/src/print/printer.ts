export type { Printer } from "../protocol/printing.js";
