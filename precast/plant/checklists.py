"""Signing a checklist."""

from collections.abc import Mapping, Sequence

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.plant.attachments import attach
from precast.plant.checklist_items import applies, items_of
from precast.plant.files import File
from precast.plant.holds import open_holds, reinspected
from precast.plant.names import optional
from precast.plant.pieces import pieces_named
from precast.plant.refusals import Lack, refuse_if
from precast.plant.transaction import Transaction
from precast.store.models.inspections import Inspection
from precast.store.models.pieces import Piece
from precast.workflow import ENDED, MADE, Cause, Role, Stage

BEFORE_CASTING = (Stage.REINFORCEMENT, Stage.MOULD, Stage.CONCRETING)
# What a fault is put down to: by its stage, else by its item.
CAUSES: dict[str, Cause] = {
    Stage.REINFORCEMENT: Cause.REINFORCEMENT,
    Stage.MOULD: Cause.MOULD,
    "strength": Cause.STRENGTH,
    "curing": Cause.CURING,
    "dimensions": Cause.DIMENSION,
    "shape": Cause.DIMENSION,
    "honeycombing": Cause.HONEYCOMBING,
    "cracks": Cause.CRACK,
    "chips": Cause.DAMAGE,
    "finish": Cause.FINISH,
}


def signers(stage: Stage) -> Sequence[Role]:
    return (Role.SITE, Role.INSPECTOR) if stage is Stage.ERECTION else (Role.INSPECTOR,)


def signature_of(piece: Piece, stage: Stage) -> Inspection | None:
    """The last inspection of that stage, if it passed and still stands."""
    last = next((found for found in reversed(piece.inspections) if found.stage is stage and not found.voided), None)
    return last if last and last.passed else None


def inspect(
    tx: Transaction,
    stage: Stage,
    serials: Sequence[str],
    answers: Mapping[str, bool] | None = None,
    *,
    note: str | None = None,
    photos: Sequence[File] = (),
) -> list[Piece]:
    """`answers` says of each item whether it conforms; None says that all do. One that does not holds the pieces."""
    tx.require(*signers(stage))
    pieces = pieces_named(tx, serials)
    items = items_of(tx, stage, pieces)
    answers = dict.fromkeys(items, True) if answers is None else _complete(items, answers)
    note = optional(note, Text("The note"))
    refuse_if(Lack(reason, subject=piece.serial) for piece in pieces if (reason := _cannot_sign(piece, stage)))

    faults = [key for key, conforms in answers.items() if not conforms]
    for piece in pieces:
        own = {key: conforms for key, conforms in answers.items() if applies(key, piece)}
        inspection = Inspection(
            piece=piece, stage=stage, answers=own, passed=all(own.values()), note=note, by=tx.actor.name, at=tx.at
        )
        tx.add(inspection)
        for photo in photos:
            attach(tx, inspection, photo, piece.project_id)
        if own_faults := [key for key in faults if key in own]:
            cause = CAUSES.get(stage) or CAUSES.get(own_faults[0], Cause.OTHER)
            open_holds(tx, [piece], cause, _summary(stage, [items[key] for key in own_faults]))
        else:
            reinspected(tx, [piece])
    summary = _summary(stage, [items[key] for key in faults])
    tx.record("piece.inspected", summary, pieces=pieces, stage=stage, passed=not faults)
    return pieces


def _summary(stage: Stage, faults: Sequence[Text]) -> Text:
    if faults:
        return Text("{stage} checklist, not conforming: {items}", stage=stage, items=faults)
    return Text("{stage} checklist signed", stage=stage)


def _complete(items: Mapping[str, Text], answers: Mapping[str, bool]) -> dict[str, bool]:
    if unknown := sorted(answers.keys() - items.keys()):
        raise BadInput(Text("The checklist has no item {keys}. It has: {known}", keys=unknown, known=list(items)))
    if unanswered := [text for key, text in items.items() if key not in answers]:
        raise BadInput(Text("These items have no answer: {items}", items=unanswered))
    return dict(answers)


def _cannot_sign(piece: Piece, stage: Stage) -> Text | None:
    if piece.state in ENDED:
        return Text("its state is {state}", state=piece.state)
    if stage not in BEFORE_CASTING and piece.state not in MADE:
        return Text("it is not cast yet")
    return None
