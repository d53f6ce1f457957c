// E_n, d_n and T_k, exactly. Terms have the form that records give them.
// t is u/v with u = t.factor.p · q^(t.power) and the integer v = t.factor.q.

import { familyWeights, moments, overPower } from "../exact/fraction.js";
import { ONE, Rational } from "../exact/rational.js";
import { InputError } from "../input.js";
import { cancelled, monomial, product, scaled, sum } from "./laurent.js";

const sign = (k) => (k % 2 ? -1n : 1n);

function ballotSum(n, summands, v) {
  const terms = [];
  let binomial = 1n; // of 2n and n-k
  for (let k = n; k >= 0; k--) {
    const ballot = (binomial * BigInt(2 * k + 1)) / BigInt(n + k + 1);
    terms.push(scaled(summands[k], ballot * v ** BigInt(n - k)));
    binomial = (binomial * BigInt(n + k)) / BigInt(n - k + 1);
  }
  return sum(...terms);
}

// Each family yields, for n = 0, 1, …, a function that gives v^n times the term's numerator
// and its power of 1-q; so rows before the wanted range cost little.

// Formula (4).
function* touchard() {
  const summands = [];
  for (let n = 0; ; n++) {
    summands.push(monomial(sign(n), (n * (n + 1)) / 2));
    yield () => cancelled(ballotSum(n, summands, 1n), n);
  }
}

// Theorem 1.1, with recurrence (8) rewritten for v^k t^k q^(k(k+1)) T_k(1/t, 1/q).
function* euler(u, v) {
  const squares = sum(product(u, u), monomial(-v * v));
  const summands = [monomial(1n)];
  let [carried, uPower] = [monomial(0n), monomial(1n)];
  for (let n = 0; ; n++) {
    yield () => cancelled(ballotSum(n, summands, v), 2 * n);
    const k = n + 1;
    const raised = scaled(summands[n], 1n, k);
    const alone = scaled(product(uPower, sum(u, monomial(v))), sign(k));
    summands.push(scaled(sum(product(u, raised), alone, product(squares, carried)), 1n, k));
    [carried, uPower] = [scaled(sum(product(u, carried), raised), -1n), product(u, uPower)];
  }
}

// Recurrence (8) for v^k T_k.
function* tPolynomials(u, v) {
  const squares = sum(monomial(v * v), scaled(product(u, u), -1n));
  let [current, carried] = [monomial(1n), monomial(0n)];
  for (let k = 1; ; k++) {
    yield () => [current, 0];
    const alone = scaled(sum(u, monomial(v)), sign(k) * v ** BigInt(k - 1), k * k);
    const following = sum(scaled(current, v), alone, product(squares, carried));
    [current, carried] = [following, scaled(sum(scaled(carried, v), current), -1n, 2 * k + 1)];
  }
}

function valueAt(q, { low, c }, pole, n) {
  const order = q.isZero ? -low : q.equals(ONE) ? pole : 0;
  if (order > 0) throw new InputError(`term ${n} has a pole of order ${order} at q = ${q}`);
  let [top, power] = [0n, 1n];
  for (const coefficient of c.toReversed()) {
    [top, power] = [top * q.p + coefficient * power, power * q.q];
  }
  const numerator = overPower(top, q.q, Math.max(c.length - 1, 0));
  return numerator.mul(q.pow(low)).mul(ONE.sub(q).pow(-pole));
}

// c_1 = (1 - tq)/(1 - q) at a number q; null at a pole.
function firstWeight({ factor, power }, q) {
  if (q.equals(ONE)) return factor.equals(ONE) ? new Rational(BigInt(power + 1)) : null;
  if (q.isZero && power < -1) return null;
  return ONE.sub(factor.mul(q.pow(power + 1))).div(ONE.sub(q));
}

// Yields each term of the range, and null for each step before it.
export function* terms({ family, t, q, first, last }) {
  const weight = q && family !== "T" && (family === "d" ? ONE : firstWeight(t, q));
  if (weight) {
    let n = 0;
    for (const value of moments(familyWeights(family, weight, q, last))) {
      yield n < first ? null : { n, value: `${value}` };
      n++;
    }
    return;
  }
  const [u, v] = [monomial(t.factor.p, t.power), t.factor.q];
  const rows = { E: euler, d: touchard, T: tPolynomials }[family](u, v);
  for (let n = 0; n <= last; n++) {
    const row = rows.next().value;
    if (n < first) {
      yield null;
      continue;
    }
    const [numerator, pole] = row();
    if (q) {
      const value = valueAt(q, numerator, pole, n).mul(overPower(1n, v, n));
      yield { n, value: `${value}` };
    } else {
      const coefficients = numerator.c.map((c) => `${v === 1n ? c : overPower(c, v, n)}`);
      yield {
        n,
        lowest_power: numerator.low,
        denominator_power: pole,
        coefficients: coefficients.length ? coefficients : ["0"],
      };
    }
  }
}
