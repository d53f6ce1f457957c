"""The continued fraction that an entry's page shows, checked against the entry's terms."""

from dataclasses import replace

from qeuler.engine.compute import first_route
from qeuler.engine.definition import Definition, evaluate
from qeuler.errors import CheckError
from qeuler.language.code import to_text
from qeuler.language.latex import Latex
from qeuler.language.nodes import Mul, Node, Num, substitute
from qeuler.language.parser import parse
from qeuler.language.simplify import specialise, tidy
from qeuler.language.vocabulary import ELEMENTARY
from qeuler.records import naming
from qeuler.records.catalogue import Item
from qeuler.records.schema import Fraction

_LATEX = Latex(ELEMENTARY)
_LEVELS_SHOWN = (1, 2, 3)
_TERMS_COMPARED = 7


def shown_fractions(item: Item, shown: str) -> list[Fraction]:
    definition = item.definition
    if definition.family in ("T", "ballot"):
        return []
    if definition.family == "interleaved":
        halves = definition.halves()
        return [_fraction(item, half, naming.latex(half)) for half in halves]
    if definition.column is not None:
        whole_rows = replace(definition, column=None)
        return [_fraction(item, whole_rows, naming.cleared_latex(definition))]
    return [_fraction(item, definition, shown)]


def _weight(item: Item, definition: Definition) -> Node:
    if item.weight or definition.family == "fraction":
        return parse(item.weight or definition.weight)
    weight = specialise(definition.weight_tree, {"t": parse(definition.t)})
    if definition.numerator:
        weight = tidy(Mul((parse("1-q"), weight)))
    return specialise(weight, {"q": parse(definition.q)})


def _fraction(item: Item, definition: Definition, generated: str) -> Fraction:
    weight = _weight(item, definition)
    if definition.family != "fraction":
        indices = range(_TERMS_COMPARED)
        shown = Definition("fraction", weight=to_text(weight))
        terms, expected = (
            list(map(str, first_route(d, indices).terms)) for d in (shown, definition)
        )
        if terms != expected:
            raise CheckError(f"{item.id}: the weight {to_text(weight)} does not give its terms")
    levels = [_level(weight, h) for h in _LEVELS_SHOWN]
    return Fraction(
        weight=to_text(weight),
        weight_latex=naming.INLINE(weight),
        latex=rf"\sum_{{n\ge0}} {generated}\,x^n={_LATEX.continued_fraction(levels)}",
    )


def _level(weight: Node, h: int) -> Node:
    """c_h, simplified only if that keeps its value: a user's weight can be anything."""
    simple, plain = specialise(weight, {"h": Num(h)}), substitute(weight, {"h": Num(h)})
    return simple if evaluate(simple, {}) == evaluate(plain, {}) else plain
