"""The treatment threshold, and the range of pre-test probabilities in which a test is worth doing."""

from dataclasses import asdict, replace

from diagcore.calculators import Calculator, Example
from diagcore.calculators._handovers import handovers
from diagcore.calculators._shared import (
    MODEST_TEST,
    PRETEST,
    both_or_neither,
    fields_of_test,
    given_test,
    inputs_of_test,
    warnings_of_test,
)
from diagcore.charts.decision import ACTIONS, TONES, decision_tree, utility_chart, zones_chart
from diagcore.errors import InputError
from diagcore.forms.fields import PROBABILITY_STOPS, Amount, Number, Probability
from diagcore.forms.form import Given
from diagcore.forms.layout import Grid, OneOf, Option
from diagcore.language.formats import people, percent, precise
from diagcore.language.messages import N_, _
from diagcore.render.blocks import Answer, Figure, Highlight, Table, Term, Value
from diagcore.render.working import Working
from diagcore.stats.bayes import odds
from diagcore.stats.decision import Thresholds, best_reading, expected_utilities, thresholds
from diagcore.stats.ratios import BinaryTest

_CELLS = ("tp", "fp", "fn", "tn")


def compute(given: Given) -> Answer:
    pretest, harm, utilities = given["pretest"], given["test_harm"], _utilities(given)
    pair = ("sensitivity", "specificity") if "sensitivity" in given else ("lr_positive", "lr_negative")
    has_test = both_or_neither(given, *pair)
    test = given_test(given) if has_test else BinaryTest(None, None, None, None)
    # No test, or one whose ratios are both 1, is as good as tossing a coin.
    accuracy = (
        (0.5, 0.5)
        if test.sensitivity is None or test.specificity is None
        else (test.sensitivity, test.specificity)
    )
    terms = {
        "sensitivity": accuracy[0],
        "specificity": accuracy[1],
        "benefit": utilities["tp"] - utilities["fn"],
        "cost": utilities["tn"] - utilities["fp"],
        "test_harm": harm,
    }
    found = thresholds(**terms)

    def worth(probability: float) -> dict[str, float]:
        untreated = probability * utilities["fn"] + (1 - probability) * utilities["tn"]
        added = asdict(expected_utilities(probability, **terms))
        return {action: untreated + value for action, value in added.items() if has_test or action != "test"}

    sentences = _sentences(found, pretest, has_test)
    at, ends = found.threshold if pretest is None else pretest, (worth(0), worth(1))
    figures = [
        Figure(utility_chart({action: (ends[0][action], ends[1][action]) for action in ends[0]}, pretest)),
        Figure(decision_tree(utilities, at, worth(at), harm)),
    ]
    if has_test:
        figures.insert(0, Figure(zones_chart(test, found, pretest, " ".join(sentences))))
    highlights = [Highlight(_("Treatment threshold"), percent(found.threshold))]
    if pretest is not None:
        action = found.action(pretest)
        highlights.append(
            Highlight(_("At {pretest}", pretest=percent(pretest)), _(ACTIONS[action]), TONES[action])
        )
    rows = [
        (
            _(ACTIONS[action]),
            Value(ends[0][action]),
            Value(value, precise, f"utility_{action}"),
            Value(ends[1][action]),
        )
        for action, value in worth(at).items()
    ]
    columns = (_("Pre-test probability"), percent(0), percent(at), percent(1))
    return Answer(
        highlights,
        sentences,
        figures,
        [_threshold_table(found, has_test), Table(_("Expected utility"), columns, rows)],
        _working(given, terms, found).steps,
        _warnings(given, test),
        handovers(test, pretest, "post-test", "gain"),
        inputs_of_test(test),
    )


def _utilities(given: Given) -> dict[str, float]:
    """The utility of each outcome. Where only differences were given, not treating counts as 0."""
    if given["stakes"] == "utilities":
        utilities = {cell: given[f"utility_{cell}"] for cell in _CELLS}
        if utilities["tp"] < utilities["fn"]:
            raise InputError(
                "utility_tp", _("If treatment leaves even the diseased worse off, there is no threshold.")
            )
        if utilities["fp"] > utilities["tn"]:
            raise InputError(
                "utility_fp", _("If treatment helps even those without the disease, there is no threshold.")
            )
    elif given["stakes"] == "benefit":
        utilities = {"tp": given["benefit"], "fp": -given["cost"], "fn": 0.0, "tn": 0.0}
    else:
        benefit, cost = (0.0, 1.0) if given["threshold"] == 1 else (1.0, odds(given["threshold"]))
        utilities = {"tp": benefit, "fp": -cost, "fn": 0.0, "tn": 0.0}
    if utilities["tp"] == utilities["fn"] and utilities["fp"] == utilities["tn"]:
        field = "benefit" if "benefit" in given else "utility_tp"
        raise InputError(field, _("If treatment changes nothing for anyone, there is no threshold."))
    return utilities


