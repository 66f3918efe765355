"""The cranes that the plant owns or hires."""

from collections.abc import Sequence
from itertools import groupby

from sqlalchemy import select

from precast.calc.errors import BadInput, Problem
from precast.calc.text import Text
from precast.calc.units import Unit
from precast.exchange.job import NO_ANSWERS, ReadingOptions
from precast.exchange.load_charts import Rating, made_up_ratings, read_ratings
from precast.language import say
from precast.planning.erection.cranes import Crane, Machine
from precast.plant.attachments import attach
from precast.plant.files import File
from precast.plant.names import LONGEST_NAME, folded, required
from precast.plant.refusals import Lack, NotFound, Where, refuse_if
from precast.plant.transaction import Transaction
from precast.store.models.erection import ErectionPlan, ErectionSetup, StoredCrane
from precast.store.models.projects import Project
from precast.workflow import Role

ERECTION_PLANNERS = (Role.PLANNER, Role.ENGINEER)


def cranes_of(tx: Transaction) -> Sequence[StoredCrane]:
    return tx.db.scalars(select(StoredCrane).order_by(StoredCrane.id)).all()


def find_crane(tx: Transaction, name: str) -> StoredCrane | None:
    return next((row for row in cranes_of(tx) if folded(row.name) == folded(name)), None)


def crane_named(tx: Transaction, name: str) -> StoredCrane:
    if row := find_crane(tx, name):
        return row
    names = [row.name for row in cranes_of(tx)] or None
    raise NotFound(Text("There is no crane “{name}”. The cranes are: {names}", name=name, names=names))


def example_ratings() -> list[Rating]:
    return made_up_ratings(say("made-up figures"))


def import_charts(
    tx: Transaction, name: str, file: File, unit: Unit | None = None, options: ReadingOptions = NO_ANSWERS
) -> StoredCrane:
    """Adds a crane, or replaces all the charts of the one with that name. The file is kept with the record."""
    tx.require(*ERECTION_PLANNERS)
    row = _with_charts(tx, required(name, Text("The name"), LONGEST_NAME), read_ratings(*file, unit, options))
    attach(tx, row, file)
    tx.record("crane.charts", Text("The load charts of {name} were read from {file}", name=row.name, file=file.name))
    return row


def add_made_up_crane(tx: Transaction) -> StoredCrane:
    tx.require(*ERECTION_PLANNERS)
    row = _with_charts(tx, say("Made-up crane, 100 t"), example_ratings())
    tx.record("crane.charts", Text("Crane {name} saved", name=row.name))
    return row


def describe_crane(tx: Transaction, row: StoredCrane, machine: Machine) -> None:
    tx.require(*ERECTION_PLANNERS)
    name = required(machine.name, Text("The name"), LONGEST_NAME)
    if find_crane(tx, name) not in (None, row):
        raise BadInput(Problem(Text("“{name}” is already in use", name=name), "name"))
    if name != row.name:
        refuse_if(_in_adopted_plans(tx, row))
    row.name, row.inputs = name, machine.to_json() | {"name": name, "charts": row.inputs["charts"]}
    tx.record("crane.described", Text("Crane {name} saved", name=name))


def remove_crane(tx: Transaction, row: StoredCrane) -> None:
    tx.require(*ERECTION_PLANNERS)
    refuse_if(_in_adopted_plans(tx, row))
    for setup in tx.db.scalars(select(ErectionSetup)):
        if row.id in setup.crane_ids:
            setup.crane_ids = [key for key in setup.crane_ids if key != row.id]
    tx.db.delete(row)
    tx.record("crane.removed", Text("Crane {name} removed", name=row.name))


def _in_adopted_plans(tx: Transaction, row: StoredCrane) -> list[Lack]:
    return [
        Lack(Text("its erection plan uses {crane}", crane=row.name), Where("erection", project.id), project.name)
        for adopted, project in tx.db.execute(select(ErectionPlan, Project).join(Project))
        if any(station["crane"] == row.name for station in adopted.outline["stations"])
    ]


def _with_charts(tx: Transaction, name: str, ratings: Sequence[Rating]) -> StoredCrane:
    """Our own example stays marked as made up, under whatever name it comes back."""
    charts = [
        {
            "setup": setup,
            "boom_mm": boom,
            "rows": [{"radius_mm": r.radius, "capacity_kg": r.capacity, "hook_height_mm": r.hook_height} for r in own],
        }
        for (setup, boom), own in groupby(ratings, key=lambda rating: rating[:2])
    ]
    made_up = {rating[1:] for rating in ratings} <= {rating[1:] for rating in example_ratings()} and len(ratings) > 10
    row = find_crane(tx, name)
    crane = Crane.read((row.inputs if row else {"name": name}) | {"charts": charts, "made_up": made_up})
    row = row or tx.add(StoredCrane(name=name))
    row.inputs = crane.to_json()
    return row
