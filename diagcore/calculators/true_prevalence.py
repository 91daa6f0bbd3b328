"""The prevalence behind a survey with an imperfect test, by Rogan and Gladen's correction."""

from diagcore.calculators import Calculator, Example
from diagcore.calculators._shared import (
    CONFIDENCE,
    METHOD,
    SENSITIVITY,
    SPECIFICITY,
    estimate_cells,
    given_test,
    interval_title,
    warnings_of_test,
)
from diagcore.charts.axes import probability_axis
from diagcore.charts.model import Area, Chart, Dots, Line, Mark, rectangle
from diagcore.charts.prior import diagonal
from diagcore.errors import InputError
from diagcore.forms.fields import Count
from diagcore.forms.form import Given
from diagcore.language.formats import people, percent
from diagcore.language.messages import N_, _
from diagcore.render.blocks import Answer, Figure, Highlight, Table, Value
from diagcore.render.working import Working
from diagcore.stats.planning import TruePrevalence, true_prevalence


def compute(given: Given) -> Answer:
    if given["tested"] == 0:
        raise InputError("tested", _("There must be at least one person."))
    if given["positive"] > given["tested"]:
        raise InputError("positive", _("There cannot be more positive results than people tested."))
    found = true_prevalence(**given)
    apparent, prevalence = found.apparent.value, found.prevalence.value
    sentence = _(
        "This test's result does not depend on the disease, so the survey says nothing about its prevalence."
    )
    if prevalence is not None:
        sentence = _(
            "Of those tested, {apparent} were positive. Allowing for the test's errors, the prevalence"
            " is estimated at"
            " {prevalence}: {people}.",
            apparent=percent(apparent),
            prevalence=percent(prevalence),
            people=people(prevalence),
        )
    rows = [
        (_("Apparent prevalence"), *estimate_cells("apparent", found.apparent, percent)),
        (
            _("True prevalence"),
            *estimate_cells("prevalence", found.prevalence, percent, _("The test tells nothing.")),
        ),
    ]
    working = Working(
        x=given["positive"], n=given["tested"], se=given["sensitivity"], sp=given["specificity"]
    )
    working.step(_("Apparent prevalence"), "q = x / n", apparent, percent)
    working.step(_("True prevalence"), "P = (q + sp - 1) / (se + sp - 1)", found.unclipped.value, percent)
    note = _("The interval takes sensitivity and specificity as known, so the real uncertainty is greater.")
    return Answer(
        highlights=[
            Highlight(_("Apparent prevalence"), percent(apparent), "muted"),
            Highlight(_("True prevalence"), percent(prevalence)),
        ],
        sentences=[sentence],
        figures=[Figure(_chart(found, given, sentence), _line_table(given))],
        tables=[Table(_("Prevalence"), ("", _("Estimate"), interval_title(given["confidence"])), rows, note)],
        working=working.steps,
        warnings=warnings_of_test(given_test(given)) + _warnings(found),
    )


def _warnings(found: TruePrevalence) -> list[str]:
    warnings = []
    if found.clipped:
        raw = found.unclipped
        warnings.append(
            _(
                "The formula gave {value}, from {low} to {high}. What lay outside 0% to 100% was clipped.",
                value=percent(raw.value),
                low=percent(raw.low),
                high=percent(raw.high),
            )
        )
    if found.incompatible:
        warnings.append(
            _(
                "No prevalence could give this result. The sensitivity or the specificity must be"
                " different here."
            )
        )
    return warnings


def _line_table(given: Given) -> Table:
    rows = [
        (
            Value(true, percent),
            Value(true * given["sensitivity"] + (1 - true) * (1 - given["specificity"]), percent),
        )
        for true in (0, 0.01, 0.1, 0.25, 0.5, 0.75, 1)
    ]
    return Table(
        _("The chart's numbers"), (_("True prevalence"), _("Apparent prevalence")), rows, folded=True
    )


def _chart(found: TruePrevalence, given: Given, description: str) -> Chart:
    apparent = found.apparent
    marks: list[Mark] = [
        Area(
            rectangle(0, apparent.low or 0, 1, apparent.high or 0),
            "positive",
            label=_("The survey's interval"),
        ),
        diagonal(),
        Line(
            [(0, 1 - given["specificity"]), (1, given["sensitivity"])],
            "accent",
            label=_("What this test would show"),
        ),
    ]
    if found.prevalence.value is not None:
        point = (found.prevalence.value, apparent.value or 0)
        marks += [Line([(0, point[1]), point, (point[0], 0)], "ink", "dashed", 1), Dots([point], "positive")]
    axes = (probability_axis(_("True prevalence")), probability_axis(_("Apparent prevalence")))
    return Chart(_("Reading the line backwards"), description, marks, axes)


CALCULATOR = Calculator(
    title=N_("True prevalence"),
    form=(
        Count("positive", N_("Positive results")),
        Count("tested", N_("People tested")),
        SENSITIVITY,
        SPECIFICITY,
        CONFIDENCE,
        METHOD,
    ),
    compute=compute,
    examples=(
        Example(
            N_("A small survey (hypothetical)"),
            {"positive": "23", "tested": "150", "sensitivity": "96%", "specificity": "89%"},
        ),
        Example(
            N_("An insensitive test (hypothetical)"),
            {"positive": "420", "tested": "2000", "sensitivity": "60%", "specificity": "99%"},
        ),
    ),
)
