"""Exercises with fresh numbers. Each chapter has a module here whose `EXERCISES` maps names to problems."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from importlib import import_module
from importlib.util import find_spec
from typing import Literal, TypeVar

from diagcore.errors import InputError
from diagcore.render.working import Step

_Item = TypeVar("_Item")


class Dice:
    """Choices that follow from a seed, and are the same in every Python."""

    def __init__(self, seed: int) -> None:
        self._state = seed

    def pick(self, items: Sequence[_Item]) -> _Item:
        """One of `items`."""
        # SplitMix64, whose mixing keeps neighbouring seeds from giving similar choices.
        mixed = self._state = (self._state + 0x9E3779B97F4A7C15) % 2**64
        for shift, factor in ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB), (31, 1)):
            mixed = (mixed ^ mixed >> shift) * factor % 2**64
        return items[mixed % len(items)]

    def percent(self, low: int, high: int, step: int = 5) -> float:
        """A round percentage from `low` to `high`, as a probability."""
        return self.pick(range(low, high + 1, step)) / 100


@dataclass(frozen=True)
class Problem:
    """A question with one numeric answer. `mistakes` pairs each classic wrong answer with its hint."""

    question: str
    kind: Literal["probability", "number", "count"]
    answer: float
    mistakes: Sequence[tuple[float, str]]
    explanation: str
    working: Sequence[Step]

    def matches(self, typed: float, value: float) -> bool:
        """Whether `typed` is `value`, allowing for rounding along the way."""
        error = abs(typed - value)
        if self.kind == "count":
            return error <= max(0.5, 0.002 * value)
        if self.kind == "number":
            return error <= 0.02 * abs(value) + 1e-12 or (abs(value) >= 0.1 and error <= 0.005)
        whole_percent = 0 < typed < 1 and abs(typed - round(value, 2)) < 1e-9
        return whole_percent or error <= min(0.01, 0.05 * min(value, abs(1 - value))) + 1e-12

    def is_fair(self) -> bool:
        """Whether the right answer and every mistake can be told apart."""
        values = [self.answer, *(value for value, _hint in self.mistakes)]
        return not any(
            self.matches(round(one, 2), other) or self.matches(one, other)
            for index, one in enumerate(values)
            for other in values[:index] + values[index + 1 :]
        )


Exercise = Callable[[Dice], Problem]


def find_exercise(exercise_id: str) -> Exercise:
    """The exercise "chapter/name"."""
    chapter, _slash, name = exercise_id.partition("/")
    module = f"{__name__}.{chapter.replace('-', '_')}"
    known = (
        import_module(module).EXERCISES if chapter.replace("-", "").isalnum() and find_spec(module) else {}
    )
    if name not in known:
        raise InputError(
            "id", f"There is no exercise {exercise_id!r}. This chapter has: {', '.join(known) or 'none'}."
        )
    exercise: Exercise = known[name]
    return exercise


def fair_problem(exercise: Exercise, seed: int, *, unlike: str = "") -> tuple[int, Problem]:
    """The first fair problem from `seed` on whose question is not `unlike`, and its own seed."""
    for candidate in range(seed, seed + 200):
        problem = exercise(Dice(candidate))
        if problem.question != unlike and problem.is_fair():
            return candidate, problem
    raise RuntimeError(f"{exercise.__name__} gives no fair problem")
