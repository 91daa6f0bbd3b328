import numpy as np
import pytest
from scipy.optimize import linprog
from sklearn.datasets import load_breast_cancer

from diagcore.stats.regression import profile
from diagcore.stats.regression.logistic import fit_logistic


def named(x):
    return {str(index): column for index, column in enumerate(x.T)}


def separated(y, x):
    """The answer of a linear programme."""
    rows = np.c_[np.ones(len(y)), x] * np.where(y, 1, -1)[:, None]
    return linprog(-rows.sum(axis=0), A_ub=-rows, b_ub=np.zeros(len(y)), bounds=(-1, 1)).fun < -1e-7


def test_one_column(refusal):
    error = refusal(fit_logistic, [0, 0, 1, 1, 1], {"x": [0, 0, 0, 1, 1]})
    assert (error.field, error.cause, error.columns, error.joint) == (
        "predictors",
        "separation",
        ("x",),
        False,
    )
    assert "firth" in str(error)


@pytest.mark.parametrize("pure", "abc")
def test_one_level_even_the_reference(refusal, pure):
    site = list("aabbcc")
    error = refusal(
        fit_logistic, [row % 2 or level == pure for row, level in enumerate(site)], {"site": site}
    )
    assert (error.cause, error.columns, error.levels) == ("separation", ("site",), (pure,))


@pytest.mark.parametrize("offset", [0, 1e6])
def test_a_sum_of_decimals_with_both_outcomes_on_the_boundary(refusal, offset):
    generator = np.random.default_rng(2)
    x = generator.integers(0, 10, (400, 5))
    y = x[:, 1] + x[:, 3] + generator.integers(0, 2, 400) > 9
    error = refusal(fit_logistic, y, named(x / 10 + offset))
    assert (error.cause, error.columns, error.joint) == ("separation", ("1", "3"), True)


def test_all_thirty_wisconsin_features(refusal):
    x, benign = load_breast_cancer(return_X_y=True)
    columns = [int(name) for name in refusal(fit_logistic, benign, named(x)).columns]
    assert separated(benign, (x / x.std(axis=0))[:, columns])


def test_a_hair_of_overlap_is_no_separation():
    x = [-3, -2, -1, 1e-6, 0, 1, 2, 3] * 2
    fit = fit_logistic([0, 0, 0, 0, 1, 1, 1, 1] * 2, {"x": x, "z": [0] * 8 + [1] * 8})
    # The score equation is nearly 2 exp(-slope) = 1e-6 / 2.
    assert fit.terms[0].coefficient.value == pytest.approx(np.log(4e6), abs=1e-4)


def test_agrees_with_linear_programming(refusal, monkeypatch):
    monkeypatch.setattr(profile, "_SEARCH_BUDGET", 0)  # slow, and no limit is looked at here
    generator, verdicts = np.random.default_rng(4), []
    for trial in range(240):
        shape = generator.integers(20, 60), generator.integers(2, 7)
        x = generator.integers(0, [2, 5, 1000][trial % 3], shape) / 10
        score = (x - x.mean(axis=0)) / x.std(axis=0) @ generator.integers(1, 3, shape[1])
        y = score + generator.logistic(size=shape[0]) * generator.choice([0.2, 1, 2]) > 0
        predictors = named(x * generator.choice([1e-6, 1, 1e6], shape[1]))
        verdicts.append(separated(y, x))
        if verdicts[-1]:
            error = refusal(fit_logistic, y, predictors)
            assert error.cause == "separation"
            assert separated(y, x[:, [int(name) for name in error.columns]])
        fit = fit_logistic(y, predictors, method="firth" if verdicts[-1] else "ml")
        rows, risks = np.c_[np.ones(len(y)), x], np.array(fit.risks)
        hat = (np.linalg.qr(rows * np.sqrt(risks * (1 - risks))[:, None])[0] ** 2).sum(axis=1)
        assert abs((y - risks + verdicts[-1] * hat * (0.5 - risks)) @ rows).max() < 1e-6
    assert 60 < sum(verdicts) < 180
