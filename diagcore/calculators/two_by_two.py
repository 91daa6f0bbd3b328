"""Every measure of a test from a study's four counts, and what they mean for one patient."""

from dataclasses import replace

from diagcore.calculators import Calculator, Example
from diagcore.calculators._handovers import handovers
from diagcore.calculators._measures import measures_table
from diagcore.calculators._shared import (
    CONFIDENCE,
    METHOD,
    PRETEST,
    estimate_cells,
    impossible,
    interval_title,
    odds_steps,
    posttest_highlights,
    posttest_sentence,
    ratio_steps,
    warnings_of_test,
)
from diagcore.charts.nomogram import nomogram, rays_of_test
from diagcore.charts.people import icon_array
from diagcore.errors import InputError
from diagcore.forms.fields import Count
from diagcore.forms.form import Given
from diagcore.forms.layout import Grid
from diagcore.language.formats import people, percent
from diagcore.language.messages import N_, _
from diagcore.render.blocks import Answer, Figure, Highlight, Table
from diagcore.render.working import Working
from diagcore.stats.ratios import BinaryTest, PostTest
from diagcore.stats.table import TwoByTwo, posttest_interval, two_by_two

_CELLS = ("tp", "fp", "fn", "tn")
_QUALITY = (
    *("sensitivity", "specificity", "false_positive_rate", "false_negative_rate"),
    *("lr_positive", "lr_negative", "odds_ratio", "youden", "prevalence_threshold"),
)
_VALUE = ("prevalence", "ppv", "npv", "positive_error", "negative_error", "accuracy", "relative_risk")


def compute(given: Given) -> Answer:
    cells = {name: given[name] for name in _CELLS}
    if not any(cells.values()):
        raise InputError("tp", _("The table is empty: all four counts are 0."))
    confidence, pretest = given["confidence"], given["pretest"]
    table = two_by_two(**cells, confidence=confidence, method=given["method"])
    test = BinaryTest(
        table.sensitivity.value, table.specificity.value, table.lr_positive.value, table.lr_negative.value
    )
    working = _working(cells, table, test)
    warnings = warnings_of_test(test) + _cautions(cells, given["method"])
    figures = [Figure(icon_array(**cells))]
    tables = [
        measures_table(_("The quality of the test"), table, _QUALITY, confidence),
        measures_table(_("What a result means at the study's prevalence"), table, _VALUE, confidence),
    ]
    highlights = [
        Highlight(_("Sensitivity"), percent(test.sensitivity)),
        Highlight(_("Specificity"), percent(test.specificity)),
        Highlight(_("Positive predictive value"), percent(table.ppv.value), "positive"),
        Highlight(_("Negative predictive value"), percent(table.npv.value), "negative"),
    ]
    sentences = _study_sentences(table)
    if pretest is not None:
        after, patient = _patient(table, pretest, confidence)
        tables.insert(0, patient)
        highlights = posttest_highlights(after)
        if test.sensitivity is not None and test.specificity is not None:
            sentences[:0] = [
                posttest_sentence(pretest, after.positive, positive=True),
                posttest_sentence(pretest, after.negative, positive=False),
            ]
            figures.insert(0, Figure(nomogram(pretest, rays_of_test(test))))
            odds_steps(working, pretest, after)
        if percent(pretest) != percent(table.prevalence.value):
            warnings.append(
                _(
                    "The table's own predictive values hold at its prevalence of {prevalence} and do not"
                    " transfer to a patient at {pretest}. Use the post-test probabilities.",
                    prevalence=percent(table.prevalence.value),
                    pretest=percent(pretest),
                )
            )
    prior = table.prevalence.value if pretest is None else pretest
    links = handovers(test, prior, "post-test", "frequencies", "threshold", "gain", "sequential")
    return Answer(highlights, sentences, figures, tables, working.steps, warnings, links)


