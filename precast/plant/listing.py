"""A project's pieces as scripts, people and other programs get them."""

from collections.abc import Iterable, Iterator, Sequence

from precast.calc.text import Text
from precast.calc.units import KN, M3
from precast.exchange.tables.writer import Tabulation, write_table
from precast.plant.pieces import pieces_of
from precast.plant.transaction import Transaction
from precast.store.models.pieces import Piece
from precast.store.models.projects import Project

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
    }


def piece_rows(pieces: Iterable[Piece]) -> tuple[Sequence[Text], Iterator[Sequence[object]]]:
    def row(piece: Piece) -> Sequence[object]:
        worded = {"kind": piece.revision.kind, "state": piece.state, "cast_on": piece.cast_on, "due": piece.due}
        return list((piece_json(piece) | worded).values())

    return HEADERS, map(row, pieces)


def piece_file(tx: Transaction, project: Project, name: str) -> bytes:
    """CSV or XLSX, by the name's ending."""
    return write_table(name, Tabulation(Text("Pieces"), *piece_rows(pieces_of(tx, project))))
