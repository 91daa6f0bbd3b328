"""Root finding for the intervals that have no closed form."""

from collections.abc import Callable


def bisect(rising: Callable[[float], float], low: float, high: float) -> float:
    """Where a rising function crosses zero between `low` and `high`, to 13 digits. The ends are not tried."""
    for _step in range(200):
        middle = (low + high) / 2
        if high - low <= 1e-13 * abs(middle):
            break
        if rising(middle) < 0:
            low = middle
        else:
            high = middle
    return middle
