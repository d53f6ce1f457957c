// Reads a b-file or a spreadsheet's table, and finds the column that holds the terms.

import { InputError, excerpt } from "../input.js";
import { asTerms, looksNumeric, readList } from "./lists.js";
import { TERMS_USED, strip } from "./query.js";

const VALUE_HEADINGS = /^(?:values?|coefficients?|terms?|a\(n\)|a_?n)$/i;
const INDEX_HEADINGS = /^(?:[nki]|index)$/i;
const MOST_TITLE_LINES = 10;

function cellsOf(line, separator) {
  if (separator === " ") return line.trim().split(/\s+/).map((cell) => cell.replace(/:$/, ""));
  let cells = line.split(separator);
  if (line.includes('"')) {
    const cell = new RegExp(`(?:^|[${separator}]) *("[^"]*"|[^${separator}]*)`, "g");
    cells = [...line.matchAll(cell)].map((match) => match[1]);
  }
  cells = cells.map((cell) => strip(cell.trim().replace(/^=/, ""), "\"' "));
  while (cells.at(-1) === "") cells.pop();
  return cells;
}

// A b-file's blank comes last, as other cells may hold blanks.
function separatorOf(lines) {
  const bare = lines.slice(0, 2 * MOST_TITLE_LINES).map((l) => l.trim().replace(/"[^"]*"/g, ""));
  const isUsual = (mark) => 2 * bare.filter((line) => line.includes(mark)).length > bare.length;
  return [..."\t;|,"].find(isUsual) ?? " ";
}

function countsUp(rows, column) {
  const indices = rows.map((row) => /^(-?[0-9]{1,9})(?:[.,]0+)?$/.exec(row[column] ?? ""));
  return indices.every((index, i) => index && Number(index[1]) === Number(indices[0][1]) + i);
}

const isData = (row) => looksNumeric(row.find(Boolean) ?? "");

// Words, and not the first line of a long polynomial or list.
const isHeading = (line) => /[a-zA-Z]/.test(line) && !/[+*\\]|[0-9], ?[0-9]/.test(line);

// The header's cells, and the first line of data.
function headerOf(lines, rows) {
  const top = rows.slice(0, MOST_TITLE_LINES);
  const start = top.findIndex(isData);
  if (start < 0) return null;
  const named = top
    .slice(0, start)
    .findLastIndex((row) => row.length >= top[start].length && row.some((c) => VALUE_HEADINGS.test(c)));
  if (named >= 0) {
    // Below it, a line without a digit is a rule or units, and any other is data.
    return [top[named], lines.findIndex((line, i) => i > named && (i === start || /[0-9]/.test(line)))];
  }
  return lines.slice(0, start).every(isHeading) ? [start ? top[start - 1] : [], start] : null;
}

function valueColumn(header, rows) {
  const width = rows[0].length;
  const named = header.findIndex((cell) => VALUE_HEADINGS.test(cell));
  if (named >= 0 && header.length >= width) return named;
  let columns = [...rows[0].keys()].filter((i) => rows[0][i]);
  if (header.length === width) {
    const others = columns.filter((i) => !INDEX_HEADINGS.test(header[i]));
    if (others.length) columns = others;
  }
  if (columns.length === 1) return header.length ? columns[0] : null;
  if (columns.length === 2 && rows.length > 1 && countsUp(rows, columns[0])) return columns[1];
  return null;
}

// Null if the lines are no table: a list or a formula may span lines too.
export function readTable(lines) {
  if (lines.length < 2) return null;
  const separator = separatorOf(lines);
  const all = lines.slice(0, TERMS_USED + MOST_TITLE_LINES).map((line) => cellsOf(line, separator));
  const found = headerOf(lines, all);
  if (!found) return null;
  const [header, start] = found;
  const rows = all.slice(start);
  const column = valueColumn(header, rows);
  if (column === null) {
    if (header.length !== rows[0].length) {
      return start ? readList(lines.slice(start).join(" "), "a list") : null;
    }
    throw new InputError(
      `cannot tell which column of ${excerpt(lines[start - 1])} holds the terms; name it value`,
    );
  }
  const cells = rows.map((row, i) => {
    if (column >= row.length || row.length > Math.max(header.length, rows[0].length)) {
      throw new InputError(`row ${i + 1}: cannot read ${excerpt(lines[start + i])}`);
    }
    return [row[column], `row ${i + 1}`];
  });
  const isBfile = separator === " " && column === 1;
  return asTerms(cells, isBfile ? "a b-file" : `column ${column + 1} of a table`, lines.length - start);
}
