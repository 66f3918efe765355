"""Each way in which a piece is held between the mould and its place."""

from collections.abc import Iterable
from functools import cached_property

from precast.calc.checks import Phase
from precast.calc.rules import show_step, worked
from precast.calc.text import Choice, Text, label
from precast.calc.units import KN, KNM, M, Quantity
from precast.codes.nbr9062.handling import HEAVY_PIECE, LARGE_MOULD_FACE, dynamic_coefficient, slung_moment
from precast.codes.nbr9062.lifting import sling_thrust
from precast.design.description.rigging import Points, Posture, Supports
from precast.design.mark import Mark
from precast.design.piece import SECTION, Piece
from precast.design.reinforced.bent import Face
from precast.design.remembering import remembered
from precast.design.settings import DEFAULT_SETTINGS, DesignSettings
from precast.design.verifying import Verifier, if_known, known
from precast.mechanics.beams import Diagram, hogging_over, sagging_between

Groups = tuple[tuple[float, ...], tuple[float, ...]]
STATICS = "NBR 9062 5.3.2"
UNDER_THE_LOOPS = Supports()


class Hold(Choice):
    SLINGS = "slings", label("on its slings")
    SUPPORTS = "supports", label("on its supports")
    STANDING = "standing", label("being stood up")
    TILTING = "tilting", label("being tilted up")
    ON_EDGE = "on_edge", label("hanging on edge")


# What tells a situation from the ordinary one of its phase.
PLACES = {hold: Text(hold.label) for hold in (Hold.STANDING, Hold.TILTING, Hold.ON_EDGE)}
ON_INNER_LOOPS = Text("on the inner loops")
SUPPORTS = {Phase.STORAGE: "storage", Phase.TRANSPORT: "truck"}


class Situation:
    """`inner` is for rigging that does not equalise, which may leave the piece on its inner loops alone."""

    def __init__(self, piece: Piece, phase: Phase, hold: Hold, *, inner: bool = False) -> None:
        self.piece, self.phase, self.hold, self.inner = piece, phase, hold, inner
        self.strength = piece.mark.strength_for(phase)
        self.is_slung = hold in (Hold.SLINGS, Hold.ON_EDGE)
        self.faces = (Face.LEFT, Face.RIGHT) if hold is Hold.ON_EDGE else (Face.BOTTOM, Face.TOP)
        self.where = ON_INNER_LOOPS if inner else PLACES.get(hold)
        self.supports: Supports | None = getattr(piece.mark, SUPPORTS[phase]) if phase in SUPPORTS else None

    @property
    def title(self) -> Text:
        return Text("{phase}: {hold}", phase=self.phase, hold=self.where or self.hold)

    @property
    @remembered
    def beta_a(self) -> float:
        piece = self.piece
        if piece.rigging.beta_a and self.phase is not Phase.TRANSPORT and piece.weight > HEAVY_PIECE:
            return piece.rigging.beta_a
        return dynamic_coefficient(self.phase, is_adverse(piece))

    @property
    def likeness(self) -> tuple[object, ...]:
        """Situations that have the same one load the same concrete in the same way, whatever their phase."""
        own_beta = self.phase is Phase.TRANSPORT and (self.piece.rigging.beta_a is not None or is_adverse(self.piece))
        return self.hold, self.inner, self.strength, self.supports, own_beta

    @property
    def sling_angle(self) -> float | None:
        return if_known(lambda: self.piece.sling_angle) if self.is_slung else None

    @cached_property
    def groups(self) -> Groups:
        """Where it is held, from the near end: the points that share the near reaction, and the far one."""
        mark, length = self.piece.mark, self.piece.length
        if self.hold is Hold.STANDING:
            stated = mark.standing.position_mm if mark.standing else None
            return (0,), (length - (self._overhangs()[1] if stated is None else stated),)
        near, far = self._overhangs()
        moved = self.supports is not None and self.supports.position_mm is not None
        if stations_of(self.piece) == 2 or moved or self.hold in (Hold.TILTING, Hold.ON_EDGE):
            return (near,), (length - far,)
        inner = known(self.piece.rigging.inner_position_mm, "rigging.inner_position_mm")
        if self.hold is Hold.SUPPORTS or self.piece.rigging.equalised:
            return (near, inner), (length - inner, length - far)
        return ((inner,), (length - inner,)) if self.inner else ((near,), (length - far,))

    @cached_property
    def diagram(self) -> Diagram:
        """Under the characteristic own weight."""
        return self.piece.held_at(*self.groups)

    @property
    @remembered
    def thrust(self) -> float:
        """The characteristic compression between the loops."""
        if not self.is_slung:
            return 0
        heavier = max(force for _, force in self.diagram.reactions) * len(self.groups[0])
        return sling_thrust(heavier, self.piece.sling_angle)

    @property
    @remembered
    def thrust_lever(self) -> float:
        shape = self.piece.shape
        return shape.width / 2 if self.hold is Hold.ON_EDGE else shape.depth - shape.outline.properties.y

    @remembered
    def moment(self, face: Face) -> float:
        """The greatest characteristic moment that stretches a face."""
        sags = face is self.faces[0]
        size = self._own_moment(sags)
        return slung_moment(size, self.thrust, self.thrust_lever) if sags and self.is_slung else size

    def verifier(self, *needs: str) -> Verifier:
        """For checks that need the piece's section and its supports, or just `needs` if given."""
        slung = ("sling_angle_deg",) if self.is_slung else ()
        keys = needs or (*SECTION, "release_strength_mpa", "loop_position_mm", *slung)
        return Verifier(self.phase, lambda: self.piece.lacking(*keys), self.where)

    def _own_moment(self, sags: bool) -> float:
        """By its formula where the piece is uniform and its two overhangs are equal."""
        loading, (near, far) = self.diagram.loading, self.groups
        if loading.is_uniform and len(near) == 1 and near[0] + far[0] == loading.length:
            return (sagging_between if sags else hogging_over)(loading.total, loading.length, near[0])
        position, size = self.diagram.sagging if sags else self.diagram.hogging
        weight, at = Quantity(loading.total, KN), Quantity(position, M)
        show_step("Greatest moment under own weight", STATICS, "M_g", Quantity(size, KNM), G_k=weight, x=at)
        return size

    def _overhangs(self) -> tuple[float, float]:
        supports = self.supports or UNDER_THE_LOOPS
        near, far = supports.position_mm, supports.position_mm
        if near is None:
            near, far = known(self.piece.mark.loop_position_mm, "loop_position_mm"), self.piece.rigging.far_position_mm
        if supports.far_position_mm is not None:
            far = supports.far_position_mm
        return near, near if far is None else far


