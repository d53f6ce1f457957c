"""Reads a b-file or a spreadsheet's table, and finds the column that holds the terms."""

import re
from itertools import pairwise

from qeuler.errors import InputError, excerpt
from qeuler.identify.lists import as_terms, looks_numeric, read_list
from qeuler.identify.query import TERMS_USED, Terms

_VALUE_HEADINGS = re.compile(r"values?|coefficients?|terms?|a\(n\)|a_?n", re.IGNORECASE)
_INDEX_HEADINGS = re.compile(r"[nki]|index", re.IGNORECASE)
_MOST_TITLE_LINES = 10


def _cells(line: str, separator: str) -> list[str]:
    if separator == " ":
        return [cell.removesuffix(":") for cell in line.split()]
    cells = line.split(separator)
    if '"' in line:
        cells = re.findall(f'(?:^|[{separator}]) *("[^"]*"|[^{separator}]*)', line)
    cells = [cell.strip().removeprefix("=").strip("\"' ") for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _separator(lines: list[str]) -> str:
    """A b-file's blank comes last, as other cells may hold blanks."""
    sample = [line.strip() for line in lines[: 2 * _MOST_TITLE_LINES]]
    bare = [re.sub('"[^"]*"', "", line) for line in sample]
    return next((s for s in "\t;|," if 2 * sum(s in line for line in bare) > len(bare)), " ")


def _counts_up(rows: list[list[str]], column: int) -> bool:
    cells = [row[column] if column < len(row) else "" for row in rows]
    indices = [re.fullmatch(r"(-?[0-9]{1,9})(?:[.,]0+)?", cell) for cell in cells]
    return all(a and b and int(b[1]) == int(a[1]) + 1 for a, b in pairwise(indices))


def read_table(lines: list[str]) -> Terms | None:
    """None if the lines are no table: a list or a formula may span lines too."""
    if len(lines) < 2:
        return None
    separator = _separator(lines)
    rows = [_cells(line, separator) for line in lines[: TERMS_USED + _MOST_TITLE_LINES]]
    found = _header(lines, rows)
    if found is None:
        return None
    header, start = found
    rows = rows[start:]
    column = _value_column(header, rows)
    if column is None:
        if len(header) != len(rows[0]):
            return read_list(" ".join(lines[start:]), "a list") if start else None
        heading = excerpt(lines[start - 1])
        raise InputError(f"cannot tell which column of {heading} holds the terms; name it value")
    cells = []
    for place, row in enumerate(rows, 1):
        if column >= len(row) or len(row) > max(len(header), len(rows[0])):
            raise InputError(f"row {place}: cannot read {excerpt(lines[start + place - 1])}")
        cells.append((row[column], f"row {place}"))
    is_bfile = separator == " " and column == 1
    source = "a b-file" if is_bfile else f"column {column + 1} of a table"
    return as_terms(cells, source, len(lines) - start)


def _header(lines: list[str], rows: list[list[str]]) -> tuple[list[str], int] | None:
    """The header's cells, and the first line of data."""
    top = rows[:_MOST_TITLE_LINES]
    start = next((i for i, row in enumerate(top) if _is_data(row)), None)
    if start is None:
        return None
    for i in reversed(range(start)):
        if len(top[i]) >= len(top[start]) and any(map(_VALUE_HEADINGS.fullmatch, top[i])):
            # Below it, a line without a digit is a rule or units, and any other is data.
            return top[i], next(
                j for j in range(i + 1, start + 1) if j == start or _has_digit(lines[j])
            )
    return (
        (top[start - 1] if start else [], start) if all(map(_is_heading, lines[:start])) else None
    )


def _has_digit(line: str) -> bool:
    return bool(re.search("[0-9]", line))


def _is_data(row: list[str]) -> bool:
    return looks_numeric(next((cell for cell in row if cell), ""))


def _is_heading(line: str) -> bool:
    """Words, and not the first line of a long polynomial or list."""
    return bool(re.search("[a-zA-Z]", line)) and not re.search(r"[+*\\]|[0-9], ?[0-9]", line)


def _value_column(header: list[str], rows: list[list[str]]) -> int | None:
    width = len(rows[0])
    named = [i for i, cell in enumerate(header) if _VALUE_HEADINGS.fullmatch(cell)]
    if named and len(header) >= width:
        return named[0]
    columns = [i for i, cell in enumerate(rows[0]) if cell]
    if len(header) == width:
        columns = [i for i in columns if not _INDEX_HEADINGS.fullmatch(header[i])] or columns
    if len(columns) == 1:
        return columns[0] if header else None
    if len(columns) == 2 and len(rows) > 1 and _counts_up(rows, columns[0]):
        return columns[1]
    return None
