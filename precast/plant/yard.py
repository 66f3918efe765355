"""The yard: where each piece lies, and how long the stock has waited."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sqlalchemy import func, select
from sqlalchemy.orm import contains_eager

from precast.calc.text import Text
from precast.plant.names import optional, required
from precast.plant.pieces import pieces_named
from precast.plant.refusals import Lack, Where, refuse_if
from precast.plant.transaction import Transaction
from precast.store.models.pieces import Piece
from precast.store.models.projects import Revision
from precast.store.models.yard import YardSpot
from precast.workflow import Role, State

YARD_HANDS = (Role.INSPECTOR, Role.PLANNER)
IN_THE_YARD = (State.DEMOULDED, State.STORED)
AGES_IN_DAYS = (7, 28, 60, 90)
LONGEST_PLACE = 40


class Stock(NamedTuple):
    """Pieces older than the band before, up to `days` old. The last band has no end."""

    days: int | None
    pieces: int
    volume: float


def put_in_yard(tx: Transaction, serials: Sequence[str], place: str, stack: str | None = None) -> list[Piece]:
    """On top of the stack, in the order given. With no stack, each lies on the ground by itself."""
    tx.require(*YARD_HANDS)
    place, stack = required(place, Text("The place"), LONGEST_PLACE), optional(stack, Text("The stack"), LONGEST_PLACE)
    pieces = pieces_named(tx, serials)
    elsewhere = Text("its state is {state}")
    refuse_if(Lack(elsewhere.given(state=p.state), subject=p.serial) for p in pieces if p.state not in IN_THE_YARD)
    leave_yard(tx, pieces)
    below = tx.db.scalars(select(YardSpot).filter_by(place=place, stack=stack).order_by(YardSpot.level)).all()
    if stack:
        refuse_if(_too_high([*(spot.piece for spot in below), *pieces]))
    for level, piece in enumerate(pieces, below[-1].level + 1 if below else 1):
        tx.add(YardSpot(piece=piece, place=place, stack=stack or piece.serial, level=level if stack else 1))
    summary = (
        Text("Put at {place}, stack {stack}", place=place, stack=stack)
        if stack
        else Text("Put at {place}", place=place)
    )
    tx.record("piece.put_in_yard", summary, pieces=pieces)
    return pieces


def leave_yard(tx: Transaction, pieces: Sequence[Piece]) -> None:
    """Part of a use case."""
    for spot in tx.db.scalars(select(YardSpot).where(YardSpot.piece_id.in_([piece.id for piece in pieces]))):
        tx.db.delete(spot)
    tx.db.flush()


def spot_of(tx: Transaction, piece: Piece) -> YardSpot | None:
    return tx.db.scalar(select(YardSpot).filter_by(piece_id=piece.id))


def spots(tx: Transaction) -> Sequence[YardSpot]:
    """By place and stack, from the top down."""
    query = select(YardSpot).join(Piece).options(contains_eager(YardSpot.piece).selectinload(Piece.mark))
    return tx.db.scalars(query.order_by(YardSpot.place, YardSpot.stack, YardSpot.level.desc())).all()


def places(tx: Transaction) -> Sequence[str]:
    return tx.db.scalars(select(YardSpot.place).distinct().order_by(YardSpot.place)).all()


def stock_by_age(tx: Transaction) -> list[Stock]:
    bands = [Stock(days, 0, 0.0) for days in (*AGES_IN_DAYS, None)]
    by_day = select(Piece.cast_on, func.count(), func.sum(Revision.volume)).join_from(Piece, Revision)
    for day, count, volume in tx.db.execute(by_day.where(Piece.state.in_(IN_THE_YARD)).group_by(Piece.cast_on)):
        index = bisect_left(AGES_IN_DAYS, (tx.today - day).days) if day else -1
        bands[index] = Stock(bands[index].days, bands[index].pieces + count, bands[index].volume + (volume or 0))
    return bands


def _too_high(stacked: Sequence[Piece]) -> Iterator[Lack]:
    for under, piece in enumerate(stacked):
        designed = piece.revision.design.stack
        if designed and len(stacked) - under > designed.pieces:
            limit = Text("its design allows a stack of {most} (NBR 9062 10.2)", most=designed.pieces)
            yield Lack(limit, Where("mark", piece.mark_id), piece.serial)
