"""A long column of ordinary numbers, cleared as a whole so that no cell need be examined by itself."""

import json
from collections.abc import Mapping
from typing import NamedTuple

_GAP = b"\xff"  # stands for a missing value, and occurs in no UTF-8
_SHAPES = dict(zip(b"0123456789.,-\0" + _GAP, b"0000000000..-\0" + _GAP, strict=True))
_ZEROED = bytes(_SHAPES.get(byte, ord("?")) for byte in range(256))
_AS_JSON = bytes.maketrans(b",\0", b".,")
_TOO_LONG = b"0" * 21


class Glance(NamedTuple):
    """The cells that are not plain, with their counts, or None if that did not show.

    `three_decimals` says whether a cell may end in a mark and three digits. `floats` are the values if they
    were found on the way, with either mark taken as the decimal one.
    """

    others: Mapping[str, int] | None = None
    three_decimals: bool = True
    floats: list[float | None] | None = None


def glance_at(bounded: str) -> Glance:
    """What shows at once in tidy cells that have a boundary on both sides.

    >>> glance_at("\\x001,5\\x00NA\\x00-2\\x00")
    Glance(others={'NA': 1}, three_decimals=False, floats=[1.5, None, -2.0])
    >>> glance_at("\\x001.250\\x00<2\\x00")
    Glance(others=None, three_decimals=True, floats=None)
    """
    data, gaps = _with_gaps_marked(bounded.encode(errors="replace"))
    zeroed = data.translate(_ZEROED)
    three_decimals = b".000\0" in zeroed
    if b"?" in zeroed or _TOO_LONG in zeroed:
        return Glance(None, three_decimals)
    if b"." not in zeroed and b"-" not in zeroed:
        return Glance(gaps, False)
    try:
        # JSON's numbers are plain ones, and its reader checks and converts them without making any text.
        floats = json.loads(b"[%b]" % data[1:-1].translate(_AS_JSON).replace(_GAP, b"null"), parse_int=float)
    except ValueError:
        return Glance(None, three_decimals)
    return Glance(gaps, three_decimals, floats)


def _with_gaps_marked(data: bytes) -> tuple[bytes, dict[str, int]]:
    """The cells with a mark for the two commonest spellings of a missing value, and the count of each."""
    gaps: dict[str, int] = {}
    for spelling in ("", "NA"):
        if spelling[:1].encode() in data and (cell := b"\0%b\0" % spelling.encode()) in data:
            marked = b"\0%b\0" % _GAP
            data = data.replace(cell, marked).replace(cell, marked)  # neighbours share a boundary
            gaps[spelling] = data.count(_GAP) - sum(gaps.values())
    return data, gaps
