"""A likelihood ratio and a post-test probability for each level of a test's result."""

from dataclasses import replace
from itertools import cycle, pairwise

from diagcore.calculators import Calculator, Example
from diagcore.calculators._shared import (
    CONFIDENCE,
    NAME,
    PRETEST,
    estimate_cells,
    impossible,
    in_row,
    interval_title,
    row_name,
    rows_of,
    strength_in_words,
)
from diagcore.charts.model import Area, Dots, Line, Mark
from diagcore.charts.nomogram import Ray, nomogram
from diagcore.charts.palette import SERIES
from diagcore.charts.roc import roc_chart
from diagcore.errors import InputError
from diagcore.forms.fields import Count, Ratio
from diagcore.forms.form import Given
from diagcore.forms.layout import OneOf, Option, Rows
from diagcore.language.formats import number, people, percent, precise
from diagcore.language.messages import N_, _
from diagcore.language.symbols import symbol
from diagcore.render.blocks import Answer, Cell, Figure, Highlight, Table, Term, Value
from diagcore.render.working import Working
from diagcore.stats.bayes import odds, posttest_odds
from diagcore.stats.intervals import Estimate
from diagcore.stats.levels import Levels, multilevel
from diagcore.stats.table import posttest_interval

_LEVEL = N_("Level {n}")


def compute(given: Given) -> Answer:
    rows, pretest = given["levels"], given["pretest"]
    names = [row_name(given, row, _LEVEL) for row in rows]
    working = Working(P=pretest)
    counted = _from_counts(given, working) if given["given"] == "counts" else None
    ratios = counted.ratios if counted else [Estimate(given[f"lr_{row}"]) for row in rows]
    if pretest is None and not counted:
        raise InputError("pretest", _("Fill this in."))
    known = [
        (name, ratio.value) for name, ratio in zip(names, ratios, strict=True) if ratio.value is not None
    ]
    labels = [f"{name} ({symbol('lr')} {number(lr)})" for name, lr in known]
    tables, figures = [_ratio_table(given, names, list(ratios), counted)], []
    highlights: list[Highlight] = []
    sentences: list[str] = []
    if pretest is not None:
        posttests = [posttest_interval(pretest, ratio) for ratio in ratios]
        tables.insert(0, _posttest_table(given, names, list(ratios), posttests, working))
        rays = [Ray(label, lr, *style) for label, (_name, lr), style in zip(labels, known, cycle(SERIES))]
        figures.append(Figure(nomogram(pretest, rays)))
        highlights, sentences = _extremes(pretest, names, posttests)
    if counted:
        figures.append(_roc(counted, names))
        highlights.append(Highlight(_("Area under the ROC curve"), precise(counted.auc.value)))
        sentences.append(
            _("Each level is one segment of the ROC curve, and its likelihood ratio is that segment's slope.")
        )
    return Answer(
        highlights, sentences, figures, tables, working.steps, _warnings([lr for _name, lr in known], counted)
    )


def _from_counts(given: Given, working: Working) -> Levels:
    rows = given["levels"]
    diseased, healthy = ([given[f"{group}_{row}"] for row in rows] for group in ("diseased", "healthy"))
    if not any(diseased):
        raise InputError(f"diseased_{rows[0]}", _("Nobody in the table has the disease."))
    if not any(healthy):
        raise InputError(f"healthy_{rows[0]}", _("Everybody in the table has the disease."))
    levels = multilevel(diseased=diseased, healthy=healthy, confidence=given["confidence"])
    working.terms.update(D=sum(diseased), H=sum(healthy))
    for row, cases, controls, ratio in zip(rows, diseased, healthy, levels.ratios, strict=True):
        title = _(
            "{level}: its share of the diseased over its share of the rest",
            level=row_name(given, row, _LEVEL),
        )
        working.step(title, f"lr_{row} = (d / D) / (h / H)", ratio.value, d=cases, h=controls)
    return levels


def _ratio_table(given: Given, names: list[str], ratios: list[Estimate], counted: Levels | None) -> Table:
    rows: list[list[Cell]] = []
    for row, name, ratio in zip(given["levels"], names, ratios, strict=True):
        value, interval = estimate_cells(f"lr_{row}", ratio, number, _("Nobody had this result."))
        effect = "" if ratio.value is None else strength_in_words(ratio.value)
        rows.append([Term(name, effect), value, interval] if counted else [name, value, effect])
    if not counted:
        return Table(
            _("Likelihood ratios"), (_("Level"), _("Likelihood ratio"), _("Effect on the probability")), rows
        )
    rows.append([_("Area under the ROC curve"), *estimate_cells("auc", counted.auc, precise)])
    return Table(
        _("Likelihood ratios"), (_("Level"), _("Estimate"), interval_title(given["confidence"])), rows
    )