def _patient(table: TwoByTwo, pretest: float, confidence: float) -> tuple[PostTest, Table]:
    positive, negative = (posttest_interval(pretest, lr) for lr in (table.lr_positive, table.lr_negative))
    rows = [
        (
            label,
            *estimate_cells(
                key, estimate, percent, _("The ratio is undefined.") if lr.value is None else impossible()
            ),
        )
        for label, key, estimate, lr in (
            (_("After a positive result"), "posttest_positive", positive, table.lr_positive),
            (_("After a negative result"), "posttest_negative", negative, table.lr_negative),
        )
    ]
    columns = ("", _("Probability of disease"), interval_title(confidence))
    return PostTest(positive.value, negative.value), Table(_("Your patient"), columns, rows)


def _study_sentences(table: TwoByTwo) -> list[str]:
    ppv, missed = table.ppv.value, table.negative_error.value
    parts = [
        _("In the study, nobody tested positive.")
        if ppv is None
        else _(
            "In the study, {people} with a positive result had the disease ({share}).",
            people=people(ppv),
            share=percent(ppv),
        ),
        _("Nobody tested negative.")
        if missed is None
        else _(
            "Of those with a negative result, {people} had it ({share}).",
            people=people(missed),
            share=percent(missed),
        ),
    ]
    return [" ".join(parts)]


def _cautions(cells: dict[str, int], method: str) -> list[str]:
    cautions = []
    if not all(cells.values()):
        cautions.append(
            _(
                "A cell is empty, so some estimates are 0, infinite or undefined. Nothing was added to the"
                " counts: read the intervals, whose methods are named beside them."
            )
        )
    if method == "wald" and min(cells.values()) < 5:
        cautions.append(_("Wald intervals are too narrow when a count is this small. Prefer Wilson's."))
    return cautions


def _working(cells: dict[str, int], table: TwoByTwo, test: BinaryTest) -> Working:
    working = Working(**cells)
    working.step(_("Sensitivity"), "se = tp / (tp + fn)", test.sensitivity, percent)
    working.step(_("Specificity"), "sp = tn / (tn + fp)", test.specificity, percent)
    working.step(_("Positive predictive value"), "ppv = tp / (tp + fp)", table.ppv.value, percent)
    working.step(_("Negative predictive value"), "npv = tn / (tn + fn)", table.npv.value, percent)
    working.step(_("Prevalence"), "P_0 = (tp + fn) / (tp + fp + fn + tn)", table.prevalence.value, percent)
    ratio_steps(working, test)
    working.step(_("Odds ratio"), "OR = tp * tn / (fp * fn)", table.odds_ratio.value)
    working.step(_("Relative risk"), "RR = ppv / (1 - npv)", table.relative_risk.value)
    working.step(_("Youden's index"), "J = se + sp - 1", table.youden.value)
    working.step(
        _("Prevalence threshold"), "PT = 1 / (1 + sqrt(lr_pos))", table.prevalence_threshold.value, percent
    )
    return working


CALCULATOR = Calculator(
    title=N_("The 2×2 table"),
    form=(
        Grid(
            N_("The study"),
            columns=(N_("Disease present"), N_("Disease absent")),
            rows=(N_("Test positive"), N_("Test negative")),
            nodes=(
                Count("tp", N_("True positives")),
                Count("fp", N_("False positives")),
                Count("fn", N_("False negatives")),
                Count("tn", N_("True negatives")),
            ),
        ),
        replace(PRETEST, optional=True, hint=N_("Your own patient's; optional.")),
        CONFIDENCE,
        METHOD,
    ),
    compute=compute,
    examples=(
        Example(N_("Throat culture"), {"tp": "27", "fp": "20", "fn": "3", "tn": "46", "pretest": "10%"}),
        Example(N_("Screening (hypothetical)"), {"tp": "20", "fp": "180", "fn": "10", "tn": "1820"}),
        Example(
            N_("Case-control study (hypothetical)"),
            {"tp": "90", "fp": "10", "fn": "10", "tn": "90", "pretest": "1%"},
        ),
        Example(N_("An empty cell (hypothetical)"), {"tp": "8", "fp": "0", "fn": "2", "tn": "20"}),
    ),
)
