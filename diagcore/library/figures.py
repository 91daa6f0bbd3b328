"""A chart drawn with matplotlib, a point for each of the chart's pixels. Nothing here touches pyplot."""

import io
import textwrap
from collections.abc import Sequence
from typing import Any

import matplotlib
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Polygon
from matplotlib.transforms import offset_copy

from diagcore.charts.model import FONT_SIZE, WIDTH, Area, Axis, Chart, Dots, Handle, Line, Note, text_width
from diagcore.charts.palette import DASHES, SHADE, TONES

_COLOURS = {tone: light for tone, (light, _dark) in TONES.items()}
_MARKERS = {"circle": "o", "square": "s", "diamond": "D"}
_ANCHORS = {"start": "left", "middle": "center", "end": "right"}
# DejaVu Sans comes with matplotlib and has Greek. It is wider than the page's font, so it is set smaller.
_FONT, _SHRINK = "DejaVu Sans", 0.84
_MARGIN, _ROW = 8, 16
_SMALL = 11


class ChartFigure(Figure):
    """A figure that a notebook shows even if pyplot was never imported."""

    def _repr_png_(self) -> bytes:
        return figure_bytes(self, "png")


def chart_figure(chart: Chart) -> Figure:
    """The chart under its title. A chart with axes keeps its data's coordinates; a diagram, its pixels."""
    title = textwrap.wrap(chart.title, int(WIDTH / text_width("x", FONT_SIZE + 1)))
    keys = [mark for mark in chart.marks if isinstance(mark, Line | Area | Dots) and mark.label]
    labels = [textwrap.fill(key.label, int((WIDTH - 30) / text_width("x", _SMALL))) for key in keys]
    widest = max((text_width(label, _SMALL) for label in labels), default=0)
    columns = max(1, min(len(keys), int(WIDTH / (widest + 36))))
    rows = -(-len(keys) // columns) + sum(label.count("\n") for label in labels)
    above, below = _MARGIN + _ROW * len(title), _MARGIN + _ROW * rows
    width, height = WIDTH + 2 * _MARGIN, above + chart.height + below

    figure = ChartFigure(figsize=(width / 72, height / 72), facecolor=_COLOURS["paper"])
    figure.set_layout_engine("none")
    heading = _text(FONT_SIZE + 1, "ink") | {"fontweight": "bold", "ha": "left", "va": "top"}
    figure.suptitle("\n".join(title), x=_MARGIN / width, y=1 - _MARGIN / height, **heading)
    left, right, top, bottom = _insets(chart.axes[1]) if chart.axes else (0, 0, 0, 0)
    box = (_MARGIN + left, below + bottom, WIDTH - left - right, chart.height - top - bottom)
    axes = figure.add_axes((box[0] / width, box[1] / height, box[2] / width, box[3] / height))
    if chart.axes:
        _frame(axes, *chart.axes)
    else:
        axes.set(xlim=(0, WIDTH), ylim=(chart.height, 0))
        axes.set_axis_off()
    for mark in chart.marks:
        if isinstance(mark, Note):
            _note(figure, axes, mark)
        elif isinstance(mark, Area):
            axes.add_patch(_polygon(mark))
        else:
            axes.add_line(
                _line(Dots([mark.point], mark.tone, radius=4.5) if isinstance(mark, Handle) else mark)
            )
    if keys:
        _legend(figure, keys, labels, columns, (_MARGIN / width, below / height))
    return figure


def figure_bytes(figure: Figure, kind: str) -> bytes:
    """The figure as an "svg", "pdf" or "png" file, which is the same bytes whenever it is made."""
    undated = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}.get(kind)
    file = io.BytesIO()
    with matplotlib.rc_context({"svg.hashsalt": "diagcore", "svg.fonttype": "path", "pdf.fonttype": 42}):
        figure.savefig(file, format=kind, metadata=undated)
    return file.getvalue()


