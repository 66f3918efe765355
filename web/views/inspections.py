"""Signing checklists, the plant's own items, and correcting a wrong entry."""

from collections.abc import Sequence
from functools import partial

from flask import Blueprint, abort, render_template, url_for
from werkzeug import Response

from precast.calc.text import Text
from precast.plant import checklist_items, checklists, corrections
from precast.plant.attachments import attachments_of
from precast.plant.gates import CHECKLISTS
from precast.plant.pieces import history_of, pieces_named
from precast.plant.transaction import Transaction
from precast.store.models.inspections import ChecklistItem
from precast.store.models.pieces import Piece
from precast.workflow import NEXT_ACTION, Action, Role, Stage, State

from .. import typed
from ..access import OFFICE, allowed
from ..context import reading, writing
from ..responses import done
from ..slots import MENU, PIECE_ACTIONS, PIECE_PANELS, REMEDIES, Group, Link
from .pieces import page_of_pieces

blueprint = Blueprint("inspections", __name__)
MENU[Group.ADMINISTRATION].append(Link(40, Text("Checklists"), "inspections.items"))
PIECE_ACTIONS.append(Link(10, Text("Inspect"), "inspections.checklist"))

SIGNERS = (Role.INSPECTOR, Role.SITE)


def _checklist_url(stage: Stage | None, serials: list[str | int]) -> str:
    return url_for("inspections.checklist", stage=stage and stage.value, s=serials)


REMEDIES["checklist"] = partial(_checklist_url, None)
REMEDIES.update({stage.value: partial(_checklist_url, stage) for stage in Stage})


@blueprint.get("/checklist")
@allowed(*SIGNERS)
def checklist() -> str:
    tx = reading()
    pieces = pieces_named(tx, typed.serials())
    stages = [stage for stage in Stage if tx.may(*checklists.signers(stage))]
    stage = typed.choice("stage", Stage) or _stage_ahead(pieces[0], stages) or stages[-1]
    tx.require(*checklists.signers(stage))
    return render_template(
        "inspections/checklist.html",
        pieces=pieces,
        project=pieces[0].project,
        stage=stage,
        stages=stages,
        clause=checklist_items.CLAUSES[stage],
        items=checklist_items.items_of(tx, stage, pieces),
    )


@blueprint.post("/checklist")
@allowed(*SIGNERS)
def sign() -> Response:
    stage = typed.choice("stage", Stage) or abort(400)
    with writing() as tx:
        items = checklist_items.items_of(tx, stage, pieces_named(tx, typed.serials()))
        answers = {key: answer == "yes" for key in items if (answer := typed.text(f"item-{key}"))}
        pieces = checklists.inspect(tx, stage, typed.serials(), answers, note=typed.text("note"), photos=typed.files())
    if all(answers.values()):
        return done(Text("{stage} checklist signed", stage=stage), page_of_pieces(pieces))
    return done(Text("Recorded as not conforming: the pieces are on hold"), page_of_pieces(pieces))


@blueprint.get("/checklists")
@allowed(*OFFICE)
def items() -> str:
    return render_template(
        "inspections/items.html",
        standard=checklist_items.ITEMS,
        strands=checklist_items.STRAND_ITEMS,
        clauses=checklist_items.CLAUSES,
        own=[item for item in checklist_items.own_items(reading()) if not item.retired],
    )


@blueprint.post("/checklists")
@allowed(*checklist_items.KEEPERS)
def add_item() -> Response:
    stage = typed.choice("stage", Stage) or abort(400)
    with writing() as tx:
        checklist_items.add_item(tx, stage, typed.text(f"words-{stage}"))
    return done(Text("The item was added"))


@blueprint.post("/checklists/<int:item_id>/retire")
@allowed(*checklist_items.KEEPERS)
def retire_item(item_id: int) -> Response:
    with writing() as tx:
        checklist_items.retire_item(tx, tx.get(ChecklistItem, item_id))
    return done(Text("The item was taken off"))


@blueprint.get("/entries/<int(max=2147483647):event_id>/correct")
@allowed(*corrections.CORRECTORS)
def correction(event_id: int) -> str:
    tx = reading()
    pieces = pieces_named(tx, typed.serials())
    event = next((event for event in history_of(tx, pieces[0]) if event.id == event_id), None) or abort(404)
    return render_template("inspections/correct.html", pieces=pieces, project=pieces[0].project, event=event)


@blueprint.post("/entries/<int(max=2147483647):event_id>/correct")
@allowed(*corrections.CORRECTORS)
def correct(event_id: int) -> Response:
    with writing() as tx:
        pieces = corrections.correct(tx, event_id, typed.serials(), typed.text("reason"))
    return done(Text("The entry was withdrawn. Now record the right one."), page_of_pieces(pieces))


@PIECE_PANELS.add(10)
def signatures(tx: Transaction, piece: Piece) -> str:
    signed = {stage: checklists.signature_of(piece, stage) for stage in Stage}
    photos = attachments_of(tx, *piece.inspections)
    return render_template("inspections/panel.html", piece=piece, signed=signed, photos=photos)


def _stage_ahead(piece: Piece, may_sign: Sequence[Stage]) -> Stage | None:
    """The first checklist that the piece's next step still needs, else the last that it needed."""
    action = Action.CAST if piece.state is State.DESIGNED else NEXT_ACTION.get(piece.state, Action.ACCEPT)
    needed = [stage for stage in CHECKLISTS[action] or CHECKLISTS[Action.ACCEPT] if stage in may_sign]
    return next(
        (stage for stage in needed if not checklists.signature_of(piece, stage)), needed[-1] if needed else None
    )
