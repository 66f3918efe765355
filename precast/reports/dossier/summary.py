"""The dossier's first page, and how to prove it."""

from collections import Counter
from collections.abc import Sequence

from precast.calc.checks import Status
from precast.calc.text import Text
from precast.calc.units import M3, Quantity
from precast.plant.transaction import Transaction
from precast.reports.dossier.cells import revision_name
from precast.reports.drawings.charts import Bar, bar_chart
from precast.reports.pdf.cells import Badge, Styled
from precast.reports.pdf.document import Document
from precast.reports.style import ACCENT, GREEN
from precast.store.chain import Checkpoint
from precast.store.models.pieces import Piece
from precast.workflow import ENDED, JOURNEY, Decision, State


def add_to(document: Document, tx: Transaction, pieces: Sequence[Piece]) -> None:
    live = [piece for piece in pieces if piece.state not in ENDED]
    states = Counter(piece.state for piece in live)
    volumes = [piece.revision.volume for piece in live]
    conceded = [piece for piece in live if any(found.decision is Decision.USE for found in piece.non_conformities)]
    out_of_order = [piece for piece in live if any(step.dated_after and not step.voided for step in piece.steps)]
    if len(pieces) == 1:
        _identify(document, pieces[0])
    else:
        document.paragraph(_standing(live, states[State.ACCEPTED]))
    document.facts(
        [
            (Text("Issued"), tx.now.astimezone(tx.zone)),
            (Text("Issued by"), tx.actor.name),
            (Text("Pieces"), len(live)),
            (Text("Concrete"), Quantity(sum(filter(None, volumes)), M3) if all(volumes) else None),
            (Text("On hold##pieces"), _flagged(sum(piece.on_hold for piece in live))),
            (Text("Under a concession"), _flagged(len(conceded))),
            (Text("Verified elsewhere"), _flagged(sum(bool(piece.revision.verified_elsewhere) for piece in live))),
            (Text("Taken over##pieces"), _flagged(sum(piece.taken_over for piece in live))),
            (Text("With dates out of order"), _flagged(len(out_of_order))),
            (Text("Scrapped##pieces"), len(pieces) - len(live)),
        ]
    )
    if len(states) > 1:
        bars = [Bar(state, states[state], GREEN if state is State.ACCEPTED else ACCENT) for state in JOURNEY]
        document.pictures(bar_chart(Text("Pieces by state"), bars))


def add_proof(document: Document, checkpoint: Checkpoint) -> None:
    document.heading(Text("Proving this dossier"))
    document.paragraph(
        Text(
            "Each entry of the record is sealed by a hash that includes the entry before it. The checkpoint below "
            "names the last entry when this dossier was issued. The command finds any record that has since been "
            "altered, removed or rebuilt. With an export's file name after “verify”, it needs no database."
        )
    )
    document.note(f"precast audit verify --checkpoint {checkpoint}")


def _identify(document: Document, piece: Piece) -> None:
    unfinished = Status.FAIL if piece.on_hold or piece.state in ENDED else Status.UNVERIFIED
    sound = piece.state is State.ACCEPTED and not piece.on_hold
    document.paragraph(Badge(Status.PASS if sound else unfinished, Text("On hold") if piece.on_hold else piece.state))
    document.facts(
        [
            (Text("Mark"), revision_name(piece.revision)),
            (Text("Kind"), piece.revision.kind),
            (Text("Lot"), piece.lot and piece.lot.name),
            (Text("Cast on"), piece.cast_on),
            (Text("Mould or bed"), piece.mould),
            (Text("Place"), piece.position and piece.position.name),
        ]
    )


def _standing(live: Sequence[Piece], accepted: int) -> Badge:
    words = Text("{accepted} of {total} pieces accepted", accepted=accepted, total=len(live))
    if any(piece.on_hold for piece in live):
        return Badge(Status.FAIL, Text("{where}: {cause}", where=words, cause=Text("some are on hold")))
    return Badge(Status.PASS if live and accepted == len(live) else Status.UNVERIFIED, words)


def _flagged(count: int) -> Styled:
    return Styled(count, bold=count > 0)
