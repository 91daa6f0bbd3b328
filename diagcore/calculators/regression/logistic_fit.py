"""A logistic regression fitted to the reader's file."""

from functools import partial

from diagcore.calculators import Calculator, Example
from diagcore.calculators._shared.cells import interval_text
from diagcore.calculators._shared.examples import rows_of
from diagcore.calculators._shared.fields import CONFIDENCE
from diagcore.calculators._shared.ranges import quoted
from diagcore.calculators.regression._fit_tables import (
    area_of,
    covariance_table,
    model_table,
    odds_ratios,
    term_name,
    term_tables,
)
from diagcore.calculators.regression._model import REFERENCE, Model, fitted, predictor_fields
from diagcore.calculators.risks._fitted_risks import risks_file
from diagcore.calculators.tables._account import accounted
from diagcore.calculators.tables._controls import Picks
from diagcore.calculators.tables._form import readable, study_form
from diagcore.calculators.tables._guesses import starting_from
from diagcore.calculators.tables._study import EXAMPLE, Study
from diagcore.charts.regression.forest import forest_plot
from diagcore.errors import InputError
from diagcore.forms.fields import Choice, Count
from diagcore.forms.form import Given, Inputs
from diagcore.forms.layout import MOST_ROWS, Group, Node
from diagcore.language.formats import count, number, p_relation, precise, series
from diagcore.language.messages import N_, _
from diagcore.reading.numbers import write_number
from diagcore.render.blocks import Answer, Figure, Handover, Highlight
from diagcore.render.working import Working
from diagcore.stats.intervals import Estimate
from diagcore.stats.regression import logistic
from diagcore.stats.regression.optimism import Optimism, bootstrap_optimism
from diagcore.stats.tables.limits import MOST_RESAMPLED

_METHODS = {"ml": N_("Maximum likelihood"), "firth": N_("Firth's penalised likelihood")}
_INTERVALS: dict[frozenset[str | None], str] = {
    frozenset({"wald"}): N_("Wald intervals"),
    frozenset({"profile"}): N_("penalised profile-likelihood intervals"),
    frozenset({"wald", "profile"}): N_(
        "penalised profile-likelihood intervals for terms with few events and Wald intervals for the rest"
    ),
}
_FEW_EVENTS = 10


def compute(given: Given) -> Answer:
    study, confidence = Study(given["file"], given), given["confidence"]
    key: tuple[object, ...] = (
        tuple(given["predictors"] or ()),
        tuple(given["categorical"] or ()),
        given["method"],
    )
    key += tuple(item for item in given.items() if item[0].startswith(REFERENCE))
    model = study.analysis("model", (key, confidence), lambda: fitted(study, given))
    fit, optimism = model.fit, None
    if int(given["bootstrap"]):
        optimism = study.analysis(
            "optimism", (key, given["bootstrap"], given["seed"]), lambda: _optimism(model, given)
        )
    highlights = [area_of(fit).highlight()]
    if optimism:
        highlights.append(
            Highlight(_("Corrected for optimism"), precise(optimism.corrected), "accent", _("no interval"))
        )
    ratios = odds_ratios(fit, given)
    answer = Answer(
        highlights=highlights,
        sentences=[_sentence(fit)],
        figures=[Figure(forest_plot(ratios))],
        tables=[
            *term_tables(fit, ratios, confidence),
            model_table(fit, optimism, confidence),
            *covariance_table(fit),
        ],
        working=_working(fit).steps,
        warnings=_warnings(fit, optimism),
        handovers=_handovers(fit),
        report=_report(model, ratios, optimism, confidence),
        notes=[
            _(
                "No fixed number of events for each term is enough. Check the size with “Sample size for a"
                " model”."
            )
        ],
        derived=partial(risks_file, fit),
    )
    return accounted(answer, study, model.rows, fit.diseased, model.uses)


def _optimism(model: Model, given: Given) -> Optimism:
    if model.fit.rows_used > MOST_RESAMPLED:
        raise InputError(
            "bootstrap", _("At most {most} people can be resampled.", most=count(MOST_RESAMPLED))
        )
    settings = {"method": given["method"], "resamples": int(given["bootstrap"]), "seed": given["seed"]}
    return bootstrap_optimism(model.fit.outcomes, model.columns, weights=model.rows.weights, **settings)


def _sentence(fit: logistic.LogisticFit) -> str:
    if fit.auc.value in (0, 1):
        return _(
            "The model separates the two groups completely in the data that it was fitted to. In others it"
            " may not."
        )
    return _(
        "Take one person with the disease and one without: the model puts them in the right order with"
        " probability {auc}, measured on the data that it was fitted to.",
        auc=quoted(area_of(fit).spoken),
    )


