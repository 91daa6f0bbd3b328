"""Logistic regression, by maximum likelihood or with Firth's penalty."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from diagcore import progress
from diagcore.errors import InputError
from diagcore.stats.checks import check_numbers
from diagcore.stats.distributions import critical_z, two_sided_p
from diagcore.stats.intervals import UNDEFINED, Estimate
from diagcore.stats.probability.bayes import expit
from diagcore.stats.probability.uncertainty import ends, through
from diagcore.stats.regression.chi_square import chi_square_p
from diagcore.stats.regression.fitting import FitMethod, Solution, check_method, solve
from diagcore.stats.regression.profile import HigherPointError, Profile, rivals_within
from diagcore.stats.regression.terms import Variable, model_rows, new_rows
from diagcore.stats.roc.curve import curve_of
from diagcore.stats.tables.columns import Column, Rows
from diagcore.stats.tables.vectors import dot

_LOG_REACH = 700  # e to a larger power is beyond floating point
# Profiling takes about ten fits' work a term. Past this many people times terms cubed, only terms whose
# whole range has a standard error above _THIN, in log odds, get it.
_PROFILE_BUDGET, _THIN = 2_000_000, 0.5


@dataclass(frozen=True)
class Term:
    """A coefficient with its interval and p. A category's term compares its `level` with `reference`.

    The interval's `method` is "wald", or "profile" after Firth's method; p comes from the same one.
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

    def per(self, unit: float) -> Estimate:
        """The odds ratio for a rise of `unit`, such as 10 years, with its limits."""
        check_numbers(unit=unit)
        if not 0 < abs(unit) < math.inf:
            raise InputError("unit", f"unit must be finite and not 0, not {unit!r}")
        return _exponential(through(lambda each: unit * each, self.coefficient))


@dataclass(frozen=True)
class LikelihoodRatioTest:
    """The test that all slopes are 0. After Firth's method both fits carry the full model's penalty."""

    statistic: float
    df: int
    p: float
    penalised: bool


@dataclass(frozen=True)
class LogisticFit:
    """A fitted model.

    `risks`, `outcomes`, `positions` (in the input, from 0) and `weights` cover the rows used.
    `auc` is measured on those same rows, so it is optimistic. `events_per_parameter` divides the size of
    the smaller outcome group by the number of terms, without the intercept. `covariance` is that of the
    coefficients, the intercept first. With `several_peaks`, Firth's penalised likelihood has another peak
    that the data do not rule out: the estimates are those of the highest, and profile limits take in both.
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
    auc_logit: Estimate = UNDEFINED
    weights: tuple[int, ...] | None = field(default=None, repr=False)
    covariance: tuple[tuple[float, ...], ...] = field(default=(), repr=False)
    several_peaks: bool = False

    def predict(self, predictors: Mapping[str, Column], *, confidence: float = 0.95) -> list[Estimate]:
        """Each new row's risk, with Wald's limits on the logit scale. It is undefined if a value is missing.

        >>> fit = fit_logistic([0, 1, 0, 1, 0, 1], {"x": [1, 2, 3, 4, 5, 6]})
        >>> [each.value and round(each.value, 3) for each in fit.predict({"x": [3.5, None]})]
        [0.5, None]

        Other columns are ignored. One that is absent, or a level that the fit never saw, raises DataError.
        """
        z, risks = critical_z(confidence), []
        coefficients = [each.coefficient.value or 0.0 for each in (self.intercept, *self.terms)]
        for row in new_rows(
            [Variable(each.column or "", (), each.level, each.reference) for each in self.terms], predictors
        ):
            if row is None:
                risks.append(UNDEFINED)
                continue
            value = dot(row, coefficients)
            margin = z * math.sqrt(
                max(0.0, sum(x * dot(line, row) for x, line in zip(row, self.covariance, strict=False)))
            )
            limits = Estimate(value, value - margin, value + margin, "wald") if margin else Estimate(value)
            risks.append(through(expit, limits))
        return risks


def fit_logistic(
    outcome: Column,
    predictors: Mapping[str, Column],
    *,
    positive: object = None,
    method: FitMethod = "ml",
    reference: Mapping[str, str] | None = None,
    confidence: float = 0.95,
    weights: Column | None = None,
) -> LogisticFit:
    """Fit the log odds of disease to columns of numbers and columns of text.

    >>> fit = fit_logistic([0, 1, 0, 1, 0, 1], {"x": [1, 2, 3, 4, 5, 6]})
    >>> round(fit.intercept.coefficient.value, 4), round(fit.terms[0].coefficient.value, 4)
    (-1.2646, 0.3613)

    Text and pandas categoricals are categories. The reference is the first level, in the declared order or
    else alphabetically, unless `reference` names another. A constant or redundant column raises DataError,
    and so does separation unless `method` is firth. With `weights`, each row counts as that many people.
    """
    check_method(method)
    z = critical_z(confidence)
    rows, variables = model_rows(outcome, predictors, positive, reference, weights)
    solution, (intercept, *terms) = _solved(rows, variables, method, z)
    curve = curve_of(rows.diseased, solution.logits, confidence=confidence, weights=rows.weights)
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
        auc_logit=curve.auc_logit,
        weights=tuple(rows.weights) if rows.weights else None,
        covariance=solution.covariance(),
        several_peaks=bool(solution.climb and rivals_within(solution.climb, z)),
    )


def _solved(
    rows: Rows, variables: Sequence[Variable], method: FitMethod, z: float
) -> tuple[Solution, list[Term]]:
    """The fit and its terms, the intercept first, made again from any higher point that a profile meets."""
    above = None
    while True:
        solution = solve(rows.diseased, variables, method, weights=rows.weights, search=True, above=above)
        try:
            return solution, [
                _term(variable, solution.errors[index], *_inference(solution, index, variable, z, method))
                for index, variable in enumerate([None, *variables])
            ]
        except HigherPointError as higher:
            above = higher.point


def _inference(
    solution: Solution, index: int, variable: Variable | None, z: float, method: FitMethod
) -> tuple[Estimate, float]:
    """One coefficient with its limits, and its p."""
    value, error, size = solution.coefficients[index], solution.errors[index], len(solution.coefficients)
    climb = solution.climb if method == "firth" else None
    affordable = climb and climb.design.bulk <= _PROFILE_BUDGET
    if not climb or not (affordable or (variable and _is_thin(variable, error))):
        return Estimate(value, value - z * error, value + z * error, "wald"), two_sided_p(value / error)
    profile = Profile(climb, index, lambda: progress.report(index, size))
    limits = Estimate(value, profile.limit(-z, error), profile.limit(z, error), "profile")
    return limits, chi_square_p(profile.statistic(), 1)


def _is_thin(variable: Variable, error: float) -> bool:
    """Whether so few events bear on a term that, however many rows there are, Wald's limits may be wrong."""
    return error * (max(variable.values) - min(variable.values)) > _THIN


def _exponential(coefficient: Estimate) -> Estimate:
    value, (low, high) = coefficient.value or 0.0, ends(coefficient)
    if max(-low, high) < _LOG_REACH:
        return through(math.exp, coefficient)
    return Estimate(math.exp(value) if abs(value) < _LOG_REACH else None)


def _term(variable: Variable | None, error: float, coefficient: Estimate, p: float) -> Term:
    value, ratio = coefficient.value or 0.0, _exponential(coefficient)
    column, level, reference = (
        (variable.column, variable.level, variable.reference) if variable else (None, None, None)
    )
    return Term(column, level, reference, coefficient, error, value / error, p, ratio)
