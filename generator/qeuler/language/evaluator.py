"""The value of an expression, in whatever exact arithmetic its variables are given in."""

from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction
from typing import Any

from qeuler.errors import InputError
from qeuler.language.budget import Budget
from qeuler.language.nodes import Add, Call, Div, Mul, Neg, Node, Num, Pow, Var

Value = Any  # an int, a Fraction, or a ring element that mixes with both
Scope = Mapping[str, Value]
# A form gets its arguments unevaluated, so that it can bind an index.
Form = Callable[["Evaluator", tuple[Node, ...], Scope], Value]


def whole(value: Value) -> int:
    if isinstance(value, int):
        return value
    if isinstance(value, Fraction) and value.denominator == 1:
        return int(value)
    raise InputError("an exponent, index or bound is not an integer")


def function(compute: Callable[..., Value]) -> Form:
    """A form that needs only the evaluator and the values of its arguments."""
    return lambda evaluator, args, scope: compute(
        evaluator, *(evaluator.value(arg, scope) for arg in args)
    )


class Evaluator:
    def __init__(self, forms: Mapping[str, Form], budget: Budget | None = None) -> None:
        self.forms = forms
        self.budget = budget

    def value(self, node: Node, scope: Scope) -> Value:
        # Leaves are most of a tree, and isinstance is quicker than a pattern.
        if isinstance(node, Var):
            if node.name not in scope:
                raise InputError(f"unknown variable {node.name!r}")
            return scope[node.name]
        if isinstance(node, Num):
            return node.value
        match node:
            case Neg(operand):
                return -self.value(operand, scope)
            case Add(terms):
                return self.sum(self.value(term, scope) for term in terms)
            case Mul(factors):
                return self.product(self.value(factor, scope) for factor in factors)
            case Div(top, bottom):
                return self.divide(self.value(top, scope), self.value(bottom, scope))
            case Pow(base, exponent):
                return self.power(self.value(base, scope), self.index(exponent, scope))
            case Call(name, args):
                return self.forms[name](self, args, scope)

    def index(self, node: Node, scope: Scope) -> int:
        return whole(self.value(node, scope))

    def sum(self, values: Iterable[Value]) -> Value:
        total: Value = 0
        for value in values:
            if self.budget:
                self.budget.combine(total, value)
            total = total + value
        return total

    def product(self, values: Iterable[Value]) -> Value:
        result: Value = 1
        for value in values:
            if self.budget:
                self.budget.combine(result, value)
            result = result * value
        return result

    def divide(self, top: Value, bottom: Value) -> Value:
        if self.budget:
            self.budget.combine(top, bottom)
        return top / (Fraction(bottom) if isinstance(bottom, int) else bottom)

    def power(self, base: Value, exponent: int) -> Value:
        if self.budget:
            self.budget.power(base, exponent)
        if exponent < 0 and isinstance(base, int):
            base = Fraction(base)
        return base**exponent
