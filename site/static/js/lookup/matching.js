// Finds a query's terms along the lines of an entry, as they are or slightly changed.

import { ONE, abs } from "../exact/rational.js";
import { PRIME, residue } from "./index.js";
import { RUN, isGap, known } from "./query.js";

const OVERLAP = 10; // terms that must agree before a query may run past the stored ones
const RECIPROCAL = 1 / PRIME; // tests divisibility faster than % does
const [NEIGHBOURS, MOST_SHOWN] = [3, 30];
const [SIGNS, REVERSED] = ["signs differ", "row reversed"];
const [ZEROS, EVERY_OTHER] = ["alternate zeros dropped", "every other term"];

export function compareRanks(a, b) {
  for (let i = 0; i < Math.min(a.length, b.length); i++) if (a[i] - b[i]) return a[i] - b[i];
  return 0;
}

export function makeMatch({ names }, where, how, terms) {
  const { id, name, oeis } = names;
  return { id, name, symbol: names.symbols[0], oeis, where, how, terms };
}

export function isShort(slots) {
  const numbers = known(slots);
  return numbers.length < 4 && numbers.map((value) => value.abs()).join("").length < 9;
}

const everySecond = (items, first) => items.filter((_, i) => i % 2 === first);
const hasNonzero = (slots) => known(slots).some((value) => !value.isZero);

// How the query's terms differ from the stored ones; null if they are unrelated.
function changes(pairs, mayChange, mayScale) {
  if (pairs.every(([asked, stored]) => asked.equals(stored))) return [];
  if (!mayChange) return null;
  const hasSameSize = ([asked, stored]) => abs(asked.p) === abs(stored.p) && asked.q === stored.q;
  if (pairs.every(hasSameSize)) return [SIGNS];
  const nonzero = pairs.filter(([asked, stored]) => !asked.isZero && !stored.isZero);
  if (!mayScale || nonzero.length < 3) return null;
  const ratio = nonzero[0][0].div(nonzero[0][1]).abs();
  if (!pairs.every(([asked, stored]) => asked.abs().equals(ratio.mul(stored.abs())))) return null;
  const factor = ratio.p === 1n ? `multiplied by ${ONE.div(ratio)}` : `divided by ${ratio}`;
  const keepsSigns = pairs.every(([asked, stored]) => asked.equals(ratio.mul(stored)));
  return keepsSigns ? [factor] : [SIGNS, factor];
}

// The terms to look for, the step between them in the entry, and what that changes.
function* variantsOf(slots) {
  yield [slots, 1, []];
  if (known(slots).length < 4 || slots.includes(RUN)) return;
  for (const parity of [0, 1]) {
    if (!hasNonzero(everySecond(slots, 1 - parity)) && hasNonzero(slots)) {
      yield [everySecond(slots, parity), 1, [ZEROS]];
      return;
    }
  }
  yield [slots, 2, [EVERY_OTHER]];
}

// Terms without a gap of unknown length.
class Run {
  constructor(slots, step) {
    this.cells = slots.map((slot, i) => [i * step, slot]).filter(([, slot]) => !isGap(slot));
    this.span = (slots.length - 1) * step + 1;
    this.nonzero = this.cells.filter(([, value]) => !value.isZero).length;
    // The anchor, a nonzero term if there is one, fixes the factor that the others must share.
    const reduced = this.cells.map(([offset, value]) => [offset, residue(value)]);
    this.anchor = reduced.find(([, square]) => square) ?? reduced[0];
    const others = reduced.filter((cell) => cell !== this.anchor);
    this.offsets = Int32Array.from(others, ([offset]) => offset);
    this.residues = Int32Array.from(others, ([, square]) => square);
    const seen = this.cells.length > OVERLAP ? this.cells[OVERLAP - 1][0] + 1 : this.span;
    this.needed = Math.max(seen, (this.anchor?.[0] ?? 0) + 1);
  }

  // The first place from `first` on where the residues allow a match, or -1.
  find({ residues: stored }, first, mayScale) {
    const { anchor, offsets, residues } = this;
    const last = stored.length - this.needed;
    if (!anchor) return first <= last ? first : -1;
    const at = anchor[0];
    const a = anchor[1];
    search: for (let start = first; start <= last; start++) {
      const b = stored[start + at];
      if (b !== a && !(mayScale && a && b)) continue;
      for (let j = 0; j < offsets.length && start + offsets[j] < stored.length; j++) {
        const difference = stored[start + offsets[j]] * (a || 1) - residues[j] * b;
        if (difference !== Math.floor(difference * RECIPROCAL + 0.5) * PRIME) continue search;
      }
      return start;
    }
    return -1;
  }
}

function runsOf(slots, step) {
  const groups = [[]];
  for (const slot of slots) {
    if (slot === RUN) groups.push([]);
    else groups.at(-1).push(slot);
  }
  return groups.filter((group) => group.length).map((group) => new Run(group, step));
}

