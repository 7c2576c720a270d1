import { splitWords } from "../text/words.js";

export type KeyStyle = "camel" | "pascal" | "snake" | "kebab" | "human";

const capital = (word: string): string => word.replace(/^./u, (first) => first.toUpperCase());

const STYLES: Record<KeyStyle, (words: string[]) => string> = {
  camel: (words) => words.map((word, index) => (index > 0 ? capital(word) : word)).join(""),
  pascal: (words) => words.map(capital).join(""),
  snake: (words) => words.join("_"),
  kebab: (words) => words.join("-"),
  human: (words) => capital(words.join(" ")),
};

export const KEY_STYLES = Object.keys(STYLES) as KeyStyle[];

export function keyStyle(style: KeyStyle): (name: string) => string {
  return (name) => STYLES[style](splitWords(name).map((word) => word.toLowerCase())) || name;
}
