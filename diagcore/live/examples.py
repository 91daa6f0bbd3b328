"""Inputs carried between languages: a calculator's examples, and what a reader typed before switching."""

from diagcore.calculators import Calculator
from diagcore.forms.fields import Text
from diagcore.forms.form import Inputs
from diagcore.forms.spelling import respelled
from diagcore.language.messages import _, language, speaking


def example_inputs(calculator: Calculator, index: int = 0) -> dict[str, str]:
    """An example as a reader of the language in force would have typed it."""
    return translated(calculator, calculator.examples[index].inputs, "en")


def translated(calculator: Calculator, inputs: Inputs, source: str) -> dict[str, str]:
    """`inputs` typed in `source`, with numbers respelled and the examples' own names translated."""
    with speaking(source):
        fields = calculator.read(inputs).fields
        names = {_(text): text for example in calculator.examples for text in example.inputs.values()}
    carried = dict(inputs)
    for name, text in inputs.items():
        if isinstance(fields.get(name), Text):
            carried[name] = _(names[text]) if text in names else text
        elif name in fields:
            carried[name] = respelled(fields[name], text, source, language())
    return carried
