"""The inputs that an embedded calculator starts from."""

from collections.abc import Mapping

from diagcore.calculators import Calculator, find
from diagcore.forms.form import Form
from diagcore.forms.layout import input_names, row_number
from diagcore.forms.spelling import unambiguous
from diagcore.live.examples import example_inputs, translated
from diagcore.running import check_names


def starting_inputs(calculator_id: str, given: Mapping[str, str]) -> dict[str, str]:
    """`given` if it is enough for an answer, otherwise completed from the first example.

    Raises InputError if that gives no answer, or if `given` names an input that does not exist.
    """
    calculator = find(calculator_id)
    form, answer = calculator.solve(given)
    check_names(form)
    spelt = {
        name: unambiguous(form.fields[name], text) if name in form.fields else text
        for name, text in given.items()
    }
    inputs = translated(calculator, spelt, "en")
    if answer is None or not given:
        inputs = _rest_of_example(calculator, form) | inputs
        form, answer = calculator.solve(inputs)
        if answer is None:
            raise form.error(next(iter(form.errors)))
    return inputs


def _rest_of_example(calculator: Calculator, form: Form) -> dict[str, str]:
    """The first example, less the alternatives that `form` turns down and the rows that it replaces."""
    typed = {row_number(name)[0] for name in form.inputs}
    unwanted: set[str] = set()
    for node, chosen in form.alternatives.values():
        kept = set(input_names(chosen.nodes))
        if typed & kept:
            unwanted |= set(input_names([node])) - kept
    for rows, _count in form.row_sets.values():
        if typed & (names := set(input_names(rows.row(1)))):
            unwanted |= names
    return {
        name: text for name, text in example_inputs(calculator).items() if row_number(name)[0] not in unwanted
    }
