"""What the records of curing and of tensioning share."""

from precast.calc.text import Text
from precast.plant.lab.entries import KEEPERS, event_numbered, held_for, lift_on_correction, mark_withdrawn
from precast.plant.names import LONGEST_NAME, required
from precast.plant.transaction import Transaction
from precast.store.models.lab_beds import CuringLog, TensioningRecord


def bed_named(typed: str) -> str:
    return required(typed, Text("The bed's name"), LONGEST_NAME)


def title_of(record: CuringLog | TensioningRecord) -> Text:
    words = Text("Curing of {bed}") if isinstance(record, CuringLog) else Text("Tensioning of {bed}")
    return words.given(bed=record.bed)


def verdict_on(record: CuringLog | TensioningRecord) -> Text:
    return Text("{where}: {cause}", where=title_of(record), cause=record.status)


def withdraw_bed_record(tx: Transaction, record: CuringLog | TensioningRecord, reason: str) -> None:
    """For a wrong file or a mistyped reading. The holds that it caused are lifted."""
    tx.require(*KEEPERS)
    reason = mark_withdrawn(record, reason)
    lift_on_correction(tx, held_for(tx, record, record.pieces), reason)
    summary = Text("Withdrawn: {what}. {reason}", what=title_of(record), reason=reason)
    tx.record("bed.corrected", summary, pieces=record.pieces, corrects=event_numbered(tx, record.event_id))
