/** The values of a failed query, which its error and that error's causes may repeat in words of their own. */
import { findQueryValues } from "../../../detect/query-values.js";
import { isObject, type Fields } from "../../../values/kinds.js";
import type { RepeatedSecrets } from "../messages/repeated-secrets.js";

function isScalar(value: unknown): boolean {
  return typeof value === "string" || typeof value === "number" || typeof value === "bigint";
}

export function noteQuery(repeated: RepeatedSecrets, error: Fields): void {
  const { params, parameters, bindings, command, keyValue, query, message } = error;
  const listed = params ?? parameters ?? bindings ?? keyValue ?? (command as Fields | undefined)?.args;
  const values = isObject(listed) ? Object.values(listed).flat().filter(isScalar).map(String) : [];
  if (typeof message === "string")
    values.push(...(findQueryValues(message) ?? []).map(([start, end]) => message.slice(start, end)));
  // A value that is also a word of the statement, such as a column's name, is in the message for that reason.
  for (const value of values) if (typeof query !== "string" || !query.includes(value)) repeated.addValue(value);
}
