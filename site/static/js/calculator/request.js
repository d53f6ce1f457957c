// Reads the calculator's fields, and knows its limits.

import { ONE, Rational } from "../exact/rational.js";
import { InputError, excerpt, plainTypography } from "../input.js";

// The page states these.
const [LAST_POLYNOMIAL, LAST_NUMBER, LARGEST_R, MOST_DIGITS] = [60, 200, 50, 6];

const compact = (text) => plainTypography(text).replace(/\s/g, "").replaceAll("**", "^");

function rational(name, text, expected) {
  if (!/^[-+]?[0-9]{1,999}(\/0*[1-9][0-9]{0,999})?$/.test(text)) {
    throw new InputError(`${name} must be ${expected}, not ${excerpt(text)}`);
  }
  return Rational.parse(text);
}

function readT(text) {
  const match = /^([-+]?)(1\/)?q(?:\^(?:([-+]?[0-9]{1,9})|[({]([-+]?[0-9]{1,9})[)}]))?$/.exec(text);
  if (!match) return { factor: rational("t", text, "±q^r or a rational number"), power: 0 };
  const power = Number(match[3] ?? match[4] ?? 1) * (match[2] ? -1 : 1);
  return { factor: match[1] === "-" ? ONE.neg() : ONE, power: power || 0 };
}

export function readRequest(fields) {
  const { family } = fields;
  if (!["E", "d", "T"].includes(family)) throw new InputError("the family must be E, d or T");
  const [tText, qText, nText] = [fields.t, fields.q, fields.n].map(compact);
  const t = readT(family === "d" ? "1" : tText);
  const q = ["", "q"].includes(qText) ? null : rational("q", qText, "q or a rational number");
  const bounds = /^([0-9]{1,9})(?:\.\.\.?([0-9]{1,9}))?$/.exec(nText);
  const [first, last] = bounds ? [Number(bounds[1]), Number(bounds[2] ?? bounds[1])] : [1, 0];
  if (first > last) {
    throw new InputError(`n must be an index or a range such as 0..8, not ${excerpt(nText)}`);
  }
  const digits = (value) => Math.max(`${value.abs().p}`.length, `${value.q}`.length);
  const isTooLarge =
    last > (q && family !== "T" ? LAST_NUMBER : LAST_POLYNOMIAL) ||
    Math.abs(t.power) > LARGEST_R ||
    digits(t.factor) > MOST_DIGITS ||
    (q !== null && digits(q) > MOST_DIGITS);
  const options = [
    family !== "d" && `--t='${tText}'`,
    q && `--q=${q}`,
    `--n ${first === last ? first : `${first}..${last}`}`,
  ];
  const command = `qeuler terms ${family} ${options.filter(Boolean).join(" ")}`;
  return { family, t, q, first, last, isTooLarge, command };
}
