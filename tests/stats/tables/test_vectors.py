"""The linear algebra, against exact fractions."""

import random
from fractions import Fraction

import pytest

from diagcore.stats.tables.vectors import ascending, combine_long


def exact_dot(left, right):
    return float(sum(Fraction(a) * Fraction(b) for a, b in zip(left, right, strict=True)))


@pytest.mark.parametrize("width", range(1, 13))
def test_any_number_of_columns_is_combined(width):
    dice = random.Random(width)
    weights, *rows = ([dice.gauss(0, 1) for _column in range(width)] for _row in range(8))
    expected = [exact_dot(row, weights) for row in rows]
    assert combine_long(list(zip(*rows, strict=True)), weights) == pytest.approx(expected, abs=1e-14)


def test_sorting_in_runs():
    dice = random.Random(1)
    values = [dice.random() for _row in range(140_000)]
    assert ascending(values) == sorted(values)
