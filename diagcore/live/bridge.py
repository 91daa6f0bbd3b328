"""The worker's entry point: one JSON request in, one JSON reply out."""

import json

from diagcore.calculators import find
from diagcore.charts.svg import chart_svg
from diagcore.language.messages import speaking
from diagcore.live.events import apply
from diagcore.live.sharing import fragment, python_code, shared_inputs
from diagcore.live.view import View
from diagcore.render.spreadsheet import tables_csv


def handle(message: str) -> str:
    """Apply a request's events to its inputs and reply with the new inputs, their link and their HTML.

    A request with `export` gets that text besides: "python", "csv", or the number of a figure for its SVG.
    """
    request = json.loads(message)
    with speaking(request["lang"]):
        calculator = find(request["id"])
        inputs = request["inputs"]
        for event in request["events"]:
            inputs = apply(calculator, inputs, event)
        view = View(calculator, inputs, request["uid"], request["pages"])
        reply = {
            "inputs": view.inputs,
            "html": view.html(),
            "valid": view.answer is not None,
            "fragment": fragment(shared_inputs(view.form)),
            "exported": _export(request["id"], view, request.get("export", "")),
        }
    return json.dumps(reply)


def _export(calculator_id: str, view: View, kind: str) -> str:
    if kind in ("", "link") or not view.answer:
        return ""
    if kind == "python":
        return python_code(calculator_id, view.form)
    if kind == "csv":
        return tables_csv(view.answer.all_tables())
    return "".join(chart_svg(figure.chart) for figure in view.answer.figures[int(kind) :][:1])
