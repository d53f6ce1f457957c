"""A stored term as an expression, in ascending powers. Works on strings alone, for speed."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

StoredTerm = Mapping[str, Any]


def stored_parts(term: StoredTerm) -> list[StoredTerm]:
    """Any stored term as parts with `lowest_power` and `coefficients`."""
    if "value" in term:
        return [{"lowest_power": 0, "coefficients": [term["value"]]}]
    return list(term.get("parts", [term]))


def flat_coefficients(term: StoredTerm) -> list[str]:
    return [coefficient for part in stored_parts(term) for coefficient in part["coefficients"]]


def term_text(term: StoredTerm, variables: Sequence[str], latex: bool = False) -> str:
    """
    >>> term = {"lowest_power": -1, "denominator_power": 2, "coefficients": ["1", "0", "-3"]}
    >>> term_text(term, "q")
    '(q^-1 - 3*q)/(1 - q)^2'
    """
    pieces = list(_signed_monomials(term, variables, latex)) or [" + ", "0"]
    pieces[0] = "-" if pieces[0] == " - " else ""
    numerator = "".join(pieces)
    pole = term.get("denominator_power", 0)
    if not pole:
        return numerator
    denominator = _power("(1 - q)", pole, latex)
    if latex:  # a factor, since TeX cannot break a \frac across lines
        return f"(1 - q)^{{-{pole}}} ({numerator})"
    several = " " in numerator or "/" in numerator
    return f"({numerator})/{denominator}" if several else f"{numerator}/{denominator}"


def _power(base: str, exponent: int, latex: bool) -> str:
    return base if exponent == 1 else f"{base}^{{{exponent}}}" if latex else f"{base}^{exponent}"


def _signed_monomials(term: StoredTerm, variables: Sequence[str], latex: bool) -> Iterator[str]:
    times = " " if latex else "*"
    for part in stored_parts(term):
        powers = zip(variables, part.get("powers", ()), strict=False)
        others = [_power(name, power, latex) for name, power in powers if power]
        for power, coefficient in enumerate(part["coefficients"], part["lowest_power"]):
            if coefficient == "0":
                continue
            size = coefficient.removeprefix("-")
            if latex and "/" in size:
                size = r"\frac{" + size.replace("/", "}{") + "}"
            letters = [*others, _power(variables[-1], power, latex)] if power else others
            yield " - " if coefficient[0] == "-" else " + "
            yield times.join(letters if size == "1" and letters else [size, *letters])
