"""The logistic likelihood and its derivatives at given coefficients, with or without Firth's penalty."""

import math
from array import array
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from operator import add, mul

from diagcore.stats.regression.design import Design
from diagcore.stats.tables.vectors import (
    Matrix,
    Vector,
    backward,
    blocks,
    cholesky,
    combine,
    combine_long,
    dot,
    moved,
)


@dataclass(frozen=True)
class Point:
    """The log-likelihood (`height`), its gradient, and the Cholesky root of the information, if it has one.

    `margins` holds each row's log odds of its own outcome.
    """

    coefficients: list[float]
    height: float
    gradient: list[float]
    root: Matrix | None
    margins: Vector = field(repr=False)


def null_point(design: Design, diseased: int, people: int, *, firth: bool) -> Point:
    """The best point whose slopes are all 0. Firth's penalty adds half a person a parameter to each group."""
    signs, size = design.columns[0], len(design.columns)
    extra = size / 2 if firth else 0
    ill, well = diseased + extra, people - diseased + extra
    risk, intercept = ill / (ill + well), math.log(ill / well)
    coefficients = [intercept] + [0.0] * (size - 1)
    if firth:
        return penalised_point(design, coefficients)
    misses = design.weighted([1 - risk if sign > 0.0 else risk for sign in signs])
    spread = math.sqrt(risk * (1 - risk))
    return Point(
        coefficients,
        ill * math.log(risk) + well * math.log1p(-risk),
        [dot(misses, column) for column in design.columns],
        [[spread * value for value in row] for row in design.root],
        array("d", [intercept * sign for sign in signs]),
    )


def plain_gradient(design: Design, coefficients: Vector) -> list[float]:
    """The gradient alone, at a fraction of the cost of a whole point."""
    gradient, exp = [0.0] * len(coefficients), math.exp
    for people, block in _blocks(design):
        misses = [1.0 / (1.0 + exp(x)) if x < 700.0 else 0.0 for x in combine_long(block, coefficients)]
        misses = _times(misses, people)
        gradient = [total + dot(misses, column) for total, column in zip(gradient, block, strict=True)]
    return gradient


def plain_point(design: Design, coefficients: list[float], known: Vector | None = None) -> Point:
    """The log-likelihood at these coefficients of the working columns, whose margins may be `known`."""
    all_margins = known or array("d", combine_long(design.columns, coefficients))
    size = len(coefficients)
    height, gradient = 0.0, [0.0] * size
    information = [[0.0] * (index + 1) for index in range(size)]
    for people, (margins, *block) in _blocks(design, all_margins):
        odds, misses, weights = chances(margins)
        misses, weights = _times(misses, people), _times(weights, people)
        height += sum([margin for margin in _times(margins, people) if margin < 0.0])
        height -= sum(_times(list(map(math.log1p, odds)), people))
        for index, column in enumerate(block):
            gradient[index] += dot(misses, column)
            weighted = list(map(mul, weights, column))
            information[index] = [
                total + dot(weighted, other) for total, other in zip(information[index], block, strict=False)
            ]
    return Point(coefficients, height, gradient, cholesky(information), all_margins)


def penalised_point(design: Design, coefficients: list[float], known: Vector | None = None) -> Point:
    """The log-likelihood plus half the logarithm of the information's determinant."""
    # Firth 1993, Biometrika 80:27.
    point = plain_point(design, coefficients, known)
    root, gradient = point.root, point.gradient
    if root is None:
        return Point(coefficients, -math.inf, gradient, None, point.margins)
    inverse = [backward(root[: index + 1], [0.0] * index + [1.0]) for index in range(len(root))]
    for people, (margins, *block) in _blocks(design, point.margins):
        _odds, misses, weights = chances(margins)
        weights = _times(weights, people)
        lengths = map(math.hypot, *(combine(block[: len(row)], row) for row in inverse))
        pulls = [w * x * x * (miss - 0.5) for w, x, miss in zip(weights, lengths, misses, strict=True)]
        gradient = list(map(add, gradient, (dot(pulls, column) for column in block)))
    height = point.height + sum(math.log(row[-1]) for row in root)
    return Point(coefficients, height, gradient, root, point.margins)


def softened_point(design: Design, coefficients: list[float], known: Vector | None = None) -> Point:
    """The log-likelihood with one more person a parameter, half diseased, spread over the rows."""
    point, people = plain_point(design, coefficients, known), design.root[0][0] ** 2
    doubt = len(coefficients) / (2 * (people + len(coefficients)))
    gradient = moved(point.gradient, [sum(design.weighted(column)) for column in design.columns], -doubt)
    return replace(
        point, height=point.height - doubt * sum(design.weighted(point.margins)), gradient=gradient
    )


def _blocks(design: Design, *first: Vector) -> Iterator[tuple[list[float] | None, Matrix]]:
    """A few thousand rows at a time: the people in each, if that varies, and `first` with the columns."""
    if design.weights is None:
        return ((None, block) for block in blocks([*first, *design.columns]))
    return ((people, block) for people, *block in blocks([design.weights, *first, *design.columns]))


def _times(values: list[float], people: list[float] | None) -> list[float]:
    return values if people is None else list(map(mul, values, people))


def chances(margins: Vector) -> tuple[list[float], list[float], list[float]]:
    """Each row's odds of the rarer outcome, chance of the outcome that it did not have, and variance.

    None of them is found by subtracting from 1, which would lose the rows that are nearly certain.
    """
    exp = math.exp
    odds = [exp(-margin if margin > 0.0 else margin) for margin in margins]
    misses = [(x if margin > 0.0 else 1.0) / (1.0 + x) for x, margin in zip(odds, margins, strict=True)]
    return odds, misses, [x / ((1.0 + x) * (1.0 + x)) for x in odds]
