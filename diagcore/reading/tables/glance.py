"""A long column of ordinary numbers, cleared as a whole so that no cell need be examined by itself."""

import json
from typing import NamedTuple

_SHAPES = dict(zip(b"0123456789.,-\0", b"0000000000..-\0", strict=True))
_ZEROED = bytes(_SHAPES.get(byte, ord("?")) for byte in range(256))
_AS_JSON = bytes.maketrans(b",\0", b".,")
_TOO_LONG = b"0" * 21


class Glance(NamedTuple):
    """Whether every cell is surely plain, and whether any may end in a mark and three digits.

    `floats` are the values if they were found on the way, with either mark taken as the decimal one.
    """

    all_plain: bool = False
    three_decimals: bool = True
    floats: list[float] | None = None


def glance_at(bounded: str) -> Glance:
    """What shows at once in tidy cells that have a boundary on both sides.

    >>> glance_at("\\x001,5\\x00-2\\x00")
    Glance(all_plain=True, three_decimals=False, floats=[1.5, -2.0])
    >>> glance_at("\\x001.250\\x00NA\\x00")
    Glance(all_plain=False, three_decimals=True, floats=None)
    """
    data = bounded.encode(errors="replace")
    zeroed = data.translate(_ZEROED)
    three_decimals = b".000\0" in zeroed
    if b"?" in zeroed or _TOO_LONG in zeroed or len(data) < 3:
        return Glance(False, three_decimals)
    if b"." not in zeroed and b"-" not in zeroed:
        return Glance(b"\0\0" not in data, False)
    try:
        # JSON's numbers are plain ones, and its reader checks and converts them without making any text.
        floats = json.loads(b"[" + data[1:-1].translate(_AS_JSON) + b"]", parse_int=float)
    except ValueError:
        return Glance(False, three_decimals)
    return Glance(True, three_decimals, floats)
