"""Many rows that mostly repeat one another, as the table of counts that they stand for."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from diagcore.stats.regression.terms import Variable

_SAMPLE = 200


class Counts(NamedTuple):
    """The distinct rows with the people in each, and the place among them of each row that was given."""

    diseased: list[bool]
    variables: list[Variable]
    weights: list[int]
    places: list[int]


def counts_of(diseased: Sequence[bool], variables: Sequence[Variable]) -> Counts | None:
    """The table, if a sample shows repeats and it has at most half as many rows.

    >>> counts_of([True, False, True, True], [Variable("x", [1, 2, 1, 1])])[2:]
    ([3, 1], [0, 1, 0, 0])
    """
    columns = [diseased, *(variable.values for variable in variables)]
    # Repeats may stand together, or be scattered through a file that is sorted by something else.
    parts = slice(_SAMPLE), slice(None, None, len(diseased) // _SAMPLE + 1)
    samples = (list(zip(*(column[part] for column in columns), strict=True)) for part in parts)
    if all(len(set(sample)) == len(sample) for sample in samples):
        return None
    distinct: dict[tuple[float, ...], int] = {}
    places = [distinct.setdefault(row, len(distinct)) for row in zip(*columns, strict=True)]
    if 2 * len(distinct) > len(places):
        return None
    outcomes, *values = zip(*distinct, strict=True)
    shorter = [replace(variable, values=own) for variable, own in zip(variables, values, strict=True)]
    return Counts(list(map(bool, outcomes)), shorter, list(Counter(places).values()), places)
