"""The tensioning of a bed's strands, for the pieces that will be cast on it."""

from collections.abc import Sequence
from math import isclose

from sqlalchemy import select

from precast.calc.checks import Status, status_of
from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.calc.units import KN, Quantity
from precast.design.prestress.jacking import jacking_of
from precast.design.tensioning import Tensioning, judge_tensioning
from precast.plant.holds import close_holds
from precast.plant.lab.beds import bed_named, title_of, verdict_on
from precast.plant.lab.entries import TESTERS, coming_event, held_for, hold_for
from precast.plant.pieces import pieces_named
from precast.plant.transaction import Transaction
from precast.store.models.lab_beds import TensionedPiece, TensioningRecord
from precast.store.models.lab_instruments import Instrument
from precast.store.models.pieces import Piece
from precast.workflow import UNCAST, Cause

SAME_FORCE = 0.01


def expected_of(pieces: Sequence[Piece]) -> list[dict[str, float]]:
    """What the pieces' designs ask of each kind of strand, by the keys of a `Tensioning`."""
    designs = (revision.design.prestress for revision in dict.fromkeys(piece.revision for piece in pieces))
    kinds = [
        {
            "length_mm": prestress.bed_length_mm,
            "area_mm2": jacking.row.strand_area,
            "modulus_mpa": prestress.modulus_mpa,
            "design_force_kn": round(jacking.force / KN, 2),
        }
        for prestress in filter(None, designs)
        for jacking in jacking_of(prestress)
    ]
    return [kind for index, kind in enumerate(kinds) if kind not in kinds[:index]]


def record_tensioning(
    tx: Transaction, serials: Sequence[str], bed: str, readings: Tensioning, jack: Instrument | None
) -> TensioningRecord:
    """One that fails holds its pieces, until the same strands are tensioned again before they are cast."""
    tx.require(*TESTERS)
    pieces = pieces_named(tx, serials)
    if jack is None:
        raise BadInput(Text("Name the jack: its calibration is part of the record (NBR 9062 9.2.5.2.2)"))
    _require_design_force(pieces, readings)
    checks = judge_tensioning(readings)
    record = TensioningRecord(
        bed=bed_named(bed),
        inputs=readings.to_json(),
        status=status_of(checks),
        instrument=jack,
        by=tx.actor.name,
        at=tx.at,
        event_id=coming_event(tx),
        links=[TensionedPiece(piece=piece) for piece in pieces],
    )
    tx.add(record)
    if failures := [check.title for check in checks if check.status is Status.FAIL]:
        hold_for(
            tx,
            record,
            pieces,
            Cause.REINFORCEMENT,
            Text("{what} fails: {checks}", what=title_of(record), checks=failures),
        )
    else:
        _lift_earlier_holds(tx, record)
    tx.record("bed.tensioned", verdict_on(record), pieces=pieces)
    return record


def _require_design_force(pieces: Sequence[Piece], readings: Tensioning) -> None:
    for piece in {piece.revision: piece for piece in pieces}.values():
        forces = [kind["design_force_kn"] for kind in expected_of([piece])]
        if forces and not any(isclose(force, readings.design_force_kn, rel_tol=SAME_FORCE) for force in forces):
            stated = [Quantity(force * KN, KN) for force in forces]
            raise BadInput(
                Text("Mark {name} is designed for {forces} on a strand", name=piece.mark.name, forces=stated)
            )


def _lift_earlier_holds(tx: Transaction, record: TensioningRecord) -> None:
    uncast, now = [piece for piece in record.pieces if piece.state in UNCAST], record.readings
    failed = (
        select(TensioningRecord).filter_by(bed=record.bed, status=Status.FAIL).where(TensioningRecord.at <= record.at)
    )
    shared = TensioningRecord.links.any(TensionedPiece.piece_id.in_([piece.id for piece in uncast]))
    for earlier in tx.db.scalars(failed.where(shared)):
        then = earlier.readings
        if isclose(then.design_force_kn, now.design_force_kn, rel_tol=SAME_FORCE) and len(now.forces_kn) >= len(
            then.forces_kn
        ):
            close_holds(tx, held_for(tx, earlier, uncast), Text("Tensioned again, within tolerance"))
