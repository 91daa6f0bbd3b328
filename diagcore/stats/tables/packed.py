"""Rounded copies of long columns, each held as one integer, so that one operation handles every row.

In the browser an operation on a float costs 40 ns or more, and one on a long integer 1 ns for each 30 bits.
Nothing here is exact, so it serves to find where an exact calculation should start.
"""

import math
from collections.abc import Sequence
from operator import mul
from struct import pack, unpack

from diagcore.stats.tables.planes import Planes, plane_dot, planes_of
from diagcore.stats.tables.vectors import Matrix, Vector, dot

# A row has a lane of 8 bytes. A cell takes 28 bits of it, a weight's fraction 28, and a sum's whole part 8.
_LANE, _BITS = 8, 28
_COARSE = 2 ** (_BITS - 8)  # the steps of a cell that make one step of its top 8 bits
_REACH = 128  # a sum beyond this, on either side, spoils its own lane and the next
RAISED = 3.0 * _REACH  # added to sums, so that as floats they all have one exponent
GRADES = [(grade - 128) / 8 for grade in range(256)]

_WHOLE = bytes(8 * min(max(byte - _REACH + 16, 0), 31) for byte in range(256))
_UPPER_HALF, _LOWER_HALF = [byte >> 4 for byte in range(256)], [byte & 15 for byte in range(256)]
_EIGHTHS = bytes(byte >> 5 for byte in range(256))
# Added before a sum is cut to eighths, so that rows which share a sum are right on average.
_DITHER = b"".join(((2 * (13 * row % 32) + 1) << 47).to_bytes(_LANE, "little") for row in range(32))


class Packed:
    """A column of ones and the given columns: to 28 bits for sums across a row, and to 8 for sums down them.

    >>> table = Packed([[1.0, 2.0, 3.0], [0.0, 1.0, 1.0]], [(1.0, 3.0), (0.0, 1.0)])
    >>> [each - RAISED for each in table.sums([1, 4, -8])], [GRADES[at] for at in table.grades([1, 4, -8])]
    ([5.0, 1.0, 5.0], [5.0, 1.0, 5.0])
    >>> weights = planes_of(bytes([2, 0, 1]))
    >>> table.totals(weights), table.products(weights)
    ([3.0, 5.0, 1.0], [[3.0], [5.0, 11.0], [1.0, 3.0, 1.0]])
    """

    def __init__(self, columns: Sequence[Vector], ends: Sequence[tuple[float, float]]) -> None:
        """`ends` holds each column's least and greatest values, less than a million ranges from 0."""
        self._rows = rows = len(columns[0])
        self._ones = _joined((1).to_bytes(_LANE, "little") * rows)
        self._dither = _joined(_DITHER * (rows // 32 + 1))
        self._lanes: list[int] = []
        self._planes: list[Planes] = []
        self._origins: list[float] = []
        self._steps: list[float] = []
        cells, halves = self._ones * (2**_BITS - 1), self._ones * (_COARSE // 2)
        for column, (low, high) in zip(columns, ends, strict=True):
            step = 2.0 ** (math.frexp(1.01 * (high - low))[1] - _BITS)
            origin = math.floor(low / step) * step
            # Adding so large a number rounds a float to whole steps, and leaves their count in its last bits.
            # With half a coarse step more, the top bits are rounded too.
            offset = (1.5 * 2**52 + _COARSE / 2) * step - origin
            data = pack(f"<{rows}d", *[x + offset for x in column])
            self._lanes.append((_joined(data) & cells) - halves)
            self._planes.append(
                planes_of(data[2::_LANE], _UPPER_HALF) + planes_of(data[3::_LANE], _LOWER_HALF)
            )
            self._origins.append(origin)
            self._steps.append(step)

    def sums(self, weights: Vector) -> Vector:
        """The weighted sum of the columns in each row, plus `RAISED`."""
        fractions = self._combined(weights) >> 12 & self._ones * (2**52 - 1)
        exponents = self._ones * _joined(pack("<d", 2 * _REACH))
        return unpack(f"<{self._rows}d", self._bytes(fractions | exponents))

    def small_sums(self, weights: Vector) -> list[float]:
        """The weighted sums themselves, to about eight digits of the largest however small that is."""
        first, *rest = weights
        most = abs(first + dot(rest, self._origins)) + dot(list(map(abs, rest)), self._steps) * 2**_BITS
        unit = 2 * max(most, 1e-100) / _REACH
        return [(x - RAISED) * unit for x in self.sums([weight / unit for weight in weights])]

    def grades(self, weights: Vector) -> bytes:
        """For each row, the position in `GRADES` of a value close to its weighted sum."""
        data = self._bytes(self._combined(weights) + self._dither)
        whole, eighths = data[7::_LANE].translate(_WHOLE), data[6::_LANE].translate(_EIGHTHS)
        return (_joined(whole) | _joined(eighths)).to_bytes(self._rows, "little")

    def totals(self, weights: Planes) -> list[float]:
        """The sum of each column, with a weight for each row."""
        whole = sum(plane.bit_count() << bit for bit, plane in enumerate(weights))
        parts = zip(self._origins, self._steps, self._planes, strict=True)
        return [
            float(whole),
            *(origin * whole + step * _COARSE * plane_dot(own, weights) for origin, step, own in parts),
        ]

    def products(self, weights: Planes) -> Matrix:
        """The lower triangle of the columns' sums of products, with a weight for each row."""
        whole, *totals = self.totals(weights)
        columns = list(zip(self._origins, self._steps, self._planes, totals, strict=True))
        matrix = [[whole]]
        for origin, step, own, total in columns:
            parts = [[plane & weight for plane in own] for weight in weights]
            row = [total]
            for other_origin, other_step, other, other_total in columns[: len(matrix)]:
                above = sum(plane_dot(part, other) << bit for bit, part in enumerate(parts))
                below = origin * other_total + other_origin * (total - origin * whole)
                row.append(step * other_step * _COARSE**2 * above + below)
            matrix.append(row)
        return matrix

    def _combined(self, weights: Vector) -> int:
        first, *rest = weights
        factors = [round(weight * step * 4**_BITS) for weight, step in zip(rest, self._steps, strict=True)]
        start: int = round((first + dot(rest, self._origins) + _REACH) * 4**_BITS)
        return sum(map(mul, self._lanes, factors), self._ones * start)

    def _bytes(self, lanes: int) -> bytes:
        size = _LANE * self._rows
        return (lanes & (1 << 8 * size) - 1).to_bytes(size, "little")


def _joined(data: bytes) -> int:
    return int.from_bytes(data, "little")
