"""Harrell's bootstrap estimate of how much a model's AUC owes to being measured on its own data."""

import math
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import accumulate
from random import Random
from typing import Any

from diagcore import progress
from diagcore.stats.regression.fitting import FitMethod, check_method, solve
from diagcore.stats.regression.terms import Variable, model_rows
from diagcore.stats.roc.curve import curve_of
from diagcore.stats.tables.columns import Column, Rows, check_both_outcomes
from diagcore.stats.tables.errors import DataError
from diagcore.stats.tables.limits import MOST_RESAMPLED, check_at_least
from diagcore.stats.tables.vectors import Vector, combine

_WILD_SLOPE = 10


@dataclass(frozen=True)
class Optimism:
    """The AUC before and after correction. Resamples that `failed` to fit are left out; if all did, None.

    `slope` is the corrected calibration slope: the mean slope, on the data, of the refits' log odds.
    """

    apparent: float
    optimism: float | None
    corrected: float | None
    resamples: int
    failed: int
    seed: int
    rows_used: int
    rows_excluded: int
    slope: float | None = None


def bootstrap_optimism(
    outcome: Column,
    predictors: Mapping[str, Column],
    *,
    positive: object = None,
    method: FitMethod = "ml",
    resamples: int = 200,
    seed: int = 1,
    weights: Column | None = None,
) -> Optimism:
    """Refit on resamples, and subtract the mean by which a refit's own AUC exceeds its AUC on the data.

    >>> result = bootstrap_optimism([0, 0, 1, 0, 1, 1] * 5, {"x": range(30)}, resamples=50)
    >>> round(result.apparent, 3), result.corrected < result.apparent, result.failed
    (0.578, True, 0)

    Each resample is `choices(range(n), k=n)` of one `random.Random(seed)`. It fails if it has one outcome
    only, lacks a level, or is collinear or separated. Data that `fit_logistic` refuses raise the same error.
    With `weights`, people are drawn and not rows, exactly as if the rows had been written out.
    """
    # Harrell, Lee and Mark 1996, Stat Med 15:361.
    check_method(method)
    check_at_least(1, resamples=resamples)
    check_at_least(0, seed=seed)
    rows, variables = model_rows(outcome, predictors, positive, None, weights)
    if rows.people > MOST_RESAMPLED:
        raise DataError("weights", f"at most {MOST_RESAMPLED} people can be resampled", "too_many_people")
    logits = solve(rows.diseased, variables, method, nested=True, weights=rows.weights, search=True).logits
    apparent = _area(rows.diseased, logits, rows.weights)
    size, generator, gaps = rows.people, Random(int(seed)), []
    slopes_found = []
    for done in range(resamples):
        progress.report(done, resamples)
        draw, times = _resample(rows, generator)
        diseased = draw(rows.diseased)
        try:
            check_both_outcomes(diseased)
            drawn = [replace(variable, values=draw(variable.values)) for variable in variables]
            slopes = solve(diseased, drawn, method, nested=True, narrow=False, weights=times).coefficients[1:]
        except DataError:
            continue
        scores = list(combine([variable.values for variable in variables], slopes))
        gaps.append(_area(diseased, draw(scores), times) - _area(rows.diseased, scores, rows.weights))
        with suppress(DataError):  # scores that separate the data, or never vary, have no slope
            line = solve(rows.diseased, [Variable("score", scores)], "ml", nested=True, weights=rows.weights)
            slopes_found.append(line.coefficients[1])
    progress.report(resamples, resamples)
    slope = _typical(slopes_found) if slopes_found else None
    optimism = math.fsum(gaps) / len(gaps) if gaps else None
    corrected = None if optimism is None else min(1.0, max(0.0, apparent - optimism))
    return Optimism(
        apparent, optimism, corrected, resamples, resamples - len(gaps), seed, size, rows.excluded, slope
    )


def _typical(slopes: Sequence[float]) -> float:
    """The mean; but a refit with next to no effect has a boundless slope, and then the median."""
    return (
        math.fsum(slopes) / len(slopes)
        if max(map(abs, slopes)) < _WILD_SLOPE
        else sorted(slopes)[len(slopes) // 2]
    )


def _resample(rows: Rows, generator: Random) -> tuple[Callable[[Sequence[Any]], list[Any]], list[int]]:
    """A function that picks from a column the rows that were drawn, and how often each was."""
    running = list(accumulate(rows.weights)) if rows.weights else None
    times = Counter(generator.choices(range(len(rows.diseased)), cum_weights=running, k=rows.people))
    return lambda column: list(map(column.__getitem__, times)), list(times.values())


def _area(diseased: Sequence[bool], scores: Vector, weights: Sequence[int] | None) -> float:
    return curve_of(diseased, scores, weights=weights).auc.value or 0.0
