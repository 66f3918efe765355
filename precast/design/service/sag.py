"""The deflection of a reinforced piece at each stage, cracked and with creep."""

from functools import partial
from math import inf

from precast.calc.checks import Phase
from precast.calc.rules import worked
from precast.codes.nbr6118 import deflection
from precast.codes.nbr6118.combinations import quasi_permanent_load
from precast.codes.nbr6118.concrete import mean_tensile_strength
from precast.codes.nbr6118.steel import E_S
from precast.codes.nbr9062.deflection import SPAN_RATIOS, Stage, deflection_limit
from precast.design.piece import Piece
from precast.design.reinforced.bent import Bent
from precast.design.reinforced.capacity import cracking_moment
from precast.design.results import DeflectionFigures, Findings
from precast.design.service import loads
from precast.design.service.span import LOADS, Span, main_span, verifier
from precast.design.verifying import Figures

PLAIN_BARS = 250
CAMBERS = frozenset({Stage.RELEASE_CAMBER, Stage.ERECTION_CAMBER, Stage.CAMBER})
NEEDS = {Stage.ERECTION_DEFLECTION: ("fck_mpa", "release_strength_mpa"), Stage.COMPLETED_DEFLECTION: LOADS[:2]}


def check_deflection(piece: Piece) -> Findings:
    """A reinforced piece is cast straight: its limits of camber are recorded, and need no check."""
    use, span = piece.mark.final_use, main_span(piece)
    stages = [stage for stage in SPAN_RATIOS[use] if stage is not Stage.PONDING_DEFLECTION or piece.mark.ponding]
    checks = {
        stage: verifier(piece, stage.phase, *NEEDS.get(stage, LOADS))(stage.criterion, partial(_compared, span, stage))
        for stage in stages
        if stage not in CAMBERS
    }
    figures = []
    if piece.mark.span is not None:
        with worked(False):
            for stage in stages:
                found = checks[stage].demand if stage in checks else 0
                figures.append(
                    DeflectionFigures(stage.phase, stage.value, deflection_limit(use, stage, piece.span), found)
                )
    return Findings(list(checks.values()), figures)


def _compared(span: Span, stage: Stage) -> Figures:
    piece = span.piece
    if stage is Stage.ERECTION_DEFLECTION:
        own = loads.own_load(piece)
        sag = _immediate(piece, piece.bent(span.face), own, own, piece.strength(Phase.ERECTION))
    elif stage is Stage.COMPLETED_DEFLECTION:
        sag = _with_creep(span, span.permanent(piece), piece.settings.completion_age_days)
    else:
        lasting = quasi_permanent_load(span.permanent(piece), span.variable(piece), loads.occupancy_of(piece).psi_2)
        sag = _with_creep(span, lasting, inf)
    return sag, deflection_limit(piece.mark.final_use, stage, piece.span)


def _with_creep(span: Span, load: float, age: float) -> float:
    piece, bent, settings = span.piece, span.whole, span.piece.settings
    immediate = carried = 0.0
    for section, added in span.stages(load):
        carried += added
        immediate += _immediate(piece, section, added, carried, span.fck)
    own = loads.own_load(piece)
    loaded_at = deflection.mean_loading_age(own, settings.erection_age_days, load - own, settings.completion_age_days)
    now = deflection.FINAL_TIME_FACTOR if age == inf else deflection.time_factor(age)
    width = bent.outline.right - bent.outline.left
    creep = deflection.creep_factor(now, deflection.time_factor(loaded_at), _top_steel(bent), width, bent.depth)
    return deflection.long_term_deflection(immediate, creep)


def _top_steel(bent: Bent) -> float:
    """Under a topping the piece's top bars are too low to hold back creep."""
    return 0 if bent.topping else bent.all_steel - bent.steel


def _immediate(piece: Piece, bent: Bent, added: float, carried: float, strength: float) -> float:
    """Under `added`, on a section as cracked as all that it carries leaves it."""
    modulus, inertia = piece.modulus(strength), bent.gross(strength).i_x
    moment = loads.midspan_moment(carried, piece.span)
    cracking = cracking_moment(bent, strength, mean_tensile_strength(strength))
    if bent.fyk <= PLAIN_BARS:
        cracking /= 2
    cracked = bent.cracked(strength, E_S / modulus).inertia if moment > cracking else inertia
    stiffness = deflection.equivalent_stiffness(modulus, cracking, moment, inertia, cracked)
    return deflection.midspan_deflection(added, piece.span, stiffness)
