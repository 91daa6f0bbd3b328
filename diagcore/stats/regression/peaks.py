"""The search for other peaks of Firth's penalised likelihood.

The penalty favours fits that leave rows uncertain. In thin data a few rows carry it, and each choice of
those rows can have a peak of its own.
"""

import math
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import repeat
from typing import NamedTuple

from diagcore.stats.regression.ascent import climb
from diagcore.stats.regression.design import Design
from diagcore.stats.regression.likelihood import Point, chances, penalised_point
from diagcore.stats.tables.vectors import Vector, backward, dot, forward, moved

HIGHER = 1e-6  # the least gain in height that is not put down to rounding
# The penalty's upward curvature is at most half the largest variance of a row's log odds, times the
# likelihood's downward one. So where no row's variance exceeds this, their sum is concave.
_LOOSE = 2
_BUDGET = 2_000_000  # the greatest bulk that is searched
_TRIED = 4  # rows that are made certain, and as many made uncertain
_CERTAIN = 10  # the log odds added to a row to make it so
_SAME = 0.05  # peaks are one if no row's log odds differ by more than this part


class _Row(NamedTuple):
    """A row's log odds, their variance, its part of the penalty, and the easiest step to add 1 to them."""

    margin: float
    variance: float
    leverage: float
    step: Vector


def peaks_from(design: Design, start: Point, tick: Callable[[], None]) -> list[Point]:
    """The peaks that were found, the highest first. Of equal ones, that is the one above `start`."""
    best = _peak_above(design, start, tick) if design.bulk <= _BUDGET else None
    if best is None:
        return [start]
    found, searched = [best], None
    while best is not searched:
        searched = best
        for coefficients in other_starts(design, searched):
            peak = _peak_above(design, penalised_point(design, coefficients), tick)
            if peak and not any(_is_same(peak, known) for known in found):
                found.append(peak)
                best = peak if peak.height > best.height + HIGHER else best
    return [best, *(peak for peak in found if peak is not best)]


def other_starts(design: Design, point: Point) -> Iterator[list[float]]:
    """Coefficients at which other rows carry the penalty; none where the data leave no room for that."""
    if not (rows := _loose_rows(design, point)):
        return
    for factor in (0, 4, 12):
        yield [factor * value for value in point.coefficients]
    carrying = [row for row in rows if row.leverage > 0.3]
    for row in sorted(carrying, key=lambda row: -row.leverage * row.variance)[:_TRIED]:
        yield moved(point.coefficients, row.step, math.copysign(_CERTAIN, row.margin))
    idle = [row for row in rows if row.leverage < 0.5]
    for row in sorted(idle, key=lambda row: row.margin**2 / row.variance)[:_TRIED]:
        yield moved(point.coefficients, row.step, -row.margin)


def _loose_rows(design: Design, point: Point) -> list[_Row]:
    """Equal rows count as one, so that a table of counts is searched as its expanded rows are."""
    if point.root is None:
        return []
    people: Counter[tuple[float, ...]] = Counter()
    for row, count in zip(zip(*design.columns, strict=True), design.weights or repeat(1), strict=False):
        people[row] += int(count)
    rows = []
    for row, count in people.items():
        half = forward(point.root, row)
        if (variance := dot(half, half)) > _LOOSE:
            margin = dot(row, point.coefficients)
            leverage = count * variance * chances([margin])[2][0]
            rows.append(_Row(margin, variance, leverage, [x / variance for x in backward(point.root, half)]))
    return rows


def _peak_above(design: Design, start: Point, tick: Callable[[], None]) -> Point | None:
    for point, target, _margins in climb(design, start, penalised_point):
        tick()
        if dot(moved(target, point.coefficients, -1), point.gradient) < 1e-12:
            return point
    return None


def _is_same(one: Point, other: Point) -> bool:
    return all(abs(a - b) <= _SAME * (1 + abs(a)) for a, b in zip(one.margins, other.margins, strict=True))
