// The stored terms, laid out as the lines along which a query is matched.

import { Rational, ZERO } from "../exact/rational.js";

export const PRIME = 67_108_859; // below 2^26, so that a product of two residues is exact
const BIG_PRIME = BigInt(PRIME);

function inverse(a) {
  let result = 1;
  for (const bit of (PRIME - 2).toString(2)) {
    result = (result * result) % PRIME;
    if (bit === "1") result = (result * a) % PRIME;
  }
  return result;
}

// The square modulo PRIME: it forgets the sign, and lets a scan pass over most places.
export function residue({ p, q }) {
  const reduced = (Number(p % BIG_PRIME) * (q === 1n ? 1 : inverse(Number(q % BIG_PRIME)))) % PRIME;
  return (reduced * reduced) % PRIME;
}

function residueOfText(text) {
  if (text.includes("/")) return residue(Rational.parse(text));
  let reduced = 0;
  for (let i = text[0] === "-" ? 1 : 0; i < text.length; i++) {
    reduced = (reduced * 10 + text.charCodeAt(i) - 48) % PRIME;
  }
  return (reduced * reduced) % PRIME;
}

export class Indexed {
  // A row is [lowest power, denominator power, coefficients joined by commas].
  constructor(names, rows) {
    this.names = names;
    this.rows = rows;
    this.texts = [];
    this.starts = [0];
    for (const [, , coefficients] of rows) {
      for (const text of coefficients.split(",")) this.texts.push(text);
      this.starts.push(this.texts.length);
    }
    this.values = new Array(this.texts.length); // parsed when first needed
    const residues = this.texts.map(residueOfText);
    this.lines = [...this.layouts()].map(([kind, places, power]) => ({
      kind,
      power,
      places: Int32Array.from(places),
      residues: Int32Array.from(places.map((place) => (place < 0 ? 0 : residues[place]))),
    }));
  }

  // The place -1 is a zero outside its row.
  text(place) { return place < 0 ? "0" : this.texts[place]; }
  value(place) { return place < 0 ? ZERO : (this.values[place] ??= Rational.parse(this.texts[place])); }
  length(n) { return this.starts[n + 1] - this.starts[n]; }
  placesOf(n) { return Array.from({ length: this.length(n) }, (_, i) => this.starts[n] + i); }

  *layouts() {
    const { rows, starts } = this;
    yield ["terms", [...this.texts.keys()], 0];
    if (this.names.variables.length !== 1 || this.texts.length === rows.length) return;
    yield ["reversed", rows.flatMap((_, n) => this.placesOf(n).reverse()), 0];
    const end = Math.max(...rows.map(([lowest], n) => lowest + this.length(n)));
    for (let power = Math.min(...rows.map(([lowest]) => lowest)); power < end; power++) {
      const place = ([lowest], n) =>
        power >= lowest && power - lowest < this.length(n) ? starts[n] + power - lowest : -1;
      yield ["column", rows.map(place), power];
    }
  }
}
