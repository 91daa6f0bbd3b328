import json

import pytest

from diagcore.calculators import modules
from diagcore.forms.attachments import held
from diagcore.live import rehearsal
from diagcore.live.bridge import rehearse
from diagcore.live.view import View
from diagcore.stats.regression import fitting


@pytest.mark.parametrize("name", modules())
def test_each_step_reaches_an_answer_and_leaves_no_file(name, monkeypatch):
    views = []
    monkeypatch.setattr(rehearsal, "View", lambda *given: views.append(View(*given)) or views[-1])
    before = {token for token, file in held.items() if file.private}
    next(rehearse(json.dumps({"id": name, "lang": "el"})))
    assert views[0].answer is not None
    assert {token for token, file in held.items() if file.private} == before


def test_a_model_rehearses_the_way_that_large_fits_take(monkeypatch):
    tops, top_of = [], fitting.top_of
    monkeypatch.setattr(fitting, "top_of", lambda *given: tops.append(top_of(*given)) or tops[-1])
    for _step in rehearse(json.dumps({"id": "logistic-fit", "lang": "en"})):
        assert "rehearsal" not in held
    assert tops
    assert all(tops)
