"""The empirical ROC curve, and the area under it with the variance of DeLong, DeLong and Clarke-Pearson."""

import math
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import accumulate, chain, compress
from operator import add, neg, not_
from typing import Literal

from diagcore.errors import InputError
from diagcore.stats.intervals import UNDEFINED, Estimate
from diagcore.stats.roc.areas import area_intervals
from diagcore.stats.tables.columns import Column, check_both_outcomes, complete_rows
from diagcore.stats.tables.vectors import Vector, ascending

Direction = Literal["higher", "lower"]
NoInterval = Literal["one_diseased", "one_healthy", "perfect", "constant"]


@dataclass(frozen=True)
class Cutoff:
    """The 2x2 table at a cut-off. A `value` of None is the rule that calls nobody positive."""

    value: float | None
    tp: int
    fp: int
    fn: int
    tn: int

    @property
    def sensitivity(self) -> float:
        return self.tp / (self.tp + self.fn)

    @property
    def specificity(self) -> float:
        return self.tn / (self.tn + self.fp)


@dataclass(frozen=True)
class RocCurve:
    """Every observed value as a cut-off, strictest first, with the people that it calls positive.

    When the area has no variance and no limits, `reason` says why. `auc_logit` is the area with its
    interval on the logit scale, which covers better when a group is small.
    """

    auc: Estimate
    variance: float | None
    reason: NoInterval | None
    direction: Direction
    diseased: int
    healthy: int
    rows_used: int
    rows_excluded: int
    cutoffs: tuple[float, ...] = field(repr=False)
    tp: tuple[int, ...] = field(repr=False)
    fp: tuple[int, ...] = field(repr=False)
    auc_logit: Estimate = UNDEFINED

    def at(self, cutoff: float) -> Cutoff:
        """The table when `cutoff` and all values beyond it, in the curve's direction, are positive.

        >>> roc_curve([1, 1, 0, 0], [2, 4, 1, 3]).at(2.5)
        Cutoff(value=2.5, tp=1, fp=1, fn=1, tn=1)
        """
        if math.isnan(cutoff):
            raise InputError("cutoff", "cutoff must be a number")
        if self.direction == "higher":
            return self._table(cutoff, bisect_right(self.cutoffs, -cutoff, key=neg))
        return self._table(cutoff, bisect_right(self.cutoffs, cutoff))

    def point(self, step: int) -> Cutoff:
        """A point of the curve, from step 0 (nobody is positive) to `len(cutoffs)` (everybody is)."""
        if not 0 <= step <= len(self.cutoffs):
            raise InputError("step", f"step must be from 0 to {len(self.cutoffs)}, not {step!r}")
        return self._table(self.cutoffs[step - 1] if step else None, step)

    def _table(self, value: float | None, step: int) -> Cutoff:
        tp, fp = (self.tp[step - 1], self.fp[step - 1]) if step else (0, 0)
        return Cutoff(value, tp, fp, self.diseased - tp, self.healthy - fp)


def roc_curve(
    outcome: Column,
    marker: Column,
    *,
    positive: object = None,
    direction: Direction = "higher",
    confidence: float = 0.95,
    weights: Column | None = None,
) -> RocCurve:
    """The ROC curve of a marker whose `direction` values suggest disease. The direction is never guessed.

    >>> curve = roc_curve([1, 1, 0, 0], [2, 3, 1, 2])
    >>> curve.auc.value, curve.variance, curve.cutoffs, curve.tp, curve.fp
    (0.875, 0.03125, (3.0, 2.0, 1.0), (1, 2, 2), (0, 1, 2))

    Rows with a missing value are left out and counted. Data without both outcomes raise DataError.
    `weights` are whole numbers of people: each row counts as that many rows.
    """
    check_directions(direction=direction)
    rows = complete_rows(outcome, {"marker": marker}, positive, weights=weights)
    return curve_of(rows.diseased, rows.columns[0], direction, confidence, rows.excluded, rows.weights)


def check_directions(**values: str) -> None:
    """Refuse any value that is not a direction."""
    for name, value in values.items():
        if value not in ("higher", "lower"):
            raise InputError(name, f"{name} must be 'higher' or 'lower', not {value!r}")


