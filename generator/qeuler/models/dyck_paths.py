"""Dyck paths, as words in U and D; a marked step is written u or d."""

from collections.abc import Iterator
from typing import NamedTuple


class StepHeights(NamedTuple):
    """The upper heights of the steps that are not marked, sorted."""

    rises: tuple[int, ...]
    falls: tuple[int, ...]


class DyckPath(NamedTuple):
    word: str

    def statistics(self) -> StepHeights:
        rises, falls, height = [], [], 0
        for step in self.word:
            if step == "U":
                rises.append(height + 1)
            elif step == "D":
                falls.append(height)
            height += 1 if step in "Uu" else -1
        return StepHeights(tuple(sorted(rises)), tuple(sorted(falls)))


def _words(n: int, rises: str, falls: str) -> Iterator[DyckPath]:
    level = [("", 0)]
    for remaining in range(2 * n, 0, -1):
        level = [
            (word + step, height + (1 if step in rises else -1))
            for word, height in level
            for step in (rises if height < remaining else "") + (falls if height else "")
            if step != "d" or word[-1] != "u"
        ]
    return (DyckPath(word) for word, _ in level)


def dyck_paths(n: int) -> Iterator[DyckPath]:
    return _words(n, "U", "D")


def marked_dyck_paths(n: int) -> Iterator[DyckPath]:
    """Those without a marked peak.

    >>> [path.word for path in marked_dyck_paths(1)]
    ['UD', 'Ud', 'uD']
    """
    return _words(n, "Uu", "Dd")
