"""The loads on a simply supported piece."""

from precast.calc.rules import rule
from precast.calc.units import KN_PER_M, KN_PER_M3, Force, LineLoad, Moment, Span
from precast.codes.nbr6118.combinations import Occupancy
from precast.design.description.rigging import Posture
from precast.design.mark import Mark
from precast.design.piece import Piece
from precast.design.settings import DEFAULT_SETTINGS, DesignSettings
from precast.design.verifying import if_known, known
from precast.mechanics.beams import Diagram, Loading


@rule("Moment at midspan", "NBR 6118 14.6", "M")
def midspan_moment(p: LineLoad, L: Span) -> Moment:
    return p * L**2 / 8


@rule("Shear at the supports", "NBR 6118 14.6", "V")
def end_shear(p: LineLoad, L: Span) -> Force:
    return p * L / 2


def own_load(piece: Piece) -> float:
    return piece.weight / piece.length


def topping_load(piece: Piece) -> float:
    if (topping := piece.mark.topping) is None:
        return 0
    return topping.outline_on(piece.shape).properties.area * (piece.settings.unit_weight_kn_per_m3 * KN_PER_M3)


def dead_load(piece: Piece) -> float:
    """Besides the piece and its topping."""
    return known(piece.mark.dead_load_kn_per_m, "dead_load_kn_per_m") * KN_PER_M


def permanent_load(piece: Piece) -> float:
    return own_load(piece) + topping_load(piece) + dead_load(piece)


def live_load(piece: Piece) -> float:
    return known(piece.mark.live_load_kn_per_m, "live_load_kn_per_m") * KN_PER_M


def occupancy_of(piece: Piece) -> Occupancy:
    on_edge = piece.mark.final_posture is Posture.ON_EDGE
    return piece.mark.occupancy or (Occupancy.WIND if on_edge else piece.settings.occupancy)


def end_reactions(mark: Mark, settings: DesignSettings = DEFAULT_SETTINGS) -> tuple[float, float] | None:
    """The characteristic permanent and variable reaction at each end."""
    piece = Piece(mark, settings)
    return if_known(lambda: (permanent_load(piece) * piece.length / 2, live_load(piece) * piece.length / 2))


def service_diagram(mark: Mark, settings: DesignSettings = DEFAULT_SETTINGS) -> Diagram | None:
    """Over the span, under every characteristic load. None for a piece that does not lie as cast."""
    piece = Piece(mark, settings)

    def loaded() -> Diagram:
        total = (permanent_load(piece) + live_load(piece)) * piece.span
        return Diagram(Loading.uniform(piece.span, total), (0,), (piece.span,))

    return if_known(loaded) if mark.final_posture is Posture.AS_CAST else None
