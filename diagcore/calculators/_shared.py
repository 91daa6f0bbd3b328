"""Fields, rows and sentences that several calculators have in common."""

from dataclasses import replace

from diagcore.errors import InputError
from diagcore.forms.fields import (
    PROBABILITY_STOPS,
    RATIO_STOPS,
    Choice,
    Field,
    OpenProbability,
    Probability,
    Ratio,
    Text,
)
from diagcore.forms.form import Given
from diagcore.forms.layout import OneOf, Option
from diagcore.language import formats
from diagcore.language.messages import N_, _
from diagcore.render.blocks import Format, Highlight, Interval, Value
from diagcore.render.working import Working
from diagcore.stats.bayes import odds, posttest_odds
from diagcore.stats.intervals import Estimate
from diagcore.stats.ratios import (
    BinaryTest,
    PostTest,
    accuracy_from_ratios,
    is_possible_pair,
    likelihood_ratios,
    ratio_strength,
)

PRETEST = Probability("pretest", N_("Pre-test probability"), stops=PROBABILITY_STOPS)
SENSITIVITY = Probability("sensitivity", N_("Sensitivity"), stops=PROBABILITY_STOPS)
SPECIFICITY = Probability("specificity", N_("Specificity"), stops=PROBABILITY_STOPS)
LR_POSITIVE = Ratio("lr_positive", N_("Positive likelihood ratio"), stops=[x for x in RATIO_STOPS if x > 1])
LR_NEGATIVE = Ratio("lr_negative", N_("Negative likelihood ratio"), stops=[x for x in RATIO_STOPS if x < 1])
NAME = Text("name", N_("Name"), optional=True)
CONFIDENCE = OpenProbability("confidence", N_("Confidence level"), default="95%")
METHOD = Choice(
    "method",
    N_("Interval for proportions"),
    {"wilson": N_("Wilson"), "exact": N_("exact (Clopper–Pearson)"), "wald": N_("Wald")},
    default="wilson",
)

# The hypothetical test of the 2006 paper, which several calculators open on.
MODEST_TEST = {"sensitivity": "60%", "specificity": "80%"}
THROAT_CULTURE = {"sensitivity": "90%", "specificity": "70%"}
TABLE_PRETESTS = (0, 0.01, 0.05, 0.1, 0.2, 0.25, 0.3, 0.4, 0.45, 0.5, 0.6, 2 / 3, 0.7, 0.8, 0.9, 0.95, 1)

_METHODS = {
    **METHOD.options,
    "log": N_("log method"),
    "koopman": N_("Koopman's score"),
    "cornfield": N_("Cornfield's score"),
    "mercaldo": N_("Mercaldo's logit"),
    "summed": N_("summed limits"),
    "delong": N_("DeLong"),
}


def fields_of_test(*, one_ratio_is_enough: bool = False, optional: bool = False) -> OneOf:
    """A test, given by sensitivity and specificity or by its two likelihood ratios."""
    accuracy = [replace(field, optional=optional) for field in (SENSITIVITY, SPECIFICITY)]
    ratios = [
        replace(field, optional=optional or one_ratio_is_enough) for field in (LR_POSITIVE, LR_NEGATIVE)
    ]
    options = (
        Option("accuracy", N_("Sensitivity and specificity"), accuracy),
        Option("ratios", N_("Likelihood ratios"), ratios),
    )
    return OneOf("test", N_("The test"), options, linked=True)


def in_row(field: Field, row: int) -> Field:
    """`field` as it stands in a row, where there is no room for a slider."""
    return replace(field, name=f"{field.name}_{row}", stops=())


def rows_of(columns: tuple[str, ...], /, *rows: tuple[str, ...], **others: str) -> dict[str, str]:
    """An example's inputs, from rows of text under their column names.

    >>> rows_of(("lr",), ("3",), ("0.5",), pretest="10%")
    {'pretest': '10%', 'lr_1': '3', 'lr_2': '0.5'}
    """
    numbered = enumerate(rows, 1)
    return others | {
        f"{name}_{n}": text for n, row in numbered for name, text in zip(columns, row, strict=True)
    }


def row_name(given: Given, row: int, title: str) -> str:
    """What the reader called a row, or else its title."""
    return given.get(f"name_{row}") or _(title, n=row)


def both_or_neither(given: Given, first: str, second: str) -> bool:
    """Whether two optional fields that go together are filled in."""
    missing = [name for name in (first, second) if given[name] is None]
    if len(missing) == 1:
        raise InputError(missing[0], _("Fill this in too, or clear the field that goes with it."))
    return not missing


def two_ratios(test: BinaryTest) -> dict[str, float]:
    """Both ratios of a test as keyword arguments, for calculators that need both results to be possible."""
    if test.lr_positive is None or test.lr_negative is None:
        raise InputError(
            "specificity", _("This test gives everyone the same result, so there is nothing to compare.")
        )
    return {"lr_positive": test.lr_positive, "lr_negative": test.lr_negative}


