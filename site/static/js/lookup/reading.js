// Decides what a pasted text is: a name, a polynomial, a table or a list of terms.

import { InputError, plainTypography, thousands } from "../input.js";
import { readList } from "./lists.js";
import { readPolynomial } from "./polynomials.js";
import { MAX_CHARACTERS, MAX_TERMS, occurrences, strip, tooManyTerms } from "./query.js";
import { readTable } from "./tables.js";

const OEIS_DATA = /^%[STU] A[0-9]{6} (.*)$/gm;
// A spreadsheet's error value is no comment: it stands where a term is missing.
const COMMENT = /^[ \t"]*(?:#(?!N\/A|[A-Z/0]+[!?])|% |```)/;
const IDENTIFIER = /^(?:qe|a)[ -]?[0-9]+$/i;
const SYMBOL = new RegExp(
  String.raw`^(?:\[q[^\]]*\] ?|\(1 ?- ?q\)\^\{?n\}? ?|lim )*[a-z] ?(?:_ ?\{?[a-z]\}?|[nk](?![a-z]))` +
    "[^=]*(?:at q ?= ?-?[0-9]+)?$",
  "i",
);
const TEX_WORDS = /\\(?:frac|dfrac|tfrac|left|right|cdot|times|[bB]igg?[lr]?)(?![a-zA-Z])/g;
const LABEL = /^(?:A[0-9]{6}|QE[0-9]{4}|DATA|Out\[[0-9]+\][=:]|%[0-9]+ =|sage:)[ :]*/;
const POLY_WRAPPER = /^Poly\((.*), *[a-zA-Z], *domain=.*\)$/;
const LONGEST_NAME = 200;

export function readQuery(text) {
  if (text.length > MAX_CHARACTERS) {
    throw new InputError(`the query is longer than ${thousands(MAX_CHARACTERS)} characters`);
  }
  if (occurrences(text, "\n") > 2 * MAX_TERMS) throw tooManyTerms();
  if (/[^\x00-\x7f]/.test(text)) {
    text = text.replace(/(?<=[0-9])[\u00a0\u202f\u2009](?=[0-9]{3}(?![0-9]))/g, "'");
    text = plainTypography(text).replaceAll("’", "'");
  }
  text = text.replace(/\r\n?/g, "\n");
  const data = text.includes("%") ? [...text.matchAll(OEIS_DATA)].map((match) => match[1]) : [];
  if (data.length) return readList(data.join(" "), "lines of an OEIS entry");
  const lines = text
    .split("\n")
    .filter((line) => strip(line, ' \t,;"') && !COMMENT.test(line));
  if (!lines.length) throw new InputError("the query is empty");
  const table = readTable(lines);
  if (table) return table;

  text = strip(lines.map((line) => line.trim()).join(" ").replaceAll("\\ ", " "), "$ ");
  const isBrief = text.length <= LONGEST_NAME;
  if (isBrief && (IDENTIFIER.test(text) || SYMBOL.test(text))) return { kind: "words", text };
  let body = text.replace(LABEL, "");
  body = POLY_WRAPPER.exec(body)?.[1] ?? body;
  // What stands before = is a name, unless it is terms.
  if (!/^-?[0-9]+ ?[,;]/.test(body)) body = body.split("=").at(-1);
  body = strip(body.replace(/\(list; graph;.*/, ""), "$ ");
  const words = body.replace(/\\[lc]?dots/g, "").replace(TEX_WORDS, " ").match(/\p{L}+/gu) ?? [];
  const isFormula = !/(?<!\\),|[0-9][eE][+-]?[0-9]/.test(body);
  if (words.length && isFormula && words.every((word) => word.length === 1)) {
    return readPolynomial(body);
  }
  if (words.length && isBrief && !/^[-+[({"' ]*[0-9_]/.test(body)) return { kind: "words", text };
  return readList(body, "a list");
}
