// Terms as `qeuler terms` prints them.

const power = (base, exponent) => (exponent === 1 ? base : `${base}^${exponent}`);

export function termText(term) {
  if ("value" in term) return term.value;
  const monomials = term.coefficients.flatMap((coefficient, i) => {
    if (coefficient === "0") return [];
    const [size, exponent] = [coefficient.replace("-", ""), term.lowest_power + i];
    const letter = power("q", exponent);
    const text = !exponent ? size : size === "1" ? letter : `${size}*${letter}`;
    return [coefficient[0] === "-" ? " - " : " + ", text];
  });
  const numerator = (monomials[0] === " - " ? "-" : "") + (monomials.slice(1).join("") || "0");
  if (!term.denominator_power) return numerator;
  const top = /[ /]/.test(numerator) ? `(${numerator})` : numerator;
  return `${top}/${power("(1 - q)", term.denominator_power)}`;
}

export const asText = (terms) => terms.map((term) => `${term.n}: ${termText(term)}\n`).join("");

export function asCsv(terms) {
  if ("value" in terms[0]) return `n,value\n${terms.map((t) => `${t.n},${t.value}\n`).join("")}`;
  const lines = terms.flatMap(({ n, lowest_power: low, denominator_power: pole, coefficients }) =>
    coefficients.map((coefficient, i) => `${n},${low + i},${coefficient},${pole}\n`),
  );
  return `n,power,coefficient,denominator_power\n${lines.join("")}`;
}
