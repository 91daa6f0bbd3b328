"""All four diagnostic probabilities against the pre-test probability."""

from dataclasses import asdict, replace

from diagcore.calculators import Calculator, Example
from diagcore.calculators._handovers import handovers
from diagcore.calculators._shared import (
    MODEST_TEST,
    PRETEST,
    TABLE_PRETESTS,
    THROAT_CULTURE,
    fields_of_test,
    given_test,
    impossible,
    inputs_of_test,
    posttest_sentence,
    two_ratios,
    warnings_of_test,
    working_of_test,
)
from diagcore.charts.axes import probability_axis
from diagcore.charts.model import Chart, Dots, Line, Mark
from diagcore.charts.prior import against_pretest, diagonal, posttest_curve
from diagcore.forms.form import Given
from diagcore.language.formats import percent
from diagcore.language.messages import N_, _
from diagcore.language.symbols import symbol
from diagcore.render.blocks import Answer, Figure, Highlight, Table, Value
from diagcore.stats.bayes import complement, posttest_probability
from diagcore.stats.prior import Crossings, crossings
from diagcore.stats.ratios import post_test

# key, symbol, name, tone, dash
_CURVES = (
    ("ppv", "ppv", N_("Positive predictive value"), "positive", "solid"),
    ("negative_error", "npe", N_("Negative predictive error"), "negative", "dashed"),
    ("npv", "npv", N_("Negative predictive value"), "accent", "long"),
    ("positive_error", "ppe", N_("Positive predictive error"), "purple", "mixed"),
)
_CROSSINGS = (
    (N_("The positive predictive value is 50%"), "P_1 = 1 / (1 + lr_pos)"),
    (N_("The negative predictive value is 50%"), "P_2 = 1 / (1 + lr_neg)"),
    (N_("The two predictive values are equal"), "P_3 = 1 / (1 + sqrt(lr_pos * lr_neg))"),
)


def compute(given: Given) -> Answer:
    pretest, test = given["pretest"], given_test(given)
    ratios = two_ratios(test)
    found = crossings(**ratios)
    working, rows = working_of_test(given, test), []
    for (title, equation), (key, value) in zip(_CROSSINGS, asdict(found).items(), strict=True):
        rows.append((_(title), Value(value, percent, key, _("These curves never cross."))))
        if value is not None:
            working.step(_(title), equation, value, percent)
    tables = [Table(_("Where the curves cross"), ("", _("Pre-test probability")), rows)]
    sentences = [_crossing_sentence(found)]
    highlights = [Highlight(_(_CROSSINGS[2][0]), percent(found.pretest_ppv_equals_npv))]
    if pretest is not None:
        values = _four(pretest, ratios)
        rows = [
            (_(curve[2]), Value(value, percent, curve[0], impossible()))
            for curve, value in zip(_CURVES, values, strict=True)
        ]
        tables.insert(0, Table(_("Your patient"), (_("Measure"), _("Value")), rows))
        highlights = [Highlight(_(_CURVES[n][2]), percent(values[n]), _CURVES[n][3]) for n in (0, 2)]
        sentences.insert(0, posttest_sentence(pretest, values[0], positive=True))
        working.step(_(_CURVES[0][2]), "ppv = P * lr_pos / (P * lr_pos + 1 - P)", values[0], percent)
        working.step(_(_CURVES[2][2]), "npv = (1 - P) / (P * lr_neg + 1 - P)", values[2], percent)
    grid = [
        (Value(each, percent), *(Value(value, percent) for value in _four(each, ratios)))
        for each in TABLE_PRETESTS
    ]
    columns = (_("Pre-test"), *(symbol(curve[1]) for curve in _CURVES))
    tables.append(Table(_("At each pre-test probability"), columns, grid, folded=True))
    return Answer(
        highlights,
        sentences,
        [Figure(_chart(ratios, found, pretest, sentences[-1]))],
        tables,
        working.steps,
        warnings_of_test(test),
        handovers(test, pretest, "threshold", "gain", "concentration"),
        inputs_of_test(test),
    )


def _four(pretest: float, ratios: dict[str, float]) -> tuple[float | None, ...]:
    after = post_test(pretest, **ratios)
    return after.positive, after.negative, complement(after.negative), complement(after.positive)


def _crossing_sentence(found: Crossings) -> str:
    if found.pretest_ppv_half is None or found.pretest_npv_half is None:
        return _("One result of this test settles the question, whatever the pre-test probability.")
    return _(
        "A positive result is more often right than wrong above a pre-test probability of {positive},"
        " and a negative result below {negative}.",
        positive=percent(found.pretest_ppv_half),
        negative=percent(found.pretest_npv_half),
    )


def _chart(ratios: dict[str, float], found: Crossings, pretest: float | None, description: str) -> Chart:
    positive, negative = (posttest_curve(lr) for lr in ratios.values())
    lines = (positive, negative, [(x, 1 - y) for x, y in negative], [(x, 1 - y) for x, y in positive])
    marks: list[Mark] = [
        Line(points, tone, dash, label=f"{_(name)} ({symbol(short)})")
        for points, (_key, short, name, tone, dash) in zip(lines, _CURVES, strict=True)
    ]
    equal = found.pretest_ppv_equals_npv
    level = equal and posttest_probability(equal, ratios["lr_positive"])
    places = ((found.pretest_ppv_half, 0.5), (found.pretest_npv_half, 0.5), (equal, level))
    marks.append(Dots([(x, y) for x, y in places if x and y], shape="diamond", label=_("Crossings")))
    y_axis = probability_axis(_("Diagnostic probability"))
    return against_pretest(
        _("The four diagnostic probabilities"), description, y_axis, [diagonal(), *marks], pretest
    )


CALCULATOR = Calculator(
    title=N_("Predictive values against the prior"),
    form=(fields_of_test(), replace(PRETEST, optional=True)),
    compute=compute,
    examples=(
        Example(N_("A modest test (hypothetical)"), {**MODEST_TEST, "pretest": "40%"}),
        Example(N_("Throat culture"), {**THROAT_CULTURE, "pretest": "31%"}),
        Example(
            N_("An excellent test (hypothetical)"),
            {"sensitivity": "98%", "specificity": "98%", "pretest": "1%"},
        ),
    ),
)
