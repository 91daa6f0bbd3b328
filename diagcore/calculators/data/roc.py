"""The ROC curve of a marker in the reader's file, its cut-offs, and its comparison with a second marker."""

from contextlib import suppress
from typing import Any

from diagcore.calculators import Calculator, Example
from diagcore.calculators._measures import counts_table, measures_table
from diagcore.calculators._shared import CONFIDENCE, estimate_cells, interval_text, interval_title
from diagcore.calculators.data._cutoffs import Edges, best_table, chosen_cutoff, intervals, rule
from diagcore.calculators.data._guesses import starting_from
from diagcore.calculators.data._markers import Markers, analysed, is_yes_or_no
from diagcore.calculators.data._study import (
    EXAMPLE,
    Study,
    column_field,
    label_field,
    participants,
    readable,
    study_form,
)
from diagcore.charts.data.markers import curves_chart, distributions_chart
from diagcore.charts.model import shortened
from diagcore.errors import InputError
from diagcore.forms.fields import Amount, Choice, Number, OpenProbability
from diagcore.forms.form import Given, Inputs
from diagcore.forms.layout import Group, Node
from diagcore.language.formats import count, number, p_relation, p_value, people, percent, precise
from diagcore.language.messages import N_, _
from diagcore.reading.data import Outcome, read_outcome
from diagcore.render.blocks import Answer, Cell, Figure, Handover, Highlight, Table, Term, Value
from diagcore.render.working import Working
from diagcore.stats.data.roc import Cutoff
from diagcore.stats.table import TwoByTwo, two_by_two

_DIRECTIONS = {"higher": N_("Higher values"), "lower": N_("Lower values")}
_NO_INTERVAL = {
    "one_diseased": N_("With only one diseased person, no interval can be estimated."),
    "one_healthy": N_("With only one person free of the disease, no interval can be estimated."),
    "perfect": N_(
        "The groups do not overlap in this sample, so no interval can be estimated. That is not certainty."
    ),
    "constant": N_("The marker never varies, so no interval can be estimated."),
    "identical": N_("The two markers rank these people alike, so their difference has no interval."),
    "no_variance": N_("The difference does not vary in this sample, so it cannot be tested."),
}


def compute(given: Given) -> Answer:
    study, confidence = Study(given["file"], given), given["confidence"]
    markers = analysed(study, given, confidence)
    curve, cutoff = markers.curve, chosen_cutoff(markers, given["cutoff"])
    cells: dict[str, Any] = {"tp": cutoff.tp, "fp": cutoff.fp, "fn": cutoff.fn, "tn": cutoff.tn}
    measures = two_by_two(**cells, confidence=confidence)
    groups, warnings, data_tables = study.account(markers.rows, curve.diseased)
    at = _("Positive if {rule}", rule=rule(markers, cutoff))
    outlines = list(zip(markers.names, markers.outlines, strict=True))
    figures = [Figure(curves_chart(outlines, curve.auc.value, cutoff, at), _points_table(markers))]
    keys = ("sensitivity", "specificity", "lr_positive", "lr_negative")
    at_cutoff = counts_table(at, **cells)
    tables = [
        _area_table(markers, confidence),
        measures_table(_("At this cut-off"), measures, keys, confidence),
    ]
    links = [
        Handover(
            _("Open this cut-off as a 2×2 table"), "two-by-two", {name: str(n) for name, n in cells.items()}
        )
    ]
    if markers.labels:
        tables.insert(0, at_cutoff)
    else:
        chart = distributions_chart(curve, markers.bins, shortened(markers.names[0], 280), cutoff.value)
        figures.append(Figure(chart, at_cutoff))
        bands, link = intervals(markers, given)
        tables += [best_table(study, markers, given), bands, _bins_table(markers)]
        links.append(link)
    return Answer(
        highlights=[
            Highlight(_("Area under the ROC curve"), precise(curve.auc.value)),
            Highlight(_("Sensitivity"), percent(cutoff.sensitivity), "positive"),
            Highlight(_("Specificity"), percent(cutoff.specificity), "negative"),
        ],
        sentences=[*_sentences(markers, cutoff), groups],
        figures=figures,
        tables=tables + data_tables,
        working=_working(markers, cutoff).steps,
        warnings=warnings + _warnings(markers),
        handovers=links,
        report=_report(markers, cutoff, measures, confidence),
    )


