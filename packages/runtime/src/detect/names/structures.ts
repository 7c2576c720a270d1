/** Objects whose other members show that one with an ordinary name is secret. */
import type { Fields } from "../../values/kinds.js";
import { SQL_START } from "../finders/quoted-values.js";

const STRUCTURES: readonly (readonly [key: RegExp, isSecretIn: (owner: Fields) => unknown])[] = [
  // A JSON Web Key.
  [/^(?:d[pq]?|qi?|[pk]|oth|priv)$/, (owner) => "kty" in owner],
  // A Secret of Kubernetes, of which one in a list has no kind, or an issue of Ajv with the value that failed.
  [
    /^(?:d|stringD)ata$/,
    (owner) => owner.kind === "Secret" || holds(owner.type, /^(?:Opaque$|kubernetes\.io\/)/) || "instancePath" in owner,
  ],
  // The parameters of a statement, in the query log of an ORM.
  [/^(?:params|parameters|bindings)$/, ({ query, sql }) => holds(query ?? sql, SQL_START)],
  // The parameters of an OAuth callback, or of the request for a token.
  [
    /^code$/,
    (owner) => ("state" in owner || "grant_type" in owner) && holds(owner.code, /^(?![A-Z_]+(?:-\d+)*$)\S{16}/),
  ],
];

function holds(value: unknown, pattern: RegExp): boolean {
  return typeof value === "string" && pattern.test(value);
}

/** The test of its owner, if a key can be secret in a structure. */
export function structureTest(key: string): ((owner: Fields) => unknown) | undefined {
  return STRUCTURES.find(([pattern]) => pattern.test(key))?.[1];
}
