"""A chart as plain data: marks, and the axes that they stand on.

A chart without axes is a diagram, whose coordinates are pixels from the top left of a canvas
`WIDTH` wide. A mark's `label` puts it in the legend. Sizes and offsets are always pixels.
"""

from collections.abc import Sequence
from typing import Literal, NamedTuple

WIDTH = 360  # a phone's width: drawn for that, a chart is legible everywhere
FONT_SIZE = 12

Point = tuple[float, float]
Shape = Literal["circle", "square", "diamond"]


class Axis(NamedTuple):
    """A linear axis. For another scale, transform the points and label the ticks."""

    label: str
    low: float
    high: float
    ticks: Sequence[tuple[float, str]]


class Line(NamedTuple):
    """Points joined by straight lines."""

    points: Sequence[Point]
    tone: str = "ink"
    dash: str = "solid"
    width: float = 2
    label: str = ""


class Area(NamedTuple):
    """A polygon, lightly shaded or `solid`."""

    points: Sequence[Point]
    tone: str
    solid: bool = False
    outlined: bool = False
    label: str = ""


class Dots(NamedTuple):
    """A marker at each point."""

    points: Sequence[Point]
    tone: str = "ink"
    shape: Shape = "circle"
    hollow: bool = False
    radius: float = 4
    label: str = ""


class Note(NamedTuple):
    """A line of text, centred vertically on a point and then moved by `offset` (y down)."""

    point: Point
    text: str
    tone: str = "ink"
    anchor: Literal["start", "middle", "end"] = "middle"
    offset: Point = (0, 0)
    bold: bool = False
    size: float = FONT_SIZE


class Handle(NamedTuple):
    """A knob that the reader drags, or moves by keyboard, to set the input `field`.

    Along `axis`, the coordinates `ends` stand for the field's `values`, spaced by `scale`.
    """

    point: Point
    field: str
    axis: Literal["x", "y"] = "x"
    ends: tuple[float, float] = (0, 1)
    values: tuple[float, float] = (0, 1)
    scale: Literal["linear", "log", "logit"] = "linear"
    tone: str = "ink"


Mark = Line | Area | Dots | Note | Handle


class Chart(NamedTuple):
    """`description` is the text alternative. `height` leaves out the legend, which goes below."""

    title: str
    description: str
    marks: Sequence[Mark]
    axes: tuple[Axis, Axis] | None = None
    height: float = 300


def rectangle(left: float, top: float, right: float, bottom: float) -> list[Point]:
    """The corners of a rectangle, for an Area."""
    return [(left, top), (right, top), (right, bottom), (left, bottom)]


def text_width(text: str, size: float = FONT_SIZE) -> float:
    """A generous guess at the pixels that `text` takes, since no font is at hand to measure."""
    return 0.56 * size * len(text)


def shortened(text: str, pixels: float, size: float = FONT_SIZE) -> str:
    """`text`, cut with an ellipsis if it would not fit."""
    room = int(pixels / text_width("x", size))
    return text if len(text) <= room else text[: room - 1].rstrip() + "…"


def spread(positions: Sequence[float], gap: float, low: float, high: float) -> list[float]:
    """Positions for labels: near these, in the same order, `gap` apart and within `low` to `high`.

    >>> spread([50, 10, 12], 10, 0, 45)
    [45, 10, 20]
    """
    gap = min(gap, (high - low) / max(1, len(positions) - 1))
    order = sorted(range(len(positions)), key=positions.__getitem__)
    placed = list(positions)
    for index in order:
        placed[index] = max(placed[index], low)
        low = placed[index] + gap
    for index in reversed(order):
        placed[index] = min(placed[index], high)
        high = placed[index] - gap
    return placed
