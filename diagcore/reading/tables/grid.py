"""Rows of cells, from text or from a sheet, turned into columns under a header."""

from array import array
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import compress

from diagcore.errors import InputError
from diagcore.language.messages import _
from diagcore.reading.tables import layout
from diagcore.reading.tables.cells import BOUNDARY, tidy_row
from diagcore.reading.tables.header import Header, find_top
from diagcore.reading.tables.limits import check_shape
from diagcore.reading.tables.summaries import summary_positions

BLOCK = 1000  # rows handled at a time


@dataclass(frozen=True)
class EvenRows:
    """Rows of one width, none empty, that are already split into columns."""

    columns: list[list[str]]

    def __len__(self) -> int:
        return len(self.columns[0])

    def __getitem__(self, part: slice) -> "EvenRows":
        return EvenRows([cells[part] for cells in self.columns])

    def __iter__(self) -> Iterator[list[str]]:
        return map(list, zip(*self.columns, strict=True))


Block = tuple[Sequence[int], list[list[str]] | EvenRows]  # row numbers, and the rows' cells


@dataclass(frozen=True)
class Grid:
    """A table as text. Each column is one string, which takes far less memory than a string per cell."""

    header: list[str]
    columns: list[str]
    row_numbers: Sequence[int]
    header_row: int
    skipped_above: tuple[int, ...]
    units_row: int | None
    skipped_below: tuple[int, ...]
    short_rows: Sequence[int]
    row_names: bool = False

    def without(self, positions: Collection[int]) -> "Grid":
        """The grid less the rows at these positions, from 0."""
        if not positions:
            return self
        kept = bytearray(b"\x01") * len(self.row_numbers)
        for position in positions:
            kept[position] = 0
        numbers = array("i", compress(self.row_numbers, kept))
        if not numbers:
            raise _no_rows(self.header_row)
        columns = [BOUNDARY.join(compress(text.split(BOUNDARY), kept)) for text in self.columns]
        short = sorted(set(self.short_rows).intersection(numbers))
        return replace(self, columns=columns, row_numbers=numbers, short_rows=short)


def read_grid(
    blocks: Iterable[Block],
    delimiter: str | None = None,
    header_row: Header = None,
    *,
    summaries: bool = True,
) -> Grid:
    """Find the header in `blocks`, and gather the rows of data below it, less any `summaries` among them."""
    filled = _without_empty_rows(blocks)
    numbers: list[int] = []
    rows: list[list[str]] = []
    for more_numbers, more_rows in filled:
        numbers += more_numbers
        rows += more_rows
        if len(rows) >= layout.HEAD + (header_row if isinstance(header_row, int) else 0):
            break
    if not rows:
        raise InputError("file", _("There are no data to read."))
    check_shape(columns=max(map(len, rows[: layout.HEAD])))
    top = find_top(rows, numbers, header_row, delimiter)
    del numbers[: top.start], rows[: top.start]
    body = _Body(top.names, rows[: layout.HEAD], delimiter)
    numbers, rows = _all_but_the_end(body, filled, numbers, rows)
    below = _take_footers(numbers, rows, top.names, summaries=summaries)
    body.add(numbers, rows)
    if not body.row_numbers:
        raise _no_rows(top.row)
    columns = [BOUNDARY.join(pieces) for pieces in body.pieces]
    grid = Grid(
        top.names,
        columns,
        body.row_numbers,
        top.row,
        top.above,
        top.units,
        below,
        body.short_rows,
        top.row_names,
    )
    positions = summary_positions(top.names, columns, grid.row_numbers) if summaries else []
    skipped = sorted([*below, *(grid.row_numbers[at] for at in positions)])
    return replace(grid.without(positions), skipped_below=tuple(skipped))


def bare_grid(rows: Mapping[int, list[str]]) -> Grid:
    """The grid of full rows of which number 0 is known to hold the names, and every other one data."""
    if len(rows) < 2:
        raise InputError("file", _("There are no data to read."))
    columns = [BOUNDARY.join(cells[1:]) for cells in zip(*rows.values(), strict=True)]
    return Grid(rows[0], columns, array("i", range(1, len(rows))), 0, (), None, (), ())


def _no_rows(header_row: int) -> InputError:
    return InputError("file", _("There are no rows of data under the header in row {row}.", row=header_row))


