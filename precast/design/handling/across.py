"""A solid slab or panel bent across its width, by its loops or by tilting."""

from functools import partial

from precast.calc.checks import Check
from precast.calc.rules import show_step
from precast.calc.text import Text
from precast.calc.units import CM, KN, KNM, Quantity
from precast.codes.nbr6118.concrete import design_tensile_strength, mean_tensile_strength
from precast.codes.nbr9062 import handling
from precast.design.description.layout import Bar
from precast.design.handling.seats import side_distance
from precast.design.handling.situations import STATICS, Hold, Situation, is_wide, rows_of
from precast.design.reinforced.bent import Bent, Face
from precast.design.reinforcement import outer_steel
from precast.design.shapes import Rectangle, StairFlight
from precast.design.verifying import Figures, Unknown
from precast.mechanics.beams import Diagram, Loading


def check_across(situation: Situation) -> list[Check]:
    section = situation.piece.mark.section
    solid = section is None or isinstance(section, Rectangle | StairFlight)
    if situation.hold not in (Hold.SLINGS, Hold.TILTING) or not (solid and is_wide(situation.piece)):
        return []
    verify = situation.verifier("length_mm", "section", "loop_position_mm", "release_strength_mpa")
    return [verify(handling.CROSS_BENDING, partial(_bending, situation))]


def _bending(situation: Situation) -> Figures:
    piece = situation.piece
    demand = handling.handling_moment(_moment(situation), situation.beta_a)
    depth, fcj = piece.shape.depth, piece.strength(situation.phase)
    strip = handling.working_strip(depth, piece.length, len(situation.diagram.supports))
    f_ctd = design_tensile_strength(mean_tensile_strength(fcj), piece.regime.gamma_c)
    plain = handling.uncracked_resistance(f_ctd, strip, depth)
    if demand <= plain:
        return demand, plain
    if (mesh := piece.mark.cross_bars) is None:
        raise Unknown("cross_bars", Text("Plain concrete does not carry it across the width: state the cross bars"))
    main = max((bar.diameter for bar in piece.bars), default=0)
    level = min(piece.cover + outer_steel(piece.mark) + main + mesh.diameter_mm / 2, depth / 2)
    count = int(strip / mesh.spacing_mm)
    bars = [Bar(0, level, mesh.diameter_mm)] * count
    bent = Bent(Rectangle(b_mm=max(strip, 1), h_mm=depth), bars, Face.BOTTOM, piece.mark.fyk_mpa, piece.regime, None)
    return demand, max(bent.strength(fcj).moment, plain)


def _moment(situation: Situation) -> float:
    """The heaviest line of loops carries its share of the weight, spread over the width."""
    piece = situation.piece
    width, load = piece.shape.width, max(force for _, force in situation.diagram.reactions)
    side = 0 if situation.hold is Hold.TILTING else side_distance(piece)
    if situation.hold is Hold.SLINGS and (rows_of(piece) == 1 or 2 * side >= width):
        moment = load * max(side, width - side) ** 2 / (2 * width)
    else:
        diagram = Diagram(Loading.uniform(width, load), (side,), (width - side,))
        moment = max(diagram.sagging.size, diagram.hogging.size)
    given = {"G_k": Quantity(load, KN), "b": Quantity(width, CM), "a": Quantity(side, CM)}
    show_step("Greatest moment across the width", STATICS, "M_k", Quantity(moment, KNM), **given)
    return moment
