"""Matches with the OEIS. The relation that a page states is the one applied to compare terms."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import count
from typing import Literal

from flint import fmpq

from qeuler.engine.term import Term
from qeuler.errors import CheckError
from qeuler.files.locations import declared
from qeuler.records.schema import OeisMatch

_FEWEST_COMPARED = 10


@dataclass(frozen=True)
class Match:
    """The OEIS's term, or row, n is our n + shift, over `divisor`, times (-1)^n if alternating."""

    a: str
    author: str
    offset: int
    terms: tuple[str, ...]
    id: str
    reading: Literal["terms", "rows", "antidiagonals", "values"] = "terms"
    shift: int = 0
    divisor: int = 1
    alternating: bool = False

    def compared(self, terms: list[Term], letter: str) -> OeisMatch:
        """Raises CheckError if a term differs, or if too few can be compared."""
        agreeing = 0
        for place, (theirs, ours) in enumerate(zip(self.terms, self._read(terms), strict=False)):
            if ours is not None and str(ours) != theirs:
                raise CheckError(
                    f"{self.id} and {self.a}: the OEIS has {theirs} in place {place + 1}, "
                    f"and our terms give {ours}"
                )
            agreeing += ours is not None
        if agreeing < _FEWEST_COMPARED:
            raise CheckError(f"{self.id} and {self.a}: only {agreeing} terms can be compared")
        relation = self._relation(letter)
        return OeisMatch(a=self.a, author=self.author, relation=relation, terms_compared=agreeing)

    def _scale(self, n: int) -> fmpq:
        return fmpq((-1) ** n if self.alternating else 1, self.divisor)

    def _read(self, terms: list[Term]) -> Iterator[fmpq | None]:
        """Our terms in the OEIS's order; None where we have no counterpart."""
        for n in count(self.offset):
            if n + self.shift >= len(terms):
                return
            if n + self.shift < 0:
                yield None
            elif self.reading in ("terms", "rows"):
                row = terms[n + self.shift].parts[0].exact_coefficients()
                yield from (self._scale(n) * coefficient for coefficient in row)
            elif self.reading == "antidiagonals":
                for i in range(n + 1):
                    yield self._scale(i) * terms[i + self.shift].coefficient(n - i)
            else:
                for i in range(n, -1, -1):
                    part = terms[i + self.shift].parts[0]
                    yield self._scale(i) * part.polynomial(n - i) * (n - i) ** part.lowest_power

    def _relation(self, letter: str) -> str:
        index = f"n{self.shift:+}" if self.shift else "n"
        scaled = " times $(-1)^n$" * self.alternating
        scaled += f" divided by {self.divisor}" * (self.divisor != 1)
        since = rf"for $n\ge{max(self.offset, -self.shift)}$"
        return {
            "terms": f"Its $a(n)$ is our term ${index}${scaled}, {since}.",
            "rows": f"It lists the coefficients of our term ${index}${scaled} in ascending "
            f"powers, row after row, {since}.",
            "antidiagonals": f"Its array has in place $(n,k)$ the coefficient of ${letter}^k$ in "
            f"our term ${index}${scaled}, read by antidiagonals with $n$ increasing.",
            "values": f"Its array has in place $(r,n)$ our term ${index}$ at ${letter}=r${scaled}, "
            "read by antidiagonals with $r$ increasing.",
        }[self.reading]


@cache
def load_matches() -> list[Match]:
    return [
        Match(entry["a"], entry["author"], entry["offset"], tuple(entry["terms"].split()), **match)
        for entry in declared("oeis.yaml")
        for match in entry["matches"]
    ]