def _sentences(markers: Markers, cutoff: Cutoff) -> list[str]:
    sentences = [
        _(
            "Take one person with the disease and one without: “{marker}” puts them in the right order with"
            " probability {auc}, ties counting as half.",
            marker=markers.names[0],
            auc=percent(markers.curve.auc.value),
        ),
        _(
            "Calling {rule} positive finds {found} of the diseased and clears {cleared} of the rest.",
            rule=rule(markers, cutoff),
            found=people(cutoff.sensitivity),
            cleared=people(cutoff.specificity),
        ),
    ]
    return sentences + _comparison_sentence(markers)


def _comparison_sentence(markers: Markers) -> list[str]:
    if not markers.comparison:
        return []
    return [
        _(
            "On the same rows “{marker}” has an area of {auc}, a difference of {difference} (DeLong's"
            " paired test, p {p}).",
            marker=markers.names[1],
            auc=precise(markers.comparison.second.auc.value),
            difference=number(markers.comparison.difference.value),
            p=p_relation(markers.comparison.p),
        )
    ]


def _warnings(markers: Markers) -> list[str]:
    curves = [markers.curve, *([markers.comparison.second] if markers.comparison else [])]
    reasons = [markers.curve.reason, markers.comparison.reason if markers.comparison else None]
    warnings = [_(_NO_INTERVAL[reason]) for reason in dict.fromkeys(reasons) if reason]
    warnings += [
        _(
            "The area of “{marker}” is below 0.5, so the direction may be the opposite one. It was not"
            " changed for"
            " you: check it, and the label of the diseased.",
            marker=name,
        )
        for name, curve in zip(markers.names, curves, strict=True)
        if (curve.auc.value or 0) < 0.5
    ]
    if not markers.labels:
        warnings.append(
            _("A cut-off chosen on these data is optimistic: expect it to do worse on new patients.")
        )
    elif markers.labels.basis == "uncertain":
        warnings.append(
            _("“{label}” was taken as the positive result, which is a guess.", label=markers.labels.positive)
        )
    return warnings


def _area_table(markers: Markers, confidence: float) -> Table:
    rows: list[list[Cell]] = [[markers.names[0], *estimate_cells("auc", markers.curve.auc, precise)]]
    variance = Value(markers.curve.variance, key="auc_variance")
    rows.append([Term(_("Variance"), _("DeLong")), variance, ""])
    if comparison := markers.comparison:
        rows += [
            [markers.names[1], *estimate_cells("auc_b", comparison.second.auc, precise)],
            [_("Difference"), *estimate_cells("difference", comparison.difference, number)],
            [Term("p", _("DeLong's paired test")), Value(comparison.p, p_value, "difference_p"), ""],
        ]
    return Table(_("Area under the ROC curve"), ("", _("Estimate"), interval_title(confidence)), rows)


