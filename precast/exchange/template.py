"""A piece list to start from, in the current language. It imports as it is, and its made-up marks pass."""

from datetime import date

from precast.calc.text import Text
from precast.codes.nbr9062.regime import Regime
from precast.design.mark import Kind, Mark
from precast.exchange.job import ListedMark
from precast.exchange.list_columns import COLUMNS
from precast.exchange.list_writer import as_piece_list
from precast.exchange.notation import as_bars, as_loop, as_stirrups
from precast.exchange.tables.writer import Tabulation, write_csv, write_xlsx
from precast.language import say

_HINTS = {
    "name": Text("Required. One row for each mark."),
    "kind": Text("Required. One of: {kinds}.", kinds=list(Kind)),
    "quantity": Text("Required. How many pieces of this mark."),
    "length_mm": Text("Any unit may replace the one in brackets, in this column and the others."),
    "section_mm": Text("Width × depth, as 30x60, or the diameter of a round pile, as Ø30."),
    "regime": Text("One of: {choices}.", choices=list(Regime)),
    "bottom_bars": Text("Number and diameter in mm, as 4Ø20, 4x20 or 2Ø20 + 2Ø16. Write 0 for none."),
    "stirrups": Text("Bar in mm and spacing in cm, as Ø8 @ 15."),
    "loop": Text("What each of the two loops is made of, as 2 strands 12.7 or A36 Ø20."),
    "loop_position_mm": Text("From each end."),
    "sling_angle_deg": Text("Between the sling and the piece."),
    "dead_load_kn_per_m": Text("On the simply supported piece, without its own weight."),
    "designer": Text("Someone else must release the mark."),
    "weight_kn": Text("Of one piece, only where its length and section do not give it."),
    "transport_strength_mpa": Text("The release strength, unless given."),
}


def template_csv() -> bytes:
    return write_csv(_examples())


def template_xlsx() -> bytes:
    hints = [(column.heading, _HINTS[column.key]) for column in COLUMNS if column.key in _HINTS]
    return write_xlsx(
        _examples(), Tabulation(Text("How to fill it in"), [Text("Header"), Text("What it holds")], hints)
    )


def _examples() -> Tabulation:
    beam = {
        "name": "V-01",
        "kind": Kind.BEAM,
        "length_mm": 7500,
        "section": {"b_mm": 300, "h_mm": 600},
        "fck_mpa": 40,
        "release_strength_mpa": 21,
        "regime": Regime.FACTORY,
        "exposure_class": "II",
        "cover_mm": 25,
        "bottom_bars": as_bars("4Ø20"),
        "top_bars": as_bars("2Ø16"),
        "stirrups": as_stirrups("Ø8 @ 15"),
        "loop": as_loop("2 strands 12.7"),
        "loop_position_mm": 1500,
        "loop_embedment_mm": 500,
        "sling_angle_deg": 60,
        "dead_load_kn_per_m": 12,
        "live_load_kn_per_m": 8,
    }
    shorter = beam | {"name": "V-02", "length_mm": 6000, "loop_position_mm": 1200}
    marks = [ListedMark(Mark.read(each), 4, say("design office"), date(2027, 3, 15)) for each in (beam, shorter)]
    return as_piece_list(marks, [*beam, *_HINTS, "due"])
