"""Decides what a pasted text is: a name, a polynomial, a table or a list of terms."""

import re

from qeuler.errors import InputError, LimitError
from qeuler.identify.lists import read_list
from qeuler.identify.polynomials import read_polynomial
from qeuler.identify.query import MAX_CHARACTERS, MAX_TERMS, Query, Words
from qeuler.identify.tables import read_table
from qeuler.language.parser import plain_typography

_OEIS_DATA = re.compile(r"^%[STU] A[0-9]{6} (.*)$", re.MULTILINE)
# A spreadsheet's error value is no comment: it stands where a term is missing.
_COMMENT = re.compile(r'[ \t"]*(?:#(?!N/A|[A-Z/0]+[!?])|% |```)')
_IDENTIFIER = re.compile(r"(?:qe|a)[ -]?[0-9]+", re.IGNORECASE)
_SYMBOL = re.compile(
    r"(?:\[q[^\]]*\] ?|\(1 ?- ?q\)\^\{?n\}? ?|lim )*[a-z] ?(?:_ ?\{?[a-z]\}?|[nk](?![a-z]))[^=]*"
    r"(?:at q ?= ?-?[0-9]+)?",
    re.IGNORECASE,
)
_TEX_WORDS = re.compile(r"\\(?:frac|dfrac|tfrac|left|right|cdot|times|[bB]igg?[lr]?)(?![a-zA-Z])")
_LABEL = re.compile(r"^(?:A[0-9]{6}|QE[0-9]{4}|DATA|Out\[[0-9]+\][=:]|%[0-9]+ =|sage:)[ :]*")
_POLY_WRAPPER = re.compile(r"Poly\((.*), *[a-zA-Z], *domain=.*\)")
_LONGEST_NAME = 200


def read_query(text: str) -> Query:
    if len(text) > MAX_CHARACTERS:
        raise LimitError(f"the query is longer than {MAX_CHARACTERS:,} characters")
    if text.count("\n") > 2 * MAX_TERMS:
        raise LimitError(f"the query has more than {MAX_TERMS:,} terms")
    text = re.sub("(?<=[0-9])[\u00a0\u202f\u2009](?=[0-9]{3}(?![0-9]))", "'", text)
    text = re.sub("\r\n?", "\n", plain_typography(text)).replace("’", "'")
    if data := _OEIS_DATA.findall(text):
        return read_list(" ".join(data), "lines of an OEIS entry")
    lines = [line for line in text.split("\n") if line.strip(' \t,;"')]
    lines = [line for line in lines if not _COMMENT.match(line)]
    if not lines:
        raise InputError("the query is empty")
    if table := read_table(lines):
        return table
    text = " ".join(line.strip() for line in lines).replace("\\ ", " ").strip("$ ")
    if len(text) <= _LONGEST_NAME and (_IDENTIFIER.fullmatch(text) or _SYMBOL.fullmatch(text)):
        return Words(text)
    body = _LABEL.sub("", text)
    if wrapped := _POLY_WRAPPER.fullmatch(body):
        body = wrapped[1]
    if not re.match(r"-?[0-9]+ ?[,;]", body):  # what stands before = is a name, unless it is terms
        body = body.split("=")[-1]
    body = re.sub(r"\(list; graph;.*", "", body).strip("$ ")
    words = re.findall(r"[^\W\d_]+", _TEX_WORDS.sub(" ", re.sub(r"\\[lc]?dots", "", body)))
    is_formula = not re.search(r"(?<!\\),|[0-9][eE][+-]?[0-9]", body)
    if words and is_formula and all(len(word) == 1 for word in words):
        return read_polynomial(body)
    if words and len(text) <= _LONGEST_NAME and not re.match(r"[-+\[({\"' ]*[0-9_]", body):
        return Words(text)
    return read_list(body, "a list")
