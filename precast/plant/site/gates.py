"""What has to be ready beneath a place before a piece is erected in it."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property

from sqlalchemy import select

from precast.calc.checks import Status
from precast.calc.text import Text
from precast.calc.units import MPA, Quantity
from precast.design.mark import Kind
from precast.design.survey.resting import may_rest_on
from precast.plant.erection.supports import Frame
from precast.plant.pieces import with_design
from precast.plant.refusals import Lack, Where
from precast.plant.site.foundations import foundation_lacks, foundations_of
from precast.plant.site.joints import grout_tests_of, joints_of, strength_of
from precast.plant.site.rules import site_rules
from precast.plant.transaction import Transaction
from precast.store.journal import Journal, checkpoint
from precast.store.models.pieces import Piece
from precast.store.models.projects import Position
from precast.store.models.site import GroutTest, Joint
from precast.workflow import STANDING

LACKS_NAMED = 5


class Groundwork:
    """A project's foundations and joints, read once for however many places are asked about."""

    def __init__(self, tx: Transaction, project_id: int) -> None:
        self.tx, self.project_id = tx, project_id
        self.rules = site_rules(tx, project_id)
        self.foundations = foundations_of(tx, project_id)
        self.where = Where("joint", project_id)

    def lacks_at(self, position: Position) -> Iterator[Lack]:
        below = self._frame.beneath(position) if self.rules.joint_strengths or self.rules.foundations_first else []
        on_a_column = any(each.mark.revision.kind is Kind.COLUMN for each in below)
        yield from foundation_lacks(position, self.foundations.get(position.id), self.rules, on_a_column)
        for support in below:
            if needed := self.rules.strength_for(support.mark.revision.kind):
                yield from self._joint_lacks(support.name, self._standing.get(support.id), needed)

    def lacks_with_no_place(self, kind: Kind) -> Iterator[Lack]:
        """With nothing to say what it rests on, it waits for every standing piece that it could rest on."""
        if self.rules.joint_strengths:
            lacks = [
                lack
                for piece in self._erected
                if may_rest_on(kind, piece.revision.kind) and (needed := self.rules.strength_for(piece.revision.kind))
                for lack in self._joint_lacks(piece.serial, piece, needed)
            ]
            yield from lacks[:LACKS_NAMED]

    def _strength(self, joint: Joint) -> float:
        return strength_of(joint, self._tests.get(joint.batch or "")) or 0

    def _joint_lacks(self, name: str, support: Piece | None, needed: float) -> Iterator[Lack]:
        if support is None:
            yield Lack(Text("{support}, beneath it, is not erected yet", support=name))
            return
        joints = list(self._grouted[support.id].values())
        if not joints or any(joint.status is not Status.PASS for joint in joints):
            yield Lack(Text("{support}, beneath it, has no sound grouted joint on record", support=name), self.where)
            return
        strengths = [self._strength(joint) for joint in joints]
        figures = {"support": name, "found": Quantity(min(strengths), MPA), "needed": Quantity(needed, MPA)}
        if not all(strengths):
            yield Lack(Text("the grout of {support}, beneath it, needs a test showing {needed}", **figures), self.where)
        elif min(strengths) < needed:
            yield Lack(
                Text("the grout of {support}, beneath it, has {found} and needs {needed}", **figures), self.where
            )

    @cached_property
    def _frame(self) -> Frame:
        return Frame(self.tx, self.project_id)

    @cached_property
    def _erected(self) -> list[Piece]:
        query = select(Piece).filter_by(project_id=self.project_id).where(Piece.state.in_(STANDING))
        return list(self.tx.db.scalars(with_design(query.order_by(Piece.id))))

    @cached_property
    def _standing(self) -> dict[int | None, Piece]:
        return {piece.position_id: piece for piece in self._erected}

    @cached_property
    def _grouted(self) -> dict[int, dict[str, Joint]]:
        """A joint grouted again replaces the one before it at the same spot."""
        found: dict[int, dict[str, Joint]] = defaultdict(dict)
        for joint in joints_of(self.tx, self.project_id):
            if joint.batch:
                found[joint.piece_id][joint.spot.casefold()] = joint
        return found

    @cached_property
    def _tests(self) -> dict[str, GroutTest]:
        return grout_tests_of(self.tx, self.project_id)


def groundwork_of(tx: Transaction, project_id: int) -> Groundwork:
    """Kept with the session until the record next changes."""
    key = Groundwork, project_id, checkpoint(tx.db).events if isinstance(tx.db, Journal) else None
    if key not in tx.db.info:
        tx.db.info[key] = Groundwork(tx, project_id)
    found: Groundwork = tx.db.info[key]
    return found


def ready_beneath(tx: Transaction, piece: Piece) -> Iterator[Lack]:
    groundwork = groundwork_of(tx, piece.project_id)
    if piece.position:
        return groundwork.lacks_at(piece.position)
    return groundwork.lacks_with_no_place(piece.revision.kind)
