"""A definition as a plain-text symbol, as LaTeX, and as one sentence."""

from qeuler.engine.definition import Definition
from qeuler.language.latex import Latex
from qeuler.language.parser import parse
from qeuler.language.vocabulary import ELEMENTARY

INLINE = Latex(ELEMENTARY, small=True)


def _family(definition: Definition, t: str, latex: bool) -> str:
    return {
        "E": f"E_n({t},q)",
        "T": f"T_k({t},q)",
        "d": "d_n(q)" if latex else "d_n",
        "interleaved": "E_n(q)",
        "ballot": "B_n(x)",
        "fraction": "a_n" if latex else "a(n)",
    }[definition.family]


def symbol(definition: Definition) -> str:
    """
    >>> symbol(Definition("E", t="-q", q="2", numerator=True))
    '(1-q)^n E_n(-q,q) at q=2'
    """
    text = _family(definition, definition.t.replace(" ", ""), latex=False)
    if definition.limit:
        return f"[q^n] lim {text}"
    if definition.numerator:
        text = f"(1-q)^n {text}"
    if definition.column is not None:
        return f"[q^{definition.column}] {text}"
    return text if definition.q_value is None else f"{text} at q={definition.q}"


def cleared_latex(definition: Definition) -> str:
    """The family, or its numerator, before a value or a column is taken."""
    text = _family(definition, INLINE(parse(definition.t)), latex=True)
    return f"(1-q)^n {text}" if definition.numerator else text


def latex(definition: Definition) -> str:
    text = cleared_latex(definition)
    if definition.limit:
        return rf"[q^n]\lim_{{k\to\infty}}{text}"
    if definition.column is not None:
        return rf"[{_q_power(definition.column)}]\,{text}"
    return text if definition.q_value is None else f"{text}|_{{q={definition.q}}}"


def _q_power(power: int) -> str:
    return "q" if power == 1 else f"q^{{{power}}}"


def taken(definition: Definition) -> str:
    """What the definition takes from its family, as in "the value at q = 2"."""
    if definition.limit:
        return r"the coefficients of the limit as $k\to\infty$"
    source = " of the numerator" if definition.numerator else ""
    if definition.column is not None:
        return f"the coefficient of ${_q_power(definition.column)}${source.replace('of', 'in')}"
    return f"the value{source} at $q={definition.q}$"


def summary(definition: Definition, shown: str, weight_latex: str) -> str:
    family = _family(definition, INLINE(parse(definition.t)), latex=True)
    if definition.limit:
        return (
            rf"The coefficient of $q^n$ in the power series that ${family}$ tends to as $k$ grows."
        )
    if definition.column is not None:
        return (
            f"The coefficient of ${_q_power(definition.column)}$ in ${cleared_latex(definition)}$."
        )
    if definition.q_value is not None:
        return f"The value of ${cleared_latex(definition)}$ at $q={definition.q}$."
    if definition.family == "T":
        return f"${shown}$ is the polynomial of [[theorem-1.1]]" + (
            "." if definition.t == "t" else f" at $t={INLINE(parse(definition.t))}$."
        )
    if definition.family == "interleaved":
        return "The $q$-secant numbers at even $n$, and the $q$-tangent numbers at odd $n$."
    if definition.family == "ballot":
        return f"The ballot numbers, with those of row $n$ as the coefficients of ${shown}$."
    return (
        f"${shown}$ is the coefficient of $x^n$ in the continued fraction with weights "
        f"$c_h={weight_latex}$."
    )
