export const DECLARED_METHOD = "optionsToString";

/** What changes in one declaration file. Classes go by their qualified names. */
export interface DeclarationPlan {
  /** The classes that are given the method. */
  augmented: Set<string>;
  /** By position, the types to take out of a class's `implements`, which has no effect on the class's own type. */
  unimplemented: Map<string, number[]>;
  /**
   * The file needs `@ts-nocheck`, because the added method could break a comparison of types that held in the source.
   */
  unchecked: boolean;
}
