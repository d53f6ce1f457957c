"""Finds entries by id, OEIS number, symbol or the words of their name."""

import re
from collections.abc import Iterator

from qeuler.identify.index import Indexed
from qeuler.identify.matching import Ranked, make_match


def _key(text: str) -> str:
    """The same for every way of writing an id or a symbol."""
    text = re.sub(r"[\s_{}$*]|\\left|\\right", "", text.lower())
    text = re.sub(r"^(qe|a)-?0*(?=[0-9])", r"\1", text)
    text = re.sub(r"\^\((-?[0-9]+)\)", r"^\1", text)
    text = re.sub(r"1/q\^([0-9]+)", r"q^-\1", text.replace(r"\frac1q", "1/q")).replace(
        "1/q", "q^-1"
    )
    text = re.sub(r"q\^1(?![0-9])", "q", text).replace("q^0", "1")
    return re.sub(r"([detfgb])[nk](?=\(|at|$)", r"\1n", text).replace("dn(q)", "dn")


def match_words(entries: list[Indexed], text: str) -> Iterator[Ranked]:
    key, words = _key(text), re.findall(r"[^\W_]+", text.lower())
    for entry in entries:
        names = entry.names
        places = (
            ("its id", key == _key(names["id"])),
            ("its OEIS number", key in map(_key, names["oeis"])),
            ("its symbol", key in map(_key, names["symbols"])),
            (
                "its name",
                len(max(words, key=len, default="")) > 3 and _has_all(names["name"], words),
            ),
        )
        for place, (where, found) in enumerate(places):
            if found:
                yield (place, not names["core"]), make_match(entry, where, [], [])
                break


def _has_all(name: str, words: list[str]) -> bool:
    own = re.findall(r"[^\W_]+", name.lower())
    return all(any(candidate.startswith(word) for candidate in own) for word in words)
