"""Chooses the quickest route to a definition's terms."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice

from flint import fmpq_poly

from qeuler.engine import closed_forms, fraction, limits, recurrences
from qeuler.engine.definition import Definition
from qeuler.engine.ratio import Q, Ratio
from qeuler.engine.reduction import Denominator, from_ratio
from qeuler.engine.term import Part, Term
from qeuler.errors import InputError

# Theorem 1.3 holds for every r, but its sums grow with |r| and recurrence (8) does not.
_CLOSED_FORM_R = range(-6, 31)

PATH_SUM = "the defining continued fraction, as a sum over Dyck paths"
RECURRENCE = "recurrence (8)"


@dataclass(frozen=True)
class Route:
    """Terms that are computed as they are asked for, and the method, in words."""

    method: str
    terms: Iterator[Term]

    def then(self, change: Callable[[Term], Term]) -> "Route":
        return Route(self.method, map(change, self.terms))


def first_route(definition: Definition, indices: range) -> Route:
    """The limits are checked now, before any term is computed."""
    if not indices or indices.start < 0 or indices.step != 1:
        raise InputError("n must be an index or a range A..B with 0 ≤ A ≤ B")
    limits.check_index(indices[-1])
    if definition.family == "ballot":
        return Route("the difference of two binomial coefficients", map(_ballot_row, indices))
    if definition.family == "interleaved":
        return interleave(first_route, definition, indices)
    if definition.family == "T":
        return _t_route(definition, indices)
    if definition.family == "fraction" or "q" not in definition.variables:
        return _path_route(definition, indices) or through_q(first_route, definition, indices)
    if definition.numerator:
        return through_q(first_route, definition, indices)
    return _formula_route(definition, indices)


Router = Callable[[Definition, range], Route]


def through_q(router: Router, definition: Definition, indices: range) -> Route:
    """Compute with q as a letter, and take from each term what the definition asks for."""

    def taken(term: Term) -> Term:
        if definition.numerator:
            term = term.numerator()
        if definition.column is not None:
            return Term.number(term.n, term.coefficient(definition.column))
        return term if definition.q_value is None else term.at_q(definition.q_value)

    return router(definition.in_q(), indices).then(taken)


def interleave(router: Router, definition: Definition, indices: range) -> Route:
    """E_2n(q) = E_n(1,q) and E_(2n+1)(q) = E_n(q,q)."""
    halves = range(indices.start // 2, indices[-1] // 2 + 1)
    even, odd = (router(half, halves) for half in definition.halves())
    terms = (
        Term(2 * term.n + parity, term.variables, term.parts)
        for pair in zip(even.terms, odd.terms, strict=True)
        for parity, term in enumerate(pair)
    )
    return Route(even.method, (term for term in terms if term.n in indices))


def _ballot_row(n: int) -> Term:
    return Term(n, ("x",), (Part((), 0, fmpq_poly(closed_forms.ballot_numbers(n))),))


def has_closed_form(definition: Definition) -> bool:
    return definition.signed_power is not None and definition.signed_power[1] in _CLOSED_FORM_R


def _formula_route(definition: Definition, indices: range) -> Route:
    if definition.family == "d":
        limits.check_closed_form(definition, indices[-1])
        return Route("formula (4)", map(closed_forms.touchard_riordan, indices))
    if definition.signed_power and has_closed_form(definition):
        limits.check_closed_form(definition, indices[-1])
        sign, r = definition.signed_power
        return Route("Theorems 1.1 and 1.3", (closed_forms.euler(n, sign, r) for n in indices))
    limits.check_euler_recurrence(definition, indices[-1])
    terms = recurrences.euler_terms(indices, definition.t_value, definition.variables)
    return Route(f"Theorem 1.1 with {RECURRENCE}", terms)


def _t_route(definition: Definition, indices: range) -> Route:
    if definition.limit:
        return _limit_route(definition, indices)
    q = definition.q_value
    if definition.numerator or definition.column is not None or q == 0:
        return through_q(first_route, definition, indices)
    if q is None and definition.signed_power and has_closed_form(definition):
        limits.check_t_polynomial(indices[-1], definition.t_value, Q)
        sign, r = definition.signed_power
        return Route("Theorem 1.3", (closed_forms.t_polynomial(k, sign, r) for k in indices))
    return t_by_recurrence(definition, indices)


def t_by_recurrence(definition: Definition, indices: range) -> Route:
    value = definition.q_value
    t = definition.t_value if value is None else definition.t_value.at_q(value)
    q = Q if value is None else Ratio.of(value)
    limits.check_t_polynomial(indices[-1], t, q)
    values = islice(recurrences.t_polynomials(t, q), indices.start, indices.stop)
    terms = (from_ratio(k, definition.variables, v) for k, v in zip(indices, values, strict=True))
    return Route(RECURRENCE, terms)


def _limit_route(definition: Definition, indices: range) -> Route:
    """For a constant t, T_k - T_(k-1) starts at q^(2k-1), so one T_k gives all the terms."""
    k = indices[-1] // 2 + 1
    route = t_by_recurrence(definition.in_q(), range(k, k + 1))
    terms = (Term.number(m, row.coefficient(m)) for row in route.terms for m in indices)
    return Route(route.method, terms)


def first_denominator(definition: Definition) -> Ratio:
    """The denominator of c_1. For E_n and d_n, that of term n is its n-th power."""
    below = Denominator.of(definition.weights([1])[0].denominator)
    return Q**below.shift * (1 - Q) ** below.pole


def has_denominators(definition: Definition, last: int) -> bool:
    """Whether terms up to this one can be over a power of (1-q)."""
    if definition.family not in ("E", "fraction") or "q" not in definition.variables:
        return False
    weights = definition.weights(range(1, last + 1) if definition.weight else [1])
    return not definition.numerator and any(Denominator.of(w.denominator).pole for w in weights)


def _path_weights(definition: Definition, heights: range | list[int]) -> list[Ratio] | None:
    """Weights whose path sum is the definition's term itself, if there are such."""
    weights = definition.weights(heights)
    if definition.numerator:
        if definition.family == "fraction":
            return None
        below = first_denominator(definition)
        weights = [weight * below for weight in weights]
    if definition.column is not None:
        return weights if all(weight.denominator.is_one() for weight in weights) else None
    if definition.q_value is None:
        return weights
    limits.check_substitution(max(heights, default=0), weights, Ratio.of(definition.q_value))
    try:
        return [weight.at_q(definition.q_value) for weight in weights]
    except ZeroDivisionError:
        return None


def _path_route(definition: Definition, indices: range) -> Route | None:
    last, column = indices[-1], definition.column
    weights = None
    for heights in (limits.sample_heights(last), range(1, last + 1)):
        weights = _path_weights(definition, heights)
        if weights is None:
            return None
        if column is not None:
            modulus = Q.numerator ** (column + 1)
            weights = [Ratio(w.numerator % modulus, w.denominator) for w in weights]
        limits.check_path_sum(last, weights if column is None else [Ratio.of(4)])
    assert weights is not None
    if column is None:
        return Route(PATH_SUM, fraction.by_paths(indices, weights, definition.variables))
    rows = fraction.by_paths(indices, weights, ("q",), precision=column + 1)
    return Route(PATH_SUM, (Term.number(row.n, row.coefficient(column)) for row in rows))
