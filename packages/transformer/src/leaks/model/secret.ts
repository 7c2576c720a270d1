/** What a log would show, and how the search knows that it is secret. */
import type * as ts from "typescript";
import type { Step, Trail } from "./steps.js";

export type SecretKind =
  /** A member that a marked class hides. */
  | "class member"
  /** Such a member in an object that is no instance of the class, such as a `Partial<User>` or a Mongoose document. */
  | "row member"
  /** A member that a marked plain type hides, or a `Secret`. */
  | "plain member"
  /** A member that has a rule in a call of `createPrinter`. */
  | "printer member"
  /** The value for a marked column, in the list that goes with a query. */
  | "query parameter"
  /** A variable, parameter or property with a secret name. */
  | "name"
  | "connection string"
  /** All of `process.env`. */
  | "environment"
  | "headers"
  /** The URL of a request whose query has a secret. */
  | "request URL"
  | "request";

export interface Secret {
  kind: SecretKind;
  /** The class, type or object that it is a member of, if that has a name. */
  owner?: string;
  name: string;
  /** It is shown with the rest of its object, and was not read by name. */
  withObject: boolean;
  /**
   * The keys that lead to it from the inspected value. They are set if the value may lack the secret in spite of its
   * type, so that it has to be confirmed.
   */
  keys?: string[];
  /** An instance of an unmarked class holds it. */
  isInInstance?: boolean;
  /** A member on the way to it is optional. */
  isInOptional?: boolean;
  /** Its name has everyday meanings too, so it counts only with evidence. */
  isWeak?: boolean;
  /** Why a weak name is taken for a credential, in words that follow the name. */
  evidence?: string;
  /** Where the member that it is was declared, or else where it is read. */
  member?: ts.Node;
}

const KINDS_BY_NAME: readonly SecretKind[] = [
  "name",
  "connection string",
  "environment",
  "headers",
  "request URL",
  "request",
];

/** Whether only a name says that a value is secret, and no marker. */
export function isKnownByName({ kind }: Secret): boolean {
  return KINDS_BY_NAME.includes(kind);
}

/** A secret, and the way from it to where the search began. */
export interface TaintSource extends Secret {
  trail: Trail;
}

/** What printing a value of some type shows. */
export interface Exposure {
  secrets: Secret[];
  /** Steps to the hand-written `toString` and `toJSON` methods that print in the place of an object's fields. */
  steps: Step[];
  /** The type has objects that are printed, and that lie too deep to be looked at. */
  isCutShort?: boolean;
}

/** The exposure of a type that shows no secret. */
export const NO_EXPOSURE: Exposure = { secrets: [], steps: [] };

/** Most exposures are empty, and one object serves for all of those. */
export function shared(exposure: Exposure): Exposure {
  return exposure.secrets.length + exposure.steps.length > 0 || exposure.isCutShort ? exposure : NO_EXPOSURE;
}
