"""A load's papers, and its leaving."""

from typing import Annotated

from precast.calc.schema import Schema, entry
from precast.calc.text import Text
from precast.plant.gates import gate
from precast.plant.loads.dispatch import CheckedLoad, checked_load
from precast.plant.loads.editing import require_open
from precast.plant.names import LONGEST_NAME, optional
from precast.plant.pieces import pieces_named
from precast.plant.refusals import Lack, Where, refuse_if
from precast.plant.steps import ROLES, step
from precast.plant.transaction import Transaction
from precast.store.models.loads import Load
from precast.workflow import Action

SHIPPERS = ROLES[Action.SHIP]


class Papers(Schema):
    """What is left out stays as it was, and what is blank is cleared."""

    invoice: Annotated[str | None, entry("Invoice (nota fiscal)", max_length=LONGEST_NAME)] = None
    permit: Annotated[str | None, entry("Special permit (AET)", max_length=LONGEST_NAME)] = None
    carrier: Annotated[str | None, entry("Carrier", max_length=LONGEST_NAME)] = None
    driver: Annotated[str | None, entry("Driver", max_length=LONGEST_NAME)] = None
    plate: Annotated[str | None, entry("Number plate", max_length=LONGEST_NAME)] = None


NO_PAPERS = Papers()


def record_papers(tx: Transaction, load: Load, papers: Papers) -> None:
    """Before or after it leaves. A load with papers is pinned, since they are for its pieces."""
    tx.require(*SHIPPERS)
    if _fill_in(load, papers):
        load.pinned = True
        tx.record("load.papers", Text("The papers of {load} changed", load=load.title), project=load.project)


def shipping_gate(tx: Transaction, load: CheckedLoad) -> list[Lack]:
    """Empty when it may leave. A permit that it needs is flagged, and never shuts the gate."""
    return [*(Lack(breach.text, Where("load", load.row.id)) for breach in load.faults), *lacks_of_pieces(tx, load)]


def lacks_of_pieces(tx: Transaction, load: CheckedLoad) -> list[Lack]:
    pieces = pieces_named(tx, (piece.serial for piece in load.pieces))
    return [lack for piece in pieces for lack in gate(tx, piece, Action.SHIP)]


def ship_load(tx: Transaction, load: Load, papers: Papers = NO_PAPERS) -> CheckedLoad:
    """Ships every piece on it, or none."""
    tx.require(*SHIPPERS)
    require_open(load)
    checked = checked_load(tx, load)
    refuse_if(shipping_gate(tx, checked))
    _fill_in(load, papers)
    load.shipped_by, load.shipped_at = tx.actor.name, tx.at
    load.as_shipped = {"vehicle": checked.loaded.vehicle.to_json(), "rules": checked.loaded.rules.to_json()}
    words = Text("Loaded on {vehicle}, as load {number}", vehicle=load.vehicle.name, number=str(load.number))
    tx.record("load.shipped", words, pieces=checked.pieces, permits=[str(why) for why in checked.loaded.permits])
    step(tx, Action.SHIP, [piece.serial for piece in checked.pieces])
    return checked


def _fill_in(load: Load, papers: Papers) -> bool:
    """Says whether anything changed."""
    changed = False
    for name, typed in papers.to_json().items():
        if (value := optional(typed, Text(str(Papers.model_fields[name].title)))) != getattr(load, name):
            setattr(load, name, value)
            changed = True
    return changed
