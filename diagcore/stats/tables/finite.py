"""Long columns whose checks are made once, however many steps rely on them."""

from collections.abc import Sequence
from functools import cached_property


class Finite(list[float]):
    """One finite float or more, with none missing, as its maker guarantees. It is never changed."""

    @cached_property
    def ends(self) -> tuple[float, float]:
        """The least and the greatest."""
        return _ends(self)


def ends_of(values: Sequence[float]) -> tuple[float, float]:
    """The least and the greatest of one value or more.

    >>> ends_of([2, 3, 1]), ends_of(Finite([0.5]))
    ((1, 3), (0.5, 0.5))
    """
    return values.ends if isinstance(values, Finite) else _ends(values)


def _ends(values: Sequence[float]) -> tuple[float, float]:
    """In the browser this loop is quicker than `min` and `max`."""
    low = high = values[0]
    for value in values:
        if value < low:
            low = value
        elif value > high:
            high = value
    return low, high
