"""Text files: their layout, their names, their limits and their refusals."""

import random

import pytest

from diagcore import progress
from diagcore.errors import InputError
from diagcore.reading.tables import MOST_BYTES, MOST_COLUMNS, MOST_ROWS, complete_cases, read_table


def test_rows_keep_the_numbers_a_spreadsheet_shows():
    table = read_table(b'Title\n\nx,note\nmg,\n1,"two\nlines"\n\n2,"say ""a"", b"\nTotal,3\n')
    assert (table.skipped_above, table.header_row, table.units_row, table.skipped_below) == ((1,), 3, 4, (8,))
    assert list(table.row_numbers) == [5, 7]
    assert table.preview() == [("1", "two lines"), ("2", 'say "a", b')]
    assert len(table.notes()) == 3


@pytest.mark.parametrize(
    ("text", "names", "count"),
    [
        ("marker\n0,5\n1,25\n3", ("marker",), 3),
        ("id,codes\n1,a;b\n2,c;d", ("id", "codes"), 2),
        ("a, mg;b, mg\n1,5;2,5\n3,5;4,5", ("a, mg", "b, mg"), 2),
        (",x\n1,5\n2,6", ("(A)", "x"), 2),
        (",test,ill\np1,high,sick\np2,low,well", ("(A)", "test", "ill"), 2),
        ("x,y,,,\n1,2,3,4,5\n6,7,8,9,0", ("x", "y", "(C)", "(D)", "(E)"), 2),
        ("x,x,X\n1,2,3", ("x", "x (2)", "X"), 1),
        ("#,x,2024\n1,2,3", ("#", "x", "2024"), 1),
        ("Study\ntest,ill\npos,yes\nneg,no", ("test", "ill"), 2),
        ("Study, pilot\n\nx,ill\n1,yes\n2,no", ("x", "ill"), 2),
        ("x,ill\nlost,unsure\n1,yes\n2,no", ("x", "ill"), 3),
        ("x,ill\n\n<0.01,maybe\n1,yes\n2,no", ("x", "ill"), 3),
        ("x,ill,\n1,yes,\nlost,unsure,moved\n2,no,\n3,no,", ("x", "ill", "(C)"), 4),
        ("x,ill\nNA,n/a\n1,yes", ("x", "ill"), 2),
        ("surgery,x\ntotal,1\npartial,2\ntotal,3", ("surgery", "x"), 3),
        ("name,x,ill\nAnn,1,no\nMax,2,yes", ("name", "x", "ill"), 2),
        ("id,x\np1,1\np2,3\nMean,2\nMax,3", ("id", "x"), 2),
        ("name,x\nAnn,1\nBen,2\nMax,3", ("name", "x"), 3),
        ('x,height\n1,5\'11"\n2,"tall" man', ("x", "height"), 2),
        ("<img src=x onerror=alert(1)>,=1+1\n1,2", ("<img src=x onerror=alert(1)>", "=1+1"), 1),
    ],
)
def test_header_and_rows_are_found(text, names, count):
    table = read_table(text.encode())
    assert (table.names, table.row_count) == (names, count)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "no data"),
        (b"x,y\n", "no rows of data under the header in row 1"),
        (b"1.5,yes\n2.5,no\n3,no", "Row 1 holds values"),
        (b"Title\npos\tyes\nneg\tno", "Row 2 holds values"),
        (b"x,y\n2,0\n1,5,1", "Row 3 has 3 cells, but the header has 2. A decimal comma"),
        (b"x,y\n1,5,2,5\n3,5,4,5", "Row 2 has 4 cells.*decimal comma"),
        (b"x,y,note\n2,0,\n1,5,1,", "Row 3 has 4 cells.*decimal comma"),
        (b"x;y\n1;2\n1;2;3", "Row 3 has 3 cells"),
        (b'x,y\n1,a\n2,"b\n3,c\n4,d', "Row 3 has a quotation mark"),
        (b'x,y\n1,"a\n2,b\n3,"c"\n', "Row 2 has a quotation mark"),
        (b'x,n,y\n1,a,1\n2,",0\n3,",1\n', "Row 3 has a quotation mark"),
        (b'x,y\n1,"a\n' + b"2,b\n" * 50_000, "Row 2 has a quotation mark"),
        ("δείκτης,y\n1,".encode() + b"\xe9", "Row 2 has a character that is not valid UTF-8"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "damaged"),
        (b"$FL2@(#) IBM SPSS", "damaged"),
        (b"%PDF-1.7", "export the data as CSV"),
        (b"<html><table>", "export the data as CSV"),
        (random.Random(0).randbytes(2000), "export the data as CSV"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals_name_the_cause(data, cause):
    with pytest.raises(InputError, match=cause) as caught:
        read_table(data)
    assert caught.value.field == "file"


def test_short_rows_are_padded_and_reported():
    table = read_table(b"x,y\n1,2\n3\n4,5")
    assert (table.columns[1].numbers("y"), list(table.short_rows)) == ([2, None, 5], [3])
    assert "row 3" in table.notes()[0]


@pytest.mark.parametrize(
    ("name", "codec"),
    [("CRP μg/L", "cp1253"), ("σ’αυτό", "iso8859-7"), ("Ά", "cp1253"), ("µg à café", "cp1252")],
)
def test_code_pages_on_little_evidence(name, codec):
    assert read_table(f"{name};y\n1;2".encode(codec)).names[0] == name


def test_encoding_can_be_chosen():
    data = "à,y\n1,2".encode("cp1252")
    assert read_table(data, encoding="windows-1252").names == ("à", "y")
    for encoding in ("UTF-8", "rot13", "unheard of"):
        with pytest.raises(InputError) as caught:
            read_table(data, encoding=encoding)
        assert caught.value.field == "encoding"


def test_columns_are_found_as_typed():
    table = read_table("crp,CRP,Μέση ηλικία\n1,2,3".encode())
    assert [table.column("f", name) for name in ("crp", " CRP", "ΜΕΣΗΗΛΙΚΙΑ ")] == list(table.columns)
    for name, cause in (("Crp", "several.*“crp”, “CRP”."), ("age", "“age”.*“Μέση ηλικία”"), ("", "Choose a")):
        with pytest.raises(InputError, match=cause) as caught:
            table.column("marker", name)
        assert caught.value.field == "marker"


def test_no_complete_row():
    table = read_table(b"x,y\n1,\n,2")
    with pytest.raises(InputError, match="No row has a value"):
        complete_cases(table, {column.name: column.numbers("f") for column in table.columns})


def test_long_file_keeps_every_row_and_reports_progress(monkeypatch):
    reports = []
    monkeypatch.setattr(progress, "report", lambda *pair: reports.append(pair))
    lines = [f"{n},{n / 8}" if n % 97 else "" for n in range(2, 6001)]
    table = read_table("\n".join(["row,x", *lines, "Total,1", "Source: hypothetical"]).encode())
    expected = [n for n in range(2, 6001) if n % 97]
    assert list(table.row_numbers) == table.columns[0].numbers("f") == expected
    assert table.columns[1].numbers("f") == [n / 8 for n in expected]
    assert table.skipped_below == (6001, 6002)
    assert len(reports) > 2
    assert reports == sorted(reports)
    assert reports[-1][0] == reports[-1][1]


@pytest.mark.parametrize("end", ["\n", "\r\n"])
def test_faults_far_down_a_clean_file(end):
    def read(*middle):
        lines = [f"{n}, {n}" for n in range(2, 4000)]
        lines[2498:2500] = middle
        return read_table(end.join(["x,y", *lines, "Total,1", *[","] * 1500]).encode())

    for middle in (("2500,2500", "2501,2501"), (" ,", "2501,2501"), ("2500,2500", '2501,"\n2501"')):
        table = read(*middle)
        assert list(table.row_numbers) == table.columns[0].numbers("f") == table.columns[1].numbers("f")
        assert (table.row_count, table.skipped_below) == (3998 - (" ," in middle), (4000,))
    with pytest.raises(InputError, match="Row 2501 has 3 cells"):
        read("1", "1,5,2")


def test_limits():
    full = b"x\n" + b"1\n" * MOST_ROWS
    assert read_table(full + b"\n" * 500).row_count == MOST_ROWS
    for data, cause in (
        (full + b"1\n", "1,000,000 rows"),
        (full + b"1\n" * 500, "1,000,000 rows"),
        (b"1" * (MOST_BYTES + 1), "50 MB"),
        (b"x," * MOST_COLUMNS + b"y\n1,2", "2,000 columns"),
        (b"x," * 2**20, "too long"),
    ):
        with pytest.raises(InputError, match=cause):
            read_table(data)
