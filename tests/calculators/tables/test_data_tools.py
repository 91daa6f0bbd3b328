import contextlib
import csv
import io
import math
import re

import numpy as np
import openpyxl
import pytest
import statsmodels.api as sm
from scipy.special import expit
from sklearn.datasets import load_breast_cancer

import diagcore
from diagcore import InputError
from diagcore.calculators import find
from diagcore.calculators.roc import _markers
from diagcore.calculators.tables import _study
from diagcore.forms.attachments import Attachment, held
from diagcore.live.sharing import link_fragment, python_code
from diagcore.live.view import View
from diagcore.render.spreadsheet import tables_csv


def file_of(**columns):
    text = io.StringIO()
    csv.writer(text).writerows([columns, *zip(*columns.values(), strict=True)])
    return text.getvalue().encode()


def roc(cases, controls, lang="en", **inputs):
    file = file_of(y=[1] * len(cases) + [0] * len(controls), x=cases + controls)
    return diagcore.run("roc", {"file": file, "outcome": "y", "marker": "x", **inputs}, lang)


def fit(columns, lang="en", **inputs):
    predictors = ",".join(name for name in columns if name != "y")
    return diagcore.run(
        "logistic-fit", {"file": file_of(**columns), "outcome": "y", "predictors": predictors, **inputs}, lang
    )


@pytest.fixture
def opened():
    def hold(data, name="mine.csv"):
        held["mine"] = Attachment(name, lambda: data, f"Path({name!r}).read_bytes()")
        return "mine"

    yield hold
    del held["mine"]


def test_the_direction_is_never_flipped():
    result = roc([1, 3], [2, 4])
    assert result.values["auc"] == 0.25
    assert any("direction" in warning for warning in result.warnings)
    assert roc([1, 3], [2, 4], direction="lower").values["auc"] == 0.75


def test_ties():
    values = roc([2, 3], [1, 2]).values
    assert (values["auc"], values["auc_variance"]) == (0.875, 0.03125)


@pytest.mark.parametrize(("cases", "controls"), [([4, 5, 6], [1, 2, 3]), ([3], [1, 2])])
def test_no_interval_where_none_can_be_estimated(cases, controls):
    result = roc(cases, controls)
    assert (result.values["auc"], result.values["auc_low"], result.values["auc_high"]) == (1, None, None)
    assert "no interval can be estimated" in " ".join(result.warnings)


def test_every_best_cutoff_is_listed():
    html = roc([2, 4], [1, 3]).html
    assert re.findall(r'data-key="cutoff_youden_\d" value="[^"]*">([^<]*)', html) == ["≥ 4", "≥ 2"]


def test_the_cutoff_sets_the_table_even_with_seventeen_digits():
    assert [roc([2, 4], [1, 3], cutoff="3").values[cell] for cell in ("tp", "fp", "fn", "tn")] == [1, 1, 1, 1]
    assert roc([0.12345678901234567, 4], [0.1, 0.11]).values["tp"] == 2


@pytest.mark.parametrize(("ill", "well"), [("1", "0"), ("2", "1"), ("Ναι", "Όχι"), ("M", "B")])
def test_the_label_taken_as_diseased_is_shown_and_can_be_changed(ill, well):
    inputs = {"file": file_of(y=[ill, ill, well], x=[3, 4, 1]), "outcome": "y", "marker": "x"}
    assert f"“{ill}” counts as diseased (2)" in diagcore.run("roc", inputs).summary[-1]
    assert diagcore.run("roc", inputs | {"positive": well}).values["auc"] == 0


def test_missing_values_are_counted_and_markers_share_their_rows():
    result = roc([3, ""], [1, 2])
    assert (result.values["rows_used"], result.values["rows_excluded"]) == (3, 1)
    assert "1 row was left out" in " ".join(result.warnings)
    file = file_of(y=[1, 1, 1, 0, 0], a=[0, 5, 6, 1, 2], b=["", 5, 1, 3, 2])
    values = diagcore.run("roc", {"file": file, "outcome": "y", "marker": "a", "marker_b": "b"}).values
    assert (values["auc"], values["auc_b"], values["rows_used"]) == (1, 0.5, 4)
    assert values["difference_p"] == pytest.approx(math.erfc(1 / math.sqrt(2)))  # a difference of one error