// The matched positions, the changes, and whether the query goes past the line's end.
function* along(entry, line, runs, mayChange, mayScale, start) {
  for (; start >= 0; start = runs[0].find(line, start + 1, mayScale)) {
    const cells = [];
    let end = start;
    for (const run of runs) {
      const at = run === runs[0] ? start : run.find(line, end, false);
      if (at < 0) return;
      for (const [offset, value] of run.cells) cells.push([at + offset, value]);
      end = at + run.span;
    }
    const inside = cells.filter(([position]) => position < line.places.length);
    const pairs = inside.map(([position, value]) => [value, entry.value(line.places[position])]);
    const how = changes(pairs, mayChange, mayScale);
    if (how) yield [inside.map(([position]) => position), how, inside.length < cells.length];
  }
}

const span = (letter, first, last) => `${letter} = ${first}${last > first ? `..${last}` : ""}`;

// The place in words, and whether it is the start of a sequence or a whole row.
function whereIn(entry, line, positions) {
  const { letter, variables } = entry.names;
  const [first, last] = [positions[0], positions.at(-1)];
  if (line.kind === "column") {
    return [`column ${variables[0]}^${line.power}, ${span(letter, first, last)}`, false];
  }
  if (entry.texts.length === entry.rows.length) return [span(letter, first, last), true];
  const [top, bottom] = [first, last].map((p) => entry.starts.findLastIndex((s) => s <= p));
  if (top < bottom) return [`rows ${top}..${bottom}`, first === 0];
  const isWhole = first === entry.starts[top] && last + 1 === entry.starts[top + 1];
  return [isWhole ? `row ${top}` : `part of row ${top}`, isWhole];
}

function amongNeighbours(entry, line, positions) {
  const start = Math.max(positions[0] - NEIGHBOURS, 0);
  const end = Math.min(positions.at(-1) + NEIGHBOURS + 1, line.places.length, start + MOST_SHOWN);
  const shown = (place, i) => [entry.text(place), positions.includes(start + i)];
  return Array.from(line.places.subarray(start, end), shown);
}

function bestIn(entry, variants, mayChange) {
  let best = null;
  const { core, variables } = entry.names;
  const isTriangle = variables.length > 0;
  for (const [runs, variant] of variants) {
    const isScalable = mayChange && runs.length === 1 && runs[0].nonzero >= 3;
    const reversed = [...variant, REVERSED];
    for (const line of entry.lines) {
      if (variant[0] === EVERY_OTHER && line.kind !== "terms") break;
      const base = line.kind === "reversed" ? reversed : variant;
      const isColumn = line.kind === "column";
      const rankOf = (count, isWhole) => [base.length + count, isColumn, !core, !isWhole, isTriangle];
      // Whether a match with that many changes could lead; a column is never a whole row.
      const canWin = (count) => !best || compareRanks(rankOf(count, !isColumn), best[0]) < 0;
      if ((base.length && !mayChange) || !canWin(0)) continue;
      const mayScale = isScalable && canWin(1);
      const start = runs[0].find(line, 0, mayScale);
      if (start < 0) continue;
      for (const [positions, how, runsPast] of along(entry, line, runs, mayChange, mayScale, start)) {
        if (!canWin(how.length)) continue;
        const [where, isWhole] = whereIn(entry, line, positions);
        const rank = rankOf(how.length, isWhole);
        if (!best || compareRanks(rank, best[0]) < 0) {
          const place = runsPast ? `${where}, where the stored terms end` : where;
          const shown = amongNeighbours(entry, line, positions);
          best = [rank, makeMatch(entry, place, [...base, ...how], shown)];
        }
        if (!how.length && (isWhole || isColumn)) break;
      }
    }
  }
  return best;
}

// The best match in each entry, with its rank.
export function matchTerms(entries, slots) {
  const variants = [...variantsOf(slots)].map(([terms, step, how]) => [runsOf(terms, step), how]);
  const mayChange = !isShort(slots);
  return entries.map((entry) => bestIn(entry, variants, mayChange)).filter(Boolean);
}

// A polynomial matches whole rows only.
export function matchPolynomial(entries, query) {
  const { coefficients, lowestPower } = query;
  const forward = [[coefficients, lowestPower, []]];
  if (coefficients.length > 2 && !hasNonzero(everySecond(coefficients, 1))) {
    forward.push([everySecond(coefficients, 0), Math.floor(lowestPower / 2), [ZEROS]]);
  }
  const backward = forward.map(([terms, , how]) => [terms.toReversed(), null, [...how, REVERSED]]);
  const matchesIn = (entry) =>
    entry.rows.flatMap(([lowest, pole], n) =>
      [...forward, ...backward].flatMap(([terms, power, variant]) => {
        if (terms.length !== entry.length(n) || entry.names.variables.length !== 1) return [];
        const places = entry.placesOf(n);
        const pairs = terms.map((term, i) => [term, entry.value(places[i])]);
        const changed = changes(pairs, terms.length > 1, true);
        if (!changed) return [];
        const how = [...variant, ...changed];
        if (power !== null && power !== lowest) {
          how.push(`multiplied by ${query.letter}^${lowest - power}`);
        }
        if (pole !== query.denominatorPower) {
          how.push(`the stored denominator is ${pole ? `(1-q)^${pole}` : "1"}`);
        }
        const shown = places.slice(0, MOST_SHOWN).map((place) => [entry.text(place), true]);
        return [[[how.length, false, !entry.names.core], makeMatch(entry, `row ${n}`, how, shown)]];
      }),
    );
  return entries
    .map((entry) => matchesIn(entry).sort((a, b) => compareRanks(a[0], b[0]))[0])
    .filter(Boolean);
}
