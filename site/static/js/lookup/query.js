// What a query was read as. Each file here has a twin in generator/qeuler/identify/.

import { Rational } from "../exact/rational.js";
import { InputError, excerpt, thousands } from "../input.js";

export const MAX_CHARACTERS = 30_000_000;
export const MAX_TERMS = 50_000;
export const TERMS_USED = 1_000;
const MAX_DIGITS = 100_000;

export const ANY = "_";
export const RUN = "__";

export function number(text) {
  if (text.length > MAX_DIGITS) {
    const limit = thousands(MAX_DIGITS);
    throw new InputError(`the number ${excerpt(text, 20)} has more than ${limit} digits`);
  }
  return Rational.parse(text);
}

export const isGap = (slot) => typeof slot === "string";
export const known = (slots) => slots.filter((slot) => !isGap(slot));
export const tooManyTerms = () =>
  new InputError(`the query has more than ${thousands(MAX_TERMS)} terms`);

export function occurrences(text, character) {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

// Python's str.strip(characters).
export function strip(text, characters) {
  let [start, end] = [0, text.length];
  while (start < end && characters.includes(text[start])) start++;
  while (end > start && characters.includes(text[end - 1])) end--;
  return text.slice(start, end);
}
