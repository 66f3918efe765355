"""A frame, analysed and checked: finished, and at each stage of its erection."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from html import escape
from math import isfinite
from typing import Any

from precast.calc.checks import Check, Phase, Status, status_of
from precast.calc.rules import Step, worked
from precast.calc.text import Text
from precast.calc.units import KNM, KNM_PER_RAD
from precast.design.frame import checks
from precast.design.frame.assumptions import assumptions_of
from precast.design.frame.checks import JointMoments
from precast.design.frame.delivery import Delivery, receive
from precast.design.frame.description import Frame
from precast.design.frame.forces import column_deliveries
from precast.design.frame.members import Members
from precast.design.frame.model import Model
from precast.design.frame.states import State, in_service, state_of
from precast.design.mark import Mark
from precast.design.settings import DEFAULT_SETTINGS, DesignSettings
from precast.mechanics.frames import Response

EDITIONS = "NBR 9062:2017", "NBR 6118:2014"


@dataclass(frozen=True, repr=False)
class FrameAnalysis:
    """`service` are the responses that give the drift. `deliveries` is None where the forces do not hold."""

    members: Members
    finished: State
    stages: Sequence[State]
    service: Sequence[Response]
    joints: Sequence[JointMoments]
    deliveries: Sequence[Delivery] | None
    checks: Sequence[Check]
    assumptions: Sequence[Text]

    @property
    def frame(self) -> Frame:
        return self.members.frame

    @property
    def status(self) -> Status:
        return status_of(self.checks)

    @property
    def gamma_z(self) -> float | None:
        return self.finished.gamma_z

    @property
    def drift(self) -> Check:
        return next(check for check in self.checks if check.criterion is checks.DRIFT)

    @property
    def steps(self) -> list[Step]:
        """The worked lines that belong to no one check."""
        return [*self.members.steps, *self.finished.model.steps]

    def loaded_marks(self) -> list[Mark]:
        """The marks that take something from the frame, with it."""
        marks = self.members.marks
        return [receive(marks[given.mark], self.frame.name, given) for given in self.deliveries or ()]

    def to_json(self) -> dict[str, Any]:
        return {
            "name": self.frame.name,
            "status": self.status.value,
            "editions": list(EDITIONS),
            **_stability(self.finished),
            "amplifier": self.finished.governing.amplifier,
            "drift_mm": self.drift.demand,
            "stages": [{"storeys": state.model.stage, **_stability(state)} for state in self.stages],
            "joints": [_joint(moments) for moments in self.joints],
            "forces": {
                given.mark: [row.to_json() for row in given.forces] for given in self.deliveries or () if given.forces
            },
            "checks": [check.to_json() for check in self.checks],
            "assumptions": [str(assumption) for assumption in self.assumptions],
        }

    def __repr__(self) -> str:
        return f"<Frame {self.frame.name}: {self.status.value}, γz = {self.gamma_z and round(self.gamma_z, 3)}>"

    def _repr_html_(self) -> str:
        lines = "".join(f"<li>{step._repr_html_()}</li>" for step in self.steps)
        assumed = "".join(f"<li>{escape(str(assumption))}</li>" for assumption in self.assumptions)
        verdicts = "".join(check._repr_html_() for check in self.checks)
        return f"<h3>{escape(self.frame.name)}: {self.status.label}</h3><ul>{lines}</ul>{verdicts}<ul>{assumed}</ul>"


def analyse_frame(
    frame: Frame, marks: Iterable[Mark] = (), settings: DesignSettings = DEFAULT_SETTINGS
) -> FrameAnalysis:
    """`marks` must hold those that the frame names."""
    occupancy = frame.occupancy or settings.occupancy
    with worked():
        members = Members(frame, marks, settings)
        placed = sorted({0, *(girder.span.storey for girder in members.girders)})
        models = [Model(members, stage) for stage in (None, *placed)]
        with worked(False):
            finished, *stages = states = [state_of(model, occupancy) for model in models]
            service = in_service(finished.model, occupancy) if finished.is_stable else []
        stability = [checks.check_stability(state) for state in states]
        is_sound = stability[0].status is Status.PASS
        sound_stages = [
            state for state, check in zip(stages, stability[1:], strict=True) if check.status is Status.PASS
        ]
        joints = checks.joint_moments(members, [finished, *sound_stages])
        columns = column_deliveries([finished]) if is_sound else {}
        found = [
            stability[0],
            *checks.check_drift(finished.model, service),
            *(check for moments in joints for check in checks.check_joint(moments, is_sound=is_sound)),
            *checks.check_columns(members, columns, Phase.SERVICE),
            *stability[1:],
        ]
        if len(sound_stages) == len(stages):
            found += checks.check_columns(members, column_deliveries(stages), Phase.ERECTION)
    deliveries = [*columns.values(), *_beam_deliveries(joints)] if is_sound else None
    return FrameAnalysis(
        members, finished, stages, service, joints, deliveries, found, assumptions_of(members, finished)
    )


def _beam_deliveries(joints: Sequence[JointMoments]) -> Iterator[Delivery]:
    own = [each for each in joints if each.joint.R_sec and each.joint.bearing is not None]
    for name in dict.fromkeys(each.girder.given.mark or "" for each in own):
        its = sorted((each for each in own if each.girder.given.mark == name), key=lambda each: each.demand)
        least = {str(each.joint.bearing): round(each.demand / KNM, 2) for each in its}
        yield Delivery(mark=name, least=least, sagging=tuple(sorted({e.joint.bearing or 0 for e in its if e.sags})))


def _stability(state: State) -> dict[str, Any]:
    case = state.governing
    return {
        "gamma_z": case.gamma_z,
        "m1d_knm": case.M_1 / KNM,
        "delta_md_knm": case.Delta_M and case.Delta_M / KNM,
        "sideways": state.model.lean.action.value,
    }


def _joint(moments: JointMoments) -> dict[str, Any]:
    joint = moments.joint
    return {
        "storey": joint.place.storey,
        "line": joint.line,
        "side": ("right", "left")[joint.place.end],
        "class": joint.restraint.value,
        "alpha_r": joint.alpha_R,
        "rsec_knm_per_rad": joint.R_sec / KNM_PER_RAD if isfinite(joint.R_sec) else None,
        "my_lim_knm": joint.M_y_lim and joint.M_y_lim / KNM,
        "hogging_md_knm": moments.hogging / KNM,
        "sagging_md_knm": moments.sagging / KNM,
        "md_rigid_knm": moments.rigid / KNM,
    }