def _points_table(markers: Markers) -> Table:
    points = markers.outlines[0][1:]
    rows = [
        (rule(markers, each), Value(each.sensitivity, percent), Value(each.specificity, percent))
        for each in points[:: -(-len(points) // 20)]
    ]
    return Table(
        _("Points of the curve"), (_("Positive if"), _("Sensitivity"), _("Specificity")), rows, folded=True
    )


def _bins_table(markers: Markers) -> Table:
    rows = [
        (
            _("{low} to {high}", low=number(each.low, 10), high=number(each.high, 10)),
            Value(each.diseased, count),
            Value(each.healthy, count),
        )
        for each in markers.bins
    ]
    return Table(
        _("The two distributions"),
        (_("Interval"), _("Disease present"), _("Disease absent")),
        rows,
        folded=True,
    )


def _working(markers: Markers, cutoff: Cutoff) -> Working:
    curve = markers.curve
    pairs_in_order = round(2 * (curve.auc.value or 0) * curve.diseased * curve.healthy) / 2
    working = Working(
        tp=cutoff.tp, fp=cutoff.fp, fn=cutoff.fn, tn=cutoff.tn, m=curve.diseased, n=curve.healthy
    )
    title = _("Of the m × n pairs of a diseased and another person, U are in the right order")
    working.step(title, "AUC = U / (m * n)", curve.auc.value, U=pairs_in_order)
    working.step(_("Sensitivity"), "se = tp / (tp + fn)", cutoff.sensitivity, percent)
    working.step(_("Specificity"), "sp = tn / (tn + fp)", cutoff.specificity, percent)
    return working


def _report(markers: Markers, cutoff: Cutoff, measures: TwoByTwo, confidence: float) -> str:
    sentences = [
        participants(markers.rows, markers.curve.diseased),
        _(
            "The area under the empirical ROC curve of “{marker}” was {auc}, with DeLong's method for"
            " its interval.",
            marker=markers.names[0],
            auc=interval_text(markers.curve.auc, precise, confidence),
        ),
        *_comparison_sentence(markers),
        _(
            "With {rule} as positive, sensitivity was {sensitivity} and specificity {specificity}, with"
            " Wilson intervals.",
            rule=rule(markers, cutoff),
            sensitivity=interval_text(measures.sensitivity, percent, confidence),
            specificity=interval_text(measures.specificity, percent, confidence),
        ),
    ]
    if not markers.labels and any((each.tp, each.fp) == (cutoff.tp, cutoff.fp) for each in markers.youden):
        sentences.append(
            _("This cut-off maximises Youden's index in the same data and has not been validated.")
        )
    return " ".join(sentences)


def _form(inputs: Inputs) -> list[Node]:
    study, stops, best, is_test = readable(inputs), [], "", False

    def guess() -> Outcome:
        if study is None or not is_test:
            raise InputError("marker", "")
        return read_outcome("marker", study.column("marker", inputs.get("marker")))

    with suppress(InputError):
        if study:
            is_test = is_yes_or_no(study.column("marker", inputs.get("marker")))
            markers = analysed(
                study, inputs, CONFIDENCE.read(inputs.get("confidence", "").strip() or CONFIDENCE.default)
            )
            values = (
                each.value for each in (*markers.outlines[0], *markers.youden[:1]) if each.value is not None
            )
            stops = sorted({float(f"{value:.15g}") for value in values if not 0 < abs(value) < 1e-29})
            if not 0 < abs(youden := markers.youden[0].value or 0) < 1e-29:
                best = Number("", "").write(youden)
    own = ["cutoff", "edges", "marker_positive"]
    result_label = label_field("marker_positive", N_("Label of a positive result"), guess)
    cutoff = Number(
        "cutoff",
        N_("Cut-off"),
        default=best,
        optional=True,
        stops=stops,
        hint=N_("Left empty, it is Youden's."),
    )
    more = (
        Amount("cost_fn", N_("Cost of a false negative"), default="1"),
        Amount("cost_fp", N_("Cost of a false positive"), default="1"),
        OpenProbability(
            "prevalence",
            N_("Prevalence"),
            optional=True,
            hint=N_("For the costs. Left empty, it is the file's."),
        ),
        Edges("edges", N_("Edges of the intervals"), optional=True, hint=N_("Separate them with spaces.")),
        CONFIDENCE,
        cutoff if is_test else result_label,
    )
    return study_form(
        inputs,
        column_field("marker", N_("Marker column"), study, clears=own),
        Choice("direction", N_("Disease is suggested by"), _DIRECTIONS, default="higher"),
        result_label if is_test else cutoff,
        column_field("marker_b", N_("Compare with (optional)"), study),
        Choice(
            "direction_b",
            N_("There, disease is suggested by"),
            {"same": N_("The same direction"), **_DIRECTIONS},
            default="same",
        ),
        Group(N_("Costs, intervals and confidence"), more, folded=True),
    )


CALCULATOR = Calculator(
    title=N_("ROC curve"),
    form=_form,
    compute=compute,
    examples=(
        Example(N_("Breast cancer: nuclear radius"), EXAMPLE | {"marker": "radius"}),
        Example(N_("Radius against texture"), EXAMPLE | {"marker": "radius", "marker_b": "texture"}),
    ),
    opened=starting_from("marker"),
)
