"""The manifest (romaneio) that travels with a load."""

from collections.abc import Iterator, Sequence

from precast.calc.text import Text
from precast.calc.units import TONNE
from precast.language import show
from precast.planning.loads.validator import Figure
from precast.planning.loads.vehicles import ROAD_LAW
from precast.plant.loads.dispatch import CheckedLoad, checked_load
from precast.plant.loads.shipping import shipping_gate
from precast.plant.transaction import Transaction
from precast.reports.loads.pictures import in_metres, in_tonnes, views_of
from precast.reports.pdf.cells import Styled
from precast.reports.pdf.document import Document
from precast.reports.pdf.tables import Column
from precast.reports.recorded import letterhead_of
from precast.reports.style import AMBER, RED
from precast.store.models.loads import Load

BLANK = "_" * 16


def manifest(tx: Transaction, row: Load) -> bytes:
    """One printed before the load leaves says so, and has blanks for the papers that it lacks."""
    load, project = checked_load(tx, row), row.project
    title = Text("Manifest {code}", code=row.code)
    standing = (
        Text("Shipped on {time} by {name}", time=row.shipped_at.astimezone(tx.zone), name=row.shipped_by)
        if row.shipped_at
        else Text("Not yet shipped: this sheet releases nothing")
    )
    document = Document(title, letterhead_of(tx, project), standing)
    document.facts(
        [
            (Text("Client"), project.client),
            (Text("Invoice (nota fiscal)"), Styled(row.invoice or BLANK, bold=True)),
            (Text("Carrier"), row.carrier or BLANK),
            (Text("Number plate"), row.plate or BLANK),
            (Text("Driver"), row.driver or BLANK),
            (Text("Leaves on"), load.loaded.trip.day),
        ]
    )
    document.facts(
        [(Text("Vehicle"), load.loaded.vehicle.name), (Text("Deliver to"), project.address or project.name)], 1
    )
    for words in load.warnings:
        document.paragraph(Styled(words, bold=True, colour=AMBER))
    if not row.shipped_at and (lacks := shipping_gate(tx, load)):
        reasons = list(dict.fromkeys(show(lack.what) for lack in lacks))
        document.paragraph(Styled(Text("It may not leave yet: {reasons}", reasons="; ".join(reasons)), colour=RED))
    document.pictures(*views_of(load))
    _add_pieces(document, load)
    document.note(
        Text(
            "Pieces are numbered as they come off: load the highest number first. Battens go where shown, in metres "
            "from the deck's front, in vertical lines (NBR 9062 10.3). Lashing is the carrier's to design."
        )
    )
    figures = load.loaded.figures
    document.table(
        [Column("", 1.2), *(Column(figure.title, 1, "right") for figure in figures)],
        [
            [Text("As loaded"), *(measure_of(figure, figure.value) for figure in figures)],
            [ROAD_LAW, *(measure_of(figure, figure.legal) for figure in figures)],
            [Text("Maker's rating"), *(measure_of(figure, figure.rated) for figure in figures)],
        ],
        size=7,
    )
    document.signing_lines(
        (Text("Shipped by"), row.shipped_by), (Text("Driver"), row.driver), (Text("Received by"), "")
    )
    return document.to_bytes()


def measure_of(figure: Figure, value: float | None) -> object:
    return value and (in_tonnes(value) if figure.unit is TONNE else in_metres(value))


def _add_pieces(document: Document, load: CheckedLoad) -> None:
    def rows() -> Iterator[Sequence[object]]:
        pieces = {piece.serial: piece for piece in load.pieces}
        for turn, each in enumerate(load.loaded.placed, 1):
            piece, seat = pieces[each.cargo.id], Text("{stack} / {level}", stack=each.seat.stack, level=each.seat.level)
            supports = " · ".join(show(in_metres(x).shown) for x in each.supports)
            place, lot = piece.position and piece.position.name, piece.lot and piece.lot.name
            sizes = in_metres(each.body.length), in_tonnes(each.body.mass)
            yield turn, piece.serial, piece.mark.name, place, lot, piece.cast_on, *sizes, seat, supports
        yield "", Styled(Text("Total"), bold=True), *[""] * 5, Styled(in_tonnes(load.loaded.mass), bold=True), "", ""

    columns = [
        Column("", 0.55, "right"),
        Column(Text("Serial"), 1.7),
        Column(Text("Mark"), 1.5),
        Column(Text("Place"), 1.4),
        Column(Text("Lot"), 1.3),
        Column(Text("Cast on"), 1.7),
        Column(Text("Length"), 1.8, "right"),
        Column(Text("Mass"), 1.3, "right"),
        Column(Text("Stack / level"), 1.6, "right"),
        Column(Text("Battens (m)"), 2, "right"),
    ]
    document.table(columns, rows(), size=7.5)
