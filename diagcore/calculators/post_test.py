"""From a pre-test probability and a test to the probability after each result."""

from diagcore.calculators import Calculator, Example
from diagcore.calculators._handovers import handovers
from diagcore.calculators._shared import (
    PRETEST,
    fields_of_test,
    given_test,
    impossible,
    inputs_of_test,
    odds_steps,
    posttest_highlights,
    posttest_sentence,
    strength_in_words,
    warnings_of_test,
    working_of_test,
)
from diagcore.charts.nomogram import nomogram, rays_of_test
from diagcore.forms.form import Given
from diagcore.language.formats import percent
from diagcore.language.messages import N_, _
from diagcore.render.blocks import Answer, Cell, Figure, Table, Term, Value
from diagcore.stats.ratios import bedside_estimate, post_test


def compute(given: Given) -> Answer:
    pretest, test = given["pretest"], given_test(given)
    after = post_test(pretest, lr_positive=test.lr_positive, lr_negative=test.lr_negative)
    results = (("positive", test.lr_positive, after.positive), ("negative", test.lr_negative, after.negative))
    asked = ["sensitivity" in given or lr is not None for _result, lr, _value in results]
    rows: list[list[Cell]] = [
        [_("Likelihood ratio")],
        [_("Effect on the probability")],
        [_("Post-test probability")],
        [Term(_("Bedside estimate"), _("McGee's rule of 15, 30 and 45 points"))],
    ]
    for (result, lr, value), is_asked in zip(results, asked, strict=True):
        estimate = None if lr is None else bedside_estimate(pretest, lr)
        no_rule = _("The rule covers pre-test probabilities of 10–90% and ratios of 0.1–10.")
        cells = [
            Value(lr, key=f"lr_{result}", reason=impossible()),
            Value(value, percent, f"posttest_{result}", impossible()),
            Value(estimate, _rough, f"estimate_{result}", "" if lr is None else no_rule),
        ]
        if not is_asked:
            cells = [Value(None, lambda _value: "—", cell.key) for cell in cells]
        effect = "—" if lr is None else strength_in_words(lr)
        column: list[Cell] = [cells[0], effect, *cells[1:]]
        for row, cell in zip(rows, column, strict=True):
            row.append(cell)
    working = working_of_test(given, test)
    odds_steps(working, pretest, after)
    return Answer(
        highlights=[
            each for each, is_asked in zip(posttest_highlights(after), asked, strict=True) if is_asked
        ],
        sentences=[
            posttest_sentence(pretest, value, positive=result == "positive")
            for (result, _lr, value), is_asked in zip(results, asked, strict=True)
            if is_asked
        ],
        figures=[Figure(nomogram(pretest, rays_of_test(test, draggable=True)))],
        tables=[Table(_("Each result"), ("", _("Positive"), _("Negative")), rows)],
        working=working.steps,
        warnings=warnings_of_test(test),
        handovers=handovers(test, pretest, "frequencies", "threshold", "curves", "sequential"),
        implied=inputs_of_test(test),
    )


def _rough(estimate: float | None) -> str:
    """The rule can overshoot the scale, which is no reason to show certainty."""
    if estimate is None:
        return percent(None)
    if not 0.01 <= estimate <= 0.99:
        return _("near {limit}", limit=percent(round(estimate)))
    return f"≈ {percent(round(estimate, 2))}"


CALCULATOR = Calculator(
    title=N_("Post-test probability"),
    form=(PRETEST, fields_of_test(one_ratio_is_enough=True)),
    compute=compute,
    examples=(
        Example(N_("Throat culture"), {"pretest": "31%", "sensitivity": "90%", "specificity": "70%"}),
        Example(N_("Low ferritin"), {"pretest": "40%", "lr_positive": "4.8"}),
        Example(N_("Bulging flanks"), {"pretest": "40%", "lr_positive": "2"}),
        Example(
            N_("Rare disease (hypothetical)"), {"pretest": "0.1%", "sensitivity": "99%", "specificity": "95%"}
        ),
    ),
)
