import math

import pytest

from diagcore.language import formats
from diagcore.language.messages import speaking


@pytest.mark.parametrize(
    ("show", "value", "english", "greek"),
    [
        (formats.percent, 27 / 47, "57.4%", "57,4%"),
        (formats.percent, 0.3125, "31.3%", "31,3%"),
        (formats.percent, 0.99996, "99.996%", "99,996%"),
        (formats.percent, 0.00004, "0.004%", "0,004%"),
        (formats.percent, math.nextafter(1, 0), ">99.999999%", ">99,999999%"),
        (formats.percent, None, "undefined", "δεν ορίζεται"),
        (formats.number, 1234.5, "1,235", "1.235"),
        (formats.number, -0.5, "−0.5", "−0,5"),
        (formats.number, math.inf, "∞", "∞"),
        (formats.people, 1e-9, "fewer than 1 in 1,000,000", "λιγότεροι από 1 στους 1.000.000"),
    ],
)
def test_both_spellings(show, value, english, greek):
    assert show(value) == english
    with speaking("el"):
        assert show(value) == greek
