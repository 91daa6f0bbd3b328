"""A file read once into a table, which holds facts only and so serves both languages."""

from array import array
from collections.abc import Sequence
from functools import cached_property
from typing import Literal

from diagcore.errors import InputError, RemediableError, Remedy
from diagcore.language import formats
from diagcore.language.messages import _, ngettext
from diagcore.reading.tables.cells import BOUNDARY, brief, listed, tidy
from diagcore.reading.tables.columns import Column
from diagcore.reading.tables.decoding import CODE_PAGES, decode
from diagcore.reading.tables.delimited import read_delimited
from diagcore.reading.tables.formats import open_book
from diagcore.reading.tables.formats.sheets import Declared
from diagcore.reading.tables.grid import Grid, bare_grid, read_grid
from diagcore.reading.tables.layout import TAIL
from diagcore.reading.tables.limits import check_bytes
from diagcore.reading.tables.measurements import Measurements
from diagcore.reading.tables.names import distinct_names, matches

_WITNESS_ROWS = 500  # of each column, examined for the file's decimal mark


class DataTable:
    """The columns of a file, and how they were found. Row numbers are the file's own, from 1.

    A workbook has `sheets` and a `sheet`; a text file has an `encoding` and, with two columns or more, a
    `delimiter`. Empty rows, and empty columns without a name, are dropped.

    `hidden` holds the numbers of the rows of data that a workbook hides or filters out, kept or not.
    """

    hidden: tuple[int, ...] = ()
    row_names = False
    _declared: Declared | None = None

    def __init__(
        self,
        grid: Grid,
        *,
        encoding: str | None = None,
        delimiter: str | None = None,
        sheets: tuple[str, ...] = (),
        sheet: str | None = None,
        hidden: tuple[int, ...] = (),
        declared: Declared | None = None,
    ) -> None:
        self.hidden = hidden
        self.row_names = grid.row_names
        self._declared = declared
        self.encoding = encoding
        self.delimiter = delimiter
        self.sheets = sheets
        self.sheet = sheet
        self._row_numbers = grid.row_numbers
        self.row_count = len(grid.row_numbers)
        self.header_row = grid.header_row
        self.skipped_above = grid.skipped_above
        self.units_row = grid.units_row
        self.skipped_below = grid.skipped_below
        self.short_rows = grid.short_rows
        hints = _DecimalHints(grid.columns, delimiter)
        self.columns = tuple(
            Column(name, text, grid.row_numbers, hints, declared.codes.get(name) if declared else None)
            for name, written, text in zip(
                distinct_names(grid.header), grid.header, grid.columns, strict=True
            )
            if written or tidy(text).strip(BOUNDARY)
        )
        self.names = tuple(column.name for column in self.columns)

    @cached_property
    def row_numbers(self) -> Sequence[int]:
        """The number of each row of data. The array is made when it is first asked for."""
        return array("i", self._row_numbers)

    def first_row_numbers(self, rows: int) -> list[int]:
        """The first few of `row_numbers`."""
        return list(self._row_numbers[:rows])

    def column(self, field: str, name: str) -> Column:
        """The column called `name`, exactly or else ignoring case, accents and spaces."""
        found = matches(name, self.names)
        if len(found) == 1:
            return self.columns[found[0]]
        text = brief(tidy(name))
        choices = listed([self.names[at] for at in found] or self.names, 40)
        if found:
            message = _("“{name}” fits several columns. Choose from: {choices}.", name=text, choices=choices)
        elif text:
            message = _("There is no column “{name}”. Choose from: {choices}.", name=text, choices=choices)
        else:
            message = _("Choose a column from: {choices}.", choices=choices)
        raise InputError(field, message)

    @property
    def weight(self) -> str | None:
        """The column by which an SPSS file says that its rows are weighted."""
        return self._declared and self._declared.weight

    def preview(self, rows: int = 5) -> list[tuple[str, ...]]:
        """The cells of the first rows, as they were written."""
        return list(zip(*(column.head(rows) for column in self.columns), strict=True))

    def notes(self) -> list[str]:
        """What was skipped or assumed in reading the file, in the reader's language."""
        notes = []
        if self.encoding in CODE_PAGES:
            notes.append(
                _(
                    "The text was read as {encoding}. If letters look wrong, choose another encoding.",
                    encoding=self.encoding,
                )
            )
        if len(self.sheets) > 1:
            notes.append(_("The workbook has several sheets; “{name}” was read.", name=self.sheet))
        if self.skipped_above:
            notes.append(
                _(
                    "The column names were found in row {row}; what stands above it was skipped.",
                    row=self.header_row,
                )
            )
        if self.row_names:
            notes.append(_("The header is one name short, so the first column was taken to name the rows."))
        if self.units_row:
            notes.append(_("Row {row} was skipped as a row of units.", row=self.units_row))
        if rows := self.skipped_below:
            notes.append(
                ngettext(
                    "Row {rows} was skipped as a total or a footnote.",
                    "Rows {rows} were skipped as totals or footnotes.",
                    len(rows),
                    rows=", ".join([*map(str, rows[:TAIL]), *["…"] * (len(rows) > TAIL)]),
                )
            )
        if self._declared and (blanked := [name for name, times in self._declared.blanked.items() if times]):
            notes.append(
                _(
                    "Values that the file declares missing count as missing, in {names}.",
                    names=listed(blanked),
                )
            )
        if short := self.short_rows:
            notes.append(
                ngettext(
                    "{n} row (row {row}) has fewer cells than the header; its last columns count as missing.",
                    "{n} rows, starting with row {row}, have fewer cells than the header; "
                    "their last columns count as missing.",
                    len(short),
                    n=formats.count(len(short)),
                    row=short[0],
                )
            )
        return notes


