import math
import random
from dataclasses import astuple
from fractions import Fraction
from itertools import compress, pairwise

import numpy as np
import pytest
from sklearn.metrics import roc_auc_score

from diagcore.errors import InputError
from diagcore.stats.intervals import Estimate, ratio_of_proportions
from diagcore.stats.roc.comparison import compare_markers
from diagcore.stats.roc.curve import roc_curve
from diagcore.stats.roc.cutoffs import cost_cutoffs, youden_cutoffs
from diagcore.stats.roc.summaries import default_edges, histogram, marker_intervals, thinned


def curve_for(cases, controls, **settings):
    return roc_curve([1] * len(cases) + [0] * len(controls), [*cases, *controls], **settings)


def repeated(values, counts):
    return np.repeat(values, counts).tolist()


def samples():
    generator = random.Random(3)
    for _sample in range(150):
        digits, unit = generator.choice([0, 1, 3]), generator.choice([1, 1, 1e-9, 1e12])
        cases, controls = (
            [round(generator.gauss(mean, 1), digits) * unit for _row in range(generator.randint(1, 40))]
            for mean in (0.5, 0)
        )
        yield cases, controls, curve_for(cases, controls, direction=generator.choice(["higher", "lower"]))


def test_matches_proc(r_roc):
    curve = roc_curve(r_roc["y"], r_roc["a"], direction=r_roc["direction"], confidence=r_roc["confidence"])
    assert astuple(curve.auc)[:3] == pytest.approx(r_roc["auc"], rel=1e-9)
    assert curve.variance == pytest.approx(r_roc["variance"], rel=1e-9)
    for name, found in {
        "points": thinned(curve),
        "youden": youden_cutoffs(curve),
        "costs": cost_cutoffs(curve, cost_fn=3, cost_fp=1, prevalence=0.2),
    }.items():
        assert [(x.tp, x.fp) for x in found] == sorted(zip(r_roc[name]["tp"], r_roc[name]["fp"], strict=True))


def test_comparison_matches_proc(r_roc):
    y, a, b = r_roc["y"], r_roc["a"], r_roc["b"]
    result = compare_markers(
        y, a, b, direction=r_roc["direction"], direction_b="higher", confidence=r_roc["confidence"]
    )
    found = result.z, result.p, result.difference.low, result.difference.high
    assert found == pytest.approx([r_roc["z"], r_roc["p"], *r_roc["limits"]], rel=1e-9)
    assert result.rows_excluded == sum(None in pair for pair in zip(a, b, strict=True))
    assert compare_markers(y, b, a, direction_b=r_roc["direction"]).z == -result.z


def test_the_second_marker_follows_the_direction(r_roc):
    y, a, b = r_roc["y"], r_roc["a"], r_roc["b"]
    lower, higher = (compare_markers(y, a, b, direction=each) for each in ("lower", "higher"))
    assert (lower.second.direction, lower.z) == ("lower", pytest.approx(-higher.z))


@pytest.mark.parametrize(
    ("y", "a", "b", "expected"),
    [
        ([1, 1, 0, 0], [2, 4, 1, 3], [20, 40, 10, 30], (Estimate(0), 1, "identical")),
        ([1, 1, 0, 0], [3, 4, 1, 2], [1, 1, 1, 1], (Estimate(0.5), None, "no_variance")),
        ([1, 0, 0], [3, 1, 2], [2, 1, 3], (Estimate(0.5), None, "one_diseased")),
    ],
)
def test_comparison_without_variance(y, a, b, expected):
    result = compare_markers(y, a, b)
    assert (result.difference, result.p, result.reason) == expected


def test_hanley_and_mcneil():
    curve = curve_for(repeated(range(1, 6), [3, 2, 2, 11, 33]), repeated(range(1, 6), [33, 6, 6, 11, 2]))
    assert (curve.auc.value, math.sqrt(curve.variance)) == pytest.approx((0.89317, 0.03072), abs=5e-6)
    assert [band.healthy for band in marker_intervals(curve)] == [2, 11, 6, 6, 33]


def test_guyatt_ferritin():
    values = [45, 100, 101]
    curve = curve_for(repeated(values, [70, 7, 8]), repeated(values, [15, 27, 108]), direction="lower")
    ratios = [
        ratio_of_proportions(b.diseased, 85, b.healthy, 150) for b in marker_intervals(curve, [100, 45])
    ]
    assert [f"{ratio.value:.3g}" for ratio in ratios] == ["8.24", "0.458", "0.131"]


def test_the_direction_is_never_guessed():
    assert curve_for([1, 3], [2, 4]).auc.value == 0.25
    assert curve_for([1, 3], [2, 4], direction="lower").auc.value == 0.75


def test_the_variance_against_comparing_every_pair():
    for cases, controls, curve in samples():
        if curve.variance:
            wins = (np.sign(np.subtract.outer(cases, controls)) + 1) / 2
            expected = sum(wins.mean(axis=axis).var(ddof=1) / wins.shape[1 - axis] for axis in (0, 1))
            assert curve.variance == pytest.approx(expected, rel=1e-12)


def test_ties_in_any_row_order():
    rows = [(1, 2), (1, 3), (0, 1), (0, 2)]
    for seed in range(20):
        curve = roc_curve(*zip(*random.Random(seed).sample(rows, 4), strict=True))
        assert (curve.auc.value, curve.variance) == (0.875, 0.03125)


