"""The factor by which each result multiplies the probability of disease."""

import math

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
from diagcore.charts.axes import PROBABILITY_GRID, log_axis
from diagcore.charts.model import Chart, Dots, Line, Mark
from diagcore.charts.prior import against_pretest
from diagcore.forms.form import Given
from diagcore.language.formats import number, percent
from diagcore.language.messages import N_, _
from diagcore.render.blocks import Answer, Figure, Highlight, Table, Value
from diagcore.stats.prior import concentration
from diagcore.stats.ratios import post_test

# key, name, tone, dash, and the formula
_FACTORS = (
    (
        "concentration_factor",
        N_("Concentration factor"),
        "positive",
        "solid",
        "F_pos = lr_pos / (P * (lr_pos - 1) + 1)",
    ),
    (
        "reduction_factor",
        N_("Reduction factor"),
        "negative",
        "dashed",
        "F_neg = lr_neg / (P * (lr_neg - 1) + 1)",
    ),
)


def compute(given: Given) -> Answer:
    pretest, test = given["pretest"], given_test(given)
    ratios = two_ratios(test)
    factors, after = _factors(pretest, ratios), post_test(pretest, **ratios)
    working, rows = working_of_test(given, test), []
    for (key, name, _tone, _dash, equation), value, lr in zip(
        _FACTORS, factors, ratios.values(), strict=True
    ):
        rows.append((_(name), Value(value, key=key, reason=impossible()), Value(lr), Value(1 if lr else 0)))
        working.step(_(name), equation, value)
    summary = _(
        "That is {concentration} times the pre-test probability after a positive result, and {reduction}"
        " times"
        " after a negative one.",
        concentration=number(factors[0]),
        reduction=number(factors[1]),
    )
    warnings = warnings_of_test(test)
    if pretest == 0:
        warnings.append(
            _("At a pre-test probability of 0% there is nothing to multiply: these are the factors' limits.")
        )
    grid = [(Value(each, percent), *map(Value, _factors(each, ratios))) for each in TABLE_PRETESTS]
    names = [_(factor[1]) for factor in _FACTORS]
    return Answer(
        highlights=[
            Highlight(name, number(value), factor[2])
            for name, value, factor in zip(names, factors, _FACTORS, strict=True)
        ],
        sentences=[
            posttest_sentence(pretest, after.positive, positive=True),
            posttest_sentence(pretest, after.negative, positive=False),
            *([summary] if 0 < pretest < 1 else []),
        ],
        figures=[Figure(_chart(ratios, pretest))],
        tables=[
            Table(
                _("The factors and their limits"), ("", _("Here"), _("Towards 0%"), _("Towards 100%")), rows
            ),
            Table(_("At each pre-test probability"), (_("Pre-test"), *names), grid, folded=True),
        ],
        working=working.steps,
        warnings=warnings,
        handovers=handovers(test, pretest, "gain", "frequencies"),
        implied=inputs_of_test(test),
    )


def _factors(pretest: float, ratios: dict[str, float]) -> tuple[float | None, float | None]:
    found = concentration(pretest, **ratios)
    return found.concentration_factor, found.reduction_factor


def _chart(ratios: dict[str, float], pretest: float) -> Chart:
    table = {x: _factors(x, ratios) for x in sorted((*PROBABILITY_GRID, pretest))}
    marks: list[Mark] = [Line([(0, 0), (1, 0)], "muted", "dotted", 1.2)]
    for index, (_key, name, tone, dash, _equation) in enumerate(_FACTORS):
        line = [(x, math.log10(y)) for x, pair in table.items() if (y := pair[index]) and y < math.inf]
        marks += [
            Line(line, tone, dash, label=_(name)),
            Dots([point for point in line if point[0] == pretest], tone),
        ]
    y_axis = log_axis(
        _("Factor (logarithmic scale)"), (each or 1 for pair in table.values() for each in pair)
    )
    description = _(
        "Each factor starts at its likelihood ratio and approaches 1 as the pre-test probability rises."
    )
    return against_pretest(
        _("The factors at every pre-test probability"), description, y_axis, marks, pretest
    )


CALCULATOR = Calculator(
    title=N_("Concentration and reduction"),
    form=(PRETEST, fields_of_test()),
    compute=compute,
    examples=(
        Example(N_("A modest test (hypothetical)"), {"pretest": "10%", **MODEST_TEST}),
        Example(N_("The same test, rare disease"), {"pretest": "0.1%", **MODEST_TEST}),
        Example(N_("Throat culture"), {"pretest": "31%", **THROAT_CULTURE}),
    ),
)
