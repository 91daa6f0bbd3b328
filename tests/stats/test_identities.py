"""Seeded properties that tie the closed-form functions to each other and to independent arithmetic."""

import math
import random
from fractions import Fraction

import numpy as np
import pytest
from scipy import stats
from sklearn.metrics import roc_auc_score

import diagcore as dc

ENDS = (0.0, 1.0)


def draws(count=400, ends=ENDS):
    """Pre-test probability, sensitivity and specificity, often at 0 or 1."""
    dice = random.Random(7)
    return [
        [dice.choice([*ends, *(dice.random() for _ in range(4))]) for _ in range(3)] for _ in range(count)
    ]


def ratios(test):
    return {"lr_positive": test.lr_positive, "lr_negative": test.lr_negative}


def test_the_three_forms_of_bayes_agree():
    for pretest, se, sp in draws():
        p, tpr, fpr = Fraction(pretest), Fraction(se), 1 - Fraction(sp)
        positive = p * tpr + (1 - p) * fpr
        lr = dc.likelihood_ratios(sensitivity=se, specificity=sp).lr_positive
        by_ratio = dc.post_test(pretest, lr_positive=lr, lr_negative=None).positive
        in_people = dc.natural_frequencies(sensitivity=se, specificity=sp, pretest=pretest)
        if not positive:
            assert by_ratio is in_people.ppv is None
            continue
        by_odds = dc.probability_from_odds(dc.odds(pretest) * lr)
        by_counting = in_people.tp / (in_people.tp + in_people.fp)
        assert [by_ratio, by_odds, by_counting] == pytest.approx([float(p * tpr / positive)] * 3, abs=1e-12)


def test_ratios_and_accuracy_are_inverse():
    for _pretest, se, sp in draws():
        test = dc.likelihood_ratios(sensitivity=se, specificity=sp)
        if se + sp != 1:
            back = dc.accuracy_from_ratios(**ratios(test))
            assert (back.sensitivity, back.specificity) == pytest.approx((se, sp), abs=1e-9)


def test_the_four_scales_agree():
    for probability, _se, _sp in draws():
        first = dc.chance(probability=probability)
        assert first.logit == pytest.approx(stats.logistic.ppf(probability))
        for scale, value in vars(first).items():
            assert vars(dc.chance(**{scale: value})) == pytest.approx(vars(first))


def test_the_order_of_findings_does_not_matter():
    dice = random.Random(3)
    for pretest, _se, _sp in draws():
        chain = [
            dice.choice([0, math.inf, 1, *(dice.lognormvariate(0, 9) for _ in range(15))]) for _ in range(6)
        ]
        final = dc.sequential(pretest, chain)[-1]
        assert dc.sequential(pretest, dice.sample(chain, 6))[-1] == pytest.approx(final, abs=1e-12)
        assert (final is None) == ((pretest == 0 or 0 in chain) and (pretest == 1 or math.inf in chain))


def test_a_long_chain_comes_back_from_near_certainty():
    assert dc.sequential(0.3, [1e30] * 20 + [1e-30] * 20)[-1] == pytest.approx(0.3)


def test_posteriors_sum_to_one_and_match_exact_arithmetic():
    dice = random.Random(5)
    for _round in range(200):
        weights = [dice.choice([0, 1, 2, 5]) for _ in range(4)] + [1]
        priors = [Fraction(weight, sum(weights)) for weight in weights]
        table = [[dice.choice([0, 1, 0.2, 0.5, 0.9]) for _ in range(3)] for _ in priors]
        present = [dice.random() < 0.5 for _ in range(3)]
        joint = [
            prior
            * math.prod(Fraction(p) if has else 1 - Fraction(p) for p, has in zip(row, present, strict=True))
            for prior, row in zip(priors, table, strict=True)
        ]
        found = dc.differential(map(float, priors), table, present=present).posteriors
        if not sum(joint):
            assert set(found) == {None}
        else:
            assert sum(found) == pytest.approx(1)
            assert found == pytest.approx([float(each / sum(joint)) for each in joint], abs=1e-12)


def test_many_findings_do_not_underflow():
    found = dc.differential([0.5, 0.5], [[1e-20] * 49 + [0.3], [1e-20] * 49 + [0.1]])
    assert found.posteriors == pytest.approx((0.75, 0.25))


@pytest.mark.parametrize("kind", ["positive", "negative", "total"])
def test_the_stated_maxima_are_maxima(kind):
    for _pretest, se, sp in draws(60, ends=[1.0]):
        test = ratios(dc.likelihood_ratios(sensitivity=se, specificity=sp))
        best = getattr(dc.gain(0.5, **test), f"best_pretest_{kind}")

        def size(pretest, test=test):
            return abs(getattr(dc.gain(min(max(pretest, 1e-12), 1 - 1e-12), **test), f"gain_{kind}"))

        grid = [size(step / 50) for step in range(51)]
        assert max(grid) <= (min(grid) if best is None else size(best)) + 1e-9


