// Goes beyond the stored data: the S-fraction of a sequence, and the family member it fits.

import { familyWeights, moments } from "../exact/fraction.js";
import { ONE, Rational, ZERO, integerSquareRoot } from "../exact/rational.js";
import { RUN, isGap, known } from "./query.js";

const [MOST_TERMS, MOST_DIGITS] = [30, 4000]; // compared with a fit
const [WEIGHT_TERMS, WEIGHT_DIGITS] = [13, 300]; // turned into weights
const [USED, NEXT] = [3, 3];
const MOST_PARAMETER_DIGITS = 40;

function beginning(slots, mostTerms, mostDigits) {
  const taken = [];
  for (const slot of slots.slice(0, mostTerms)) {
    mostDigits -= `${slot}`.length;
    if (slot === RUN || mostDigits < 0) break;
    taken.push(slot);
  }
  return taken;
}

function leadingNumbers(slots) {
  const gap = slots.findIndex(isGap);
  return gap < 0 ? slots : slots.slice(0, gap);
}

// Peels off one level at a time: top/bottom = 1/(1 - c x · following/top).
export function expansion(slots) {
  const terms = leadingNumbers(beginning(slots, WEIGHT_TERMS, WEIGHT_DIGITS));
  if (terms.length < 2 || terms[0].isZero) return null;
  let top = terms.map((term) => term.div(terms[0]));
  let bottom = terms.map((_, i) => (i ? ZERO : ONE));
  const weights = [];
  while (top.length > 1) {
    const difference = top.slice(1).map((a, i) => a.sub(bottom[i + 1]));
    if (difference[0].isZero) {
      if (difference.some((value) => !value.isZero)) return { weights, status: "does not exist" };
      return { weights: [...weights, "0"], status: "stops" };
    }
    weights.push(`${difference[0]}`);
    [top, bottom] = [difference.map((value) => value.div(difference[0])), top];
  }
  return { weights, status: "continues" };
}

function rationalRoots(a, b, c) {
  const discriminant = b.mul(b).sub(new Rational(4n).mul(a).mul(c));
  const square = discriminant.p * discriminant.q;
  if (square < 0n || integerSquareRoot(square) ** 2n !== square) return [];
  const root = new Rational(integerSquareRoot(square), discriminant.q);
  return (root.isZero ? [root] : [root, root.neg()]).map((r) => r.sub(b).div(a.add(a)));
}

// From c_1 = (1 - tq)/(1 - q) and c_2 = (1 + q)(1 + q c_1); for d_n, c_2 = 1 + q.
function* candidates(first, second) {
  for (const q of rationalRoots(first, ONE.add(first), ONE.sub(second))) {
    if (q.equals(ONE)) {
      const b = first.sub(ONE);
      yield ["E", { 0: "1", 1: "q" }[b] ?? (b.isInteger ? `q^${b}` : `q^(${b})`), q];
    } else if (!q.isZero) {
      yield ["E", `${ONE.sub(first.mul(ONE.sub(q))).div(q)}`, q];
    } else if (first.equals(ONE)) {
      yield ["E", "t", q]; // at q = 0 every t gives the Catalan numbers
    }
  }
  if (first.equals(ONE)) yield ["d", null, second.sub(ONE)];
}

// The terms from n = 0, the factor to take out of them, and what that assumes.
function readings(slots) {
  const [first] = slots;
  if (!first || isGap(first) || first.isZero) return [];
  return [
    [slots, first, first.equals(ONE) ? "" : `divided by ${first}`],
    [[ONE, ...slots], ONE, "starting from n = 1"],
  ];
}

export function fits(slots, count) {
  const compared = beginning(slots, MOST_TERMS, MOST_DIGITS);
  for (const [terms, factor, how] of readings(compared)) {
    const start = leadingNumbers(terms).slice(0, USED).map((term) => term.div(factor));
    const confirming = known(terms).length - USED;
    if (start.length < USED || confirming < 1 || start[1].isZero) continue;
    const [first, second] = [start[1], start[2].div(start[1]).sub(start[1])];
    const found = [];
    for (const [family, t, q] of candidates(first, second)) {
      if (`${first}${q}`.length > MOST_PARAMETER_DIGITS) continue;
      const own = [];
      for (const term of moments(familyWeights(family, first, q, terms.length + NEXT - 1))) {
        const asked = terms[own.length];
        if (asked && !isGap(asked) && !asked.equals(factor.mul(term))) break;
        own.push(term);
      }
      if (own.length < terms.length) continue;
      found.push({
        family,
        t,
        q: `${q}`,
        confirmed_by: confirming,
        not_compared: count - compared.length,
        how,
        next_index: terms.length,
        next_terms: own.slice(terms.length).map(String),
      });
    }
    if (found.length) return found;
  }
  return [];
}
