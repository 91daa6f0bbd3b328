"""Moving through the values that a slider or a chart's handle offers."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence


def nearest_stop(stops: Sequence[float], value: float) -> int:
    """The index of the stop closest to `value`.

    >>> nearest_stop((1, 2, 5), 3), nearest_stop((1, 2, 5), float("inf"))
    (1, 2)
    """
    above = min(bisect_left(stops, value), len(stops) - 1)
    return above - 1 if above and value - stops[above - 1] < stops[above] - value else above


def stepped(stops: Sequence[float], value: float, steps: int) -> float:
    """The stop that lies `steps` from `value`, which may itself fall between two; never the wrong way.

    >>> stepped((1, 2, 5), 3, 1), stepped((1, 2, 5), 2, -1), stepped((1, 2, 5), 9, 1)
    (5, 1, 9)
    """
    if steps > 0:
        return max(value, stops[min(bisect_right(stops, value) + steps, len(stops)) - 1])
    return min(value, stops[max(bisect_left(stops, value) + steps, 0)])
