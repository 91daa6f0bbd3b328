"""Numbers that may stand for "missing". A false alarm is a fault too, so each sign must be a strong one."""

import re
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Sequence
from itertools import takewhile
from typing import NamedTuple

from diagcore.stats.tables.finite import ends_of

_CODE = re.compile(
    r"-?(?:9+[6-9]|7+7|8+8|6+66|[1-5]{4,}(?<=1111|2222|3333|4444|5555)|9+\.9+|[789])|-[1-9]|-10+"
)


_SAMPLE = 2000


class Spread(NamedTuple):
    """A column's least and greatest values, and an evenly spaced sample of them all, in order."""

    low: float
    high: float
    sample: list[float]


def spread_of(values: Sequence[float]) -> Spread:
    """The spread of one value or more."""
    return Spread(*ends_of(values), sorted(values[:: len(values) // _SAMPLE + 1]))


def is_code(text: str) -> bool:
    """Whether a number is written as codes for a missing value are.

    >>> [is_code(text) for text in ("999", "-99", "9", "998", "99.9", "-1", "950", "1")]
    [True, True, True, True, True, True, False, False]
    """
    return bool(_CODE.fullmatch(text))


def suspect_codes(values: Sequence[float], spread: Spread) -> tuple[dict[float, int], float | None]:
    """Values that may stand for "missing", each with its count, and the value next to the first of them.

    >>> values = [1.2, 2.5, 3.1, 0.8, 6.5, 999.0, 999.0, -99.0]
    >>> suspect_codes(values, spread_of(values))
    ({999.0: 2, -99.0: 1}, 6.5)
    """
    spikes = _spikes(spread.sample)
    far = len(spread.sample) > 5 and spread.high > 10 * spread.sample[len(spread.sample) * 3 // 4] > 0
    # Most columns are cleared here, without counting their values.
    if not (
        spikes
        or _looks_coded(spread.high)
        or _looks_coded(spread.low)
        or _zero_apart(spread.sample)
        or (far and values.count(spread.high) > 1)
    ):
        return {}, None
    counts = Counter(values)
    distinct = sorted(counts)
    high = _codes_above(distinct, counts)
    rest = distinct[: len(distinct) - len(high)]
    low = _codes_below(rest)
    zero = [0.0] * _zero_apart([value for value in spread.sample if value not in (*high, *low)])
    found = {value: counts[value] for value in (*high, *low, *zero, *spikes)}
    return found, rest[-1] if high else rest[len(low) or 1] if low or zero else None


def _looks_coded(value: float) -> bool:
    return is_code(f"{value:.10g}")


def _codes_above(distinct: list[float], counts: Counter[float]) -> list[float]:
    """The greatest values, if they look like codes and stand clear of the rest."""
    top = list(takewhile(lambda value: value > 0 and _looks_coded(value), reversed(distinct)))
    for size in range(min(len(top), len(distinct) - 2), 0, -1):
        least, rest = top[size - 1], distinct[:-size]
        if least < 10:  # a single digit, above a short scale that has no gaps
            clear = rest[-1] <= least - 3 and rest == [rest[0] + step for step in range(len(rest))]
            clear = (
                clear
                and (counts[rest[-1]] > 1 or len(rest) < 4)
                and counts[least] * (rest[-1] - 4) < counts[rest[-1]]
            )
        else:  # a skewed marker leaves wide gaps at its top, so a lone value must be further out
            repeated = counts[least] > max(1, counts[rest[-1]]) or size > 1
            clear = least > (1.1 if repeated else 2 if str(least)[1] == "9" or least > 100 else 5) * rest[-1]
        if clear:
            return top[:size]
    high, following = distinct[-1], distinct[max(0, len(distinct) - 2)]
    return [high] * (len(distinct) > 5 and counts[high] > 1 and high > 10 * following > 0)


def _codes_below(distinct: list[float]) -> list[float]:
    """The least values, if they are negative codes in a column that has no others like them."""
    bottom = list(takewhile(lambda value: value < 0 and _looks_coded(value), distinct))
    for size in range(min(len(bottom), len(distinct) - 2), 0, -1):
        greatest, rest = bottom[size - 1], distinct[size:]
        # −1 may be one step of a scale that runs through 0.
        on_scale = greatest > -7 and (
            len(rest) < 3
            or (
                rest[0] - greatest <= 2
                and rest[-1] <= -3 * distinct[0]
                and all(each.is_integer() for each in rest)
            )
        )
        if (rest[0] >= 0 and not on_scale) or (
            greatest <= -9 and greatest < 3 * min(rest[0], -rest[-1] / 3) < 0
        ):
            return bottom[:size]
    return []


def _zero_apart(sample: list[float]) -> bool:
    """Whether zeros lie below a measurement that never comes near 0, such as glucose."""
    rest = sample[bisect_right(sample, 0) :]
    if not sample or sample[0] != 0 or len(set(rest)) < 15 or 2 * len(rest) < len(sample):
        return False
    return rest[0] > rest[len(rest) * 3 // 4] - rest[len(rest) // 4]


def _spikes(sample: list[float]) -> list[float]:
    """Codes such as 999 in the middle of a wide range, which are far commoner than any value near them."""
    found = []
    for code in (99.0, 999.0, 9999.0, 888.0, 777.0):
        start, end = bisect_left(sample, code), bisect_right(sample, code)
        near = Counter([*sample[max(0, start - 30) : start], *sample[end : end + 30]])
        if end - start >= 4 and len(near) > 8 and end - start >= 4 * max(near.values()) and end < len(sample):
            found.append(code)
    return found
