import { readManifest, type Manifest } from "../toolchain/manifest.js";
import { editFile } from "./file-edits.js";
import { setValue } from "./json-edits.js";

/** Something that is left to do. */
export interface SetUpStep {
  text: string;
  /** It masks more, but the build is protected without it. */
  optional?: boolean;
  /** Set if it is safe to do for the user. */
  change?: { path: string; make(): void };
}

/** A step that changes a script. It reads the script anew, since an earlier step may have changed it too. */
export function scriptStep(
  { folder, path }: Manifest,
  name: string,
  text: string,
  change: (script: string) => string,
): SetUpStep {
  const make = (): void => {
    const script = change(readManifest(folder).scripts.get(name)!);
    editFile(path, (json) => setValue(json, ["scripts", name], JSON.stringify(script)));
  };
  return { text, change: { path, make } };
}
