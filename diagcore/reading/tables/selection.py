"""Complete cases: the rows that have a value in every column of an analysis."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import compress
from typing import Any, TypeVar, cast

from diagcore.errors import InputError, RemediableError
from diagcore.language import formats
from diagcore.language.messages import _, ngettext
from diagcore.reading.numbers import LARGEST_COUNT
from diagcore.reading.tables.cells import brief, listed
from diagcore.reading.tables.columns import Column
from diagcore.reading.tables.remedies import decimal_remedies
from diagcore.reading.tables.table import DataTable
from diagcore.stats.tables.finite import Finite

Value = TypeVar("Value")


@dataclass(frozen=True)
class Selection:
    """Which rows are complete (one byte a row), and how many values each column lacks.

    With `weights`, one for each complete row, every count is of people: a row stands for that many.
    """

    complete: bytes
    rows_used: int
    rows_excluded: int
    missing: dict[str, int]
    weights: list[int] | None = None

    def keep(self, values: Sequence[Value | None]) -> list[Value]:
        """The complete rows of one of the selection's columns, or of the table's `row_numbers`."""
        return cast("list[Value]", list(compress(values, self.complete) if 0 in self.complete else values))

    def describe(self) -> str:
        """How many rows were used, and how many were left out and why, in the reader's language."""
        used, excluded = self.rows_used, self.rows_excluded
        text = ngettext("{n} row was used.", "{n} rows were used.", used, n=formats.count(used))
        if not excluded:
            return text
        lacking = ", ".join(
            _("{n} in “{name}”", n=formats.count(times), name=brief(name))
            for name, times in self.missing.items()
            if times
        )
        reason = ngettext(
            "{n} row was left out for missing values: {columns}.",
            "{n} rows were left out for missing values: {columns}.",
            excluded,
            n=formats.count(excluded),
            columns=lacking,
        )
        return f"{text} {reason}"


def complete_cases(
    table: DataTable,
    columns: Mapping[str, Sequence[object]],
    weight: Column | None = None,
    decimal: str | None = None,
) -> Selection:
    """Select the rows of `table` in which none of `columns` (name to values) is None. Fails if none is.

    A row whose `weight` is 0 stands for nobody. One whose weight is missing is left out, and counts as one.
    """
    complete = bytearray(b"\x01") * table.row_count
    counts = _counts(weight, decimal) if weight else None
    people = [1 if each is None else each for each in counts] if counts else None
    missing = {}
    for name, values in {**columns, **({weight.name: counts} if weight and counts else {})}.items():
        gaps = _gaps(values)
        missing[name] = sum(map(people.__getitem__, gaps)) if people else len(gaps)
        for position in gaps:
            complete[position] = 0
    weights = None
    if people:
        complete = bytearray(map(all, zip(complete, people, strict=True)))
        weights = list(compress(people, complete))
    if 1 not in complete:
        raise InputError(
            "file", _("No row has a value in all of these columns: {names}.", names=listed(columns))
        )
    used, total = (sum(weights), sum(people)) if weights and people else (complete.count(1), table.row_count)
    return Selection(bytes(complete), used, total - used, missing, weights)


def _gaps(values: Sequence[Any]) -> list[int]:
    if isinstance(values, Finite):
        return []
    with suppress(TypeError, OverflowError):
        sum(values)  # the quickest proof that a column holds only numbers
        return []
    return [at for at, value in enumerate(values) if value is None] if None in values else []


def _counts(column: Column, decimal: str | None) -> list[int | None]:
    values = column.numbers("weight", decimal=decimal)
    for position, value in enumerate(values):
        if value is not None and not (value.is_integer() and 0 <= value <= LARGEST_COUNT):
            cause = _(
                "{value} is not a number of people. A weight must be a whole number from 0 to {most}.",
                value=formats.precise(value),
                most=formats.count(LARGEST_COUNT),
            )
            doubtful = column.maybe_thousands()
            raise RemediableError(
                column.error("weight", position, cause),
                *(decimal_remedies(doubtful[0])[:1] if doubtful else ()),
            )
    return [None if value is None else int(value) for value in values]
