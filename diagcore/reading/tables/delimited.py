"""Delimited text, split into rows of cells. Rows are numbered as a spreadsheet would show them."""

import csv
import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice, repeat

from diagcore import progress
from diagcore.errors import InputError
from diagcore.language.messages import _
from diagcore.reading.tables.grid import BLOCK, Block, EvenRows
from diagcore.reading.tables.layout import HEAD, TAIL
from diagcore.reading.tables.limits import MOST_ROWS, check_shape
from diagcore.reading.tables.numerals import is_number
from diagcore.reading.tables.spaced import looks_spaced, with_tabs

_DELIMITERS = "\t;|,"  # in order of preference
_BLANK = _DELIMITERS + " \r\n"
_LONGEST_LINE = 2**20
_LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+")
_DECLARATION = re.compile(r'"?sep=([^\w"\r\n])"?[\t;, ]*\s*', re.IGNORECASE)
_DECIMAL_COMMA = re.compile(r"(?:^|[\t;|]) *[-+−<>]?[0-9][0-9. ]*,[0-9]+ ?%? *(?:[\t;|]|$)")


def read_delimited(text: str) -> tuple[Iterator[Block], str | None]:
    """The rows of `text` in blocks, and its delimiter: None if it has a single column."""
    # A first guard, before any list of lines is made. Line ends may be doubled and rows may be empty.
    line_ends = max(text.count(end) if end in text else 0 for end in "\r\n")
    check_shape(rows=line_ends // 4)
    if line_ends >= MOST_ROWS + HEAD + TAIL and '"' not in text:
        check_shape(rows=sum(map(bool, map(str.strip, text.splitlines(), repeat(_BLANK)))) - HEAD - TAIL)
    _check_line_lengths(text)
    first_line = next(_lines(text), "")
    if declared := _DECLARATION.fullmatch(first_line):
        text = "\r\n" + text.removeprefix(first_line)
        delimiter: str | None = declared[1]
    else:
        delimiter = _find_delimiter(_lines(text))
        if delimiter == " ":
            return _blocks("".join(with_tabs(text.splitlines())), "\t", line_ends), delimiter
    return _blocks(text, delimiter or "\t", line_ends), delimiter


def _lines(text: str, start: int = 0) -> Iterator[str]:
    return (found[0] for found in _LINE.finditer(text, start))


def _check_line_lengths(text: str) -> None:
    start = 0
    while len(text) - start > _LONGEST_LINE:
        start = 1 + max(text.rfind(end, start, start + _LONGEST_LINE) for end in "\r\n")
        if not start:
            raise InputError("file", _("The file has a line too long to be a row of a table."))


def _find_delimiter(lines: Iterable[str]) -> str | None:
    """The delimiter that splits the most lines and frees the most numbers."""
    sample = [line.rstrip("\r\n")[:2000] for line in islice(filter(str.strip, lines), HEAD)]
    best, best_score = None, 0
    for delimiter in _DELIMITERS:
        usable = [line for line in sample if delimiter in line]
        if delimiter == ",":  # a comma inside a number that other delimiters enclose proves nothing
            usable = [
                line for line in usable if not (found := _DECIMAL_COMMA.search(line)) or found[0] == line
            ]
        rows = [next(csv.reader([line], delimiter=delimiter, skipinitialspace=True)) for line in usable]
        split = [row for row in rows if len(row) > 1]
        score = sum(1 + sum(is_number(cell.strip()) for cell in row[:20]) for row in split)
        if score > best_score and 4 * len(split) >= len(sample):
            best, best_score = delimiter, score
    commas = [line for line in sample if "," in line]
    if best == "," and "," not in sample[0] and all(map(_DECIMAL_COMMA.fullmatch, commas)):
        return None
    # Between spaces, commas that all stand inside numbers are decimal ones.
    only_decimal = best == "," and not any(re.search(r"(?<![0-9]),|,(?![0-9])", line) for line in commas)
    return " " if (best is None or only_decimal) and looks_spaced(sample) else best


def _blocks(text: str, delimiter: str, line_ends: int) -> Iterator[Block]:
    start, first, size = 0, 1, BLOCK * len(text) // (line_ends + 1)
    while start < len(text):
        end = min(start + size, len(text))
        end += len(next(_lines(text, end), ""))
        rows: list[list[str]] | EvenRows | None = _even_rows(text[start:end], delimiter)
        if rows is None:
            rows, end = _any_rows(text, start, end, delimiter, first)
        yield range(first, first + len(rows)), rows
        start, first = end, first + len(rows)
        progress.report(start, len(text))


def _even_rows(text: str, delimiter: str) -> EvenRows | None:
    """The fast way, for lines that have no quotation marks, equally many cells and a first cell."""
    text = text.replace("\r\n", "\n") if "\r" in text else text
    if '"' in text or "\r" in text or delimiter == " " or not text.endswith("\n"):
        return None
    # Each line end becomes a cell of its own, and those fall at even steps only if the rows are even.
    marked = text.replace("\n", f"{delimiter}\n{delimiter}")
    cells, lines = marked.split(delimiter), (len(marked) - len(text)) // 2
    cells.pop()
    width = cells.index("\n")
    if len(cells) != lines * (width + 1) or cells[width :: width + 1] != ["\n"] * lines:
        return None
    columns = [cells[at :: width + 1] for at in range(width)]
    may_be_padded = not text.isascii() or " " in text or (delimiter != "\t" and "\t" in text)
    return EvenRows(columns) if all(map(str.strip, columns[0]) if may_be_padded else columns[0]) else None


def _any_rows(text: str, start: int, end: int, delimiter: str, first: int) -> tuple[list[list[str]], int]:
    """The rows from `start`, and where they end: past `end` if some have a line end inside a cell."""
    lines, more = text[start:end].splitlines(keepends=True), []

    def further() -> Iterator[str]:
        for line in _lines(text, end):
            more.append(line)
            yield line

    reader = csv.reader(chain(lines, further()), delimiter=delimiter, skipinitialspace=True)
    try:
        rows = list(islice(reader, len(lines)))
    except csv.Error:
        rows = []
    if reader.line_num != len(rows):
        _check_quotes([*lines, *more][: reader.line_num], delimiter, first)
    return rows, end + sum(map(len, more))


def _check_quotes(lines: list[str], delimiter: str, row: int) -> None:
    """Refuse a stray quotation mark, which would swallow the rows after it into one cell."""
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    try:
        start = 0
        for _cells in reader:
            if len(span := lines[start : reader.line_num]) > 1:
                list(csv.reader(span, delimiter=delimiter, skipinitialspace=True, strict=True))
                # Two ditto marks make one well-formed cell out of the rows between them.
                top, bottom = (
                    [cell.strip() for cell in line.split(delimiter)] for line in (span[0], span[-1])
                )
                if len(top) == len(bottom) and '"' in top and '"' in bottom:
                    raise csv.Error
            start, row = reader.line_num, row + 1
    except csv.Error:
        message = _(
            "Row {row} has a quotation mark that is never closed, or a cell too long to read.",
            row=row,
        )
        raise InputError("file", message) from None
