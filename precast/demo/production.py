"""The demo plant's moulds and beds, and a casting plan by due date that the planner can improve on."""

from math import ceil

from sqlalchemy import select

from precast.calc.units import M
from precast.demo.people import PLANNER
from precast.design.mark import Kind
from precast.planning.production.effort import Effort
from precast.plant.production.calendar import ProductionSettings, save_settings
from precast.plant.production.lines import LineSize, save_line
from precast.plant.production.pours import pin_pour
from precast.plant.production.proposals import Scope, adopt, propose
from precast.plant.production.schedule import Schedule
from precast.plant.transaction import Plant
from precast.store.models.production import Pour

# Name, length, most pieces in a pour, and what it casts.
LINES = (
    ("Fôrma de pilares", 20 * M, 2, Kind.COLUMN),
    ("Pista de vigas", 40 * M, None, Kind.BEAM),
    ("Pista de terças", 40 * M, None, Kind.PURLIN),
    ("Pista de lajes", 60 * M, None, Kind.SLAB),
    ("Mesa de painéis", 16 * M, 2, Kind.PANEL),
)
PIECES_A_SET_OF_LINES = 400
MOST_SETS = 100
CONCRETE_A_SET_M3 = 30


def set_up(plant: Plant, project_id: int) -> None:
    """Before any plan is made, since all of them keep its calendar."""
    with plant.writing(PLANNER) as tx:
        waiting = len(Schedule(tx).to_cast)
        sets = min(max(ceil(waiting / PIECES_A_SET_OF_LINES), 1), MOST_SETS)
        save_settings(tx, ProductionSettings(concrete_m3=CONCRETE_A_SET_M3 * sets, state="SP"))
        for name, length, most, kind in LINES:
            for number in range(1, sets + 1):
                save_line(tx, LineSize(name=f"{name} {number}", length_mm=length, max_pieces=most), [kind])


def add_to(plant: Plant, project_id: int) -> None:
    with plant.reading(PLANNER) as tx:
        if not Schedule(tx).to_cast:
            return
    proposal = propose(plant, PLANNER, Effort(moves=0), Scope(from_today=True))
    with plant.writing(PLANNER) as tx:
        adopt(tx, proposal)
        for pour in tx.db.scalars(select(Pour).order_by(Pour.id).limit(1)).all():
            pin_pour(tx, pour, pinned=True)
