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

_HOPELESS = -709.0  # below this margin, a row's odds against its outcome are beyond floating point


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
        losses, misses, weights = chances(margins)
        misses, weights = _times(misses, people), _times(weights, people)
        height -= sum(losses) if people is None else dot(losses, people)
        gradient = moved(gradient, [dot(misses, column) for column in block], 1)
        information[0][0] += sum(weights)  # the first column holds only signs
        for index, column in enumerate(block[1:], 1):
            weighted = list(map(mul, weights, column))
            row = [dot(weighted, other) for other in block[: index + 1]]
            information[index] = moved(information[index], row, 1)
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
        _losses, misses, weights = chances(margins)
        weights = _times(weights, people)
        lengths = map(math.hypot, *(combine(block[: len(row)], row) for row in inverse))
        pulls = [w * x * x * (miss - 0.5) for w, x, miss in zip(weights, lengths, misses, strict=True)]
        gradient = list(map(add, gradient, (dot(pulls, column) for column in block)))
    height = point.height + sum(math.log(row[-1]) for row in root)
    return Point(coefficients, height, gradient, root, point.margins)


def softened_point(design: Design, coefficients: list[float], known: Vector | None = None) -> Point:
    """The log-likelihood with one more person a parameter, half diseased, spread over the rows."""
    point, people = plain_point(design, coefficients, known), design.people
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


def chances(margins: Vector) -> tuple[Iterator[float], list[float], list[float]]:
    """Each row's loss of log-likelihood, chance of the outcome that it did not have, and variance.

    None of them is found by subtracting from 1, which would lose the rows that are nearly certain.

    >>> losses, misses, weights = chances([0.0, -1000.0, 1000.0])
    >>> [round(loss, 3) for loss in losses], misses, [round(weight, 300) for weight in weights]
    ([0.693, 1000.0, 0.0], [0.5, 1.0, 0.0], [0.25, 0.0, 0.0])
    """
    exp = math.exp
    losses: Iterator[float]
    try:
        odds = [exp(-margin) for margin in margins]
    except OverflowError:
        odds = [exp(-max(margin, _HOPELESS)) for margin in margins]
        losses = (math.log1p(x) + max(_HOPELESS - margin, 0) for x, margin in zip(odds, margins, strict=True))
    else:
        losses = map(math.log1p, odds)
    return losses, [x / (1.0 + x) for x in odds], [x / (y := 1.0 + x) / y for x in odds]
