"""An answer's tables as CSV that a spreadsheet of the reader's language opens correctly."""

import math
from collections.abc import Sequence

from diagcore.language.messages import _, language
from diagcore.render.blocks import Cell, Interval, Table, Term, Value


def tables_csv(tables: Sequence[Table]) -> str:
    """Unrounded numbers, probabilities from 0 to 1. Greek gets semicolons and decimal commas."""
    lines: list[list[str]] = []
    for table in tables:
        wide = {index for row in table.rows for index, cell in enumerate(row) if isinstance(cell, Interval)}
        head = [
            text
            for index, title in enumerate(table.columns)
            for text in (
                [_("{interval}: lower limit", interval=title), _("{interval}: upper limit", interval=title)]
                if index in wide
                else [title]
            )
        ]
        lines += [[_text(table.caption)], [_text(title) for title in head]]
        for row in table.rows:
            lines.append([text for index, cell in enumerate(row) for text in _cells(cell, index in wide)])
        lines.append([])
    separator = ";" if language() == "el" else ","
    return "\ufeff" + "\r\n".join(separator.join(line) for line in lines)


def _cells(cell: Cell, wide: bool) -> list[str]:
    if isinstance(cell, Interval):
        return [_number(cell.low), _number(cell.high)]
    text = _number(cell) if isinstance(cell, Value) else _text(cell.name if isinstance(cell, Term) else cell)
    return [text, ""] if wide else [text]


def _number(cell: Value) -> str:
    if cell.value is None or math.isinf(cell.value):
        return _text(str(cell))
    text = f"{cell.value:.15g}"
    return text.replace(".", ",") if language() == "el" else text


def _text(text: str) -> str:
    """Quoted, and led by an apostrophe where a spreadsheet would take it for a formula."""
    guard = "'" if text.lstrip().startswith(("=", "+", "-", "@")) else ""
    return '"' + guard + text.replace('"', '""') + '"'
