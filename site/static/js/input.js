// What the look-up and the calculator share in reading a person's text.

export class InputError extends Error {}

export function excerpt(text, length = 40) {
  return `'${text.length <= length ? text : `${text.slice(0, length)}…`}'`;
}

// The first toLocaleString loads locale data, which takes longer than a whole look-up.
export const thousands = (count) => `${count}`.replace(/\B(?=(?:[0-9]{3})+$)/g, ",");

// Undoes what word processors and web pages do to a formula.
export function plainTypography(text) {
  return text
    .replace(/[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+/g, "^($&)")
    .normalize("NFKC")
    .replace(/[−–—‐‑‒]/g, "-")
    .replace(/[×·⋅∗]/g, "*")
    .replace(/[⁄∕]/g, "/")
    .replace(/[\ufeff\u200b-\u200f\u2060-\u2062\u00ad]/g, "");
}

// A file's text, whichever way Windows or a spreadsheet saved it.
export function decode(bytes) {
  const [a, b, c, d] = bytes;
  if (a === 0x50 && b === 0x4b && c === 3 && d === 4) {
    throw new InputError("this is a workbook or an archive; save it as CSV or plain text");
  }
  let encoding = "utf-8";
  if ((a === 0xff && b === 0xfe) || (a && b === 0)) encoding = "utf-16le";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b)) encoding = "utf-16be";
  let text;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (encoding !== "utf-8") throw new InputError("the file is not valid UTF-16");
    text = new TextDecoder("windows-1252").decode(bytes);
  }
  return text.replace(/\x1a$/, "");
}
