import math
import random

import pytest

from diagcore import InputError
from diagcore.language.messages import LANGUAGES, speaking
from diagcore.reading.numbers import read_count, read_number, read_probability, read_ratio, write_number

PROBABILITIES = {
    0.31: ["31%", "31", "0.31", "0,31", ".31", ",31", "31/100", " 31 % ", "31\u00a0%", "310‰"],
    0.001: ["1 in 1000", "1 στα 1000", "1 ΣΤΟΥΣ 1.000", "1 in 1,000", "1e-3", "0.1%", "0,001", "1/1 000"],
    0.0125: ["1,250", "1.250", "1,25%"],
    0: ["0", "0%", "-0"],
    1: ["100", "100%", "1/1"],
}


@pytest.fixture(params=LANGUAGES, autouse=True)
def lang(request):
    with speaking(request.param):
        yield request.param


@pytest.mark.parametrize(
    ("text", "expected"), [(text, value) for value, texts in PROBABILITIES.items() for text in texts]
)
def test_probabilities(text, expected):
    assert read_probability("p", text) == expected


@pytest.mark.parametrize("text", ["1", "1.0", "1,00"])
def test_a_bare_one_is_ambiguous(text):
    with pytest.raises(InputError, match=r"1%.*100%"):
        read_probability("p", text)


@pytest.mark.parametrize("text", ["1820", "1,820", "1.820", "1 820", "1\u202f820", "1820.0"])
def test_counts(text):
    assert read_count("n", text) == 1820


def test_only_a_lone_mark_before_three_digits_follows_the_language(lang):
    assert (read_ratio("r", "1,250"), read_ratio("r", "1.250")) == (
        (1250, 1.25) if lang == "en" else (1.25, 1250)
    )
    same = {
        "0,125": 0.125,
        "0.125": 0.125,
        "1,25": 1.25,
        "1.250,5": 1250.5,
        "1,250.5": 1250.5,
        "1:4": 0.25,
        "inf": math.inf,
    }
    assert {text: read_ratio("r", text) for text in same} == same


@pytest.mark.parametrize(
    ("reader", "texts"),
    [
        (
            read_probability,
            ["101", "-1%", "3/2", "1/0", "1:4", "nan", "inf", "1e-400", "%", "3 1", "٣", "0x1", "1_0"],
        ),
        (read_count, ["-1", "2.5", "1,82", "18,20,0", "10%", "1e10", "9" * 200, "²"]),
        (read_ratio, ["-2", "0:0", "30%", "1:", "1e999", "nan"]),
        (read_number, ["1,2,3", "--1", "inf", "e"]),
    ],
)
def test_refusals_name_the_field(reader, texts):
    for text in texts:
        with pytest.raises(InputError) as caught:
            reader("field", text)
        assert caught.value.field == "field"


def test_what_is_written_reads_back():
    dice = random.Random(1)
    for _round in range(500):
        value = float(f"{dice.uniform(-10, 10):.{dice.randrange(6)}f}e{dice.randrange(-9, 9)}")
        assert read_number("x", write_number(value)) == value


def test_any_text_gives_a_number_or_an_input_error():
    dice, numbers = random.Random(2), 0
    pieces = [*"0123456789" * 3, *".,%/:-+e ∞‰\x00\n²½\ud800", " in ", " στα ", "000", "inf", "nan"]
    for _round in range(5000):
        text = "".join(dice.choices(pieces, k=dice.randrange(8)))
        for reader in (read_count, read_number, read_probability, read_ratio):
            try:
                value = reader("field", text)
            except InputError:
                continue
            numbers += 1
            assert not math.isnan(value)
    assert numbers > 2000
