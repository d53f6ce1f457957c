"""Expression trees as one line of text: the formula language itself, Python or PARI/GP."""

from collections.abc import Callable
from dataclasses import dataclass

from qeuler.language.nodes import Add, Call, Div, Mul, Neg, Node, Num, Pow, Q, Var, walk
from qeuler.language.vocabulary import ELEMENTARY

_SUM, _PRODUCT, _POWER, _ATOM = range(4)


@dataclass(frozen=True)
class _Dialect:
    power: str
    number: Callable[[int], str]
    call: Callable[[str, list[str]], str]


def _plain_call(name: str, args: list[str]) -> str:
    return f"{name}({', '.join(args)})"


def _python_call(name: str, args: list[str]) -> str:
    if name in ("sum", "prod"):
        index, first, last, body = args
        start = "S(0)" if name == "sum" else "S(1)"
        return f"{name}(({body} for {index} in map(S, range({first}, {last} + 1))), {start})"
    return _plain_call(name, args)


def _gp_call(name: str, args: list[str]) -> str:
    if name in ("sum", "prod"):
        return _plain_call(name, [f"{args[0]} = {args[1]}", *args[2:]])
    # GP's own factorial() returns a float.
    return f"({args[0]})!" if name == "factorial" else _plain_call(name, args)


def to_text(node: Node) -> str:
    """Text that the parser reads back as the same value."""
    return _write(node, _Dialect("^", str, _plain_call), _SUM)


def to_python(node: Node) -> str:
    """A SymPy expression. Its variables must hold SymPy numbers, so that / stays exact."""
    return _write(node, _Dialect("**", lambda value: f"S({value})", _python_call), _SUM)


def to_gp(node: Node) -> str:
    return _write(node, _Dialect("^", str, _gp_call), _SUM)


def _write(node: Node, dialect: _Dialect, context: int) -> str:
    def inner(child: Node, level: int) -> str:
        return _write(child, dialect, level)

    def exact(child: Node, level: int, other: Node) -> str:
        """Where two bare integers meet in / or **, Python would make a float."""
        if isinstance(child, Num) and not _has_letter(other):
            return dialect.number(child.value)
        if not _has_letter(child) and not _has_letter(other) and dialect.number is not str:
            return f"S({inner(child, _SUM)})"
        return inner(child, level)

    match node:
        case Num(value):
            return str(value)
        case Var(name):
            return name
        case Call(name, args):
            if name in ELEMENTARY and ELEMENTARY[name].base_defaults_to_q and args[-1] == Q:
                args = args[:-1]
            return dialect.call(name, [inner(arg, _SUM) for arg in args])
        case Neg(operand):
            text, level = "-" + inner(operand, _PRODUCT), _SUM
        case Add((first, *rest)):
            text, level = inner(first, _SUM), _SUM
            for term in rest:
                negative = isinstance(term, Neg)
                text += " - " if negative else " + "
                text += inner(term.operand if isinstance(term, Neg) else term, _PRODUCT)
        case Mul((first, *rest)):
            text = "*".join([inner(first, _PRODUCT), *(inner(f, _POWER) for f in rest)])
            level = _PRODUCT
        case Div(top, bottom):
            text, level = f"{exact(top, _PRODUCT, bottom)}/{inner(bottom, _POWER)}", _PRODUCT
        case Pow(base, exponent):
            text = exact(base, _ATOM, exponent) + dialect.power + inner(exponent, _ATOM)
            level = _POWER
    return f"({text})" if level < context else text


def _has_letter(node: Node) -> bool:
    return any(isinstance(part, Var) for part in walk(node))
