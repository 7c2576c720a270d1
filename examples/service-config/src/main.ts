import { optionsToString } from "@tostringer/runtime";
import { ServiceConfig } from "./config.js";

console.log(optionsToString(new ServiceConfig()));
