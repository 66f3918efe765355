"""The shed on its grid: numbered axes 7.5 m apart, and lines A, B and C, 15 m apart. All in mm."""

from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

from precast.exchange.job import Place, Vector

BAY, SPAN = 7500, 15_000
LINES = {"A": 0, "B": SPAN, "C": 2 * SPAN}
MEZZANINE_BAYS, MEZZANINE_LINE = 3, 7500
FOOT, CORBEL, EAVES = -800, 3800, 8200
PURLIN_SPACING, PANEL_COURSES = 2500, 3
GROUND, MEZZANINE, ROOF = "Térreo", "Mezanino", "Cobertura"

X, Y, Z = (1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0)
WEST = (-1.0, 0.0, 0.0)
# A piece's length, width and depth.
ALONG, ACROSS, UPRIGHT, ON_EDGE = (X, Y, Z), (Y, WEST, Z), (Z, X, Y), (X, Z, (0.0, -1.0, 0.0))


class Planned(NamedTuple):
    mark: str
    place: Place


def shed(pieces: int) -> list[Planned]:
    """Exactly that many, in the order of erection. The last bays lose panels, and then purlins, to make the number."""
    bays = next(bays for bays in count(max(pieces // 30, 1)) if sum(1 for _ in _whole(bays)) >= pieces)
    planned = list(_whole(bays))
    spared_first = sorted(range(len(planned)), key=lambda i: (planned[i].mark == "PN-01", planned[i].mark == "T-01", i))
    return [planned[index] for index in sorted(spared_first[:pieces])]


def _whole(bays: int) -> Iterator[Planned]:
    yield from _frame(0)
    for bay in range(bays):
        yield from _frame(bay + 1)
        yield from _floor(bay)
        yield from _purlins(bay, "T-02" if bay == bays - 1 else "T-01")
        yield from _panels(bay)


def _frame(axis: int) -> Iterator[Planned]:
    x = axis * BAY
    for line, y in LINES.items():
        mark = "P-02" if line == "B" else "P-01"
        yield _at(mark, f"{line}{axis + 1}", GROUND, (x, y, (FOOT + EAVES) / 2), (EAVES - FOOT, 400, 400), UPRIGHT)
    if axis <= MEZZANINE_BAYS:
        centre = x, MEZZANINE_LINE, (FOOT + CORBEL) / 2
        yield _at("PM-01", f"M{axis + 1}", GROUND, centre, (CORBEL - FOOT, 400, 400), UPRIGHT)
    for lines, middle in (("AB", SPAN / 2), ("BC", 1.5 * SPAN)):
        yield _at("VP-01", f"{lines}{axis + 1}", ROOF, (x, middle, EAVES + 450), (SPAN - 20, 400, 900), ACROSS)


def _floor(bay: int) -> Iterator[Planned]:
    x = (bay + 0.5) * BAY
    for line in "AC":
        yield _at(
            "V-01", f"{line}{_axes(bay)}", MEZZANINE, (x, LINES[line], CORBEL + 300), (BAY - 420, 300, 600), ALONG
        )
    if bay < MEZZANINE_BAYS:
        yield _at("VM-01", f"M{_axes(bay)}", MEZZANINE, (x, MEZZANINE_LINE, CORBEL + 300), (BAY - 20, 300, 600), ALONG)
        for number in range(5):
            centre = x + (number - 2) * 1250, MEZZANINE_LINE / 2, CORBEL + 700
            yield _at("LA-01", f"AM{_axes(bay)}/{number + 1}", MEZZANINE, centre, (7480, 1250, 200), ACROSS)


def _purlins(bay: int, mark: str) -> Iterator[Planned]:
    for number, y in enumerate(range(0, 2 * SPAN + 1, PURLIN_SPACING), 1):
        yield _at(
            mark, f"T{_axes(bay)}/{number}", ROOF, ((bay + 0.5) * BAY, y, EAVES + 1075), (BAY - 20, 160, 350), ALONG
        )


def _panels(bay: int) -> Iterator[Planned]:
    for line, y in (("A", -275), ("C", 2 * SPAN + 275)):
        for course in range(PANEL_COURSES):
            centre = (bay + 0.5) * BAY, y, (course + 0.5) * 1250
            yield _at("PN-01", f"{line}{_axes(bay)}/{course + 1}", GROUND, centre, (BAY - 20, 1250, 150), ON_EDGE)


def _axes(bay: int) -> str:
    return f"{bay + 1}-{bay + 2}"


def _at(
    mark: str, name: str, storey: str, centre: Vector, size: Vector, axes: tuple[Vector, Vector, Vector]
) -> Planned:
    return Planned(mark, Place(centre, size, axes, name, storey))
