"""Columns of small whole numbers, held so that their sums of products come from counting bits."""

from collections.abc import Sequence
from functools import lru_cache

Planes = list[int]  # for each bit of the numbers, from the lowest, an integer that holds it for every row

_BYTES = tuple(range(256))


def planes_of(codes: bytes, numbers: Sequence[int] = _BYTES) -> Planes:
    """The planes of a column that has a byte for each row, which stands for one of 256 `numbers`.

    >>> [bin(plane) for plane in planes_of(bytes([1, 2, 3]))[:3]]
    ['0b101', '0b11', '0b0']
    """
    return [int(codes.translate(digits), 2) for digits in _digits(tuple(numbers))]


def plane_dot(left: Planes, right: Planes) -> int:
    """The sum of the products of two columns.

    >>> plane_dot(planes_of(bytes([1, 2, 3])), planes_of(bytes([10, 20, 30])))
    140
    """
    return sum([(p & q).bit_count() << a + b for a, p in enumerate(left) if p for b, q in enumerate(right)])


@lru_cache(maxsize=8)
def _digits(numbers: tuple[int, ...]) -> list[bytes]:
    """For each bit, the table that turns a code into that binary digit of its number."""
    return [bytes([b"01"[each >> bit & 1] for each in numbers]) for bit in range(max(numbers).bit_length())]
