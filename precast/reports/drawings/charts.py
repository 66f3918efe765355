"""Line and bar charts. Figures are given in the units that the reader sees, which the axes' titles name."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date
from math import ceil, floor, log10

from reportlab.lib.colors import Color
from reportlab.pdfbase.pdfmetrics import stringWidth

from precast.language import show
from precast.reports.drawings.picture import Picture
from precast.reports.drawings.sketch import LETTER_SIZE, Point, Sketch, box
from precast.reports.style import ACCENT, AMBER, MUTED, RED, REGULAR, RULE, SERIES_COLOURS

ROW = 15.0
LONGEST_NAME = 36


@dataclass(frozen=True, slots=True)
class Series:
    """With no name it stays out of the legend. Dots alone, in another colour, single points out."""

    points: Sequence[Point]
    name: object = None
    colour: Color | None = None
    line: bool = True
    dots: bool = False
    dashed: bool = False


@dataclass(frozen=True, slots=True)
class Limit:
    """A dashed line across the chart."""

    value: float
    name: object = None
    colour: Color = RED


@dataclass(frozen=True, slots=True)
class Axis:
    """`ticks` places the labels where round numbers will not do; `label` words them; `holds` widens the range."""

    title: object = None
    holds: Sequence[float] = ()
    ticks: Sequence[float] = ()
    label: Callable[[float], object] = float


@dataclass(frozen=True, slots=True)
class Bar:
    """`words` stand at its end, in place of its value."""

    name: object
    value: float
    colour: Color = ACCENT
    words: object = None


def day_label(ordinal: float) -> date:
    """For an axis whose figures are `date.toordinal()`."""
    return date.fromordinal(round(ordinal))


def line_chart(
    title: object, series: Sequence[Series], x: Axis, y: Axis, limits: Sequence[Limit] = (), size: Point = (320, 130)
) -> Picture:
    xs = [*x.holds, *x.ticks, *(point[0] for curve in series for point in curve.points)]
    ys = [*y.holds, *y.ticks, *(point[1] for curve in series for point in curve.points), *(at.value for at in limits)]
    x_ticks, y_ticks = x.ticks or round_ticks(xs), y.ticks or round_ticks(ys)
    (left, right), (low, high) = _range([*xs, *x_ticks]), _range([*ys, *y_ticks])
    sketch = Sketch(title, (right - left, high - low), size, stretch=True)
    for tick in y_ticks:
        sketch.line((left, tick), (right, tick), colour=MUTED if tick == 0 else RULE, width=0.4)
        sketch.text((left, tick), y.label(tick), dx=-4, anchor="end", colour=MUTED)
    sketch.line((left, high), (left, low), (right, low), colour=MUTED, width=0.5)
    _label_x_axis(sketch, [(tick, show(x.label(tick))) for tick in x_ticks], low)
    if x.title:
        sketch.text(((left + right) / 2, low), x.title, dy=-22, colour=MUTED)
    if y.title:
        sketch.text((left, high), y.title, dx=-14, dy=11, anchor="start", colour=MUTED)
    for limit in limits:
        sketch.line((left, limit.value), (right, limit.value), colour=limit.colour, dashed=True)
        sketch.text((right, limit.value), limit.name or "", dx=3, anchor="start", colour=limit.colour)
    _plot(sketch, series, sketch.moved((left, low), dy=-36 if x.title else -24), size[0])
    return sketch.picture()


def bar_chart(
    title: object, bars: Sequence[Bar], limit: Limit | None = None, width: float = 200, curve: Sequence[float] = ()
) -> Picture:
    """Bars lie down, the first on top, so that their names can be read. `curve` has a figure for each."""
    values = [0.0, *curve, *(bar.value for bar in bars), *([limit.value] if limit else [])]
    (least, most), depth = _range(values), max(len(bars), 1)
    sketch = Sketch(title, (most - least, depth), (width, depth * ROW), stretch=True)
    for row, bar in enumerate(bars):
        name = show(bar.name)
        name = name if len(name) <= LONGEST_NAME else f"{name[: LONGEST_NAME - 1]}…"
        sketch.text((least, -row), name, dx=-5, anchor="end")
        sketch.polygon(box(0, -row - 0.3, bar.value, -row + 0.3), fill=bar.colour, colour=None)
        sketch.text((most, -row), bar.value if bar.words is None else bar.words, dx=5, anchor="start")
        sketch.line((least, -row - 0.5), (most, -row - 0.5), colour=RULE, width=0.3)
    sketch.line((0, 0.5), (0, 0.5 - depth), colour=MUTED, width=0.5)
    if curve:
        _plot(sketch, [Series([(value, -row) for row, value in enumerate(curve)], colour=AMBER, dots=True)], (0, 0), 0)
    if limit:
        sketch.line((limit.value, 0.5), (limit.value, 0.5 - depth), colour=limit.colour, dashed=True)
        sketch.text((limit.value, 0.5), limit.name or limit.value, dy=6, colour=limit.colour)
    return sketch.picture()


def round_ticks(values: Sequence[float], most: int = 6) -> list[float]:
    """Multiples of 1, 2 or 5 that enclose the values."""
    low, high = _range(values)
    decade = 10.0 ** floor(log10((high - low) / most))
    step = next(times * decade for times in (1, 2, 5, 10) if times * decade * most >= high - low)
    return [count * step for count in range(floor(low / step + 1e-9), ceil(high / step - 1e-9) + 1)]


def _range(values: Sequence[float]) -> Point:
    low, high = min(values, default=0), max(values, default=0)
    return (low, high) if high - low > 1e-9 else (low, low + 1)


def _label_x_axis(sketch: Sketch, ticks: Sequence[tuple[float, str]], level: float) -> None:
    """Leaves out a label that would run into the one before."""
    free_from = float("-inf")
    for tick, words in ticks:
        half = stringWidth(words, REGULAR, LETTER_SIZE) / 2 + 3
        sketch.line((tick, level), sketch.moved((tick, level), dy=-3), colour=MUTED, width=0.5)
        if tick * sketch.x_scale - half >= free_from:
            sketch.text((tick, level), words, dy=-10, colour=MUTED)
            free_from = tick * sketch.x_scale + half


def _plot(sketch: Sketch, series: Sequence[Series], legend: Point, width: float) -> None:
    across = down = 0.0
    for index, curve in enumerate(series):
        colour = curve.colour or SERIES_COLOURS[index % len(SERIES_COLOURS)]
        runs = [curve.points]
        if curve.name is not None:
            room = stringWidth(show(curve.name), REGULAR, LETTER_SIZE) * 1.1 + 28
            if across and across + room > width:
                across, down = 0, down - 12
            key = sketch.moved(legend, across, down)
            runs.append([key, sketch.moved(key, 12)] if curve.line else [sketch.moved(key, 9)])
            sketch.text(key, curve.name, dx=16, anchor="start")
            across += room
        for run in runs:
            if curve.line:
                sketch.line(*run, colour=colour, width=1.3, dashed=curve.dashed)
            for point in run if curve.dots or not curve.line or len(run) == 1 else ():
                sketch.dot(point, 4 / sketch.x_scale, fill=colour)
