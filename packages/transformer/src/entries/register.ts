import { publishedFile } from "../config/installed.js";
import { registerWithBun } from "../hosts/bun/bun-plugin.js";
import { registerWithNode } from "../hosts/loaders/node-hooks.js";

if (process.versions.bun) registerWithBun(publishedFile("entries/register"));
else registerWithNode();