def _all_but_the_end(
    body: "_Body", filled: Iterator[Block], numbers: list[int], rows: list[list[str]]
) -> tuple[list[int], list[list[str]]]:
    """Add the rows to `body`, and return the last of them, which may prove to be totals."""
    waiting: list[Block] = [(numbers, rows)]
    for block in filled:
        waiting.append(block)
        while sum(len(each) for each, _rows in waiting[1:]) >= layout.HEAD:
            body.add(*waiting.pop(0))
    (early_numbers, early_rows), *rest = waiting
    cut = max(0, len(early_numbers) - layout.HEAD)
    body.add(early_numbers[:cut], early_rows[:cut])
    waiting = [(early_numbers[cut:], early_rows[cut:]), *rest]
    return [each for part, _rows in waiting for each in part], [
        row for _part, rows in waiting for row in rows
    ]


def _take_footers(
    numbers: list[int], rows: list[list[str]], header: list[str], *, summaries: bool
) -> tuple[int, ...]:
    """Remove the footnotes, and if asked the summaries, from the end; return their numbers."""
    tail = [tidy_row(row) for row in rows[-layout.HEAD :]]
    below: list[int] = []
    labels: list[str] = []
    while len(tail) > 1 and len(below) < layout.TAIL:
        row, near = tail.pop(), numbers[-min(len(numbers), max(2, min(8, len(tail) // 2))) :]
        alone = sum(map(bool, row)) == 1
        set_apart = numbers[-1] > numbers[-2] + 1 if alone else near[-1] - near[0] >= len(near)
        if not ((summaries or alone) and layout.is_footer(row, tail, header, labels, set_apart=set_apart)):
            break
        labels.append(next(filter(None, row)))
        below.insert(0, numbers.pop())
        rows.pop()
    return tuple(below)


class _Body:
    """The rows of data gathered so far, as pieces of columns."""

    def __init__(self, header: list[str], sample: list[list[str]], delimiter: str | None) -> None:
        self.pieces: list[list[str]] = [[] for _name in header]
        self.row_numbers: range | array[int] = range(0)
        self.short_rows = array("i")
        self._delimiter = delimiter
        # Some programs end every row but the header with a delimiter.
        ends_bare = header[-1] and all(len(row) != len(header) for row in sample)
        self._longest = len(header) + bool(ends_bare)

    def add(self, numbers: Sequence[int], rows: list[list[str]] | EvenRows) -> None:
        if not numbers:
            return
        columns: Iterable[Sequence[str]]
        if isinstance(rows, EvenRows) and len(rows.columns) == len(self.pieces):
            columns = rows.columns
        else:
            fitted = set(map(len, rows)) == {len(self.pieces)}
            columns = zip(*(rows if fitted else map(self._fitted, numbers, rows)), strict=True)
        self.row_numbers = _extended(self.row_numbers, numbers)
        check_shape(rows=len(self.row_numbers), cells=len(self.row_numbers) * len(self.pieces))
        for pieces, cells in zip(self.pieces, columns, strict=True):
            pieces.append(BOUNDARY.join(cells))

    def _fitted(self, number: int, row: list[str]) -> list[str]:
        width = len(self.pieces)
        if len(row) < width:
            self.short_rows.append(number)
            return row + [""] * (width - len(row))
        # A comma inside a number pushes the rest of the row along, even when its last cell is empty.
        commas = self._delimiter == ","
        if "".join(row[width:]).strip() or (commas and len(row) > self._longest):
            message = _(
                "Row {row} has {n} cells, but the header has {width}.", row=number, n=len(row), width=width
            )
            if commas:
                advice = _(
                    "A decimal comma or a comma in a text may have split a cell: "
                    "put such cells in quotation marks, or separate the columns with semicolons."
                )
            else:
                advice = _(
                    "Give every column a name, and put a cell that holds the separator in quotation marks."
                )
            raise InputError("file", f"{message} {advice}")
        return row[:width]


def _extended(numbers: "range | array[int]", more: Sequence[int]) -> "range | array[int]":
    """Rising numbers with more of them. They stay a range for as long as none is left out."""
    if isinstance(numbers, range):
        whole = range(numbers[0] if numbers else more[0], more[-1] + 1)
        if len(whole) == len(numbers) + len(more):
            return whole
        numbers = array("i", numbers)
    numbers.fromlist(list(more))
    return numbers


def _without_empty_rows(blocks: Iterable[Block]) -> Iterator[Block]:
    for numbers, rows in blocks:
        if isinstance(rows, list) and not all(contents := list(map(str.strip, map("".join, rows)))):
            numbers, rows = list(compress(numbers, contents)), list(compress(rows, contents))
        if rows:
            yield numbers, rows
