import { publishedFile } from "../config/paths.js";
import { loadPublished, registerWithNode } from "../hosts/loaders/node-hooks.js";

type BunPlugin = typeof import("../hosts/bun/bun-plugin.js");

if (process.versions.bun)
  loadPublished<BunPlugin>("hosts/bun/bun-plugin").registerWithBun(publishedFile("entries/register"));
else registerWithNode();
