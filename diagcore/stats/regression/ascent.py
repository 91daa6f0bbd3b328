"""The steps that lead to the top of the logistic likelihood."""

import math
from collections.abc import Callable, Iterator, Sequence

from diagcore.stats.regression.design import Design
from diagcore.stats.regression.likelihood import (
    Point,
    penalised_point,
    plain_gradient,
    plain_point,
    softened_point,
)
from diagcore.stats.tables.vectors import Matrix, Vector, backward, combine_long, dot, forward, moved

History = Sequence[tuple[Vector, Vector]]  # each step in the coefficients, and the fall in the gradient

_MAX_STEPS = 300
_MAX_CHEAP_STEPS = 12


def head_start(design: Design, null: Point, tick: Callable[[], None]) -> Point:
    """A point near the top, reached by cheap steps."""

    def gradient_at(coefficients: Vector) -> Vector:
        tick()
        return plain_gradient(design, coefficients)

    def has_arrived(shift: Vector, _gains: Vector) -> bool:
        return sum(map(abs, shift)) < 3e-6

    scale = 2 + 2 * math.cosh(null.coefficients[0])  # one over the variance of the outcome
    reached, _arrived = cheap_steps(
        gradient_at, null.coefficients, null.gradient, design.root, scale, has_arrived
    )
    point = plain_point(design, reached)
    return point if point.root and point.height > null.height else null


def cheap_steps(
    gradient_at: Callable[[Vector], Vector],
    coefficients: list[float],
    gradient: Vector,
    root: Matrix,
    scale: float,
    has_arrived: Callable[[Vector, Vector], bool],
) -> tuple[list[float], bool]:
    """Where BFGS steps lead for as long as they gain fast, and whether they arrived.

    They need no information matrix but a first guess, which is that of `root` divided by `scale`.
    `has_arrived` judges by the last step and by each step's gain, which is its product with the gradient.
    """
    history: list[tuple[Vector, Vector]] = []
    gains = []
    for _step in range(_MAX_CHEAP_STEPS):
        shift = direction_of(root, gradient, history, scale)
        gains.append(dot(shift, gradient))
        if len(gains) > 2 and gains[-1] > gains[-3] / 20:
            break
        coefficients = moved(coefficients, shift, 1)
        if has_arrived(shift, gains):
            return coefficients, True
        before, gradient = gradient, gradient_at(coefficients)
        turn = moved(before, gradient, -1)
        if not dot(shift, turn) > 0:
            break
        history.append((shift, turn))
        scale = dot(shift, turn) / math.hypot(*forward(root, turn)) ** 2
    return coefficients, False


def firth_start(design: Design, null: Point, tick: Callable[[], None]) -> Point:
    """The fit to slightly softened outcomes, which is always finite.

    At or near separation the penalised likelihood can have several peaks. This is where brglm2 starts,
    so the climb usually ends on the same one.
    """
    coefficients = null.coefficients
    for point, target, _margins in climb(design, softened_point(design, coefficients), softened_point):
        tick()
        coefficients = target
        if dot(moved(target, point.coefficients, -1), point.gradient) < 1e-3:
            break
    start = penalised_point(design, coefficients)
    return start if start.height > null.height else null


def climb(
    design: Design, point: Point, evaluate: Callable[..., Point]
) -> Iterator[tuple[Point, list[float], list[float]]]:
    """Each point, the coefficients that a whole step from it reaches, and their margins.

    A step that would go downhill is halved. The climb ends where it can go no further.
    """
    # Nelder and Wedderburn 1972, J R Stat Soc A 135:370.
    history: History = []
    for _step in range(_MAX_STEPS):
        if point.root is None:
            return
        direction = direction_of(point.root, point.gradient, history)
        target = moved(point.coefficients, direction, 1)
        margins = combine_long(design.columns, target)
        yield point, target, margins
        floor = point.height - 1e-11 * (1 + abs(point.height))
        trial = evaluate(design, target, margins)
        for halvings in range(1, 60):
            if trial.height >= floor:
                break
            trial = evaluate(design, moved(point.coefficients, direction, 0.5**halvings))
        else:
            return
        if evaluate is penalised_point:  # history supplies the penalty's curvature
            shift = moved(trial.coefficients, point.coefficients, -1)
            turn = moved(point.gradient, trial.gradient, -1)
            history = [*history[-5:], (shift, turn)] if dot(shift, turn) > 0 else []
        point = trial


def direction_of(root: Matrix, gradient: Vector, history: History, scale: float = 1) -> list[float]:
    """Newton's step times `scale`, with a BFGS update for each entry of the history."""
    # Nocedal 1980, Math Comput 35:773.
    if not history:
        return [scale * value for value in backward(root, forward(root, gradient))]
    shift, turn = history[-1]
    curvature = dot(shift, turn)
    along = dot(shift, gradient) / curvature
    rest = direction_of(root, moved(gradient, turn, -along), history[:-1], scale)
    return moved(rest, shift, along - dot(turn, rest) / curvature)
