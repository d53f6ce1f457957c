"""Reads a polynomial in one letter as computer algebra systems, LaTeX or our pages print it.

Unlike the formula language it takes 6q and (1+q)(2+q) as products, and q3 as a power whose
raised 3 was lost in copying.
"""

import re
from typing import NamedTuple

from flint import fmpq, fmpq_poly

from qeuler.errors import InputError, LimitError, excerpt
from qeuler.identify.query import Polynomial, number

MAX_EXPONENT = 10_000
MAX_NESTING = 30
MAX_LENGTH = 500_000
MAX_WORK = 100_000  # products of two coefficients, weighted by their lengths

_TOKEN = re.compile(r"(?<=[^\W\d_]|\))[0-9]+(?P<raised>)|[0-9]+|\\[dt]?frac|\S")
_DECORATION = re.compile(r"\\(?:left|right|[bB]igg?[lr]?)(?![a-z])|\\[,;! ]|\\\\|&|[;:.]\s*$")
_BRACKETS = {"(": ")", "{": "}", "[": "]"}
_ONE_MINUS = fmpq_poly([1, -1])


class _Value(NamedTuple):
    """The sum of coefficient · q^power, over (1-q)^pole."""

    terms: dict[int, fmpq]
    pole: int = 0


def _dense(terms: dict[int, fmpq]) -> tuple[int, fmpq_poly]:
    if not terms:
        return 0, fmpq_poly()
    return min(terms), fmpq_poly([terms.get(p, 0) for p in range(min(terms), max(terms) + 1)])


def _sparse(lowest: int, polynomial: fmpq_poly) -> dict[int, fmpq]:
    return {power: c for power, c in enumerate(polynomial.coeffs(), lowest) if c}


