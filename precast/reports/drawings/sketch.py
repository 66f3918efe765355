"""A scaled canvas. Places are in the subject's own units with y upwards; offsets and pen sizes are in points."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import atan2, cos, degrees, dist, hypot, radians, sin
from typing import Literal

from reportlab.graphics.shapes import Circle, Drawing, Group, Path, String
from reportlab.lib.colors import Color

from precast.calc.units import CM, MM, Unit
from precast.language import show
from precast.reports.drawings.picture import Picture
from precast.reports.style import ACCENT, BOLD, CONCRETE, INK, MUTED, REGULAR, STEEL, WHITE

Point = tuple[float, float]
Anchor = Literal["start", "middle", "end"]

LETTER_SIZE = 8.0
HATCH_SPACING = 4.5
MARGIN = 3.0
BROWSER_LETTERS = 1.1  # a browser's typeface may run wider than ours


class Sketch:
    """`extent` (width, height of the subject) is scaled to fit `size`; the picture then grows to hold its labels."""

    def __init__(self, title: object, extent: Point, size: Point = (220, 150), *, stretch: bool = False) -> None:
        self.title = show(title)
        across, up = (room / max(length, 1e-9) for room, length in zip(size, extent, strict=True))
        self.x_scale, self.y_scale = (across, up) if stretch else (min(across, up),) * 2
        self._shapes = Group()
        self._reach: list[Point] = []
        self._origin: Point | None = None

    def moved(self, place: Point, dx: float = 0, dy: float = 0) -> Point:
        """The place that lies so many points away on the paper."""
        return place[0] + dx / self.x_scale, place[1] + dy / self.y_scale

    def line(self, *places: Point, colour: Color = INK, width: float = 0.8, dashed: bool = False) -> None:
        self._path([places], None, colour, width, dashed)

    def lines(self, runs: Sequence[Sequence[Point]], *, colour: Color = INK, width: float = 0.8) -> None:
        """Many, as one shape."""
        self._path(runs, None, colour, width, False)

    def polygon(
        self,
        outline: Sequence[Point],
        holes: Sequence[Sequence[Point]] = (),
        *,
        fill: Color | None = CONCRETE,
        colour: Color | None = INK,
        width: float = 0.8,
        dashed: bool = False,
        hatched: bool = False,
    ) -> None:
        rings = [[*ring, ring[0]] for ring in (outline, *holes)]
        self._path(rings, fill, colour, width, dashed)
        if hatched:
            strokes = _hatching([[(x * self.x_scale, y * self.y_scale) for x, y in ring] for ring in rings])
            self._path([[self.moved((0, 0), *end) for end in stroke] for stroke in strokes], None, MUTED, 0.3, False)

    def dot(
        self, centre: Point, diameter: float = 0, *, fill: Color | None = STEEL, colour: Color | None = None
    ) -> None:
        """To scale, but never too small to see."""
        x, y = self._on_paper(centre)
        radius = max(diameter * self.x_scale / 2, 1.5)
        self._shapes.add(Circle(x, y, radius, fillColor=fill, strokeColor=colour, strokeWidth=0.8))
        self._reach += [(x - radius, y - radius), (x + radius, y + radius)]

    def text(
        self,
        place: Point,
        words: object,
        dx: float = 0,
        dy: float = 0,
        *,
        anchor: Anchor = "middle",
        colour: Color = INK,
        size: float = LETTER_SIZE,
        bold: bool = False,
        angle: float = 0,
    ) -> None:
        """Centred vertically on its place. `words` is anything that `show` can say."""
        x, y = self._on_paper(self.moved(place, dx, dy))
        font = BOLD if bold else REGULAR
        letters = String(
            0, -0.35 * size, show(words), fontName=font, fontSize=size, fillColor=colour, textAnchor=anchor
        )
        c, s = cos(radians(angle)), sin(radians(angle))
        self._shapes.add(Group(letters, transform=(c, s, -s, c, x, y)))
        left, _, right, _ = letters.getBounds()
        corners = [(u * BROWSER_LETTERS, v * size) for u in (left, right) for v in (-0.6, 0.6)]
        self._reach += [(x + c * u - s * v, y + s * u + c * v) for u, v in corners]

    def dimension(self, start: Point, end: Point, offset: float = -14, words: object = None, unit: Unit = CM) -> None:
        """A positive offset lies to the left of the way from start to end. With no words it shows the distance."""
        (x0, y0), (x1, y1) = self._on_paper(start), self._on_paper(end)
        if (length := hypot(x1 - x0, y1 - y0)) < 1e-6:
            return
        side = 1 if offset >= 0 else -1
        nx, ny = (y0 - y1) / length, (x1 - x0) / length

        def out(place: Point, by: float) -> Point:
            return self.moved(place, nx * by, ny * by)

        self.line(out(start, offset), out(end, offset), colour=MUTED, width=0.4)
        for place in (start, end):
            tick = out(place, offset)
            self.line(out(place, 2 * side), out(place, offset + 2.5 * side), colour=MUTED, width=0.3)
            self.line(self.moved(tick, -1.8, -1.8), self.moved(tick, 1.8, 1.8), colour=MUTED)
        middle = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
        upright = (degrees(atan2(y1 - y0, x1 - x0)) + 89.9) % 180 - 89.9
        self.text(
            out(middle, offset + 6 * side),
            round(dist(start, end), 1 if unit is MM else 0) / unit if words is None else words,
            angle=upright,
        )

    def arrow(
        self, tip: Point, angle: float, words: object = None, *, length: float = 24, colour: Color = ACCENT
    ) -> None:
        """`angle` is the way that it points, in degrees: -90 is a load from above. The words stand at its tail."""
        c, s = cos(radians(angle)), sin(radians(angle))
        tail, neck = self.moved(tip, -c * length, -s * length), self.moved(tip, -c * 6, -s * 6)
        self.line(tail, neck, colour=colour, width=1.2)
        barbs = self.moved(neck, -s * 2.4, c * 2.4), self.moved(neck, s * 2.4, -c * 2.4)
        self.polygon([tip, *barbs], fill=colour, colour=None)
        if words is not None:
            anchor: Anchor = "middle" if abs(c) < 0.5 else "end" if c > 0 else "start"
            self.text(tail, words, -c * 3, -s * 7, anchor=anchor, colour=colour)

    def pull(self, start: Point, angle: float, length: float = 24) -> None:
        """An arrow that leaves its place."""
        self.arrow(self.moved(start, length * cos(radians(angle)), length * sin(radians(angle))), angle, length=length)

    def leader(self, place: Point, words: object, dx: float, dy: float = 0, *, colour: Color = INK) -> None:
        """Names a thing from a distance."""
        self.line(place, self.moved(place, dx, dy), colour=MUTED, width=0.3)
        gap = 2 if dx >= 0 else -2
        self.text(place, words, dx + gap, dy, anchor="start" if dx >= 0 else "end", colour=colour)

    def support(self, place: Point) -> None:
        self.polygon([place, self.moved(place, -4.5, -8), self.moved(place, 4.5, -8)], fill=WHITE)
        self.line(self.moved(place, -7, -8), self.moved(place, 7, -8))

    def picture(self) -> Picture:
        xs, ys = zip(*(self._reach or [(0.0, 0.0)]), strict=True)
        drawing = Drawing(max(xs) - min(xs) + 2 * MARGIN, max(ys) - min(ys) + 2 * MARGIN)
        drawing.add(Group(self._shapes, transform=(1, 0, 0, 1, MARGIN - min(xs), MARGIN - min(ys))))
        return Picture(self.title, drawing)

    def _on_paper(self, place: Point) -> Point:
        """From the first place drawn, since a browser loses the digits of figures far from zero, such as dates."""
        x, y = self._origin = self._origin or place
        return (place[0] - x) * self.x_scale, (place[1] - y) * self.y_scale

    def _path(
        self, runs: Sequence[Sequence[Point]], fill: Color | None, colour: Color | None, width: float, dashed: bool
    ) -> None:
        path = Path(fillColor=fill, strokeColor=colour, strokeWidth=width, strokeLineJoin=1, strokeLineCap=1)
        path.strokeDashArray = [3, 2.5] if dashed else []
        for run in filter(None, runs):
            first, *rest = on_paper = [self._on_paper(place) for place in run]
            path.moveTo(*first)
            for point in rest:
                path.lineTo(*point)
            if fill is not None:
                path.closePath()
            self._reach += on_paper
        if path.points:
            self._shapes.add(path)


def box(x0: float, y0: float, x1: float, y1: float) -> list[Point]:
    """The outline of a rectangle, from two opposite corners."""
    return [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]


def _hatching(rings: Sequence[Sequence[Point]]) -> Iterator[tuple[Point, Point]]:
    """The parts of the lines y − x = constant that lie inside the closed rings."""
    levels = [y - x for x, y in rings[0]]
    edges = [edge for ring in rings for edge in pairwise(ring)]
    for step in range(int((max(levels) - min(levels)) / HATCH_SPACING) + 1):
        level = min(levels) + (step + 0.5) * HATCH_SPACING
        crossings = sorted(
            x0 + (x1 - x0) * (level - y0 + x0) / (y1 - x1 - y0 + x0)
            for (x0, y0), (x1, y1) in edges
            if (y0 - x0 < level) != (y1 - x1 < level)
        )
        for enters, leaves in zip(crossings[::2], crossings[1::2], strict=True):
            yield (enters, enters + level), (leaves, leaves + level)
