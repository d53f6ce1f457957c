// Laurent polynomials in q with BigInt coefficients, as { low, c }.

export const monomial = (coefficient, low = 0) => ({ low, c: coefficient ? [coefficient] : [] });

export function sum(...items) {
  const parts = items.filter(({ c }) => c.length);
  if (!parts.length) return monomial(0n);
  const low = Math.min(...parts.map((part) => part.low));
  const end = Math.max(...parts.map((part) => part.low + part.c.length));
  const c = new Array(end - low).fill(0n);
  for (const part of parts) part.c.forEach((value, i) => { c[part.low - low + i] += value; });
  const first = c.findIndex(Boolean);
  if (first < 0) return monomial(0n);
  return { low: low + first, c: c.slice(first, c.findLastIndex(Boolean) + 1) };
}

export const scaled = ({ low, c }, factor, shift = 0) =>
  factor ? { low: low + shift, c: c.map((value) => value * factor) } : monomial(0n);

// Quick when `few` has few nonzero coefficients.
export const product = (few, many) =>
  sum(...few.c.flatMap((value, i) => (value ? [scaled(many, value, few.low + i)] : [])));

// Cancels 1-q as often as it divides, up to `pole` times; returns what is left of both.
export function cancelled({ low, c }, pole) {
  if (!c.length) return [monomial(0n), 0];
  for (; pole > 0; pole--) {
    let total = 0n;
    const partial = c.map((value) => (total += value));
    if (total) break;
    c = partial.slice(0, -1);
  }
  return [{ low, c }, pole];
}
