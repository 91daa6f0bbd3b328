"""A test applied to a population, counted in people."""

from diagcore.calculators import Calculator, Example
from diagcore.calculators._handovers import handovers
from diagcore.calculators._measures import counts_table
from diagcore.calculators._shared import PRETEST, SENSITIVITY, SPECIFICITY, given_test, warnings_of_test
from diagcore.charts.people import frequency_tree, icon_array
from diagcore.errors import InputError
from diagcore.forms.fields import Count
from diagcore.forms.form import Given
from diagcore.language.formats import count, people, percent
from diagcore.language.messages import N_, _
from diagcore.render.blocks import Answer, Cell, Figure, Highlight, Table, Term, Value
from diagcore.render.working import Working
from diagcore.stats.frequencies import Frequencies, natural_frequencies


def compute(given: Given) -> Answer:
    if given["population"] == 0:
        raise InputError("population", _("There must be at least one person."))
    crowd = natural_frequencies(**given)
    test = given_test(given)
    cells = {"tp": crowd.tp, "fp": crowd.fp, "fn": crowd.fn, "tn": crowd.tn}
    whole = all(abs(value - round(value)) < 1e-6 for value in cells.values())
    note = "" if whole else _("These are averages, so they need not be whole people. The icons are rounded.")
    values: list[list[Cell]] = [
        [_("Positive predictive value"), Value(crowd.ppv, percent, "ppv", _("Nobody tests positive."))],
        [_("Negative predictive value"), Value(crowd.npv, percent, "npv", _("Nobody tests negative."))],
    ]
    return Answer(
        highlights=[
            Highlight(_("Positive predictive value"), percent(crowd.ppv), "positive"),
            Highlight(_("Negative predictive value"), percent(crowd.npv), "negative"),
        ],
        sentences=_sentences(crowd, given["population"]),
        figures=[Figure(icon_array(**cells)), Figure(frequency_tree(**cells))],
        tables=[
            _four_steps(crowd, given),
            counts_table(_("The finished table"), **cells, note=note),
            Table(_("Read across the table"), (_("Measure"), _("Value")), values),
        ],
        working=_working(crowd, given).steps,
        warnings=warnings_of_test(test),
        handovers=handovers(test, given["pretest"], "post-test", "curves", "concentration"),
    )


def _sentences(crowd: Frequencies, population: int) -> list[str]:
    positive, negative = _("Nobody tests positive."), _("Nobody tests negative.")
    if crowd.ppv is not None:
        positive = _(
            "Out of {population} people, {positive} test positive and {tp} of these have the disease:"
            " {people}.",
            population=count(population),
            positive=count(crowd.tp + crowd.fp),
            tp=count(crowd.tp),
            people=people(crowd.ppv),
        )
    if crowd.npv is not None:
        negative = _(
            "Among the {negative} who test negative, the disease is missed in {fn}.",
            negative=count(crowd.fn + crowd.tn),
            fn=count(crowd.fn),
        )
    return [positive, negative]


def _four_steps(crowd: Frequencies, given: Given) -> Table:
    tp, fp, fn, tn = crowd.tp, crowd.fp, crowd.fn, crowd.tn
    positive, negative = _("test positive"), _("test negative")
    steps = (
        (_("1. Divide everyone"), _("Pre-test probability"), "pretest"),
        (_("2. Divide the diseased"), _("Sensitivity"), "sensitivity"),
        (_("3. Divide the rest"), _("Specificity"), "specificity"),
    )
    headings: list[Cell] = [Term(step, f"{by} {percent(given[name])}") for step, by, name in steps]
    parts = (
        (Term(count(tp + fn), _("with the disease")), Term(count(fp + tn), _("without the disease"))),
        (Term(count(tp), positive), Term(count(fn), negative)),
        (Term(count(fp), positive), Term(count(tn), negative)),
        (Term(count(tp + fp), positive), Term(count(fn + tn), negative)),
    )
    rows = [
        (heading, *part) for heading, part in zip([*headings, _("4. Add up each result")], parts, strict=True)
    ]
    return Table(_("Building the table in four steps"), (_("Step"), _("One group"), _("The other")), rows)


def _working(crowd: Frequencies, given: Given) -> Working:
    working = Working(
        N=given["population"], P=given["pretest"], se=given["sensitivity"], sp=given["specificity"]
    )
    working.step(_("True positives"), "tp = N * P * se", crowd.tp)
    working.step(_("False negatives"), "fn = N * P * (1 - se)", crowd.fn)
    working.step(_("True negatives"), "tn = N * (1 - P) * sp", crowd.tn)
    working.step(_("False positives"), "fp = N * (1 - P) * (1 - sp)", crowd.fp)
    working.step(_("Positive predictive value"), "ppv = tp / (tp + fp)", crowd.ppv, percent)
    working.step(_("Negative predictive value"), "npv = tn / (tn + fn)", crowd.npv, percent)
    return working


CALCULATOR = Calculator(
    title=N_("Natural frequencies"),
    form=(PRETEST, Count("population", N_("People tested"), default="1000"), SENSITIVITY, SPECIFICITY),
    compute=compute,
    examples=(
        Example(
            N_("Throat culture at 10%"),
            {"pretest": "10%", "population": "1000", "sensitivity": "90%", "specificity": "70%"},
        ),
        Example(
            N_("Rare disease (hypothetical)"),
            {"pretest": "0.1%", "population": "100000", "sensitivity": "99%", "specificity": "95%"},
        ),
        Example(
            N_("Common disease (hypothetical)"),
            {"pretest": "60%", "population": "100", "sensitivity": "90%", "specificity": "70%"},
        ),
    ),
)
