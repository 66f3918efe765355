"""Joints made on site, and the tests of their grout."""

from collections.abc import Iterable, Sequence
from typing import Annotated, Self

from pydantic import model_validator
from sqlalchemy import select
from sqlalchemy.orm import selectinload

from precast.calc.checks import Check, Criterion, Phase, Status, status_of
from precast.calc.errors import BadInput, Problem
from precast.calc.schema import Schema, entry
from precast.calc.text import Text
from precast.calc.units import MM, MPA, Quantity
from precast.codes.nbr9062 import bonded_bars
from precast.design.lots import require_plausible
from precast.design.parts.bonded_bar import DEEP, HOLE, SHALLOW
from precast.plant.attachments import attach
from precast.plant.files import File
from precast.plant.holds import open_holds
from precast.plant.names import LONGEST_NAME, optional, required
from precast.plant.pieces import pieces_named
from precast.plant.refusals import Lack, NotFound, refuse_if
from precast.plant.transaction import Transaction
from precast.store.models.pieces import Piece
from precast.store.models.projects import Project
from precast.store.models.site import GroutTest, Joint, JointKind
from precast.workflow import STANDING, Cause, Role

JOINERS = (Role.SITE, Role.INSPECTOR)
SOUND = Criterion("The joint was inspected and found sound", "joint_sound", "NBR 9062 12.10")
CLEANED = Criterion("The hole was cleaned", "bonded_cleaned", "NBR 9062 7.2.2.4.6")
_NEEDED = {
    JointKind.GROUT: ("batch",),
    JointKind.WELD: ("welder",),
    JointKind.BONDED_BAR: ("bar_mm", "hole_mm", "depth_mm", "resin", "cleaned"),
}


class JointRecord(Schema):
    kind: Annotated[JointKind, entry("Kind")]
    spot: Annotated[str, entry("Where on the piece", max_length=LONGEST_NAME)] = ""
    sound: Annotated[bool, entry("Inspected and sound")] = True
    batch: Annotated[str | None, entry("Batch of grout", max_length=LONGEST_NAME)] = None
    welder: Annotated[str | None, entry("Welder", max_length=LONGEST_NAME)] = None
    bar_mm: Annotated[float | None, entry("Diameter of the bar", ge=3, le=50)] = None
    hole_mm: Annotated[float | None, entry("Diameter of the hole", gt=0, le=200)] = None
    depth_mm: Annotated[float | None, entry("Bonded depth", gt=0, le=5000)] = None
    resin: Annotated[str | None, entry("Resin", max_length=LONGEST_NAME)] = None
    cleaned: Annotated[bool | None, entry("The hole was cleaned")] = None

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if lacking := [key for key in _NEEDED[self.kind] if getattr(self, key) in (None, "")]:
            raise BadInput(*(Problem(Text("is required"), key) for key in lacking))
        if self.bar_mm and self.hole_mm and self.hole_mm <= self.bar_mm:
            raise BadInput(Problem(Text("must be wider than the bar"), "hole_mm"))
        for key in ("spot", "batch", "welder", "resin"):
            optional(getattr(self, key), Text("{name}", name=key))
        return self

    @property
    def checks(self) -> list[Check]:
        checks = [SOUND.require(Phase.ERECTION, self.sound)]
        if self.kind is JointKind.BONDED_BAR and self.bar_mm and self.hole_mm and self.depth_mm:
            checks += [
                SHALLOW.compare(Phase.ERECTION, bonded_bars.SHALLOWEST * self.bar_mm, self.depth_mm),
                DEEP.compare(Phase.ERECTION, self.depth_mm, bonded_bars.DEEPEST * self.bar_mm),
                HOLE.compare(Phase.ERECTION, self.hole_mm, bonded_bars.WIDEST_HOLE * self.bar_mm),
                CLEANED.require(Phase.ERECTION, bool(self.cleaned)),
            ]
        return checks

    @property
    def description(self) -> Text:
        if self.kind is JointKind.GROUT:
            return Text("Grout, batch {batch}", batch=_batch(self.batch))
        if self.kind is JointKind.WELD:
            return Text("Weld, by {welder}", welder=self.welder)
        bar, hole, depth = (Quantity(size or 0, MM) for size in (self.bar_mm, self.hole_mm, self.depth_mm))
        return Text(
            "Bar of {bar} bonded with {resin} in a hole of {hole}, {depth} deep",
            bar=bar,
            resin=self.resin,
            hole=hole,
            depth=depth,
        )


