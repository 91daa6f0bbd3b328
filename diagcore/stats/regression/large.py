"""A quicker way to the maximum likelihood of many rows, for data that need no special care.

Rounded copies of the columns choose where Newton's method starts. Its step, which must be next to nothing,
and the information behind the standard errors come from the columns as they were given.
"""

import math
from collections.abc import Callable, Sequence
from itertools import repeat
from operator import add, mul
from typing import NamedTuple

from diagcore.stats.regression.approach import approach
from diagcore.stats.regression.ascent import direction_of
from diagcore.stats.regression.likelihood import chances
from diagcore.stats.tables.finite import ends_of
from diagcore.stats.tables.packed import Packed
from diagcore.stats.tables.vectors import Matrix, Vector, blocks, cholesky, combine_long, dot, moved

_FEWEST_EVENTS = 50
_SETTLED = 5e-7  # a step that moves no row's log odds further than this ends a fit
# The columns are not centred. With less of its length its own, one would lose over six of the 16 digits.
_OWN_PART = 1e-3


class Top(NamedTuple):
    """The coefficients, the Cholesky root of the information, and each row's log odds.

    `rise` is how far the log-likelihood lies above that of the intercept alone.
    """

    coefficients: list[float]
    rise: float
    root: Matrix
    logits: list[float]


def top_of(diseased: Sequence[bool], columns: Sequence[Vector], tick: Callable[[], None]) -> Top | None:
    """The fit with an intercept, or None wherever there is any doubt of it."""
    ill = sum(diseased)
    well = len(diseased) - ill
    if min(ill, well) < _FEWEST_EVENTS:
        return None
    ends = list(map(ends_of, columns))
    if not all(max(1e-99, _OWN_PART * abs(low)) < high - low < 1e99 for low, high in ends):
        return None
    packed = Packed(columns, ends)
    if (coefficients := approach(diseased, columns, packed, tick)) is None:
        return None
    signs, ones = [1.0 if each else -1.0 for each in diseased], [1.0] * len(diseased)
    for _step in range(2):
        tick()
        logits = combine_long([ones, *columns], coefficients)
        height, gradient, information = _derivatives(signs, columns, logits)
        root = cholesky(information)
        if root is None or any(row[-1] < _OWN_PART * math.hypot(*row) for row in root):
            break
        step = direction_of(root, gradient, ())
        coefficients, changes = moved(coefficients, step, 1), packed.small_sums(step)
        # Under separation a whole Newton step always moves some row's log odds by 1 or more.
        if max(max(changes), -min(changes)) <= _SETTLED:
            null = ill * math.log(ill / (ill + well)) + well * math.log(well / (ill + well))
            return Top(coefficients, height - null, root, list(map(add, logits, changes)))
    return None


def _derivatives(signs: Vector, columns: Sequence[Vector], logits: Vector) -> tuple[float, Vector, Matrix]:
    """The log-likelihood, its gradient, and the lower triangle of the information."""
    height, gradient = 0.0, [0.0] * (len(columns) + 1)
    information = [[0.0] * (index + 1) for index in range(len(gradient))]
    for own_signs, own_logits, *block in blocks([signs, logits, *columns]):
        losses, misses, weights = chances(list(map(mul, own_signs, own_logits)))
        misses = list(map(mul, own_signs, misses))
        height -= sum(losses)
        gradient = moved(gradient, [sum(misses), *map(dot, repeat(misses), block)], 1)
        information[0][0] += sum(weights)
        for index, column in enumerate(block, 1):
            weighted = list(map(mul, weights, column))
            row = [sum(weighted), *map(dot, repeat(weighted), block[:index])]
            information[index] = moved(information[index], row, 1)
    return height, gradient, information
