"""Exact division by (1-q)^m, which is where a large row spends its time."""

from collections.abc import Iterator
from contextlib import contextmanager

from flint import ctx, fmpz, fmpz_poly

from qeuler.errors import CheckError

ONE_MINUS_Q = fmpz_poly([1, -1])
_SHORTEST_BLOCKED = 3000  # below this length FLINT's own division is as quick
_SHORTEST_THREADED = 30_000


def divide_by_one_minus_q(numerator: fmpz_poly, power: int) -> fmpz_poly:
    """numerator / (1-q)^power. Raises CheckError if there is a remainder.

    The quotient's coefficients are largest in the middle, so each half is expanded as a
    series from its own end. The halves overlap in `power` places; the quotient satisfies a
    recurrence of that order, so their agreement shows that the division is exact.

    >>> divide_by_one_minus_q(fmpz_poly([1, 0, -2, 0, 1]), 2).coeffs()
    [1, 2, 1]
    """
    if power == 0 or numerator.is_zero():
        return numerator
    length = numerator.length() - power
    if length < max(_SHORTEST_BLOCKED, 8 * power):
        quotient, remainder = divmod(numerator, ONE_MINUS_Q**power)
        exact = remainder.is_zero()
    else:
        coefficients = numerator.coeffs()
        half = (length + power) // 2
        with _threads(2 if length > _SHORTEST_THREADED else 1):
            low = _series(coefficients, power, half)
            high = _series(coefficients[::-1], power, length + power - half)[::-1]
        if power % 2:
            high = [-coefficient for coefficient in high]
        quotient, exact = fmpz_poly(low + high[power:]), low[-power:] == high[:power]
    if not exact:
        raise CheckError(f"a numerator is not divisible by (1-q)^{power}")
    return quotient


@contextmanager
def _threads(count: int) -> Iterator[None]:
    """FLINT's setting is the importing program's too, so it is put back."""
    before = ctx.threads
    ctx.threads = max(count, before)
    try:
        yield
    finally:
        ctx.threads = before


def _series(numerator: list[fmpz], power: int, length: int) -> list[fmpz]:
    """The first coefficients of numerator / (1-q)^power, a block at a time.

    Blocks keep the coefficients of 1/(1-q)^power, and so the products, small.
    """
    block = max(5 * power // 2, 256)
    binomials = [fmpz(1)]
    for j in range(1, block):
        binomials.append(binomials[-1] * (j + power - 1) // j)
    inverse, divisor = fmpz_poly(binomials), ONE_MINUS_Q**power
    result: list[fmpz] = []
    carry = fmpz_poly()
    for start in range(0, length, block):
        size = min(block, length - start)
        part = (fmpz_poly(numerator[start : start + size]) - carry).mul_low(inverse, size)
        result += part.coeffs() + [fmpz(0)] * (size - part.length())
        if size == block:
            carry = (part.right_shift(block - power) * divisor).right_shift(power)
    return result
