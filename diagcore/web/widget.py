"""A whole calculator as it is built into a page: already filled in, and ready to come alive."""

import json
from dataclasses import dataclass

from diagcore.calculators import find
from diagcore.forms.form import Inputs
from diagcore.language.messages import _, language
from diagcore.live.view import View
from diagcore.markup import as_attributes, escape


@dataclass(frozen=True)
class Setting:
    """What a calculator must know of the page that it is on. Addresses are relative to that page."""

    script: str
    build: str
    page: str  # the same in every language
    pages: str = ""  # the folder of the calculators' own pages, if the site has them


def widget_html(calculator_id: str, inputs: Inputs, index: int, setting: Setting) -> str:
    """Calculator number `index` of its page, in the language in force."""
    calculator = find(calculator_id)
    view = View(calculator, inputs, f"dc{index}", setting.pages)
    root = {
        "class": "dc",
        "role": "group",
        "aria-label": _(calculator.title),
        "lang": language(),
        "data-calculator": calculator_id,
        "data-state": "static",
        "data-index": str(index),
        "data-build": setting.build,
        "data-page": setting.page,
        "data-pages": setting.pages,
        "data-inputs": json.dumps(view.inputs, ensure_ascii=False),
    }
    examples = "".join(
        f'<button type="button" data-action="example" data-value="{number}">'
        f"{escape(_(example.label))}</button>"
        for number, example in enumerate(calculator.examples)
    )
    examples = f'<div class="dc-examples"><span>{_("Examples")}</span>{examples}</div>' * bool(examples)
    # If even the script fails to arrive, the page says so, and trying again reloads it.
    unreachable = (
        "for (const root of document.querySelectorAll('.dc[data-state=static]')) {"
        " root.dataset.state = 'error'; root.dataset.failure = 'runtime';"
        " root.querySelector('[data-retry]').onclick = () => location.reload() }"
    )
    script = f'<script type="module" src="{escape(setting.script)}" onerror="{unreachable}"></script>'
    return (
        f'<div class="dc-host" data-search-exclude><dc-calculator {as_attributes(root)}>'
        f'{_heading(_(calculator.title))}{examples}<div class="dc-body">{view.html()}</div>{_tools()}'
        f"</dc-calculator>{script * (index == 1)}</div>"
    )


def _heading(title: str) -> str:
    no_runtime = _("The calculator could not start. Check your connection; what you typed is kept.")
    no_answer = _("The calculation failed. What you typed is kept.")
    return (
        f'<div class="dc-heading"><strong>{escape(title)}</strong>'
        f'<span class="dc-starting">{_("Loading…")}</span>'
        f'<progress aria-label="{_("Loading…")}"></progress></div>'
        f"<noscript><p>{_('This is a worked example. Changing its numbers needs JavaScript.')}</p></noscript>"
        f'<p class="dc-failure" role="alert"><span data-cause="runtime">{no_runtime}</span>'
        f'<span data-cause="calculation">{no_answer}</span>'
        f' <button type="button" data-retry>{_("Try again")}</button></p>'
    )


def _tools() -> str:
    buttons = (
        ('data-copy="link"', _("Copy link")),
        ('data-copy="python" data-needs-answer', _("Copy as Python")),
        ('data-save="csv" data-needs-answer', _("Download CSV")),
        ("data-print", _("Print")),
        ("data-reset", _("Reset")),
    )
    row = "".join(f'<button type="button" {attributes}>{label}</button>' for attributes, label in buttons)
    return (
        f'<div class="dc-tools">{row}</div>'
        f'<div class="dc-copied" hidden><p role="status" data-done="{_("Copied.")}"'
        f' data-refused="{_("Select this text and copy it.")}"></p>'
        f'<textarea readonly rows="3" aria-label="{_("Text to copy")}"></textarea></div>'
        '<p class="dc-spoken" role="status"></p>'
    )
