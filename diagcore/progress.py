"""A hook through which long calculations say how far they are."""

from collections.abc import Callable

listeners: list[Callable[[int, int], None]] = []


def report(done: int, total: int) -> None:
    """Tell the listeners that `done` of `total` steps are finished."""
    for listener in listeners:
        listener(done, total)
