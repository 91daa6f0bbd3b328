import math

import pytest
from scipy import optimize, stats
from statsmodels.stats.proportion import proportion_confint, score_test_proportions_2indep

from diagcore.stats.distributions import critical_z
from diagcore.stats.intervals import odds_ratio, proportion, ratio_of_proportions

Z = stats.norm.isf(0.025)


@pytest.mark.parametrize("confidence", [0.01, 0.5, 0.95, 0.999999])
def test_critical_z(confidence):
    assert critical_z(confidence) == pytest.approx(stats.norm.isf((1 - confidence) / 2), rel=1e-9)


@pytest.mark.parametrize(("ours", "theirs"), [("wilson", "wilson"), ("exact", "beta"), ("wald", "normal")])
@pytest.mark.parametrize("confidence", [0.2, 0.95, 0.9999])
@pytest.mark.parametrize(
    ("k", "n"), [(0, 1), (1, 1), (1, 2), (0, 20), (27, 47), (3, 10**6), (499_000, 10**6), (4 * 10**8, 10**9)]
)
def test_proportions_agree_with_statsmodels(k, n, confidence, ours, theirs):
    found = proportion(k, n, confidence=confidence, method=ours)
    assert (found.low, found.high) == pytest.approx(
        proportion_confint(k, n, 1 - confidence, theirs), rel=1e-7, abs=1e-15
    )


def koopman_statistic(ratio, x1, n1, x2, n2):
    """Pearson's statistic at the constrained maximum, found by search and not by our quadratic."""

    def misfit(p):
        return -stats.binom.logpmf(x1, n1, min(1, ratio * p)) - stats.binom.logpmf(x2, n2, p)

    p2 = optimize.minimize_scalar(misfit, bounds=(0, min(1, 1 / ratio)), options={"xatol": 1e-13}).x
    return sum((x - n * p) ** 2 / (n * p * (1 - p)) for x, n, p in ((x1, n1, ratio * p2), (x2, n2, p2)))


@pytest.mark.parametrize(
    "counts", [(8, 10, 0, 20), (0, 10, 5, 20), (10, 10, 0, 3), (0, 50, 50, 50), (5, 5, 9, 9)]
)
def test_koopman_limits_are_where_the_score_test_rejects(counts):
    found = ratio_of_proportions(*counts)
    limits = [limit for limit in (found.low, found.high) if 0 < limit < math.inf]
    assert found.method == "koopman"
    assert limits
    assert [koopman_statistic(limit, *counts) for limit in limits] == pytest.approx(
        [Z**2] * len(limits), rel=1e-4
    )


@pytest.mark.parametrize(("tp", "fp", "fn", "tn"), [(8, 0, 2, 20), (0, 4, 6, 20), (7, 3, 0, 5), (4, 0, 0, 9)])
def test_cornfield_limits_are_where_statsmodels_score_test_rejects(tp, fp, fn, tn):
    found = odds_ratio(tp=tp, fp=fp, fn=fn, tn=tn)
    limit = found.low if found.value else found.high
    test = score_test_proportions_2indep(
        tp, tp + fn, fp, fp + tn, value=limit, compare="odds-ratio", correction=False
    )
    assert test.pvalue == pytest.approx(0.05, rel=1e-6)
