"""How the dossier writes a signature, a revision and a run of serials."""

from collections.abc import Iterable
from datetime import datetime

from precast.calc.text import Text
from precast.language import show
from precast.plant.transaction import Transaction
from precast.store.models.pieces import Piece
from precast.store.models.projects import Revision

# A dossier of so few pieces also has each one's history and photos; of so few lots, every reading.
FEW, FEW_LOTS = 10, 3


def revision_name(revision: Revision) -> str:
    return show(Text("{mark} rev. {number}", mark=revision.mark.name, number=revision.number))


def signed(tx: Transaction, name: str | None, at: datetime | None) -> str | None:
    return f"{name}\n{show(tx.day_of(at))}" if name and at else None


def lines(*parts: object) -> str:
    return "\n".join(show(part) for part in parts if part)


def serials(pieces: Iterable[Piece]) -> str:
    return ", ".join(piece.serial for piece in pieces)
