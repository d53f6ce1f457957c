"""Goes beyond the stored data: the S-fraction of a sequence, and the family member it fits."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import takewhile
from typing import Literal

from flint import fmpq

from qeuler.engine.fraction import by_paths
from qeuler.engine.ratio import Ratio
from qeuler.identify.query import RUN, Slot, known

_MOST_TERMS, _MOST_DIGITS = 30, 4000  # compared with a fit
_WEIGHT_TERMS, _WEIGHT_DIGITS = 13, 300  # turned into weights
_USED, _NEXT = 3, 3
_MOST_PARAMETER_DIGITS = 40


@dataclass(frozen=True)
class Expansion:
    weights: list[str]
    status: Literal["continues", "stops", "does not exist"]


@dataclass(frozen=True)
class Fit:
    family: Literal["E", "d"]
    t: str | None
    q: str
    confirmed_by: int  # terms beyond the three that determine the parameters
    not_compared: int
    how: str
    next_index: int
    next_terms: list[str]


def _beginning(slots: list[Slot], most_terms: int, most_digits: int) -> list[Slot]:
    taken: list[Slot] = []
    for slot in takewhile(lambda slot: slot is not RUN, slots[:most_terms]):
        most_digits -= len(str(slot))
        if most_digits < 0:
            break
        taken.append(slot)
    return taken


def _leading_numbers(slots: list[Slot]) -> list[fmpq]:
    return known(list(takewhile(lambda slot: not isinstance(slot, str), slots)))


def expansion(slots: list[Slot]) -> Expansion | None:
    """Peel off one level at a time: top/bottom = 1/(1 - c x · following/top).

    >>> expansion([fmpq(a) for a in (1, 1, 5, 61)]).weights
    ['1', '4', '9']
    """
    terms = _leading_numbers(_beginning(slots, _WEIGHT_TERMS, _WEIGHT_DIGITS))
    if len(terms) < 2 or not terms[0]:
        return None
    top = [term / terms[0] for term in terms]
    bottom = [fmpq(int(i == 0)) for i in range(len(terms))]
    weights: list[str] = []
    while len(top) > 1:
        difference = [a - b for a, b in zip(top[1:], bottom[1:], strict=False)]
        if not difference[0]:
            if any(difference):
                return Expansion(weights, "does not exist")
            return Expansion([*weights, "0"], "stops")
        weights.append(str(difference[0]))
        top, bottom = [value / difference[0] for value in difference], top
    return Expansion(weights, "continues")


def _rational_roots(a: fmpq, b: fmpq, c: fmpq) -> list[fmpq]:
    discriminant = b * b - 4 * a * c
    square = discriminant.p * discriminant.q
    if square < 0 or square.isqrt() ** 2 != square:
        return []
    root = fmpq(square.isqrt(), discriminant.q)
    return [(sign * root - b) / (2 * a) for sign in ((1, -1) if root else (1,))]


def _candidates(first: fmpq, second: fmpq) -> Iterator[tuple[Literal["E", "d"], str | None, fmpq]]:
    """From c_1 = (1 - tq)/(1 - q) and c_2 = (1 + q)(1 + q c_1); for d_n, c_2 = 1 + q."""
    for q in _rational_roots(first, 1 + first, 1 - second):
        if q == 1:
            b = first - 1
            yield "E", {"0": "1", "1": "q"}.get(str(b), f"q^{b}" if b.q == 1 else f"q^({b})"), q
        elif q:
            yield "E", str((1 - first * (1 - q)) / q), q
        elif first == 1:
            yield "E", "t", q  # at q = 0 every t gives the Catalan numbers
    if first == 1:
        yield "d", None, second - 1


def _terms(family: str, first: fmpq, q: fmpq, count: int) -> list[fmpq]:
    """[h]_(t,q) = [h-1]_q + q^(h-1) c_1, which needs no t and so holds at q = 1 too."""
    weights, bracket, power = [], fmpq(0), fmpq(1)
    for _ in range(count - 1):
        with_t = bracket + power * first
        bracket, power = bracket + power, power * q
        weights.append(Ratio.of(bracket * with_t if family == "E" else bracket))
    return [term.coefficient(0) for term in by_paths(range(count), weights, ())]


def _readings(slots: list[Slot]) -> Iterator[tuple[list[Slot], fmpq, str]]:
    """The terms from n = 0, the factor to take out of them, and what that assumes."""
    first = slots[0]
    if isinstance(first, str) or not first:
        return
    yield slots, first, "" if first == 1 else f"divided by {first}"
    yield [fmpq(1), *slots], fmpq(1), "starting from n = 1"


def fits(slots: list[Slot], count: int) -> list[Fit]:
    compared = _beginning(slots, _MOST_TERMS, _MOST_DIGITS)
    for terms, factor, how in _readings(compared) if compared else ():
        start = [term / factor for term in _leading_numbers(terms)[:_USED]]
        confirming = len(known(terms)) - _USED
        if len(start) < _USED or confirming < 1 or not start[1]:
            continue
        first, second = start[1], start[2] / start[1] - start[1]
        found = []
        for family, t, q in _candidates(first, second):
            if len(f"{first}{q}") > _MOST_PARAMETER_DIGITS:
                continue
            own = _terms(family, first, q, len(terms) + _NEXT)
            if all(isinstance(a, str) or a == factor * b for a, b in zip(terms, own, strict=False)):
                following = list(map(str, own[len(terms) :]))
                left = count - len(compared)
                found.append(Fit(family, t, str(q), confirming, left, how, len(terms), following))
        if found:
            return found
    return []
