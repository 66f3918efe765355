"""A project's pieces as scripts, people and other programs get them."""

from collections.abc import Iterable, Iterator, Sequence

from sqlalchemy import select

from precast.calc.text import Text
from precast.calc.units import KN, M3
from precast.exchange.job import ListedMark, Place
from precast.exchange.limits import bad_file
from precast.exchange.tables.writer import Tabulation, write_table
from precast.plant.importing import models_of
from precast.plant.pieces import pieces_of
from precast.plant.positions import centre_of
from precast.plant.projects import marks_of
from precast.plant.transaction import Transaction
from precast.store.models.pieces import Piece, Step
from precast.store.models.projects import Position, Project
from precast.workflow import ENDED, STANDING, Action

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
        return _model(tx, project)
    return write_table(name, Tabulation(Text("Pieces"), *piece_rows(pieces_of(tx, project))))


def listed_marks(tx: Transaction, project: Project) -> list[ListedMark]:
    return [
        ListedMark(mark.revision.design, mark.quantity, mark.revision.designer, mark.due, mark.other_columns)
        for mark in marks_of(tx, project)
    ]


def _model(tx: Transaction, project: Project) -> bytes:
    """The model last imported, or a new one where there is none."""
    from precast.exchange.ifc.writer import PieceRecord, write_back, write_new

    erections = (
        select(Step.piece_id, Step.at).join(Piece).where(Piece.project_id == project.id, Step.action == Action.ERECT)
    )
    erected_on = {piece_id: tx.day_of(at) for piece_id, at in tx.db.execute(erections.order_by(Step.id))}
    records = [
        PieceRecord(
            serial=piece.serial,
            mark=piece.revision.design,
            state=piece.state.value,
            verdict=piece.revision.status,
            on_hold=piece.on_hold,
            lot=piece.lot.name if piece.lot else None,
            cast_on=piece.cast_on,
            erected_on=erected_on.get(piece.id) if piece.state in STANDING else None,
            place=_place(piece.position) if piece.position else None,
            volume=piece.revision.volume,
            weight=piece.revision.weight,
        )
        for piece in pieces_of(tx, project)
        if piece.state not in ENDED
    ]
    models = models_of(tx, project)
    return write_back(*models[0], records) if models else write_new(project.name, records)


def _place(position: Position) -> Place:
    along, across, up = ((x, y, z) for x, y, z in zip(*[iter(position.axes)] * 3, strict=True))
    size = position.length, position.width, position.depth
    return Place(centre_of(position), size, (along, across, up), position.name, position.storey, position.guid)