def _sentences(found: Thresholds, pretest: float | None, has_test: bool) -> list[str]:
    sentences = [
        _(
            "Without a test, treating is the better choice above {threshold}: when the disease is present in"
            " more than that share of such patients ({people}).",
            threshold=percent(found.threshold),
            people=people(found.threshold),
        )
    ]
    if found.test_threshold is not None:
        low, high = percent(found.test_threshold), percent(found.treat_threshold)
        sentences.append(_("The test is worth doing between {low} and {high}.", low=low, high=high))
    elif has_test:
        sentences.append(
            _("Testing never pays here: at no pre-test probability does it gain more than it costs.")
        )
    if pretest is not None:
        advice = {
            "wait": _("On these numbers, a patient at {pretest} is best neither tested nor treated."),
            "test": _(
                "On these numbers, a patient at {pretest} is best tested, and treated according to the"
                " result."
            ),
            "treat": _("On these numbers, a patient at {pretest} is best treated without the test."),
        }
        sentences.insert(0, advice[found.action(pretest)].format(pretest=percent(pretest)))
    return sentences


def _threshold_table(found: Thresholds, has_test: bool) -> Table:
    reason = _("Testing never pays.") if has_test else _("No test was given.")
    names = (
        Term(_("Treatment threshold"), _("treating and not treating are worth the same")),
        Term(_("Test threshold"), _("below it, neither test nor treat")),
        Term(_("Test–treat threshold"), _("above it, treat without testing")),
    )
    rows = [
        (name, Value(value, percent, key, reason))
        for name, (key, value) in zip(names, asdict(found).items(), strict=True)
    ]
    return Table(_("Thresholds"), ("", _("Probability")), rows)


def _warnings(given: Given, test: BinaryTest) -> list[str]:
    warnings = warnings_of_test(test)
    if (test.lr_negative or 0) > 1:
        warnings.append(_("The thresholds assume that you treat after a negative result of this test."))
    if given["stakes"] == "threshold" and given["test_harm"]:
        warnings.append(
            _(
                "A threshold has no units, so the test's harm was taken as {share} of what treatment gains a"
                " diseased patient. To use your own units, give benefit and cost.",
                share=f"{precise(100 * given['test_harm'])}%",
            )
        )
    return warnings


def _working(given: Given, terms: dict[str, float], found: Thresholds) -> Working:
    se, sp = best_reading(terms["sensitivity"], terms["specificity"])
    working = Working(se=se, sp=sp, benefit=terms["benefit"], cost=terms["cost"], harm=terms["test_harm"])
    if given["stakes"] == "utilities":
        working.terms.update({f"U_{cell}": given[f"utility_{cell}"] for cell in _CELLS})
        working.step(_("Net benefit"), "benefit = U_tp - U_fn", terms["benefit"])
        working.step(_("Net cost"), "cost = U_tn - U_fp", terms["cost"])
    if given["stakes"] == "threshold" and found.threshold < 1:
        title = _("The cost that this threshold implies")
        working.step(title, "cost = benefit * p_star / (1 - p_star)", terms["cost"], p_star=found.threshold)
    else:
        working.step(_("Treatment threshold"), "p_star = cost / (benefit + cost)", found.threshold, percent)
    if found.test_threshold is not None:
        low = "p_test = ((1 - sp) * cost + harm) / ((1 - sp) * cost + se * benefit)"
        high = "p_treat = (sp * cost - harm) / (sp * cost + (1 - se) * benefit)"
        working.step(_("Test threshold"), low, found.test_threshold, percent)
        working.step(_("Test–treat threshold"), high, found.treat_threshold, percent)
    return working


_STAKES = (
    Option(
        "threshold",
        N_("A treatment threshold"),
        [Probability("threshold", N_("Treatment threshold"), stops=PROBABILITY_STOPS)],
    ),
    Option(
        "benefit",
        N_("Benefit and cost"),
        (
            Amount("benefit", N_("Net benefit"), hint=N_("What treatment gains a diseased patient.")),
            Amount("cost", N_("Net cost"), hint=N_("What it loses a patient without the disease.")),
        ),
    ),
    Option(
        "utilities",
        N_("Four utilities"),
        [
            Grid(
                N_("The utility of each outcome"),
                columns=(N_("Disease present"), N_("Disease absent")),
                rows=(N_("Treat"), N_("Do not treat")),
                nodes=(
                    Number("utility_tp", N_("Disease, treated")),
                    Number("utility_fp", N_("No disease, treated")),
                    Number("utility_fn", N_("Disease, not treated")),
                    Number("utility_tn", N_("No disease, not treated")),
                ),
            )
        ],
    ),
)
_UTILITIES = {"utility_tp": "0.8", "utility_fp": "0.9", "utility_fn": "0.4", "utility_tn": "1"}

CALCULATOR = Calculator(
    title=N_("Test and treatment thresholds"),
    form=(
        replace(PRETEST, optional=True),
        OneOf("stakes", N_("The stakes are given as"), _STAKES),
        fields_of_test(optional=True),
        Amount(
            "test_harm", N_("Harm of the test itself"), default="0", hint=N_("In the units of the benefit.")
        ),
    ),
    compute=compute,
    examples=(
        Example(
            N_("A threshold of 65% (hypothetical)"), {"pretest": "50%", "threshold": "65%", **MODEST_TEST}
        ),
        Example(N_("Four utilities (hypothetical)"), {"pretest": "30%", **_UTILITIES, **MODEST_TEST}),
        Example(
            N_("A risky test (hypothetical)"),
            {
                "pretest": "30%",
                "benefit": "40",
                "cost": "10",
                "sensitivity": "90%",
                "specificity": "90%",
                "test_harm": "3",
            },
        ),
    ),
)