def test_information_is_the_mutual_information():
    for pretest, se, sp in draws():
        if se + sp != 1:
            joint = np.array(
                [[pretest * se, pretest * (1 - se)], [(1 - pretest) * (1 - sp), (1 - pretest) * sp]]
            )
            expected = stats.entropy(joint.ravel(), np.outer(joint.sum(1), joint.sum(0)).ravel(), base=2)
            found = dc.gain(pretest, **ratios(dc.likelihood_ratios(sensitivity=se, specificity=sp)))
            assert found.information == pytest.approx(expected, abs=1e-9)


def test_factors_are_posttest_over_pretest_and_the_curves_cross_where_stated():
    for pretest, se, sp in draws(ends=[]):
        test = ratios(dc.likelihood_ratios(sensitivity=se, specificity=sp))
        after, factors, found = (
            dc.post_test(pretest, **test),
            dc.concentration(pretest, **test),
            dc.crossings(**test),
        )
        assert factors.concentration_factor * pretest == pytest.approx(after.positive)
        assert factors.reduction_factor * pretest == pytest.approx(after.negative)
        assert dc.post_test(found.pretest_ppv_half, **test).positive == pytest.approx(0.5)
        assert dc.post_test(found.pretest_npv_half, **test).negative == pytest.approx(0.5)
        assert sum(vars(dc.post_test(found.pretest_ppv_equals_npv, **test)).values()) == pytest.approx(1)


def test_expected_utilities_are_equal_at_the_thresholds_and_the_action_is_the_best():
    dice, paying = random.Random(9), 0
    for pretest, se, sp in draws():
        terms = {
            "sensitivity": se,
            "specificity": sp,
            "benefit": dice.choice([0, 1, 40]),
            "cost": dice.choice([0.5, 9]),
        }
        terms["test_harm"] = dice.choice([0, 0.1, 3])
        found = dc.thresholds(**terms)
        assert dc.expected_utilities(found.threshold, **terms).treat == pytest.approx(0, abs=1e-9)
        if found.test_threshold is not None:
            paying += 1
            low, high = (
                dc.expected_utilities(at, **terms) for at in (found.test_threshold, found.treat_threshold)
            )
            assert (low.test, high.test) == pytest.approx((low.wait, high.treat), abs=1e-9)
        here = vars(dc.expected_utilities(pretest, **terms))
        assert here[found.action(pretest)] == pytest.approx(max(here.values()), abs=1e-9)
    assert 50 < paying < 350


def test_combined_accuracy_matches_counting_the_outcomes():
    first, second = (
        dc.likelihood_ratios(sensitivity=se, specificity=sp) for se, sp in ((0.9, 0.7), (0.6, 0.8))
    )
    together = dc.combine_tests([first, second])
    assert (together.both.sensitivity, together.both.specificity) == pytest.approx((0.54, 0.56 + 0.14 + 0.24))
    assert (together.either.sensitivity, together.either.specificity) == pytest.approx(
        (0.54 + 0.36 + 0.06, 0.56)
    )
    assert (together.both.lr_positive, together.either.lr_negative) == pytest.approx((3 * 3, 0.5 / 7))


def test_association_agrees_with_scipy():
    dice = random.Random(2)
    for _round in range(200):
        pp, pn, np_, nn = (dice.choice([1, 2, 4, 9, 30, 500]) - (dice.random() < 0.1) for _ in range(4))
        cells, table = {"pp": pp, "pn": pn, "np": np_, "nn": nn}, [[pp, pn], [np_, nn]]
        found = dc.dependence(diseased=cells, healthy=cells).diseased
        if 0 in (pp + pn, np_ + nn, pp + np_, pn + nn):
            assert found.chi2 is found.p is None
            continue
        peer = stats.chi2_contingency(table, correction=False)
        assert found.fisher == (peer.expected_freq.min() < 5)
        assert found.p == pytest.approx(
            stats.fisher_exact(table).pvalue if found.fisher else peer.pvalue, rel=1e-6
        )
        results = np.repeat([[1, 1], [1, 0], [0, 1], [0, 0]], [pp, pn, np_, nn], axis=0)
        assert (found.chi2, found.phi) == pytest.approx(
            (peer.statistic, np.corrcoef(results.T)[0, 1]), abs=1e-9
        )


def test_the_area_from_levels_agrees_with_scikit_learn():
    dice = random.Random(4)
    for _round in range(50):
        diseased, healthy = ([1, *(dice.randrange(9) for _ in range(4))] for _ in range(2))
        scores = np.repeat([5, 4, 3, 2, 1] * 2, diseased + healthy)
        expected = roc_auc_score([1] * sum(diseased) + [0] * sum(healthy), scores)
        assert dc.multilevel(diseased=diseased, healthy=healthy).auc.value == pytest.approx(expected)


def test_the_bedside_rule_errs_as_published():
    errors = [
        abs(dc.bedside_estimate(percent / 100, lr) - dc.posttest_probability(percent / 100, lr))
        for percent in range(10, 91)
        for lr in (0.1, 0.2, 0.5, 2, 5, 10)
    ]
    assert (100 * max(errors), 100 * np.mean(errors)) == pytest.approx((8.2, 3.9), abs=0.05)
    assert (
        dc.bedside_estimate(0.09, 2) is dc.bedside_estimate(0.91, 2) is dc.bedside_estimate(0.5, 11) is None
    )