def test_a_yes_or_no_test():
    values = roc(["pos"] * 9 + ["neg"], ["pos"] * 3 + ["neg"] * 7).values
    assert (values["sensitivity"], values["specificity"], values["auc"]) == (0.9, 0.7, 0.8)


def test_a_greek_export_and_its_workbook_agree():
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in (["δείκτης", "νόσος"], [0.125, 1], [1.25, 0]):
        book.active.append(row)
    book.save(saved)
    for file in ("δείκτης;νόσος\r\n0,125;1\r\n1,250;0\r\n".encode("cp1253"), saved.getvalue()):
        inputs = {
            "file": file,
            "outcome": "νόσος",
            "marker": "δείκτης",
            "direction": "lower",
            "cutoff": "1,25",
        }
        values = diagcore.run("roc", inputs, "el").values
        assert (values["cutoff_youden_1"], values["fp"]) == (0.125, 1)


def test_the_example_is_the_wisconsin_data():
    values = diagcore.run("roc", find("roc").examples[0].inputs).values
    assert (values["rows_used"], values["tp"] + values["fn"]) == (569, 212)
    assert values["auc"] == pytest.approx(0.93752, abs=5e-6)
    data = load_breast_cancer()
    peer = sm.Logit(1 - data.target, sm.add_constant(data.data[:, :2])).fit(disp=0)
    values = diagcore.run("logistic-fit", find("logistic-fit").examples[0].inputs).values
    ours = [
        values[f"{kind}_{name}"] for kind in ("coef", "se") for name in ("intercept", "radius", "texture")
    ]
    assert ours == pytest.approx([*peer.params, *peer.bse], rel=1e-6)


@pytest.mark.parametrize("gappy", [(), ("y",), ("a",), ("site",), ("a", "b")])
@pytest.mark.parametrize("rows", [80, 4200])
def test_a_fit_uses_the_complete_rows_whichever_columns_have_gaps(rows, gappy):
    dice = np.random.default_rng(rows)
    a, b, c, site = *dice.normal(size=(3, rows)).round(4), dice.random(rows) < 0.5
    ill, kept = dice.random(rows) < expit(a - b), np.ones(rows, dtype=bool)
    columns = {"y": ill * 1, "a": a, "b": b, "c": c, "site": np.where(site, "south", "north")}
    for at, name in enumerate(gappy):
        columns[name] = columns[name].astype(object)
        columns[name][[at, 9]], kept[[at, 9]] = ["", "NA"], False
    peer = sm.Logit(ill[kept], sm.add_constant(np.c_[a, b, c, site][kept])).fit(disp=0)
    values = fit(columns).values
    ours = [values[f"{kind}_{name}"] for kind in ("coef", "se") for name in ("intercept", "a", "b", "c")]
    assert ours == pytest.approx([*peer.params[:4], *peer.bse[:4]], rel=1e-6)
    assert values["rows_used"] == kept.sum()


def test_table_4_as_a_regression():
    values = fit({"y": [1] * 27 + [0] * 20 + [1] * 3 + [0] * 46, "test": ["yes"] * 47 + ["no"] * 49}).values
    assert (values["coef_intercept"], values["coef_test"]) == pytest.approx((-2.7300, 3.0301), abs=5e-5)


@pytest.mark.parametrize(
    ("lang", "phrase"), [("en", "“x”.*no finite estimate.*Firth"), ("el", "«x».*πεπερασμένη.*Firth")]
)
def test_separation_is_named_and_firth_is_offered(lang, phrase):
    columns = {"x": [0, 0, 0, 1, 1], "y": [0, 0, 1, 1, 1]}
    with pytest.raises(InputError, match=phrase):
        fit(columns, lang)
    # For one binary predictor Firth's method adds a half to each cell.
    assert fit(columns, lang, method="firth").values["coef_x"] == pytest.approx(
        math.log(2.5 * 2.5 / (0.5 * 1.5))
    )


def test_collinearity_is_named():
    columns = {"x": [1, 2, 3, 4, 5, 6], "y": [0, 1, 0, 1, 0, 1]}
    with pytest.raises(InputError, match="“z” is redundant"):
        fit(columns | {"z": [2, 4, 6, 8, 10, 12]})
    result = fit(columns, bootstrap="200")
    assert (result.values["coef_intercept"], result.values["coef_x"]) == pytest.approx(
        (-1.2646, 0.3613), abs=5e-5
    )
    assert "few events" in " ".join(result.warnings)
    assert result.values["auc_corrected"] == pytest.approx(result.values["auc"] - result.values["optimism"])


