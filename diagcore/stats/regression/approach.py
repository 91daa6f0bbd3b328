"""Coefficients very near the top of the likelihood, found with packed copies of long columns."""

import math
from collections.abc import Callable, Sequence

from diagcore.stats.probability.bayes import expit
from diagcore.stats.regression.ascent import cheap_steps
from diagcore.stats.tables.packed import GRADES, RAISED, Packed
from diagcore.stats.tables.planes import planes_of
from diagcore.stats.tables.vectors import Vector, cholesky, dot, moved

_ROUNDS = 6
_ROUGHLY, _CLOSELY = 2e-2, 1e-8  # the typical error in a row's log odds at which each stage ends
# The outcome's variance is this many of the units to which risks are rounded, and their variances.
_RISK_UNITS, _VARIANCE_UNITS = 40, 5


def approach(
    diseased: Sequence[bool], columns: Sequence[Vector], packed: Packed, tick: Callable[[], None]
) -> list[float] | None:
    """The coefficients, the intercept first; None if the steps do not settle.

    The steps follow a rough gradient and then a close one. A rough information matrix steers them, and is
    made anew between the two and whenever they slow down.
    """
    rows, ill = len(diseased), sum(diseased)
    variance = ill / rows * (1 - ill / rows)
    unit, risks = variance / _RISK_UNITS, list(map(expit, GRADES))
    risk_units = [round(risk / unit) for risk in risks]
    variance_units = [round(_VARIANCE_UNITS * risk * (1 - risk) / variance) for risk in risks]
    observed = packed.totals(planes_of(bytes(diseased), [0] + [1] * 255))
    healthy = [0.0 if each else 1.0 for each in diseased]

    def rough_gradient(coefficients: Vector) -> Vector:
        return moved(observed, packed.totals(planes_of(packed.grades(coefficients), risk_units)), -unit)

    def close_gradient(coefficients: Vector) -> Vector:
        tick()
        exp, one = math.exp, math.exp(RAISED)
        misses = [one / (one + exp(x)) - y for x, y in zip(packed.sums(coefficients), healthy, strict=True)]
        return [sum(misses), *(dot(misses, column) for column in columns)]

    information, scale = packed.products([(1 << rows) - 1]), 1 / variance
    coefficients = [math.log(ill / (rows - ill))] + [0.0] * len(columns)
    gradient: Vector = moved(observed, [row[0] for row in information], -ill / rows)
    is_close = False

    def has_arrived(_shift: Vector, gains: Vector) -> bool:
        *before, last = (math.sqrt(abs(gain) / rows / variance) for gain in gains)
        if is_close:  # steps shrink at a steady rate, which foretells the next
            return last < _CLOSELY or (bool(before) and last * last < _CLOSELY * before[-1])
        return last < _ROUGHLY

    for done in range(_ROUNDS):
        gradient_at = close_gradient if is_close else rough_gradient
        if done:
            information = packed.products(planes_of(packed.grades(coefficients), variance_units))
            gradient, scale = gradient_at(coefficients), _VARIANCE_UNITS / variance
        if (root := cholesky(information)) is None:
            break
        coefficients, arrived = cheap_steps(gradient_at, coefficients, gradient, root, scale, has_arrived)
        if arrived and is_close:
            return coefficients
        is_close = is_close or arrived
    return None
