"""Firth's method where the penalised likelihood has several peaks, against SciPy from many starts."""

import numpy as np
import pytest
from scipy import optimize, special, stats

import diagcore
from diagcore import bootstrap_optimism, fit_logistic
from diagcore.stats.regression import peaks
from tests.calculators.tables.test_data_tools import file_of
from tests.stats.regression.test_profile import penalised

# Hypothetical, each with an extreme value. In the first two, the usual start lies under the lower peak.
LOWER_FIRST = (
    [0, 0, 0, 0, 1, 1, 1, 1],
    {
        "a": [-1.08, 0.36, 0.61, -1.74, 0.89, 1.06, -2.31, -0.14],
        "b": [1.34, 0.77, 0.41, 0.69, 0.88, 1.05, 2.73, 9.35],
    },
)
MET_BY_A_PROFILE = (
    [0, 1, 0, 0, 1, 0, 1, 1, 1, 1, 1, 0],
    {
        "a": [0.05, 0.56, -0.92, -1.13, 1.11, -1.16, 0.49, 0.35, 0.6, 0.08, 0.71, 0.58],
        "b": [1.61, 1.14, 4.55, 0.42, 0.6, 2.84, 1.99, 1.39, 0.98, 0.97, 1.03, 2.57],
        "c": [0.55, 0.93, 1.02, 1.86, 0.68, 1.24, 1.03, 0.37, 1.1, 1.57, 0.94, 2.07],
    },
)
HIGHER_FIRST = (
    [0, 1, 1, 1, 0, 0, 1, 0],
    {"a": [1.21, 1.13, 1.37, 0.35, 5.33, 1.08, 0.31, 0.89], "b": [1, 1, 1, 0, 0, 0, 0, 0]},
)


def highest(y, columns, index=None, value=0):
    """The greatest penalised likelihood, with the coefficient at `index` held at `value`."""
    x, dice = np.c_[np.ones(len(y)), np.transpose(list(columns.values()))], np.random.default_rng(0)

    def depth(free):
        return min(1e6, -penalised(free if index is None else np.insert(free, index, value), x, np.array(y)))

    starts = [dice.normal(size=x.shape[1] - (index is not None)) * size for size in (0.3, 1, 2, 4, 8) * 5]
    return -min(optimize.minimize(depth, start).fun for start in starts)


def height_of(fit, y, columns):
    x = np.c_[np.ones(len(y)), np.transpose(list(columns.values()))]
    return penalised([term.coefficient.value for term in (fit.intercept, *fit.terms)], x, np.array(y))


def one_peak_and_two_ridges():
    dice = np.random.default_rng(3)
    a, b = dice.lognormal(size=(2, 16)).round(2)
    return (dice.random(16) < special.expit(2 * (a - b))).astype(int).tolist(), {"a": a, "b": b}


@pytest.mark.parametrize(
    ("data", "several"),
    [(LOWER_FIRST, True), (MET_BY_A_PROFILE, True), (HIGHER_FIRST, True), (one_peak_and_two_ridges(), False)],
)
def test_estimates_limits_and_p_are_those_of_the_highest_points(data, several):
    fit, top = fit_logistic(*data, method="firth"), highest(*data)
    assert height_of(fit, *data) == pytest.approx(top, abs=1e-6)
    assert fit.several_peaks is several
    for index, term in enumerate(fit.terms, 1):
        for limit in (term.coefficient.low, term.coefficient.high):
            assert 2 * (top - highest(*data, index, limit)) == pytest.approx(
                stats.chi2.ppf(0.95, 1), abs=1e-3
            )
        assert term.p == pytest.approx(stats.chi2.sf(2 * (top - highest(*data, index)), 1), rel=1e-3)


def test_without_the_search_a_profile_still_leads_to_the_higher_peak(monkeypatch):
    monkeypatch.setattr(peaks, "_BUDGET", 0)
    fit = fit_logistic(*MET_BY_A_PROFILE, method="firth")
    assert height_of(fit, *MET_BY_A_PROFILE) == pytest.approx(highest(*MET_BY_A_PROFILE), abs=1e-6)


def test_a_table_of_counts_is_searched_as_its_rows_are():
    (y, columns), counts = HIGHER_FIRST, [2, 1, 1, 2, 1, 1, 3, 1]
    table = fit_logistic(y, columns, method="firth", weights=counts)
    expanded = {name: np.repeat(values, counts)[::-1] for name, values in columns.items()}
    rows = fit_logistic(np.repeat(y, counts)[::-1], expanded, method="firth")
    assert (table.several_peaks, rows.several_peaks) == (True, True)
    for one, other in zip(table.terms, rows.terms, strict=True):
        for part in ("value", "low", "high"):
            assert getattr(one.coefficient, part) == pytest.approx(getattr(other.coefficient, part), rel=1e-6)


def test_optimism_is_taken_from_the_area_of_the_same_peak():
    apparent = bootstrap_optimism(*LOWER_FIRST, method="firth", resamples=2).apparent
    assert apparent == fit_logistic(*LOWER_FIRST, method="firth").auc.value


@pytest.mark.parametrize(("lang", "words"), [("en", "more than one peak"), ("el", "από μία κορυφές")])
def test_the_calculator_and_its_report_say_so(lang, words):
    y, columns = LOWER_FIRST
    inputs = {"file": file_of(y=y, **columns), "outcome": "y", "method": "firth"}
    both, one = (
        diagcore.run("logistic-fit", inputs | {"predictors": each}, lang=lang) for each in ("a,b", "a")
    )
    assert words in " ".join(both.warnings)
    assert words in both.report
    assert words not in " ".join(one.warnings) + one.report
