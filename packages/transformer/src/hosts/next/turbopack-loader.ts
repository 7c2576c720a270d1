import { resolve } from "node:path";
import { editModule } from "../core/edit-module.js";
import { Workspace } from "../core/project/workspace.js";

/** The part of webpack's loader interface that is used. Turbopack has no other. */
interface LoaderContext {
  resourcePath: string;
  getOptions(): { tsconfig?: string };
  addDependency(fileName: string): void;
  callback(error: null, code: string, map?: unknown): void;
}

let workspace: Workspace | undefined;

export default function loader(this: LoaderContext, code: string, map: unknown): void {
  workspace ??= new Workspace(this.getOptions().tsconfig);
  const edited = editModule(workspace, this.resourcePath, code, {
    dependOn: (fileName) => this.addDependency(resolve(fileName)),
    followsImports: true,
  });
  this.callback(null, edited?.code ?? code, edited?.map ?? map);
}
