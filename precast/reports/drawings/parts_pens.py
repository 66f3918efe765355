"""Strokes and labels that the drawings of parts share."""

from collections.abc import Sequence

from precast.calc.calculator import Calculation
from precast.calc.text import Text
from precast.calc.units import CM, CM2, KN, Quantity
from precast.design.parts.fields import Forces
from precast.reports.drawings.sketch import Anchor, Point, Sketch
from precast.reports.style import ACCENT, MUTED, STEEL

INSET = 30  # where steel is drawn, from a face
MOST_DRAWN = 14


def figure_of(calculation: Calculation, key: str) -> float:
    (figure,) = (value.figure for value in calculation.values if value.key == key)
    return figure if isinstance(figure, int | float) else 0


def in_cm(title: object) -> Text:
    return Text("{title}, in cm", title=title)


def in_mm(title: object) -> Text:
    return Text("{title}, in mm", title=title)


def main_bar(sketch: Sketch, *places: Point) -> None:
    sketch.line(*places, colour=STEEL, width=1.8)


def stirrup(sketch: Sketch, *places: Point) -> None:
    sketch.line(*places, colour=STEEL, width=0.7)


def axis(sketch: Sketch, *places: Point) -> None:
    sketch.line(*places, colour=MUTED, width=0.4, dashed=True)


def spread(start: float, end: float, count: int) -> list[float]:
    """Even places between two, ends included; never so many that they run together."""
    count = min(count, MOST_DRAWN)
    return [start + (end - start) * index / (count - 1) for index in range(count)] if count > 1 else [(start + end) / 2]


def steel(name: Text, area: float | None) -> Text:
    return name if area is None else Text("{name}: {amount}", name=name, amount=Quantity(area, CM2))


def bars(name: Text, count: int | None, diameter: float | None) -> Text:
    amount = Text("{count}Ø{bar}", count=count, bar=diameter)
    return Text("{name}: {amount}", name=name, amount=amount) if count else name


def spaced_bars(name: Text, diameter: float | None, spacing: float | None) -> Text:
    if diameter is None or spacing is None:
        return name
    return Text(
        "{name}: {amount}", name=name, amount=Text("Ø{bar} every {spacing}", bar=diameter, spacing=spacing / CM)
    )


def force(symbol: str, figure: float | None) -> Text | str:
    return symbol if figure is None else Text("{symbol} = {value}", symbol=symbol, value=Quantity(figure, KN))


def seat_arrows(sketch: Sketch, place: Point, forces: Forces | None, *, upwards: bool = False) -> None:
    """Fd onto the place, and Hd pulling away from the root, which lies to the left of a corbel and right of an end."""
    way = -1 if upwards else 1
    anchor: Anchor = "end" if upwards else "start"
    tip = sketch.moved(place, 28 * way, 12 * way)
    sketch.arrow(place, -90 * way, length=34)
    sketch.text(place, force("Fd", forces.F_d if forces else None), 4 * way, 31 * way, anchor=anchor, colour=ACCENT)
    sketch.arrow(tip, 180 if upwards else 0)
    sketch.text(tip, force("Hd", forces.H_d if forces else None), 3 * way, anchor=anchor, colour=ACCENT)


def legend(sketch: Sketch, x: float, top: float, notes: Sequence[tuple[Point, object]], gap: float = 12) -> None:
    """Labels in a column to the right of `x`, each led to its place."""
    for row, (place, words) in enumerate(notes):
        end = sketch.moved((x, top), gap, -13 * row)
        sketch.leader(place, words, (end[0] - place[0]) * sketch.x_scale, (end[1] - place[1]) * sketch.y_scale)
