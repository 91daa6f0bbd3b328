"""A column of labels, read as diseased or not."""

from collections.abc import Callable
from dataclasses import dataclass

from diagcore.errors import InputError, RemediableError, Remedy
from diagcore.language import formats
from diagcore.language.messages import _
from diagcore.reading.tables.cells import brief, listed, look, tidy
from diagcore.reading.tables.codes import is_code
from diagcore.reading.tables.columns import Column
from diagcore.reading.tables.meanings import Basis, baseline, guess_positive, meaning_key, natural_order
from diagcore.reading.tables.remedies import items, missing_remedy

_MOST_LABELS = 20  # beyond this, a column is no outcome even with some labels chosen


@dataclass(frozen=True)
class Outcome:
    """Each row's state (None where missing), the labels of each state, and how they were decided."""

    diseased: list[bool | None]
    positives: tuple[str, ...]
    negatives: tuple[str, ...]
    basis: Basis

    @property
    def positive(self) -> str:
        """The labels of the diseased, as the input `positive` takes them."""
        return "; ".join(self.positives)

    @property
    def negative(self) -> str:
        """The labels of the rest."""
        return "; ".join(self.negatives)


def read_outcome(
    field: str, column: Column, positive: str | None = None, *, positive_field: str = "positive"
) -> Outcome:
    """Read a column in which `positive` marks disease: one label, or several separated by semicolons.

    Without `positive` there must be two labels, and convention decides. Where it does not, the basis is
    "uncertain" and the choice is the larger number; or else the one label that suggests disease; or else the
    later in the alphabet.
    """
    column.check_labels(field)
    labels, name = column.labels, brief(column.name)
    if not labels:
        raise column.empty(field)
    if len(labels) == 1:
        message = _(
            "Column “{name}” has only the label {label}. "
            "Two labels are needed, and an empty cell counts as missing.",
            name=name,
            label=listed(labels),
        )
        raise InputError(field, message)
    typed = tidy(positive or "")
    if len(labels) > (_MOST_LABELS if items(typed) else 2):
        raise _too_many(field, column, positive_field, column.categories(field))
    basis: Basis
    chosen, basis = (
        (_chosen(column, typed, positive_field), "chosen") if items(typed) else guessed_label(column)
    )
    others = tuple(label for label in labels if label not in chosen)
    return Outcome(column.recoded(field, {label: label in chosen for label in labels}), chosen, others, basis)


def _chosen(column: Column, typed: str, field: str) -> tuple[str, ...]:
    chosen = {item: column.label(item) for item in ([typed] if column.label(typed) else items(typed))}
    if unknown := [item for item, label in chosen.items() if label is None]:
        message = _(
            "Column “{name}” has no label “{text}”. Choose from: {choices}.",
            name=brief(column.name),
            text=brief(unknown[0]),
            choices=listed(column.labels),
        )
        raise InputError(field, message)
    labels = tuple(dict.fromkeys(filter(None, chosen.values())))
    if len(labels) == len(column.labels):
        raise InputError(field, _("At least one label must be left for those without the disease."))
    return labels


def guessed_label(column: Column) -> tuple[tuple[str, ...], Basis]:
    """The positive one of two labels: by any of their spellings, or else by their codes in an SPSS file."""
    spellings: list[Callable[[str], str]] = [str, look, lambda label: column.codes.get(label, label)]
    guesses: list[tuple[tuple[str, ...], Basis]] = []
    for spelt in spellings:
        if len(keys := {meaning_key(spelt(label)): label for label in column.labels}) == 2:
            key, basis = guess_positive(*keys)
            guesses.append(((keys[key],), basis))
    guesses = guesses or [(column.labels[:1], "uncertain")]
    return next((each for each in guesses if each[1] == "conventional"), guesses[-1 if column.codes else 0])


def _too_many(field: str, column: Column, positive_field: str, categories: list[str | None]) -> InputError:
    counts = column.label_counts
    labels, rarest = list(counts), min(reversed(counts), key=counts.__getitem__)
    cause = _(
        "two labels are needed, but the column has {n}: {labels}. The rarest, “{text}”, first appears here.",
        n=formats.count(len(labels)),
        labels=listed(labels),
        text=brief(rarest),
    )
    if len(labels) > _MOST_LABELS:
        return column.error(field, categories.index(rarest), cause)
    order = natural_order(labels) or sorted(
        labels, key=lambda label: (label != baseline(labels), len(label), label)
    )
    groups = [order[1:], order[-1:]] if baseline(labels) else [[label] for label in labels[:6]]
    remedies = [
        Remedy(_("Count {labels} as positive", labels=listed(group)), {positive_field: "; ".join(group)})
        for group in groups
    ]
    odd = [label for label in labels if is_code(label)] or [rarest]
    error = column.error(
        field, categories.index(rarest), f"{cause} {_('Say which labels count as positive.')}"
    )
    return RemediableError(error, *remedies, missing_remedy(column.name, odd))
