"""The files behind the record, each with the hash by which an export's copy is known, and a few pieces' photos."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from io import BytesIO

from PIL import Image, ImageOps
from reportlab.platypus import Image as Printed
from sqlalchemy import select

from precast.calc.text import Text
from precast.plant.attachments import content_of
from precast.plant.lab import beds, deliveries
from precast.plant.lab.tracing import bed_records_of, deliveries_in
from precast.plant.transaction import Transaction
from precast.reports.dossier.cells import FEW, revision_name
from precast.reports.pdf.document import Document
from precast.reports.pdf.tables import Column
from precast.store.base import Recorded
from precast.store.models.files import Attachment
from precast.store.models.pieces import Piece

PHOTO_POINTS, PHOTO_PIXELS = (200, 150), (800, 600)


def add_to(document: Document, tx: Transaction, pieces: Sequence[Piece]) -> None:
    owners = {(row.__tablename__, row.id): title for row, title in _owners(tx, pieces)}
    of_their_kind = select(Attachment).where(Attachment.owner.in_({table for table, _ in owners}))
    first: dict[str, Attachment] = {}
    titles: dict[str, list[object]] = defaultdict(list)
    for file in tx.db.scalars(of_their_kind.order_by(Attachment.id)):
        if title := owners.get((file.owner, file.owner_id)):
            first.setdefault(file.sha256, file)
            titles[file.sha256].append(title)
    if not first:
        return
    document.heading(Text("Attachments"))
    document.note(Text("The export holds each file, under a name that starts with its SHA-256 hash."))
    document.table(
        [Column(Text("File"), 3), Column(Text("Belongs to"), 5), Column("SHA-256", 1.4)],
        ([file.name, titles[hashed], hashed[:12]] for hashed, file in first.items()),
        size=7.5,
    )
    if len(pieces) <= FEW:
        photos = ((_photo(content_of(tx, file)), file.name, titles[hashed]) for hashed, file in first.items())
        document.table(
            [Column(Text("Photos"), 4), Column(Text("File"), 2), Column(Text("Belongs to"), 3)],
            (row for row in photos if row[0]),
        )


def _owners(tx: Transaction, pieces: Sequence[Piece]) -> Iterator[tuple[Recorded, object]]:
    of_piece = Text("{where}: {cause}")
    for piece in pieces:
        yield piece, piece.serial
        for inspection in piece.inspections:
            yield inspection, of_piece.given(where=piece.serial, cause=inspection.stage)
        for found in piece.non_conformities:
            yield found, of_piece.given(where=piece.serial, cause=found.cause)
    yield from ((revision, revision_name(revision)) for revision in {piece.revision for piece in pieces})
    for lot in {piece.lot for piece in pieces if piece.lot}:
        yield from ((row, Text("Lot {lot}", lot=lot.name)) for row in (lot, *lot.settlements))
    yield from ((record, beds.title_of(record)) for record in bed_records_of(tx, pieces))
    yield from ((delivery, deliveries.title_of(delivery)) for delivery in deliveries_in(tx, pieces))


def _photo(content: bytes) -> Printed | None:
    """None for a file that is not a photo that can be read."""
    try:
        with Image.open(BytesIO(content), formats=["JPEG", "PNG", "WEBP"]) as photo:
            photo.thumbnail(PHOTO_PIXELS)
            ImageOps.exif_transpose(photo).convert("RGB").save(small := BytesIO(), "JPEG")
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        return None
    return Printed(BytesIO(small.getvalue()), *PHOTO_POINTS, kind="proportional")
