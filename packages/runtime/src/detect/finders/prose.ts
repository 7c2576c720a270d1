/** Tells an explanation from a value, as in `Invalid password: must be at least 12 characters`. */
import { anyOf, matchesAt } from "../patterns.js";

/** Words that are an explanation by themselves. */
const STATES = [
  /missing|required|empty|unset|none|unknown|unavailable|(?:in)?valid|incorrect|wrong|malformed|mismatch/,
  /expired|revoked|denied|refused|rejected|failed|failure|unauthori[sz]ed|forbidden|timeout|skipped|aborted|cancell?ed/,
  /ok|success(?:ful)?|succeeded|accepted|enabled|disabled|refreshed|updated|changed|loaded|completed?/,
  /connection (?:reset|closed|lost)|(?:e-?mail|link) sent/,
  /enoent|eacces|eperm|econn[a-z]+|etimedout|enotfound|(?:type|syntax|range|fetch)?error/,
];

/** Words that start an explanation if another word follows them. */
const OPENERS = [
  /must|should|may|can(?:not|'t)?|could(?:n't)?|(?:do|does|did|is|was|has)(?:n't)?|are|will|needs?|contains/,
  /no|not|too|the|an?|this|your|at|only|already|please|bad|unable|(?:un)?expected|unsupported|timed|hang|logged|minimum|maximum/,
];

/** Words that start an explanation if one of the above follows them. */
const SUBJECTS = [
  /file|path|user|account|access|permission|request|connection|network|server|service|session|command|module/,
  /socket|connect|read|write|getaddrinfo|fetch|login|verification|validation|[45]\d\d/,
  /token|jwt|key|signature|passwords?|credentials|value|field|length|string|header|it/,
];

/** Words that follow `Bearer`, `--token` or `AUTH` in a sentence about them. */
const ABOUT_A_SECRET =
  /(?:of|is|was|and|or|in|to|tokens?|auth[a-z]*|header|scheme|option|flag|missing|required|expired|invalid)[.,]?(?!\S)/iy;

/** The end of MySQL's `(using password: YES)`, the title of a test that has passed, and the class of an error. */
const SET_PHRASE = /(?:YES|NO)\)|(?<=\bPASS: )[a-z]+s [a-z\d]|(?:[A-Z][a-z]{1,20}){1,6}(?:Error|Exception): /y;

/** Two ordinary words. */
const SENTENCE = /[A-Za-z][a-z]*,? [a-z]+[.,]?(?!\S)/y;

/** An ordinary word, a code such as `invalid_grant`, or an abbreviation that starts a sentence. */
const WORD = /(?:[A-Z]?[a-z]{1,20}(?:['_][a-z]{1,20}){0,3}|[A-Z]{1,5}(?= [a-z]))[.,:;!]?(?!\S)/y;

/** A subject and a participle, as in `service started`. */
const EVENT = anyOf(SUBJECTS, "y", undefined, / [a-z]{3,20}(?:ed|ing)[.,:]?(?!\S)/);

const STARTS = [anyOf(STATES, ""), anyOf(OPENERS, "", undefined, / [a-z\d]+/)];
const EXPLANATION = anyOf(STARTS, "iy", new RegExp(`(?:${anyOf(SUBJECTS, "").source} ){0,2}`), /[.,:;!)]?(?!\S)/);

/** Whether the words at `start` are surely an explanation. */
export function isExplanation(text: string, start: number): boolean {
  return matchesAt(EXPLANATION, text, start) || matchesAt(SET_PHRASE, text, start);
}

export function isAboutSecret(text: string, start: number): boolean {
  return matchesAt(ABOUT_A_SECRET, text, start);
}

export function isWord(text: string, start: number): boolean {
  return matchesAt(WORD, text, start);
}

export function isEvent(text: string, start: number): boolean {
  return matchesAt(EVENT, text, start);
}

/** Whether the words at `start` are likely prose. In a message, that is not enough to show them. */
export function readsLikeProse(text: string, start: number): boolean {
  return isAboutSecret(text, start) || matchesAt(SENTENCE, text, start);
}
