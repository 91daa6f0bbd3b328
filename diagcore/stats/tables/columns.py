"""Any iterables -> plain lists of the rows that have every value. NumPy and pandas are never imported."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import compress, repeat
from operator import is_, is_not, not_
from typing import Any, TypeVar

from diagcore.stats.tables.errors import Cause, DataError
from diagcore.stats.tables.finite import Finite

Column = Iterable[object]
_Value = TypeVar("_Value")


@dataclass(frozen=True)
class Rows:
    """The complete rows: who is diseased, the other columns, and each row's position in the input.

    With `weights`, a row stands for that many people, and `excluded` counts people.
    """

    diseased: list[bool] = field(repr=False)
    columns: list[list[Any]] = field(repr=False)
    positions: Sequence[int] = field(repr=False)
    excluded: int
    weights: list[int] | None = field(default=None, repr=False)

    @property
    def people(self) -> int:
        """How many people the rows stand for."""
        return len(self.diseased) if self.weights is None else sum(self.weights)


def complete_rows(
    outcome: Column,
    columns: Mapping[str, Column],
    positive: object,
    *,
    predictors: bool = False,
    weights: Column | None = None,
) -> Rows:
    """Check the columns, and leave out each row that has None, NaN or pandas.NA in any of them.

    >>> rows = complete_rows(["M", "B", None, "B"], {"marker": [3, 1, 2, math.nan]}, "M")
    >>> rows.diseased, rows.columns, rows.excluded
    ([True, False], [[3.0, 1.0]], 2)

    Each key of `columns` is the field of its errors, unless they are `predictors`, which may also be text.
    """
    read = [_Reader("outcome").outcome(outcome, positive)]
    total = len(read[0][0])
    read += [_Reader(name, predictors).values(column, total) for name, column in columns.items()]
    counts = None if weights is None else _Reader("weights").counts(weights, total)
    if counts is not None:
        read.append(([each or None for each in counts], True))  # a row of nobody goes with the incomplete
    lists = [values for values, _gaps in read]
    positions: Sequence[int] = range(total)
    if present := [map(is_not, values, repeat(None)) for values, gaps in read if gaps]:
        keep = list(map(all, zip(*present, strict=True)))
        positions, *lists = (list(compress(values, keep)) for values in (positions, *lists))
    if not positions:
        raise DataError("outcome", "no row has all the values needed", "no_rows")
    if counts is None:
        return Rows(lists[0], lists[1:], positions, total - len(positions))
    everyone = sum(1 if each is None else each for each in counts)
    return Rows(lists[0], lists[1:-1], positions, everyone - sum(lists[-1]), lists[-1])


def predictor_values(name: str, column: Column) -> list[Any]:
    """One predictor alone, as numbers or as text, with None for what is missing."""
    return _Reader(name, predictor=True).values(column, None)[0]


def declared_levels(column: Any) -> list[Any] | None:
    """The categories of a pandas categorical, in their declared order; None for any other column."""
    categories = getattr(getattr(column, "dtype", None), "categories", None)
    return None if categories is None else list(categories.tolist())


def check_both_outcomes(diseased: Sequence[bool]) -> None:
    """Refuse rows that are all diseased or all healthy."""
    if not any(diseased):
        raise DataError("outcome", "none of the rows used is diseased", "no_diseased")
    if all(diseased):
        raise DataError("outcome", "none of the rows used is healthy", "no_healthy")


def by_outcome(diseased: Sequence[bool], values: Sequence[_Value]) -> tuple[list[_Value], list[_Value]]:
    """The values of the diseased, and those of the healthy."""
    return list(compress(values, diseased)), list(compress(values, map(not_, diseased)))


def _is_missing(value: object) -> bool:
    return value is None or type(value).__name__ in ("NAType", "NaTType") or (value != value)


@dataclass(frozen=True)
class _Reader:
    """Reads one column into a list with None for what is missing, and says whether anything is."""

    name: str
    predictor: bool = False

    def outcome(self, column: Column, positive: object) -> tuple[list[Any], bool]:
        values = self._listed(column)
        try:
            distinct = set(values)
        except TypeError:
            raise self._error("not_a_column", "must hold one label in each row") from None
        labels = {label for label in distinct if not _is_missing(label)}
        if labels & {math.inf, -math.inf}:
            raise self._error("infinite", "has an infinite value")
        if len(labels) > 2:
            raise self._error("not_binary", f"must have two labels, not {len(labels)}")
        if positive is None and not labels <= {0, 1}:
            raise self._error("not_binary", "must be true/false or 0/1, unless positive names a label")
        meaning = {label: bool(label == (1 if positive is None else positive)) for label in labels}
        if labels and positive is not None and not any(meaning.values()):
            raise DataError("positive", f"no outcome is {positive!r}", "positive_absent")
        return list(map(meaning.get, values)), len(labels) < len(distinct)

    def values(self, column: Column, length: int | None) -> tuple[list[Any], bool]:
        if isinstance(column, Finite) and len(column) == length:
            return column, False
        values = self._listed(column)
        length = len(values) if length is None else length
        if len(values) != length:
            raise self._error("unequal_lengths", f"has {len(values)} rows, but outcome has {length}")
        values = self._as_declared(column, values)
        kinds = set(map(type, values))
        gaps = type(None) in kinds
        if kinds <= {float, type(None)} and math.isfinite(sum(filter(None, values) if gaps else values)):
            return values, gaps
        if self.predictor and all(isinstance(value, str) or self._is_gap(value) for value in values):
            values = [str(value) if isinstance(value, str) else None for value in values]
        else:
            values = list(map(self._number, values, range(1, length + 1)))
        return values, any(map(is_, values, repeat(None)))

    def counts(self, column: Column, length: int) -> list[int | None]:
        values = self.values(column, length)[0]
        for row, value in enumerate(values, 1):
            if value is not None and not (value >= 0 and value.is_integer()):
                raise self._error(
                    "not_a_count", f"has {value!r} in row {row}, which is no number of people", row
                )
        return [None if value is None else int(value) for value in values]

    def _as_declared(self, column: Any, values: list[Any]) -> list[Any]:
        """A categorical is labels to a model, and ranks to a marker if it has an order and no numbers."""
        levels = declared_levels(column)
        if levels is None:
            return values
        if self.predictor:
            return list(map({level: str(level) for level in levels}.get, values))
        if (
            self.name != "risk"
            and column.dtype.ordered
            and not all(hasattr(each, "__float__") for each in levels)
        ):
            return list(map({level: float(rank) for rank, level in enumerate(levels, 1)}.get, values))
        return values

    def _listed(self, column: Any) -> list[Any]:
        if hasattr(column, "tolist"):
            column = column.tolist()
        if isinstance(column, str | bytes | Mapping | set | frozenset) or not isinstance(column, Iterable):
            raise self._error("not_a_column", "must be a column of values, one for each row")
        return list(column)

    @staticmethod
    def _is_gap(value: object) -> bool:
        return not isinstance(value, Iterable) and _is_missing(value)

    def _number(self, value: Any, row: int) -> float | None:
        try:
            number = None if isinstance(value, (str, bytes)) else float(value)
        except OverflowError:
            number = math.inf
        except (TypeError, ValueError):
            if self._is_gap(value):
                return None
            number = None
        if number is None:
            raise self._error("not_a_number", f"has {value!r} in row {row}, which is not a number", row)
        if math.isinf(number):
            raise self._error("infinite", f"has an infinite value in row {row}", row)
        return None if math.isnan(number) else number

    def _error(self, cause: Cause, problem: str, row: int | None = None) -> DataError:
        name, columns = ("predictors", (self.name,)) if self.predictor else (self.name, ())
        return DataError(name, f"{self.name} {problem}", cause, columns=columns, row=row)
