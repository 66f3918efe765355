"""The checklists of NBR 9062 section 12, and signing them."""

from collections.abc import Mapping, Sequence

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.plant.attachments import attach
from precast.plant.files import File
from precast.plant.holds import open_holds, reinspected
from precast.plant.names import optional
from precast.plant.pieces import pieces_named
from precast.plant.refusals import Lack, refuse_if
from precast.plant.transaction import Transaction
from precast.store.models.inspections import Inspection
from precast.store.models.pieces import Piece
from precast.workflow import ENDED, MADE, Cause, Role, Stage

ITEMS: dict[Stage, dict[str, Text]] = {
    Stage.REINFORCEMENT: {
        "bars_clean": Text("Bars are clean"),
        "bar_sizes": Text("Cut and bent sizes"),
        "bar_layout": Text("Type, number and position of bars"),
        "cage": Text("Cage is not distorted"),
        "inserts": Text("Inserts"),
    },
    Stage.MOULD: {
        "dimensions": Text("Mould's dimensions"),
        "holes": Text("Holes, inserts and loops"),
        "tight": Text("Locked and tight"),
        "steady": Text("Will not move in the pour"),
    },
    Stage.CONCRETING: {
        "moisture": Text("Aggregate moisture"),
        "density": Text("Density"),
        "mixing": Text("Mixing"),
        "workability": Text("Workability"),
        "strength": Text("Strength and modulus for release"),
        "placing": Text("Placing"),
        "compaction": Text("Compaction"),
        "curing": Text("Curing"),
    },
    Stage.STORAGE: {
        "label": Text("Lifting and label"),
        "storage": Text("Storage"),
        "dimensions": Text("Dimensions"),
        "honeycombing": Text("No honeycombing"),
        "cracks": Text("No cracks"),
        "chips": Text("No chips"),
        "finish": Text("Colour and texture"),
        "shape": Text("Distortion, straightness and camber"),
    },
    Stage.TRANSPORT: {
        "vehicle": Text("Vehicle"),
        "supports": Text("Supports"),
        "lashing": Text("Lashing and edge protection"),
    },
    Stage.ERECTION: {
        "foundations": Text("Foundations"),
        "columns": Text("Columns"),
        "pieces": Text("Other pieces"),
        "joints": Text("Joints"),
        "in_place": Text("Cast-in-place work"),
        "finish": Text("Finish"),
        "plan": Text("Erection plan followed"),
    },
}
BEFORE_CASTING = (Stage.REINFORCEMENT, Stage.MOULD, Stage.CONCRETING)
CAUSES = {Stage.REINFORCEMENT: Cause.REINFORCEMENT, Stage.MOULD: Cause.MOULD}


def signers(stage: Stage) -> Sequence[Role]:
    return (Role.SITE, Role.INSPECTOR) if stage is Stage.ERECTION else (Role.INSPECTOR,)


def items_of(tx: Transaction, stage: Stage, pieces: Sequence[Piece]) -> dict[str, Text]:
    return ITEMS[stage]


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

    faults = [items[key] for key, conforms in answers.items() if not conforms]
    for piece in pieces:
        inspection = Inspection(
            piece=piece, stage=stage, answers=answers, passed=not faults, note=note, by=tx.actor.name, at=tx.at
        )
        tx.add(inspection)
        for photo in photos:
            attach(tx, inspection, photo, piece.project_id)
    if faults:
        summary = Text("{stage} checklist, not conforming: {items}", stage=stage, items=faults)
        open_holds(tx, pieces, CAUSES.get(stage, Cause.OTHER), summary)
    else:
        summary = Text("{stage} checklist signed", stage=stage)
        reinspected(tx, pieces)
    tx.record("piece.inspected", summary, pieces=pieces, stage=stage, passed=not faults)
    return pieces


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