def test_more_than_fifty_predictors_are_refused():
    with pytest.raises(InputError, match="at most 50"):
        fit({"y": [0, 1]} | {f"x{n}": [1, 2] for n in range(51)})


def test_the_ends_of_a_decision_curve():
    inputs = {"file": file_of(y=[1, 0, 1, 1], r=[0, 0.2, 0.2, 0.8]), "outcome": "y", "risk": "r"}
    benefits = [
        diagcore.run("decision-curve", inputs | {"threshold": at}).values["net_benefit"]
        for at in ("0", "20%")
    ]
    assert benefits == [0.75, 0.4375]
    with pytest.raises(InputError) as caught:
        diagcore.run("decision-curve", inputs | {"threshold": "100%"})
    assert caught.value.field == "threshold"


def test_fitted_risks_are_perfectly_calibrated_on_their_own_rows():
    risks = diagcore.run("logistic-fit", find("logistic-fit").examples[0].inputs).derived_file()
    values = diagcore.run("decision-curve", {"file": risks, "outcome": "outcome", "risk": "risk"}).values
    assert (values["calibration_intercept"], values["calibration_slope"]) == pytest.approx((0, 1), abs=1e-6)


@pytest.mark.parametrize("name", ["<img src=x onerror=alert(1)>", "=1+1", "a\"b', {c}\\"])
@pytest.mark.parametrize("tool", ["roc", "logistic-fit", "decision-curve"])
def test_a_column_name_stays_text(tool, name, opened, tmp_path, monkeypatch):
    data = file_of(**{name: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6], "outcome": [0, 1, 0, 1, 0, 1]})
    (tmp_path / "it's mine.csv").write_bytes(data)
    view = View(find(tool), find(tool).opened(opened(data, "it's mine.csv")), "x", "../")
    assert "<img" not in view.html()
    cells = [cell for row in csv.reader(io.StringIO(tables_csv(view.answer.all_tables()))) for cell in row]
    assert ("'=1+1" if name == "=1+1" else name) in cells
    assert not any(cell.startswith("=") for cell in cells)
    assert link_fragment(view.form) == ""
    monkeypatch.chdir(tmp_path)
    program = {}
    with contextlib.redirect_stdout(io.StringIO()):
        exec(python_code(tool, view.form), program)
    assert program["result"].values == {cell.key: cell.value for cell in view.answer.keyed()}


def test_a_file_is_parsed_once_for_all_tools(opened, monkeypatch):
    calls, read_table = [], _study.read_table
    monkeypatch.setattr(
        _study, "read_table", lambda *data, **settings: calls.append(1) or read_table(*data, **settings)
    )
    token = opened(file_of(id=range(1, 13), y=[0, 1, 1] * 4, p=[step / 20 for step in range(1, 13)]))
    for tool in ("roc", "logistic-fit", "decision-curve"):
        view = View(find(tool), find(tool).opened(token), "x")
        assert view.answer
        assert "p" in view.inputs.values()
    assert calls == [1]


def test_the_form_and_the_answer_share_one_analysis(monkeypatch):
    calls, curve_of = [], _markers.curve_of
    monkeypatch.setattr(
        _markers, "curve_of", lambda *data, **more: calls.append(1) or curve_of(*data, **more)
    )
    roc([2, 4], [1, 3])
    assert calls == [1]


def test_a_chart_does_not_grow_with_the_rows():
    sizes = [len(roc([i * 1.3 for i in range(n)], [i + 0.5 for i in range(n)]).html) for n in (2000, 20_000)]
    assert sizes[1] < 1.1 * sizes[0]


@pytest.mark.parametrize(
    "file", [None, "y,x\n1,2\n0,1", b"", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600)]
)
def test_a_missing_or_unreadable_file_is_the_first_complaint(file):
    with pytest.raises(InputError) as caught:
        diagcore.run("roc", {"file": file, "outcome": "y", "marker": "x"})
    assert caught.value.field == "file"
