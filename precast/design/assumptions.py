"""What was taken for granted in checking a mark: its blanks, and our own methods where the standards give none."""

from collections.abc import Iterator

from precast.calc.text import Text
from precast.calc.units import DAYS, KN, KN_PER_M3, MM, M, Quantity
from precast.codes.nbr9062.handling import HEAVY_PIECE
from precast.design.description.rigging import Points, Posture
from precast.design.handling import devices
from precast.design.handling.situations import is_wide, rows_of, stations_of
from precast.design.mark import Kind
from precast.design.piece import Piece
from precast.design.quantities import weight_of
from precast.design.service.loads import occupancy_of
from precast.design.verifying import if_known


def assumptions_of(piece: Piece) -> list[Text]:
    mark = piece.mark
    found = [*_of_materials(piece), *_of_handling(piece), *_of_service(piece)]
    for loop in (mark.loop, mark.standing and mark.standing.device):
        found += (
            [text for text in devices.assumptions_of(loop, piece.settings.loops) if text not in found] if loop else []
        )
    return found


def _of_materials(piece: Piece) -> Iterator[Text]:
    mark, stated = piece.mark, weight_of(piece.mark, piece.settings)
    if mark.regime is None:
        yield Text("No regime is stated, so the piece is taken as site-precast, the safer of the two.")
    if mark.weight_kn is None:
        unit_weight = Quantity(piece.settings.unit_weight_kn_per_m3 * KN_PER_M3, KN_PER_M3)
        yield Text("Concrete weighs {weight}.", weight=unit_weight)
    if stated is not None and piece.weight > stated * 1.001:
        yield Text(
            "The section weighs {weight}, more than is stated; the checks take that.", weight=Quantity(piece.weight, KN)
        )
    if mark.aggregate is None:
        yield Text("The aggregate is granite or gneiss.")
    if mark.bottom_bars or mark.top_bars:
        yield Text("Bars lie in layers from each face, run the whole length, and are anchored at the ends.")


def _of_handling(piece: Piece) -> Iterator[Text]:
    mark, rigging = piece.mark, piece.rigging
    yield Text("In handling, strength is checked under γf·βa times the weight; stresses and cracks under βa times it.")
    if mark.transport_strength_mpa is None or mark.erection_strength_mpa is None:
        yield Text("Where no strength is stated for transport or erection, the release strength is taken.")
    if any(supports is None or supports.position_mm is None for supports in (mark.storage, mark.truck)):
        yield Text("Unless placed, the supports in storage and on the truck lie under the loops.")
    yield Text("The truck's supports must keep the piece's natural frequency clear of the vehicle's: not checked.")
    if rigging.points is not Points.TWO and not rigging.equalised:
        yield devices.TWO_POINTS_COUNT
    if stations_of(piece) == 4:
        yield Text("Four supports under the loops must be packed so as to share the weight, as equalised slings do.")
    if rows_of(piece) == 2 and rigging.side_distance_mm is None:
        yield Text("The two rows of loops lie over the ribs, or else at 0.207 of the width from each side.")
    if rigging.beta_a and (if_known(lambda: piece.weight) or 0) <= HEAVY_PIECE:
        yield Text("The stated βa is not used: it is only for pieces over 300 kN.")
    if is_wide(piece) and mark.section:
        yield Text(
            "Across a solid plate, each line of loops works on a strip at most 15 thicknesses long, as plain concrete "
            "unless cross bars are needed. A ribbed or hollow piece is not checked across its width."
        )
    if mark.final_posture is Posture.ON_END:
        yield Text("It is stood up with its foot on the ground and one upper point, which ends with the whole weight.")
    if mark.final_posture is Posture.ON_EDGE:
        yield Text("It is tilted up about one long edge by two devices in the other, as far apart as its loops.")
    if mark.kind in (Kind.BEAM, Kind.PURLIN):
        ours = piece.settings.stability
        yield Text(
            "Lateral stability takes the greater of the span and twice the overhang. Beyond the limits of 6.1.6, "
            "Mast's analysis takes βa times the weight, a bow of L/{sweep} and loops {offset} astray. Once seated, "
            "the beam is braced against rolling.",
            sweep=ours.hanging_sweep,
            offset=Quantity(ours.hanging_offset_mm, MM),
        )


def _of_service(piece: Piece) -> Iterator[Text]:
    mark, settings = piece.mark, piece.settings
    if mark.final_posture is Posture.ON_END:
        if mark.forces:
            yield Text("The lean of H/400 and the least moment act both ways at once, with αb = 1.")
        if mark.forces and None in (mark.buckling_length_x_mm, mark.buckling_length_y_mm):
            yield Text("A buckling length that is not stated is a cantilever's: twice the piece's length.")
        return
    if mark.span is not None:
        yield Text("In service it is simply supported over {span}, under uniform loads.", span=Quantity(mark.span, M))
    if mark.use is None:
        yield Text("Its limits of deflection are those of: {use}.", use=mark.final_use)
    if mark.occupancy is None:
        yield Text("The live load's factors ψ are those of: {occupancy}.", occupancy=occupancy_of(piece))
    if mark.final_posture is Posture.ON_EDGE:
        yield Text("On its edge it carries its weight and dead load in its own plane, and the live load across it.")
    if mark.final_posture is Posture.ON_EDGE and mark.openings:
        yield Text("In its own plane, the strips beside an opening each bend alone, with the bars that pass in them.")
    if mark.prestress is None:
        ages = {"erected": settings.erection_age_days, "loaded": settings.completion_age_days}
        days = {name: Quantity(age, DAYS) for name, age in ages.items()}
        yield Text("It is erected at {erected}, and its other loads arrive at {loaded}.", **days)
        yield Text("Skin steel, a slab's secondary steel and torsion are left to the engineer.")
    if mark.topping and mark.prestress is None:
        yield Text("The topping is cast unpropped, and its weight is added to the dead load.")
