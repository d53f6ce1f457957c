"""Terms as text, JSON, CSV, b-file or LaTeX, written one term at a time."""

import json
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import count, islice

from qeuler.engine.writing import StoredTerm, flat_coefficients, stored_parts, term_text
from qeuler.errors import InputError


@dataclass(frozen=True)
class Listing:
    title: str  # ASCII, on one line
    variables: Sequence[str]
    terms: Iterable[StoredTerm]
    may_have_denominators: bool


def _in_batches(lines: Iterator[str]) -> Iterator[str]:
    """A large row joined whole would be copied twice more on its way out."""
    while batch := "".join(islice(lines, 100)):
        yield batch


def as_text(listing: Listing) -> Iterator[str]:
    for term in listing.terms:
        yield from (f"{term['n']}: ", term_text(term, listing.variables), "\n")


def as_json(listing: Listing) -> Iterator[str]:
    opening = f'{{"variables": {json.dumps(list(listing.variables))}, "terms": [\n'
    for term in listing.terms:
        yield from (opening, json.dumps(term))
        opening = ",\n"
    yield "\n]}\n"


def as_csv(listing: Listing) -> Iterator[str]:
    others = "".join(f"{name}_power," for name in listing.variables[:-1])
    header = (
        f"n,{others}power,coefficient,denominator_power\n" if listing.variables else "n,value\n"
    )
    for term in listing.terms:
        yield header
        header = ""
        if "value" in term:
            yield f"{term['n']},{term['value']}\n"
            continue
        for part in stored_parts(term):
            start = ",".join(map(str, [term["n"], *part.get("powers", ())]))
            powers = enumerate(part["coefficients"], part["lowest_power"])
            end = term["denominator_power"]
            yield from _in_batches(f"{start},{p},{c},{end}\n" for p, c in powers)


def is_integral(terms: Iterable[StoredTerm]) -> bool:
    return not any("/" in c for term in terms for c in flat_coefficients(term))


def _bfile_comments(listing: Listing, first: int) -> Iterator[str]:
    yield f"# {listing.title}\n"
    if listing.variables:
        *others, last = listing.variables
        order = f"by increasing powers of {', '.join(others)}, then " if others else ""
        yield f"# Triangle read by rows from n = {first}: {order}in ascending powers of {last},\n"
        yield "# from the lowest power that occurs to the highest.\n"
    if listing.may_have_denominators:
        yield "# These are the coefficients of the numerator, over a power of (1-q).\n"


def as_bfile(listing: Listing) -> Iterator[str]:
    """The OEIS's format: `n a(n)` on each line, with comments only at the top."""
    indices = None
    for term in listing.terms:
        if not is_integral([term]):
            raise InputError(f"a b-file holds integers, and term {term['n']} has fractions")
        if indices is None:
            indices = count(term["n"])
            yield from _bfile_comments(listing, term["n"])
        yield from _in_batches(f"{next(indices)} {c}\n" for c in flat_coefficients(term))


def as_latex(listing: Listing) -> Iterator[str]:
    """Inline formulas, which TeX can break across lines."""
    heading = f"% {listing.title}\n"
    for term in listing.terms:
        text = term_text(term, listing.variables, latex=True)
        # TeX cannot read an input line of any length.
        text = re.sub(r" ([-+] )(?!q\)\^)", r"\n\1", text) if len(text) > 2000 else text
        yield f"{heading}\\par\\noindent $a_{{{term['n']}}} = {text}$\n"
        heading = ""


WRITERS: Mapping[str, Callable[[Listing], Iterator[str]]] = {
    "text": as_text,
    "json": as_json,
    "csv": as_csv,
    "bfile": as_bfile,
    "latex": as_latex,
}
