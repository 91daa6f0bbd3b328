"""The worker's entry point: one JSON request in, one JSON reply out."""

import json
from typing import Any

from diagcore.calculators import find
from diagcore.charts.svg import chart_svg
from diagcore.language.messages import speaking
from diagcore.live.events import apply
from diagcore.live.sharing import fragment, python_code, shared_inputs
from diagcore.live.view import View
from diagcore.render.spreadsheet import tables_csv


def handle(message: str) -> str:
    """Apply a request's events to its inputs, and reply with the new inputs and their HTML."""
    request = json.loads(message)
    with speaking(request["lang"]):
        return json.dumps(_exercise(request) if request["kind"] == "exercise" else _calculator(request))


def _exercise(request: dict[str, Any]) -> dict[str, object]:
    from diagcore.exercises._sheet import sheet  # from an archive that only chapters fetch

    inputs, html = sheet(request["id"], request["inputs"], request["events"], request["uid"])
    return {"inputs": inputs, "html": html}


def _calculator(request: dict[str, Any]) -> dict[str, object]:
    """`export` asks for a text besides: "python", "csv", or the number of a figure for its SVG."""
    calculator, inputs = find(request["id"]), request["inputs"]
    for event in request["events"]:
        inputs = apply(calculator, inputs, event)
    view = View(calculator, inputs, request["uid"], request["pages"])
    return {
        "inputs": view.inputs,
        "html": view.html(),
        "valid": view.answer is not None,
        "fragment": fragment(shared_inputs(view.form)),
        "exported": _export(request["id"], view, request["export"]),
    }


def _export(calculator_id: str, view: View, kind: str) -> str:
    if kind in ("", "link") or not view.answer:
        return ""
    if kind == "python":
        return python_code(calculator_id, view.form)
    if kind == "csv":
        return tables_csv(view.answer.all_tables())
    return "".join(chart_svg(figure.chart) for figure in view.answer.figures[int(kind) :][:1])
