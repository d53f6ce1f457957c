"""Partitions and overpartitions inside a shape."""

from collections.abc import Iterator, Sequence
from itertools import chain, combinations
from typing import NamedTuple

Shape = tuple[int, ...]  # row lengths, padded with zeros
Cell = tuple[int, int]  # row and column, from 1


def inside(bounds: Sequence[int]) -> list[Shape]:
    shapes: list[Shape] = [()]
    for bound in bounds:
        shapes = [(*s, part) for s in shapes for part in range(min((bound, *s[-1:])) + 1)]
    return shapes


def conjugate(shape: Shape, length: int) -> Shape:
    return tuple(sum(part > column for part in shape) for column in range(length))


def inner_corners(shape: Shape) -> list[Cell]:
    below = (*shape[1:], 0)
    return [(row + 1, part) for row, part in enumerate(shape) if part > below[row]]


class PartitionStatistics(NamedTuple):
    size: int
    dist: int
    diag: int
    mark: int
    emptyrow: int  # 1 if the box has rows and the last is empty


class Overpartition(NamedTuple):
    """With no marks, an ordinary partition. `width` is that of its box."""

    shape: Shape
    width: int
    marks: tuple[Cell, ...] = ()

    def statistics(self) -> PartitionStatistics:
        return PartitionStatistics(
            size=sum(self.shape),
            dist=len(set(self.shape) - {0}),
            diag=sum(part > row for row, part in enumerate(self.shape)),
            mark=len(self.marks),
            emptyrow=int(self.shape[-1:] == (0,)),
        )


def in_box(rows: int, columns: int) -> Iterator[Overpartition]:
    """A box with a negative number of rows holds nothing."""
    shapes = inside([columns] * rows) if rows >= 0 else []
    return (Overpartition(shape, columns) for shape in shapes)


def _markings(partition: Overpartition) -> Iterator[Overpartition]:
    corners = inner_corners(partition.shape)
    subsets = chain.from_iterable(combinations(corners, r) for r in range(len(corners) + 1))
    return (partition._replace(marks=marks) for marks in subsets)


def overpartitions(rows: int, columns: int) -> Iterator[Overpartition]:
    return chain.from_iterable(map(_markings, in_box(rows, columns)))


def self_conjugate_overpartitions(k: int) -> Iterator[Overpartition]:
    for partition in in_box(k, k):
        if partition.shape == conjugate(partition.shape, k):
            for marked in _markings(partition):
                if all((column, row) in marked.marks for row, column in marked.marks):
                    yield marked