class _DecimalHints:
    """What the rest of a file says about a column whose own cells leave the decimal mark in doubt."""

    def __init__(self, columns: Sequence[str], delimiter: str | None) -> None:
        self._columns = columns
        self._usual = {",": ".", ";": ","}.get(delimiter or "")

    def __call__(self, doubtful: str) -> set[str]:
        """The decimal marks that have support. The delimiter may vouch for decimals, never for thousands."""
        return self._proven | ({doubtful} if doubtful == self._usual else set())

    @cached_property
    def _proven(self) -> set[str]:
        heads = (BOUNDARY.join(text.split(BOUNDARY, _WITNESS_ROWS)[:_WITNESS_ROWS]) for text in self._columns)
        samples = (Measurements(tidy(head)) for head in heads)
        return {mark for found in samples if found.kind in ("numbers", "mixed") for mark in found.proofs}


def read_table(
    data: bytes,
    *,
    sheet: str | None = None,
    encoding: str | None = None,
    header: int | Literal["none"] | None = None,
    hidden_rows: Literal["include", "exclude"] = "include",
    summary_rows: Literal["include", "exclude"] = "exclude",
) -> DataTable:
    """Read delimited or space-aligned text, or an .xlsx, .xls, .ods or .sav file.

    >>> read_table(b"marker;disease\\n0,5;yes\\n1,25;no").column("marker", "marker").numbers("marker")
    [0.5, 1.25]

    `sheet` and `hidden_rows` concern workbooks, and `encoding` text. `header` is the number of the row of
    names; with "none" the columns are (A), (B) and so on. Bad input raises InputError. An .xlsx needs the
    extra `excel`, and an .xls the extra `xls`.
    """
    check_bytes(len(data))
    for name, value in (("hidden_rows", hidden_rows), ("summary_rows", summary_rows)):
        if value not in ("include", "exclude"):
            raise InputError(name, _("Choose one of: {choices}.", choices="include, exclude"))
    if not (header in (None, "none") or (isinstance(header, int) and header > 0)):
        raise InputError("header", _("Give the number of a row, or “none”."))
    summaries = summary_rows == "exclude"
    book = open_book(data)
    if book is None:
        text, found = decode(data, encoding)
        blocks, delimiter = read_delimited(text)
        return DataTable(
            read_grid(blocks, delimiter, header, summaries=summaries), encoding=found, delimiter=delimiter
        )
    name, page = book.choose(sheet)
    if page.declared:  # such a file holds its names apart, and nothing but cases
        return DataTable(bare_grid(page.rows), declared=page.declared)
    try:
        grid = read_grid(page.blocks(), None, header, summaries=summaries)
    except InputError as error:
        raise (error if len(book.names) == 1 else _in_sheet(error, name, book.names)) from None
    positions = (
        [at for at, number in enumerate(grid.row_numbers) if number in page.hidden] if page.hidden else []
    )
    hidden = tuple(grid.row_numbers[at] for at in positions)
    grid = grid.without(positions) if hidden_rows == "exclude" else grid
    return DataTable(grid, sheets=book.names, sheet=name, hidden=hidden)


def _in_sheet(error: InputError, name: str, sheets: Sequence[str]) -> InputError:
    message = _(
        "Sheet “{name}”: {cause} The workbook's sheets are {choices}.",
        name=name,
        cause=error.message,
        choices=listed(sheets, 30),
    )
    others = [sheet_remedy(each) for each in sheets[:8] if each != name]
    return RemediableError(InputError("sheet", message), *getattr(error, "remedies", ()), *others)


def sheet_remedy(name: str) -> Remedy:
    """The answer that the data are on this sheet."""
    return Remedy(_("Open the sheet “{name}”", name=brief(name)), {"sheet": name, "header": ""}, "reopen")
