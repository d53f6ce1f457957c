// Finds entries by id, OEIS number, symbol or the words of their name.

import { makeMatch } from "./matching.js";

// The same for every way of writing an id or a symbol.
function keyOf(text) {
  return text
    .toLowerCase()
    .replace(/[\s_{}$*]|\\left|\\right/g, "")
    .replace(/^(qe|a)-?0*(?=[0-9])/, "$1")
    .replace(/\^\((-?[0-9]+)\)/g, "^$1")
    .replaceAll("\\frac1q", "1/q")
    .replace(/1\/q\^([0-9]+)/g, "q^-$1")
    .replaceAll("1/q", "q^-1")
    .replace(/q\^1(?![0-9])/g, "q")
    .replaceAll("q^0", "1")
    .replace(/([detfgb])[nk](?=\(|at|$)/g, "$1n")
    .replaceAll("dn(q)", "dn");
}

const wordsOf = (text) => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

export function matchWords(entries, text) {
  const [key, words] = [keyOf(text), wordsOf(text)];
  return entries.flatMap((entry) => {
    const { id, oeis, symbols, name, core } = entry.names;
    const inName = (word) => wordsOf(name).some((own) => own.startsWith(word));
    const places = [
      ["its id", key === keyOf(id)],
      ["its OEIS number", oeis.map(keyOf).includes(key)],
      ["its symbol", symbols.map(keyOf).includes(key)],
      ["its name", words.some((word) => word.length > 3) && words.every(inName)],
    ];
    const place = places.findIndex(([, found]) => found);
    return place < 0 ? [] : [[[place, !core], makeMatch(entry, places[place][0], [], [])]];
  });
}
