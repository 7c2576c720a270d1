export { sourceFiles, type Codebase } from "../read/calls/codebase.js";
