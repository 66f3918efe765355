"""Lots of concrete, and their strength results."""

from collections.abc import Iterator, Sequence
from datetime import date

from sqlalchemy import select

from precast.calc.checks import Check, Phase, Status, status_of
from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.calc.units import MPA, Quantity
from precast.design.lots import LotVerdict, judge_lot, require_plausible
from precast.plant.holds import open_holds
from precast.plant.lab.gates import RELEASE_STRENGTH
from precast.plant.names import LONGEST_NAME, optional, required
from precast.plant.refusals import Lack, NotFound, Where
from precast.plant.transaction import Transaction
from precast.store.models.lots import Lot, StrengthTest
from precast.store.models.pieces import Piece
from precast.workflow import ENDED, Cause, Purpose, Role


def find_lot(tx: Transaction, name: str) -> Lot | None:
    return tx.db.scalar(select(Lot).filter_by(name=required(name, Text("The lot's name"), LONGEST_NAME)))


def lot_named(tx: Transaction, name: str) -> Lot:
    if lot := find_lot(tx, name):
        return lot
    raise NotFound(Text("There is no lot “{name}”", name=name))


def lot_gate(tx: Transaction, name: str | None, pieces: Sequence[Piece]) -> Iterator[Lack]:
    """What stops these pieces from being cast in the lot of this name."""
    if not (name := optional(name, Text("The lot's name"), LONGEST_NAME)):
        yield Lack(Text("Name the lot of concrete that the pieces are cast in"))
    elif (lot := find_lot(tx, name)) and any(test.purpose is Purpose.DESIGN for test in lot.tests):
        yield Lack(Text("Lot {name} has a design result, and takes no more pieces", name=name), Where("lot", lot.id))


def pour_into(tx: Transaction, name: str, pieces: Sequence[Piece]) -> None:
    """Part of casting. A new name opens a lot."""
    lot = find_lot(tx, name) or tx.add(Lot(name=required(name, Text("The lot's name"))))
    for piece in pieces:
        piece.lot, piece.cast_on = lot, tx.day_of(tx.at)


def record_strength(
    tx: Transaction, lot: Lot, results: Sequence[float], purpose: Purpose, cast_on: date | None = None
) -> Sequence[Check]:
    """One figure a sample, in MPa. Design results add up; a release test replaces the one before it."""
    tx.require(Role.INSPECTOR)
    if not results:
        raise BadInput(Text("Give at least one result"))
    require_plausible(results)
    day = _day_of_specimens(lot, cast_on) if purpose is Purpose.RELEASE else None
    tx.add(StrengthTest(lot=lot, purpose=purpose, results=list(results), cast_on=day, by=tx.actor.name, at=tx.at))
    pieces = [piece for piece in lot.pieces if piece.state not in ENDED and day in (None, piece.cast_on)]
    checks = _judge_release(pieces, min(results)) if day else _judge_design(tx, lot, pieces)
    summary = Text(
        "Lot {lot}, {purpose} test: {results} ({status})",
        lot=lot.name,
        purpose=purpose,
        results=[Quantity(result, MPA) for result in results],
        status=status_of(checks),
    )
    tx.record("lot.tested", summary, pieces=pieces, lot=lot.name, purpose=purpose)
    return checks


def verdict_of(lot: Lot) -> LotVerdict:
    results = [result for test in lot.tests if test.purpose is Purpose.DESIGN for result in test.results]
    volumes = [piece.revision.volume for piece in lot.pieces]
    f_ck = max(piece.revision.inputs["fck_mpa"] for piece in lot.pieces)
    return judge_lot(results, f_ck, volume=sum(filter(None, volumes)) if all(volumes) else None)


def _day_of_specimens(lot: Lot, given: date | None) -> date:
    days = sorted({piece.cast_on for piece in lot.pieces if piece.cast_on})
    if given in days or (given is None and len(days) == 1):
        return given or days[0]
    raise BadInput(Text("Say on which day the specimens were cast: lot {lot} has {days}", lot=lot.name, days=days))


def _judge_release(pieces: Sequence[Piece], found: float) -> list[Check]:
    marks = {piece.mark.name: piece.revision.inputs["release_strength_mpa"] for piece in pieces}
    return [
        RELEASE_STRENGTH.compare(Phase.DEMOULDING, needed, found, Text("{name}", name=name))
        for name, needed in marks.items()
    ]


def _judge_design(tx: Transaction, lot: Lot, pieces: Sequence[Piece]) -> Sequence[Check]:
    verdict = verdict_of(lot)
    if verdict.status is Status.FAIL and lot.status is not Status.FAIL and verdict.estimate:
        found = Quantity(verdict.estimate, MPA)
        open_holds(tx, pieces, Cause.STRENGTH, Text("Lot {lot} fails, with fck,est {found}", lot=lot.name, found=found))
    lot.status, lot.estimate = verdict.status, verdict.estimate
    return verdict.checks


def open_lots(tx: Transaction, most: int = 20) -> Sequence[Lot]:
    """The newest that still take pieces."""
    tested = Lot.tests.any(StrengthTest.purpose == Purpose.DESIGN)
    return tx.db.scalars(select(Lot).where(~tested).order_by(Lot.id.desc()).limit(most)).all()
