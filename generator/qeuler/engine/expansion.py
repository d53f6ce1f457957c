"""Values and columns of E_n and d_n from the paper's formulas, without computing whole rows.

The formula is expanded as a power series around the value of q (around 0, for a column), just
far enough to cancel the zero of its denominator.
"""

from collections.abc import Iterator

from flint import fmpq_poly, fmpz_mpoly

from qeuler.engine.closed_forms import ballot_numbers
from qeuler.engine.compute import RECURRENCE, Route, first_denominator
from qeuler.engine.definition import Definition
from qeuler.engine.numbers import to_flint
from qeuler.engine.ratio import Q, Ratio
from qeuler.engine.recurrences import euler_numerators
from qeuler.engine.term import Term
from qeuler.errors import PoleError


def expansion_route(definition: Definition, indices: range) -> Route:
    method = "formula (4)" if definition.family == "d" else f"Theorem 1.1 with {RECURRENCE}"
    return Route(method, _terms(definition, indices))


def _terms(definition: Definition, indices: range) -> Iterator[Term]:
    q = fmpq_poly([to_flint(definition.q_value or 0), 1])

    def local(polynomial: fmpz_mpoly) -> fmpq_poly:
        return sum((c * q ** int(powers[2]) for powers, c in polynomial.terms()), fmpq_poly())

    t, column = definition.t_value, definition.column or 0
    base = 1 - Q if definition.family == "d" else (1 - Q) ** 2 * Ratio(t.denominator, Q.denominator)
    if definition.numerator:
        base /= first_denominator(definition)
    below = local(base.numerator)
    order = next(i for i in range(below.length()) if below[i])
    precision = order * indices.stop + column + 1

    if definition.family == "d":
        signed = [(-1) ** k * q.pow_trunc(k * (k + 1) // 2, precision) for k in range(indices.stop)]
        totals: Iterator[fmpq_poly] = (
            sum((c * w for c, w in zip(ballot_numbers(n), signed, strict=False)), fmpq_poly())
            for n in indices
        )
    else:
        u, v = local(t.numerator), local(t.denominator)
        totals = euler_numerators(indices, u, v, q, lambda series: series.truncate(precision))

    for n, total in zip(indices, totals, strict=True):
        if not total.truncate(order * n).is_zero():
            raise PoleError(f"term {n} has a pole at q = {definition.q_value or 0}")
        rest, unit = total.right_shift(order * n), below.right_shift(order).pow_trunc(n, column + 1)
        for _ in range(column):
            rest = (rest - unit * (rest[0] / unit[0])).right_shift(1)
        yield Term.number(n, rest[0] / unit[0])