def _posttest_table(
    given: Given, names: list[str], ratios: list[Estimate], posttests: list[Estimate], working: Working
) -> Table:
    counted = given["given"] == "counts"
    working.step(_("Pre-test odds"), "odds_pre = P / (1 - P)", odds(given["pretest"]))
    rows: list[list[Cell]] = []
    for row, name, ratio, after in zip(given["levels"], names, ratios, posttests, strict=True):
        reason = _("Nobody had this result.") if ratio.value is None else impossible()
        value, interval = estimate_cells(f"posttest_{row}", after, percent, reason)
        after_odds = Value(posttest_odds(given["pretest"], ratio.value), precise)
        rows.append([name, value, interval if counted else after_odds])
        working.terms[f"lr_{row}"] = ratio.value
        working.step(name, f"P_{row} = odds_pre * lr_{row} / (1 + odds_pre * lr_{row})", after.value, percent)
    last = interval_title(given["confidence"]) if counted else _("Post-test odds")
    return Table(_("After each level"), (_("Level"), _("Post-test probability"), last), rows)


def _extremes(
    pretest: float, names: list[str], posttests: list[Estimate]
) -> tuple[list[Highlight], list[str]]:
    reached = [
        (after.value, name) for name, after in zip(names, posttests, strict=True) if after.value is not None
    ]
    if not reached:
        return [], [impossible()]
    ends = {max(reached): "positive", min(reached): "negative"}
    sentences = [
        _(
            "“{level}” takes the probability of disease from {before} to {after}: {people} such patients"
            " have it.",
            level=name,
            before=percent(pretest),
            after=percent(after),
            people=people(after),
        )
        for after, name in ends
    ]
    return [Highlight(name, percent(after), tone) for (after, name), tone in ends.items()], sentences


def _roc(levels: Levels, names: list[str]) -> Figure:
    marks: list[Mark] = [Area([*levels.roc, (1, 0)], "grid")]
    for segment, name, ratio, style in zip(pairwise(levels.roc), names, levels.ratios, cycle(SERIES)):
        marks.append(Line(segment, *style, 2.5, _("{level}: slope {lr}", level=name, lr=number(ratio.value))))
    rows = [
        (name, Value(tpr, percent), Value(fpr, percent))
        for name, (fpr, tpr) in zip(names, levels.roc[1:], strict=True)
    ]
    columns = (_("Positive down to"), _("Sensitivity"), _("False positive rate"))
    data = Table(_("The chart's numbers"), columns, rows, folded=True)
    return Figure(roc_chart(levels.auc.value, [*marks, Dots(levels.roc, radius=3)]), data)


def _warnings(ratios: list[float], counted: Levels | None) -> list[str]:
    if counted and any(later > earlier for earlier, later in pairwise(ratios)):
        return [
            _(
                "The ratios do not fall from the first row to the last. The curve and its area take the rows"
                " as running from the most to the least suggestive result, so check their order."
            )
        ]
    if len(ratios) > 1 and (min(ratios) > 1 or max(ratios) < 1):
        return [_("All these ratios are on one side of 1, so they cannot cover every result of the test.")]
    return []


_RATIO_ROWS = Rows(
    "levels", _LEVEL, N_("Add a level"), lambda i: (in_row(NAME, i), Ratio(f"lr_{i}", N_("Likelihood ratio")))
)
_COUNT_ROWS = _RATIO_ROWS._replace(
    row=lambda i: (
        in_row(NAME, i),
        Count(f"diseased_{i}", N_("Disease present")),
        Count(f"healthy_{i}", N_("Disease absent")),
    ),
)

CALCULATOR = Calculator(
    title=N_("Several levels of result"),
    form=(
        replace(PRETEST, optional=True),
        OneOf(
            "given",
            N_("The levels are given as"),
            (
                Option("ratios", N_("Likelihood ratios"), [_RATIO_ROWS]),
                Option("counts", N_("Counts, most suggestive first"), [_COUNT_ROWS, CONFIDENCE]),
            ),
        ),
    ),
    compute=compute,
    examples=(
        Example(
            N_("ST depression on exercise"),
            rows_of(
                ("name", "lr"),
                (N_("≥ 2.5 mm"), "39"),
                (N_("2–2.49 mm"), "11"),
                (N_("1.5–1.99 mm"), "4.19"),
                (N_("1–1.49 mm"), "2.12"),
                (N_("0.5–0.99 mm"), "0.92"),
                (N_("< 0.5 mm"), "0.23"),
                pretest="59%",
            ),
        ),
        Example(
            N_("Ferritin, from counts"),
            rows_of(
                ("name", "diseased", "healthy"),
                ("≤ 45", "70", "15"),
                ("45–100", "7", "27"),
                ("> 100", "8", "108"),
                pretest="36%",
            ),
        ),
    ),
)
