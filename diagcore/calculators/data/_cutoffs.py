"""The part of the ROC tool that divides the marker: the chosen cut-off, the best ones, and intervals."""

import math
from collections.abc import Sequence

from diagcore.calculators._shared import estimate_cells, interval_title, rows_of
from diagcore.calculators.data._markers import Markers
from diagcore.calculators.data._study import Study
from diagcore.errors import InputError
from diagcore.forms.fields import Field
from diagcore.forms.form import Given
from diagcore.forms.layout import MOST_ROWS
from diagcore.language.formats import count, number, percent
from diagcore.language.messages import _
from diagcore.reading.data.cells import listed
from diagcore.reading.numbers import read_decimal
from diagcore.render.blocks import Cell, Format, Handover, Table, Term, Value
from diagcore.stats.data.cutoffs import cost_cutoffs
from diagcore.stats.data.roc import Cutoff
from diagcore.stats.data.summaries import Band, marker_intervals
from diagcore.stats.levels import multilevel

_MOST_TIES = 8


class Edges(Field):
    """Numbers separated by semicolons or spaces, since a comma can be a decimal mark."""

    def read(self, text: str) -> list[float]:
        parts = text.replace(";", " ").replace(", ", " ").split()
        if len(parts) >= MOST_ROWS:
            raise InputError(self.name, _("There can be at most {most} rows.", most=MOST_ROWS))
        return [read_decimal(self.name, part) for part in parts]


def chosen_cutoff(markers: Markers, typed: float | None) -> Cutoff:
    """The table at the reader's cut-off, or else at the first of Youden's."""
    if markers.labels:
        return markers.curve.at(markers.curve.cutoffs[0])
    if typed is None:
        return markers.youden[0]
    # A field holds 15 digits and a file can hold 17; the value that was meant stays positive.
    slack = 1e-14 * abs(typed) * (-1 if markers.curve.direction == "higher" else 1)
    table = markers.curve.at(typed + slack)
    return Cutoff(typed, table.tp, table.fp, table.fn, table.tn)


def rule(markers: Markers, cutoff: Cutoff) -> str:
    """Which results count as positive, such as "≥ 15.05"."""
    if cutoff.value is None:
        return _("nobody is positive")
    if markers.labels:
        everyone = cutoff.fn + cutoff.tn == 0
        label = markers.labels.positive if cutoff.value else markers.labels.negative
        return _("everybody is positive") if everyone else listed([label])
    return f"{'≥' if markers.curve.direction == 'higher' else '≤'} {number(cutoff.value, 10)}"


def best_table(study: Study, markers: Markers, given: Given) -> Table:
    """Every best cut-off by Youden's index and by the reader's costs."""
    costs = {name: given[name] for name in ("cost_fn", "cost_fp", "prevalence")}
    for name in ("cost_fn", "cost_fp"):
        if costs[name] == 0:
            raise InputError(name, _("This must be above 0."))
    key = (markers.key, *costs.values())
    cheapest = study.analysis("costs", key, lambda: cost_cutoffs(markers.curve, **costs))
    rows: list[Sequence[Cell]] = []
    for kind, title, cutoffs in (
        ("youden", _("Youden's index"), markers.youden),
        ("cost", _("Least cost"), cheapest),
    ):
        for index, each in enumerate(cutoffs[:_MOST_TIES], 1):
            shown = Value(each.value, _constant(rule(markers, each)), f"cutoff_{kind}_{index}")
            rows.append((title, shown, Value(each.sensitivity, percent), Value(each.specificity, percent)))
        if len(cutoffs) > _MOST_TIES:
            rows.append((title, _("and {n} more that tie", n=count(len(cutoffs) - _MOST_TIES)), "", ""))
    return Table(_("Best cut-offs"), ("", _("Positive if"), _("Sensitivity"), _("Specificity")), rows)


def intervals(markers: Markers, given: Given) -> tuple[Table, Handover]:
    """The likelihood ratio of each interval of the marker, and a link that carries their counts."""
    bands = marker_intervals(markers.curve, given["edges"])
    names = [_band_name(markers, band) for band in bands]
    diseased, healthy = [band.diseased for band in bands], [band.healthy for band in bands]
    levels = multilevel(diseased=diseased, healthy=healthy, confidence=given["confidence"])
    rows = [
        (
            Term(
                name,
                _(
                    "diseased: {diseased}; not: {healthy}",
                    diseased=count(band.diseased),
                    healthy=count(band.healthy),
                ),
            ),
            *estimate_cells(f"lr_{index}", ratio, number, _("Nobody had this result.")),
        )
        for index, (name, band, ratio) in enumerate(zip(names, bands, levels.ratios, strict=True), 1)
    ]
    columns = (_("Interval"), _("Likelihood ratio"), interval_title(given["confidence"]))
    counts = zip(names, map(str, diseased), map(str, healthy), strict=True)
    prevalence = f"{markers.curve.diseased}/{markers.rows.rows_used}"
    inputs = rows_of(("name", "diseased", "healthy"), *counts, pretest=prevalence)
    link = Handover(_("Use the intervals as levels of result"), "multilevel", inputs)
    return Table(_("Intervals of the marker"), columns, rows), link


def _band_name(markers: Markers, band: Band) -> str:
    above, below = ("≥", "<") if markers.curve.direction == "higher" else (">", "≤")
    limits = [
        f"{sign} {number(edge, 10)}"
        for sign, edge in ((above, band.low), (below, band.high))
        if math.isfinite(edge)
    ]
    return (
        _("{low} and {high}", low=limits[0], high=limits[1])
        if len(limits) == 2
        else "".join(limits) or _("Total")
    )


def _constant(text: str) -> Format:
    return lambda _value: text
