"""Finds a query's terms along the lines of an entry, as they are or slightly changed."""

from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from flint import fmpq

from qeuler.identify.index import PRIME, Indexed, Line, residue
from qeuler.identify.query import RUN, Polynomial, Slot, known

_OVERLAP = 10  # terms that must agree before a query may run past the stored ones
_NEIGHBOURS, _MOST_SHOWN = 3, 30
SIGNS, REVERSED = "signs differ", "row reversed"
ZEROS, EVERY_OTHER = "alternate zeros dropped", "every other term"


@dataclass(frozen=True)
class Match:
    id: str
    name: str
    symbol: str
    oeis: list[str]
    where: str
    how: list[str]  # empty for an exact match
    terms: list[tuple[str, bool]]  # the matched terms among their neighbours


Ranked = tuple[tuple[int, ...], Match]


def make_match(entry: Indexed, where: str, how: list[str], terms: list[tuple[str, bool]]) -> Match:
    names = entry.names
    return Match(names["id"], names["name"], names["symbols"][0], names["oeis"], where, how, terms)


def is_short(slots: list[Slot]) -> bool:
    numbers = known(slots)
    return len(numbers) < 4 and sum(len(str(abs(value))) for value in numbers) < 9


def _changes(pairs: list[tuple[fmpq, fmpq]], may_change: bool, may_scale: bool) -> list[str] | None:
    """How the query's terms differ from the stored ones; None if they are unrelated."""
    if all(asked == stored for asked, stored in pairs):
        return []
    if not may_change:
        return None
    if all(abs(asked) == abs(stored) for asked, stored in pairs):
        return [SIGNS]
    nonzero = [(asked, stored) for asked, stored in pairs if asked and stored]
    if not may_scale or len(nonzero) < 3:
        return None
    ratio = abs(nonzero[0][0] / nonzero[0][1])
    if any(abs(asked) != ratio * abs(stored) for asked, stored in pairs):
        return None
    factor = f"multiplied by {1 / ratio}" if ratio.p == 1 else f"divided by {ratio}"
    return [factor] if all(asked == ratio * stored for asked, stored in pairs) else [SIGNS, factor]


def _variants(slots: list[Slot]) -> Iterator[tuple[list[Slot], int, list[str]]]:
    """The terms to look for, the step between them in the entry, and what that changes."""
    yield slots, 1, []
    if len(known(slots)) < 4 or any(slot is RUN for slot in slots):
        return
    for parity in (0, 1):
        if not any(known(slots[1 - parity :: 2])) and any(known(slots)):
            yield slots[parity::2], 1, [ZEROS]
            return
    yield slots, 2, [EVERY_OTHER]


class _Run:
    """Terms without a gap of unknown length."""

    def __init__(self, slots: list[Slot], step: int) -> None:
        self.cells = [(i * step, slot) for i, slot in enumerate(slots) if not isinstance(slot, str)]
        self.span = (len(slots) - 1) * step + 1
        self.residues = [(offset, residue(value)) for offset, value in self.cells]
        self.nonzero = len([value for _, value in self.cells if value])
        self.anchor = next((c for c in self.residues if c[1]), (*self.residues, (0, -1))[0])
        # A query may run past the stored terms once enough of it has been seen.
        seen = self.cells[_OVERLAP - 1][0] + 1 if len(self.cells) > _OVERLAP else self.span
        self.needed = max(seen, self.anchor[0] + 1)

    def starts(self, line: Line, first: int, may_scale: bool) -> Iterator[int]:
        """Where the residues allow a match."""
        r, last = line.residues, len(line.residues) - self.needed
        i, a = self.anchor  # a is -1 if the run has wildcards only
        for start in range(first, last + 1):
            b = r[start + i]
            if a < 0 or b == a or (may_scale and a and b):
                for offset, c in self.residues:
                    if start + offset < len(r) and (r[start + offset] * (a or 1) - c * b) % PRIME:
                        break
                else:
                    yield start


def _along(
    entry: Indexed, line: Line, runs: list[_Run], may_change: bool
) -> Iterator[tuple[list[int], list[str], bool]]:
    """The matched positions, the changes, and whether the query goes past the line's end."""
    may_scale = may_change and len(runs) == 1 and runs[0].nonzero >= 3
    for start in runs[0].starts(line, 0, may_scale):
        cells = [(start + offset, value) for offset, value in runs[0].cells]
        end = start + runs[0].span
        for run in runs[1:]:
            following = next(run.starts(line, end, False), None)
            if following is None:
                return
            cells += [(following + offset, value) for offset, value in run.cells]
            end = following + run.span
        inside = [(position, value) for position, value in cells if position < len(line.places)]
        pairs = [(value, entry.value(line.places[position])) for position, value in inside]
        if (how := _changes(pairs, may_change, may_scale)) is not None:
            yield [position for position, _ in inside], how, len(inside) < len(cells)


