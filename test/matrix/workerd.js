import { buildSync } from "esbuild";
import { Installed } from "../support/installed.js";

export const installWorkerd = () => new Installed().install("workerd@1");

/** Bundles a module with a `test` handler, has workerd run it once, and gives all that it printed. It opens no socket. */
export async function runInWorkerd(project, entry, compatibilityDate, flags = []) {
  const build = { entryPoints: [project.path(entry)], outfile: project.path("worker.mjs"), external: ["node:*"] };
  buildSync({ ...build, bundle: true, format: "esm" });
  project.write({
    "config.capnp": `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [(name = "main", worker = (
        modules = [(name = "worker.mjs", esModule = embed "worker.mjs")],
        compatibilityDate = "${compatibilityDate}", compatibilityFlags = ${JSON.stringify(flags)},
      ))]);`,
  });
  const { code, output } = await project.bin("workerd", "test", "config.capnp");
  if (code !== 0) throw new Error(output);
  return output;
}
