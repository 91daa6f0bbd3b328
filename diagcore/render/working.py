"""The working of an answer: each formula in symbols, then with the reader's numbers in it.

A formula is written as Python arithmetic, so a test can evaluate it against the result beside it.
"""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from diagcore.language import formats


class Step(NamedTuple):
    """`name` equals `formula`, which comes to `result` for these `terms`."""

    title: str
    name: str
    formula: str
    terms: Mapping[str, float | None]
    result: float | None
    show: Callable[[float | None], str]


class Working:
    """Collects steps. The result of each becomes a term that later ones can use."""

    def __init__(self, **terms: float | None) -> None:
        self.terms = terms
        self.steps: list[Step] = []

    def step(
        self,
        title: str,
        equation: str,
        result: float | None,
        show: Callable[[float | None], str] = formats.precise,
        **terms: float | None,
    ) -> None:
        """Add `equation`, such as "se = tp / (tp + fn)", with the `result` that the statistics gave."""
        name, formula = equation.split(" = ")
        self.terms.update(terms)
        self.steps.append(Step(title, name, formula, dict(self.terms), result, show))
        self.terms[name] = result
