"""The fields that only data tools have: a file, a choice among its columns, and a list of them."""

import csv
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from diagcore.errors import InputError
from diagcore.forms.attachments import Attachment, held
from diagcore.forms.fields import Choice, Custom, Field
from diagcore.language.formats import count
from diagcore.language.messages import _
from diagcore.markup import escape
from diagcore.reading.tables import MOST_BYTES, MOST_ROWS, DataTable
from diagcore.reading.tables.cells import brief
from diagcore.reading.tables.remedies import items
from diagcore.render.answer import table_html
from diagcore.render.blocks import Table

_PREVIEW_ROWS, _PREVIEW_COLUMNS = 5, 30
_MOST_BUTTONS = 200
_LONGEST_LIST = 5000


@dataclass(frozen=True)
class File(Custom):
    """The token of a file; `table` is what was read from it, if anything."""

    table: DataTable | None

    def read(self, text: str) -> Attachment:
        if text not in held:
            raise InputError(
                self.name, _("The file is not open here. Open it again; in Python, pass its bytes.")
            )
        return held[text]

    def control(self, attributes: str, text: str) -> str:
        name = escape(held[text].name) if text in held else ""
        size = (
            _(
                "Rows: {rows}. Columns: {columns}.",
                rows=count(self.table.row_count),
                columns=len(self.table.names),
            )
            if self.table
            else ""
        )
        paste = _("Or paste cells here")
        limits = _(
            "You can also drop it here. CSV, text, Excel, .ods or SPSS, up to {megabytes} MB and {rows} rows."
            " It stays on your device.",
            megabytes=MOST_BYTES // 2**20,
            rows=count(MOST_ROWS),
        )
        return (
            f'<div class="dc-drop" data-limit="{MOST_BYTES}"><p><b>{name}</b> {size}</p>'
            f'<span class="dc-choose">{_("Choose a file")}<input type="file" title="" {attributes}></span>'
            f'<textarea rows="1" data-paste="pasted.tsv" aria-label="{paste}"'
            f' placeholder="{paste}"></textarea><p class="dc-note">{limits}</p></div>'
            f"{table_html(_preview(self.table)) if self.table else ''}"
        )


def _preview(table: DataTable) -> Table:
    columns = table.columns[:_PREVIEW_COLUMNS]
    cells = zip(
        table.first_row_numbers(_PREVIEW_ROWS),
        *(column.head(_PREVIEW_ROWS) for column in columns),
        strict=False,
    )
    rows = [(str(number), *map(brief, texts)) for number, *texts in cells]
    return Table(
        _("The first rows"), (_("Row"), *(brief(column.name) for column in columns)), rows, folded=True
    )


class Pick(Choice):
    """One of the file's own names or labels. They are matched loosely, and checked, when they are used."""

    def read(self, text: str) -> str:
        return text

    def menu(self) -> dict[str, str]:
        return dict(self.options)


class Items(Field):
    """Text that the study reads for itself."""

    def read(self, text: str) -> str:
        if len(text) > _LONGEST_LIST:
            raise InputError(self.name, _("This list cannot be read."))
        return text


@dataclass(frozen=True)
class Picks(Custom):
    """Several of `names`, separated by commas, and quoted if they hold one. Each has a button."""

    names: Sequence[str]

    def read(self, text: str) -> Any:
        if text in self.names:
            return [text]
        try:
            items = next(csv.reader([" ".join(text.splitlines())], skipinitialspace=True), [])
        except csv.Error:
            raise InputError(self.name, _("This list cannot be read.")) from None
        return list(dict.fromkeys(filter(None, map(str.strip, items))))

    def control(self, attributes: str, text: str) -> str:
        chosen = self._chosen(text)
        buttons = "".join(
            f'<button type="button" data-action="toggle" data-name="{self.name}" data-value="{escape(name)}"'
            f' aria-pressed="{str(name in chosen).lower()}">{escape(brief(name))}</button>'
            for name in self.names[:_MOST_BUTTONS]
        )
        return (
            f'<input type="text" {attributes} value="{escape(text)}" autocomplete="off" spellcheck="false">'
            f'<div class="dc-chips">{buttons}</div>'
        )

    def toggled(self, text: str, item: str) -> str:
        chosen = self._chosen(text)
        return self._listing([name for name in chosen if name != item] if item in chosen else [*chosen, item])

    def _chosen(self, text: str) -> list[str]:
        try:
            return list(self.read(text.strip()))
        except InputError:
            return []

    def _listing(self, names: Sequence[str]) -> str:
        return listing(names)


class Labels(Picks):
    """Several of a column's labels, in the order pressed, separated by semicolons."""

    def read(self, text: str) -> str:
        return text

    def _chosen(self, text: str) -> list[str]:
        return items(text)

    def _listing(self, names: Sequence[str]) -> str:
        return "; ".join(names)


def listing(names: Sequence[str]) -> str:
    """The text of a `Picks` field that holds these names.

    >>> print(listing(["age", "weight, dry"]))
    age, "weight, dry"
    """
    return ", ".join(
        '"' + name.replace('"', '""') + '"' if "," in name or '"' in name else name for name in names
    )
