"""A frame's columns and beams with their figures, taken from its marks and from Annex A."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from precast.calc.checks import Phase
from precast.calc.errors import BadInput, Problem
from precast.calc.rules import Step, take_steps, worked
from precast.calc.text import Text
from precast.calc.units import KN_PER_M, KN_PER_M3, KNM2, M, Quantity
from precast.codes.nbr6118.concrete import Aggregate, initial_modulus, modulus_at_age, secant_modulus
from precast.codes.nbr6118.sway import global_modulus
from precast.codes.nbr9062 import connections
from precast.codes.nbr9062.connections import Restraint
from precast.codes.nbr9062.frames import column_share
from precast.design.fields import field_title
from precast.design.frame.description import Beam, Column, Frame, Profile, Span
from precast.design.frame.joints import Joint, bearing_at, joint_of
from precast.design.mark import Kind, Mark
from precast.design.parts.fields import refuse
from precast.design.parts.reactions import absent, secant_rigidity
from precast.design.piece import Piece
from precast.design.service.loads import own_load, topping_load
from precast.design.settings import DesignSettings
from precast.design.shapes import BaseShape

# How far a mark's length may differ from its place, for bearings and for a level that is taken at a beam's axis.
LEEWAY = 1 * M


class Body(NamedTuple):
    """`E` is the initial modulus, and `weight` that of a unit of length."""

    mark: Mark | None
    shape: BaseShape
    E: float
    E_cs: float
    weight: float

    @property
    def EA(self) -> float:
        return self.E * self.shape.mean_area


class Post(NamedTuple):
    """A column through one storey. Its piece starts in storey `first`."""

    line: int
    storey: int
    first: int
    given: Column
    body: Body
    share: float
    EI: float
    EI_at_erection: float
    EI_uncracked: float


class Girder(NamedTuple):
    span: Span
    given: Beam
    body: Body
    EI: float
    EI_uncracked: float
    arms: tuple[float, float]
    joints: tuple[Joint, Joint]
    dead: float
    live: float


class Members:
    """`steps` are the worked lines of the rigidities."""

    def __init__(self, frame: Frame, marks: Iterable[Mark], settings: DesignSettings) -> None:
        self.frame, self.settings = frame, settings
        self.marks = _marks_of(frame, marks)
        self._entries = frame.column_entries()
        self.assumptions: list[Text] = []
        self.steps: list[Step] = []
        self._columns = [self._body(column) for column in frame.columns]
        self.girders = [self._girder(span) for span in frame.spans()]
        self.posts = [self._post(line, storey) for line, storey in sorted(self._entries)]

    def joints_on(self, line: int) -> list[Joint]:
        return [joint for girder in self.girders for joint in girder.joints if joint.line == line]

    def _body(self, given: Profile) -> Body:
        mark = self.marks.get(given.mark or "")
        shape, f_ck = (mark.section, mark.fck_mpa) if mark else (given.section, given.fck_mpa)
        assert shape
        E = given.e_mpa or initial_modulus(f_ck or 0, (mark and mark.aggregate) or Aggregate.GRANITE)
        E_cs = given.e_mpa or secant_modulus(E, f_ck or 0)
        if mark and mark.length_mm:
            piece = Piece(mark, self.settings)
            weight = own_load(piece) + topping_load(piece)
        else:
            weight = shape.mean_area * (self.settings.unit_weight_kn_per_m3 * KN_PER_M3)
        self._keep_steps()
        return Body(mark, shape, E, E_cs, weight * self.frame.own_weight)

    def _keep_steps(self) -> None:
        self.steps += [step for step in take_steps() if step not in self.steps]

    def _post(self, line: int, storey: int) -> Post:
        index = self._entries[line, storey]
        given, body = self.frame.columns[index], self._columns[index]
        own = [each for (on, each), entry in self._entries.items() if (on, entry) == (line, index)]
        height, mark = self.frame.levels[max(own)] - self.frame.levels[min(own) - 1], body.mark
        if mark and mark.length_mm and mark.length_mm + LEEWAY < height:
            raise _misfit(f"columns.{index}", mark, height)
        gross = body.shape.outline.properties
        inertia = gross.i_y if given.turned else gross.i_x
        joints = _restraint([joint.restraint for joint in self.joints_on(line)])
        share = given.stiffness_share or column_share(joints, len(self.frame.storeys_mm))
        by_nbr_6118 = joints is Restraint.RIGID and not (given.stiffness_share or given.e_mpa)
        EI = connections.secant_rigidity(share, global_modulus(body.E, body.E_cs) if by_nbr_6118 else body.E, inertia)
        young = mark and not given.e_mpa and mark.strength_for(Phase.ERECTION)
        E_j = modulus_at_age(body.E, young, mark.fck_mpa or young) if mark and young else body.E
        with worked(False):
            loose = column_share(Restraint.PINNED, 1)
        at_erection = connections.secant_rigidity(min(share, loose), E_j, inertia)
        self._keep_steps()
        return Post(line, storey, min(own), given, body, share, EI, at_erection, body.E_cs * inertia)

    def _girder(self, span: Span) -> Girder:
        given, path = self.frame.beams[span.entry], f"beams.{span.entry}"
        body, bay = self._body(given), self.frame.xs[span.right] - self.frame.xs[span.left]
        ends = [self._entries[line, span.storey] for line in (span.left, span.right)]
        faces = [_half_side(self.frame.columns[index], self._columns[index].shape) for index in ends]
        mark = body.mark
        if mark and mark.length_mm and abs(mark.length_mm - bay) > sum(faces) + LEEWAY:
            raise _misfit(path, mark, bay)
        left, right = (_arm(given, mark, end, self._columns[ends[end]].mark, faces[end], bay) for end in (0, 1))
        if left + right > bay / 2:
            raise refuse(f"{path}.eccentricity_mm", Text("leaves less than half of the bay to the beam"))
        EI, EI_uncracked = _rigidities(given, body)
        self._keep_steps()
        first, second = (joint_of(span, end, given, mark, EI, bay - left - right) for end in (0, 1))
        self.assumptions += [*first.assumptions, *second.assumptions]
        dead, live = (_load(path, key, given, mark) for key in ("dead_load_kn_per_m", "live_load_kn_per_m"))
        if (given.early_load_kn_per_m or 0) * KN_PER_M > dead:
            raise refuse(f"{path}.early_load_kn_per_m", Text("cannot be more than {other}", other="dead_load_kn_per_m"))
        return Girder(span, given, body, EI, EI_uncracked, (left, right), (first, second), dead, live)


def _marks_of(frame: Frame, marks: Iterable[Mark]) -> dict[str, Mark]:
    known, problems = {mark.name: mark for mark in marks}, []
    for key in ("columns", "beams"):
        for index, member in enumerate(getattr(frame, key)):
            if member.mark and (cause := _unfit(member.mark, known.get(member.mark), is_column=key == "columns")):
                problems.append(Problem(cause, f"{key}.{index}.mark"))
    if problems:
        raise BadInput(*problems)
    return {name: known[name] for name in frame.mark_names}


def _unfit(name: str, mark: Mark | None, *, is_column: bool) -> Text | None:
    if mark is None:
        return Text("there is no mark “{name}”", name=name)
    if (mark.kind is Kind.COLUMN) != is_column:
        return Text("mark {name} is of another kind: {kind}", name=name, kind=mark.kind)
    if lacking := absent(mark, "section", "fck_mpa"):
        return Text("mark {name} lacks: {inputs}", name=name, inputs=[field_title(key) for key in lacking])
    return None


def _misfit(path: str, mark: Mark, place: float) -> BadInput:
    sizes = {"length": Quantity(mark.length_mm or 0, M), "place": Quantity(place, M)}
    return refuse(f"{path}.mark", Text("mark {name} is {length} long, for a place of {place}", name=mark.name, **sizes))


def _restraint(joints: Sequence[Restraint]) -> Restraint:
    """Of all the joints on one line."""
    if set(joints) <= {Restraint.PINNED}:
        return Restraint.PINNED
    return Restraint.RIGID if set(joints) == {Restraint.RIGID} else Restraint.SEMI_RIGID


def _half_side(column: Column, shape: BaseShape) -> float:
    return (shape.width if column.turned else shape.depth) / 2


def _arm(given: Beam, mark: Mark | None, end: int, column: Mark | None, face: float, bay: float) -> float:
    """As stated; else at the corbel that the mark names; else where its own span ends."""
    if given.eccentricity_mm is not None or mark is None:
        return given.eccentricity_mm or 0
    index = bearing_at(given, mark, end)
    seat = None if index is None else mark.bearings[index].seat
    for corbel in column.corbels if column else ():
        if corbel.name == seat:
            return face + corbel.a_mm
    return max(bay - (mark.span or bay), 0) / 2


def _rigidities(given: Beam, body: Body) -> tuple[float, float]:
    """Secant, and uncracked."""
    mark, inertia = body.mark, body.shape.outline.properties.i_x
    stated = [given.connection, *(bearing.connection for bearing in (mark.bearings if mark else ()))]
    share = connections.PRESTRESSED_SHARE if mark and mark.prestress else connections.REINFORCED_SHARE
    if given.stiffness_share or given.e_mpa or mark is None:
        EI = connections.secant_rigidity(given.stiffness_share or share, body.E, inertia)
    else:
        EI = secant_rigidity(mark, composite=True) or 0
    if not given.stiffness_share:
        EI = next((joint.ei_knm2 * KNM2 for joint in stated if joint and joint.ei_knm2), EI)
    return EI, max(body.E_cs * inertia, EI)


def _load(path: str, key: str, given: Beam, mark: Mark | None) -> float:
    for source in (given, mark):
        if (load := getattr(source, key, None)) is not None:
            return float(load) * KN_PER_M
    raise refuse(f"{path}.{key}", Text("is required, here or on the beam's mark; it may be zero"))
