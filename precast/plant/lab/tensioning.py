"""The tensioning of a bed's strands, for the pieces that will be cast on it."""

from collections import Counter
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
    kinds: list[dict[str, float]] = []
    for prestress in filter(
        None, (revision.design.prestress for revision in dict.fromkeys(each.revision for each in pieces))
    ):
        counts: Counter[tuple[float, float]] = Counter()
        for jacking in jacking_of(prestress):
            counts[jacking.row.strand_area, round(jacking.force / KN, 2)] += jacking.row.count
        bed = {"length_mm": prestress.bed_length_mm, "modulus_mpa": prestress.modulus_mpa}
        own = (
            bed | {"area_mm2": area, "design_force_kn": force, "strands": count}
            for (area, force), count in counts.items()
        )
        kinds += [kind for kind in own if kind not in kinds]
    return kinds


def record_tensioning(
    tx: Transaction, serials: Sequence[str], bed: str, readings: Tensioning, jack: Instrument | None
) -> TensioningRecord:
    """One that fails holds its pieces, until the same strands are tensioned again before they are cast."""
    tx.require(*TESTERS)
    pieces = pieces_named(tx, serials)
    if jack is None:
        raise BadInput(Text("Name the jack: its calibration is part of the record (NBR 9062 9.2.5.2.2)"))
    readings = _held_to_the_design(pieces, readings)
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
    elif record.status is Status.PASS:
        _lift_earlier_holds(tx, record)
    tx.record("bed.tensioned", verdict_on(record), pieces=pieces)
    return record


def _held_to_the_design(pieces: Sequence[Piece], readings: Tensioning) -> Tensioning:
    """Where a mark describes its strands, their force and their number are its to say."""
    strands = readings.strands or 0
    for piece in {piece.revision: piece for piece in pieces}.values():
        kinds = expected_of([piece])
        same = [
            kind for kind in kinds if isclose(kind["design_force_kn"], readings.design_force_kn, rel_tol=SAME_FORCE)
        ]
        if kinds and not same:
            stated = [Quantity(kind["design_force_kn"] * KN, KN) for kind in kinds]
            raise BadInput(
                Text("Mark {name} is designed for {forces} on a strand", name=piece.mark.name, forces=stated)
            )
        strands = max(strands, sum(round(kind["strands"]) for kind in same))
    return readings.changed(strands=strands or None)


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
