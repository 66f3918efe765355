"""From a mark to its pretensioned piece, and the figures that drawings and other checks take from it."""

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple, TypeVar

from precast.calc.checks import Phase
from precast.calc.rules import worked
from precast.codes.nbr6118.concrete import Aggregate
from precast.design.description.rigging import Posture
from precast.design.mark import Mark
from precast.design.piece import Piece
from precast.design.prestress.camber import Camber, CamberHistory
from precast.design.prestress.losses import Losses
from precast.design.prestress.pretensioned import Pretensioned
from precast.design.prestress.states import at_transfer
from precast.design.prestress.stresses import stresses_along
from precast.design.reinforcement import bars_of
from precast.design.service.loads import dead_load, live_load, occupancy_of, own_load, topping_load
from precast.design.settings import DEFAULT_SETTINGS, DesignSettings
from precast.design.verifying import if_known, known

T = TypeVar("T")


class Midspan(NamedTuple):
    """`top_stress` is from the prestress alone, and negative where it stretches the top."""

    camber: float
    top_stress: float


def lacking_for_losses(mark: Mark) -> list[str]:
    """Bars that a prestressed mark does not state are taken as absent, but those that it states must be placed."""
    placing = ["cover_mm"] if mark.bottom_bars or mark.top_bars else []
    keys = ["prestress", "length_mm", "section", "fck_mpa", "release_strength_mpa", *placing]
    return [key for key in keys if getattr(mark, key) is None]


def losses_of(piece: Piece) -> Losses | None:
    mark, settings = piece.mark, piece.settings
    if lacking_for_losses(mark):
        return None
    prestress = known(mark.prestress, "prestress")
    erection = max(settings.erection_age_days, prestress.transport_age_days or prestress.release_age_days)
    f_ck = piece.strength(Phase.SERVICE)
    pretensioned = Pretensioned(
        shape=piece.shape,
        length=piece.length,
        span=min(piece.span, piece.length),
        prestress=prestress,
        bars=bars_of(mark),
        f_ck=f_ck,
        release_strength=piece.strength(Phase.DEMOULDING),
        f_yk=mark.fyk_mpa,
        regime=piece.regime,
        aggregate=mark.aggregate or Aggregate.GRANITE,
        own_weight=own_load(piece),
        topping=mark.topping,
        topping_weight=topping_load(piece),
        dead_load=if_known(lambda: dead_load(piece)) or 0,
        erection_age=erection,
        completion_age=max(settings.completion_age_days, erection),
    )
    return if_known(lambda: _remembered(pretensioned))


@lru_cache(maxsize=16)
def _remembered(piece: Pretensioned) -> Losses:
    """Advice checks one piece many times over, with only its loops or its stirrups changed."""
    return Losses(piece)


def age_in(piece: Pretensioned, phase: Phase) -> float:
    """The earliest, at which the prestress is greatest."""
    release = piece.prestress.release_age_days
    if phase is Phase.TRANSPORT:
        return piece.prestress.transport_age_days or release
    return release if phase in (Phase.DEMOULDING, Phase.STORAGE) else piece.erection_age


def at_midspan(mark: Mark, settings: DesignSettings, phase: Phase) -> Midspan | None:
    def figures(losses: Losses) -> Midspan:
        piece, age = losses.piece, age_in(losses.piece, phase)
        cut = losses.cut(piece.length / 2, age, mark.strength_for(phase) or piece.release_strength)
        return Midspan(Camber(losses).at(age), cut.stress(piece.shape.depth, 0))

    return _quietly(mark, settings, figures)


def camber_history(mark: Mark, settings: DesignSettings = DEFAULT_SETTINGS) -> CamberHistory | None:
    """None unless the piece lies as cast and its loads are known."""
    piece = Piece(mark, settings)

    def history(losses: Losses) -> CamberHistory:
        dead_load(piece)
        return Camber(losses).history(occupancy_of(piece).psi_2 * live_load(piece))

    return _quietly(mark, settings, history) if mark.final_posture is Posture.AS_CAST else None


def transfer_stresses(mark: Mark, settings: DesignSettings = DEFAULT_SETTINGS) -> list[tuple[float, float, float]]:
    """(position, soffit, top) along the piece, as checked, with compression positive. Empty if an input is lacking."""

    def along(losses: Losses) -> list[tuple[float, float, float]]:
        return [(at.cut.x, at.bottom, at.top) for at in stresses_along(losses, at_transfer(losses.piece))]

    return _quietly(mark, settings, along) or []


def loaded_losses(piece: Piece) -> Losses | None:
    """None unless the piece lies as cast and its loads are known."""
    mark = piece.mark
    if mark.final_posture is not Posture.AS_CAST or None in (mark.dead_load_kn_per_m, mark.live_load_kn_per_m):
        return None
    with worked(False):
        return losses_of(piece)


def _quietly(mark: Mark, settings: DesignSettings, work: Callable[[Losses], T]) -> T | None:
    with worked(False):
        losses = losses_of(Piece(mark, settings))
        return None if losses is None else if_known(lambda: work(losses))
