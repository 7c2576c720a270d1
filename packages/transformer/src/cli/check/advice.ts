import { relative } from "node:path";
import type { ProjectScan } from "../../hosts/core/project-scan.js";
import { readRecord } from "../../hosts/tspc/build-info.js";
import { packageFolder, readManifest } from "../toolchain/manifest.js";
import { NEST_SWC, readNest } from "../toolchain/nest.js";

export const STRAY_ADVICE =
  "Give the tool that wrote it the tostringer plugin, delete it if it is old, or name the output that counts with --out.";
export const DROPPED_ADVICE =
  "If nothing uses it, the bundler has dropped it: use it, or exclude its file in tsconfig.json.";
const NEST_BUILDERS =
  "Run 'nest build' again. Its swc builder runs no plugin, and its rspack builder needs our Rspack plugin.";

/** The likeliest fix for a project whose output is not protected. */
export function buildAdviceFor(scan: ProjectScan): string {
  const { ts, program, project } = scan.environment;
  const nest = readNest(readManifest(packageFolder(project.root)));
  if (nest?.builder === "swc") return NEST_SWC;
  if (nest && nest.builder !== "rspack" && nest.withoutPlugin.length > 0)
    return `Add the plugin to ${relative(".", nest.path)} with 'tostringer init --yes', and build again.`;
  if (nest && nest.builder !== "rspack") return NEST_BUILDERS;
  if (scan.bundled || nest)
    return "Build again, with the tostringer plugin in each build and nothing old in the folder.";

  const build = "with tspc, 'tostringer build' or a tostringer plugin.";
  if (!project.configured) return `Run 'tostringer init', then build ${build}`;
  const buildInfo = ts.getTsBuildInfoEmitOutputFilePath(program.commandLine.options);
  if (buildInfo === undefined || !readRecord(buildInfo)) return `Build ${build}`;
  return `Delete ${relative(".", buildInfo)}, by which the compiler takes it for up to date, then build ${build}`;
}
