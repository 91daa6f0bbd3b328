"""A model's columns in a form that is safe to compute with, and the refusal of redundant ones."""

import math
from array import array
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial
from operator import mul

from diagcore.stats.regression.terms import Variable, constant_error
from diagcore.stats.tables.errors import DataError
from diagcore.stats.tables.finite import ends_of
from diagcore.stats.tables.vectors import Matrix, Vector, backward, blocks, combine, dot, forward

ROUNDING = 4 * math.ulp(1)  # the relative error that a stored value may carry
_PACKED = 2_000_000  # from this many cells, arrays: slower to read than lists, but far smaller
_CROWDED = 1e-4  # with less of its sum of squares its own, a column is replaced by that part
_REDUNDANT = 1e-7  # with less of its length its own, it is refused


@dataclass(frozen=True)
class Design:
    """Working columns, the intercept first, with the sign of every healthy row turned.

    A combination of them is then each row's log odds of its own outcome. `root` is the Cholesky root of
    their products, and `recipes[j]` gives column j as a combination of the intercept and the variables.
    """

    columns: list[Vector] = field(repr=False)
    root: Matrix
    recipes: Matrix
    weights: Vector | None = field(repr=False)  # the people in each row, where that is not always one

    @property
    def people(self) -> int:
        """How many the rows stand for."""
        return round(self.root[0][0] ** 2)

    @property
    def bulk(self) -> int:
        """People times coefficients cubed, which is how the work of profiling every term grows."""
        return self.people * len(self.columns) ** 3

    def weighted(self, values: Vector) -> Vector:
        """A value for each row, times the people in it."""
        return values if self.weights is None else list(map(mul, values, self.weights))


def design_of(
    diseased: Sequence[bool], variables: Sequence[Variable], people: Sequence[int] | None = None
) -> Design:
    """Centre each variable on its median, scale it, and take out of it what earlier ones nearly repeat.

    >>> design_of([True, False, True], [Variable("x", [10.0, 12.0, 16.0])]).recipes
    [[1.0, 0.0], [-3.0, 0.25]]

    A constant variable, or one that earlier variables determine, raises DataError.
    """
    signs = [1.0 if ill else -1.0 for ill in diseased]
    size = len(variables) + 1
    store = list if len(signs) * size < _PACKED else partial(array, "d")
    columns: list[Vector] = [store(signs)]
    recipes, magnitudes = [[1.0] + [0.0] * (size - 1)], [1.0]
    for index, variable in enumerate(variables, 1):
        centre, scale = _centre_and_scale(variable)
        columns.append(
            store([(x - centre) * scale * sign for x, sign in zip(variable.values, signs, strict=True)])
        )
        recipes.append([-centre * scale] + [scale if j == index else 0.0 for j in range(1, size)])
        magnitudes.append(abs(centre))
    weights = list(map(float, people)) if people else None
    total = sum(weights) if weights else len(signs)
    products = [[0.0] * (index + 1) for index in range(size)]
    for *block, counts in blocks([*columns, weights or signs]):
        for row, column in zip(products, block, strict=True):
            counted = list(map(mul, column, counts)) if weights else column
            row[:] = [so_far + dot(counted, other) for so_far, other in zip(row, block, strict=False)]
    design = Design(columns, [[math.sqrt(total)]], recipes, weights or None)
    replaced = False
    for index, variable in enumerate(variables, 1):
        row = _products(design, index) if replaced else products[index]
        length = math.sqrt(row[index])
        while (own := row[index] - math.hypot(*forward(design.root, row)) ** 2) <= _CROWDED * row[index]:
            if math.sqrt(row[index]) <= _REDUNDANT * length:
                raise _collinear_error(variable)
            row, replaced = _replace_by_residual(design, row), True
        noise = ROUNDING * dot(list(map(abs, recipes[index])), magnitudes) * math.sqrt(total)
        if math.sqrt(own) <= max(noise, _REDUNDANT * length):
            raise _collinear_error(variable)
        design.root.append([*forward(design.root, row), math.sqrt(own)])
    return design


def median(values: Vector) -> float:
    """A middle value of a few thousand evenly spaced rows."""
    sample = sorted(values[:: len(values) // 2000 + 1])
    return sample[len(sample) // 2]


def _centre_and_scale(variable: Variable) -> tuple[float, float]:
    # Not the mean: one wild value would drag it away, and the other rows would lose their digits.
    (low, high), centre = ends_of(variable.values), median(variable.values)
    reach = max(high - centre, centre - low)
    if reach <= ROUNDING * abs(centre):
        raise constant_error(variable.column)
    if not 1e-100 < reach < 1e100:
        message = f"{variable.column} is too large or too small to compute with: change its unit"
        raise DataError("predictors", message, "out_of_range", columns=(variable.column,))
    return centre, 1 / reach


def _products(design: Design, index: int) -> list[float]:
    column = design.weighted(design.columns[index])
    return [dot(column, other) for other in design.columns[: index + 1]]


def _replace_by_residual(design: Design, products: Vector) -> list[float]:
    index = len(design.root)
    weights = [-weight for weight in backward(design.root, forward(design.root, products))] + [1.0]
    design.columns[index] = array("d", combine(design.columns[: index + 1], weights))
    design.recipes[index] = list(combine(design.recipes[: index + 1], weights))
    return _products(design, index)


def _collinear_error(variable: Variable) -> DataError:
    message = f"{variable.column} is redundant: the predictors before it determine it"
    levels = () if variable.level is None else (variable.level,)
    return DataError("predictors", message, "collinear", columns=(variable.column,), levels=levels)
