"""A chain of findings, each starting from where the last one left the probability."""

from diagcore.calculators import Calculator, Example
from diagcore.calculators._shared import (
    LR_NEGATIVE,
    LR_POSITIVE,
    NAME,
    PRETEST,
    SENSITIVITY,
    SPECIFICITY,
    given_test,
    in_row,
    row_name,
    rows_of,
    warnings_of_test,
)
from diagcore.charts.rows import steps_chart
from diagcore.forms.fields import Choice, Probability, Ratio
from diagcore.forms.form import Given
from diagcore.forms.layout import Node, OneOf, Option, Rows
from diagcore.language.formats import people, percent
from diagcore.language.messages import N_, _
from diagcore.render.blocks import Answer, Cell, Figure, Highlight, Table, Value
from diagcore.render.working import Working
from diagcore.stats.bayes import odds, posttest_odds
from diagcore.stats.ratios import BinaryTest
from diagcore.stats.several import combine_tests, sequential

_FINDING = N_("Finding {n}")


def compute(given: Given) -> Answer:
    pretest, numbers, threshold = given["pretest"], given["findings"], given["threshold"]
    names = {row: row_name(given, row, _FINDING) for row in numbers}
    tests = {row: given_test(given, f"_{row}") for row in numbers if f"lr_{row}" not in given}
    ratios = [
        getattr(tests[row], f"lr_{given[f'result_{row}']}") if row in tests else given[f"lr_{row}"]
        for row in numbers
    ]
    posttests = sequential(pretest, ratios)
    final, reason = posttests[-1], _("These findings cannot occur together at this pre-test probability.")
    rows: list[list[Cell]] = [[_("Pre-test probability"), "", Value(pretest, percent)]]
    for row, ratio, after in zip(numbers, ratios, posttests, strict=True):
        rows.append(
            [names[row], Value(ratio, key=f"lr_{row}"), Value(after, percent, f"posttest_{row}", reason)]
        )
    rows.append([_("After all findings"), "", Value(final, percent, "posttest", reason)])
    tables = [Table(_("Step by step"), ("", _("Likelihood ratio"), _("Probability")), rows)]
    complete = [test for test in tests.values() if test.sensitivity is not None]
    if len(complete) > 1:
        tables.append(_combined(complete))
    steps = [(_("Pre-test probability"), pretest), *zip(names.values(), posttests, strict=True)]
    warnings = [
        f"{names[row]}: {warning}" for row, test in tests.items() for warning in warnings_of_test(test)
    ]
    return Answer(
        highlights=[
            Highlight(_("Pre-test probability"), percent(pretest), "muted"),
            Highlight(_("After all findings"), percent(final)),
        ],
        sentences=[reason] if final is None else _sentences(pretest, final, threshold),
        figures=[Figure(steps_chart(_("Each finding is a step"), steps, threshold))],
        tables=tables,
        working=_working(given, tests, ratios, final).steps,
        warnings=warnings + _independence_caution(len(numbers)),
    )


def _sentences(pretest: float, final: float, threshold: float | None) -> list[str]:
    sentences = [
        _(
            "The findings take the probability of disease from {before} to {after}: {people} such"
            " patients have it.",
            before=percent(pretest),
            after=percent(final),
            people=people(final),
        )
    ]
    if threshold is not None:
        above = _("That is above the treatment threshold of {threshold}.", threshold=percent(threshold))
        below = _("That is not above the treatment threshold of {threshold}.", threshold=percent(threshold))
        sentences.append(above if final > threshold + 1e-12 else below)
    return sentences


def _independence_caution(findings: int) -> list[str]:
    cautions = (
        (
            1,
            _(
                "Multiplying ratios assumes that the findings are independent, among the diseased and"
                " among the rest."
            ),
        ),
        (3, _("With more than three findings some usually overlap, which makes the answer too extreme.")),
        (
            4,
            _(
                "With {count} findings, do not rely on this number: use a model fitted to all of them"
                " together.",
                count=findings,
            ),
        ),
    )
    return [caution for most, caution in cautions if findings > most]


def _combined(tests: list[BinaryTest]) -> Table:
    together = combine_tests(tests)
    rows = [
        (
            label,
            Value(test.sensitivity, percent, f"sensitivity_{key}"),
            Value(test.specificity, percent, f"specificity_{key}"),
        )
        for key, label, test in (
            ("both", _("Both positive") if len(tests) == 2 else _("All positive"), together.both),
            ("either", _("Either positive") if len(tests) == 2 else _("Any positive"), together.either),
        )
    ]
    note = _(
        "This covers the findings that were given as whole tests, and assumes that they are independent."
    )
    return Table(
        _("The tests as one"), (_("Counted as positive"), _("Sensitivity"), _("Specificity")), rows, note
    )


def _working(
    given: Given, tests: dict[int, BinaryTest], ratios: list[float | None], final: float | None
) -> Working:
    working = Working(P=given["pretest"])
    for row, ratio in zip(given["findings"], ratios, strict=True):
        working.terms[f"lr_{row}"] = ratio
        if f"sensitivity_{row}" in given:
            formula = "se / (1 - sp)" if given[f"result_{row}"] == "positive" else "(1 - se) / sp"
            title = row_name(given, row, _FINDING)
            working.step(
                title, f"lr_{row} = {formula}", ratio, se=tests[row].sensitivity, sp=tests[row].specificity
            )
    product = " * ".join(f"lr_{row}" for row in given["findings"])
    working.step(_("Pre-test odds"), "odds_pre = P / (1 - P)", odds(given["pretest"]))
    working.step(
        _("Post-test odds"), f"odds_post = odds_pre * {product}", posttest_odds(given["pretest"], *ratios)
    )
    working.step(_("Post-test probability"), "p_post = odds_post / (1 + odds_post)", final, percent)
    return working


def _finding(i: int) -> list[Node]:
    result = Choice(f"result_{i}", N_("Result"), {"positive": N_("Positive"), "negative": N_("Negative")})
    options = (
        Option("ratio", N_("Likelihood ratio"), [Ratio(f"lr_{i}", N_("Likelihood ratio"))]),
        Option(
            "accuracy",
            N_("Sensitivity and specificity"),
            [in_row(SENSITIVITY, i), in_row(SPECIFICITY, i), result],
        ),
        Option(
            "ratios", N_("Both likelihood ratios"), [in_row(LR_POSITIVE, i), in_row(LR_NEGATIVE, i), result]
        ),
    )
    return [in_row(NAME, i), OneOf(f"given_{i}", N_("Given as"), options)]


CALCULATOR = Calculator(
    title=N_("Findings in sequence"),
    form=(
        PRETEST,
        Rows("findings", _FINDING, N_("Add a finding"), _finding),
        Probability("threshold", N_("Treatment threshold"), optional=True, hint=N_("Optional.")),
    ),
    compute=compute,
    examples=(
        Example(
            N_("Three findings (hypothetical)"),
            rows_of(
                ("name", "lr"),
                (N_("A typical history"), "3"),
                (N_("A normal examination"), "0.6"),
                (N_("A positive blood test"), "8"),
                pretest="15%",
                threshold="65%",
            ),
        ),
        Example(
            N_("Screen, then confirm (hypothetical)"),
            rows_of(
                ("name", "sensitivity", "specificity", "result"),
                (N_("Sensitive test"), "98%", "90%", "positive"),
                (N_("Specific test"), "85%", "99%", "positive"),
                pretest="1%",
            ),
        ),
    ),
)
