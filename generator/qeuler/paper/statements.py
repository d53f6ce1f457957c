"""The paper's statements, models and corrections, put together from their declarations."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from qeuler.language.nodes import Call, Node, map_children
from qeuler.paper.formula import Formula, Notation
from qeuler.paper.gallery import Gallery

Declared = Mapping[str, Any]
_NUMBERED = ("theorem", "lemma", "corollary", "proposition", "problem")


@dataclass(frozen=True)
class Display:
    """A formula where a statement shows it."""

    formula: Formula
    lead: str
    number: int | None
    on_entries: bool


@dataclass(frozen=True)
class Statement:
    id: str
    subject: str
    section: int
    says: str
    due_to: str
    proof: str
    displays: tuple[Display, ...]
    uses: tuple[str, ...]
    unchecked: str  # why there is no machine check
    label: str  # a short title, for a result that has no number

    @property
    def title(self) -> str:
        kind, _, number = self.id.partition("-")
        if kind == "equation":
            return f"Equation ({number})"
        return f"{kind.capitalize()} {number}" if kind in _NUMBERED else self.subject


@dataclass(frozen=True)
class Model:
    id: str
    name: str
    definition: list[str]
    galleries: tuple[Gallery, ...]


@dataclass(frozen=True)
class Correction:
    """`literal` is a formula as the printed words would have it; its check has to fail."""

    id: str
    title: str
    text: str
    concerns: tuple[str, ...]
    corrected: Formula | None
    literal: Formula | None
    strict_binomial: bool


class Paper:
    def __init__(
        self,
        notation: Sequence[Declared],
        statements: Sequence[Declared],
        models: Sequence[Declared],
        corrections: Sequence[Declared],
    ) -> None:
        self.notation = Notation(notation)
        self.formulas: dict[str, Formula] = {}
        items = [
            (_key(statement, i, item), item)
            for statement in statements
            for i, item in enumerate(statement.get("formulas", []), 1)
        ]
        for key, item in sorted(items, key=lambda pair: "formula" not in pair[1]):
            if "formula" in item:
                self.formulas[key] = Formula.declared(key, item, self.notation)
            elif "equates" in item:
                first, second = (self.formulas[other] for other in item["equates"])
                sides = (first.sides[-1], second.sides[-1])
                self.formulas[key] = replace(second, key=key, sides=sides, indices=item["for"])
        self.statements = {item["id"]: self._statement(item) for item in statements}
        self.models = {item["id"]: self._model(item) for item in models}
        self.corrections = [self._correction(item) for item in corrections]

    def _statement(self, declared: Declared) -> Statement:
        displays = tuple(
            Display(
                self.formulas[item.get("same_as", _key(declared, i, item))],
                item.get("lead", ""),
                item.get("number"),
                item.get("on_entries", False),
            )
            for i, item in enumerate(declared.get("formulas", []), 1)
        )
        return Statement(
            id=declared["id"],
            subject=declared["subject"],
            section=declared["section"],
            says=declared["says"],
            due_to=declared["due_to"],
            proof=declared["proof"],
            displays=displays,
            label=declared.get("label", ""),
            uses=tuple(declared.get("uses", ())),
            unchecked="" if displays else declared["unchecked"],
        )

    def _model(self, declared: Declared) -> Model:
        galleries = tuple(
            Gallery(f"{declared['id']}#{i}", item["caption"], self.formulas[item["of"]], item["at"])
            for i, item in enumerate(declared["galleries"], 1)
        )
        return Model(declared["id"], declared["name"], declared["definition"], galleries)

    def _correction(self, declared: Declared) -> Correction:
        reading = declared.get("literal", {})
        corrected = literal = self.formulas[reading["of"]] if reading else None
        if corrected:
            literal = replace(
                corrected,
                sides=tuple(_renamed(side, reading.get("sets", {})) for side in corrected.sides),
                given=() if reading.get("unconditional") else corrected.given,
            )
        return Correction(
            declared["id"],
            declared["title"],
            declared["text"],
            tuple(declared["concerns"]),
            corrected,
            literal,
            reading.get("strict_binomial", False),
        )

    def showing(self, key: str) -> list[Statement]:
        """The statements that show a formula; the one that declares it comes first."""
        return [
            statement
            for statement in self.statements.values()
            if any(display.formula.key == key for display in statement.displays)
        ]


def _key(statement: Declared, position: int, item: Declared) -> str:
    """A formula's name, or else its equation number, or else its place."""
    if "name" in item:
        return str(item["name"])
    return f"({item['number']})" if "number" in item else f"{statement['id']}#{position}"


def _renamed(node: Node, names: Mapping[str, str]) -> Node:
    node = map_children(node, lambda child: _renamed(child, names))
    return Call(names.get(node.name, node.name), node.args) if isinstance(node, Call) else node
