// Reads a polynomial in one letter as computer algebra systems, LaTeX or our pages print it.
// A value is the sum of coefficient · q^power over its Map `terms`, divided by (1-q)^pole.

import { ONE, ZERO, abs } from "../exact/rational.js";
import { InputError, excerpt, thousands } from "../input.js";
import { number } from "./query.js";

const MAX_EXPONENT = 10_000;
const MAX_NESTING = 30;
const MAX_LENGTH = 500_000;
const MAX_WORK = 100_000;

const TOKEN = /(?<=\p{L}|\))([0-9]+)|[0-9]+|\\[dt]?frac|\S/gu;
const DECORATION = /\\(?:left|right|[bB]igg?[lr]?)(?![a-z])|\\[,;! ]|\\\\|&|[;:.]\s*$/g;
const BRACKETS = new Map(["()", "{}", "[]"].map((pair) => [...pair]));
const ONE_WORD = 1n << 511n;

const value = (entries, pole = 0) => ({ terms: new Map(entries), pole });
const tooLarge = () => new InputError(`an exponent is larger than ${thousands(MAX_EXPONENT)}`);

function dense(terms) {
  if (!terms.size) return [0, []];
  const [lowest, highest] = [Math.min(...terms.keys()), Math.max(...terms.keys())];
  const at = (_, i) => terms.get(lowest + i) ?? ZERO;
  return [lowest, Array.from({ length: highest - lowest + 1 }, at)];
}

const sparse = (lowest, coefficients) =>
  coefficients.map((c, i) => [lowest + i, c]).filter(([, c]) => !c.isZero);

// Null if there is a remainder. The divisor's constant coefficient is not 0.
function quotientOf(dividend, divisor) {
  const [rest, quotient] = [[...dividend], []];
  for (let i = 0; i + divisor.length <= rest.length; i++) {
    const c = rest[i].div(divisor[0]);
    quotient.push(c);
    if (!c.isZero) divisor.forEach((d, j) => { rest[i + j] = rest[i + j].sub(c.mul(d)); });
  }
  return rest.every((c) => c.isZero) ? quotient : null;
}

function words({ terms }) {
  let count = 0;
  for (const { p, q } of terms.values()) {
    const height = abs(p) > q ? abs(p) : q;
    count += height < ONE_WORD ? 1 : 1 + Math.floor(height.toString(2).length / 512);
  }
  return count;
}

class Reader {
  place = 0;
  work = 0;
  letter = "";

  constructor(text) {
    this.tokens = [...text.matchAll(TOKEN)].flatMap((m) => (m[1] ? ["^", m[0]] : [m[0]]));
  }

  peek() { return this.tokens[this.place] ?? ""; }
  take(...expected) { return expected.includes(this.peek()) ? this.tokens[this.place++] : ""; }

  unexpected() {
    const rest = this.tokens.slice(this.place, this.place + 12).join("");
    const where = rest ? `at ${excerpt(rest)}` : "as it ends too early";
    return new InputError(`cannot read the polynomial ${where}`);
  }

  spend(work) {
    this.work += work;
    if (this.work > MAX_WORK) throw new InputError("the polynomial is too large to multiply out");
  }

  whole() {
    const { terms, pole } = this.sum(0);
    if (this.peek()) throw this.unexpected();
    const [lowestPower, all] = dense(terms);
    const [coefficients, cancelled] = this.withoutOneMinus(all, pole);
    return {
      kind: "polynomial",
      letter: this.letter,
      lowestPower,
      coefficients: terms.size ? coefficients : [ZERO],
      denominatorPower: terms.size ? pole - cancelled : 0,
    };
  }

  sum(depth) {
    if (depth > MAX_NESTING) {
      throw new InputError(`the polynomial is nested more than ${MAX_NESTING} deep`);
    }
    let total = this.product(depth);
    while (["+", "-"].includes(this.peek())) {
      const term = this.product(depth);
      const pole = Math.max(total.pole, term.pole);
      total = this.over(total, pole);
      for (const [power, c] of this.over(term, pole).terms) {
        const updated = (total.terms.get(power) ?? ZERO).add(c);
        if (updated.isZero) total.terms.delete(power);
        else total.terms.set(power, updated);
      }
    }
    return total;
  }

  product(depth) {
    let result = this.signed(depth);
    while (!["", "+", "-", ...BRACKETS.values()].includes(this.peek())) {
      const divides = this.take("*", "/") === "/";
      const factor = this.signed(depth);
      result = divides ? this.divide(result, factor) : this.times(result, factor);
    }
    return result;
  }

