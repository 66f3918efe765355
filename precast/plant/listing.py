"""A project's pieces as scripts, people and other programs get them."""

from collections.abc import Iterable, Iterator, Sequence

from precast.calc.text import Text
from precast.calc.units import KN, M3
from precast.exchange.job import ListedMark
from precast.exchange.limits import bad_file
from precast.exchange.tables.writer import Tabulation, write_table
from precast.plant.pieces import pieces_of
from precast.plant.projects import marks_of
from precast.plant.site.write_back import model_with_the_record
from precast.plant.transaction import Transaction
from precast.store.models.pieces import Piece
from precast.store.models.projects import Project

ENDINGS = (".csv", ".xlsx", ".ifc")
HEADERS = (
    Text("Serial"),
    Text("Mark"),
    Text("Revision"),
    Text("Kind"),
    Text("State"),
    Text("On hold"),
    Text("Lot"),
    Text("Cast on"),
    Text("Due"),
    Text("Place"),
    Text("Volume (m³)"),
    Text("Weight (kN)"),
    Text("Mould or bed"),
    Text("Taken over"),
)


def piece_json(piece: Piece) -> dict[str, object]:
    revision = piece.revision
    return {
        "serial": piece.serial,
        "mark": piece.mark.name,
        "revision": revision.number,
        "kind": revision.kind.value,
        "state": piece.state.value,
        "on_hold": piece.on_hold,
        "lot": piece.lot and piece.lot.name,
        "cast_on": piece.cast_on and piece.cast_on.isoformat(),
        "due": piece.due and piece.due.isoformat(),
        "place": piece.position and piece.position.name,
        "volume_m3": revision.volume and revision.volume / M3,
        "weight_kn": revision.weight and revision.weight / KN,
        "mould": piece.mould,
        "taken_over": piece.taken_over,
    }


def piece_rows(pieces: Iterable[Piece]) -> tuple[Sequence[Text], Iterator[Sequence[object]]]:
    def row(piece: Piece) -> Sequence[object]:
        worded = {"kind": piece.revision.kind, "state": piece.state, "cast_on": piece.cast_on, "due": piece.due}
        return list((piece_json(piece) | worded).values())

    return HEADERS, map(row, pieces)


def piece_file(tx: Transaction, project: Project, name: str) -> bytes:
    """CSV, XLSX or IFC, by the name's ending."""
    if not name.lower().endswith(ENDINGS):
        raise bad_file(name, Text("must end in {endings}", endings=ENDINGS))
    if name.lower().endswith(".ifc"):
        return model_with_the_record(tx, project)
    return write_table(name, Tabulation(Text("Pieces"), *piece_rows(pieces_of(tx, project))))


def listed_marks(tx: Transaction, project: Project) -> list[ListedMark]:
    return [
        ListedMark(mark.revision.design, mark.quantity, mark.revision.designer, mark.due, mark.other_columns)
        for mark in marks_of(tx, project)
    ]
