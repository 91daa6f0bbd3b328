import json
import re

import pytest

from diagcore.live.bridge import handle

TEST = {"pretest": "31%", "sensitivity": "90%", "specificity": "70%"}


def reply(calculator, inputs, *events, lang="en", export=""):
    request = {
        "kind": "calculator",
        "id": calculator,
        "lang": lang,
        "uid": "x",
        "pages": "",
        "export": export,
    }
    return json.loads(handle(json.dumps(request | {"inputs": inputs, "events": events})))


def edit(name, value):
    return {"type": "edit", "name": name, "value": value}


def test_typing_in_a_linked_field_takes_it_over_and_the_others_follow():
    first = reply("post-test", TEST)
    assert first["inputs"]["lr_positive"] == "3"
    second = reply("post-test", first["inputs"], edit("lr_positive", "9"), edit("lr_negative", "0.2"))
    assert (second["inputs"]["sensitivity"], second["inputs"]["specificity"]) == ("81.82%", "90.91%")
    assert second["fragment"] == "pretest=31%25&lr_positive=9&lr_negative=0.2"


def test_bad_input_keeps_everything_typed_and_withdraws_the_answer():
    before = reply("post-test", TEST)["inputs"]
    after = reply("post-test", before, edit("pretest", "3x"))
    assert after["inputs"] == before | {"pretest": "3x"}
    assert not after["valid"]
    assert "data-key" not in after["html"]


def test_switching_between_alternatives_loses_nothing():
    events = [edit("threshold", "65%"), edit("stakes", "benefit"), edit("benefit", "1"), edit("cost", "3")]
    there = reply("threshold", TEST, *events)
    assert 'data-key="threshold" value="0.75"' in there["html"]
    assert "threshold=" not in there["fragment"]
    assert (
        'data-key="threshold" value="0.65"'
        in reply("threshold", there["inputs"], edit("stakes", "threshold"))["html"]
    )


def test_a_new_row_is_blank_and_harmless_and_removing_one_closes_the_gap():
    added = reply(
        "sequential",
        {"pretest": "10%", "lr_1": "2", "name_2": "b", "lr_2": "3"},
        {"type": "add", "name": "findings"},
    )
    assert added["valid"]
    assert 'name="lr_3"' in added["html"]
    removed = reply("sequential", added["inputs"], {"type": "remove", "name": "findings", "value": "1"})
    assert removed["fragment"] == "pretest=10%25&name_1=b&lr_1=3"
    assert re.findall(r' name="(lr_\d)"', removed["html"]) == ["lr_1", "lr_2"]


def test_rows_stop_at_fifty():
    full = reply("multilevel", {"pretest": "10%", "lr_1": "2"}, *[{"type": "add", "name": "levels"}] * 60)
    assert len(re.findall(r' name="lr_\d+"', full["html"])) == 50
    assert "at most 50 rows" in full["html"]


def test_removing_a_finding_takes_its_column_with_it():
    inputs = {"prior_1": "40", "prior_2": "60", "likelihood_1": "10", "likelihood_2": "20"}
    inputs |= {"likelihood2_1": "30", "likelihood2_2": "70", "result_2": "absent"}
    after = reply("differential", inputs, {"type": "remove", "name": "findings", "value": "1"})
    assert after["fragment"] == "result_1=absent&prior_1=40&likelihood_1=30&prior_2=60&likelihood_2=70"


@pytest.mark.parametrize(("steps", "expected"), [("1", "32%"), ("-10", "21%"), ("9999", "99,9%")])
def test_stepping(steps, expected):
    assert (
        reply("post-test", TEST, {"type": "step", "name": "pretest", "value": steps}, lang="el")["inputs"][
            "pretest"
        ]
        == expected
    )


@pytest.mark.parametrize("name", ["pretest", "lr_positive"])
def test_dropping_a_handle_where_it_stands_changes_nothing(name):
    first = reply("post-test", TEST)
    y, track = re.search(
        rf'translate\(\S+ (\S+)\)"[^>]*data-handle="{name}" data-track="([^"]*)"', first["html"]
    ).groups()
    after = reply(
        "post-test", first["inputs"], {"type": "drag", "name": name, "track": track, "x": 0, "y": float(y)}
    )
    assert after["inputs"][name] == first["inputs"][name]


def test_switching_language_keeps_values_and_translates_only_the_examples_names():
    inputs = {
        "pretest": "2.5%",
        "name_1": "A typical history",
        "lr_1": "1,250",
        "name_2": "Result",
        "lr_2": "1.125",
    }
    greek = reply("sequential", inputs, {"type": "translate", "value": "en"}, lang="el")
    assert [*greek["inputs"].values()] == ["2,5%", "Τυπικό ιστορικό", "1.250", "Result", "1,125"]
    assert "lr_1=1250" in greek["fragment"]
    assert "lr_2=1%2C1250" in greek["fragment"]


def test_a_greek_csv_has_semicolons_and_decimal_commas():
    assert (
        '"Εκ των υστέρων πιθανότητα";0,574074074074074;'
        in reply("post-test", TEST, lang="el", export="csv")["exported"]
    )
