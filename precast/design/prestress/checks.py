"""Every check of a prestressed mark's concrete and strands, from the bed to the end of its life."""

from collections.abc import Callable, Sequence
from functools import partial

from precast.calc.checks import Check, Criterion, Phase
from precast.calc.errors import OutOfRange
from precast.calc.rules import worked
from precast.calc.text import Text
from precast.calc.units import KN_PER_M2
from precast.codes.nbr6118 import bending, combinations, strands
from precast.codes.nbr6118 import prestressed as code
from precast.codes.nbr9062 import handling
from precast.codes.nbr9062.deflection import SPAN_RATIOS, Stage, deflection_limit
from precast.design.description.rigging import Posture
from precast.design.handling.situations import Situation
from precast.design.mark import Mark
from precast.design.piece import Piece
from precast.design.prestress import detailing
from precast.design.prestress.assumptions import CONSTRUCTION_LOAD, assumptions_of
from precast.design.prestress.camber import Camber
from precast.design.prestress.cracking import check_cracking, cracking_criteria
from precast.design.prestress.losses import Losses
from precast.design.prestress.marked import age_in, lacking_for_losses, losses_of
from precast.design.prestress.pretensioned import END_OF_LIFE
from precast.design.prestress.shear import Web, check_handling_shear, check_span_shear, span_shear_criteria
from precast.design.prestress.states import AT_TRANSFER, State, at_transfer, under_wet_topping
from precast.design.prestress.strength import (
    STEEL_LIMITS,
    Basis,
    check_handling_bending,
    check_span_bending,
    check_steel_limits,
    check_transfer_bending,
)
from precast.design.prestress.stresses import check_stresses
from precast.design.results import DeflectionFigures, Findings
from precast.design.service.loads import live_load, occupancy_of, permanent_load
from precast.design.settings import DesignSettings
from precast.design.verifying import if_known, known

HANDLING = (Phase.DEMOULDING, Phase.STORAGE, Phase.TRANSPORT, Phase.ERECTION)
LOADS = ("dead_load_kn_per_m", "live_load_kn_per_m")
STAGE_LOADS = {
    Stage.CAMBER: LOADS[:1],
    Stage.COMPLETED_DEFLECTION: LOADS[:1],
    Stage.FINAL_DEFLECTION: LOADS,
    Stage.PONDING_DEFLECTION: LOADS,
}
LONGEST_OVERHANG_IN_DEPTHS = 2


def check_prestressed(mark: Mark, settings: DesignSettings, situations: Sequence[Situation]) -> Findings:
    """`situations` are those that can be worked out; a phase that has none is unverified."""
    checker = Checker(Piece(mark, settings))
    checks = checker.on_the_bed()
    for phase in HANDLING:
        checks += checker.handled(phase, [situation for situation in situations if situation.phase is phase])
    finished = checker.finished()
    return Findings([*checks, *finished.checks], finished.figures, finished.assumptions)


