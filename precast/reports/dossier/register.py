"""Every piece, singly: its concrete, who signed each stage, and each step that it took (NBR 9062 12.1.4, 12.1.7)."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from precast.calc.text import Text
from precast.language import show
from precast.plant.checklist_items import CLAUSES, every_item
from precast.plant.checklists import signature_of
from precast.plant.pieces import history_of
from precast.plant.transaction import Transaction
from precast.reports.dossier.cells import FEW, lines, revision_name, signed
from precast.reports.pdf.cells import Styled
from precast.reports.pdf.document import Document
from precast.reports.pdf.tables import Column
from precast.reports.style import INK, RED
from precast.store.models.pieces import Piece
from precast.workflow import UNCAST, Action, Stage, State

SMALL = 6.5
SERIALS_IN_A_ROW = 100
WIDTHS = {Stage.REINFORCEMENT: 1.28, Stage.CONCRETING: 1.24, Stage.STORAGE: 1.46}


def add_to(document: Document, tx: Transaction, pieces: Sequence[Piece]) -> None:
    if not pieces:
        return
    stages = [Column(stage, WIDTHS.get(stage, 1)) for stage in Stage]
    document.heading(Text("Pieces and their inspections"))
    document.note(Text("The inspector who released each stage, and when: NBR 9062 12.1.7."))
    if begun := [piece for piece in pieces if _is_begun(piece)]:
        document.table(
            [Column(Text("Piece"), 1.15), Column(Text("State"), 1.05), Column(Text("Lot")), *stages],
            ([_identity(piece), _state(piece), _concrete(piece), *_signatures(tx, piece)] for piece in begun),
            size=SMALL,
        )
    _not_begun(document, [piece for piece in pieces if not _is_begun(piece)])
    _items_checked(document, tx, pieces)
    if moved := [piece for piece in pieces if piece.steps]:
        document.heading(Text("Steps taken"))
        document.table(
            [Column(Text("Piece"), 1.15), *(Column(action.after) for action in Action), Column(Text("Place"), 0.8)],
            ([_identity(piece), *_steps(tx, piece), piece.position and piece.position.name] for piece in moved),
            size=SMALL,
        )
    if len(pieces) <= FEW:
        document.heading(Text("History"))
        for piece in pieces:
            _history(document, tx, piece)


def _is_begun(piece: Piece) -> bool:
    return piece.state not in UNCAST or piece.on_hold or bool(piece.inspections)


def _not_begun(document: Document, pieces: Sequence[Piece]) -> None:
    alike: dict[tuple[str, State], list[str]] = defaultdict(list)
    for piece in pieces:
        alike[revision_name(piece.revision), piece.state].append(piece.serial)
    if alike:
        document.heading(Text("Not yet begun"), level=2)
        document.table(
            [Column(Text("Mark"), 1.5), Column(Text("State"), 1.2), Column(Text("Pieces"), 7)],
            (
                [mark, state, ", ".join(serials[start : start + SERIALS_IN_A_ROW])]
                for (mark, state), serials in alike.items()
                for start in range(0, len(serials), SERIALS_IN_A_ROW)
            ),
            size=SMALL,
        )


def _items_checked(document: Document, tx: Transaction, pieces: Sequence[Piece]) -> None:
    """A stage has several lines where its items differ, as with strands or an item that the plant added."""
    signatures = (signature_of(piece, stage) for stage in Stage for piece in pieces)
    if counts := Counter((found.stage, tuple(found.answers)) for found in signatures if found):
        wording = {stage: every_item(tx, stage) for stage in Stage}
        document.heading(Text("Items found to conform"), level=2)
        document.table(
            [Column(Text("Checklist"), 2), Column(Text("Items"), 7), Column(Text("Pieces"), 0.8, "right")],
            (
                [
                    f"{show(stage)}\n{CLAUSES[stage]}",
                    "; ".join(show(wording[stage].get(key, key)) for key in keys),
                    count,
                ]
                for (stage, keys), count in counts.items()
            ),
            size=7.5,
        )


def _identity(piece: Piece) -> str:
    return f"{piece.serial}\n{revision_name(piece.revision)}"


def _state(piece: Piece) -> Styled:
    flags = {Text("On hold"): piece.on_hold, Text("Taken over"): piece.taken_over}
    words = [piece.state, *(flag for flag, raised in flags.items() if raised)]
    return Styled("\n".join(map(show, words)), colour=RED if piece.on_hold else INK)


def _concrete(piece: Piece) -> str | None:
    return lines(piece.lot and piece.lot.name, piece.cast_on) or None


def _signatures(tx: Transaction, piece: Piece) -> list[str | None]:
    return [signed(tx, found.by, found.at) if (found := signature_of(piece, stage)) else None for stage in Stage]


def _steps(tx: Transaction, piece: Piece) -> list[str | None]:
    last = {step.action: step for step in piece.steps if not step.voided}
    return [signed(tx, last[action].by, last[action].at) if action in last else None for action in Action]


def _history(document: Document, tx: Transaction, piece: Piece) -> None:
    history = history_of(tx, piece)
    corrections = {event.corrects_id: Text("Corrected by entry {number}", number=str(event.id)) for event in history}
    document.heading(piece.serial, level=2)
    document.table(
        [
            Column(Text("Entry"), 0.85, "right"),
            Column(Text("When"), 1.7),
            Column(Text("What"), 5),
            Column(Text("Who"), 2),
            Column(Text("Recorded"), 1.7),
        ],
        (
            [
                str(event.id),
                event.happened_at.astimezone(tx.zone),
                lines(event.summary, corrections.get(event.id)),
                f"{event.actor} ({show(event.channel)})",
                event.recorded_at.astimezone(tx.zone),
            ]
            for event in history
        ),
        size=7.5,
    )
