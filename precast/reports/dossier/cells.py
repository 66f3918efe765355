"""How the dossier writes a signature and a run of serials."""

from collections.abc import Iterable
from datetime import datetime

from precast.language import show
from precast.plant.transaction import Transaction
from precast.store.models.pieces import Piece


def signed(tx: Transaction, name: str | None, at: datetime | None) -> str | None:
    return f"{name}\n{show(tx.day_of(at))}" if name and at else None


def serials(pieces: Iterable[Piece]) -> str:
    return ", ".join(piece.serial for piece in pieces)