def given_test(given: Given, row: str = "") -> BinaryTest:
    """The test that the reader described. `row` is the suffix of its inputs, such as "_2"."""
    if f"sensitivity{row}" in given:
        return likelihood_ratios(
            sensitivity=given[f"sensitivity{row}"], specificity=given[f"specificity{row}"]
        )
    positive, negative = given[f"lr_positive{row}"], given[f"lr_negative{row}"]
    if positive is None and negative is None:
        raise InputError(f"lr_positive{row}", _("Give at least one likelihood ratio."))
    if positive is None or negative is None:
        return BinaryTest(None, None, positive, negative)
    if not is_possible_pair(positive, negative):
        raise InputError(
            f"lr_negative{row}",
            _(
                "No two-result test has the ratios {positive} and {negative}. If one result raises the"
                " probability, the other must lower it: one ratio is above 1 and the other below.",
                positive=formats.precise(positive),
                negative=formats.precise(negative),
            ),
        )
    return accuracy_from_ratios(lr_positive=positive, lr_negative=negative)


def inputs_of_test(test: BinaryTest, digits: int = 4) -> dict[str, str]:
    """A test as text for all four of its fields; those that it leaves undefined are left out."""
    return {
        name: kind(name, "").write(value, digits)
        for name, kind, value in (
            ("sensitivity", Probability, test.sensitivity),
            ("specificity", Probability, test.specificity),
            ("lr_positive", Ratio, test.lr_positive),
            ("lr_negative", Ratio, test.lr_negative),
        )
        if value is not None
    }


def warnings_of_test(test: BinaryTest) -> list[str]:
    """What a reader should know about an unusual test."""
    if (test.lr_positive is not None and test.lr_positive < 1) or (test.lr_negative or 0) > 1:
        return [
            _(
                "This test is worse than chance: a positive result lowers the probability of disease and a"
                " negative one raises it. Check that the numbers are in the right places."
            )
        ]
    if test.lr_positive == test.lr_negative == 1:
        return [_("This test carries no information: both results leave the probability where it was.")]
    return []


def estimate_cells(key: str, estimate: Estimate, show: Format, reason: str = "") -> tuple[Value, Interval]:
    """An estimate and its interval, under the keys `key`, `key_low` and `key_high`."""
    low = Value(estimate.low, show, key and f"{key}_low")
    high = Value(estimate.high, show, key and f"{key}_high")
    method = _(_METHODS[estimate.method]) if estimate.method else ""
    return Value(estimate.value, show, key, reason), Interval(low, high, method)


def interval_title(confidence: float) -> str:
    """The heading of a column of intervals."""
    return _("{level} confidence interval", level=formats.percent(confidence))


def interval_text(estimate: Estimate, show: Format, confidence: float) -> str:
    """An estimate with its interval, for running text."""
    if estimate.low is None:
        return show(estimate.value)
    parts = {"value": show(estimate.value), "low": show(estimate.low), "high": show(estimate.high)}
    return _("{value} ({level} CI {low} to {high})", level=formats.percent(confidence), **parts)


def impossible() -> str:
    """Why a post-test probability is undefined."""
    return _("This result cannot occur with this test and this pre-test probability.")


def posttest_highlights(after: PostTest) -> list[Highlight]:
    """The two post-test probabilities, set large."""
    return [
        Highlight(_("After a positive result"), formats.percent(after.positive), "positive"),
        Highlight(_("After a negative result"), formats.percent(after.negative), "negative"),
    ]


def posttest_sentence(pretest: float, after: float | None, *, positive: bool) -> str:
    """One result's effect, in percentages and in people."""
    result = _("A positive result") if positive else _("A negative result")
    if after is None:
        return _("{result} cannot occur here, so the probability after it is undefined.", result=result)
    return _(
        "{result} takes the probability of disease from {before} to {after}: {people} such patients have it.",
        result=result,
        before=formats.percent(pretest),
        after=formats.percent(after),
        people=formats.people(after),
    )


def ratio_steps(working: Working, test: BinaryTest) -> None:
    """From sensitivity and specificity to the two ratios."""
    working.terms.update(se=test.sensitivity, sp=test.specificity)
    working.step(_("Positive likelihood ratio"), "lr_pos = se / (1 - sp)", test.lr_positive)
    working.step(_("Negative likelihood ratio"), "lr_neg = (1 - se) / sp", test.lr_negative)


def working_of_test(given: Given, test: BinaryTest) -> Working:
    """A working that knows `P` and the two ratios, and shows where these came from if they were not typed."""
    working = Working(P=given.get("pretest"), lr_pos=test.lr_positive, lr_neg=test.lr_negative)
    if "sensitivity" in given:
        ratio_steps(working, test)
    return working


def odds_steps(working: Working, pretest: float, after: PostTest) -> None:
    """Bayes' theorem in odds for each result that has an answer."""
    working.step(_("Pre-test odds"), "odds_pre = P / (1 - P)", odds(pretest), P=pretest)
    for sign, value, titles in (
        (
            "pos",
            after.positive,
            (_("Odds after a positive result"), _("Probability after a positive result")),
        ),
        (
            "neg",
            after.negative,
            (_("Odds after a negative result"), _("Probability after a negative result")),
        ),
    ):
        if value is not None:
            working.step(
                titles[0],
                f"odds_{sign} = odds_pre * lr_{sign}",
                posttest_odds(pretest, working.terms[f"lr_{sign}"]),
            )
            working.step(titles[1], f"P_{sign} = odds_{sign} / (1 + odds_{sign})", value, formats.percent)


def strength_in_words(lr: float) -> str:
    """How far a ratio moves a probability."""
    words = (
        _("none"),
        _("negligible to small"),
        _("small to moderate"),
        _("moderate to large"),
        _("large, often decisive"),
    )
    return words[ratio_strength(lr)]