def is_adverse(piece: Piece) -> bool:
    outline = piece.mark.section or piece.mark.envelope
    face = outline.width * (piece.mark.length_mm or 0) if outline else 0
    return piece.rigging.adverse or face > LARGE_MOULD_FACE


def is_wide(piece: Piece) -> bool:
    """A plate that lies flat."""
    outline = piece.mark.section or piece.mark.envelope
    return piece.mark.is_plate and (outline is None or outline.width > outline.depth)


def rows_of(piece: Piece) -> int:
    """Four points make two rows in a plate, or where they are set in from the side; eight always do."""
    rigging = piece.rigging
    paired = rigging.points is Points.FOUR and (is_wide(piece) or rigging.side_distance_mm is not None)
    return 2 if paired or rigging.points is Points.EIGHT else 1


def stations_of(piece: Piece) -> int:
    return int(piece.rigging.points) // rows_of(piece)


def every_situation(piece: Piece) -> list[Situation]:
    def slung(phase: Phase) -> list[Situation]:
        loose = stations_of(piece) == 4 and not piece.rigging.equalised
        return [Situation(piece, phase, Hold.SLINGS, inner=inner) for inner in ((False, True) if loose else (False,))]

    raising = {Posture.ON_END: (Hold.STANDING,), Posture.ON_EDGE: (Hold.TILTING, Hold.ON_EDGE)}
    return [
        *slung(Phase.DEMOULDING),
        Situation(piece, Phase.STORAGE, Hold.SUPPORTS),
        Situation(piece, Phase.TRANSPORT, Hold.SUPPORTS),
        *slung(Phase.ERECTION),
        *(Situation(piece, Phase.ERECTION, hold) for hold in raising.get(piece.mark.final_posture, ())),
    ]


def situations_of(mark: Mark, settings: DesignSettings = DEFAULT_SETTINGS) -> list[Situation]:
    """Those whose supports and weight are known."""
    return workable(every_situation(Piece(mark, settings)))


def workable(situations: Iterable[Situation]) -> list[Situation]:
    def diagram_of(situation: Situation) -> Diagram | None:
        return if_known(lambda: situation.diagram)

    with worked(False):
        return list(filter(diagram_of, situations))
