/** Where marks hold by type, a Prisma tag takes effect only through the generated client, which never checks it. */
import type ts from "typescript";
import type { Compiler } from "../../../compiler.js";
import { CODES, type Diagnostic } from "../../../model/diagnostics.js";
import type { MarkIndex } from "../../../model/mark-index.js";
import type { Project } from "../../../model/options.js";
import { markersInFileOf } from "../../../read/markers/find-markers.js";
import { modelsIn } from "../../../read/types/prisma-client.js";
import { compileMember } from "../../../validate/mark-index.js";

/** The faults of the schema's tags, and the tags that the program's client lacks. `index` gives the marks by name. */
export function prismaFaults(
  ts: Compiler,
  project: Project,
  program: ts.Program,
  index: () => MarkIndex,
): Diagnostic[] {
  const models = new Map(program.getSourceFiles().flatMap((file) => [...modelsIn(ts, file)]));
  const schemas = models.size > 0 ? index().files.filter(({ schema }) => schema) : [];
  const hasMarker = (field: ts.Node, marker: string): boolean => {
    const markers = markersInFileOf({ ts }, field).onTypes.get(field) ?? [];
    return compileMember({ names: [""], markers }, project, () => undefined).summaries.includes(marker);
  };
  return schemas.flatMap(({ schema, faults, types }) => {
    if (faults.length > 0) return project.match === "both" ? [] : faults;
    return types.flatMap(({ names: [model], marks }) =>
      marks.flatMap(({ member, marker }): Diagnostic[] => {
        const field = models.get(model!)?.get(member);
        if (!field || hasMarker(field, marker)) return [];
        const start = schema!.text.indexOf(member, schema!.text.search(new RegExp(`\\b${model}\\s*\\{`)));
        const message = `The generated client lacks the tag of ${model}.${member}, which would be shown. Run 'prisma generate'.`;
        return [{ file: schema!, start, end: start + member.length, code: CODES.markerOnType, message }];
      }),
    );
  });
}
