"""The manifest (romaneio) that travels with a load."""

from collections.abc import Iterator, Sequence

from precast.calc.text import Text
from precast.calc.units import TONNE
from precast.language import show
from precast.planning.loads.validator import Figure, Placed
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
HOW_TO_LOAD = Text(
    "Pieces are numbered as they come off: load the highest number first. Battens go where shown, in metres "
    "from the deck's front, in vertical lines (NBR 9062 10.3). Lashing is the carrier's to design."
)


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
    side, rear, top = views_of(load)
    document.pictures(side, rear)
    _add_pieces(document, load)
    signers = (Text("Shipped by"), row.shipped_by), (Text("Driver"), row.driver), (Text("Received by"), "")
    document.signing_lines(*signers)
    document.page_break()
    document.heading(Text("Loading drawing"))
    document.pictures(top)
    _add_seats(document, load)
    return document.to_bytes()


def measure_of(figure: Figure, value: float | None) -> object:
    return value and (in_tonnes(value) if figure.unit is TONNE else in_metres(value))


def _add_pieces(document: Document, load: CheckedLoad) -> None:
    def rows() -> Iterator[Sequence[object]]:
        for turn, piece, each in load.numbered:
            place, lot = piece.position and piece.position.name, piece.lot and piece.lot.name
            sizes = in_metres(each.body.length), in_tonnes(each.body.mass)
            yield turn, piece.serial, piece.mark.name, piece.revision.kind, place, lot, piece.cast_on, *sizes
        yield "", Styled(Text("Total"), bold=True), *[""] * 6, Styled(in_tonnes(load.loaded.mass), bold=True)

    named = (Text("Serial"), Text("Mark"), Text("Kind"), Text("Place"), Text("Lot"))
    sized = (Column(title, 1.1, "right") for title in (Text("Length"), Text("Mass")))
    document.table([Column("", 0.35, "right"), *map(Column, named), Column(Text("Cast on"), 1.2), *sized], rows(), 7.5)


def _add_seats(document: Document, load: CheckedLoad) -> None:
    document.note(HOW_TO_LOAD)
    placed = (Column(title, 0.8, "right") for title in (Text("Stack"), Text("Level##in a stack"), Text("Front end")))
    columns = [Column("", 0.35, "right"), Column(Text("Serial")), Column(Text("Mark")), *placed]
    rows = (
        (turn, piece.serial, piece.mark.name, each.seat.stack, each.seat.level, in_metres(each.seat.x), _battens(each))
        for turn, piece, each in reversed(load.numbered)
    )
    document.table([*columns, Column(Text("Battens"), 2, "right")], rows, 7.5)
    figures = load.loaded.figures
    document.table(
        [Column(""), *(Column(figure.title, 1.2, "right") for figure in figures)],
        [
            [Text("As loaded"), *(measure_of(figure, figure.value) for figure in figures)],
            [Text("Limit"), *(measure_of(figure, figure.limit) for figure in figures)],
        ],
        6.5,
    )


def _battens(placed: Placed) -> str:
    return " · ".join(show(in_metres(x)) for x in placed.supports)
