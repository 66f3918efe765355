"""The first gate: an engineer approves a revision for casting (NBR 9062 5.7)."""

from collections.abc import Iterator, Sequence

from sqlalchemy import select

from precast.calc.checks import Status
from precast.calc.errors import BadInput
from precast.calc.text import Text, cited, shortened
from precast.design.parts.layout import supports_of
from precast.plant.attachments import attach
from precast.plant.files import File
from precast.plant.frame_standing import frame_gate
from precast.plant.names import folded, optional
from precast.plant.refusals import Lack, Where, refuse_if
from precast.plant.revisions import checks_of
from precast.plant.transaction import Transaction
from precast.store.models.figures import StoredCheck
from precast.store.models.pieces import Piece
from precast.store.models.projects import ProjectMark, Revision
from precast.workflow import Role, State


def release(
    tx: Transaction,
    marks: Sequence[ProjectMark],
    *,
    verified_elsewhere: str | None = None,
    approval: str | None = None,
    files: Sequence[File] = (),
) -> list[Piece]:
    """All or none. Gives the pieces released.

    `verified_elsewhere` names the document that covers what is unverified. `approval` names the design office's, which
    lets a mark's own designer release it.
    """
    tx.require(Role.ENGINEER)
    if not marks:
        raise BadInput(Text("Choose at least one mark"))
    elsewhere = optional(verified_elsewhere, Text("The document's reference"))
    approval = optional(approval, Text("The approval's reference"))
    refuse_if(
        lack for mark in marks for lack in release_gate(tx, mark, elsewhere=bool(elsewhere), approved=bool(approval))
    )
    released: list[Piece] = []
    for mark in marks:
        released += _release(
            tx, mark, elsewhere if mark.revision.status is Status.UNVERIFIED else None, approval, files
        )
    return released


def release_gate(tx: Transaction, mark: ProjectMark, *, elsewhere: bool = False, approved: bool = False) -> list[Lack]:
    """What stops this person from releasing the mark."""
    revision = mark.revision
    if revision.released_at:
        reasons = [Text("revision {number} is already released", number=revision.number)]
    else:
        reasons = [*_essentials(revision), *_checks(tx, mark, elsewhere=elsewhere), *_absent_supports(tx, mark)]
        if not approved and folded(tx.actor.name) in map(folded, revision.designers):
            name = tx.actor.name
            reasons.append(Text("{name} is its designer: another engineer signs, or the design office", name=name))
    lacks = [Lack(reason, Where("mark", mark.id), mark.name) for reason in reasons]
    return lacks if revision.released_at else [*lacks, *frame_gate(tx, mark)]


def _release(
    tx: Transaction, mark: ProjectMark, elsewhere: str | None, approval: str | None, files: Sequence[File]
) -> Sequence[Piece]:
    revision = mark.revision
    revision.released_by, revision.released_at = tx.actor.name, tx.at
    revision.verified_elsewhere, revision.approval = elsewhere, approval
    for file in files:
        attach(tx, revision, file, mark.project_id)
    pieces = tx.db.scalars(select(Piece).filter_by(revision_id=revision.id, state=State.DESIGNED)).all()
    for piece in pieces:
        piece.state = State.RELEASED
    summary = Text("Released revision {number} of {name}", number=revision.number, name=mark.name)
    if elsewhere:
        summary = Text("{released}, verified elsewhere: {document}", released=summary, document=elsewhere)
    if approval:
        summary = Text("{released}, on the design office's approval: {document}", released=summary, document=approval)
    tx.record("mark.released", summary, pieces=pieces, project=mark.project, mark=mark.name, revision=revision.number)
    return pieces


def _essentials(revision: Revision) -> Iterator[Text]:
    known = {
        Text("fck"): revision.inputs.get("fck_mpa"),
        Text("weight"): revision.weight,
        Text("release strength"): revision.inputs.get("release_strength_mpa"),
        Text("designer"): revision.designer,
    }
    if lacking := [name for name, value in known.items() if not value]:
        yield Text("it needs its {inputs}, whatever is verified elsewhere", inputs=lacking)


def _checks(tx: Transaction, mark: ProjectMark, *, elsewhere: bool) -> Iterator[Text]:
    if mark.revision.status is Status.PASS:
        return
    checks = checks_of(tx, mark.revision)
    if failed := [check for check in checks if check.status is Status.FAIL]:
        yield Text("it fails {checks}", checks=_named(failed))
    elif blanked := _failed_then_blanked(tx, mark, checks):
        yield Text("it failed {checks}, and blanking an input does not waive that", checks=_named(blanked))
    elif not elsewhere:
        unverified = _named([check for check in checks if check.status is Status.UNVERIFIED])
        yield Text("{checks} is unverified: complete it, or name the document that verifies it", checks=unverified)


def _absent_supports(tx: Transaction, mark: ProjectMark) -> Iterator[Text]:
    """A misspelt support would leave the real one checked without this mark's reaction."""
    if mark.revision.inputs.get("bearings"):
        named = supports_of(mark.revision.design.bearings)
        found = select(ProjectMark.name).filter_by(project_id=mark.project_id).where(ProjectMark.name.in_(named))
        for name in sorted(named - set(tx.db.scalars(found.where(ProjectMark.quantity > 0)))):
            yield Text(
                "it bears on {name}, which is no mark of this project: correct the name, or leave it blank", name=name
            )


def _failed_then_blanked(tx: Transaction, mark: ProjectMark, current: Sequence[StoredCheck]) -> list[StoredCheck]:
    """Checks that failed when they were last decided, and have since gone unverified or gone with their inputs."""
    unverified = {(check.key, check.phase) for check in current if check.status is Status.UNVERIFIED}
    decided = {(check.key, check.phase) for check in current} - unverified
    blanked = []
    for revision in reversed(mark.revisions[:-1]):
        earlier = checks_of(tx, revision)
        lost_inputs = _missing(current) - _missing(earlier)
        for check in earlier:
            key = check.key, check.phase
            if check.status is Status.FAIL and key not in decided and (key in unverified or lost_inputs):
                blanked.append(check)
        decided |= {(check.key, check.phase) for check in earlier if check.status is not Status.UNVERIFIED}
    return blanked


def _missing(checks: Sequence[StoredCheck]) -> set[str]:
    return {key for check in checks for key in check.missing or ()}


def _named(checks: Sequence[StoredCheck]) -> list[Text]:
    names = {check.key: Text("{title} ({where})", title=check.title, where=cited(check.clause)) for check in checks}
    return shortened(list(names.values()), 4)
