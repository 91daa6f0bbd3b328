"""A column read as numbers: which cells are numbers, what their decimal mark is, and their values."""

from collections import Counter
from itertools import compress, count
from typing import Literal

from diagcore.reading.tables import numerals
from diagcore.reading.tables.cells import BOUND, BOUNDARY, DATE, ERROR, STORED, is_missing
from diagcore.reading.tables.glance import glance_at

Kind = Literal["numbers", "mixed", "labels", "dates", "empty"]


class Measurements:
    """What the tidy cells of a column show about its numbers."""

    _floats: list[float | None] | None = None  # a saved table may lack it

    def __init__(self, text: str) -> None:
        self._text = text
        bounded = BOUNDARY + text + BOUNDARY
        glance = glance_at(bounded)
        self._floats = glance.floats
        others = Counter(numerals.NOT_PLAIN.findall(bounded) if glance.others is None else glance.others)
        size = text.count(BOUNDARY) + 1
        plain = size - others.total()

        # Python writes a missing number as None. Among labels it is a label like any other.
        self.missing = {cell: others[cell] for cell in others if cell == "None" or is_missing(cell)}
        self._readings = numerals.readings(others)
        self.unreadable = {
            cell: times
            for cell, times in others.items()
            if cell not in self._readings and cell not in self.missing
        }
        self.too_large = {
            cell for cell, pair in self._readings.items() if abs(pair[0] or pair[1] or 0) > numerals.LARGEST
        }
        self.percentages = {cell for cell in self._readings if cell.endswith(("%", "％"))}
        self.kind = self._kind(size - sum(self.missing.values()))

        # For each mark: a cell that proves it decimal (0.5), and one that leaves it in doubt (1.250).
        self.proofs: dict[str, str] = {}
        self.doubtful: dict[str, str] = {}
        for mark in (mark for mark in numerals.MARKS if plain and mark in text):
            if found := numerals.PLAIN_PROOF[mark].search(bounded):
                self.proofs[mark] = found[0].strip(BOUNDARY)
            if glance.three_decimals and (found := numerals.PLAIN_DOUBTFUL[mark].search(bounded)):
                self.doubtful[mark] = found[0].strip(BOUNDARY)
        for cell, (point, comma) in self._readings.items():
            if point is None or comma is None:
                self.proofs.setdefault("," if point is None else ".", cell)
            elif point != comma:
                self.doubtful.setdefault("." if abs(point) < abs(comma) else ",", cell)

    def _kind(self, filled: int) -> Kind:
        words = sum(self.unreadable.values())
        if not filled:
            return "labels" if "None" in self.missing else "empty"
        if not words:
            return "numbers"
        if 2 * words > filled:
            if 2 * sum(map(self.unreadable.__getitem__, filter(DATE.fullmatch, self.unreadable))) > filled:
                return "dates"
            # Results below a detection limit may be the majority, and are still measurements.
            for pattern in (BOUND, ERROR) if words < filled else (ERROR,):
                words -= sum(map(self.unreadable.__getitem__, filter(pattern.fullmatch, self.unreadable)))
        return "mixed" if 2 * words <= filled else "labels"

    def bare_number(self) -> str | None:
        """In a column with percentages, the first number that has no percent sign and may need one.

        A workbook stores 31% as 0.31, so there a number in the same range merely lacks the format.
        """
        stored = all(cell.startswith(STORED) for cell in self.percentages)
        sizes = (abs(self._readings[cell][0] or 0) for cell in self.percentages)
        harmless = max(1, 2 * max(sizes, default=0)) if stored else 0
        for cell in self._text.split(BOUNDARY) if self.percentages else ():
            size = abs(numerals.value(cell, ".") or numerals.value(cell, ",") or 0)
            if cell not in self.percentages and size > harmless:
                return cell
        return None

    def grouped(self, mark: str) -> str | None:
        """A cell that reads two ways, and in which `mark` makes the other mark a thousands separator."""
        return self.doubtful.get("," if mark == "." else ".")

    def values(self, mark: str) -> list[float | None]:
        """Every value, for a column whose cells are all missing or readable with `mark`."""
        if self._floats and ("," if mark == "." else ".") not in self._text:
            return self._floats
        plain = self._text.replace(",", "") if mark == "." else self._text.replace(".", "").replace(",", ".")
        texts = plain.split(BOUNDARY)
        known = {cell: pair[mark == ","] for cell, pair in self._readings.items()}
        known.update(dict.fromkeys(self.missing))
        if not known:
            return list(map(float, texts))
        cells = texts if plain == self._text else self._text.split(BOUNDARY)
        odd = {at: known[cells[at]] for at in compress(count(), map(known.__contains__, cells))}
        for at in odd:
            texts[at] = "0"
        values: list[float | None] = list(map(float, texts))
        for at, value in odd.items():
            values[at] = value
        return values
