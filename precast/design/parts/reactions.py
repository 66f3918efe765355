"""What a supported mark brings to its bearing: forces, rotations and movement."""

from typing import NamedTuple

from precast.calc.text import Text
from precast.calc.units import KN
from precast.codes.nbr6118.concrete import Aggregate, initial_modulus
from precast.codes.nbr9062 import bearings, connections, corbels
from precast.codes.nbr9062.regime import Regime
from precast.design.description.rigging import Posture
from precast.design.mark import Kind, Mark
from precast.design.materials import concrete_law
from precast.design.parts.bearing import Bearing
from precast.design.parts.fields import Forces
from precast.design.parts.pad import PadLoads
from precast.design.parts.sheet import Materials, Sheet
from precast.design.piece import Piece
from precast.design.prestress.ends import EndMovement, end_movement
from precast.design.prestress.marked import loaded_losses
from precast.design.service.loads import end_reactions, live_load
from precast.design.settings import DesignSettings
from precast.design.verifying import if_known
from precast.mechanics.sections.elastic import transformed
from precast.mechanics.sections.section import Part, Section


class Reactions(NamedTuple):
    """Characteristic, at one end."""

    N_g: float
    N_q: float
    H_g: float
    H_q: float

    def factored(self, gamma_n: float = 1) -> Forces:
        return Forces(corbels.seat_force(gamma_n, self.N_g, self.N_q), corbels.seat_thrust(gamma_n, self.H_g, self.H_q))

    def gamma_n(self, regime: Regime) -> float:
        return corbels.additional_factor(regime, self.N_g, self.N_q)


def materials_of(mark: Mark) -> Materials | None:
    return Materials(mark.fck_mpa, mark.regime or Regime.SITE, mark.fyk_mpa) if mark.fck_mpa else None


def absent(mark: Mark, *keys: str) -> list[str]:
    return [key for key in keys if getattr(mark, key) is None]


def absent_loads(mark: Mark) -> list[str]:
    """What the reactions lack. A piece that is not a simple span has to state them."""
    own = absent(mark, "length_mm", "section", "dead_load_kn_per_m", "live_load_kn_per_m")
    return own if own and _spans(mark) else ["ng_kn", "nq_kn"]


def _spans(mark: Mark) -> bool:
    return mark.final_posture is Posture.AS_CAST


def reactions_at(mark: Mark, bearing: Bearing, settings: DesignSettings) -> Reactions | None:
    stated = (bearing.ng_kn * KN, (bearing.nq_kn or 0) * KN) if bearing.ng_kn else None
    if (vertical := stated or (end_reactions(mark, settings) if _spans(mark) else None)) is None:
        return None
    return Reactions(*vertical, (bearing.hg_kn or 0) * KN, (bearing.hq_kn or 0) * KN)


def seat_forces(bearing: Bearing, reactions: Reactions, gamma_n: float) -> Forces | None:
    """Unknown for a welded, grouted or cast joint that states no horizontal force: it needs its own study (7.3.9)."""
    F_d, H_d = reactions.factored(gamma_n)
    if bearing.hg_kn is None and bearing.hq_kn is None and (bearing.connection or bearing.friction is None):
        return None
    return Forces(F_d, max(H_d, corbels.horizontal_force(bearing.friction, F_d)) if bearing.friction else H_d)


def secant_rigidity(mark: Mark, *, composite: bool) -> float | None:
    if mark.section is None or mark.fck_mpa is None:
        return None
    aggregate = mark.aggregate or Aggregate.GRANITE
    E_ci = initial_modulus(mark.fck_mpa, aggregate)
    inertia = mark.section.outline.properties.i_x
    if composite and mark.topping:
        layers = (mark.section.outline, mark.fck_mpa), (mark.topping.outline_on(mark.section), mark.topping.fck_mpa)
        parts = [Part(outline, concrete_law(f_ck, 1, initial_modulus(f_ck, aggregate))) for outline, f_ck in layers]
        inertia = transformed(Section(parts, [])).i_x
    reinforced = connections.SLAB_SHARE if mark.kind is Kind.SLAB else connections.REINFORCED_SHARE
    return connections.secant_rigidity(connections.PRESTRESSED_SHARE if mark.prestress else reinforced, E_ci, inertia)


def pad_loads(
    sheet: Sheet, mark: Mark, bearing: Bearing, reactions: Reactions, settings: DesignSettings
) -> PadLoads | None:
    imposed, theta_g, theta_q = bearing.displacement_mm, bearing.theta_g_rad, bearing.theta_q_rad
    if mark.prestress and None in (imposed, theta_g) and (moved := _prestressed_movement(Piece(mark, settings))):
        if imposed is None:
            sheet.assume(Text("A pad takes half the span's shrinkage and creep after erection, and 15 °C of cooling."))
            imposed = moved.displacement
        if theta_g is None:
            sheet.assume(Text("A pad lies level, and rotates with the piece's greatest camber or sag after erection."))
            theta_g, theta_q = moved.theta_g, moved.theta_q
    span = mark.span if _spans(mark) and not mark.prestress else None
    if imposed is None and span:
        sheet.assume(Text("A pad takes the shortening of half the span by 0.15 ‰ of shrinkage and 15 °C of cooling."))
        imposed = bearings.end_movement(span)
    if theta_g is None and span and (EI_sec := secant_rigidity(mark, composite=False)):
        sheet.assume(Text("A pad rotates with the end of a simply supported span of the rigidity of NBR 9062 Annex A."))
        theta_g, theta_q = (bearings.end_rotation(N, span, EI_sec) for N in (reactions.N_g, reactions.N_q))
    if imposed is None or theta_g is None or theta_q is None or max(theta_g, theta_q) > bearings.SMALL_ROTATION:
        return None
    if bearing.hg_kn is None and bearing.hq_kn is None:
        sheet.assume(Text("A pad carries no horizontal load but what is stated."))
    return PadLoads(*reactions, imposed, theta_g, theta_q)


def _prestressed_movement(piece: Piece) -> EndMovement | None:
    losses = loaded_losses(piece)
    return None if losses is None else if_known(lambda: end_movement(losses, live_load(piece)))
