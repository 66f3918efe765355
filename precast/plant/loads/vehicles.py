"""The plant's vehicles, and its rules for loading them."""

from collections.abc import Sequence

from sqlalchemy import select

from precast.calc.errors import BadInput, Problem
from precast.calc.text import Text
from precast.language import show
from precast.planning.loads.examples import example_vehicles
from precast.planning.loads.vehicles import LoadRules, Vehicle
from precast.plant.names import LONGEST_NAME, folded, required
from precast.plant.production.calendar import PLANNERS
from precast.plant.refusals import NotFound
from precast.plant.transaction import Transaction
from precast.store.models.loads import FleetVehicle


def vehicles_of(tx: Transaction) -> Sequence[FleetVehicle]:
    return tx.db.scalars(select(FleetVehicle).order_by(FleetVehicle.id)).all()


def find_vehicle(tx: Transaction, name: str) -> FleetVehicle | None:
    return next((row for row in vehicles_of(tx) if folded(row.name) == folded(name)), None)


def vehicle_named(tx: Transaction, name: str) -> FleetVehicle:
    if row := find_vehicle(tx, name):
        return row
    raise NotFound(Text("There is no vehicle “{name}”", name=name))


def save_vehicle(
    tx: Transaction, vehicle: Vehicle, row: FleetVehicle | None = None, *, in_use: bool = True
) -> FleetVehicle:
    """Adds a vehicle, or changes `row`. Loads that have not left are checked against it as it now is."""
    tx.require(*PLANNERS)
    name = required(vehicle.name, Text("The name"), LONGEST_NAME)
    if find_vehicle(tx, name) not in (None, row):
        raise BadInput(Problem(Text("“{name}” is already in use", name=name), "name"))
    row = row or tx.add(FleetVehicle())
    row.name, row.inputs, row.in_use = name, vehicle.changed(name=name).to_json(), in_use
    tx.record("load.vehicle", Text("Vehicle {name} saved", name=name))
    return row


def add_example_vehicles(tx: Transaction) -> list[FleetVehicle]:
    """Made-up ones that say so in their names, as a start for the plant to correct."""
    tx.require(*PLANNERS)
    return [save_vehicle(tx, each) for each in example_vehicles(show) if not find_vehicle(tx, each.name)]


def load_rules(tx: Transaction) -> LoadRules:
    return tx.setting("loads", LoadRules)


def save_load_rules(tx: Transaction, rules: LoadRules) -> None:
    tx.require(*PLANNERS)
    tx.save_setting("loads", rules)
    tx.record("load.rules", Text("The rules for loading changed"))
