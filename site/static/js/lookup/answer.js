// A query's whole answer, in the form that `qeuler lookup --json` prints.

import { expansion, fits } from "./fitting.js";
import { compareRanks, isShort, matchPolynomial, matchTerms } from "./matching.js";
import { matchWords } from "./names.js";
import { TERMS_USED } from "./query.js";

const MOST_MATCHES = 20;
const [TERMS_ECHOED, TERMS_FOR_OEIS, LONGEST_ECHOED] = [8, 20, 40];

export const cut = (text) =>
  text.length <= LONGEST_ECHOED ? text : `${text.slice(0, 15)}…${text.slice(-15)}`;

function listed(slots) {
  const texts = slots.slice(0, TERMS_ECHOED).map((slot) => cut(`${slot}`));
  return [...texts, ...(slots.length > TERMS_ECHOED ? ["…"] : [])].join(", ");
}

const slotsOf = (query) => query.slots ?? query.coefficients;

function readAs(query) {
  if (query.kind === "words") return `a name or symbol: ${query.text}`;
  if (query.kind === "terms") {
    const count = `${query.count} term${query.count === 1 ? "" : "s"}`;
    return `${count} from ${query.source}: ${listed(query.slots)}`;
  }
  const [letter, pole] = [query.letter || "q", query.denominatorPower];
  return (
    `a polynomial in ${letter} with the coefficients ${listed(query.coefficients)} ` +
    `from ${letter}^${query.lowestPower} upwards${pole ? `, over (1-${letter})^${pole}` : ""}`
  );
}

function* notes(query, isFound) {
  if (isShort(slotsOf(query))) yield "The query is too short to mean much: give more terms.";
  if (query.count > TERMS_USED) yield `Only the first ${TERMS_USED} terms were used.`;
  const texts = slotsOf(query).slice(0, TERMS_FOR_OEIS).map(String);
  const rounded = texts.find((text) => /^-?[0-9]{15}0+$/.test(text));
  if (rounded && !isFound) {
    yield `${cut(rounded)} has only zeros after 15 digits: a spreadsheet may have rounded it.`;
  }
}

function oeisUrl(query) {
  const text = query.text ?? slotsOf(query).slice(0, TERMS_FOR_OEIS).join(",").slice(0, 2000);
  return `https://oeis.org/search?q=${encodeURIComponent(text.toWellFormed())}`;
}

export function answer(query, entries) {
  const ranked = {
    words: () => matchWords(entries, query.text),
    polynomial: () => matchPolynomial(entries, query),
    terms: () => matchTerms(entries, query.slots),
  }[query.kind]();
  const matches = ranked.sort((a, b) => compareRanks(a[0], b[0])).map(([, match]) => match);
  const fitted = query.slots ? fits(query.slots, query.count) : [];
  const fraction = query.slots ? expansion(query.slots) : null;
  return {
    read_as: readAs(query),
    matches: matches.slice(0, MOST_MATCHES),
    more_matches: matches.slice(MOST_MATCHES).length,
    fits: fitted,
    weights: fraction?.weights ?? [],
    fraction: fraction?.status ?? null,
    notes: query.kind === "words" ? [] : [...notes(query, matches.length + fitted.length > 0)],
    oeis_url: matches.length ? null : oeisUrl(query),
  };
}
