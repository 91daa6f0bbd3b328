"""Exercises on the size of an accuracy study."""

from diagcore.exercises import Dice, Exercise, Problem
from diagcore.language.formats import count, percent, points
from diagcore.language.messages import _
from diagcore.render.working import Working
from diagcore.stats.distributions import critical_z
from diagcore.stats.planning import sample_size


def _plan(dice: Dice) -> tuple[float, float, float, Working]:
    expected, prevalence = dice.percent(70, 90), dice.pick((0.1, 0.2, 0.25, 0.4))
    margin = dice.pick((0.04, 0.05))
    working = Working(z=critical_z(0.95), d=margin, P=prevalence, se=expected, sp=expected)
    return expected, prevalence, margin, working


def _request(prevalence: float, margin: float) -> str:
    return _(
        "The prevalence is {prevalence}. How many patients must you recruit for a margin of ±{margin}"
        " points, with 95% confidence? Round up at the end.",
        prevalence=percent(prevalence),
        margin=points(margin),
    )


def for_sensitivity(dice: Dice) -> Problem:
    expected, prevalence, margin, working = _plan(dice)
    size = sample_size(sensitivity=expected, prevalence=prevalence, precision=margin)
    swapped = sample_size(sensitivity=expected, prevalence=1 - prevalence, precision=margin)
    story = _("You plan a hypothetical study of a sensitivity near {expected}.", expected=percent(expected))
    equation = "n_se = ceil(z ** 2 * se * (1 - se) / (d ** 2 * P))"
    working.step(_("Patients to recruit"), equation, size.n, count)
    return Problem(
        question=f"{story} {_request(prevalence, margin)}",
        kind="count",
        answer=size.n,
        mistakes=(
            (size.diseased or 0, _("That is the number of diseased people. Divide by the prevalence.")),
            (swapped.n, _("Sensitivity is measured in the diseased: divide by their share, not the rest's.")),
        ),
        explanation=_("Find how many people the group needs, and divide by its share of all patients."),
        working=working.steps,
    )


def for_specificity(dice: Dice) -> Problem:
    expected, prevalence, margin, working = _plan(dice)
    size = sample_size(specificity=expected, prevalence=prevalence, precision=margin)
    swapped = sample_size(specificity=expected, prevalence=1 - prevalence, precision=margin)
    story = _("You plan a hypothetical study of a specificity near {expected}.", expected=percent(expected))
    equation = "n_sp = ceil(z ** 2 * sp * (1 - sp) / (d ** 2 * (1 - P)))"
    working.step(_("Patients to recruit"), equation, size.n, count)
    return Problem(
        question=f"{story} {_request(prevalence, margin)}",
        kind="count",
        answer=size.n,
        mistakes=(
            (size.healthy or 0, _("That is the number without the disease. Divide by their share.")),
            (
                swapped.n,
                _("Specificity is measured in those without the disease: use 1 minus the prevalence."),
            ),
        ),
        explanation=_("Find how many people the group needs, and divide by its share of all patients."),
        working=working.steps,
    )


EXERCISES: dict[str, Exercise] = {"for-sensitivity": for_sensitivity, "for-specificity": for_specificity}
