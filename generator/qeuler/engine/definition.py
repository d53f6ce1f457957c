"""What a sequence is: a family, its parameters, and what is taken from each term."""

from dataclasses import asdict, dataclass, replace
from fractions import Fraction
from functools import cached_property
from typing import Any, Literal

from qeuler.engine.numbers import to_python
from qeuler.engine.ratio import VARIABLES, Q, Ratio, degrees
from qeuler.errors import InputError, LimitError, excerpt
from qeuler.language.budget import Budget
from qeuler.language.elementary import ELEMENTARY_FORMS
from qeuler.language.evaluator import Evaluator, Value
from qeuler.language.nodes import Node, free_variables
from qeuler.language.parser import parse

MAX_R = 10_000
MAX_PARAMETER_BITS = 1000

Family = Literal["E", "d", "T", "interleaved", "ballot", "fraction"]
_WEIGHTS = {"E": "qint(h)*tqint(h, t)", "d": "qint(h)"}
_SYMBOLS = {name: Ratio.variable(name) for name in VARIABLES}


def evaluate(node: Node, values: dict[str, Value], budget: Budget | None = None) -> Ratio:
    evaluator = Evaluator(ELEMENTARY_FORMS, budget or Budget())
    try:
        return Ratio.of(evaluator.value(node, _SYMBOLS | values))
    except ZeroDivisionError:
        raise InputError("division by zero") from None


def _parameter(name: str, text: str) -> Ratio:
    try:
        value = evaluate(parse(text), {})
        if value.footprint()[1] > MAX_PARAMETER_BITS:
            raise LimitError("it has more than about 300 digits")
        return value
    except InputError as error:
        raise type(error)(f"{name} = {excerpt(text)}: {error}") from None


@dataclass(frozen=True)
class Definition:
    """t goes in first; then the numerator, a column or the limit is taken; q goes in last."""

    family: Family
    t: str = "t"
    q: str = "q"
    weight: str = ""  # c_h, for the family "fraction"
    numerator: bool = False
    column: int | None = None  # the coefficient of this power of q
    limit: bool = False  # term m is the coefficient of q^m in T_k for large k

    def __post_init__(self) -> None:
        self.variables  # noqa: B018 (reads every parameter, so that a bad one fails here)

    def to_record(self) -> dict[str, Any]:
        blank = asdict(Definition("ballot"))
        return {k: v for k, v in asdict(self).items() if k == "family" or v != blank[k]}

    @cached_property
    def t_value(self) -> Ratio:
        return _parameter("t", self.t)

    @cached_property
    def q_value(self) -> Fraction | None:
        value = _parameter("q", self.q)
        if value == Q:
            return None
        if (number := value.number()) is None:
            raise InputError(f"q must be the letter q or a rational number, not {excerpt(self.q)}")
        return Fraction(to_python(number))

    @cached_property
    def signed_power(self) -> tuple[int, int] | None:
        """(sign, r) if t = sign · q^r."""
        t = self.t_value
        r = degrees(t.numerator)[2] - degrees(t.denominator)[2]
        if abs(r) > MAX_R:
            raise LimitError(f"in t = ±q^r, r must lie between -{MAX_R:,} and {MAX_R:,}")
        return next(((sign, r) for sign in (1, -1) if t == sign * Q**r), None)

    @cached_property
    def weight_tree(self) -> Node:
        return parse(_WEIGHTS.get(self.family, self.weight))

    @cached_property
    def variables(self) -> tuple[str, ...]:
        """The letters that a term depends on."""
        symbolic_t = self.t_value == _SYMBOLS["t"]
        if not (symbolic_t or self.signed_power or self.t_value.number() is not None):
            raise InputError(
                f"t must be ±q^r, a rational number or the letter t, not {excerpt(self.t)}"
            )
        if self.family == "ballot":
            return ("x",)
        letters = {"t", "q"} if self.family in ("E", "T") else {"q"}
        if self.family == "fraction":
            letters = free_variables(self.weight_tree) - {"h"}
            if unknown := sorted(letters - set(VARIABLES)):
                raise InputError(f"unknown variable {excerpt(unknown[0])}; use h, q, t and y")
        if "t" in letters and not symbolic_t:
            letters = letters - {"t"} | ({"q"} if self.t_value.number() is None else set())
        if self.q_value is not None or self.column is not None or self.limit:
            letters -= {"q"}
        return tuple(name for name in VARIABLES if name in letters)

    def in_q(self) -> "Definition":
        """The family with q left a letter, before anything is taken from its terms."""
        return replace(self, q="q", numerator=False, column=None, limit=False)

    def halves(self) -> tuple["Definition", "Definition"]:
        """The even and the odd terms of the interleaved q-Euler numbers."""
        return replace(self, family="E", t="1"), replace(self, family="E", t="q")

    def weights(self, heights: range | list[int]) -> list[Ratio]:
        """The weights c_h, with t put in and q left a letter."""
        # Our own weights are bounded by the limits on n and r.
        budget = Budget() if self.family == "fraction" else None
        return [evaluate(self.weight_tree, {"h": h, "t": self.t_value}, budget) for h in heights]
