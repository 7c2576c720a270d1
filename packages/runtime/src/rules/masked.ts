export { searched } from "../print/masked.js";
