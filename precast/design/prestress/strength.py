"""Bending at the ultimate state, with each strand counted only as far as it is anchored."""

from functools import lru_cache
from typing import NamedTuple

from precast.calc.checks import Check, Phase
from precast.calc.rules import show_step, worked
from precast.calc.text import Text
from precast.calc.units import CM, KNM, M, Quantity
from precast.codes.nbr6118 import bending
from precast.codes.nbr6118 import prestressed as code
from precast.codes.nbr6118.concrete import lower_tensile_strength, mean_tensile_strength, upper_tensile_strength
from precast.codes.nbr6118.strands import strand_anchorage
from precast.codes.nbr9062.handling import BENDING, handling_moment
from precast.design.prestress.losses import Cut, Losses
from precast.design.prestress.pretensioned import END_OF_LIFE, Pretensioned, Tendon
from precast.design.prestress.states import State
from precast.design.reinforced.bent import Face
from precast.mechanics.sections.section import Bar, Part, Section
from precast.mechanics.sections.ultimate import Resistance, resistance

SLAB_SHIFT = 1.5
NEGLIGIBLE_MOMENT = 1
STEEL_LIMITS = (bending.DUCTILITY, bending.LEAST_MOMENT, bending.LEAST_STEEL, code.STEEL_TO_SUPPORT)


class Basis(NamedTuple):
    """What a resistance is worked with. Prestress takes the first γp where it helps, and the second where it harms."""

    age: float
    strength: float
    gamma_c: float
    gamma_s: float
    topped: bool = False
    gamma_p: tuple[float, float] = (code.GAMMA_P_FAVOURABLE, code.GAMMA_P_UNFAVOURABLE)

    @classmethod
    def of(cls, piece: Pretensioned, state: State) -> "Basis":
        return cls(state.age, state.strength, piece.regime.gamma_c, piece.regime.gamma_s)

    @classmethod
    def finished(cls, piece: Pretensioned) -> "Basis":
        return cls(END_OF_LIFE, piece.f_ck, piece.regime.gamma_c, piece.regime.gamma_s, topped=True)


def anchored_share(piece: Pretensioned, tendon: Tendon, cut: Cut, strength: float) -> float:
    """Of fpyd: bond gives the prestress over the transfer length, and the rest by the end of the anchorage length."""
    bonded, prestress = piece.from_end(cut.x) - tendon.start, min(tendon.bed.left - cut.neutral_loss, piece.f_pyd)
    if bonded <= tendon.transfer_length:
        return max(bonded * prestress, 0) / tendon.transfer_length / piece.f_pyd
    whole = strand_anchorage(tendon.transfer_length, piece.basic_length(tendon.row, strength), piece.f_pyd, prestress)
    if bonded >= whole:
        return 1
    return 1 - (1 - prestress / piece.f_pyd) * (whole - bonded) / (whole - tendon.transfer_length)


def ultimate_section(losses: Losses, x: float, basis: Basis, *, hogging: bool = False) -> Section:
    """Stretched side down."""
    piece, cut = losses.piece, losses.cut(x, basis.age, basis.strength)
    law, bars = piece.strand_steel(basis.gamma_s), piece.bar_rows(basis.gamma_s)
    for tendon in piece.tendons:
        if piece.is_stretched(tendon.y, hogging=hogging):
            share, gamma_p = anchored_share(piece, tendon, cut, basis.strength), basis.gamma_p[0]
        else:
            share, gamma_p = tendon.transferred(piece.from_end(x)), basis.gamma_p[1]
        if share:
            prestrain = gamma_p * max(tendon.bed.left - cut.neutral_loss, 0) / law.modulus
            bars.append(Bar(tendon.x, tendon.y, share * tendon.area, law, prestrain))
    section = Section(piece.parts(basis.strength, basis.gamma_c, topped=basis.topped), bars)
    return section.inverted() if hogging else section


def resisting(losses: Losses, x: float, basis: Basis, *, hogging: bool = False) -> tuple[float, float]:
    """The moment, and the depth of the neutral axis. A section that its own prestress crushes resists nothing."""
    section = ultimate_section(losses, x, basis, hogging=hogging)
    found, height = _solved(tuple(section.parts), tuple(section.bars)), section.top - section.bottom
    moment, depth = (found.moment, min(max(found.depth, 0), height)) if found else (0, height)
    place = {"x": Quantity(x, M), "x_LN": Quantity(depth, CM)}
    show_step("Moment of resistance", "NBR 6118 17.2.4.2", "M_Rd", Quantity(moment, KNM), **place)
    return moment, depth


