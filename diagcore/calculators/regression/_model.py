"""The model that the reader's inputs describe: its columns, their reference levels, and the fit."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, cast

from diagcore.calculators.regression._fit_errors import in_words
from diagcore.calculators.tables._account import Use
from diagcore.calculators.tables._controls import Pick, Picks
from diagcore.calculators.tables._study import Study
from diagcore.errors import InputError
from diagcore.forms.fields import Amount, Field
from diagcore.forms.form import Given, Inputs
from diagcore.language.messages import N_, _
from diagcore.reading.tables import Selection
from diagcore.reading.tables.cells import brief, listed
from diagcore.reading.tables.columns import Column
from diagcore.reading.tables.meanings import baseline
from diagcore.reading.tables.ranks import levels_of
from diagcore.stats.regression import logistic
from diagcore.stats.tables.errors import DataError
from diagcore.stats.tables.finite import Finite
from diagcore.stats.tables.limits import MAX_PREDICTORS, MAX_TERMS

REFERENCE, UNIT = "reference_", "unit_"  # and then a column's name


@dataclass(frozen=True)
class Model:
    """A fit, with the rows and the columns that went into it."""

    rows: Selection
    columns: dict[str, Sequence[object]]
    uses: list[Use]
    fit: logistic.LogisticFit


def fitted(study: Study, given: Given) -> Model:
    """The model fitted to the complete rows."""
    outcome, names = study.outcome, given["predictors"] or []
    if len(names) > MAX_PREDICTORS:
        raise in_words(DataError("predictors", "", "too_many_predictors"))
    coded = {study.column("categorical", name).name for name in given["categorical"] or ()}
    columns: dict[str, Sequence[object]] = {}
    uses = []
    for column in (study.column("predictors", name) for name in names):
        if column is study.column("outcome", given["outcome"]):
            raise InputError("predictors", _("The outcome cannot be one of its own predictors."))
        uses.append(Use(column, None if _is_category(column, coded) else _numbers(study, column)))
        columns[column.name] = uses[-1].numbers or column.categories("predictors")
    rows = study.complete(columns)
    if 0 in rows.complete:
        for column, numbers in uses:
            kept: list[Any] = rows.keep(columns[column.name])
            columns[column.name] = kept if numbers is None else Finite(kept)
    reference = {
        column.name: level
        for column, numbers in uses
        if numbers is None and (level := _reference(column, set(columns[column.name]), given))
    }
    settings = {"method": given["method"], "confidence": given["confidence"], "weights": rows.weights}
    try:
        fit = logistic.fit_logistic(rows.keep(outcome.diseased), columns, reference=reference, **settings)
    except DataError as error:
        raise in_words(error) from None
    return Model(rows, columns, uses, fit)


def _numbers(study: Study, column: Column) -> Sequence[float | None]:
    numbers = column.numbers("predictors", decimal=study.decimal)
    return numbers if column.missing else Finite(cast("list[float]", numbers))


def _is_category(column: Column, coded: Collection[str]) -> bool:
    return column.kind == "labels" or column.name in coded or levels_of(column) is not None


def _reference(column: Column, present: Collection[object], given: Given) -> str | None:
    """The level that the reader chose, or else the one that means "none" or comes first in its file."""
    labels, field = [label for label in column.labels if label in present], REFERENCE + column.name
    if typed := given.get(field):
        if column.label(typed) not in labels:
            raise InputError(field, _("Choose one of: {choices}.", choices=listed(labels, 50)))
        return column.label(typed)
    return (
        baseline(labels) or next((label for label in column.codes if label in labels), None)
        if len(labels) <= MAX_TERMS
        else None
    )


def predictor_fields(study: Study, inputs: Inputs) -> Iterator[Field]:
    """The reference level of each predictor that is a category, and the unit of each that is a number."""
    with suppress(InputError):
        lists = Picks("", "", study.table.names)
        names, coded = (lists.read(inputs.get(each, "").strip()) for each in ("predictors", "categorical"))
        for name in names[:MAX_PREDICTORS]:
            column = study.column("predictors", name)
            if _is_category(column, {study.column("categorical", each).name for each in coded}):
                levels = {"": _("Automatic")} | {each: brief(each) for each in column.labels[:MAX_TERMS]}
                yield Pick(
                    REFERENCE + column.name,
                    N_("Reference level of {column}"),
                    levels,
                    optional=True,
                    parts={"column": brief(column.name)},
                )
            else:
                yield Amount(
                    UNIT + column.name,
                    N_("Odds ratio of {column} per"),
                    default="1",
                    parts={"column": brief(column.name)},
                )