class Checker:
    def __init__(self, piece: Piece) -> None:
        self.piece, self.mark = piece, piece.mark
        self.web = Web(self.mark.stirrups, self.mark.is_plate or self.mark.is_hollow_core)
        with worked(False):
            self.losses = losses_of(piece)

    def on_the_bed(self) -> list[Check]:
        phase = Phase.DEMOULDING
        criteria = [*self._stress_criteria, *([code.TRANSFER_BENDING] if self.mark.is_hollow_core else [])]
        return [
            *detailing.check_strands(self.piece),
            *self._attempt(phase, [strands.STRESS_AFTER_TRANSFER], detailing.check_stress_after_transfer),
            *self._attempt(phase, criteria, self._transfer, where=AT_TRANSFER),
        ]

    def handled(self, phase: Phase, situations: Sequence[Situation]) -> list[Check]:
        criteria = [*self._stress_criteria, handling.BENDING, handling.SHEAR]
        if not situations:
            missing = [*lacking_for_losses(self.mark), "loop_position_mm"]
            return [criterion.unverified(phase, *missing) for criterion in criteria]
        held = (self._attempt(phase, criteria, partial(self._held, each), where=each.where) for each in situations)
        return [check for checks in held for check in checks]

    def finished(self) -> Findings:
        """From when it is set on its bearings."""
        assumptions = assumptions_of(self.piece)
        if self.mark.final_posture is not Posture.AS_CAST:
            reason = Text("A prestressed piece that does not lie as it was cast is not checked in service")
            return Findings([bending.BENDING.unverified(Phase.SERVICE).advising(reason)], (), assumptions)
        checks = self._construction() if self.mark.topping else []
        checks += self._service()
        deflections = {stage: self._deflection(stage) for stage in self._stages}
        figures = [
            DeflectionFigures(stage.phase, stage.value, limit, check.demand)
            for stage, check in deflections.items()
            if (limit := self._quiet_limit(stage))
        ]
        return Findings([*checks, *deflections.values()], figures, assumptions)

    @property
    def _stress_criteria(self) -> list[Criterion]:
        return [code.COMPRESSION, code.TENSION, *(() if self.mark.is_hollow_core else (code.TENSION_STEEL,))]

    @property
    def _stages(self) -> list[Stage]:
        stages = SPAN_RATIOS[self.mark.final_use]
        return [stage for stage in stages if stage is not Stage.PONDING_DEFLECTION or self.mark.ponding]

    def _attempt(
        self,
        phase: Phase,
        criteria: Sequence[Criterion],
        work: Callable[[Losses], list[Check]],
        *needs: str,
        where: Text | None = None,
    ) -> list[Check]:
        """The checks that `work` makes or, if it cannot, each of their criteria unverified."""
        missing = [*lacking_for_losses(self.mark), *(key for key in needs if getattr(self.mark, key) is None)]
        if missing or self.losses is None:
            return [criterion.unverified(phase, *missing, where=where) for criterion in criteria]
        try:
            return work(self.losses)
        except OutOfRange as error:
            return [criterion.unverified(phase, where=where).advising(error.problems[0].text) for criterion in criteria]

    def _stresses(self, losses: Losses, state: State) -> list[Check]:
        """A hollow-core slab has no bars to take tension, and is checked at the ultimate state instead."""
        return check_stresses(losses, state, with_steel=not self.mark.is_hollow_core)

    def _transfer(self, losses: Losses) -> list[Check]:
        state = at_transfer(losses.piece)
        checks = self._stresses(losses, state)
        return [*checks, check_transfer_bending(losses, state)] if self.mark.is_hollow_core else checks

    def _held(self, situation: Situation, losses: Losses) -> list[Check]:
        phase, age = situation.phase, age_in(losses.piece, situation.phase)
        losses.show(age)
        factors = [handling.BETA_A_FAVOURABLE if phase is Phase.TRANSPORT else 1, situation.beta_a]
        with worked(False):
            slings = if_known(lambda: situation.thrust * situation.thrust_lever) or 0
        state = State(phase, situation.where, situation.diagram, factors, age, self.piece.strength(phase), slings)
        checks = [*self._stresses(losses, state), *check_handling_bending(losses, state)]
        return [*checks, check_handling_shear(losses, state, self.web)]

    def _construction(self) -> list[Check]:
        """The piece alone, unpropped, under the wet topping and those who place it."""
        phase = Phase.CONSTRUCTION

        def work(losses: Losses) -> list[Check]:
            piece = losses.piece
            permanent = piece.own_weight + piece.topping_weight
            width = known(piece.topping, "topping").outline_on(piece.shape).width_at(piece.shape.depth)
            crew = CONSTRUCTION_LOAD * KN_PER_M2 * width
            strength = min(losses.ageing.strength(piece.erection_age), piece.f_ck)
            state = under_wet_topping(piece, permanent + crew, strength)
            checks = self._stresses(losses, state)
            factors = combinations.GAMMA_G_CONSTRUCTION, combinations.GAMMA_Q_CONSTRUCTION
            load = combinations.ultimate_load(permanent, crew, *factors)
            return [*checks, *self._carrying(losses, phase, load, Basis.of(piece, state))]

        criteria = [*self._stress_criteria, bending.BENDING, *span_shear_criteria(phase, self.web)]
        return [check._replace(where=Text("under the wet topping")) for check in self._attempt(phase, criteria, work)]

    def _service(self) -> list[Check]:
        piece, phase = self.piece, Phase.SERVICE

        def cracking(losses: Losses) -> list[Check]:
            losses.show(END_OF_LIFE)
            return check_cracking(losses, piece.exposure, occupancy_of(piece), live_load(piece))

        def strength(losses: Losses) -> list[Check]:
            load = combinations.ultimate_load(permanent_load(piece), live_load(piece))
            return self._carrying(losses, phase, load, Basis.finished(losses.piece))

        return [
            *self._attempt(phase, cracking_criteria(self.mark.exposure_class), cracking, *LOADS, "exposure_class"),
            *self._attempt(phase, [bending.BENDING, *span_shear_criteria(phase, self.web)], strength, *LOADS),
            *self._attempt(phase, STEEL_LIMITS, check_steel_limits),
            *self._cantilevers(),
        ]

    def _carrying(self, losses: Losses, phase: Phase, load: float, basis: Basis) -> list[Check]:
        bent = check_span_bending(losses, phase, load, basis, slab=self.web.slab and self.web.stirrups is None)
        return [bent, *check_span_shear(losses, phase, load, basis, self.web)]

    def _cantilevers(self) -> list[Check]:
        if self.losses is None or self.losses.piece.overhang <= LONGEST_OVERHANG_IN_DEPTHS * self.piece.shape.depth:
            return []
        reason = Text("The piece overhangs its bearings by more than twice its depth, and is checked only between them")
        return [bending.BENDING.unverified(Phase.SERVICE, where=Text("over the bearings")).advising(reason)]

    def _deflection(self, stage: Stage) -> Check:
        def work(losses: Losses) -> list[Check]:
            live = occupancy_of(self.piece).psi_2 * (if_known(lambda: live_load(self.piece)) or 0)
            figure = Camber(losses).of_stage(stage, live)
            limit = deflection_limit(self.mark.final_use, stage, self.piece.span)
            return [stage.criterion.compare(stage.phase, figure, limit)]

        return self._attempt(stage.phase, [stage.criterion], work, *STAGE_LOADS.get(stage, ()))[0]

    def _quiet_limit(self, stage: Stage) -> float | None:
        with worked(False):
            return if_known(lambda: deflection_limit(self.mark.final_use, stage, self.piece.span))
