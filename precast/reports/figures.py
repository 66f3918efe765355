"""The figures that the record keeps for a mark, as tables for a page or a PDF."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from precast.calc.text import Text, cited
from precast.calc.units import CM, KN, KNM, KNM_PER_RAD, MM, MPA, M, Quantity, Unit
from precast.codes.nbr9062.connections import Restraint
from precast.codes.nbr9062.deflection import Stage
from precast.codes.nbr9062.lifting import Device
from precast.design.limits import Measure
from precast.design.parts.bearing import End
from precast.design.results import (
    ConnectionFigures,
    DeflectionFigures,
    Figures,
    InsertFigures,
    PadFigures,
    ToleranceFigures,
)
from precast.language import show

Cell = tuple[object, object]


class FigureTable(NamedTuple):
    kind: type[Figures]
    title: Text
    headers: Sequence[object]
    rows: Sequence[Sequence[object]]


TITLES: dict[type[Figures], Text] = {
    InsertFigures: Text("Lifting devices"),
    ConnectionFigures: Text("Connections"),
    PadFigures: Text("Bearing pads"),
    DeflectionFigures: Text("Camber and deflection"),
    ToleranceFigures: Text("Fabrication tolerances"),
}


def figure_tables(figures: Iterable[Figures]) -> list[FigureTable]:
    rows: dict[type[Figures], list[list[Cell]]] = {kind: [] for kind in TITLES}
    for figure in dict.fromkeys(figures):
        rows[type(figure)].append(_cells(figure))
    return [
        FigureTable(
            kind, TITLES[kind], [title for title, _ in found[0]], [[value for _, value in row] for row in found]
        )
        for kind, found in rows.items()
        if found
    ]


def quantity(figure: float | None, unit: Unit) -> Quantity | None:
    return None if figure is None else Quantity(figure, unit)


def _cells(row: Figures) -> list[Cell]:
    match row:
        case InsertFigures():
            return [
                (Text("Phase"), row.phase),
                (Text("Device"), Device(row.device)),
                (Text("From the near end"), Quantity(row.position, M)),
                ("βa", row.beta_a),
                (Text("Design force"), Quantity(row.design_force, KN)),
                (Text("Resistance"), quantity(row.resistance, KN)),
            ]
        case ConnectionFigures():
            return [
                *_seat(row),
                (Text("Typology"), row.typology),
                ("Rsec", quantity(row.secant_stiffness, KNM_PER_RAD)),
                ("αR", row.fixity),
                (Text("Class"), row.classification and Restraint(row.classification)),
                ("My,lim", quantity(row.moment_limit, KNM)),
            ]
        case PadFigures():
            return [
                *_seat(row),
                (Text("Size"), f"{show(row.a / CM)} × {show(Quantity(row.b, CM))}"),
                (Text("Thickness"), Quantity(row.thickness, MM)),
                (Text("Layers"), row.layers),
                (Text("Shape factor"), row.shape_factor),
                (Text("Pressure"), quantity(row.pressure, MPA)),
            ]
        case DeflectionFigures():
            return [
                (Text("Stage##of a deflection"), Stage(row.stage)),
                (Text("Phase"), row.phase),
                (Text("Calculated"), quantity(row.deflection, MM)),
                (Text("Limit"), Quantity(row.limit, MM)),
            ]
    upper = show(Quantity(row.upper, MM))
    limits = f"±{upper}" if row.lower == -row.upper else f"−{show(abs(row.lower))} / +{upper}"
    return [(Text("Measure"), Measure(row.measure)), (Text("Tolerance"), limits), (Text("Clause"), cited(row.clause))]


def _seat(row: ConnectionFigures | PadFigures) -> list[Cell]:
    return [(Text("Which end"), End(row.end)), (Text("Bears on"), row.support)]
