"""What is asked of a frame: stability, drift, its joints' moments, and its columns' strength."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from precast.calc.checks import Check, Criterion, Phase, Status
from precast.calc.rules import show_step
from precast.calc.text import Text
from precast.calc.units import KNM, MM, Quantity
from precast.codes.nbr6118.columns import STRENGTH
from precast.codes.nbr6118.shear import SHEAR
from precast.codes.nbr9062 import connections, frames
from precast.codes.nbr9062.connections import Restraint
from precast.design.calculators.gamma_z import STABILITY
from precast.design.fields import field_title
from precast.design.frame.delivery import Delivery, receive
from precast.design.frame.description import Method
from precast.design.frame.joints import Joint
from precast.design.frame.members import Girder, Members
from precast.design.frame.model import Model
from precast.design.frame.states import SLIGHTEST_MOMENT, State
from precast.design.mark import Mark
from precast.design.parts.connection import MOMENT, SAGGING
from precast.design.piece import Piece
from precast.design.service.column import check_column
from precast.design.verifying import METHOD
from precast.mechanics.frames import Response

CLAUSE = STABILITY.clause
EQUILIBRIUM = Criterion("Equilibrium of the displaced frame", "frame_equilibrium", CLAUSE)
DRIFT = Criterion("Drift of the frame", "drift", "NBR 9062 5.4.3", MM)
STOREY_DRIFT = Criterion("Drift of a storey", "storey_drift", "NBR 9062 5.4.3", MM)
STIFFEN = {
    Phase.SERVICE: Text("Use larger columns, or joints that carry moment."),
    Phase.ERECTION: Text("Make the joints below before going higher, brace the frame, or use larger columns."),
}


class JointMoments(NamedTuple):
    """Design moments over every combination, without signs. `rigid` is hogging, with every moment joint fully fixed."""

    girder: Girder
    joint: Joint
    hogging: float
    sagging: float
    rigid: float

    @property
    def demand(self) -> float:
        return max(self.rigid, self.hogging)

    @property
    def sags(self) -> bool:
        return self.sagging > SLIGHTEST_MOMENT


def check_stability(state: State) -> Check:
    model, case, phase, where = state.model, state.governing, state.phase, state.title
    if not state.is_stable or case.gamma_z is None or case.Delta_M is None:
        return EQUILIBRIUM.require(phase, False, where).advising(STIFFEN[phase])
    given = {"combination": case.combination.name}
    show_step("First-order overturning moment", CLAUSE, "M_1_tot_d", Quantity(case.M_1, KNM), **given)
    title = "Added moment of the vertical loads on the displaced frame"
    show_step(title, CLAUSE, "Delta_M_tot_d", Quantity(case.Delta_M, KNM), **given)
    gamma_z = connections.gamma_z(case.Delta_M, case.M_1) if case.M_1 else 1
    if case.amplifier:
        connections.amplifier(gamma_z)
    check = STABILITY.compare(phase, gamma_z, connections.NON_LINEAR_FROM, where)
    if check.status is Status.FAIL and model.given.method is Method.AMPLIFIER:
        rigorous = Text("From γz = 1.30 on, only a rigorous non-linear analysis will do.")
        return check.advising(Text("{first} {second}", first=rigorous, second=STIFFEN[phase]))
    if check.status is Status.FAIL:
        check = _beyond_annex_a(model, check)
    if phase is Phase.SERVICE and not model.given.has_wind:
        return check._replace(missing=("wind_kn",))
    if phase is Phase.ERECTION and model.given.erection_wind_kn_per_m is None:
        return check._replace(missing=("erection_wind_kn_per_m",))
    return check


def _beyond_annex_a(model: Model, check: Check) -> Check:
    """A second-order analysis stands from γz = 1.30 on only with rigidities that the engineer answers for."""
    members = [*(post.given for post in model.posts), *(each.given for each in model.girders if model.joints)]
    if all(member.stiffness_share for member in members):
        return EQUILIBRIUM.require(check.phase, True, check.where)._replace(steps=check.steps)
    advice = Text(
        "Annex A's rigidities hold only under γz = 1.30, and this is {gamma_z}. Stiffen the frame, or state each "
        "member's share of its rigidity from its own moment–curvature line.",
        gamma_z=check.demand,
    )
    return check._replace(demand=None, limit=None, missing=(METHOD,), advice=advice)


def check_drift(model: Model, responses: Sequence[Response]) -> Iterator[Check]:
    given = model.given
    if not (given.has_wind and responses):
        yield DRIFT.unverified(Phase.SERVICE, *([] if given.has_wind else ["wind_kn"]))
        return

    def checked(criterion: Criterion, low: int, high: int, ratio: float, where: Text | None = None) -> Check:
        lines = [line for line in given.xs if (line, high) in model.nodes]
        drift = max(
            abs(float(each.displacements[model.nodes[line, high], 0] - each.displacements[model.nodes[line, low], 0]))
            for each in responses
            for line in lines
        )
        show_step("Drift in the frequent combination", DRIFT.clause, "a", Quantity(drift, MM))
        limit = frames.drift_limit(given.levels[high] - given.levels[low], ratio)
        check = criterion.compare(Phase.SERVICE, drift, limit, where)
        return check if check.status is Status.PASS else check.advising(STIFFEN[Phase.SERVICE])

    yield checked(DRIFT, 0, given.runway_storey or model.top, frames.HEIGHT_RATIOS[given.building])
    for low, high in pairwise(range(model.top + 1)):
        if ratio := frames.storey_ratio(given.building, is_top=high == model.top):
            yield checked(STOREY_DRIFT, low, high, ratio, Text("storey {storey}", storey=high))


def joint_moments(members: Members, states: Sequence[State]) -> list[JointMoments]:
    """For every joint, pins too."""
    found = {joint.place: [(0.0, 0.0)] for girder in members.girders for joint in girder.joints}
    for state in states:
        for index, joint in state.model.joints:
            at = index, joint.place.end
            found[joint.place] += [
                (float(case.response.moments[at]), float(case.fixed.moments[at]))
                for case in state.cases
                if case.response and case.fixed
            ]
    return [
        JointMoments(girder, joint, abs(min(own)), max(own), abs(min(fixed)))
        for girder in members.girders
        for joint in girder.joints
        for own, fixed in [zip(*found[joint.place], strict=True)]
    ]


def check_joint(moments: JointMoments, *, is_sound: bool) -> Iterator[Check]:
    """`is_sound` says that the analysis which gave the moments holds."""
    joint, where = moments.joint, moments.joint.place.text
    if not joint.R_sec:
        return
    if joint.M_y_lim is None or not is_sound:
        check = MOMENT.unverified(Phase.SERVICE, "my_lim_knm", where=where)._replace(steps=joint.steps)
        yield check if is_sound else check._replace(missing=(METHOD,), advice=UNSOUND)
        return
    limit = connections.rigid_moment_limit(joint.M_y_lim) if joint.restraint is Restraint.RIGID else joint.M_y_lim
    show_step("Design moment if fully fixed", MOMENT.clause, "M_Sd_rig", Quantity(moments.rigid, KNM))
    show_step("Design moment with the joint's own stiffness", MOMENT.clause, "M_Sd", Quantity(moments.hogging, KNM))
    check = MOMENT.compare(Phase.SERVICE, moments.demand, limit, where)
    check = check._replace(steps=(*joint.steps, *(step for step in check.steps if step not in joint.steps)))
    more = Text("It needs {ratio} times its continuity steel, or its depth.", ratio=check.utilisation)
    yield check if check.status is Status.PASS else check.advising(more)
    if moments.sags:
        advice = Text(
            "It takes {moment} of sagging moment, through a bottom device that needs its own study.",
            moment=Quantity(moments.sagging, KNM),
        )
        yield SAGGING.unverified(Phase.SERVICE, where=where).advising(advice)


UNSOUND = Text("The frame's stability is not verified, so its forces do not hold.")


def check_columns(members: Members, deliveries: Mapping[str, Delivery], phase: Phase) -> Iterator[Check]:
    """Each column's mark under this frame's forces alone, with the strength that its concrete has by then."""
    for name, delivery in deliveries.items():
        mark = receive(members.marks[name].changed(forces=None), members.frame.name, delivery)
        if (strength := mark.strength_for(phase)) is None:
            yield _as_the_frames(STRENGTH.unverified(phase, "release_strength_mpa"), mark, phase)
            continue
        checks = check_column(Piece(mark.model_copy(update={"fck_mpa": strength}), members.settings))
        shears = [check for check in checks if check.criterion is SHEAR]
        worst_shear = max(shears, key=lambda check: (check.status is not Status.PASS, check.utilisation or 0))
        for check in (*(check for check in checks if check.criterion is STRENGTH), worst_shear):
            yield _as_the_frames(check, mark, phase)


def _as_the_frames(check: Check, mark: Mark, phase: Phase) -> Check:
    check = check._replace(phase=phase, where=Text("{name}", name=mark.name))
    if check.status is Status.FAIL:
        return check.advising(Text("Give mark {name} more steel or a larger section.", name=mark.name))
    if check.missing and check.missing != (METHOD,) and not check.advice:
        inputs = [field_title(key) for key in check.missing]
        return check.advising(Text("mark {name} lacks: {inputs}", name=mark.name, inputs=inputs))
    return check
