"""Limits and p-values from Firth's penalised likelihood itself.

Near separation that likelihood is far from a parabola, and Wald's limits are wrong on both sides.
"""

import math
from collections.abc import Callable

from diagcore.stats.regression.ascent import History, direction_of
from diagcore.stats.regression.fitting import Climb
from diagcore.stats.regression.likelihood import Point, penalised_point
from diagcore.stats.regression.peaks import HIGHER, other_starts
from diagcore.stats.tables.vectors import Vector, dot, moved

_MOST_STEPS = 100
_SEARCH_BUDGET = 100_000  # the greatest bulk at which other starts are tried: they cost several profiles


class HigherPointError(Exception):
    """The profile passed above the fit, which was therefore on a lower peak."""

    def __init__(self, point: Point) -> None:
        super().__init__()
        self.point = point


def rivals_within(climb: Climb, z: float) -> list[Point]:
    """The lower peaks that the data do not rule out at the confidence of `z`."""
    return [peak for peak in climb.rivals if 2 * (climb.top.height - peak.height) < z * z]


class Profile:
    """The highest penalised likelihood at each value of the coefficient at `index`."""

    def __init__(self, climb: Climb, index: int, tick: Callable[[], None]) -> None:
        self._climb, self._design, self._tick = climb, climb.design, tick
        self._recipe: Vector = [row[index] for row in climb.design.recipes]
        self._estimate = self._value_at(climb.top)

    def limit(self, z: float, error: float) -> float:
        """The furthest place found where the signed root of the likelihood-ratio statistic is `z`."""
        crossings = [self._crossing(z, error, self._climb.top)]
        crossings += (self._crossing(z, error, peak) for peak in rivals_within(self._climb, z))
        limit, point = max(crossings, key=lambda crossing: z * crossing[0])
        for _ridge in range(_MOST_STEPS):
            inside = self._highest_at(limit, point)
            if inside is point or self._statistic(inside) > z * z - 1e-4:
                break
            limit, point = self._crossing(z, error, inside)
        return limit

    def statistic(self) -> float:
        """The likelihood-ratio statistic for a coefficient of 0."""
        _design, top, null, rivals = self._climb
        found = max((self._held_at(0, peak)[0] for peak in (top, *rivals)), key=lambda point: point.height)
        if abs(self._value_at(null)) < 1e-12 and found.height < null.height:
            found = self._held_at(0, null)[0]
        return self._statistic(self._highest_at(0, found))

    def _crossing(self, z: float, error: float, point: Point) -> tuple[float, Point]:
        """The limit on the ridge that leads on from `point`, by bounded Newton steps, and a point near it."""
        # Heinze and Schemper 2002, Stat Med 21:2409.
        sign = math.copysign(1, z)
        origin, near, far = self._value_at(point), 0.0, math.inf
        distance = (abs(z) - math.sqrt(self._statistic(point))) * error
        for _step in range(_MOST_STEPS):
            point, slope = self._held_at(origin + sign * distance, point)
            root = math.sqrt(self._statistic(point))
            near, far = (distance, far) if root < abs(z) else (near, distance)
            shift = (abs(z) - root) * root / (-sign * slope) if root and sign * slope < 0 else math.inf
            if abs(shift) < 1e-4 * error:  # Newton's step squares what error is left
                return origin + sign * (distance + shift), point
            distance += shift
            if not near < distance < min(far, 3 * near or far):
                distance = 2 * near if math.isinf(far) else (near + far) / 2
            if far - near < 1e-8 * error:
                break
        return origin + sign * distance, point

    def _highest_at(self, value: float, point: Point) -> Point:
        """`point`, unless another start leads to a higher one whose coefficient is `value`."""
        if self._design.bulk > _SEARCH_BUDGET:
            return point
        best = point
        for start in other_starts(self._design, point):
            found = self._held_at(value, self._evaluate(start))[0]
            has_arrived = abs(self._value_at(found) - value) <= 1e-6 * abs(self._estimate - value)
            if has_arrived and found.height > best.height + 1e-3:  # `point` itself is only near `value`
                best = found
        return best

    def _value_at(self, point: Point) -> float:
        return dot(self._recipe, point.coefficients)

    def _statistic(self, point: Point) -> float:
        if point.height > self._climb.top.height + HIGHER:
            raise HigherPointError(point)
        return max(0.0, 2 * (self._climb.top.height - point.height))

    def _held_at(self, value: float, point: Point) -> tuple[Point, float]:
        """The top among points whose coefficient is `value`, and the profile's slope there."""
        slope = 0.0
        for _stage in range(_MOST_STEPS):
            if point.root is None:
                break
            across = direction_of(point.root, self._recipe, ())
            stride = (value - self._value_at(point)) / dot(self._recipe, across)
            # A long stride can land where every risk is certain, and is then taken in parts.
            for part in (0.5**halvings for halvings in range(30)):
                if (start := self._evaluate(moved(point.coefficients, across, part * stride))).root:
                    break
            point, slope = self._climbed(start)
            if part == 1:
                break
        return point, slope

    def _climbed(self, point: Point) -> tuple[Point, float]:
        """Climbs without moving the coefficient. Lagrange's multiplier is the slope that is left."""
        history: History = []
        slope = 0.0
        for _step in range(_MOST_STEPS):
            if point.root is None:
                break
            uphill, across = (
                direction_of(point.root, each, history) for each in (point.gradient, self._recipe)
            )
            if not (variance := dot(self._recipe, across)) > 0:  # lost to rounding, far from any peak
                break
            slope = dot(self._recipe, uphill) / variance
            step = moved(uphill, across, -slope)
            if dot(step, point.gradient) < 1e-8:
                break
            trials = (
                self._evaluate(moved(point.coefficients, step, 0.5**halvings)) for halvings in range(40)
            )
            trial = next((each for each in trials if each.height > point.height), None)
            if trial is None:
                break
            shift = moved(trial.coefficients, point.coefficients, -1)
            turn = moved(point.gradient, trial.gradient, -1)
            history = [*history[-5:], (shift, turn)] if dot(shift, turn) > 0 else []
            point = trial
        return point, slope

    def _evaluate(self, coefficients: list[float]) -> Point:
        self._tick()
        return penalised_point(self._design, coefficients)
