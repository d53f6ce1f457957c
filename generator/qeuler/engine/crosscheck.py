"""The second route to every term, and the comparison that a record must pass."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from flint import fmpq, fmpq_poly

from qeuler.engine import compute, fraction
from qeuler.engine.compute import PATH_SUM, Route
from qeuler.engine.definition import Definition
from qeuler.engine.expansion import expansion_route
from qeuler.engine.ratio import Q, Ratio
from qeuler.engine.reduction import from_ratio
from qeuler.engine.term import Part, Term
from qeuler.errors import CheckError, excerpt


@dataclass(frozen=True)
class CheckedTerms:
    terms: list[Term]
    methods: tuple[str, str]


def compute_twice(definition: Definition, indices: range, name: str) -> CheckedTerms:
    """Raises CheckError at the first term on which the two routes differ."""
    first, second = compute.first_route(definition, indices), second_route(definition, indices)
    terms = []
    for term, other in zip(first.terms, second.terms, strict=True):
        if term != other:
            raise CheckError(
                f"{name}, n = {term.n}: {first.method} gives {excerpt(str(term), 200)}, "
                f"but {second.method} gives {excerpt(str(other), 200)}"
            )
        terms.append(term)
    return CheckedTerms(terms, (first.method, second.method))


def second_route(definition: Definition, indices: range) -> Route:
    if definition.family == "ballot":
        return Route("counting paths step by step", _ballot_rows(indices))
    if definition.family == "interleaved":
        return compute.interleave(second_route, definition, indices)
    if definition.limit:
        return Route("formula (21) with the box unbounded", _limit_series(definition, indices))
    if definition != definition.in_q():
        # The first route put q into the path sum, so the formulas are the second.
        if definition.family in ("E", "d") and not definition.variables:
            return expansion_route(definition, indices)
        return compute.through_q(second_route, definition, indices)
    if definition.family == "T":
        if compute.has_closed_form(definition):
            return compute.t_by_recurrence(definition, indices)
        return Route("Corollary 1.2", (_double_sum(definition, k) for k in indices))
    weights = definition.weights(range(1, indices.stop))
    if definition.family == "fraction":
        terms = fraction.by_convergent(indices, weights, definition.variables)
        return Route("the power series of its last convergent", terms)
    return Route(PATH_SUM, fraction.by_paths(indices, weights, definition.variables))


def _ballot_rows(indices: range) -> Iterator[Term]:
    """Paths of 2n rises and falls that stay above the axis and end at height 2k."""
    heights = [1]
    for n in range(indices.stop):
        if n in indices:
            yield Term(n, ("x",), (Part((), 0, fmpq_poly(heights[::2])),))
        for _ in range(2):
            heights = [a + b for a, b in zip([0, *heights], [*heights[1:], 0, 0], strict=True)]


@cache
def _gaussian(top: int, bottom: int) -> Ratio:
    """In base q², by Pascal's rule."""
    if not 0 < bottom <= top:
        return Ratio.of(int(bottom == 0))
    return _gaussian(top - 1, bottom - 1) + Q ** (2 * bottom) * _gaussian(top - 1, bottom)


def _double_sum(definition: Definition, k: int) -> Term:
    t, total = definition.t_value, Ratio.of(0)
    for j in range(k + 1):
        for i in range(j + 1):
            bracket = _gaussian(k - i, j - i) + t * _gaussian(k - i - 1, j - i - 1)
            monomial = (-1) ** (j + i) * t ** (2 * i) * Q ** (j * j + i * i + i)
            total += monomial * _gaussian(k - j, i) * bracket
    return from_ratio(k, definition.variables, total)


def _limit_series(definition: Definition, indices: range) -> Iterator[Term]:
    """Partitions with at most j parts give the product of (1 - t² q^2i)/(1 - q^2i), i ≤ j."""
    t, length = definition.t_value.number(), indices.stop
    assert t is not None
    q = fmpq_poly([0, 1])
    total = partitions = fmpq_poly([1])
    j = 1
    while j * j < length:
        geometric = fmpq_poly([int(m % (2 * j) == 0) for m in range(length)])
        longer = (partitions * (1 - t * t * q ** (2 * j)) * geometric).truncate(length)
        total += (-q) ** (j * j) * (longer + t * partitions)
        partitions, j = longer, j + 1
    return (Term.number(m, fmpq(total[m])) for m in indices)
