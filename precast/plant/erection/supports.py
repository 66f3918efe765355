"""What bears on what in a project: as its boxes show, and as someone has corrected it."""

from collections import defaultdict
from collections.abc import Sequence
from heapq import nsmallest
from math import hypot

from sqlalchemy import select

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.design.survey.resting import Bounds, Footprints
from precast.plant.site.building import box_of, positions_of
from precast.plant.transaction import Transaction
from precast.store.models.erection import SupportEdit
from precast.store.models.projects import Position
from precast.workflow import Role

# The site's gates follow the supports, so taking one away is an engineer's decision.
SUPPORT_EDITORS = (Role.ENGINEER,)


class Frame:
    def __init__(self, tx: Transaction, project_id: int) -> None:
        self.positions = {position.id: position for position in positions_of(tx, project_id)}
        self.boxes = {key: Bounds.of(*box_of(position)) for key, position in self.positions.items()}
        self._footprints = Footprints(
            (position.mark.revision.kind, self.boxes[key], key) for key, position in self.positions.items()
        )
        self.edits: dict[int, dict[int, SupportEdit]] = defaultdict(dict)
        for edit in tx.db.scalars(select(SupportEdit).filter_by(project_id=project_id)):
            if edit.support_id in self.positions:
                self.edits[edit.position_id][edit.support_id] = edit

    def as_drawn(self, position: Position) -> list[int]:
        box = self.boxes.get(position.id) or Bounds.of(*box_of(position))
        return self._footprints.beneath(position.mark.revision.kind, box)

    def beneath(self, position: Position) -> list[Position]:
        bears = dict.fromkeys(self.as_drawn(position), True)
        bears |= {key: edit.bears for key, edit in self.edits.get(position.id, {}).items()}
        return [self.positions[key] for key in sorted(bears) if bears[key]]

    def around(self, position: Position, most: int) -> list[Position]:
        """The nearest of the others that start no higher than its top."""
        own = self.boxes[position.id]

        def gap(key: int) -> float:
            pairs = zip(own.spans, self.boxes[key].spans, strict=True)
            return hypot(*(max(low - its_high, its_low - high, 0) for (low, high), (its_low, its_high) in pairs))

        others = (key for key, box in self.boxes.items() if key != position.id and box.bottom < own.top)
        return [self.positions[key] for key in nsmallest(most, others, key=gap)]

    def carries(self, position: Position, other: Position) -> bool:
        """Directly, or through other pieces."""
        seen, waiting = {other.id}, [other]
        while waiting and position.id not in seen:
            found = [each for each in self.beneath(waiting.pop()) if each.id not in seen]
            seen.update(each.id for each in found)
            waiting += found
        return position.id in seen


def name_of(position: Position) -> str:
    """Several places may share a name, or a mark."""
    return f"{position.mark.name} ({position.name})"


def set_supports(tx: Transaction, position: Position, supports: Sequence[Position]) -> None:
    """Keeps only what differs from the boxes, so that the rest still follows a new model."""
    tx.require(*SUPPORT_EDITORS)
    frame, wanted = Frame(tx, position.project_id), {support.id: support for support in supports}
    if not {position.id, *wanted} <= frame.positions.keys():
        raise BadInput(Text("A piece and its supports must all have places in the same project"))
    for key in wanted.keys() - {each.id for each in frame.beneath(position)}:
        if frame.carries(position, wanted[key]):
            words = Text("{place} cannot bear on {support}, which it carries", place=name_of(position))
            raise BadInput(words.given(support=name_of(wanted[key])))
    edits, differing = frame.edits[position.id], wanted.keys() ^ set(frame.as_drawn(position))
    for key in edits.keys() - differing:
        tx.db.delete(edits[key])
    for key in sorted(differing):
        edit = edits.get(key) or tx.add(
            SupportEdit(project_id=position.project_id, position_id=position.id, support_id=key)
        )
        edit.bears = key in wanted
    names = [name_of(support) for support in wanted.values()] or None
    words = Text("{place} now bears on: {supports}", place=name_of(position), supports=names)
    tx.record("erection.supports_changed", words, project=position.mark.project)
