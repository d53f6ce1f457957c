"""One exact term: a number, or a polynomial over a power of q and a power of (1-q)."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from flint import fmpq, fmpq_poly

from qeuler.engine.numbers import read_rational, to_flint, to_python
from qeuler.engine.writing import term_text
from qeuler.errors import InputError, PoleError


@dataclass(frozen=True)
class Part:
    """A Laurent polynomial in a term's last variable, times `powers` of the others."""

    powers: tuple[int, ...]
    lowest_power: int
    polynomial: fmpq_poly  # its constant coefficient is not 0, unless the term is 0

    def exact_coefficients(self) -> list[Any]:
        if self.polynomial.denom() == 1:  # spares a gcd for each coefficient
            return self.polynomial.numer().coeffs() or [0]
        return self.polynomial.coeffs()

    def strings(self) -> list[str]:
        return list(map(str, self.exact_coefficients()))


@dataclass(frozen=True, repr=False)
class Term:
    """q^lowest_power · (c_0 + c_1 q + …) / (1-q)^denominator_power, in lowest terms.

    A number has no variables. A term in several has one part for each monomial in the
    variables before the last.

    >>> import qeuler
    >>> term = qeuler.term("E", 1, t="-q")
    >>> term.coefficients, term.denominator_power, str(term)
    ([1, 0, 1], 1, '(1 + q^2)/(1 - q)')
    """

    n: int
    variables: tuple[str, ...]
    parts: tuple[Part, ...]
    denominator_power: int = 0

    @staticmethod
    def number(n: int, value: fmpq) -> "Term":
        return Term(n, (), (Part((), 0, fmpq_poly([value])),))

    @property
    def _only_part(self) -> Part:
        if len(self.variables) > 1:
            raise InputError("this term has several variables: use monomials() or to_sympy()")
        return self.parts[0]

    @property
    def lowest_power(self) -> int:
        return self._only_part.lowest_power

    @property
    def coefficients(self) -> list[int | Fraction]:
        """c_0, c_1, … of the numerator."""
        return [to_python(fmpq(c)) for c in self._only_part.exact_coefficients()]

    @property
    def value(self) -> int | Fraction:
        if self.variables:
            raise InputError(f"this term depends on {', '.join(self.variables)}")
        return self.coefficients[0]

    def monomials(self) -> Iterator[tuple[tuple[int, ...], int | Fraction]]:
        """The numerator's nonzero coefficients, each with its powers of the variables."""
        for part in self.parts:
            for power, c in enumerate(part.exact_coefficients(), part.lowest_power):
                if c:
                    yield (*part.powers, power)[: len(self.variables)], to_python(fmpq(c))

    def coefficient(self, power: int) -> fmpq:
        part = self._only_part
        return part.polynomial[power - part.lowest_power] if power >= part.lowest_power else fmpq()

    def numerator(self) -> "Term":
        """The polynomial left when the powers of (1-q) and of 1/q are dropped."""
        shift = min(0, *(part.lowest_power for part in self.parts))
        parts = tuple(replace(p, lowest_power=p.lowest_power - shift) for p in self.parts)
        return Term(self.n, self.variables, parts)

    def at_q(self, q: int | Fraction) -> "Term":
        """The term with a number put in for q. Raises PoleError at a pole."""
        from qeuler.engine.reduction import from_monomials

        if "q" not in self.variables:
            return self
        order = {0: -min(part.lowest_power for part in self.parts), 1: self.denominator_power}
        if q in (0, 1) and order[int(q)] > 0:
            raise PoleError(
                f"term {self.n} has a pole of order {order[int(q)]} at q = {q}; its numerator "
                "has a value there: add --numerator (in Python, numerator=True)"
            )
        point = to_flint(q)
        scale = (1 - point) ** -self.denominator_power
        values = {p.powers: p.polynomial(point) * point**p.lowest_power * scale for p in self.parts}
        return from_monomials(self.n, self.variables[:-1], values)

    def to_sympy(self) -> Any:
        import sympy

        symbols = [sympy.Symbol(name) for name in self.variables]
        numerator = sympy.Add(
            *(
                sympy.Rational(c.numerator, c.denominator) * sympy.Mul(*map(pow, symbols, powers))
                for powers, c in self.monomials()
            )
        )
        return numerator / (1 - sympy.Symbol("q")) ** self.denominator_power

    def to_record(self) -> dict[str, Any]:
        """The term as records and JSON hold it, with every number as a decimal string."""
        if not self.variables:
            return {"n": self.n, "value": self.parts[0].strings()[0]}
        if len(self.variables) == 1:
            return {
                "n": self.n,
                "lowest_power": self.lowest_power,
                "denominator_power": self.denominator_power,
                "coefficients": self.parts[0].strings(),
            }
        parts = [
            {"powers": list(p.powers), "lowest_power": p.lowest_power, "coefficients": p.strings()}
            for p in self.parts
        ]
        return {"n": self.n, "denominator_power": self.denominator_power, "parts": parts}

    @staticmethod
    def from_record(stored: Mapping[str, Any], variables: tuple[str, ...]) -> "Term":
        if "value" in stored:
            return Term.number(stored["n"], read_rational(stored["value"]))
        parts = tuple(
            Part(
                tuple(part.get("powers", ())),
                part["lowest_power"],
                fmpq_poly(list(map(read_rational, part["coefficients"]))),
            )
            for part in stored.get("parts", [stored])
        )
        return Term(stored["n"], variables, parts, stored["denominator_power"])

    def __str__(self) -> str:
        return term_text(self.to_record(), self.variables)

    def __repr__(self) -> str:
        return f"Term(n={self.n}: {self})"
