"""The little linear algebra that the models need, arranged so that the loops over rows run in C."""

import math
import sys
from array import array
from collections.abc import Iterable, Iterator, Sequence
from itertools import repeat
from operator import mul

Vector = Sequence[float]
Matrix = list[list[float]]

_BLOCK = 2048  # rows handled at a time, so that the work stays in the processor's cache
_RUN = 16384

if sys.version_info >= (3, 12):
    dot = math.sumprod
else:

    def dot(left: Iterable[float], right: Iterable[float], /) -> float:
        """The sum of products, exact for integers."""
        total: float = sum(map(mul, left, right))
        return total


def combine(columns: Sequence[Iterable[float]], weights: Vector) -> Iterator[float]:
    """The weighted sum of the columns, row by row.

    >>> list(combine([[1, 2], [10, 20]], [3, 1]))
    [13, 26]
    """
    return map(dot, zip(*columns, strict=True), repeat(tuple(weights)))


def combine_long(columns: Sequence[Vector], weights: Vector) -> list[float]:
    """The same for long columns, without `dot`'s extra digits, which WebAssembly computes slowly.

    >>> combine_long([[1, 2]] * 6, [1, 2, 3, 4, 5, 6])
    [21, 42]
    """
    start = (len(columns) - 1) % 5 + 1  # the columns that do not go five at a time
    if start % 2:
        a = weights[0]
        totals = [a * p for p in columns[0]]
    else:
        a, b = weights[:2]
        totals = [a * p + b * q for p, q in zip(*columns[:2], strict=True)]
    for at in range(2 - start % 2, start, 2):
        a, b = weights[at : at + 2]
        totals = [total + a * p + b * q for total, p, q in zip(totals, *columns[at : at + 2], strict=True)]
    for at in range(start, len(columns), 5):
        a, b, c, d, e = weights[at : at + 5]
        rows = zip(totals, *columns[at : at + 5], strict=True)
        totals = [total + a * p + b * q + c * r + d * s + e * t for total, p, q, r, s, t in rows]
    return totals


def blocks(columns: Sequence[Vector]) -> Iterator[Matrix]:
    """The columns, a few thousand rows at a time."""
    for start in range(0, len(columns[0]), _BLOCK):
        parts = (column[start : start + _BLOCK] for column in columns)
        yield [part if isinstance(part, list) else list(part) for part in parts]


def ascending(values: Vector) -> list[float]:
    """The values sorted. Very many are first sorted and copied in runs, so that merging reads in order."""
    if len(values) <= 8 * _RUN:
        return sorted(values)
    runs = array("d")
    for start in range(0, len(values), _RUN):
        runs.fromlist(sorted(values[start : start + _RUN]))
    return sorted(runs)


def cholesky(matrix: Matrix) -> Matrix | None:
    """The lower triangular root of a symmetric matrix's lower triangle; None if singular to rounding.

    >>> cholesky([[4], [2, 10]]), cholesky([[1], [2, 4]])
    ([[2.0], [1.0, 3.0]], None)
    """
    root: Matrix = []
    for index, row in enumerate(matrix):
        known = forward(root, row)
        rest = row[index] - dot(known, known)
        if not rest > 1e-13 * row[index]:
            return None
        root.append([*known, math.sqrt(rest)])
    return root


def forward(root: Matrix, target: Vector) -> list[float]:
    """Solve a lower triangular system."""
    solution: list[float] = []
    for row, value in zip(root, target, strict=False):
        solution.append((value - dot(row[:-1], solution)) / row[-1])
    return solution


def backward(root: Matrix, target: Vector) -> list[float]:
    """Solve the system whose matrix is the transpose of a lower triangular one."""
    rest, solution = list(target), []
    for row in reversed(root):
        solution.append(rest.pop() / row[-1])
        rest = moved(rest, row[:-1], -solution[-1])
    return solution[::-1]


def moved(start: Vector, direction: Vector, distance: float) -> list[float]:
    """`start` plus `distance` times `direction`."""
    return [a + distance * b for a, b in zip(start, direction, strict=True)]