def record_joint(
    tx: Transaction, serials: Sequence[str], made: JointRecord, photos: Sequence[File] = ()
) -> list[Check]:
    """The same joint on each of the pieces. One that does not conform holds them."""
    tx.require(*JOINERS)
    pieces = pieces_named(tx, serials)
    refuse_if(
        Lack(Text("it is not erected yet"), subject=piece.serial) for piece in pieces if piece.state not in STANDING
    )
    checks = made.checks
    for piece in pieces:
        joint = Joint(
            project_id=piece.project_id,
            piece=piece,
            kind=made.kind,
            spot=made.spot,
            batch=_batch(made.batch) if made.kind is JointKind.GROUT else None,
            inputs=made.to_json(),
            description=made.description,
            status=status_of(checks),
            by=tx.actor.name,
            at=tx.at,
        )
        tx.add(joint)
        for photo in photos:
            attach(tx, joint, photo, piece.project_id)
    summary = Text("Joint: {joint}", joint=made.description)
    if faults := [check.title for check in checks if check.status is not Status.PASS]:
        summary = Text("Joint not conforming: {joint}. Not met: {faults}", joint=made.description, faults=faults)
        open_holds(tx, pieces, Cause.OTHER, summary)
    tx.record("piece.jointed", summary, pieces=pieces)
    return checks


def record_grout_test(tx: Transaction, project: Project, batch: str, results: Sequence[float]) -> None:
    """In MPa, one figure a sample."""
    tx.require(*JOINERS)
    if not results:
        raise BadInput(Text("Give at least one result"))
    require_plausible(results)
    batch, used = _batch(batch), list(batches_of(joints_of(tx, project.id)))
    if batch not in used:
        raise NotFound(
            Text("No joint was grouted with batch {batch}. The batches are: {used}", batch=batch, used=used or None)
        )
    tx.add(GroutTest(project_id=project.id, batch=batch, results=list(results), by=tx.actor.name, at=tx.at))
    summary = Text("Grout of batch {batch} reached {strength}", batch=batch, strength=Quantity(min(results), MPA))
    tx.record("site.grout_tested", summary, project=project)


def joints_of(tx: Transaction, project_id: int) -> Sequence[Joint]:
    query = select(Joint).filter_by(project_id=project_id, voided=False).options(selectinload(Joint.piece))
    return tx.db.scalars(query.order_by(Joint.at, Joint.id)).all()


def joints_on(tx: Transaction, piece: Piece) -> Sequence[Joint]:
    query = select(Joint).filter_by(piece_id=piece.id, voided=False)
    return tx.db.scalars(query.order_by(Joint.at, Joint.id)).all()


def batches_of(joints: Iterable[Joint]) -> dict[str, list[Joint]]:
    batches: dict[str, list[Joint]] = {}
    for joint in joints:
        if joint.batch:
            batches.setdefault(joint.batch, []).append(joint)
    return batches


def grout_tests_of(tx: Transaction, project_id: int) -> dict[str, GroutTest]:
    """The latest of each batch."""
    query = select(GroutTest).filter_by(project_id=project_id).order_by(GroutTest.at, GroutTest.id)
    return {test.batch: test for test in tx.db.scalars(query)}


def strength_of(joint: Joint, test: GroutTest | None) -> float | None:
    """The lowest sample. A test made before the joint was grouted is of older grout, and says nothing of it."""
    return min(test.results) if test and test.at >= joint.at else None


def _batch(typed: str | None) -> str:
    return required(typed, Text("Batch of grout"), LONGEST_NAME).upper()
