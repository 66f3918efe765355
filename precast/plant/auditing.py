"""Proves that the records are whole and unaltered."""

from precast.plant.transaction import Transaction
from precast.store import audit, journal
from precast.store.chain import Checkpoint
from precast.workflow import Role

AUDITORS = (Role.AUDITOR, Role.ENGINEER, Role.ADMIN)


def verify(tx: Transaction, checkpoint: str | None = None) -> audit.Audit:
    """`checkpoint` is as a dossier printed it."""
    tx.require(*AUDITORS)
    return audit.verify(tx.db.connection(), Checkpoint.read(checkpoint) if checkpoint else None)


def checkpoint_of(tx: Transaction) -> Checkpoint:
    return journal.checkpoint(tx.db)
