"""What the checks of a prestressed piece take for granted, in words for its report."""

from precast.calc.text import Text
from precast.calc.units import DAYS, KN_PER_M2, MM, PERCENT, M, Quantity
from precast.design.piece import Piece
from precast.design.verifying import known

CONSTRUCTION_LOAD = 1

ALWAYS = (
    Text("The limits on stress at transfer, with γp = 1.1, also hold in handling, each phase at its earliest age."),
    Text("Losses are those of one resultant tendon. Bars do not restrain creep, and steel displaces no concrete."),
    Text("A strand counts as far as it is anchored, which is checked wherever the design load cracks the piece."),
)


def assumptions_of(piece: Piece) -> list[Text]:
    mark, given = piece.mark, known(piece.mark.prestress, "prestress")
    found = [
        Text(
            "Wedges seat by {seating} on a bed of {bed}. The strands are released at {age}, with no shrinkage before.",
            seating=Quantity(given.seating_mm, MM),
            bed=Quantity(given.bed_length_mm, M),
            age=Quantity(given.release_age_days, DAYS),
        ),
        Text(
            "Creep and shrinkage follow Annex A for 50 years at 20 °C and {humidity} humidity, with {cement} cement.",
            humidity=Quantity(given.humidity_percent * PERCENT, PERCENT),
            cement=given.cement,
        ),
        *ALWAYS,
    ]
    if not mark.placed_bars and None in (mark.bottom_bars, mark.top_bars):
        found.append(Text("Beside its strands, the piece has only the bars that are stated."))
    if given.curing_rise_celsius:
        found.append(Text("Steam curing loses half of the strand's free expansion, and ages the concrete to its fcj."))
    if mark.is_hollow_core:
        found.append(
            Text("Tension in a hollow-core slab needs no steel, as transfer is checked at the ultimate state.")
        )
    if mark.topping:
        found.append(
            Text(
                "The topping is cast at erection, unpropped, with {load} of crew, and its own shrinkage is left out.",
                load=Quantity(CONSTRUCTION_LOAD * KN_PER_M2, KN_PER_M2),
            )
        )
    if mark.section and abs((gross := mark.section.outline.properties).i_xy) > 1e-6 * gross.i_x:
        found.append(Text("In service the floor holds the piece straight in plan, and takes its torsion."))
    return found
