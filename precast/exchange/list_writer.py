"""Marks as a piece list, to be completed in a spreadsheet and imported again."""

from collections.abc import Iterable

from precast.calc.text import Text
from precast.calc.units import CM, Quantity
from precast.codes.nbr6118.exposure import Exposure
from precast.codes.nbr9062.lifting import Device
from precast.design.description.rigging import Loop
from precast.design.description.steel import Stirrups
from precast.design.shapes import BaseShape, Rectangle
from precast.exchange.job import ListedMark
from precast.exchange.list_columns import COLUMNS
from precast.exchange.notation import show_bars, show_loop, show_rectangle, show_stirrups
from precast.exchange.tables.columns import Column
from precast.exchange.tables.writer import Tabulation


def as_piece_list(marks: Iterable[ListedMark], keys: Iterable[str] | None = None) -> Tabulation:
    """In the current language, with every column of ours unless `keys` names some."""
    wanted = set(keys) if keys else {column.key for column in COLUMNS} - {"width_mm", "depth_mm"}
    columns = [column for column in COLUMNS if column.key in wanted]
    rows = [[_cell(listed, column) for column in columns] for listed in marks]
    return Tabulation(Text("Pieces"), [column.heading for column in columns], rows)


def _cell(listed: ListedMark, column: Column) -> object:
    """What no shorthand can say is named in brackets, which an import leaves as it is."""
    owner = listed if column.key in ("quantity", "designer", "due") else listed.mark
    match value := getattr(owner, "section" if column.key == "section_mm" else column.key):
        case Rectangle():
            return show_rectangle(value, CM)
        case BaseShape():
            return Text("({what})", what=Text(value.title))
        case Loop() if value.rated_load_kn or value.material is Device.ANCHOR:
            return Text("({what})", what=value.material)
        case Loop():
            return show_loop(value)
        case Exposure():
            return value.value
        case Stirrups():
            return show_stirrups(value)
        case tuple():
            return show_bars(value)
        case float() if column.shown:
            return Quantity(value * column.unit, column.shown)
    return value
