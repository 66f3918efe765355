"""The list of pieces that a plant had cast before it began its record here."""

from dataclasses import dataclass
from datetime import date
from functools import cache

from precast.calc.text import Text, label
from precast.exchange.job import NO_ANSWERS, ReadingOptions
from precast.exchange.limits import bad_file
from precast.exchange.tables.cells import as_choice, as_whole
from precast.exchange.tables.columns import Column
from precast.exchange.tables.dates import as_date
from precast.exchange.tables.reader import Row, read_table
from precast.exchange.words import spellings
from precast.workflow import MADE, State


@cache
def _made_states() -> dict[str, State]:
    return {word: state for word, state in spellings(State).items() if state in MADE}


COLUMNS = (
    Column("mark", label("Mark"), required=True),
    Column("state", label("State"), as_choice(_made_states), "estado,status", required=True),
    Column("cast_on", label("Cast on"), as_date, "concretagem,data de concretagem,data,date", required=True),
    Column("lot", label("Lot"), required=True),
    Column("quantity", label("Quantity"), as_whole, "qtd,qtde,qty"),
    Column("serial", label("Serial"), also="serie,numero de serie,etiqueta"),
)


@dataclass(frozen=True, slots=True)
class CastPieces:
    """`former_serial` is what is already painted on the piece. `place` is the row in the file."""

    mark: str
    state: State
    cast_on: date
    lot: str
    quantity: int
    former_serial: str | None
    place: Text


def read_cast_pieces(name: str, content: bytes, options: ReadingOptions = NO_ANSWERS) -> list[CastPieces]:
    table = read_table(name, content, COLUMNS, options)
    counted = any(row.values.get("quantity") for row in table.rows)
    found = [_listed(row, counted=counted) for row in table.rows if not row.problems]
    table.check()
    if not found:
        raise bad_file(name, Text("lists no pieces"))
    return found


def _listed(row: Row, *, counted: bool) -> CastPieces:
    """In a list that is `counted`, only a row with a serial may leave its quantity out."""
    mark, state, cast_on, lot = (row.values[key] for key in ("mark", "state", "cast_on", "lot"))
    quantity, serial = row.values.get("quantity"), row.values.get("serial")
    if counted and quantity is None and not serial:
        row.refuse("quantity", Text("is required"))
    if quantity is not None and quantity < 1:
        row.refuse("quantity", Text("must be at least {bound}, not {value}", bound=1, value=quantity))
    if serial and quantity not in (None, 1):
        row.refuse("serial", Text("names one piece, but the row has several"))
    return CastPieces(mark, state, cast_on, lot, quantity or 1, serial, row.place())
