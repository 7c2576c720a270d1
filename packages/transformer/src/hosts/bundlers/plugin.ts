import { resolve } from "node:path";
import { createUnplugin, type UnpluginOptions } from "unplugin";
import { readText } from "../../config/text-file.js";
import { CODES, type Diagnostic } from "../../model/diagnostics.js";
import { mayHoldMarkers } from "../../read/prefilter.js";
import { formatFinding, throwIfAny, toFinding } from "../core/format-diagnostics.js";
import type { PluginOptions } from "./plugin-types.js";
import { compileText } from "../core/text-transformer.js";
import { compilerPath, isSourceFile, Workspace } from "../core/workspace.js";

/** Also a `<script lang="ts">` that a framework's plugin has split off, whose query ends in its language. */
const SOURCE_ID = /\.[cm]?[jt]sx?(?:$|\?)/;
const NOT_CODE = /^\0|[?&](?:raw|url|worker|sharedworker)(?:&|$)/;

function tooLate(fileName: string, text: string): Diagnostic {
  const message =
    "Another plugin or loader handled this file before tostringer saw its markers. List tostringer first.";
  return { file: { fileName, text }, start: 0, end: 0, code: CODES.ranTooLate, message };
}

/** Markers, and the modifiers that keep a member from printing: a compiler that ran earlier may have dropped either. */
function countMarkers(text: string): number {
  return text.match(/@\w*(?:[oO]utput|[oO]ptionsToString)|createPrinter\s*<|\b(?:private|protected)\s/g)?.length ?? 0;
}

/** esbuild gives a file to the first plugin that loads it, and tells no other. */
function watchForBypass(workspace: Workspace, seen: ReadonlySet<string>): UnpluginOptions["esbuild"] {
  return {
    setup(build) {
      build.initialOptions.metafile = true;
      build.onEnd(({ metafile }) => {
        const paths = Object.keys(metafile?.inputs ?? {}).map((input) =>
          compilerPath(resolve(build.initialOptions.absWorkingDir ?? ".", input)),
        );
        const errors = paths.flatMap((fileName) => {
          const text = isSourceFile(fileName) && !seen.has(fileName) ? readText(fileName) : undefined;
          const setting = text === undefined ? undefined : workspace.settingFor(fileName, text);
          const missed = setting && compileText(setting, fileName, text!).stamps.length > 0;
          return missed ? { text: formatFinding(toFinding(tooLate(fileName, text!))) } : [];
        });
        return { errors };
      });
    },
  };
}

export const unplugin = createUnplugin<PluginOptions | undefined, false>((options) => {
  const unknown = Object.keys(options ?? {}).find((key) => key !== "tsconfig");
  if (unknown)
    throw new Error(
      `tostringer: the plugin takes only 'tsconfig'. Put '${unknown}' in the plugin entry of tsconfig.json.`,
    );
  const workspace = new Workspace(options?.tsconfig);
  const seen = new Set<string>();
  return {
    name: "tostringer",
    enforce: "pre",
    esbuild: watchForBypass(workspace, seen),
    transform: {
      order: "pre",
      filter: { id: { include: SOURCE_ID, exclude: NOT_CODE } },
      handler(code, id) {
        const [path = id] = id.split("?");
        const embedded = !SOURCE_ID.test(path);
        const fileName = compilerPath(embedded ? path + id.slice(id.lastIndexOf(".")) : path);
        if (!isSourceFile(fileName)) return undefined;
        seen.add(fileName);

        const saved = embedded ? undefined : readText(fileName);
        // Bundlers read every file as UTF-8, which turns UTF-16 into text full of NULs.
        const garbled = saved !== undefined && code.includes("\0") && !saved.includes("\0");
        const text = garbled ? saved : code.replace(/^\ufeff/, "");
        const altered = saved !== undefined && saved !== text && mayHoldMarkers(saved);
        if (altered && countMarkers(text) < countMarkers(saved)) throwIfAny([tooLate(fileName, saved)]);

        const setting = workspace.settingFor(fileName, text);
        if (!setting) return garbled ? { code: text, map: null } : undefined;
        const result = compileText(setting, fileName, text);
        for (const file of [...setting.project.files, ...result.dependencies])
          if (!file.includes("/node_modules/")) this.addWatchFile(resolve(file));
        throwIfAny(result.diagnostics);
        if (result.edits.length === 0 && !garbled) return undefined;
        const output = result.apply(true);
        return {
          code: output.toString(),
          map: output.generateMap({ source: fileName, includeContent: true, hires: "boundary" }),
        };
      },
    } as UnpluginOptions["transform"] & ThisType<{ addWatchFile(file: string): void }>,
  };
});