def _warnings(fit: logistic.LogisticFit, optimism: Optimism | None) -> list[str]:
    warnings = area_of(fit).warnings()
    if fit.method == "firth" and any(term.coefficient.method == "wald" for term in fit.terms):
        warnings.append(
            _(
                "With this much data, terms that rest on many events have Wald's limits, which is much"
                " quicker and differs little."
            )
        )
    if fit.several_peaks:
        warnings.append(
            _(
                "Another set of coefficients fits these data nearly as well: the penalised likelihood has"
                " more than one peak. The highest one found is shown, and other programs may give another."
                " Rely on the intervals, not on the estimates, and look for extreme values."
            )
        )
    if fit.events_per_parameter < _FEW_EVENTS:
        warnings.append(
            _(
                "There are few events: {events} for each term, in the smaller outcome group. Expect unstable"
                " coefficients and a model that does worse on new patients.",
                events=number(fit.events_per_parameter, 2),
            )
        )
    if optimism and optimism.failed:
        warnings.append(
            _(
                "Resamples that could not be fitted and were left out: {failed} of {resamples}.",
                failed=optimism.failed,
                resamples=optimism.resamples,
            )
        )
    return warnings


def _handovers(fit: logistic.LogisticFit) -> list[Handover]:
    def coefficient(term: logistic.Term) -> str:
        return write_number(term.coefficient.value or 0, 10)

    rows = ((term_name(term)[:80], coefficient(term)) for term in fit.terms)
    equation = rows_of(("name", "coef"), *rows, intercept=coefficient(fit.intercept))
    risks = {"file": "logistic-fit", "outcome": "outcome", "risk": "risk"} | (
        {"weight": "people"} if fit.weights else {}
    )
    links = [Handover(_("Judge its risks with a decision curve"), "decision-curve", risks)]
    return [Handover(_("Apply this model to a patient"), "logistic-model", equation)] * (
        len(fit.terms) <= MOST_ROWS
    ) + links


def _working(fit: logistic.LogisticFit) -> Working:
    working = Working()
    for term in fit.terms:
        working.terms.update(b=term.coefficient.value, SE=term.se)
        working.step(_("{term}: odds ratio", term=term_name(term)), "OR = exp(b)", term.odds_ratio.value)
        if term.coefficient.method == "wald":
            working.step(_("{term}: Wald's statistic", term=term_name(term)), "z = b / SE", term.z)
    return working


def _report(
    model: Model, ratios: list[tuple[str, Estimate]], optimism: Optimism | None, confidence: float
) -> str:
    fit, test = model.fit, model.fit.likelihood_ratio
    sentences = [
        _(
            "We fitted a logistic regression ({method}). The odds ratios, with {intervals}, were: {ratios}.",
            method=_(_METHODS[fit.method]),
            intervals=_(_INTERVALS[frozenset(term.coefficient.method for term in fit.terms)]),
            ratios=series(f"{name} {interval_text(ratio, number, confidence)}" for name, ratio in ratios),
        ),
        _(
            "On the scale of log odds, the coefficients were: {coefficients}.",
            coefficients=series(
                f"{term_name(term)} {precise(term.coefficient.value)}" for term in (fit.intercept, *fit.terms)
            ),
        ),
        _(
            "The likelihood-ratio χ² was {chi2} (degrees of freedom: {df}; p {p}), and the apparent area"
            " under the ROC curve {auc}.",
            chi2=precise(test.statistic),
            df=test.df,
            p=p_relation(test.p),
            auc=area_of(fit).reported(confidence),
        ),
    ]
    if fit.several_peaks:
        sentences.append(_("The penalised likelihood had more than one peak; we report the highest found."))
    if optimism and optimism.corrected is not None:
        sentences.append(
            _(
                "Corrected for optimism with {resamples} bootstrap resamples (seed {seed}), it was {auc}.",
                resamples=count(optimism.resamples - optimism.failed),
                seed=optimism.seed,
                auc=precise(optimism.corrected),
            )
        )
    if optimism and optimism.slope is not None:
        sentences.append(_("The corrected calibration slope was {slope}.", slope=number(optimism.slope)))
    return " ".join(sentences)


def _form(inputs: Inputs) -> list[Node]:
    study = readable(inputs)
    names = [name for name in study.table.names if name != inputs.get("outcome")] if study else []
    resamples = {"0": N_("No"), "200": N_("Yes, with 200 resamples"), "1000": N_("Yes, with 1,000 resamples")}
    more = (
        Picks("categorical", N_("Numbers that stand for categories"), names, optional=True),
        *(predictor_fields(study, inputs) if study else ()),
        Count("seed", N_("Seed of the bootstrap"), default="1"),
        CONFIDENCE,
    )
    return study_form(
        inputs,
        Picks(
            "predictors",
            N_("Predictors"),
            names,
            optional=True,
            hint=N_("Up to 50. A column of words is categorical."),
        ),
        Choice("method", N_("Method"), _METHODS, default="ml"),
        Choice("bootstrap", N_("Correct the area for optimism"), resamples, default="0"),
        Group(N_("Categories, units, seed and confidence"), more, folded=True),
    )


CALCULATOR = Calculator(
    title=N_("Fitting a logistic model"),
    form=_form,
    compute=compute,
    examples=(
        Example(N_("Breast cancer: radius and texture"), EXAMPLE | {"predictors": "radius, texture"}),
        Example(N_("Texture alone"), EXAMPLE | {"predictors": "texture"}),
    ),
    opened=starting_from("predictors"),
)
