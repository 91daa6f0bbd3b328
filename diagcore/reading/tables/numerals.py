"""The two ways to write a number in a file: with a decimal point or with a decimal comma."""

import re
from collections.abc import Iterable

from diagcore.reading.tables.cells import BOUNDARY, STORED

MARKS = (".", ",")
LARGEST = 1e30  # sums of squares of such numbers stay inside a float

_SIGNS = str.maketrans("−–‐‑－＋％．，’０１２３４５６７８９", "-----+%.,'0123456789")
_LOOSE = re.compile(rf"{STORED}?[-+−–‐‑－＋]?[.,]?[0-9０-９][0-9０-９eE.,．， '’%％+−-]{{0,60}}")
_SIMPLE = re.compile(r"-?[0-9]{1,20}(?:[.,][0-9]{1,30})?")
_NUMBER = {
    mark: re.compile(
        rf"([+-]?)(?=[{mark}]?[0-9])([0-9]*|[1-9][0-9]{{0,2}}([{other} '])[0-9]{{3}}(?:\3[0-9]{{3}})*)"
        rf"(?:[{mark}]([0-9]*))?(?:(?<![{other} '][0-9]{{3}})[eE]([+-]?[0-9]{{1,3}}))?( ?%)?"
    )
    for mark, other in (".,", ",.")
}

# A plain cell is one that float() reads rightly, and below LARGEST, once its mark is a point. These
# patterns search a whole column at once, so that only the other cells cost any Python.
_EXPONENT = r"(?:[eE](?:-[0-9]{1,3}|\+?0?[0-9]))?"
_DOUBTFUL = {mark: rf"-?[1-9][0-9]{{0,2}}[{mark}][0-9]{{3}}{BOUNDARY}" for mark in MARKS}
NOT_PLAIN = re.compile(
    rf"{BOUNDARY}(?!-?[0-9]{{1,20}}(?:[.,][0-9]{{1,30}}|){_EXPONENT}{BOUNDARY})([^{BOUNDARY}]*)(?={BOUNDARY})"
)
PLAIN_DOUBTFUL = {mark: re.compile(BOUNDARY + _DOUBTFUL[mark]) for mark in MARKS}
PLAIN_PROOF = {
    mark: re.compile(
        rf"{BOUNDARY}(?!{_DOUBTFUL[mark]})-?[0-9]{{1,20}}[{mark}][0-9]{{1,30}}{_EXPONENT}{BOUNDARY}"
    )
    for mark in MARKS
}


def value(cell: str, mark: str) -> float | None:
    """The number in a tidy cell if `mark` is the decimal mark, or None.

    >>> value("1.234,5", ","), value("1.234,5", "."), value("−31 %", "."), value("nan", ".")
    (1234.5, None, -0.31, None)
    """
    if cell.startswith(STORED):
        cell, mark = cell[1:], "."
    found = _NUMBER[mark].fullmatch(cell if cell.isascii() else cell.translate(_SIGNS))
    if not found:
        return None
    sign, whole, group, decimals, exponent, percent = found.groups("")
    return float(f"{sign}{whole.replace(group, '')}.{decimals}e{int(exponent or 0) - 2 * bool(percent)}")


def readings(cells: Iterable[str]) -> dict[str, tuple[float | None, float | None]]:
    """The cells that are numbers, each with its value under a decimal point and under a decimal comma."""
    found = {}
    for cell in filter(_LOOSE.fullmatch, cells):
        point = value(cell, ".")
        comma = point if cell.startswith(STORED) else value(cell, ",")
        if point is not None or comma is not None:
            found[cell] = (point, comma)
    return found


def is_number(cell: str) -> bool:
    """Whether a tidy cell is a number under either mark."""
    return bool(_SIMPLE.fullmatch(cell) or readings((cell,)))
