import { rememberByName } from "../values/remember.js";

/**
 * The global pattern for a source with Unicode classes, such as that of all letters. As literals, a few of them add a
 * millisecond to start-up, since V8 looks the classes up while it parses the file.
 */
export const unicodePattern = rememberByName((source) => new RegExp(source, "gu"));