@pytest.mark.parametrize(
    ("cases", "controls", "area", "reason"),
    [
        ([4, 5, 6], [1, 2, 3], 1, "perfect"),
        ([1, 2], [3, 4], 0, "perfect"),
        ([3], [1, 2], 1, "one_diseased"),
        ([1, 3], [2], 0.5, "one_healthy"),
        ([0.0, -0.0], [-0.0, 0.0], 0.5, "constant"),
    ],
)
def test_no_interval(cases, controls, area, reason):
    curve = curve_for(cases, controls)
    assert (curve.auc, curve.variance, curve.reason) == (Estimate(area), None, reason)


def test_missing_values_are_counted():
    curve = curve_for([3, None], [1, 2])
    assert (curve.rows_used, curve.rows_excluded) == (3, 1)


def test_several_best_cutoffs_and_none():
    assert [best.value for best in youden_cutoffs(curve_for([2, 4], [1, 3]))] == [4, 2]
    assert [best.value for best in cost_cutoffs(curve_for([1], [2, 3, 4]), cost_fn=0.3, cost_fp=0.1)] == [
        None,
        1,
    ]


def test_tables_and_best_cutoffs_against_counting():
    for cases, controls, curve in samples():
        sign, youden = (1 if curve.direction == "higher" else -1), {}
        for cutoff in {*cases, *controls, 0.12345, math.inf, -math.inf}:
            tp, fp = (sum(sign * x >= sign * cutoff for x in group) for group in (cases, controls))
            assert astuple(curve.at(cutoff)) == (cutoff, tp, fp, len(cases) - tp, len(controls) - fp)
            if cutoff in cases + controls:
                youden[cutoff] = Fraction(tp, len(cases)) - Fraction(fp, len(controls))
        best = {cutoff for cutoff, index in youden.items() if index == max(youden.values())}
        assert {x.value for x in youden_cutoffs(curve)} == best
        assert {x.value for x in cost_cutoffs(curve, cost_fn=1, cost_fp=1, prevalence=0.5)} - {None} == best


def test_bands_against_counting():
    extremes = [([1.7e308], [-1.7e308]), ([5e-324], [0.0]), ([1e16], [1e16 + 2]), ([7], [7]), ([0], [0])]
    for cases, controls, curve in [*samples(), *((*pair, curve_for(*pair)) for pair in extremes)]:
        intervals = marker_intervals(curve)
        assert len(intervals) <= 5
        assert all(band.diseased + band.healthy for band in intervals)
        assert all(len(histogram(curve, bins)) <= bins for bins in (2, 3, 30))
        for bands in (intervals, histogram(curve), histogram(curve, 2)):
            assert sum(band.diseased + band.healthy for band in bands) == curve.rows_used
            for band in bands:
                edge = band.low if curve.direction == "higher" else band.high
                counts = [sum(band.low < x < band.high or x == edge for x in xs) for xs in (cases, controls)]
                assert [band.diseased, band.healthy] == counts


def test_a_large_curve_stays_small_to_draw_and_print():
    generator = np.random.default_rng(1)
    y = generator.random(40_000) < 0.5
    x = np.maximum(generator.normal(y, 1), 0)  # a long run of ties at the assay's floor
    curve = roc_curve(y, x)
    assert curve.auc.value == pytest.approx(roc_auc_score(y, x), rel=1e-12)
    points = thinned(curve, 100)
    area = sum(
        (a.specificity - b.specificity) * (a.sensitivity + b.sensitivity) / 2 for a, b in pairwise(points)
    )
    assert area == pytest.approx(curve.auc.value, abs=1e-3)
    assert len(points) <= 100
    assert (points[0].value, points[-2].value, points[-1].value) == (None, x[x > 0].min(), 0)
    assert len(default_edges(curve)) == 3
    assert len(repr(curve)) < 400


@pytest.mark.parametrize(
    ("field", "call"),
    [
        ("direction", lambda curve: curve_for([1], [2], direction="auto")),
        ("confidence", lambda curve: curve_for([1], [2], confidence=95)),
        ("cutoff", lambda curve: curve.at(math.nan)),
        ("step", lambda curve: curve.point(-1)),
        ("cost_fp", lambda curve: cost_cutoffs(curve, cost_fn=1, cost_fp=0)),
        ("edges", lambda curve: marker_intervals(curve, [math.nan])),
        ("bins", lambda curve: histogram(curve, 2.5)),
        ("points", lambda curve: thinned(curve, 1)),
    ],
)
def test_bad_settings(field, call):
    with pytest.raises(InputError) as caught:
        call(curve_for([2, 4], [1, 3]))
    assert caught.value.field == field


def test_best_cutoffs_of_a_long_curve_match_trying_every_one():
    dice = random.Random(6)
    for shift, cost_fn in ((0, 1), (0.5, 3), (-1, 0.2), (2, 1)):
        outcome = [dice.random() < 0.5 for _ in range(3000)]
        curve = roc_curve(outcome, [round(dice.gauss(shift * ill, 1), 3) for ill in outcome])
        points = [curve.point(step) for step in range(len(curve.cutoffs) + 1)]
        youden = [each.tp * curve.healthy - each.fp * curve.diseased for each in points[1:]]
        costs = [round(cost_fn * each.fn + each.fp, 6) for each in points]
        assert youden_cutoffs(curve) == tuple(compress(points[1:], map(max(youden).__eq__, youden)))
        assert cost_cutoffs(curve, cost_fn=cost_fn, cost_fp=1) == tuple(
            compress(points, map(min(costs).__eq__, costs))
        )
