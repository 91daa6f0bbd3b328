"""Work for an idle worker. A browser optimises only code that has run for a while, so the reader's first
keys and first file would otherwise take up to three times as long as later ones.
"""

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from diagcore.calculators import Calculator, find
from diagcore.forms.attachments import Attachment, held
from diagcore.language.messages import speaking
from diagcore.live.events import apply
from diagcore.live.view import View

_ANSWERS = 12
_STEPS_WITH_FILES, _ROWS = 8, 4000
_PREDICTORS = ("a", "b", "c", "d")
_TOKEN = "rehearsal"


def rehearsal(request: dict[str, Any]) -> Iterator[None]:
    """Short steps of the calculator's own work, on made-up inputs. They leave nothing behind."""
    calculator = find(request["id"])
    example = dict(calculator.examples[0].inputs)
    if "file" in example:
        yield from _with_files(calculator, request["lang"], is_model="predictors" in example)
        return
    for _step in range(_ANSWERS):
        with speaking(request["lang"]):
            View(calculator, example, "", "").html()
        yield


def _with_files(calculator: Calculator, lang: str, *, is_model: bool) -> Iterator[None]:
    """Opens a file a few times. A model of several predictors runs code of its own, so it follows each."""
    names = _PREDICTORS if is_model else _PREDICTORS[:1]
    data = _made_up(names)
    for _file in range(_STEPS_WITH_FILES // (1 + is_model)):
        file = Attachment("rehearsal.csv", lambda: data, "")
        with speaking(lang), _holding(file):
            inputs = dict(apply(calculator, {}, {"type": "open", "value": _TOKEN}))
            View(calculator, inputs, "", "").html()
        yield
        if is_model:
            with speaking(lang), _holding(file):
                View(calculator, inputs | {"predictors": ",".join(names)}, "", "").html()
            yield


def _made_up(names: Sequence[str]) -> bytes:
    columns = [
        ["outcome", *(str(int(math.sin(row) > 2 * math.cos(row * row))) for row in range(_ROWS))],
        *(
            [name, *(f"{math.sin(at * row) / 3 + 0.5:.6f}" for row in range(_ROWS))]
            for at, name in enumerate(names, 1)
        ),
    ]
    return "".join(",".join(cells) + "\n" for cells in zip(*columns, strict=True)).encode()


@contextmanager
def _holding(file: Attachment) -> Iterator[None]:
    held[_TOKEN] = file
    try:
        yield
    finally:
        held.pop(_TOKEN, None)
