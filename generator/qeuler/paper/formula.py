"""A formula's one declaration, and the notation that it may use."""

import hashlib
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

from qeuler.language import layout
from qeuler.language.code import to_text
from qeuler.language.latex import Latex
from qeuler.language.nodes import Call, Node, Var, free_variables, walk
from qeuler.language.parser import parse
from qeuler.language.vocabulary import ELEMENTARY, STRUCTURAL, Vocabulary, Word

SIGN = "eps"  # a variable of this name runs over +1 and -1


@dataclass(frozen=True)
class Symbol:
    """A named family, set, statistic or sequence; or a function defined by `cases`."""

    name: str
    kind: Literal["family", "set", "statistic", "sequence", "function"]
    sample: Call
    meaning: str
    cases: tuple[tuple[Call, Node], ...]
    page: str
    number: int | None  # of the equation that defines it


class Notation:
    def __init__(self, declared: Iterable[Mapping[str, Any]]) -> None:
        items = list(declared)
        words = {
            item["call"].split("(")[0]: Word(item["call"].count(",") + 1, item["shown"])
            for item in items
        }
        self.vocabulary: Vocabulary = {**ELEMENTARY, **STRUCTURAL, **words}
        self.latex = Latex(self.vocabulary)
        self.symbols = {symbol.name: symbol for symbol in map(self._symbol, items)}

    def _symbol(self, item: Mapping[str, Any]) -> Symbol:
        def call(node: Node) -> Call:
            assert isinstance(node, Call)
            return node

        sample = call(self.parse(item["call"]))
        cases = tuple((call(head), body) for head, body in map(self.sides, item.get("is", [])))
        return Symbol(
            name=sample.name,
            kind=item.get("kind", "function"),
            sample=sample,
            meaning=item.get("means", ""),
            cases=cases,
            page=item.get("page", ""),
            number=item.get("number"),
        )

    def parse(self, text: str) -> Node:
        return parse(text, self.vocabulary)

    def sides(self, text: str) -> tuple[Node, ...]:
        return tuple(map(self.parse, text.split("=")))

    def typeset(self, sides: Iterable[Node]) -> str:
        return layout.equation(list(sides), self.latex)

    def used_by(self, nodes: Iterable[Node]) -> list[Symbol]:
        """The symbols in these expressions, and in the definitions of those, in order."""
        found: dict[str, Symbol] = {}
        queue = list(nodes)
        for node in queue:
            for part in walk(node):
                if isinstance(part, Call) and part.name in self.symbols.keys() - found.keys():
                    found[part.name] = self.symbols[part.name]
                    queue += [body for _, body in found[part.name].cases]
        return list(found.values())


@dataclass(frozen=True)
class Formula:
    """Equal sides, for integer indices from their lower bounds and all values of other letters."""

    key: str
    notation: Notation
    sides: tuple[Node, ...]
    indices: Mapping[str, int]  # name: least value
    given: tuple[tuple[Node, Node], ...] = ()  # left ≤ right
    each: tuple[str, Node] | None = None  # it holds for every object of this set
    reach: Mapping[str, tuple[int, int]] = field(default_factory=dict)  # symbolic, at points
    example: Mapping[str, int] = field(default_factory=dict)
    nonzero: tuple[str, ...] = ()  # letters for which 0 may not be put in

    @staticmethod
    def declared(key: str, item: Mapping[str, Any], notation: Notation) -> "Formula":
        given = (notation.sides(text.replace("<=", "=")) for text in item.get("given", []))
        each = re.fullmatch(r"(\w+) in (.*)", item.get("each", ""))
        return Formula(
            key,
            notation,
            notation.sides(item["formula"]),
            item["for"],
            tuple((left, right) for left, right in given),
            (each[1], notation.parse(each[2])) if each else None,
            {name: (low, high) for name, (low, high) in item.get("reach", {}).items()},
            item.get("example", {}),
            tuple(item.get("nonzero", ())),
        )

    @cached_property
    def letters(self) -> set[str]:
        return set().union(*map(free_variables, self.sides))

    @property
    def has_sign(self) -> bool:
        return SIGN in self.letters

    @property
    def indeterminates(self) -> list[str]:
        bound = {*self.indices, SIGN, *(self.each[:1] if self.each else ())}
        return sorted(self.letters - bound, key=lambda name: (name == "q", name))

    @cached_property
    def symbols(self) -> list[Symbol]:
        return self.notation.used_by([*self.sides, *(self.each[1:] if self.each else ())])

    @property
    def text(self) -> str:
        return " = ".join(map(to_text, self.sides))

    @property
    def latex(self) -> str:
        return self.notation.typeset(self.sides)

    @property
    def conditions(self) -> list[str]:
        """Where it holds, each condition in LaTeX."""
        latex = self.notation.latex
        return [
            *(rf"{latex(Var(name))}\ge {least}" for name, least in self.indices.items()),
            *(rf"{latex(left)}\le {latex(right)}" for left, right in self.given),
            *(rf"{name}\ne 0" for name in self.nonzero if name in self.letters),
            *([rf"{latex(Var(SIGN))}=\pm1"] if self.has_sign else []),
            *([rf"{latex(Var(self.each[0]))}\in {latex(self.each[1])}"] if self.each else []),
        ]

    @cached_property
    def fingerprint(self) -> str:
        """Changes with anything that a stored check of this formula depends on."""
        cases = [symbol.cases for symbol in self.symbols]
        parts = (self.sides, self.indices, self.given, self.each, self.reach, self.example, cases)
        return hashlib.sha256(repr(parts).encode()).hexdigest()[:16]
