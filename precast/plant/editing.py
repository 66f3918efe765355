"""An engineer adds or changes one mark, and decides on pieces that were cast before a change."""

from collections.abc import Sequence
from datetime import date
from typing import Annotated

from precast.calc.errors import BadInput, Problem
from precast.calc.schema import Schema, entry
from precast.calc.text import Text
from precast.design.carrying import carried_by
from precast.design.mark import Mark
from precast.plant.due_dates import set_due
from precast.plant.names import LONGEST_NAME, required
from precast.plant.pieces import pieces_named
from precast.plant.projects import marks_of
from precast.plant.refusals import Lack, Refused, refuse_if
from precast.plant.revisions import Draft, check_drafts, store_revisions
from precast.plant.settings import design_settings
from precast.plant.supply import supply
from precast.plant.transaction import Transaction
from precast.store.models.pieces import Piece
from precast.store.models.projects import Origin, Project, ProjectMark
from precast.workflow import Role


class Order(Schema):
    """What goes with a design. A quantity of zero removes the mark."""

    quantity: Annotated[int, entry("Quantity", ge=0, le=10_000)] = 1
    designer: Annotated[str | None, entry("Designer", max_length=LONGEST_NAME)] = None
    due: Annotated[date | None, entry("Due on site")] = None

    @classmethod
    def of(cls, mark: ProjectMark) -> "Order":
        return cls.model_construct(quantity=mark.quantity, designer=mark.revision.designer, due=mark.due)


def add_mark(tx: Transaction, project: Project, design: Mark, order: Order, reason: Text | None = None) -> ProjectMark:
    tx.require(Role.ENGINEER)
    mark = next((mark for mark in marks_of(tx, project, removed_too=True) if mark.name == design.name), None)
    if mark and mark.quantity:
        raise BadInput(Problem(Text("The project already has a mark “{name}”", name=design.name), "name"))
    if not order.quantity:
        raise BadInput(Problem(Text("must be at least {bound}, not {value}", bound=1, value=0), "quantity"))
    mark = mark or tx.add(
        ProjectMark(project=project, name=design.name, origin=Origin.FORM, revision_number=0, quantity=0)
    )
    pieces = _save(tx, mark, Draft(design, order.designer, reason or Text("Entered by hand"), tx.actor.name), order)
    tx.record("mark.added", Text("Mark {name} was added", name=mark.name), pieces=pieces, project=project)
    return mark


def revise_mark(
    tx: Transaction,
    mark: ProjectMark,
    design: Mark,
    order: Order | None = None,
    *,
    reason: Text | None = None,
    based_on: int | None = None,
) -> bool:
    """Says whether a revision was made. `based_on` is the number of the revision that the engineer was looking at."""
    tx.require(Role.ENGINEER)
    current, before = mark.revision, Order.of(mark)
    order = order or before
    if based_on not in (None, current.number):
        raise Refused(Text("{name} made revision {number} meanwhile", name=current.created_by, number=current.number))
    if design.name != mark.name:
        raise BadInput(Problem(Text("cannot change: add a new mark instead"), "name"))
    edited = design != current.design
    draft = None
    if edited or order.designer != current.designer or design_settings(tx, mark.project) != current.settings:
        why = reason or (Text("Edited by hand") if edited else Text("Checked again"))
        draft = Draft(design, order.designer, why, tx.actor.name if edited else None)
    elif dict(order) == dict(before):
        return False
    pieces = _save(tx, mark, draft, order)
    if draft:
        summary = Text("Revision {number} of {name}: {reason}", number=mark.revision_number, name=mark.name, reason=why)
    else:
        summary = Text("The quantity or date of {name} was changed", name=mark.name)
    tx.record("mark.revised", summary, pieces=pieces, project=mark.project)
    return draft is not None


def bearing_on(tx: Transaction, project: Project, name: str) -> list[Mark]:
    """The project's marks that bear on the one of this name, to assess a design that is not yet saved."""
    designs = (mark.revision.design for mark in marks_of(tx, project) if mark.revision.inputs.get("bearings"))
    return carried_by(designs).get(name, [])


def keep_as_cast(tx: Transaction, serials: Sequence[str], reason: str) -> list[Piece]:
    """The engineer finds that pieces cast before a change still serve. One that does not is put on hold."""
    tx.require(Role.ENGINEER)
    reason = required(reason, Text("A reason"))
    pieces = pieces_named(tx, serials)
    refuse_if(Lack(Text("it awaits no decision"), subject=piece.serial) for piece in pieces if not piece.superseded)
    for piece in pieces:
        piece.superseded = False
    tx.record("piece.kept", Text("Kept as it was cast: {reason}", reason=reason), pieces=pieces)
    return pieces


def _save(tx: Transaction, mark: ProjectMark, draft: Draft | None, order: Order) -> list[Piece]:
    others = {other.name: other for other in marks_of(tx, mark.project) if other is not mark}
    if order.quantity and not draft:
        others[mark.name] = mark
    checked = check_drafts([draft] if draft else [], others.values(), design_settings(tx, mark.project))
    pieces = store_revisions(tx, [(others.get(name, mark), revision) for name, revision in checked.items()])
    if order.due != mark.due:
        set_due(tx, mark, order.due)
    return pieces + supply(tx, {mark: order.quantity})
