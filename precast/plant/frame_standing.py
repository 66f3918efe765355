"""Whether a stored frame and its marks still agree. It is told without solving the frame again."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from sqlalchemy import exists, select
from sqlalchemy.orm import joinedload

from precast.calc.text import Text
from precast.design.frame.delivery import Delivery, receive, what_a_frame_reads
from precast.design.mark import Mark
from precast.design.settings import DesignSettings
from precast.plant.refusals import Lack, Where
from precast.plant.settings import design_settings
from precast.plant.transaction import Transaction
from precast.store.base import Json
from precast.store.models.frames import StoredFrame
from precast.store.models.pieces import Piece
from precast.store.models.projects import Project, ProjectMark
from precast.workflow import UNCAST


class Standing(NamedTuple):
    """`changed` are the marks that are no longer as they were analysed, and `unsent` those that lack its forces."""

    changed: Sequence[str]
    unsent: Sequence[str]
    settings_changed: bool

    @property
    def is_out_of_date(self) -> bool:
        return bool(self.changed) or self.settings_changed

    @property
    def caveat(self) -> Text | None:
        if self.changed:
            return Text("Out of date: these marks changed after it was analysed: {names}", names=self.changed)
        if self.settings_changed:
            return Text("Out of date: the design settings changed after it was analysed")
        return Text("These marks do not have its forces: {names}", names=self.unsent) if self.unsent else None


def frames_of(tx: Transaction, project: Project) -> Sequence[StoredFrame]:
    return tx.db.scalars(select(StoredFrame).filter_by(project_id=project.id).order_by(StoredFrame.name)).all()


def standing_of(tx: Transaction, stored: StoredFrame) -> Standing:
    then = {mark.name: mark for mark in map(Mark.read, stored.mark_inputs)}
    marks = marks_among(tx, stored.project, [*then, *by_mark(stored.sent)])
    changed = [
        name
        for name, design in then.items()
        if name not in marks or what_a_frame_reads(marks[name].revision.design) != what_a_frame_reads(design)
    ]
    unsent = [mark.name for mark, _ in changes_by(tx, stored, marks, stored.gives or [])]
    before, now = DesignSettings.read(stored.settings_inputs), design_settings(tx, stored.project)
    read = "unit_weight_kn_per_m3", "occupancy", "column_creep"
    return Standing(changed, unsent, any(getattr(before, key) != getattr(now, key) for key in read))


def live_frames(tx: Transaction) -> Sequence[StoredFrame]:
    """Those of the projects that still have pieces to cast."""
    to_cast = exists().where(Piece.project_id == StoredFrame.project_id, Piece.state.in_(UNCAST))
    return tx.db.scalars(select(StoredFrame).where(tx.visible(StoredFrame.project_id), to_cast)).all()


def frame_gate(tx: Transaction, mark: ProjectMark) -> Iterator[Lack]:
    """A mark is not released on forces that its frame no longer gives, or has given and not sent."""
    for stored in frames_of(tx, mark.project):
        if mark.name in by_mark([*stored.sent, *(stored.gives or [])]):
            standing, where = standing_of(tx, stored), Where("frame", stored.id)
            if standing.is_out_of_date or mark.name in standing.unsent:
                yield Lack(Text("it lacks the present forces of frame {name}", name=stored.name), where, mark.name)


def changes_by(
    tx: Transaction, stored: StoredFrame, marks: Mapping[str, ProjectMark], deliveries: list[Json]
) -> list[tuple[ProjectMark, Mark]]:
    """Each mark that these deliveries would change, with its design then."""
    gives, sent = by_mark(deliveries), by_mark(stored.sent)
    others = [by_mark(other.sent) for other in frames_of(tx, stored.project) if other is not stored]
    changes = []
    for name, mark in marks.items():
        if name in gives or name in sent:
            theirs = [other[name] for other in others if name in other]
            given, present = gives.get(name) or Delivery(mark=name), mark.revision.design
            if (design := receive(present, stored.name, given, sent.get(name), theirs)) != present:
                changes.append((mark, design))
    return changes


def by_mark(deliveries: Iterable[Json]) -> dict[str, Delivery]:
    return {given["mark"]: Delivery.read(given) for given in deliveries}


def marks_among(tx: Transaction, project: Project, names: Iterable[str]) -> dict[str, ProjectMark]:
    query = select(ProjectMark).filter_by(project_id=project.id).options(joinedload(ProjectMark.revision))
    query = query.where(ProjectMark.quantity > 0, ProjectMark.name.in_(list(names))).order_by(ProjectMark.id)
    return {mark.name: mark for mark in tx.db.scalars(query)}
