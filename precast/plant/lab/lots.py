"""Lots of concrete: opening one, casting in it, and its strength results."""

from collections.abc import Iterator, Sequence
from datetime import date

from sqlalchemy import Select, select
from sqlalchemy.orm import selectinload

from precast.calc.checks import Check, Status, status_of
from precast.calc.errors import BadInput
from precast.calc.text import Text, cited
from precast.calc.units import MPA, Quantity
from precast.design.lots import require_plausible
from precast.plant.lab.deliveries import rejected_in
from precast.plant.lab.entries import KEEPERS, TESTERS, coming_event, record_of_lot
from precast.plant.lab.verdicts import (
    casting_days,
    is_closed,
    limits_of,
    live_pieces,
    rejudging,
    release_checks,
    verdict_of,
)
from precast.plant.names import LONGEST_NAME, optional, required
from precast.plant.refusals import Lack, NotFound, Refused, Where
from precast.plant.transaction import Transaction
from precast.store.models.events import Event
from precast.store.models.lab_instruments import Instrument
from precast.store.models.lots import Lot, LotEvent, Mix, StrengthTest
from precast.store.models.pieces import Piece
from precast.workflow import Purpose, Role

OPENERS = (*KEEPERS, Role.PLANNER)


def find_lot(tx: Transaction, name: str) -> Lot | None:
    return tx.db.scalar(select(Lot).filter_by(name=required(name, Text("The lot's name"), LONGEST_NAME)))


def lot_named(tx: Transaction, name: str) -> Lot:
    if lot := find_lot(tx, name):
        return lot
    raise NotFound(Text("There is no lot “{name}”", name=name))


def with_results(query: Select[Lot]) -> Select[Lot]:
    """All that a verdict looks at."""
    pieces = selectinload(Lot.pieces).options(selectinload(Piece.revision), selectinload(Piece.mark))
    return query.options(pieces, *map(selectinload, (Lot.mix, Lot.tests, Lot.samples, Lot.settlements)))


def lots_of(tx: Transaction, pieces: Sequence[Piece]) -> Sequence[Lot]:
    theirs = Lot.id.in_({piece.lot_id for piece in pieces if piece.lot_id})
    return tx.db.scalars(with_results(select(Lot).where(theirs).order_by(Lot.id))).all()


def open_lots(tx: Transaction, most: int = 20) -> Sequence[Lot]:
    """The newest that still take pieces."""
    tested = Lot.tests.any(StrengthTest.purpose == Purpose.DESIGN)
    return tx.db.scalars(select(Lot).where(~tested, Lot.cored.is_(None)).order_by(Lot.id.desc()).limit(most)).all()


def history_of_lot(tx: Transaction, lot: Lot) -> Sequence[Event]:
    own = select(LotEvent.event_id).filter_by(lot_id=lot.id)
    return tx.db.scalars(select(Event).where(Event.id.in_(own)).order_by(Event.id)).all()


def set_up_lot(tx: Transaction, name: str, mix: Mix, *, one_bed: bool = False, every_batch: bool = False) -> Lot:
    """Opens a lot, or names the mix of one that casting opened. From then on its limits are a gate."""
    tx.require(*OPENERS)
    lot = find_lot(tx, name) or _new_lot(tx, name)
    if is_closed(lot) and (lot.mix or every_batch != lot.every_batch):
        raise Refused(
            Text("Lot {name} has a design result, so its mix and its sampling stay as they are", name=lot.name)
        )
    with rejudging(tx, lot):
        lot.mix, lot.one_bed, lot.every_batch = mix, one_bed, every_batch
    record_of_lot(
        tx, lot, "lot.set_up", Text("Lot {lot} is of mix {mix}", lot=lot.name, mix=mix.name), pieces=lot.pieces
    )
    return lot


def lot_gate(tx: Transaction, name: str | None, pieces: Sequence[Piece], day: date | None = None) -> Iterator[Lack]:
    """What stops these pieces from being cast in the lot of this name, on the day being recorded unless given."""
    if not (name := optional(name, Text("The lot's name"), LONGEST_NAME)):
        yield Lack(Text("Name the lot of concrete that the pieces are cast in"))
    elif (lot := find_lot(tx, name)) and is_closed(lot):
        yield Lack(Text("Lot {name} has a design result, and takes no more pieces", name=name), Where("lot", lot.id))
    elif lot:
        yield from rejected_in(tx, lot)
        joining = [piece for piece in pieces if piece.lot_id != lot.id]
        for check in limits_of(lot, joining, day or tx.day_of(tx.at)) if lot.mix else ():
            if check.status is Status.FAIL:
                yield Lack(_past_its_limit(lot, check), Where("lot", lot.id))


def pour_into(tx: Transaction, name: str, pieces: Sequence[Piece], day: date | None = None) -> None:
    """Part of casting. A new name opens a lot."""
    lot = find_lot(tx, name) or _new_lot(tx, name)
    for piece in pieces:
        piece.lot, piece.cast_on = lot, day or tx.day_of(tx.at)


def record_strength(
    tx: Transaction,
    lot: Lot,
    results: Sequence[float],
    purpose: Purpose,
    cast_on: date | None = None,
    press: Instrument | None = None,
) -> Sequence[Check]:
    """One figure a sample, in MPa. Design results add up; a release test replaces the one before it."""
    tx.require(*TESTERS)
    if not results:
        raise BadInput(Text("Give at least one result"))
    require_plausible(results)
    require_pieces(lot)
    day = _day_of_specimens(lot, cast_on) if purpose is Purpose.RELEASE else None
    with rejudging(tx, lot):
        test = StrengthTest(purpose=purpose, results=list(results), cast_on=day, by=tx.actor.name, at=tx.at)
        test.instrument, test.event_id = press, coming_event(tx)
        lot.tests.append(tx.add(test))
    checks = release_checks(test) if day else verdict_of(lot).checks
    summary = Text(
        "Lot {lot}, {purpose} test: {results} ({status})",
        lot=lot.name,
        purpose=purpose,
        results=[Quantity(result, MPA) for result in results],
        status=status_of(checks),
    )
    record_of_lot(tx, lot, "lot.tested", summary, pieces=live_pieces(lot, day), purpose=purpose)
    return checks


def require_pieces(lot: Lot) -> None:
    if not lot.pieces:
        raise Refused(Lack(Text("No piece is cast in lot {lot} yet", lot=lot.name), Where("lot", lot.id)))


def _new_lot(tx: Transaction, name: str) -> Lot:
    return tx.add(Lot(name=required(name, Text("The lot's name")), one_bed=False, every_batch=False))


def _past_its_limit(lot: Lot, check: Check) -> Text:
    words = Text(
        "Lot {lot} would break a limit of {clause}: {limit}",
        lot=lot.name,
        clause=cited(check.clause),
        limit=check.title,
    )
    if check.figures:
        return Text("{words} ({demand} > {limit})", words=words, demand=check.figures[0], limit=check.figures[1])
    return words


def _day_of_specimens(lot: Lot, given: date | None) -> date:
    days = casting_days(lot)
    if given in days or (given is None and len(days) == 1):
        return given or days[0]
    raise BadInput(Text("Say on which day the specimens were cast: lot {lot} has {days}", lot=lot.name, days=days))