def _span(letter: str, first: int, last: int) -> str:
    return f"{letter} = {first}" + (f"..{last}" if last > first else "")


def _where(entry: Indexed, line: Line, positions: list[int]) -> tuple[str, bool]:
    """The place in words, and whether it is the start of a sequence or a whole row."""
    letter, variables = entry.names["letter"], entry.names["variables"]
    first, last = positions[0], positions[-1]
    if line.kind == "column":
        return f"column {variables[0]}^{line.power}, {_span(letter, first, last)}", False
    if len(entry.values) == len(entry.rows):
        return _span(letter, first, last), True
    top, bottom = (bisect_right(entry.starts, position) - 1 for position in (first, last))
    if top < bottom:
        return f"rows {top}..{bottom}", first == 0
    is_whole = (first, last + 1) == (entry.starts[top], entry.starts[top + 1])
    return f"row {top}" if is_whole else f"part of row {top}", is_whole


def _among_neighbours(entry: Indexed, line: Line, positions: list[int]) -> list[tuple[str, bool]]:
    start, hit = max(positions[0] - _NEIGHBOURS, 0), set(positions)
    end = min(positions[-1] + _NEIGHBOURS + 1, len(line.places), start + _MOST_SHOWN)
    return [(str(entry.value(line.places[p])), p in hit) for p in range(start, end)]


def match_terms(entries: list[Indexed], slots: list[Slot]) -> Iterator[Ranked]:
    """The best match in each entry."""
    variants = [
        ([_Run(list(run), step) for gap, run in groupby(terms, lambda s: s is RUN) if not gap], how)
        for terms, step, how in _variants(slots)
    ]
    may_change = not is_short(slots)
    for entry in entries:
        best: Ranked | None = None
        is_triangle = bool(entry.names["variables"])
        for runs, variant in variants:
            for line in entry.lines:
                base = variant + [REVERSED] * (line.kind == "reversed")
                is_column = line.kind == "column"
                if (base and not may_change) or (variant == [EVERY_OTHER] and line.kind != "terms"):
                    continue
                least = (len(base), is_column, not entry.names["core"])
                if best and best[0][:3] <= least:
                    continue
                for positions, how, runs_past in _along(entry, line, runs, may_change):
                    where, is_whole = _where(entry, line, positions)
                    rank = (len(base + how), *least[1:], not is_whole, is_triangle)
                    if not best or rank < best[0]:
                        where += ", where the stored terms end" * runs_past
                        shown = _among_neighbours(entry, line, positions)
                        best = rank, make_match(entry, where, base + how, shown)
                    if not how and (is_whole or is_column):
                        break
        if best:
            yield best


def match_polynomial(entries: list[Indexed], query: Polynomial) -> Iterator[Ranked]:
    """A polynomial matches whole rows only."""
    coefficients = query.coefficients
    variants: list[tuple[list[fmpq], int | None, list[str]]]
    variants = [(coefficients, query.lowest_power, [])]
    if len(coefficients) > 2 and not any(coefficients[1::2]):
        variants.append((coefficients[::2], query.lowest_power // 2, [ZEROS]))
    variants += [(terms[::-1], None, [*how, REVERSED]) for terms, _, how in variants]
    for entry in entries:
        found = []
        for n, (lowest, pole, _) in enumerate(entry.rows):
            row = entry.values[entry.starts[n] : entry.starts[n + 1]]
            for terms, power, variant in variants:
                if len(terms) != len(row) or len(entry.names["variables"]) != 1:
                    continue
                how = _changes(list(zip(terms, row, strict=True)), len(row) > 1, True)
                if how is None:
                    continue
                how = variant + how
                if power is not None and power != lowest:
                    how.append(f"multiplied by {query.letter}^{lowest - power}")
                if pole != query.denominator_power:
                    below = f"(1-q)^{pole}" if pole else "1"
                    how.append(f"the stored denominator is {below}")
                shown = [(str(value), True) for value in row[:_MOST_SHOWN]]
                rank = (len(how), False, not entry.names["core"])
                found.append((rank, make_match(entry, f"row {n}", how, shown)))
        if found:
            yield min(found, key=lambda ranked: ranked[0])
