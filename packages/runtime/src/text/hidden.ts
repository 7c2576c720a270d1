/** What stands for a hidden value when even its length stays secret. */
export const HIDDEN = "***";
