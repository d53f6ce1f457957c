"""The coefficients of the S-fraction 1/(1 - c_1 x/(1 - c_2 x/…)), in two unrelated ways."""

from collections.abc import Iterator, Sequence
from typing import Any

from flint import fmpz_mpoly

from qeuler.engine.ratio import RING, Ratio
from qeuler.engine.reduction import Denominator, from_polynomial
from qeuler.engine.term import Term


def _cleared(weights: Sequence[Ratio]) -> tuple[list[fmpz_mpoly], Denominator]:
    """The weights over one denominator D. Term n is homogeneous in them, so it is over D^n."""
    common = RING.constant(1)
    for weight in weights:
        common *= weight.denominator / common.gcd(weight.denominator)
    return [w.numerator * (common / w.denominator) for w in weights], Denominator.of(common)


def by_paths(
    indices: range,
    weights: Sequence[Ratio],
    variables: tuple[str, ...],
    precision: int | None = None,
) -> Iterator[Term]:
    """Add up Dyck paths in which a fall from height h weighs c_h.

    With `precision`, polynomial weights give terms modulo q^precision.

    >>> [term.value for term in by_paths(range(5), [Ratio.of(h * h) for h in range(1, 5)], ())]
    [1, 1, 5, 61, 1385]
    """
    polynomials, denominator = _cleared(weights)
    modulus = None if precision is None else RING.gens()[2] ** precision
    # Plain integers are several times quicker than constant polynomials.
    falls: list[Any] = polynomials if variables else [p(0, 0, 0) for p in polynomials]
    paths: list[Any] = [1]  # paths[k]: those with n rises and k falls
    for n in range(indices.stop):
        if n:
            paths.append(0)
        for k in range(1, n + 1):
            total = paths[k] + paths[k - 1] * falls[n - k]
            paths[k] = total if modulus is None else total % modulus
        if n in indices:
            yield from_polynomial(n, variables, RING.constant(0) + paths[n], denominator**n)


def by_convergent(
    indices: range, weights: Sequence[Ratio], variables: tuple[str, ...]
) -> Iterator[Term]:
    """Fold the fraction up into a quotient of two polynomials in x, and divide them."""
    polynomials, denominator = _cleared(weights)
    zero = RING.constant(0)
    top = bottom = [RING.constant(1), *[zero] * len(weights)]
    for weight in reversed(polynomials):
        shifted = [zero, *top[:-1]]
        top, bottom = bottom, [b - weight * s for b, s in zip(bottom, shifted, strict=True)]
    series: list[fmpz_mpoly] = []
    for n in range(indices.stop):
        series.append(top[n] - sum((bottom[j] * series[n - j] for j in range(1, n + 1)), zero))
        if n in indices:
            yield from_polynomial(n, variables, series[n], denominator**n)
