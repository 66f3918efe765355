"""What a file would add to a project, change in it and remove from it. Nothing here stores anything."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from precast.calc.checks import Status
from precast.calc.errors import BadInput, Problem
from precast.calc.text import Text
from precast.calc.units import M3
from precast.design.mark import Mark
from precast.design.quantities import volume_of
from precast.exchange.job import Job, ListedMark
from precast.plant.positions import PlaceChanges, match_places, positions_by_mark
from precast.plant.projects import marks_of
from precast.plant.revisions import CheckedDraft, Draft, check_drafts
from precast.plant.settings import design_settings
from precast.plant.transaction import Transaction
from precast.store.models.projects import Origin, Position, Project, ProjectMark, Revision


@dataclass(frozen=True)
class MarkChange:
    """`stored` is None for a new mark, `listed` for one that the file lacks, and `revision` where the design stays."""

    stored: ProjectMark | None
    before: Revision | None
    quantity_before: int
    listed: ListedMark | None
    quantity: int
    places: PlaceChanges
    revision: CheckedDraft | None = None

    @classmethod
    def of(
        cls, stored: ProjectMark | None, listed: ListedMark | None, quantity: int, places: PlaceChanges
    ) -> "MarkChange":
        return cls(
            stored, stored.revision if stored else None, stored.quantity if stored else 0, listed, quantity, places
        )

    @property
    def design(self) -> Mark:
        if self.revision:
            return self.revision.draft.design
        assert self.before
        return self.before.design

    @property
    def status(self) -> Status | None:
        """The verdict after the change, for a mark that stays."""
        if self.revision:
            return self.revision.assessment.status
        return self.before.status if self.before and self.quantity else None

    @property
    def added(self) -> int:
        return max(self.quantity - self.quantity_before, 0)

    @property
    def removed(self) -> int:
        return max(self.quantity_before - self.quantity, 0)

    @property
    def changed(self) -> int:
        kept = min(self.quantity, self.quantity_before)
        return kept if self.revision else min(len(self.places.moved), kept)

    @property
    def changed_fields(self) -> list[tuple[str, object, object]]:
        """Each key of the design that changes, with its value before and after."""
        before = dict(self.before.design if self.before else self.design)
        return [(key, before[key], after) for key, after in self.design if after != before[key]]


@dataclass(frozen=True)
class Comparison:
    """`left_alone` are the project's marks that the file lacks and does not remove."""

    changes: Sequence[MarkChange]
    left_alone: Sequence[ProjectMark]

    def to_json(self) -> dict[str, float | None]:
        """Totals in the file, and then pieces. The volume is unknown if any mark's is."""
        listed = [change for change in self.changes if change.listed]
        volumes = [(volume_of(change.listed.mark) or volume_of(change.design)) for change in listed if change.listed]
        known = [volume * change.quantity / M3 for volume, change in zip(volumes, listed, strict=True) if volume]
        return {
            "pieces": sum(change.quantity for change in listed),
            "marks": len(listed),
            "volume_m3": round(sum(known), 6) if len(known) == len(listed) else None,
            "added": sum(change.added for change in self.changes),
            "changed": sum(change.changed for change in self.changes),
            "removed": sum(change.removed for change in self.changes),
        }


def origin_of(job: Job) -> Origin:
    return Origin.MODEL if job.is_model else Origin.LIST


def compare(
    tx: Transaction, project: Project | None, job: Job, source: str, *, keep_others: bool = False
) -> Comparison:
    """`project` is None for one that the file would start. `source` is the file's name."""
    stored = {mark.name: mark for mark in marks_of(tx, project, removed_too=True)} if project else {}
    positions = positions_by_mark(tx, project) if project else {}
    drafts = _drafts(tx, job, stored, Text("Imported from {file}", file=source))
    listed = {entry.mark.name: entry for entry in job.marks}
    absent = [mark for name, mark in stored.items() if mark.quantity and name not in listed]
    # A file that shares no mark with those of its own kind is another part of the job, not a revision of it.
    revises = not keep_others and any(stored[name].origin is origin_of(job) for name in listed.keys() & stored.keys())
    gone = {mark.name: mark for mark in absent if revises and mark.origin is origin_of(job)}

    changes = {name: _listed(stored.get(name), entry, positions) for name, entry in listed.items()}
    staying = {name: mark for name, mark in stored.items() if name in listed or (mark.quantity and name not in gone)}
    others = [mark for name, mark in staying.items() if name not in drafts]
    for name, revision in check_drafts(drafts.values(), others, design_settings(tx, project)).items():
        unlisted = name not in changes
        changes[name] = replace(
            MarkChange.of(stored[name], None, stored[name].quantity, PlaceChanges()) if unlisted else changes[name],
            revision=revision,
        )
    for name, mark in gone.items():
        changes[name] = MarkChange.of(mark, None, 0, PlaceChanges(removed=positions.get(mark.id, [])))
    return Comparison(list(changes.values()), [mark for mark in absent if mark.name not in gone])


def _listed(stored: ProjectMark | None, listed: ListedMark, positions: Mapping[int, list[Position]]) -> MarkChange:
    known = positions.get(stored.id, []) if stored else []
    places = match_places(known, listed.places) if listed.places else PlaceChanges()
    return MarkChange.of(stored, listed, listed.quantity, places)


def _drafts(tx: Transaction, job: Job, stored: Mapping[str, ProjectMark], reason: Text) -> dict[str, Draft]:
    drafts = {}
    problems: list[Problem] = []
    for listed in job.marks:
        name = listed.mark.name
        if name not in stored:
            drafts[name] = Draft(listed.mark, listed.designer, reason)
            continue
        current = stored[name].revision
        try:
            design = _overlaid(current.design, _model_news(stored[name], listed) if job.is_model else _spoken(listed))
        except BadInput as error:
            place = Text("Mark {name}, with what it already has", name=name)
            problems += (Problem(problem.text, place=place) for problem in error.problems)
            continue
        designer = listed.designer or current.designer
        if design != current.design or designer != current.designer:
            from_the_designer = job.is_model or listed.designer
            drafts[name] = Draft(design, designer, reason, editor=None if from_the_designer else tx.actor.name)
    if problems:
        raise BadInput(*problems)
    return drafts


def _overlaid(design: Mark, news: Mapping[str, object]) -> Mark:
    return design if all(getattr(design, key) == value for key, value in news.items()) else design.changed(**news)


def _spoken(listed: ListedMark) -> dict[str, object]:
    return {key: getattr(listed.mark, key) for key in listed.mark.model_fields_set}


def _model_news(stored: ProjectMark, listed: ListedMark) -> dict[str, object]:
    """A model changes only what it changed since the last one. The first fills blanks, and gives the length."""
    said = {key: value for key, value in _spoken(listed).items() if value is not None}
    if stored.modelled is None:
        design = stored.revision.design
        return {key: value for key, value in said.items() if key == "length_mm" or getattr(design, key) is None}
    before = Mark.read(stored.modelled)
    return {key: value for key, value in said.items() if value != getattr(before, key)}