  signed(depth) {
    let negative = false;
    for (let sign; (sign = this.take("+", "-")); ) negative = negative !== (sign === "-");
    let result = this.atom(depth);
    if (this.take("^")) result = this.power(result, this.exponent());
    return negative ? value([...result.terms].map(([p, c]) => [p, c.neg()]), result.pole) : result;
  }

  exponent() {
    const opening = this.take(...BRACKETS.keys());
    const sign = this.take("+", "-") === "-" ? -1 : 1;
    const digits = this.peek();
    if (!/^[0-9]+$/.test(digits)) throw this.unexpected();
    if (digits.length > 5 || Number(digits) > MAX_EXPONENT) throw tooLarge();
    this.place++;
    if (opening && !this.take(BRACKETS.get(opening))) throw this.unexpected();
    return sign * Number(digits);
  }

  braced(depth) {
    if (this.peek() !== "{") throw this.unexpected();
    return this.atom(depth);
  }

  atom(depth) {
    const token = this.peek();
    if (this.take(...BRACKETS.keys())) {
      const inner = this.sum(depth + 1);
      if (!this.take(BRACKETS.get(token))) throw this.unexpected();
      return inner;
    }
    if (this.take("\\frac", "\\dfrac", "\\tfrac")) {
      return this.divide(this.braced(depth), this.braced(depth));
    }
    if (/^[0-9]+$/.test(token)) {
      this.place++;
      return value(sparse(0, [number(token)]));
    }
    if (!/^\p{L}$/u.test(token)) throw this.unexpected();
    if (this.letter && this.letter !== token) {
      throw new InputError(`the polynomial has two letters, ${this.letter} and ${token}; use one`);
    }
    this.place++;
    this.letter = token;
    return value([[1, ONE]]);
  }

  times(left, right) {
    this.spend(words(left) * words(right));
    const terms = new Map();
    for (const [i, a] of left.terms) {
      for (const [j, b] of right.terms) {
        if (Math.abs(i + j) > MAX_EXPONENT) throw tooLarge();
        terms.set(i + j, terms.get(i + j)?.add(a.mul(b)) ?? a.mul(b));
      }
    }
    if (left.pole + right.pole > MAX_EXPONENT) throw tooLarge();
    for (const [power, c] of terms) if (c.isZero) terms.delete(power);
    return { terms, pole: left.pole + right.pole };
  }

  power(base, exponent) {
    // The letter itself, as in most terms.
    const isLetter = !base.pole && base.terms.size === 1 && base.terms.get(1)?.equals(ONE);
    if (isLetter) return value([[exponent || 0, ONE]]);
    let result = value([[0, ONE]]);
    if (exponent < 0) base = this.divide(result, base);
    for (const bit of Math.abs(exponent).toString(2)) {
      result = this.times(result, result);
      if (bit === "1") result = this.times(result, base);
    }
    return result;
  }

  // The same value over (1-q)^pole.
  over(given, pole) {
    if (pole === given.pole) return given;
    const factor = this.power(value([[0, ONE], [1, ONE.neg()]]), pole - given.pole);
    return { terms: this.times(given, factor).terms, pole };
  }

  withoutOneMinus(coefficients, most) {
    let count = 0;
    while (count < most && coefficients.length) {
      const quotient = quotientOf(coefficients, [ONE, ONE.neg()]);
      if (!quotient) break;
      this.spend(coefficients.length);
      [coefficients, count] = [quotient, count + 1];
    }
    return [coefficients, count];
  }

  divide(top, bottom) {
    if (!bottom.terms.size) throw new InputError("the polynomial divides by zero");
    top = this.over(top, Math.max(top.pole, bottom.pole));
    const [[high, dividend], [low, whole]] = [dense(top.terms), dense(bottom.terms)];
    const [divisor, order] = this.withoutOneMinus(whole, MAX_EXPONENT);
    this.spend(dividend.length * divisor.length);
    const quotient = quotientOf(dividend, divisor);
    if (!quotient) {
      const { letter } = this;
      throw new InputError(`the denominator may hold only powers of ${letter} and of 1-${letter}`);
    }
    return value(sparse(high - low, quotient), top.pole - bottom.pole + order);
  }
}

export function readPolynomial(text) {
  if (text.length > MAX_LENGTH) {
    throw new InputError(`the polynomial is longer than ${thousands(MAX_LENGTH)} characters`);
  }
  text = text.replace(DECORATION, " ").replace(/\\(?:cdot|times)/g, "*").replaceAll("**", "^");
  return new Reader(text).whole();
}
