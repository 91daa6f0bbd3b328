"""Several tests side by side: which is better to rule in, and which to rule out."""

from itertools import cycle

from diagcore.calculators import Calculator, Example
from diagcore.calculators._shared import (
    NAME,
    PRETEST,
    SENSITIVITY,
    SPECIFICITY,
    given_test,
    impossible,
    in_row,
    row_name,
    rows_of,
    warnings_of_test,
)
from diagcore.charts.axes import probability_axis
from diagcore.charts.model import Chart, Dots, Line, Mark
from diagcore.charts.palette import SERIES
from diagcore.charts.prior import against_pretest, diagonal, posttest_curve
from diagcore.charts.rows import row_chart
from diagcore.forms.form import Given
from diagcore.forms.layout import Rows
from diagcore.language.formats import people, percent
from diagcore.language.messages import N_, _
from diagcore.language.symbols import symbol
from diagcore.render.blocks import Answer, Cell, Figure, Highlight, Table, Term, Value
from diagcore.render.working import Working
from diagcore.stats.bayes import posttest_probability
from diagcore.stats.ratios import BinaryTest
from diagcore.stats.several import Comparison, compare_tests

_TEST = N_("Test {n}")


def compute(given: Given) -> Answer:
    pretest, numbers = given["pretest"], given["tests"]
    names = [row_name(given, row, _TEST) for row in numbers]
    tests = [given_test(given, f"_{row}") for row in numbers]
    found = compare_tests(pretest, tests)
    working, rows, warnings = Working(P=pretest), [], []
    for row, name, test, after in zip(numbers, names, tests, found.posttests, strict=True):
        rows.append(
            (
                name,
                Value(after.positive, percent, f"posttest_positive_{row}", impossible()),
                Value(after.negative, percent, f"posttest_negative_{row}", impossible()),
                Value(test.lr_positive, key=f"lr_positive_{row}"),
                Value(test.lr_negative, key=f"lr_negative_{row}"),
            )
        )
        working.terms.update(se=test.sensitivity, sp=test.specificity)
        working.step(
            f"{name}: {_('Positive')}",
            "P_pos = P * se / (P * se + (1 - P) * (1 - sp))",
            after.positive,
            percent,
        )
        working.step(
            f"{name}: {_('Negative')}",
            "P_neg = P * (1 - se) / (P * (1 - se) + (1 - P) * sp)",
            after.negative,
            percent,
        )
        warnings += [f"{name}: {warning}" for warning in warnings_of_test(test)]
    highlights, sentences = _verdict(found, names)
    description = " ".join(sentences)
    columns = ("", _("Positive"), _("Negative"), symbol("lr_pos"), symbol("lr_neg"))
    return Answer(
        highlights,
        sentences,
        [
            Figure(_curves(names, tests, pretest, description), _grid(names, tests)),
            Figure(_ranges(names, found, pretest, description)),
        ],
        [Table(_("Post-test probabilities and likelihood ratios"), columns, rows)],
        working.steps,
        warnings,
    )


def _verdict(found: Comparison, names: list[str]) -> tuple[list[Highlight], list[str]]:
    highlights, sentences = [], []
    for best, result, title, sentence, otherwise in (
        (
            found.rule_in,
            "positive",
            _("Best to rule in"),
            _("Best to rule in: {tests}. A positive result raises the probability to {after} ({people})."),
            _("No positive result raises the probability."),
        ),
        (
            found.rule_out,
            "negative",
            _("Best to rule out"),
            _("Best to rule out: {tests}. A negative result lowers the probability to {after} ({people})."),
            _("No negative result lowers the probability."),
        ),
    ):
        if not best:
            sentences.append(otherwise)
            continue
        after, tests = getattr(found.posttests[best[0]], result), " = ".join(names[index] for index in best)
        highlights.append(Highlight(f"{title}: {tests}", percent(after), result))
        sentences.append(sentence.format(tests=tests, after=percent(after), people=people(after)))
    return highlights, sentences


def _grid(names: list[str], tests: list[BinaryTest]) -> Table:
    pretests = (0.01, 0.1, 0.3, 0.5, 0.7, 0.9)
    rows: list[list[Cell]] = [
        [Term(name, result), *(Value(posttest_probability(each, lr), percent) for each in pretests)]
        for name, test in zip(names, tests, strict=True)
        for result, lr in ((_("Positive"), test.lr_positive), (_("Negative"), test.lr_negative))
        if lr is not None
    ]
    return Table(
        _("At each pre-test probability"), (_("Pre-test"), *map(percent, pretests)), rows, folded=True
    )


def _curves(names: list[str], tests: list[BinaryTest], pretest: float, description: str) -> Chart:
    marks: list[Mark] = [diagonal()]
    for name, test, (tone, dash) in zip(names, tests, cycle(SERIES)):
        marks.append(Line(posttest_curve(test.lr_positive), tone, dash, label=name))
        marks.append(Line(posttest_curve(test.lr_negative), tone, dash))
    y = probability_axis(_("Post-test probability"))
    return against_pretest(
        _("Positive results above the diagonal, negative below"), description, y, marks, pretest
    )


def _ranges(names: list[str], found: Comparison, pretest: float, description: str) -> Chart:
    positive = [
        (after.positive, -row) for row, after in enumerate(found.posttests) if after.positive is not None
    ]
    negative = [
        (after.negative, -row) for row, after in enumerate(found.posttests) if after.negative is not None
    ]
    marks: list[Mark] = [Line([(pretest, y), (x, y)], "muted") for x, y in (*positive, *negative)]
    marks += [
        Dots([(pretest, -row) for row in range(len(names))], shape="diamond", radius=3, label=_("Pre-test")),
        Dots(positive, "positive", "square", radius=5, label=_("Positive")),
        Dots(negative, "negative", radius=5, label=_("Negative")),
    ]
    x = probability_axis(_("Probability of disease"))
    return row_chart(_("Where each test can take this patient"), description, x, names, marks)


_COLUMNS = ("name", "sensitivity", "specificity")

CALCULATOR = Calculator(
    title=N_("Comparing tests"),
    form=(
        PRETEST,
        Rows(
            "tests",
            _TEST,
            N_("Add a test"),
            lambda i: [in_row(field, i) for field in (NAME, SENSITIVITY, SPECIFICITY)],
        ),
    ),
    compute=compute,
    examples=(
        Example(
            N_("Specific against sensitive (hypothetical)"),
            rows_of(
                _COLUMNS,
                (N_("Specific test"), "60%", "98%"),
                (N_("Sensitive test"), "97%", "60%"),
                pretest="30%",
            ),
        ),
        Example(
            N_("Specificity varies (hypothetical)"),
            rows_of(
                _COLUMNS,
                ("90/80", "90%", "80%"),
                ("90/90", "90%", "90%"),
                ("90/98", "90%", "98%"),
                pretest="20%",
            ),
        ),
        Example(
            N_("Sensitivity varies (hypothetical)"),
            rows_of(
                _COLUMNS,
                ("60/90", "60%", "90%"),
                ("80/90", "80%", "90%"),
                ("95/90", "95%", "90%"),
                pretest="70%",
            ),
        ),
    ),
)
