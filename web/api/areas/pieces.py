"""Pieces, their record, and the steps that take them through their gates."""

from collections.abc import Iterable
from datetime import date, datetime
from typing import Annotated

from pydantic import Field

from precast.design.mark import Kind
from precast.plant import steps
from precast.plant.corrections import CORRECTORS, correct
from precast.plant.editing import keep_as_cast
from precast.plant.gates import gate
from precast.plant.pieces import PieceFilter, matching, with_design
from precast.plant.site.joints import joints_on
from precast.plant.transaction import Transaction
from precast.store.models.pieces import Piece
from precast.store.models.projects import Position, Project
from precast.workflow import NEXT_ACTION, Action, Role, State

from ...access import EVERYONE
from ..errors import LackItem
from ..inputs import Id, Name, Remark, Serials
from ..listing import Listing, narrowed
from ..resources import FileItem, Of, Resource, files_of
from ..routing import Area

routes = Area("Pieces")
STEPPERS = tuple(role for role in Role if any(role in roles for roles in steps.ROLES.values()))


class PieceItem(Resource):
    serial: str
    project_id: int
    mark_id: int
    mark: Annotated[str, Of("mark.name")]
    revision: Annotated[int, Of("revision.number")]
    kind: Annotated[Kind, Of("revision.kind")]
    state: State
    on_hold: bool
    quarantined: bool
    superseded: Annotated[bool, Field(description="It was cast before its design changed, and awaits a decision.")]
    taken_over: bool
    lot: Annotated[str | None, Of("lot.name")]
    lot_id: int | None
    cast_on: date | None
    due: date | None
    place: Annotated[str | None, Of("position.name")]
    place_id: Annotated[int | None, Of("position_id")]
    volume_m3: Annotated[float | None, Of("revision.volume")]
    weight_kn: Annotated[float | None, Of("revision.weight")]


class StepItem(Resource):
    serial: Annotated[str, Of("piece.serial")]
    action: Action
    by: str
    at: datetime
    dated_after: Annotated[str | None, Field(description="The records that allowed it, but bear a later time.")]
    voided: bool


class PieceDetail(PieceItem):
    next_action: Action | None
    lacks: Annotated[list[LackItem], Field(description="What stops the next action. Empty when it may go.")]
    steps: list[StepItem]
    files: list[FileItem]


class PieceList(Resource):
    pieces: list[PieceItem]


def piece_list(pieces: Iterable[Piece]) -> PieceList:
    return PieceList(pieces=[*map(PieceItem.of, pieces)])


@routes.get("/pieces", *EVERYONE)
def list_pieces(
    tx: Transaction,
    project_id: Id | None = None,
    mark_id: Id | None = None,
    lot_id: Id | None = None,
    state: State | None = None,
    on_hold: bool | None = None,
    superseded: bool | None = None,
    search: Annotated[Name, Field(description="Words of the serial, the mark, the lot or the place.")] = "",
) -> Listing[PieceItem]:
    """List pieces

    Withdrawn pieces come only when that state is asked for.
    """
    query = with_design(
        matching(tx, PieceFilter(tx.get(Project, project_id) if project_id else None, None, search, state))
    )
    filters = (Piece.mark_id, mark_id), (Piece.lot_id, lot_id), (Piece.on_hold, on_hold), (Piece.superseded, superseded)
    return Listing(narrowed(query, *filters))


@routes.get("/pieces/{serial}", *EVERYONE)
def get_piece(tx: Transaction, piece: Piece) -> PieceDetail:
    """Get a piece, with what its next step lacks"""
    action = Action.CAST if piece.state is State.DESIGNED else NEXT_ACTION.get(piece.state)
    files = files_of(tx, [piece], piece.inspections, piece.non_conformities, joints_on(tx, piece))
    return PieceDetail.of(piece, next_action=action, lacks=gate(tx, piece, action) if action else [], files=files)


@routes.post("/steps/{action}", *STEPPERS)
def take_step(
    tx: Transaction,
    action: Action,
    serials: Serials,
    lot: Annotated[Name | None, Field(description="For `cast`. A new name opens a lot.")] = None,
    mould: Annotated[Name | None, Field(description="For `cast`.")] = None,
    place_id: Annotated[Id | None, Field(description="For `erect`, if one piece takes another place.")] = None,
) -> PieceList:
    """Move pieces on, all or none

    An inspector or a planner casts, demoulds, stores and ships. The site team receives and erects.
    """
    place = tx.get(Position, place_id) if place_id else None
    return piece_list(steps.step(tx, action, serials, lot=lot, mould=mould, place=place))


@routes.post("/kept-as-cast", Role.ENGINEER)
def keep_pieces_as_cast(tx: Transaction, serials: Serials, reason: Remark) -> PieceList:
    """Decide that pieces cast before their design changed still serve"""
    return piece_list(keep_as_cast(tx, serials, reason))


@routes.post("/events/{event_id}/withdrawal", *CORRECTORS)
def withdraw_entry(tx: Transaction, event_id: Id, serials: Serials, reason: Remark) -> PieceList:
    """Withdraw a wrong step, checklist, reading or hold from these pieces"""
    return piece_list(correct(tx, event_id, serials, reason))
