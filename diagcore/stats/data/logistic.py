"""Logistic regression, by maximum likelihood or with Firth's penalty."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from diagcore.stats.bayes import expit
from diagcore.stats.data.chi_square import chi_square_p
from diagcore.stats.data.columns import Column
from diagcore.stats.data.fitting import FitMethod, check_method, solve
from diagcore.stats.data.roc import curve_of
from diagcore.stats.data.terms import Variable, model_rows
from diagcore.stats.distributions import critical_z, two_sided_p
from diagcore.stats.intervals import Estimate

_LOG_REACH = 700  # e to a larger power is beyond floating point


@dataclass(frozen=True)
class Term:
    """A coefficient with Wald's interval and p. A category's term compares its `level` with `reference`.

    The intercept has no `column`, and its `odds_ratio` is the odds when all terms are 0. An odds ratio, or
    its pair of limits, is None when it is beyond floating point, as with a predictor in a tiny unit.
    """

    column: str | None
    level: str | None
    reference: str | None
    coefficient: Estimate
    se: float
    z: float
    p: float
    odds_ratio: Estimate


@dataclass(frozen=True)
class LikelihoodRatioTest:
    """The test that all slopes are 0. After Firth's method both fits carry the full model's penalty."""

    statistic: float
    df: int
    p: float
    penalised: bool


@dataclass(frozen=True)
class LogisticFit:
    """A fitted model. `risks`, `outcomes` and `positions` (in the input, from 0) cover the rows used.

    `auc` is measured on those same rows, so it is optimistic. `events_per_parameter` divides the size of
    the smaller outcome group by the number of terms, without the intercept.
    """

    method: FitMethod
    intercept: Term
    terms: tuple[Term, ...]
    likelihood_ratio: LikelihoodRatioTest
    auc: Estimate
    events_per_parameter: float
    diseased: int
    healthy: int
    rows_used: int
    rows_excluded: int
    risks: tuple[float, ...] = field(repr=False)
    outcomes: tuple[bool, ...] = field(repr=False)
    positions: tuple[int, ...] = field(repr=False)


def fit_logistic(
    outcome: Column,
    predictors: Mapping[str, Column],
    *,
    positive: object = None,
    method: FitMethod = "ml",
    reference: Mapping[str, str] | None = None,
    confidence: float = 0.95,
) -> LogisticFit:
    """Fit the log odds of disease to columns of numbers and columns of text.

    >>> fit = fit_logistic([0, 1, 0, 1, 0, 1], {"x": [1, 2, 3, 4, 5, 6]})
    >>> round(fit.intercept.coefficient.value, 4), round(fit.terms[0].coefficient.value, 4)
    (-1.2646, 0.3613)

    Text is categorical, and its first level in alphabetical order is the reference unless `reference` names
    another. A constant or redundant column raises DataError, and so does separation unless `method` is firth.
    """
    check_method(method)
    z = critical_z(confidence)
    rows, variables = model_rows(outcome, predictors, positive, reference)
    solution = solve(rows.diseased, variables, method)
    estimates = zip([None, *variables], solution.coefficients, solution.errors, strict=True)
    intercept, *terms = (_term(variable, value, error, z) for variable, value, error in estimates)
    curve = curve_of(rows.diseased, solution.logits, confidence=confidence)
    p = chi_square_p(solution.statistic, len(terms))
    return LogisticFit(
        method=method,
        intercept=intercept,
        terms=tuple(terms),
        likelihood_ratio=LikelihoodRatioTest(solution.statistic, len(terms), p, method == "firth"),
        auc=curve.auc,
        events_per_parameter=min(curve.diseased, curve.healthy) / len(terms),
        diseased=curve.diseased,
        healthy=curve.healthy,
        rows_used=curve.rows_used,
        rows_excluded=rows.excluded,
        risks=tuple([1 / (1 + math.exp(-x)) if -30 < x < 30 else expit(x) for x in solution.logits]),
        outcomes=tuple(rows.diseased),
        positions=tuple(rows.positions),
    )


def _term(variable: Variable | None, value: float, error: float, z: float) -> Term:
    low, high = value - z * error, value + z * error
    if max(-low, high) < _LOG_REACH:
        ratio = Estimate(math.exp(value), math.exp(low), math.exp(high), "wald")
    else:
        ratio = Estimate(math.exp(value) if abs(value) < _LOG_REACH else None)
    column, level, reference = (
        (variable.column, variable.level, variable.reference) if variable else (None, None, None)
    )
    coefficient = Estimate(value, low, high, "wald")
    return Term(
        column, level, reference, coefficient, error, value / error, two_sided_p(value / error), ratio
    )
