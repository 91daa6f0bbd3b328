"""The optional dependencies, imported only when something needs them."""

from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def plot_extra(purpose: str) -> Iterator[None]:
    """Around an import of NumPy or matplotlib: if it is not installed, say what to install."""
    try:
        yield
    except ModuleNotFoundError as error:
        if (error.name or "").partition(".")[0] not in ("numpy", "matplotlib"):
            raise
        message = f"{purpose} needs the extra diagcore[plot]. To add it: pip install numpy matplotlib"
        raise ModuleNotFoundError(message, name=error.name) from None