class _Reader:
    def __init__(self, text: str) -> None:
        self._tokens: list[str] = []
        for match in _TOKEN.finditer(text):
            self._tokens += ["^", match[0]] if match["raised"] is not None else [match[0]]
        self._place = self._work = 0
        self.letter = ""

    def _peek(self) -> str:
        return self._tokens[self._place] if self._place < len(self._tokens) else ""

    def _take(self, *expected: str) -> str:
        token = self._peek()
        if token not in expected:
            return ""
        self._place += 1
        return token

    def _unexpected(self) -> InputError:
        rest = "".join(self._tokens[self._place : self._place + 12])
        where = f"at {excerpt(rest)}" if rest else "as it ends too early"
        return InputError(f"cannot read the polynomial {where}")

    def _spend(self, work: int) -> None:
        self._work += work
        if self._work > MAX_WORK:
            raise LimitError("the polynomial is too large to multiply out")

    def whole(self) -> Polynomial:
        value = self._sum(0)
        if self._peek():
            raise self._unexpected()
        lowest, polynomial = _dense(value.terms)
        polynomial, cancelled = self._without_one_minus(polynomial, value.pole)
        pole = value.pole - cancelled if value.terms else 0
        return Polynomial(self.letter, lowest, polynomial.coeffs() or [fmpq()], pole)

    def _sum(self, depth: int) -> _Value:
        if depth > MAX_NESTING:
            raise LimitError(f"the polynomial is nested more than {MAX_NESTING} deep")
        total = self._product(depth)
        while self._peek() in ("+", "-"):
            term = self._product(depth)
            pole = max(total.pole, term.pole)
            total, term = self._over(total, pole), self._over(term, pole)
            for power, coefficient in term.terms.items():
                if updated := total.terms.pop(power, 0) + coefficient:
                    total.terms[power] = updated
        return total

    def _product(self, depth: int) -> _Value:
        value = self._signed(depth)
        while self._peek() not in ("", "+", "-", *_BRACKETS.values()):
            divides = self._take("*", "/") == "/"
            factor = self._signed(depth)
            value = self._divide(value, factor) if divides else self._times(value, factor)
        return value

    def _signed(self, depth: int) -> _Value:
        negative = False
        while sign := self._take("+", "-"):
            negative ^= sign == "-"
        value = self._atom(depth)
        if self._take("^"):
            value = self._power(value, self._exponent())
        return _Value({p: -c for p, c in value.terms.items()}, value.pole) if negative else value

    def _exponent(self) -> int:
        opening = self._take(*_BRACKETS)
        sign = -1 if self._take("+", "-") == "-" else 1
        digits = self._peek()
        if not re.fullmatch("[0-9]+", digits):
            raise self._unexpected()
        if len(digits) > 5 or int(digits) > MAX_EXPONENT:
            raise LimitError(f"an exponent is larger than {MAX_EXPONENT:,}")
        self._place += 1
        if opening and not self._take(_BRACKETS[opening]):
            raise self._unexpected()
        return sign * int(digits)

    def _atom(self, depth: int) -> _Value:
        token = self._peek()
        if opening := self._take(*_BRACKETS):
            value = self._sum(depth + 1)
            if not self._take(_BRACKETS[opening]):
                raise self._unexpected()
            return value
        if self._take("\\frac", "\\dfrac", "\\tfrac"):
            if self._peek() != "{":
                raise self._unexpected()
            top = self._atom(depth)
            if self._peek() != "{":
                raise self._unexpected()
            return self._divide(top, self._atom(depth))
        if re.fullmatch("[0-9]+", token):
            self._place += 1
            return _Value({0: constant} if (constant := number(token)) else {})
        if not token.isalpha():
            raise self._unexpected()
        if self.letter not in ("", token):
            raise InputError(f"the polynomial has two letters, {self.letter} and {token}; use one")
        self._place, self.letter = self._place + 1, token
        return _Value({1: fmpq(1)})

    def _times(self, left: _Value, right: _Value) -> _Value:
        def words(value: _Value) -> int:
            return sum(1 + c.height_bits() // 512 for c in value.terms.values())

        self._spend(words(left) * words(right))
        terms: dict[int, fmpq] = {}
        for i, a in left.terms.items():
            for j, b in right.terms.items():
                terms[i + j] = terms.get(i + j, 0) + a * b
        if max(left.pole + right.pole, *map(abs, terms), 0) > MAX_EXPONENT:
            raise LimitError(f"an exponent is larger than {MAX_EXPONENT:,}")
        return _Value({power: c for power, c in terms.items() if c}, left.pole + right.pole)

    def _power(self, base: _Value, exponent: int) -> _Value:
        if base == _Value({1: fmpq(1)}):  # the letter itself, as in most terms
            return _Value({exponent: fmpq(1)})
        result = _Value({0: fmpq(1)})
        if exponent < 0:
            base = self._divide(result, base)
        for bit in f"{abs(exponent):b}":
            result = self._times(result, result)
            if bit == "1":
                result = self._times(result, base)
        return result

    def _over(self, value: _Value, pole: int) -> _Value:
        """The same value over (1-q)^pole."""
        if pole == value.pole:
            return value
        factor = self._power(_Value(_sparse(0, _ONE_MINUS)), pole - value.pole)
        return _Value(self._times(value, factor).terms, pole)

    def _without_one_minus(self, polynomial: fmpq_poly, most: int) -> tuple[fmpq_poly, int]:
        count = 0
        while count < most and not polynomial.is_zero() and polynomial(1) == 0:
            self._spend(polynomial.length())
            polynomial, count = polynomial // _ONE_MINUS, count + 1
        return polynomial, count

    def _divide(self, top: _Value, bottom: _Value) -> _Value:
        if not bottom.terms:
            raise InputError("the polynomial divides by zero")
        top = self._over(top, max(top.pole, bottom.pole))
        (high, dividend), (low, divisor) = _dense(top.terms), _dense(bottom.terms)
        divisor, order = self._without_one_minus(divisor, MAX_EXPONENT)
        self._spend(dividend.length() * divisor.length())
        quotient, remainder = divmod(dividend, divisor)
        if not remainder.is_zero():
            letter = self.letter
            raise InputError(f"the denominator may hold only powers of {letter} and of 1-{letter}")
        return _Value(_sparse(high - low, quotient), top.pole - bottom.pole + order)


def read_polynomial(text: str) -> Polynomial:
    """
    >>> read_polynomial("(1+q)(2 + q2)/(1-q)")
    Polynomial(letter='q', lowest_power=0, coefficients=[2, 2, 1, 1], denominator_power=1)
    """
    if len(text) > MAX_LENGTH:
        raise LimitError(f"the polynomial is longer than {MAX_LENGTH:,} characters")
    text = re.sub(r"\\(?:cdot|times)", "*", _DECORATION.sub(" ", text)).replace("**", "^")
    return _Reader(text).whole()
