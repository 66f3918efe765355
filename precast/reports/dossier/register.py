"""Every piece, singly: its concrete, who signed each stage, and each step that it took (NBR 9062 12.1.4, 12.1.7)."""

from collections.abc import Sequence

from precast.calc.text import Text
from precast.language import show
from precast.plant.checklists import signature_of
from precast.plant.pieces import history_of
from precast.plant.transaction import Transaction
from precast.reports.dossier.cells import signed
from precast.reports.pdf.cells import Styled
from precast.reports.pdf.document import Document
from precast.reports.pdf.tables import Column
from precast.reports.style import INK, RED
from precast.store.models.pieces import Piece
from precast.workflow import Action, Stage

MOST_HISTORIES = 10
SMALL = 6.5


def add_to(document: Document, tx: Transaction, pieces: Sequence[Piece]) -> None:
    if not pieces:
        return
    stages = [Column(stage, 1.25 if stage is Stage.STORAGE else 1.05) for stage in Stage]
    document.heading(Text("Pieces and their inspections"))
    document.note(Text("The inspector who released each stage, and when: NBR 9062 12.1.7."))
    document.table(
        [Column(Text("Piece"), 1.15), Column(Text("State"), 1.05), Column(Text("Lot")), *stages],
        ([_identity(piece), _state(piece), _concrete(piece), *_signatures(tx, piece)] for piece in pieces),
        size=SMALL,
    )
    if moved := [piece for piece in pieces if piece.steps]:
        document.heading(Text("Steps taken"))
        document.table(
            [Column(Text("Piece"), 1.15), *(Column(action.after) for action in Action), Column(Text("Place"), 0.8)],
            ([_identity(piece), *_steps(tx, piece), piece.position and piece.position.name] for piece in moved),
            size=SMALL,
        )
    if len(pieces) <= MOST_HISTORIES:
        document.heading(Text("History"))
        for piece in pieces:
            _history(document, tx, piece)


def _identity(piece: Piece) -> str:
    return f"{piece.serial}\n{show(Text('{mark} rev. {number}', mark=piece.mark.name, number=piece.revision.number))}"


def _state(piece: Piece) -> Styled:
    flags = {Text("On hold"): piece.on_hold, Text("Taken over"): piece.taken_over}
    words = [piece.state, *(flag for flag, raised in flags.items() if raised)]
    return Styled("\n".join(map(show, words)), colour=RED if piece.on_hold else INK)


def _concrete(piece: Piece) -> str | None:
    return "\n".join(show(known) for known in (piece.lot and piece.lot.name, piece.cast_on) if known) or None


def _signatures(tx: Transaction, piece: Piece) -> list[str | None]:
    return [signed(tx, found.by, found.at) if (found := signature_of(piece, stage)) else None for stage in Stage]


def _steps(tx: Transaction, piece: Piece) -> list[str | None]:
    last = {step.action: step for step in piece.steps if not step.voided}
    return [signed(tx, last[action].by, last[action].at) if action in last else None for action in Action]


def _history(document: Document, tx: Transaction, piece: Piece) -> None:
    document.heading(piece.serial, level=2)
    document.table(
        [
            Column(Text("Entry"), 0.6, "right"),
            Column(Text("When"), 1.7),
            Column(Text("What"), 5),
            Column(Text("Who"), 2),
            Column(Text("Recorded"), 1.7),
        ],
        (
            [
                str(event.id),
                event.happened_at.astimezone(tx.zone),
                event.summary,
                f"{event.actor} ({show(event.channel)})",
                event.recorded_at.astimezone(tx.zone),
            ]
            for event in history_of(tx, piece)
        ),
        size=7.5,
    )
