"""The designs that the pieces were cast from: who checked and released each, and its checks as they were stored."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from sqlalchemy import select

from precast.calc.checks import Phase, Status
from precast.calc.text import Text, cited
from precast.calc.units import MPA, Quantity
from precast.exchange.notation import show_bars, show_stirrups
from precast.language import show
from precast.plant.transaction import Transaction
from precast.reports.dossier.cells import revision_name, signed
from precast.reports.pdf.cells import Styled
from precast.reports.pdf.document import Document
from precast.reports.pdf.tables import Column
from precast.reports.style import STATUS_COLOUR
from precast.reports.wording import percentage
from precast.store.models.figures import StoredCheck
from precast.store.models.pieces import Piece
from precast.store.models.projects import Revision


def add_to(document: Document, tx: Transaction, pieces: Sequence[Piece]) -> None:
    counts = Counter(piece.revision for piece in pieces)
    if not counts:
        return
    checks = defaultdict(list)
    theirs = StoredCheck.revision_id.in_([revision.id for revision in counts])
    for check in tx.db.scalars(select(StoredCheck).where(theirs).order_by(StoredCheck.id)):
        checks[check.revision_id].append(check)
    editions = dict.fromkeys(edition for revision in counts for edition in revision.editions)

    document.heading(Text("Design and release"))
    document.note(
        Text("Checked to {editions}. Release by someone other than the designer: NBR 9062 5.7.", editions=[*editions])
    )
    _releases(document, tx, counts)
    document.heading(Text("Greatest utilisation in each phase"), level=2)
    document.table(
        [Column(Text("Mark"), 1.2), *(Column(phase, 1, "right") for phase in Phase)],
        ([revision_name(revision), *(_worst(checks[revision.id], phase) for phase in Phase)] for revision in counts),
        size=7.5,
    )
    if short := [revision for revision in counts if revision.status is not Status.PASS]:
        document.heading(Text("Checks that did not pass here"), level=2)
        document.table(
            [
                Column(Text("Mark"), 1.2),
                Column(Text("Verdict"), 1.3),
                Column(Text("Checks"), 5),
                Column(Text("Verified elsewhere"), 2),
            ],
            (
                [revision_name(each), each.status, _not_passed(checks[each.id]), each.verified_elsewhere]
                for each in short
            ),
            size=7.5,
        )


def _releases(document: Document, tx: Transaction, counts: Counter[Revision]) -> None:
    document.table(
        [
            Column(Text("Mark"), 1.5),
            Column(Text("Pieces"), 0.9, "right"),
            Column(Text("fck"), 1.1),
            Column(Text("Steel"), 2.6),
            Column(Text("Verdict"), 1.8),
            Column(Text("Designer"), 1.8),
            Column(Text("Released by"), 1.8),
            Column(Text("Documents"), 2),
        ],
        (
            [
                f"{revision_name(revision)}\n{show(revision.kind)}",
                count,
                Quantity(fck, MPA) if (fck := revision.design.fck_mpa) else None,
                _steel(revision),
                revision.status,
                revision.designers or None,
                signed(tx, revision.released_by, revision.released_at),
                [name for name in (revision.verified_elsewhere, revision.approval) if name] or None,
            ]
            for revision, count in counts.items()
        ),
        size=7.5,
    )


def _steel(revision: Revision) -> str | None:
    design = revision.design
    parts = [show_bars(bars) for bars in (design.bottom_bars, design.top_bars) if bars]
    if design.stirrups:
        parts.append(show_stirrups(design.stirrups))
    if design.prestress:
        parts.append(show(Text("prestressed")))
    return "; ".join(parts) or None


def _worst(checks: Sequence[StoredCheck], phase: Phase) -> Styled | None:
    own = [check for check in checks if check.phase is phase]
    statuses = {check.status for check in own}
    if Status.UNVERIFIED in statuses and Status.FAIL not in statuses:
        return Styled(Status.UNVERIFIED, colour=STATUS_COLOUR[Status.UNVERIFIED])
    efforts = (check.utilisation for check in own if check.status is Status.FAIL or not check.detailing)
    greatest = max(filter(None, efforts), default=None)
    if Status.FAIL in statuses:
        words = percentage(greatest) if greatest and greatest > 1 else Status.FAIL
        return Styled(words, bold=True, colour=STATUS_COLOUR[Status.FAIL])
    return Styled(percentage(greatest) if greatest else Status.PASS) if own else None


def _not_passed(checks: Sequence[StoredCheck]) -> str:
    short = [check for check in checks if check.status is Status.FAIL] or [
        check for check in checks if check.status is Status.UNVERIFIED
    ]
    return "; ".join({check.key: f"{show(check.title)} ({show(cited(check.clause))})" for check in short}.values())
