"""A query's whole answer."""

import re
from collections.abc import Iterator
from dataclasses import asdict, dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any
from urllib.parse import quote

from qeuler.errors import InputError, RecordError
from qeuler.files.locations import records_directory
from qeuler.files.text import read_text
from qeuler.identify.fitting import Fit, expansion, fits
from qeuler.identify.index import Indexed, names_of, rows_of
from qeuler.identify.matching import Match, is_short, match_polynomial, match_terms
from qeuler.identify.names import match_words
from qeuler.identify.query import MAX_CHARACTERS, TERMS_USED, Polynomial, Query, Slot, Terms, Words
from qeuler.identify.reading import read_query
from qeuler.records import store

_MOST_MATCHES = 20
_TERMS_ECHOED, _TERMS_FOR_OEIS, _LONGEST_ECHOED = 8, 20, 40


@dataclass(frozen=True)
class Answer:
    read_as: str
    matches: list[Match]
    more_matches: int = 0
    fits: list[Fit] = field(default_factory=list)
    weights: list[str] = field(default_factory=list)
    fraction: str | None = None  # "continues", "stops" or "does not exist"
    notes: list[str] = field(default_factory=list)
    oeis_url: str | None = None

    def to_json(self) -> dict[str, Any]:
        return asdict(self)

    def to_text(self) -> str:
        return "\n".join(self._lines())

    def _lines(self) -> Iterator[str]:
        yield f"Read as {self.read_as}."
        yield from self.notes
        for match in self.matches:
            how = ", ".join(match.how) or "exact"
            yield f"{match.id}  {match.name}; {match.symbol}: {match.where} ({how})"
            if match.terms:
                yield "    " + ", ".join(
                    f"[{_cut(t)}]" if hit else _cut(t) for t, hit in match.terms
                )
        if self.more_matches:
            yield f"And {self.more_matches} more entries."
        if not self.matches:
            yield "No stored entry matches."
        if self.fraction:
            ending = "" if self.fraction == "continues" else f" (the fraction {self.fraction})"
            yield f"S-fraction weights: {', '.join(map(_cut, self.weights)) or 'none'}{ending}"
        for fit in self.fits:
            member = "d_n at" if fit.t is None else f"E_n(t,q) at t = {fit.t},"
            yield (
                f"Fits {member} q = {fit.q}{fit.how and ', '}{fit.how}; further terms that confirm "
                f"it: {fit.confirmed_by}; not compared: {fit.not_compared}. "
                f"From n = {fit.next_index}: {', '.join(fit.next_terms)}"
            )
        if self.oeis_url:
            yield f"Search the OEIS: {self.oeis_url}"


def _cut(text: str) -> str:
    return text if len(text) <= _LONGEST_ECHOED else f"{text[:15]}…{text[-15:]}"


def _listed(slots: list[Slot]) -> str:
    texts = [_cut(str(slot)) for slot in slots[:_TERMS_ECHOED]]
    return ", ".join(texts + ["…"] * (len(slots) > _TERMS_ECHOED))


def _slots(query: Terms | Polynomial) -> list[Slot]:
    return query.slots if isinstance(query, Terms) else list(query.coefficients)


def _read_as(query: Query) -> str:
    if isinstance(query, Words):
        return f"a name or symbol: {query.text}"
    if isinstance(query, Terms):
        count = f"{query.count} term{'s' * (query.count != 1)}"
        return f"{count} from {query.source}: {_listed(query.slots)}"
    letter, pole = query.letter or "q", query.denominator_power
    return (
        f"a polynomial in {letter} with the coefficients {_listed(_slots(query))} "
        f"from {letter}^{query.lowest_power} upwards" + f", over (1-{letter})^{pole}" * (pole > 0)
    )


def _notes(query: Terms | Polynomial, is_found: bool) -> Iterator[str]:
    if is_short(_slots(query)):
        yield "The query is too short to mean much: give more terms."
    if isinstance(query, Terms) and query.count > TERMS_USED:
        yield f"Only the first {TERMS_USED} terms were used."
    texts = (str(slot) for slot in _slots(query)[:_TERMS_FOR_OEIS])
    rounded = next((text for text in texts if re.fullmatch("-?[0-9]{15}0+", text)), None)
    if rounded and not is_found:
        yield f"{_cut(rounded)} has only zeros after 15 digits: a spreadsheet may have rounded it."


def _oeis_url(query: Query) -> str:
    if isinstance(query, Words):
        text = query.text
    else:
        text = ",".join(map(str, _slots(query)[:_TERMS_FOR_OEIS]))[:2000]
    return "https://oeis.org/search?q=" + quote(text, safe="!*'()", errors="replace")


def answer(query: Query, entries: list[Indexed]) -> Answer:
    if isinstance(query, Words):
        ranked = match_words(entries, query.text)
    elif isinstance(query, Polynomial):
        ranked = match_polynomial(entries, query)
    else:
        ranked = match_terms(entries, query.slots)
    matches = [match for _, match in sorted(ranked, key=lambda found: found[0])]
    fitted = fits(query.slots, query.count) if isinstance(query, Terms) else []
    fraction = expansion(query.slots) if isinstance(query, Terms) else None
    return Answer(
        read_as=_read_as(query),
        matches=matches[:_MOST_MATCHES],
        more_matches=len(matches[_MOST_MATCHES:]),
        fits=fitted,
        weights=fraction.weights if fraction else [],
        fraction=fraction.status if fraction else None,
        notes=[] if isinstance(query, Words) else list(_notes(query, bool(matches or fitted))),
        oeis_url=None if matches else _oeis_url(query),
    )


@lru_cache(maxsize=1)
def _entries(directory: Path, version: tuple[int, ...]) -> list[Indexed]:
    return [Indexed(names_of(record), rows_of(record)) for record in store.read_all(directory)]


def lookup(query: str, records: Path | str | None = None) -> Answer:
    """Identify terms, a polynomial or a name.

    >>> lookup("5 + 6q + 3q^2 + q^3").matches[0].id
    'QE0007'
    """
    parsed, directory = read_query(query), records_directory(records).resolve()
    version = tuple(path.stat().st_mtime_ns for path in sorted(directory.glob("QE*.yaml")))
    return answer(parsed, _entries(directory, version))


def lookup_file(path: Path | str, records: Path | str | None = None) -> Answer:
    """The same for a b-file, CSV or text file."""
    text = read_text(Path(path), 2 * MAX_CHARACTERS)
    try:
        return lookup(text, records)
    except RecordError:
        raise
    except InputError as error:
        raise type(error)(f"{path}: {error}") from None
