"""Families: marks that can share a pour. By default, those of one kind, section, fck and strands."""

import json
from collections.abc import Iterable
from dataclasses import dataclass, field
from hashlib import sha256

from sqlalchemy import select
from sqlalchemy.orm import joinedload

from precast.calc.errors import BadInput, Problem
from precast.calc.text import Text
from precast.calc.units import CM
from precast.design.mark import Kind, Mark
from precast.language import say, show
from precast.planning.production.problem import Family
from precast.plant.names import LONGEST_NAME, required
from precast.plant.production.calendar import PLANNERS
from precast.plant.refusals import NotFound
from precast.plant.transaction import Transaction
from precast.store.models.pieces import Piece
from precast.store.models.production import CastingLine, FamilyRules, MarkFamily
from precast.store.models.projects import ProjectMark, Revision
from precast.workflow import UNCAST

USUAL_GAP = 300
GAP_OF_A_SAW = 10
USUAL_CURE_DAYS = 7
BY_DESIGN, ALONE = "design", "alone"


@dataclass
class CastingFamily:
    """`assumed` is true until the plant has given its own figures."""

    key: str
    rules: Family
    kind: Kind
    assumed: bool
    marks: list[ProjectMark] = field(default_factory=list)

    @property
    def name(self) -> str:
        return self.rules.name

    def goes_on(self, line: CastingLine) -> bool:
        return line.in_use and (self.kind in line.kinds or self.key in line.families)


class Families:
    """The families of some revisions. Their names are unique, as the planner and its messages go by name."""

    def __init__(self, tx: Transaction, revision_ids: Iterable[int]) -> None:
        query = select(Revision).where(Revision.id.in_(set(revision_ids))).order_by(Revision.id)
        revisions = tx.db.scalars(query.options(joinedload(Revision.mark).joinedload(ProjectMark.project)))
        self.revisions = {revision.id: revision for revision in revisions}
        theirs = MarkFamily.mark_id.in_({revision.mark_id for revision in self.revisions.values()})
        self.chosen = dict(tx.db.execute(select(MarkFamily.mark_id, MarkFamily.key).where(theirs)).all())
        self._stated = {rules.key: rules for rules in tx.db.scalars(select(FamilyRules))}
        self._names = {rules.name for rules in self._stated.values()}
        self.by_key: dict[str, CastingFamily] = {}
        natives_first = sorted(self.revisions.values(), key=lambda revision: revision.mark_id in self.chosen)
        self.by_revision = {revision.id: self._join(revision) for revision in natives_first}

    @classmethod
    def to_cast(cls, tx: Transaction) -> "Families":
        return cls(tx, tx.db.scalars(select(Piece.revision_id).where(Piece.state.in_(UNCAST)).distinct()))

    @property
    def in_order(self) -> list[CastingFamily]:
        return sorted(self.by_key.values(), key=lambda family: family.name)

    def keyed(self, key: str) -> CastingFamily:
        if key not in self.by_key:
            raise NotFound(Text("There is no such family among the pieces to cast"))
        return self.by_key[key]

    def _join(self, revision: Revision) -> CastingFamily:
        key = self.chosen.get(revision.mark_id) or _key_of(revision.design)
        if key not in self.by_key:
            self.by_key[key] = CastingFamily(key, self._rules(key, revision), revision.kind, key not in self._stated)
        if revision.mark not in self.by_key[key].marks:
            self.by_key[key].marks.append(revision.mark)
        return self.by_key[key]

    def _rules(self, key: str, revision: Revision) -> Family:
        if rules := self._stated.get(key):
            return Family(name=rules.name, gap_mm=rules.gap, cycle_days=rules.cycle_days, cure_days=rules.cure_days)
        mark = revision.design
        name = _name_of(mark)
        if name in self._names or key.startswith(ALONE):
            name = f"{name} ({mark.name})"
        if name in self._names:
            name = f"{name} {key[-4:]}"
        self._names.add(name)
        cycle_days = 2 if mark.prestress and mark.kind is Kind.BEAM else 1
        gap = GAP_OF_A_SAW if mark.is_hollow_core else USUAL_GAP
        return Family(name=name, gap_mm=gap, cycle_days=cycle_days, cure_days=USUAL_CURE_DAYS)


def save_family(tx: Transaction, key: str, given: Family) -> None:
    tx.require(*PLANNERS)
    Families.to_cast(tx).keyed(key)
    name = required(given.name, Text("The name"), LONGEST_NAME)
    if tx.db.scalar(select(FamilyRules.id).where(FamilyRules.name == name, FamilyRules.key != key)):
        raise BadInput(Problem(Text("“{name}” is already in use", name=name), "name"))
    if not given.cycle_days:
        raise BadInput(Problem(Text("must be at least {bound}, not {value}", bound=1, value=0), "cycle_days"))
    row = tx.db.scalar(select(FamilyRules).filter_by(key=key)) or tx.add(FamilyRules(key=key))
    row.name, row.gap, row.cycle_days, row.cure_days = name, given.gap_mm, given.cycle_days, given.cure_days
    tx.record("production.family", Text("Family {name} saved", name=name))


def put_in_family(tx: Transaction, mark: ProjectMark, key: str) -> None:
    """`key` is a family's, or ALONE for a family of its own, or BY_DESIGN to follow its design again."""
    tx.require(*PLANNERS)
    if key not in (ALONE, BY_DESIGN):
        Families.to_cast(tx).keyed(key)
    row = tx.db.scalar(select(MarkFamily).filter_by(mark_id=mark.id))
    if key not in (BY_DESIGN, _key_of(mark.revision.design)):
        (row or tx.add(MarkFamily(mark=mark))).key = f"{ALONE}-{mark.id}" if key == ALONE else key
    elif row:
        tx.db.delete(row)
    tx.record("production.family", Text("The family of {mark} changed", mark=mark.name), project=mark.project)


def _key_of(mark: Mark) -> str:
    """A mark whose section is not known shares a pour only with marks of its own name and outline."""
    shape = mark.section or mark.envelope
    strands = [row.to_json() for row in mark.prestress.rows] if mark.prestress else []
    traits = [mark.kind, shape and shape.to_json(), None if mark.section else mark.name, mark.fck_mpa, strands]
    return sha256(json.dumps(traits, sort_keys=True).encode()).hexdigest()[:12]


def _name_of(mark: Mark) -> str:
    words = [show(mark.kind)]
    if shape := mark.section or mark.envelope:
        words.append(f"{show(round(shape.width / CM, 1))}×{show(round(shape.depth / CM, 1))}")
    if mark.fck_mpa:
        words.append(f"C{mark.fck_mpa:g}")
    if mark.prestress:
        words.append(say("{count} strand|{count} strands", count=sum(row.count for row in mark.prestress.rows)))
    return " ".join(words)
