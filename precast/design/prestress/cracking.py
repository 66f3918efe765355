"""Decompression, crack formation and crack width in service, as the exposure class asks (NBR 6118 Table 13.4)."""

from collections.abc import Iterator
from math import inf
from typing import NamedTuple

from precast.calc.checks import Check, Criterion, Phase
from precast.calc.rules import show_step, worked
from precast.calc.units import MPA, Quantity
from precast.codes.nbr6118 import cracking
from precast.codes.nbr6118 import prestressed as code
from precast.codes.nbr6118.combinations import Occupancy
from precast.codes.nbr6118.concrete import lower_tensile_strength, mean_tensile_strength
from precast.codes.nbr6118.exposure import Exposure
from precast.codes.nbr6118.steel import E_S
from precast.codes.nbr6118.strands import STRAND_BOND
from precast.design.prestress.losses import Cut, Losses
from precast.design.prestress.pretensioned import END_OF_LIFE
from precast.mechanics.sections.elastic import cracked, transformed
from precast.mechanics.sections.section import Section

SERVICE = Phase.SERVICE


class _Fibre(NamedTuple):
    """A height at one place, under a live load and a multiple of the mean prestress."""

    cut: Cut
    y: float
    live: float
    gamma_p: float


def cracking_criteria(exposure: Exposure | None) -> tuple[Criterion, ...]:
    partial, uncracked = (cracking.CRACK_WIDTH,), (code.CRACK_FORMATION, code.DECOMPRESSION)
    return (*partial, *uncracked) if exposure is None else partial if exposure is Exposure.I else uncracked


def check_cracking(losses: Losses, exposure: Exposure, occupancy: Occupancy, live: float) -> list[Check]:
    if exposure is Exposure.I:
        return [_check_width(losses, occupancy.psi_1 * live)]
    formation, decompression = (occupancy.psi_1, occupancy.psi_2) if exposure is Exposure.II else (1, occupancy.psi_1)
    return [_check_formation(losses, formation * live), _check_decompression(losses, decompression * live)]


def _check_formation(losses: Losses, live: float) -> Check:
    with worked(False):
        worst = min(_fibres(losses, live, 0, losses.piece.shape.depth), key=lambda each: sum(_stresses(losses, each)))
    worst.cut.show()
    tension = max(0, -sum(_stresses(losses, worst)))
    return code.CRACK_FORMATION.compare(SERVICE, tension, _flexural_strength(losses))


def _check_decompression(losses: Losses, live: float) -> Check:
    """What stretches a fibre is set against what compresses it, so that the margin shows."""

    def sides(fibre: _Fibre) -> tuple[float, float]:
        stresses = _stresses(losses, fibre)
        return sum(max(0, -stress) for stress in stresses), sum(max(stress, 0) for stress in stresses)

    def utilisation(fibre: _Fibre) -> float:
        stretching, compressing = sides(fibre)
        return stretching / compressing if compressing else inf if stretching else 0

    heights = [tendon.y for tendon in losses.piece.tendons]
    low = max(min(heights) - code.BEYOND_STRANDS, 0)
    high = min(max(heights) + code.BEYOND_STRANDS, losses.piece.shape.depth)
    with worked(False):
        worst = max(_fibres(losses, live, low, high), key=utilisation)
    worst.cut.show()
    return code.DECOMPRESSION.compare(SERVICE, *sides(worst))


def _check_width(losses: Losses, live: float) -> Check:
    with worked(False):
        soffit = [(-sum(_stresses(losses, each)), each) for each in _fibres(losses, live, 0, None)]
        strength = _flexural_strength(losses)
        open_ = [each for tension, each in soffit if tension > strength]
        worst = max(open_, key=lambda each: _width(losses, each)) if open_ else max(soffit, key=lambda each: each[0])[1]
    worst.cut.show()
    width = _width(losses, worst) if -sum(_stresses(losses, worst)) > _flexural_strength(losses) else 0
    return cracking.CRACK_WIDTH.compare(SERVICE, width, code.PARTIAL_PRESTRESS_CRACK)


def _width(losses: Losses, fibre: _Fibre) -> float:
    """On the finished section. What the piece carried alone counts for more, by its shorter lever arm."""
    piece, outline = losses.piece, losses.piece.shape.outline
    steel = [bar._replace(prestrain=fibre.gamma_p * bar.prestrain) for bar in fibre.cut.steel]
    section = Section(losses.finished_parts, steel)
    lowest = min((bar.y for bar in steel), default=0)
    alone, finished = _moments(losses, fibre)
    state = cracked(section, alone * (section.top - lowest) / (outline.top - lowest) + finished)
    if state is None:
        return inf
    rise = max(0, -state.stress(lowest, E_S / section.parts[0].concrete.modulus))
    show_step(
        "Rise of the steel's stress since decompression", "NBR 6118 17.3.3.2", "Delta_sigma_p", Quantity(rise, MPA)
    )
    diameter = max(tendon.row.diameter_mm for tendon in piece.tendons)
    reach = lowest + cracking.REACH_IN_DIAMETERS * diameter
    around = outline.properties.area - outline.above(reach)[0]
    ratio = cracking.surrounding_ratio(sum(bar.area for bar in steel if bar.y <= reach), around)
    return cracking.crack_width(diameter, STRAND_BOND, rise, mean_tensile_strength(piece.f_ck), ratio)


def _fibres(losses: Losses, live: float, low: float, high: float | None) -> Iterator[_Fibre]:
    """The low fibre is worst at the end of life and loaded; the high one when newly finished and empty."""
    piece = losses.piece
    least, most = losses.force_factors()
    for x in piece.span_stations:
        yield _Fibre(losses.cut(x, END_OF_LIFE, piece.f_ck), low, live, least)
        if high is not None:
            yield _Fibre(losses.cut(x, piece.completion_age, piece.f_ck), high, 0, most)


def _moments(losses: Losses, fibre: _Fibre) -> tuple[float, float]:
    """On the piece alone, and on the finished section."""
    piece, x = losses.piece, fibre.cut.x
    return piece.span_moment(piece.own_weight + piece.topping_weight, x), piece.span_moment(
        piece.dead_load + fibre.live, x
    )


def _stresses(losses: Losses, fibre: _Fibre) -> tuple[float, float]:
    """From the prestress, and from the loads."""
    piece, y = losses.piece, fibre.y
    alone = finished = fibre.cut.properties
    if piece.topping:
        finished = transformed(Section(losses.finished_parts, fibre.cut.steel))
    first, second = _moments(losses, fibre)
    loads = code.load_stress(first, y - alone.y, alone.i_x, second, y - finished.y, finished.i_x)
    return fibre.cut.stress(y, 0, fibre.gamma_p), loads


def _flexural_strength(losses: Losses) -> float:
    f_ctk = lower_tensile_strength(mean_tensile_strength(losses.piece.f_ck))
    return code.flexural_strength(cracking.shape_factor(losses.piece.shape.shape), f_ctk)
