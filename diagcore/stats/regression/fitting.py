"""A logistic fit that is returned only when it has converged and is known to be finite."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import compress, count
from operator import mul, sub
from typing import Literal, NamedTuple

from diagcore import progress
from diagcore.errors import InputError
from diagcore.stats.regression.ascent import climb, firth_start, head_start
from diagcore.stats.regression.design import Design, design_of
from diagcore.stats.regression.large import Top, top_of
from diagcore.stats.regression.likelihood import Point, null_point, penalised_point, plain_point
from diagcore.stats.regression.peaks import peaks_from
from diagcore.stats.regression.repeats import counts_of
from diagcore.stats.regression.separation import check_each_column, check_together
from diagcore.stats.regression.terms import Variable
from diagcore.stats.tables.errors import DataError
from diagcore.stats.tables.vectors import Matrix, Vector, combine, dot, forward

FitMethod = Literal["ml", "firth"]

_USUAL_STEPS = 10
_PATIENCE = 10  # Newton steps without proof of a finite maximum, before separation is looked for
_MANY_TERMS = 4  # from here on, the information matrix is most of the cost of a step
_MANY_ROWS = 4000  # from here on, with many terms, quicker ways are tried first


class Climb(NamedTuple):
    """The working columns, and in their terms the fit, the model without slopes, and any lower peaks."""

    design: Design
    top: Point
    null: Point
    rivals: Sequence[Point] = ()


@dataclass(frozen=True)
class Solution:
    """Coefficients, the intercept first; the likelihood-ratio statistic; the logits.

    The products of the `halves` are the coefficients' covariances. Firth's method always has its `climb`.
    """

    coefficients: list[float]
    statistic: float
    halves: Matrix = field(repr=False)
    logits: list[float] = field(repr=False)
    climb: Climb | None = field(default=None, repr=False)

    @cached_property
    def errors(self) -> list[float]:
        """The standard errors."""
        return [math.hypot(*half) for half in self.halves]

    def covariance(self) -> tuple[tuple[float, ...], ...]:
        """The inverse of the information, in the order of the coefficients."""
        return tuple(tuple(dot(one, other) for other in self.halves) for one in self.halves)


def check_method(method: str) -> None:
    """Refuse an unknown method of fitting."""
    if method not in ("ml", "firth"):
        raise InputError("method", f"method must be 'ml' or 'firth', not {method!r}")


def solve(
    diseased: Sequence[bool],
    variables: Sequence[Variable],
    method: FitMethod,
    *,
    nested: bool = False,
    narrow: bool = True,
    weights: Sequence[int] | None = None,
    search: bool = False,
    above: Point | None = None,
) -> Solution:
    """Fit a model to complete rows with both outcomes, or raise DataError.

    >>> fit = solve([False, True, False, True, True], [Variable("x", [0, 0, 1, 1, 1])], "ml")
    >>> round(math.exp(fit.coefficients[1]), 6)
    2.0

    A fit that is `nested` in a longer loop reports no progress. `narrow` is passed to `check_together`.
    Firth's method can `search` for other peaks than its first, and can start `above` an earlier fit's.
    """
    ticks = count(1)

    def tick() -> None:
        if not nested:
            progress.report(done := next(ticks), max(done + 1, _USUAL_STEPS))

    firth = method == "firth"
    if not (firth or weights) and len(variables) >= _MANY_TERMS and len(diseased) >= _MANY_ROWS:
        if table := counts_of(diseased, variables):
            fit = solve(
                table.diseased, table.variables, method, nested=nested, narrow=narrow, weights=table.weights
            )
            return replace(fit, logits=list(map(fit.logits.__getitem__, table.places)))
        if top := top_of(diseased, [variable.values for variable in variables], tick):
            return _solution_at(top)
    design = design_of(diseased, variables, weights)
    if not firth:
        check_each_column(diseased, variables)
    ill, people = (
        (sum(compress(weights, diseased)), sum(weights)) if weights else (sum(diseased), len(diseased))
    )
    null = null_point(design, ill, people, firth=firth)
    rivals: list[Point] = []
    if firth:
        start = above or firth_start(design, null, tick)
        if search:
            start, *rivals = peaks_from(design, start, tick)
        steps = climb(design, start, penalised_point)
    else:
        start = null if len(variables) < _MANY_TERMS else head_start(design, null, tick)
        steps = climb(design, start, plain_point)
    finite = firth or len(variables) == 1
    for step, (point, coefficients, margins) in enumerate(steps):
        tick()
        # Under separation a whole Newton step always moves some row's log odds by 1 or more.
        finite = finite or (_is_firm(point.root) and max(map(abs, map(sub, margins, point.margins))) < 0.5)
        settled = _has_settled(point.margins, margins, 1e-9 if firth else 2e-7)
        if not finite and (settled or step == _PATIENCE):
            check_together(diseased, variables, narrow=narrow)
            finite = True
        if settled and point.root:
            return Solution(
                list(combine(design.recipes, coefficients)),
                max(0.0, 2 * (point.height - null.height)),
                [forward(point.root, recipe) for recipe in zip(*design.recipes, strict=True)],
                list(map(mul, margins, design.columns[0])),
                Climb(design, point, null, rivals),
            )
    if not finite:
        check_together(diseased, variables, narrow=narrow)
    raise DataError("predictors", "the fit did not converge: look for extreme values", "not_converged")


def _solution_at(top: Top) -> Solution:
    size = len(top.root)
    halves = [forward(top.root, [float(at == index) for at in range(size)]) for index in range(size)]
    return Solution(top.coefficients, max(0.0, 2 * top.rise), halves, top.logits)


def _is_firm(root: Matrix | None) -> bool:
    """Whether the information is far enough from singular for a step to prove anything."""
    return root is not None and all(row[-1] > 1e-4 * math.hypot(*row) for row in root)


def _has_settled(before: Vector, after: Vector, tolerance: float) -> bool:
    return all(abs(new - old) <= tolerance * (1.0 + abs(new)) for old, new in zip(before, after, strict=True))
