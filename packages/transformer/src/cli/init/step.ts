/** Something that is left to do. */
export interface Step {
  text: string;
  /** Set if it is safe to do for the user. */
  change?: { path: string; make(): void };
}
