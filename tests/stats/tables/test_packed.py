"""Packed columns, against NumPy."""

import numpy as np
import pytest

from diagcore.stats.tables.packed import GRADES, RAISED, Packed
from diagcore.stats.tables.planes import plane_dot, planes_of


def packed(x):
    return Packed(x.T.tolist(), list(zip(x.min(axis=0), x.max(axis=0), strict=True)))


@pytest.mark.parametrize("seed", range(10))
def test_sums_across_rows(seed):
    dice = np.random.default_rng(seed)
    units = 10 ** dice.uniform(-9, 9, 5)
    x = (dice.normal(size=(int(dice.integers(20, 300)), 5)) + dice.normal(0, 100, 5)) * units
    slopes = dice.normal(0, 3, 5) / units
    weights, table = [-x.mean(axis=0) @ slopes, *slopes], packed(x)
    expected = weights[0] + x @ slopes
    assert np.array(table.sums(weights)) - RAISED == pytest.approx(expected, abs=1e-6)
    assert table.small_sums(np.array(weights) * 1e-9) == pytest.approx(expected * 1e-9, abs=1e-15)
    grades, inside = np.array(GRADES)[list(table.grades(weights))], abs(expected) < 15.8
    assert grades[inside] == pytest.approx(expected[inside], abs=1 / 8)
    assert (grades[~inside] * np.sign(expected[~inside]) >= 15).all()


@pytest.mark.parametrize("seed", range(5))
def test_sums_down_columns_are_exact_for_small_whole_numbers(seed):
    dice = np.random.default_rng(seed)
    x = dice.integers(0, 100, (257, 3)) + dice.integers(-500, 500, 3) * 1.0
    codes, numbers = dice.integers(0, 256, 257), dice.integers(0, 5000, 256)
    weights, table = planes_of(bytes(codes.tolist()), numbers.tolist()), packed(x)
    full = np.c_[np.ones(257), x]
    expected = full.T * numbers[codes] @ full
    assert table.totals(weights) == expected[0].tolist()
    assert table.products(weights) == [row[: at + 1].tolist() for at, row in enumerate(expected)]
    assert plane_dot(weights, planes_of(bytes(codes.tolist()))) == numbers[codes] @ codes


def test_rounding_leans_to_neither_side():
    x = np.random.default_rng(1).normal(size=(8000, 1))
    table = packed(x)
    assert table.totals([2**8000 - 1])[1] / 8000 == pytest.approx(x.mean(), abs=1e-3)
    assert np.mean([GRADES[at] for at in table.grades([0.3, 0])]) == pytest.approx(0.3, abs=1 / 256)
