import { isObject } from "../../values/kinds.js";
import { RepeatedSecrets } from "./messages/repeated-secrets.js";

/**
 * What is remembered during one log call. That includes the masked values that a callback was given. The callback's
 * result is masked again, which would otherwise turn a digest or a kept prefix under a secret name into `***`.
 */
export class CallState {
  /** Each copier keeps its own reference, since a lazy field may be read after the call has ended. */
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
