"""One column of a file. It is typed when first asked, and keeps facts only, never sentences."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Mapping, Sequence
from functools import cached_property
from operator import itemgetter
from typing import TypeVar

from diagcore.errors import InputError, RemediableError
from diagcore.language import formats
from diagcore.language.messages import _, ngettext
from diagcore.reading.tables import numerals
from diagcore.reading.tables.cells import (
    BOUND,
    BOUNDARY,
    DATE,
    ERROR,
    UNCALCULATED,
    brief,
    counted,
    listed,
    look,
    shown,
    tidy,
)
from diagcore.reading.tables.labels import label_key, merged_labels, missing_spellings
from diagcore.reading.tables.measurements import Kind, Measurements
from diagcore.reading.tables.remedies import decimal_remedies, missing_remedy

__all__ = ["Column", "Kind"]

_Meaning = TypeVar("_Meaning")

_MOST_SPELLINGS = 200  # beyond this, a description calls the column text and merges nothing
_MOST_OFFERED = 5  # different cells that one press may call missing


class Column:
    """A named column. Lists that its methods return hold one item per row, and are the caller's own.

    In an SPSS file, `codes` holds the code of each value label in use, from the lowest.
    """

    codes: Mapping[str, str] = {}

    def __init__(
        self,
        name: str,
        text: str,
        row_numbers: Sequence[int],
        hints: Callable[[str], set[str]],
        codes: Mapping[str, str] | None = None,
    ) -> None:
        """`text` is the cells between boundaries; `hints` gives the file's view of a doubtful mark."""
        self.codes = codes or {}
        self.name = name
        self._raw = text
        self._row_numbers = row_numbers
        self._hints = hints
        self._values: dict[str, list[float | None]] = {}

    @property
    def kind(self) -> Kind:
        """Numbers, mixed (mostly numbers, with cells such as `<0.01`), labels, dates or empty."""
        return self._measurements.kind

    @property
    def decimal(self) -> str | None:
        """The decimal mark, or None if the cells use none or the file does not settle it."""
        return self._mark(None) if self.kind in ("numbers", "mixed") else None

    @property
    def missing(self) -> int:
        """How many cells are empty or a spelling of missing."""
        return sum(self._missing.values())

    @property
    def labels(self) -> tuple[str, ...]:
        """The distinct labels in order of appearance, each in its first spelling."""
        return tuple(self.label_counts)

    @property
    def label_counts(self) -> dict[str, int]:
        """How many rows have each label."""
        counts: dict[str, int] = {}
        for cell, label in self._labels.items():
            if label is not None:
                counts[label] = counts.get(label, 0) + self._spellings[cell]
        return counts

    @property
    def lookalikes(self) -> tuple[str, ...]:
        """The labels that are written in Latin letters in some rows and in Greek ones in others."""
        apart = (
            label for cell, label in self._labels.items() if label and label_key(cell) != label_key(label)
        )
        return tuple(dict.fromkeys(apart))

    @property
    def unreadable(self) -> dict[str, int]:
        """The cells that are neither numbers nor missing, with how often each occurs."""
        return dict(self._measurements.unreadable)

    def label(self, typed: str) -> str | None:
        """The label that `typed` names: by any of its spellings, by how it looks, or by its code."""
        spellings = {cell: label for cell, label in self._labels.items() if label}
        coded = {code: spellings[label] for label, code in self.codes.items() if label in spellings}
        keys: list[Callable[[str], str]] = [label_key, lambda cell: label_key(look(cell))]
        for names, key in ((spellings, keys[0]), (spellings, keys[1]), (coded, keys[0])):
            if found := next((label for cell, label in names.items() if key(cell) == key(tidy(typed))), None):
                return found
        return None

    def cells(self) -> list[str]:
        """Every cell, tidy."""
        return self._text.split(BOUNDARY)

    def without(self, codes: Collection[str]) -> "Column":
        """The column with these codes for a missing value emptied. `999` covers `999.0` too."""
        keys = {label_key(tidy(code)) for code in codes}
        keys |= {label_key(label) for label, code in self.codes.items() if label_key(code) in keys}
        gone = {cell for cell in self._spellings if label_key(cell) in keys}
        if not gone:
            return self
        text = BOUNDARY.join(["" if cell in gone else cell for cell in self.cells()])
        return Column(self.name, text, self._row_numbers, self._hints, self.codes)

    def maybe_thousands(self) -> tuple[str, str] | None:
        """A cell such as 1.200 that is read with decimals on no evidence of its own, and one such as 850."""
        found, mark = self._measurements, self._mark(None)
        if found.proofs or mark not in found.doubtful:
            return None
        whole = re.search(f"{BOUNDARY}([1-9][0-9]{{1,2}}){BOUNDARY}", BOUNDARY + self._text + BOUNDARY)
        return (found.doubtful[mark], whole[1]) if whole and mark else None

    def head(self, rows: int) -> list[str]:
        """The first cells as they were written."""
        cells = self._raw.split(BOUNDARY, rows)[:rows]
        return list(map(shown, tidy(BOUNDARY.join(cells)).split(BOUNDARY))) if cells else []

    def numbers(self, field: str, *, decimal: str | None = None) -> list[float | None]:
        """The values, None where missing; 31% is 0.31. `decimal` says how to read cells such as 1,250."""
        if self.codes and self.kind == "labels" and all(map(numerals.is_number, self.codes.values())):
            numbers = {label: float(code) for label, code in self.codes.items() if self._labels.get(label)}
            return list(map(numbers.get, self.cells()))
        mark = self._checked_mark(field, decimal) or "."
        if mark not in self._values:
            self._values[mark] = self._measurements.values(mark)
        return self._values[mark].copy()

    def categories(self, field: str) -> list[str | None]:
        """Each row's label, None where missing. A spreadsheet error is refused, not made a label."""
        return self.recoded(field, {label: label for label in self.labels})

    def recoded(self, field: str, meanings: Mapping[str, _Meaning]) -> list[_Meaning | None]:
        """The same, with each label replaced by what it means; None if that is not given."""
        self.check_labels(field)
        by_cell = {
            cell: None if label is None else meanings.get(label) for cell, label in self._labels.items()
        }
        cells = self.cells()
        return list(itemgetter(*cells)(by_cell)) if len(cells) > 1 else [by_cell[cells[0]]]

    def check_labels(self, field: str) -> None:
        """Refuse a spreadsheet error among the labels."""
        if errors := {cell for cell in filter(ERROR.fullmatch, self._spellings) if self._labels[cell]}:
            raise self._unreadable(field, errors)

    def describe(self, *, decimal: str | None = None) -> str:
        """One line on how the column is read, in the reader's language."""
        if self.kind == "empty":
            return _("no values")
        if self.kind == "dates":
            parts = [_("dates or times")]
        elif self.kind != "labels":
            parts = self._describe_numbers(decimal)
        elif len(self._measurements.unreadable) > _MOST_SPELLINGS:
            parts = [_("text with many different values")]
        else:
            labels = self.labels
            count, names = formats.count(len(labels)), listed(labels, 5)
            parts = [ngettext("{n} label: {names}", "{n} labels: {names}", len(labels), n=count, names=names)]
        if missing := self.missing:
            text = ngettext("{n} missing value", "{n} missing values", missing, n=formats.count(missing))
            words = [cell for cell in self._missing if cell]
            parts.append(f"{text} ({listed(words, 3)})" if words else text)
        return " · ".join(parts)

    def error(self, field: str, position: int, cause: str) -> InputError:
        """An error about the cell at `position` (from 0) that gives its row, its column and `cause`."""
        row, name = self._row_numbers[position], brief(self.name)
        return InputError(field, _("Row {row}, column “{name}”: {cause}", row=row, name=name, cause=cause))

    @cached_property
    def _text(self) -> str:
        return tidy(self._raw)

    @cached_property
    def _measurements(self) -> Measurements:
        return Measurements(self._text)

    @cached_property
    def _spellings(self) -> Counter[str]:
        return counted(self._text)

    @cached_property
    def _missing(self) -> dict[str, int]:
        found = self._measurements
        if self.kind in ("numbers", "empty"):
            return found.missing
        cells = missing_spellings([*found.missing, *found.unreadable])
        if self.kind == "mixed" and "None" in found.missing:
            cells.append("None")
        return {cell: found.missing[cell] for cell in cells}

    @cached_property
    def _labels(self) -> dict[str, str | None]:
        """Each spelling's label."""
        missing = self._missing if "None" in self._spellings else missing_spellings(self._spellings)
        labels = merged_labels(cell for cell in self._spellings if cell not in missing)
        return {cell: labels.get(cell) for cell in self._spellings}

    def _mark(self, decimal: str | None) -> str | None:
        found = self._measurements
        if decimal and found.doubtful:
            return decimal
        marks = set(found.proofs)
        if not marks and len(found.doubtful) == 1:
            marks = self._hints(*found.doubtful)
        return marks.pop() if len(marks) == 1 else None

    def _checked_mark(self, field: str, decimal: str | None) -> str | None:
        """The decimal mark, once it is certain that every cell is a number or missing."""
        if decimal and decimal not in numerals.MARKS:
            raise InputError("decimal", _("The decimal mark is either a point or a comma."))
        found = self._measurements
        if self.kind == "empty":
            raise self.empty(field)
        if found.unreadable or self.kind == "labels":
            raise self._unreadable(field, found.unreadable or {"None"})
        if found.too_large:
            position, cell = self._first(found.too_large)
            raise self.error(field, position, _("“{text}” is too large a number.", text=brief(cell)))
        if bare := found.bare_number():
            cause = _(
                "“{text}” has no percent sign, but “{other}” has one. Write the whole column one way.",
                text=brief(bare),
                other=brief(self._first(found.percentages)[1]),
            )
            raise self.error(field, self._first({bare})[0], cause)
        mark = self._mark(decimal)
        if len(found.proofs) == 2:
            position, cell = max(self._first({cell}) for cell in found.proofs.values())
            cause = _(
                "“{point}” needs a decimal point and “{comma}” a decimal comma. "
                "Write the whole column one way.",
                point=found.proofs["."],
                comma=found.proofs[","],
            )
            raise self.error(field, position, cause)
        if found.doubtful and not mark:
            position, cell = self._first(found.doubtful.values())
            cause = _(
                "in “{text}” the mark could separate decimals or thousands, and the file does not show "
                "which. Choose the decimal mark.",
                text=cell,
            )
            raise RemediableError(self.error(field, position, cause), *decimal_remedies(cell))
        if found.proofs and mark not in found.proofs:
            position, cell = self._first(found.proofs.values())
            raise self.error(field, position, _("“{text}” does not fit the chosen decimal mark.", text=cell))
        return mark

    def empty(self, field: str) -> InputError:
        """The error for a column in which every cell is missing."""
        return InputError(field, _("Column “{name}” has no values.", name=brief(self.name)))

    def _first(self, wanted: Collection[str]) -> tuple[int, str]:
        return next((at, cell) for at, cell in enumerate(self._text.split(BOUNDARY)) if cell in wanted)

    def _unreadable(self, field: str, cells: Collection[str]) -> InputError:
        position, cell = self._first(cells)
        text = brief(cell)
        if cell.startswith(UNCALCULATED):
            cause = _(
                "the formula “{text}” was saved without its result. Open the workbook and save it again.",
                text=text,
            )
        elif ERROR.fullmatch(cell):
            cause = _("“{text}” is a spreadsheet error. Correct the cell or empty it.", text=text)
        elif BOUND.fullmatch(cell):
            cause = _(
                "“{text}” is a limit, not a measured value. Replace it with the number you want used.",
                text=text,
            )
        elif DATE.fullmatch(cell):
            cause = _("“{text}” is a date or a time, not a number.", text=text)
        elif self.kind == "labels":
            cause = _("“{text}” is a label, and numbers are needed here.", text=text)
        else:
            cause = _("“{text}” cannot be read as a number. Correct the cell or empty it.", text=text)
        if self.kind == "mixed" and (more := sum(self._spellings[cell] for cell in cells) - 1):
            cause += " " + ngettext(
                "{n} more cell cannot be read.", "{n} more cells cannot be read.", more, n=formats.count(more)
            )
        if (
            self.kind != "mixed"
            or len(cells) > _MOST_OFFERED
            or any(BOUND.fullmatch(each) or each.startswith(UNCALCULATED) for each in cells)
        ):
            return self.error(field, position, cause)
        return RemediableError(self.error(field, position, cause), missing_remedy(self.name, list(cells)))

    def _describe_numbers(self, decimal: str | None) -> list[str]:
        found, mark = self._measurements, self._mark(decimal)
        if len(found.proofs) == 2:
            parts = [_("numbers with both decimal points and decimal commas")]
        elif mark:
            parts = [_("numbers with a decimal point") if mark == "." else _("numbers with a decimal comma")]
            if cell := found.grouped(mark):
                parts.append(_("“{text}” is read as having a thousands separator", text=cell))
        else:
            parts = [_("numbers whose decimal mark is unclear") if found.doubtful else _("numbers")]
        if found.percentages:
            parts.append(_("percentages are divided by 100"))
        if unreadable := sum(found.unreadable.values()):
            text = ngettext(
                "{n} unreadable cell", "{n} unreadable cells", unreadable, n=formats.count(unreadable)
            )
            parts.append(f"{text} ({listed(found.unreadable, 3)})")
        return parts