def _text(size: float, tone: str) -> dict[str, Any]:
    # Labels may be a user's own words, in which a dollar sign starts no formula.
    plain = {"parse_math": False, "usetex": False}
    return {"fontfamily": _FONT, "fontsize": _SHRINK * size, "color": _COLOURS[tone], **plain}


def _insets(y: Axis) -> tuple[float, float, float, float]:
    """The room for ticks and labels: left, right, top and bottom."""
    widest = max((text_width(text, _SMALL) for _value, text in y.ticks), default=0)
    return widest + (26 if y.label else 10), 18, 14, 40


def _frame(axes: Axes, x: Axis, y: Axis) -> None:
    for ours, theirs in ((x, axes.xaxis), (y, axes.yaxis)):
        values, texts = [value for value, _text in ours.ticks], [text for _value, text in ours.ticks]
        theirs.set_ticks(values, texts, **_text(_SMALL, "muted"))
        theirs.set_label_text(ours.label, **_text(FONT_SIZE, "muted"))
    axes.set(xlim=(x.low, x.high), ylim=(y.low, y.high), axisbelow=True, facecolor="none")
    axes.grid(color=_COLOURS["grid"], linewidth=0.8)
    axes.tick_params(length=0, pad=6)
    for side, spine in axes.spines.items():
        spine.set(color=_COLOURS["muted"], visible=side in ("left", "bottom"), zorder=1)


def _note(figure: Figure, axes: Axes, note: Note) -> None:
    baseline = -note.offset[1] - 0.36 * _SHRINK * note.size
    axes.text(
        *note.point,
        note.text,
        transform=offset_copy(axes.transData, figure, note.offset[0], baseline, "points"),
        ha=_ANCHORS[note.anchor],
        fontweight="bold" if note.bold else "normal",
        zorder=2,
        **_text(note.size, note.tone),
    )


def _polygon(area: Area) -> Polygon:
    colour = _COLOURS[area.tone]
    return Polygon(
        area.points or [(0, 0)],
        facecolor=to_rgba(colour, 1 if area.solid else SHADE),
        edgecolor=colour if area.outlined else "none",
        label=area.label,
        clip_on=False,
        zorder=2,
    )


def _line(mark: Line | Dots) -> Line2D:
    colour = _COLOURS[mark.tone]
    xs, ys = [x for x, _y in mark.points], [y for _x, y in mark.points]
    line = Line2D(xs, ys, color=colour, label=mark.label, clip_on=False, zorder=2)
    if isinstance(mark, Line):
        line.set(linewidth=mark.width, solid_capstyle="round", dash_capstyle="round")
        line.set_linestyle((0, DASHES[mark.dash]) if DASHES[mark.dash] else "solid")
    else:
        edge = min(1.4, mark.radius / 3)
        line.set(linestyle="none", marker=_MARKERS[mark.shape], markersize=2 * mark.radius - edge)
        line.set(markeredgewidth=edge, markerfacecolor="none" if mark.hollow else colour)
    return line


def _legend(
    figure: Figure,
    keys: Sequence[Line | Area | Dots],
    labels: list[str],
    columns: int,
    corner: tuple[float, float],
) -> None:
    def sample(key: Line | Area | Dots) -> Artist:
        if isinstance(key, Area):
            return _polygon(Area([], key.tone, key.solid, outlined=True))
        if isinstance(key, Line):
            return _line(Line([], key.tone, key.dash, min(key.width, 2)))
        return _line(Dots([], key.tone, key.shape, key.hollow))

    legend = figure.legend(
        list(map(sample, keys)),
        labels,
        loc="upper left",
        bbox_to_anchor=corner,
        ncols=columns,
        frameon=False,
        borderaxespad=0,
        columnspacing=1.2,
        handlelength=2.4,
        fontsize=_SHRINK * _SMALL,
    )
    for text in legend.get_texts():
        text.set(**_text(_SMALL, "ink"))
