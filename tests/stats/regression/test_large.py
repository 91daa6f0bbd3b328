"""Fits of many rows, which take a quicker way where the data allow it."""

import numpy as np
import pytest
import statsmodels.api as sm
from scipy.special import expit

from diagcore.stats.regression import large
from diagcore.stats.regression.logistic import fit_logistic

ROWS = 4001


def clinical(dice):
    """Hypothetical age, sex, a skewed marker, sodium, pH and a rare finding."""
    z = dice.normal(size=(3, ROWS))
    rare, sex = dice.random(ROWS) < 0.02, dice.random(ROWS) < 0.5
    return np.c_[
        dice.integers(18, 95, ROWS), sex, np.exp(z[0]), 140 + 4 * z[1], 7.4 + 0.05 * z[2], rare
    ].round(2)


SHAPES = {
    "normal": lambda dice: dice.normal(size=(ROWS, 10)),
    "skewed": lambda dice: dice.lognormal(size=(ROWS, 5)),
    "correlated": lambda dice: dice.normal(size=(ROWS, 1)) + dice.normal(0, 0.1, (ROWS, 5)),
    "binary": lambda dice: (dice.random((ROWS, 6)) < 0.2) * 1.0,
    "clinical": clinical,
}


def drawn(shape="normal", intercept=-1, strength=1):
    dice = np.random.default_rng(7)
    x = SHAPES[shape](dice)
    score = ((x - x.mean(axis=0)) / x.std(axis=0)).sum(axis=1)
    return dice.random(ROWS) < expit(intercept + strength * score / score.std()), x


def top(y, x):
    return large.top_of(y.tolist(), x.T.tolist(), lambda: None)


def fitted(y, x, **settings):
    return fit_logistic(y, {f"x{at}": column for at, column in enumerate(x.T)}, **settings)


def estimates(fit):
    return np.array([(term.coefficient.value, term.se) for term in (fit.intercept, *fit.terms)])


def check_against_statsmodels(y, x):
    fit, expected = fitted(y, x), sm.Logit(y, sm.add_constant(x)).fit(disp=0, tol=1e-9, ridge_factor=0)
    assert estimates(fit)[:, 0] == pytest.approx(expected.params, rel=1e-8)
    assert estimates(fit)[:, 1] == pytest.approx(expected.bse, rel=3e-7)
    assert np.array(fit.covariance) / np.outer(expected.bse, expected.bse) == pytest.approx(
        expected.cov_params() / np.outer(expected.bse, expected.bse), abs=1e-6
    )
    assert fit.likelihood_ratio.statistic == pytest.approx(expected.llr, abs=1e-5)
    assert np.allclose(fit.risks, expected.predict(), rtol=1e-9, atol=0)


@pytest.mark.parametrize(("intercept", "strength"), [(-1, 1), (0, 0), (-4, 1), (-2, 3)])
@pytest.mark.parametrize("shape", SHAPES)
def test_usual_data_take_the_quick_way_and_match_statsmodels(shape, intercept, strength):
    y, x = drawn(shape, intercept, strength)
    assert top(y, x)
    check_against_statsmodels(y, x)


def test_a_level_without_events_is_named_among_repeated_rows(refusal):
    y, x = drawn("binary")
    site = np.where(y, "a", np.resize(["a", "b", "c"], ROWS))
    site[:50] = "b"
    error = refusal(fit_logistic, y, {"site": site, "x": x[:, 0], "z": x[:, 1]})
    assert (error.cause, error.columns, error.levels) == ("separation", ("site",), ("c",))


@pytest.mark.parametrize("miss", [1e-4, 0.3])
def test_a_poor_start_costs_time_and_no_digits(monkeypatch, miss):
    approach = large.approach
    monkeypatch.setattr(large, "approach", lambda *given: [each + miss for each in approach(*given)])
    y, x = drawn()
    assert (top(y, x) is None) == (miss > 0.1)
    check_against_statsmodels(y, x)


def test_units_change_nothing():
    y, x = drawn("skewed")
    units = np.array([1e-40, 1e-6, -1, 1e6, 1e40])
    assert top(y, x * units)
    assert estimates(fitted(y, x * units))[1:] * np.c_[units, abs(units)] == pytest.approx(
        estimates(fitted(y, x))[1:], rel=1e-7
    )


def test_categories_and_their_table_of_counts_agree():
    dice = np.random.default_rng(3)
    table = [(ill, site, sex) for ill in (0, 1) for site in "abcde" for sex in "fm"]
    counts = dice.integers(200, 600, len(table))
    ill, site, sex = zip(*table, strict=True)
    short = fit_logistic(ill, {"site": site, "sex": sex}, weights=counts)
    ill, site, sex = (np.repeat(column, counts) for column in (ill, site, sex))
    long = fit_logistic(ill, {"site": site, "sex": sex})
    assert estimates(long) == pytest.approx(estimates(short), rel=1e-12)
    assert long.auc.value == short.auc.value
    assert np.allclose(long.risks, np.repeat(short.risks, counts), rtol=1e-12, atol=0)


@pytest.mark.parametrize("trouble", ["offset", "near copy", "wild value"])
def test_delicate_data_are_left_to_the_careful_way(trouble):
    y, x = drawn("skewed")
    expected = estimates(fitted(y, x))[-1]
    if trouble == "offset":
        x[:, -1] += 1e7
    elif trouble == "near copy":
        x[:, -1], expected = x[:, 0] + 1e-5 * x[:, -1], expected * 1e5
    else:
        y, x = np.r_[y, True], np.r_[x, [[1, 1, 1, 1, 1e12]]]
    assert top(y, x) is None
    assert estimates(fitted(y, x))[-1] == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(
    ("last_column", "cause"),
    [
        (lambda y, x: y * (x[:, 0] > 2), "separation"),
        (lambda y, x: x[:, 0] + y * (x[:, 1] > 1), "separation"),
        (lambda y, x: x[:, 0] + 2 * y - 1, "separation"),
        (lambda _y, x: x[:, 0] - x[:, 1], "collinear"),
        (lambda _y, _x: 3, "constant"),
        (lambda _y, x: x[:, -1] * 1e150, "out_of_range"),
    ],
)
def test_what_cannot_be_fitted_is_still_refused(refusal, last_column, cause):
    y, x = drawn()
    x = x[:, :4]
    x[:, -1] = last_column(y, x)
    error = refusal(fitted, y, x)
    assert (error.cause, error.columns[-1]) == (cause, "x3")
