"""Perfect matchings and their crossings."""

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

Arcs = tuple[tuple[int, int], ...]


class Crossings(NamedTuple):
    crossings: int


class Matching(NamedTuple):
    arcs: Arcs  # in the order of their left ends

    def statistics(self) -> Crossings:
        return Crossings(sum(c < b < d for (_, b), (c, d) in combinations(self.arcs, 2)))


def matchings(n: int) -> Iterator[Matching]:
    def pairings(points: tuple[int, ...]) -> Iterator[Arcs]:
        if not points:
            yield ()
        for i in range(1, len(points)):
            for rest in pairings(points[1:i] + points[i + 1 :]):
                yield ((points[0], points[i]), *rest)

    return map(Matching, pairings(tuple(range(1, 2 * n + 1))))
