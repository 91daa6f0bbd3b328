"""The quick ways through long, clean files give what the slow ways give."""

import csv
import io
import random
from collections import Counter

import pytest

from diagcore.errors import InputError
from diagcore.reading.tables import delimited, measurements, numerals, read_table
from diagcore.reading.tables.cells import BOUNDARY, counted
from diagcore.reading.tables.glance import Glance

ODD = [
    *("", "NA", ".5", "5.", "-", "-.5", "1.250", "1,250", "007", "-0", "1e3", "1E400", "1.2.3", "1,2.3"),
    *("--1", "1-2", "+3", "NaN", "Infinity", "true", "[1]", "5%", "<2", "α", "9" * 40, "0." + "1" * 70),
]


def outcome_of(data):
    column = read_table(data).column("f", "x")
    found = [column.kind, column.describe(), column.decimal, column.missing]
    for decimal in (None, ".", ","):
        try:
            found.append(repr(column.numbers("f", decimal=decimal)))
        except InputError as error:
            found.append(error.message)
    return found


@pytest.mark.parametrize("odd", ODD)
def test_a_glance_at_a_column_changes_nothing(odd, monkeypatch):
    usual = ("1.5|-2.25", "1,5|-2,25", "1.250|12.500", "1,250|0,125", "3|40", "3|-40")
    files = [
        "\n".join(["y\tx", *(f"1\t{cell}" for cell in cells), ""]).encode()
        for first, second in (each.split("|") for each in usual)
        for cells in (
            (first, second),
            (first, odd, second),
            (first, second, odd),
            (odd, odd, odd, "NA", "", first),
            (odd,),
        )
    ]
    quick = list(map(outcome_of, files))
    monkeypatch.setattr(measurements, "glance_at", lambda _text: Glance())
    assert quick == list(map(outcome_of, files))


def test_a_simple_number_is_one_that_can_be_read():
    dice = random.Random(1)
    parts = ["-", ".", ",", "0", "7", "250", "9" * 20, "1" * 30]
    cells = ODD + ["".join(dice.choices(parts, k=dice.randint(1, 5))) for _cell in range(3000)]
    assert set(filter(numerals.is_number, cells)) == set(numerals.readings(cells))


def test_few_labels_are_counted_as_any_others():
    dice = random.Random(1)
    for _column in range(200):
        labels = dice.sample(["", "0", "1", "11", "a", "a a", "Ναι"], dice.randint(1, 4))
        cells = dice.choices(labels, k=dice.choice([1, 2, 5, 1500])) + dice.choice([[], ["late"]])
        assert list(counted(BOUNDARY.join(cells)).items()) == list(Counter(cells).items())


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("block", [1, 7, 150])
def test_blocks_may_end_anywhere(end, block, monkeypatch):
    monkeypatch.setattr(delimited, "BLOCK", block)
    dice = random.Random(block)
    notes = dice.choices(["a", "b", f'"two{end}lines"', '"a, b"'], [150, 150, 4, 1], k=900)
    text = end.join(["n,note", *(f"{n},{note}" for n, note in enumerate(notes, 2)), "Total,", ""])
    _header, *rows, _total = csv.reader(io.StringIO(text, newline=""))
    table = read_table(text.encode())
    assert table.preview(1000) == [(n, " ".join(note.split())) for n, note in rows]
    assert (table.row_numbers.tolist(), table.skipped_below) == (list(range(2, 902)), (902,))
