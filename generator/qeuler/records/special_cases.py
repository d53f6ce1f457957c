"""The paper's formulas that apply to an entry, with its t put in, each checked again."""

from collections.abc import Iterator
from dataclasses import replace

from qeuler.engine.definition import Definition, evaluate
from qeuler.engine.reduction import from_ratio
from qeuler.engine.term import Term
from qeuler.errors import CheckError
from qeuler.language.code import to_text
from qeuler.language.nodes import (
    ONE,
    Add,
    Call,
    Mul,
    Node,
    Num,
    Q,
    Var,
    bound_names,
    free_variables,
    map_children,
    substitute,
)
from qeuler.language.parser import parse
from qeuler.language.simplify import specialise, tidy
from qeuler.paper.check import check_formula
from qeuler.paper.formula import Formula
from qeuler.paper.interpreter import Interpreter
from qeuler.paper.results import describe_failure
from qeuler.paper.statements import Display, Paper
from qeuler.records.catalogue import Item
from qeuler.records.schema import SpecialCase

_REACH = 4
_FAMILIES = {"E": ("E", "T"), "T": ("T",), "d": ("d",)}  # E_n is given in terms of T_k


class SpecialCases:
    def __init__(self, paper: Paper) -> None:
        self._paper = paper
        self._interpreter = Interpreter(paper.notation)
        self._known: dict[tuple[str, str], SpecialCase | None] = {}

    def of(self, item: Item, terms: list[Term], shown: str) -> list[SpecialCase]:
        family = item.definition.in_q()
        cases: dict[tuple[Node, ...], SpecialCase] = {}
        for case in self._applying(family, item.known):
            key = tuple(_canonical(tidy(side)) for side in self._paper.notation.sides(case["text"]))
            first = cases.setdefault(key, case)
            statements = list(dict.fromkeys(first["statements"] + case["statements"]))
            cases[key] = {**first, "statements": statements}
        found = sorted(cases.values(), key=lambda case: case["general"])
        if family != item.definition:
            found = found[:1]  # the family's own page has the rest
        return [self._closed_form(item, terms, shown), *found] if item.formula else found

    def _applying(self, definition: Definition, problem: str) -> Iterator[SpecialCase]:
        found = []
        for statement in self._paper.statements.values():
            for display in statement.displays:
                values: dict[str, Node] | None = {} if statement.id == problem else None
                if display.on_entries:
                    values = _binding(display.formula, definition)
                if values is not None and (case := self._specialised(display, values)):
                    # The entry's own family first; and the formulas made for its t before others.
                    found.append((_subject(display.formula)[0] == "T", bool(values), case))
        ingredient = definition.family == "E"
        for is_t, _, case in sorted(found, key=lambda entry: entry[:2]):
            is_main = "theorem-1.1" in case["statements"] and not (is_t and ingredient)
            yield {**case, "general": case["general"] and not is_main}

    def _specialised(self, display: Display, values: dict[str, Node]) -> SpecialCase | None:
        key = (display.formula.key, repr(values))
        if key not in self._known:
            self._known[key] = self._checked(display, values)
        return self._known[key]

    def _checked(self, display: Display, values: dict[str, Node]) -> SpecialCase | None:
        general = display.formula
        indices = {name: least for name, least in general.indices.items() if name not in values}
        if any(values.get(name) == Num(0) for name in general.nonzero):
            return None
        sides = tuple(specialise(side, values) for side in general.sides)
        reach = dict.fromkeys(indices, (_REACH, _REACH))
        formula = replace(general, sides=sides, indices=indices, reach=reach)
        outcome = check_formula(formula, self._interpreter, at_points=False)
        if failure := outcome["failure"]:
            if "t" in values and "division by zero" in failure["right"]:
                return None  # the formula has no meaning at this t
            raise CheckError(f"{formula.text} {describe_failure(failure)}")
        return SpecialCase(
            statements=[statement.id for statement in self._paper.showing(general.key)],
            number=display.number,
            text=formula.text,
            latex=formula.latex,
            conditions=formula.conditions,
            checked_to=outcome["symbolic"],
            general="t" in values,
        )

    def _closed_form(self, item: Item, terms: list[Term], shown: str) -> SpecialCase:
        tree = parse(item.formula)
        for term in terms[item.formula_from :]:
            if from_ratio(term.n, term.variables, evaluate(tree, {"n": term.n})) != term:
                raise CheckError(f"{item.id}: the formula {item.formula} fails at n = {term.n}")
        return SpecialCase(
            statements=[],
            number=None,
            text=to_text(tree),
            latex=f"{shown}={self._paper.notation.latex(tree)}",
            conditions=[rf"n\ge {item.formula_from}"],
            checked_to={"n": terms[-1].n},
            general=False,
        )


def _canonical(node: Node, depth: int = 0) -> Node:
    """With the indices of sums renamed, so that two special cases that coincide are equal."""
    names = {name: Var(f"index{depth}") for name in bound_names(node)}
    return map_children(node, lambda child: _canonical(substitute(child, names), depth + 1))


def _subject(formula: Formula) -> tuple[str, Node]:
    """The family that a formula gives, and its t."""
    match formula.sides[0]:
        case Call("Euler", (Add(), _)):
            return "Euler", Q
        case Call("Euler", (Mul(), _)):
            return "Euler", ONE
        case Call("E" | "T" as family, (_, t, _)):
            return family, t
        case Call(family):
            return family, Var("t")
    return "", Var("t")


def _binding(formula: Formula, definition: Definition) -> dict[str, Node] | None:
    """The values of t or b that make the formula one about this definition, if any do."""
    family, t = _subject(formula)
    if family == "Euler":
        is_half = definition.family == "E" and evaluate(t, {}) == definition.t_value
        return {} if is_half or definition.family == "interleaved" else None
    if family not in _FAMILIES.get(definition.family, ()):
        return None
    if t == Var("t"):
        return {} if definition.t == "t" else {"t": parse(definition.t)}
    if "b" not in free_variables(t):
        return {} if evaluate(t, {}) == definition.t_value else None
    b = abs(definition.signed_power[1]) if definition.signed_power else -1
    fits = b >= formula.indices["b"] and evaluate(t, {"b": b}) == definition.t_value
    return {"b": Num(b)} if fits else None
