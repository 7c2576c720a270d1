import { isObject } from "../../values/kinds.js";
import { RepeatedSecrets } from "./messages/repeated-secrets.js";

/**
 * What masks have let a callback see during one log call. The callback's result is masked again, and would otherwise
 * have a digest or a kept prefix turned into `***` for its name.
 */
export class CallState {
  /** Those of this call. A copier keeps them, since a stand-in may be read after the call has ended. */
  repeated = new RepeatedSecrets();
  private shown: Map<string, Set<unknown>> | undefined = undefined;

  /** Notes a masked value, and all that it holds. */
  note(key: string, value: unknown): void {
    this.shown ??= new Map();
    this.shown.set(key, (this.shown.get(key) ?? new Set()).add(value));
    if (isObject(value)) for (const [name, each] of Object.entries(value)) this.note(name, each);
  }

  has(key: string, value: unknown): boolean {
    return this.shown?.get(key)?.has(value) === true;
  }

  clear(): void {
    this.shown = undefined;
    if (this.repeated.count > 0) this.repeated = new RepeatedSecrets();
  }
}
