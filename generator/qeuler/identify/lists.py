"""Reads terms that are separated by commas, semicolons or white space."""

import re

from qeuler.errors import InputError, LimitError, excerpt
from qeuler.identify.query import ANY, MAX_TERMS, RUN, TERMS_USED, Slot, Terms, number

_EXACT = re.compile(r"[-+]?[0-9]+(?:/0*[1-9][0-9]*)?")
_GROUPED = re.compile(r"[-+]?[1-9][0-9]{0,2}([,.' ])[0-9]{3}(?:\1[0-9]{3})*")
_SCIENTIFIC = re.compile(r"[-+]?[0-9]+(?:[.,][0-9]+)?[eE][-+]?[0-9]+")
_ZERO_DECIMALS = re.compile(r"([-+]?[0-9,.' ]*[0-9])[.,](?:0{1,2}|0{4,})")


def looks_numeric(cell: str) -> bool:
    return cell in (ANY, RUN) or bool(re.fullmatch(r"[-+(]?[0-9][-+0-9/.,' eE)]*", cell))


def read_cell(cell: str, where: str) -> Slot:
    """One term, as a person or a spreadsheet writes it."""
    if cell == ANY:
        return ANY
    if cell == RUN:
        return RUN
    if _EXACT.fullmatch(cell):
        return number(cell)
    if _SCIENTIFIC.fullmatch(cell):
        raise InputError(
            f"{where}: {excerpt(cell)} was rounded by a spreadsheet, and its digits are lost; "
            "import the column as text, or leave out the large terms"
        )
    whole = match[1] if (match := _ZERO_DECIMALS.fullmatch(cell)) else cell
    if _EXACT.fullmatch(whole):
        return number(whole)
    # 1.385 could be a decimal; 2.702.765 could not.
    if (match := _GROUPED.fullmatch(whole)) and (match[1] != "." or whole.count(".") > 1):
        return number(whole.replace(match[1], ""))
    hint = "; if its point separates thousands, remove it" if match else ""
    raise InputError(f"{where}: cannot read {excerpt(cell)} as an integer or a fraction{hint}")


def as_terms(cells: list[tuple[str, str]], source: str, count: int) -> Terms:
    """From the first terms' texts, each with the place to blame for it."""
    if count > MAX_TERMS:
        raise LimitError(f"the query has more than {MAX_TERMS:,} terms")
    slots = [read_cell(cell, where) for cell, where in cells[:TERMS_USED]]
    if all(isinstance(slot, str) for slot in slots):
        raise InputError("the query has no terms")
    return Terms(slots, source, count)


def read_list(text: str, source: str) -> Terms:
    if text.count(",") + text.count(" ") > 3 * MAX_TERMS:
        raise LimitError(f"the query has more than {MAX_TERMS:,} terms")
    text = re.sub(r"\\[lc]?dots|\.{2,}", " __ ", text)
    text = re.sub(r"[\[\](){}\"~;\\]|(?<![0-9])'|'(?![0-9])", " ", text)
    text = " ".join(text.split()).replace(" / ", "/").removesuffix(".")
    pieces = [piece.strip(",") for piece in text.split(" ") if piece.strip(",")]
    with_commas = [piece for piece in pieces if "," in piece]
    is_grouped = all(_GROUPED.fullmatch(p) or _SCIENTIFIC.fullmatch(p) for p in with_commas)
    if with_commas and is_grouped and len(with_commas) < len(pieces):
        source += " with commas between thousands"
    else:
        pieces = [cell for piece in pieces for cell in piece.split(",") if cell]
    while pieces and pieces[-1] == RUN:
        pieces.pop()
    return as_terms([(cell, f"term {i}") for i, cell in enumerate(pieces, 1)], source, len(pieces))