def curve_of(
    diseased: Sequence[bool],
    marker: Vector,
    direction: Direction = "higher",
    confidence: float = 0.95,
    excluded: int = 0,
    weights: Sequence[int] | None = None,
) -> RocCurve:
    """The curve of columns that are already complete and finite."""
    # Hanley and McNeil 1982, Radiology 143:29.
    check_both_outcomes(diseased)
    cutoffs, tp, fp = (
        _tally(diseased, marker, direction)
        if weights is None
        else _weighed(diseased, marker, direction, weights)
    )
    m, n = tp[-1], fp[-1]
    # Integers throughout: the result is the same in any row order, and a variance of 0 is exactly 0.
    if m <= n:
        (lost, lost_squares), (won, won_squares) = _moments(tp, fp)
    else:
        (won, won_squares), (lost, lost_squares) = _moments(fp, tp)
    area = won / (2 * m * n)
    variance = delong_variance(m, lost, lost_squares, n, won, won_squares) or None
    auc, logit_auc = area_intervals(area, variance or 0, confidence)
    reason: NoInterval | None = None
    if not variance:
        reason = lone_group(m, n) or ("constant" if len(cutoffs) == 1 else "perfect")
    return RocCurve(auc, variance, reason, direction, m, n, m + n, excluded, cutoffs, tp, fp, logit_auc)


def lone_group(diseased: int, healthy: int) -> Literal["one_diseased", "one_healthy"] | None:
    """The group, if any, that is too small to have a variance."""
    return "one_diseased" if diseased == 1 else "one_healthy" if healthy == 1 else None


def placements(counts: Sequence[int]) -> Iterator[int]:
    """For each cut-off, twice the number of one group's people who rank ahead of it, a tie being half."""
    return map(add, counts, chain((0,), counts))


def delong_variance(m: int, sum_m: float, squares_m: float, n: int, sum_n: float, squares_n: float) -> float:
    """The variance from each group's size, and the sum and sum of squares of its placements; 0 if unknown."""
    # DeLong, DeLong and Clarke-Pearson 1988, Biometrics 44:837.
    if lone_group(m, n):
        return 0.0
    spread = (m * squares_m - sum_m * sum_m) / (m - 1) + (n * squares_n - sum_n * sum_n) / (n - 1)
    return spread / (2 * m * n) ** 2


# These two are plain loops, which Pyodide runs twice as fast as chains of map and accumulate.


def _moments(own: Sequence[int], other: Sequence[int]) -> tuple[tuple[int, int], tuple[int, int]]:
    """The sum and the sum of squares of one group's placements among the other, and those of the other's.

    Summing by parts gives the other's from the same steps, so it is quickest when `own` is the smaller.
    """
    total = squares = crossed = tied = own_before = other_before = 0
    for own_now, other_now in zip(own, other, strict=True):
        if own_now != own_before:
            people, place = own_now - own_before, other_now + other_before
            weighted = people * place
            total += weighted
            squares += weighted * place
            crossed += weighted * (own_now + own_before)
            if other_now != other_before:
                tied += (other_now - other_before) * people * people
            own_before = own_now
        other_before = other_now
    pairs = own[-1] * other[-1]
    return (total, squares), (2 * pairs - total, 4 * pairs * own[-1] - 2 * crossed - tied)


def _tally(
    diseased: Sequence[bool], marker: Vector, direction: Direction
) -> tuple[tuple[float, ...], tuple[int, ...], tuple[int, ...]]:
    """Merge the two sorted groups, counting the people of each up to every distinct value."""
    if direction == "lower":
        turned, *counts = _tally(diseased, list(map(neg, marker)), "higher")
        return tuple([-value or 0.0 for value in turned]), counts[0], counts[1]
    end = -math.inf
    cases = [*reversed(ascending(list(compress(marker, diseased)))), end]
    controls = [*reversed(ascending(list(compress(marker, map(not_, diseased))))), end]
    cutoffs, tps, fps = [], [], []
    tp, fp, case, control = 0, 0, cases[0], controls[0]
    while (value := case if case > control else control) > end:
        while case == value:
            tp += 1
            case = cases[tp]
        while control == value:
            fp += 1
            control = controls[fp]
        cutoffs.append(value or 0.0)  # never -0.0
        tps.append(tp)
        fps.append(fp)
    return tuple(cutoffs), tuple(tps), tuple(fps)


def _weighed(
    diseased: Sequence[bool], marker: Vector, direction: Direction, weights: Sequence[int]
) -> tuple[tuple[float, ...], tuple[int, ...], tuple[int, ...]]:
    """The same for rows that stand for several people each."""
    controls, cases = dict.fromkeys(marker, 0), dict.fromkeys(marker, 0)
    for ill, value, people in zip(diseased, marker, weights, strict=True):
        (cases if ill else controls)[value] += people
    values = sorted(cases, reverse=direction == "higher")
    tp, fp = (tuple(accumulate(map(group.__getitem__, values))) for group in (cases, controls))
    return tuple(value + 0.0 for value in values), tp, fp
