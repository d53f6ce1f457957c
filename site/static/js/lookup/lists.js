// Reads terms that are separated by commas, semicolons or white space.

import { InputError, excerpt } from "../input.js";
import {
  ANY, MAX_TERMS, RUN, TERMS_USED, isGap, number, occurrences, strip, tooManyTerms,
} from "./query.js";

const EXACT = /^[-+]?[0-9]+(?:\/0*[1-9][0-9]*)?$/;
const GROUPED = /^[-+]?[1-9][0-9]{0,2}([,.' ])[0-9]{3}(?:\1[0-9]{3})*$/;
const SCIENTIFIC = /^[-+]?[0-9]+(?:[.,][0-9]+)?[eE][-+]?[0-9]+$/;
const ZERO_DECIMALS = /^([-+]?[0-9,.' ]*[0-9])[.,](?:0{1,2}|0{4,})$/;

export const looksNumeric = (cell) =>
  cell === ANY || cell === RUN || /^[-+(]?[0-9][-+0-9/.,' eE)]*$/.test(cell);

// One term, as a person or a spreadsheet writes it.
function readCell(cell, where) {
  if (cell === ANY || cell === RUN) return cell;
  if (EXACT.test(cell)) return number(cell);
  if (SCIENTIFIC.test(cell)) {
    throw new InputError(
      `${where}: ${excerpt(cell)} was rounded by a spreadsheet, and its digits are lost; ` +
        "import the column as text, or leave out the large terms",
    );
  }
  const whole = ZERO_DECIMALS.exec(cell)?.[1] ?? cell;
  if (EXACT.test(whole)) return number(whole);
  // 1.385 could be a decimal; 2.702.765 could not.
  const mark = GROUPED.exec(whole)?.[1];
  if (mark && (mark !== "." || occurrences(whole, ".") > 1)) {
    return number(whole.replaceAll(mark, ""));
  }
  const hint = mark ? "; if its point separates thousands, remove it" : "";
  throw new InputError(`${where}: cannot read ${excerpt(cell)} as an integer or a fraction${hint}`);
}

// From the first terms' texts, each with the place to blame for it.
export function asTerms(cells, source, count) {
  if (count > MAX_TERMS) throw tooManyTerms();
  const slots = cells.slice(0, TERMS_USED).map(([cell, where]) => readCell(cell, where));
  if (slots.every(isGap)) throw new InputError("the query has no terms");
  return { kind: "terms", slots, source, count };
}

export function readList(text, source) {
  if (occurrences(text, ",") + occurrences(text, " ") > 3 * MAX_TERMS) throw tooManyTerms();
  text = text
    .replace(/\\[lc]?dots|\.{2,}/g, " __ ")
    .replace(/[[\](){}"~;\\]|(?<![0-9])'|'(?![0-9])/g, " ")
    .trim()
    .replace(/\s+/g, " ")
    .replaceAll(" / ", "/")
    .replace(/\.$/, "");
  let pieces = text.split(" ").map((piece) => strip(piece, ",")).filter(Boolean);
  const withCommas = pieces.filter((piece) => piece.includes(","));
  const isGrouped = withCommas.every((piece) => GROUPED.test(piece) || SCIENTIFIC.test(piece));
  if (withCommas.length && isGrouped && withCommas.length < pieces.length) {
    source += " with commas between thousands";
  } else {
    pieces = pieces.flatMap((piece) => piece.split(",")).filter(Boolean);
  }
  while (pieces.at(-1) === RUN) pieces.pop();
  return asTerms(pieces.map((cell, i) => [cell, `term ${i + 1}`]), source, pieces.length);
}
