import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from scipy.special import expit
from scipy.stats import chi2
from sklearn.datasets import load_breast_cancer

from diagcore.stats.intervals import Estimate
from diagcore.stats.regression import design
from diagcore.stats.regression.chi_square import chi_square_p
from diagcore.stats.regression.logistic import fit_logistic

Y, X = [0, 1, 0, 1, 0, 1], [1, 2, 3, 4, 5, 6]


def generated(rows=200, columns=4):
    generator = np.random.default_rng(5)
    x = generator.normal(size=(rows, columns)).round(2)
    return generator.random(rows) < expit(x.sum(axis=1)), x


def fit_matrix(y, x, **settings):
    return fit_logistic(y, pd.DataFrame(x).add_prefix("x"), **settings)


def slopes(fit):
    return np.array([(term.coefficient.value, term.se) for term in fit.terms])


def statsmodels_slopes(y, x):
    fit = sm.Logit(y, sm.add_constant(x)).fit(disp=0, tol=1e-7, maxiter=200, ridge_factor=0)
    return np.c_[fit.params, fit.bse][1:]


def test_matches_glm_and_brglm2(r_fits):
    predictors = dict(r_fits["data"])
    fit = fit_logistic(predictors.pop("y"), predictors, method=r_fits["method"])
    terms = [fit.intercept, *fit.terms]
    for name, found in {
        "coefficients": [term.coefficient.value for term in terms],
        "se": [term.se for term in terms],
        "p": [term.p for term in terms],
        "low": [term.odds_ratio.low for term in terms],
        "high": [term.odds_ratio.high for term in terms],
        "statistic": fit.likelihood_ratio.statistic,
        "model_p": fit.likelihood_ratio.p,
        "risks": fit.risks[:5],
        "auc": fit.auc.value,
    }.items():
        # brglm2 gives Wald's limits and p after Firth's method; test_profile.py covers ours.
        if r_fits["method"] == "ml" or name not in ("p", "low", "high"):
            assert found == pytest.approx(r_fits[name], rel=1e-6), name


def test_levels_and_missing_rows_are_reported():
    y, site = [0, 1, 0, 1, 1, 1, 0, 0, 1], ["B", "B", None, "a", "a", "a", "a", "c", "c"]
    fit = fit_logistic(y, {"site": site})
    assert [(t.column, t.level, t.reference) for t in fit.terms] == [("site", "B", "a"), ("site", "c", "a")]
    assert fit.terms[0].odds_ratio.value == pytest.approx(1 / 3)
    assert (fit.rows_excluded, fit.positions, fit.events_per_parameter) == (1, (0, 1, 3, 4, 5, 6, 7, 8), 1.5)
    term = fit_logistic(y, {"site": site}, reference={"site": "c"}).terms[0]
    assert (term.level, term.reference, term.odds_ratio.value) == ("a", "c", pytest.approx(3))


def test_collinearity_names_the_redundant_column(refusal):
    error = refusal(fit_logistic, Y, {"x": X, "z": [2 * x for x in X]})
    assert (error.field, error.cause, error.columns) == ("predictors", "collinear", ("z",))
    fit = fit_logistic(Y, {"x": X})
    assert [round(term.coefficient.value, 4) for term in (fit.intercept, *fit.terms)] == [-1.2646, 0.3613]


@pytest.mark.parametrize(
    ("predictors", "cause", "columns"),
    [
        ({"x": X, "z": [7] * 6}, "constant", ("z",)),
        ({"z": [0.3, 0.1 + 0.2] * 3}, "constant", ("z",)),
        ({"z": ["a"] * 6}, "constant", ("z",)),
        ({"x": X, "z": [1e6 + 1e-6 * x for x in X]}, "collinear", ("z",)),
        ({"z": [1e6 + 1e-6 * x for x in X], "x": X}, "collinear", ("x",)),
        ({"x": [0, 0, 1, 1, 0, 0], "z": list("aabbcc")}, "collinear", ("z",)),
        ({"x": [1, "a", 3, 4, 5, 6]}, "not_a_number", ("x",)),
        ({"x": X[1:]}, "unequal_lengths", ("x",)),
        ({"x": [1e200 * x for x in X]}, "out_of_range", ("x",)),
        ({"x": X, "z": list("abcdef")}, "too_few_rows", ()),
        ({}, "no_predictors", ()),
        ([X], "not_a_column", ()),
        ({str(j): X for j in range(51)}, "too_many_predictors", ()),
    ],
)
def test_refusals(refusal, predictors, cause, columns):
    error = refusal(fit_logistic, Y, predictors)
    assert (error.field, error.cause, error.columns) == ("predictors", cause, columns)


def test_too_many_levels_and_an_unknown_reference(refusal):
    error = refusal(fit_logistic, Y * 17, {"name": map(str, range(102))})
    assert (error.cause, error.columns) == ("too_many_terms", ("name",))
    assert refusal(fit_logistic, Y, {"x": list("aabbcc")}, reference={"x": "d"}).cause == "unknown_reference"


@pytest.mark.parametrize("method", ["ml", "firth"])
def test_units_and_offsets_change_nothing(method):
    y, x = generated()
    units = np.array([1, 1e-6, 1e6, 1])
    fit = fit_matrix(y, x * units + [1e6, 0, 0, -1e6], method=method)
    assert slopes(fit) * units[:, None] == pytest.approx(slopes(fit_matrix(y, x, method=method)), rel=1e-6)
    assert fit.terms[1].odds_ratio == Estimate(None)


def test_nearly_collinear_columns_keep_their_digits():
    y, x = generated(columns=2)
    fit = fit_matrix(y, np.c_[x[:, 0], x[:, 0] + 1e-6 * x[:, 1]])
    assert slopes(fit)[1] * 1e-6 == pytest.approx(statsmodels_slopes(y, x)[1], rel=1e-6)


def test_a_wild_value_on_the_right_side_changes_nothing():
    y, x = generated()
    fit = fit_matrix([*y, True], np.r_[x, [[1e12, 0, 0, 0]]])
    assert slopes(fit) == pytest.approx(statsmodels_slopes(y, x), rel=1e-6)


@pytest.mark.parametrize("packed", [0, 10**9])
def test_many_rows_in_either_storage(monkeypatch, packed):
    monkeypatch.setattr(design, "_PACKED", packed)
    y, x = generated(3000, 10)
    fit = fit_matrix(y, x)
    assert slopes(fit) == pytest.approx(statsmodels_slopes(y, x), rel=1e-6)
    assert "risks" not in repr(fit)


@pytest.mark.filterwarnings("ignore:overflow")
@pytest.mark.parametrize("columns", [10, 20, 29])
def test_extreme_but_finite_wisconsin_fits(columns):
    x, benign = load_breast_cancer(return_X_y=True)
    x = x[:, :columns]
    assert slopes(fit_matrix(benign, x)) == pytest.approx(statsmodels_slopes(benign, x), rel=1e-6)


@pytest.mark.parametrize("df", [1, 2, 3, 10, 51, 100])
def test_chi_square_matches_scipy(df):
    for statistic in (0, 1e-9, 0.5, df, 3 * df, 900, 1e6):
        assert chi_square_p(statistic, df) == pytest.approx(chi2.sf(statistic, df), rel=1e-10, abs=0)