def check_span_bending(losses: Losses, phase: Phase, load: float, basis: Basis, *, slab: bool) -> Check:
    """At midspan, and wherever the design load cracks a section whose strands are not all anchored."""
    piece, middle = losses.piece, losses.piece.length / 2
    shift = piece.effective_depth(topped=basis.topped) * (SLAB_SHIFT if slab else 1)

    def moment(x: float) -> float:
        return piece.span_moment(load, min(x + shift, middle))

    def is_at_risk(x: float) -> bool:
        cut = losses.cut(x, basis.age, basis.strength)
        is_cracked = -cut.stress(0, piece.span_moment(load, x), code.GAMMA_P_FAVOURABLE) > f_ctk
        return is_cracked and any(anchored_share(piece, each, cut, basis.strength) < 1 for each in piece.tendons)

    with worked(False):
        f_ctk = lower_tensile_strength(mean_tensile_strength(basis.strength))
        places = [middle, *filter(is_at_risk, piece.span_stations[:-1])]
        worst = max(places, key=lambda x: moment(x) / max(resisting(losses, x, basis)[0], 1))
    show_step("Design moment", "NBR 6118 17.4.2.2", "M_d", Quantity(moment(worst), KNM), x=Quantity(worst, M))
    return bending.BENDING.compare(phase, moment(worst), resisting(losses, worst, basis)[0])


def check_steel_limits(losses: Losses) -> list[Check]:
    """Enough steel not to snap on cracking, little enough to yield, and not too much of it sleeved."""
    piece, phase = losses.piece, Phase.SERVICE
    with worked(False):
        moment, depth = resisting(losses, piece.length / 2, Basis.finished(piece))
    limit = bending.ductility_limit(piece.topping.fck_mpa if piece.topping else piece.f_ck)
    ductility = bending.DUCTILITY.compare(phase, depth / piece.effective_depth(topped=True), limit)
    f_ctk = upper_tensile_strength(mean_tensile_strength(piece.f_ck))
    finished, area = losses.finished, piece.tension_area
    return [
        ductility,
        bending.LEAST_MOMENT.compare(phase, bending.least_moment(finished.i_x / finished.y, f_ctk), moment),
        bending.LEAST_STEEL.compare(phase, bending.least_steel(finished.area), area),
        code.STEEL_TO_SUPPORT.compare(phase, code.support_steel(area), area - piece.sleeved_area),
    ]


def check_handling_bending(losses: Losses, state: State) -> list[Check]:
    """Sagging at its peak and where sleeves end; hogging over each support."""
    piece, diagram = losses.piece, state.diagram
    sleeves = [x for tendon in piece.tendons if tendon.start for x in (tendon.start, piece.length - tendon.start)]
    sagging = {x: diagram.moment_at(x) + state.slung_at(x) for x in (diagram.sagging.position, *sleeves)}
    hogging = {x: -diagram.moment_at(x) for x in diagram.supports}
    checks = []
    for face, moments in ((Face.BOTTOM, sagging), (Face.TOP, hogging)):
        if acting := {x: moment for x, moment in moments.items() if moment > NEGLIGIBLE_MOMENT}:
            where = Text("{place}, {detail}", place=state.where, detail=face) if state.where else Text(face.label)
            checks.append(BENDING.compare(state.phase, *_worst(losses, state, acting, hogging=face is Face.TOP), where))
    return checks


def check_transfer_bending(losses: Losses, state: State) -> Check:
    """The prestress as a load, less the own weight, on the section with no tension in its concrete."""
    piece = losses.piece
    basis = Basis(state.age, state.strength, code.TRANSFER_GAMMA_C, code.TRANSFER_GAMMA_S, gamma_p=(1, 1))

    def sides(x: float) -> tuple[float, float]:
        cut = losses.cut(x, state.age, state.strength)
        cut.show()
        prestress = max(cut.force * cut.eccentricity, 0)
        relief = code.TRANSFER_GAMMA_F * state.diagram.moment_at(x)
        return prestress, prestress + relief + resisting(losses, x, basis, hogging=True)[0]

    with worked(False):
        ends = {min(tendon.start + tendon.transfer_length, piece.length / 2) for tendon in piece.tendons}
        worst = min(sorted(ends), key=lambda x: (pair := sides(x))[1] - pair[0])
    return code.TRANSFER_BENDING.compare(state.phase, *sides(worst), state.where)


def _worst(losses: Losses, state: State, moments: dict[float, float], *, hogging: bool) -> tuple[float, float]:
    basis = Basis.of(losses.piece, state)
    by_distance = {round(losses.piece.from_end(x), 3): x for x in sorted(moments, key=moments.__getitem__)}
    worst, *others = by_distance.values()
    if others:
        with worked(False):
            worst = max(
                (worst, *others), key=lambda x: moments[x] / max(resisting(losses, x, basis, hogging=hogging)[0], 1)
            )
    demand = handling_moment(moments[worst], max(state.factors))
    return demand, resisting(losses, worst, basis, hogging=hogging)[0]


@lru_cache(maxsize=512)
def _solved(parts: tuple[Part, ...], bars: tuple[Bar, ...]) -> Resistance | None:
    return resistance(Section(parts, bars))
