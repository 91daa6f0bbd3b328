"""How answers look in a notebook, where the site's stylesheet is not at hand."""

from collections.abc import Iterable, Mapping
from dataclasses import fields, is_dataclass
from typing import Any

from diagcore.charts.palette import TONES
from diagcore.language import formats
from diagcore.markup import escape
from diagcore.stats.intervals import Estimate

_MOST_ITEMS = 20

# A light card of its own, since notebooks agree on no way to tell that their theme is dark.
_STYLE = """
.dc-output {
  width: fit-content; max-width: 58em; padding: .6em 1em; border-radius: 8px; overflow-x: auto;
  background: var(--paper); color: var(--ink); line-height: 1.4;
  .dc-highlights, .dc-figures, .dc-working div { display: flex; flex-wrap: wrap; gap: 0 1.5em }
  .dc-working div { align-items: baseline; gap: .3em 0; margin-bottom: .5em }
  .dc-highlights b { display: block; font-size: 1.6em }
  .dc-warnings p { padding-left: .7em; border-left: 3px solid var(--ochre) }
  figure { width: 360px; max-width: 100%; margin: .6em 0 }
  svg { max-width: 100%; height: auto }
  figcaption, caption, summary { padding: .3em 0; color: inherit; font-weight: 700; text-align: left }
  details caption { display: none }
  table { margin: .4em 0; border-collapse: collapse; table-layout: auto; caption-side: top; color: inherit }
  tr { background: none !important }
  th, td { padding: .25em .6em; border-bottom: 1px solid var(--grid); text-align: right; vertical-align: top }
  tbody th { text-align: left }
  small, .dc-note { display: block; color: var(--muted); font-weight: 400 }
}"""
_COLOURS = "".join(f"--{tone}:{light};" for tone, (light, _dark) in TONES.items())


def styled(html: str, lang: str = "en") -> str:
    """`html` with the style that it needs, which reaches nothing else in the notebook."""
    return f'<style>{_STYLE}</style><div class="dc-output" lang="{lang}" style="{_COLOURS}">{html}</div>'


def display_as_tables(exported: Iterable[object]) -> None:
    """Have notebooks show each of these dataclasses as a table, unless it has a way of its own."""
    for kind in exported:
        if is_dataclass(kind) and not hasattr(kind, "_repr_html_"):
            setattr(kind, "_repr_html_", _as_table)  # noqa: B010


def _as_table(answer: Any) -> str:
    return styled(_table(_shown_fields(answer), type(answer).__name__))


def _shown_fields(answer: Any) -> dict[str, object]:
    return {each.name: getattr(answer, each.name) for each in fields(answer) if each.repr}


def _table(rows: Mapping[Any, object], caption: str = "") -> str:
    body = "".join(
        f"<tr><th>{escape(str(name))}</th><td>{_cell(value)}</td></tr>" for name, value in rows.items()
    )
    return f"<table>{caption and f'<caption>{caption}</caption>'}<tbody>{body}</tbody></table>"


def _rows(items: list[dict[str, object]]) -> str:
    head = "".join(f"<th>{name}</th>" for name in items[0])
    body = "".join(
        f"<tr>{''.join(f'<td>{_cell(part)}</td>' for part in item.values())}</tr>" for item in items
    )
    return f"<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"


def _cell(value: Any) -> str:
    if isinstance(value, Estimate) and isinstance(value.value, float | int | None):
        if value.low is None and value.high is None:
            return _cell(value.value)
        return (
            f"<b>{_cell(value.value)}</b> ({_cell(value.low)} to {_cell(value.high)}; {_cell(value.method)})"
        )
    if is_dataclass(value):
        return _table(_shown_fields(value))
    if isinstance(value, Mapping):
        return _table(value)
    if isinstance(value, tuple | list):
        if value and is_dataclass(value[0]):
            return _rows([_shown_fields(item) for item in value])
        more = ", …" * (len(value) > _MOST_ITEMS)
        return f"({', '.join(map(_cell, value[:_MOST_ITEMS]))}{more})"
    if isinstance(value, float):
        return escape(formats.precise(value))
    return escape(str(value))
