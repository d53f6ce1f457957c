"""What a query was read as."""

from dataclasses import dataclass
from typing import Literal

from flint import fmpq

from qeuler.engine.numbers import read_rational
from qeuler.errors import LimitError, excerpt

MAX_CHARACTERS = 30_000_000  # a b-file of 10,000 lines with 1,000 digits each has a third of it
MAX_TERMS = 50_000
MAX_DIGITS = 100_000
TERMS_USED = 1_000  # more would not identify anything better

ANY: Literal["_"] = "_"
RUN: Literal["__"] = "__"
Slot = fmpq | Literal["_", "__"]


@dataclass(frozen=True)
class Terms:
    slots: list[Slot]
    source: str  # "a list", "a b-file", …
    count: int


@dataclass(frozen=True)
class Polynomial:
    letter: str
    lowest_power: int
    coefficients: list[fmpq]
    denominator_power: int


@dataclass(frozen=True)
class Words:
    text: str


Query = Terms | Polynomial | Words


def number(text: str) -> fmpq:
    if len(text) > MAX_DIGITS:
        raise LimitError(f"the number {excerpt(text, 20)} has more than {MAX_DIGITS:,} digits")
    return read_rational(text.removeprefix("+"))


def known(slots: list[Slot]) -> list[fmpq]:
    return [slot for slot in slots if not isinstance(slot, str)]
