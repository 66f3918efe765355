"""The plant's vehicles, and the loads that take pieces to a site."""

from datetime import date, datetime
from typing import Annotated

from pydantic import Field
from sqlalchemy import select
from sqlalchemy.orm import joinedload, selectinload

from precast.language import say
from precast.planning.loads.validator import Rule
from precast.planning.loads.vehicles import LoadRules, Vehicle
from precast.plant.files import File
from precast.plant.loads import editing, planning, shipping, vehicles
from precast.plant.loads.cargo import Basis
from precast.plant.loads.dispatch import CheckedLoad, Dispatch, checked_load
from precast.plant.production.calendar import PLANNERS
from precast.plant.transaction import Transaction
from precast.reports.loads.manifest import manifest
from precast.store.models.loads import FleetVehicle, Load, LoadPiece
from precast.store.models.projects import Project

from ...access import EVERYONE, OFFICE
from ..errors import LackItem
from ..inputs import Day, Id, Name, Serials
from ..listing import Listing, narrowed
from ..resources import Of, Pdf, Resource
from ..routing import Area
from .pieces import PieceList, piece_list

routes = Area("Loads")

OutOfOrder = Annotated[bool, Field(description="Allow pieces to arrive out of the order of erection.")]


class VehicleItem(Resource):
    id: int
    name: str
    in_use: bool
    description: Annotated[Vehicle, Of(lambda row: Vehicle.read(row.inputs))]


class VehicleList(Resource):
    vehicles: list[VehicleItem]


class LoadItem(Resource):
    id: int
    project_id: int
    number: int
    code: Annotated[str, Field(description="As its manifest prints it.")]
    vehicle_id: int
    vehicle: Annotated[str, Of("vehicle.name")]
    due: date | None
    pinned: bool
    serials: Annotated[list[str], Of(lambda load: [seat.piece.serial for seat in load.seats])]
    invoice: str | None
    permit: str | None
    carrier: str | None
    driver: str | None
    plate: str | None
    shipped_by: str | None
    shipped_at: datetime | None


class SeatItem(Resource):
    """Its front end is `x_mm` behind the deck's, and its axis `y_mm` to the right. Level 1 is the lowest."""

    serial: Annotated[str, Of("cargo.id")]
    stack: Annotated[int, Of("seat.stack")]
    level: Annotated[int, Of("seat.level")]
    x_mm: Annotated[float, Of("seat.x")]
    y_mm: Annotated[float, Of("seat.y")]
    mass_kg: Annotated[float, Of("body.mass")]
    supports_mm: list[float]


class LoadBreachItem(Resource):
    rule: Rule
    text: Annotated[str, Of("what")]


class LoadDetail(LoadItem):
    mass_kg: Annotated[float, Field(description="Of the pieces alone.")]
    axles_kg: list[float]
    seats: Annotated[list[SeatItem], Field(description="In the order of unloading.")]
    needs_permit: Annotated[list[str], Field(description="Why it needs a special permit (AET), if it does.")]
    breaches: list[LoadBreachItem]
    warnings: list[str]
    lacks: Annotated[list[LackItem], Field(description="What stops it from leaving.")]


class LoadPlan(Resource):
    loads: list[LoadItem]
    lower_bound: Annotated[int, Field(description="No plan takes these pieces in fewer loads.")]
    left_out: list[LackItem]


def _detail(tx: Transaction, load: CheckedLoad) -> LoadDetail:
    return LoadDetail.of(
        load.row,
        mass_kg=load.loaded.mass,
        axles_kg=[figure.value for figure in load.loaded.axle_figures],
        seats=load.loaded.placed,
        needs_permit=load.loaded.permits,
        breaches=load.breaches,
        warnings=load.warnings,
        lacks=[] if load.row.shipped_at else shipping.shipping_gate(tx, load),
    )


@routes.get("/vehicles", *OFFICE)
def list_vehicles(tx: Transaction) -> Listing[VehicleItem]:
    """List the vehicles"""
    return Listing(vehicles.vehicles_of(tx))


@routes.post("/vehicles", *PLANNERS)
def add_vehicle(tx: Transaction, body: Vehicle) -> VehicleItem:
    """Add a vehicle"""
    return VehicleItem.of(vehicles.save_vehicle(tx, body))


@routes.put("/vehicles/{vehicle_id}", *PLANNERS)
def change_vehicle(tx: Transaction, vehicle: FleetVehicle, body: Vehicle, in_use: bool = True) -> VehicleItem:
    """Replace a vehicle's description"""
    return VehicleItem.of(vehicles.save_vehicle(tx, body, vehicle, in_use=in_use))


@routes.post("/example-vehicles", *PLANNERS)
def add_example_vehicles(tx: Transaction) -> VehicleList:
    """Add made-up vehicles, as a start to be corrected"""
    return VehicleList(vehicles=[*map(VehicleItem.of, vehicles.add_example_vehicles(tx))])


@routes.get("/settings/loads", *PLANNERS)
def get_load_rules(tx: Transaction) -> LoadRules:
    """Get the rules for loading"""
    return vehicles.load_rules(tx)


@routes.put("/settings/loads", *PLANNERS)
def set_load_rules(tx: Transaction, body: LoadRules) -> LoadRules:
    """Replace the rules for loading"""
    vehicles.save_load_rules(tx, body)
    return body


@routes.get("/loads", *EVERYONE)
def list_loads(
    tx: Transaction, project_id: Id | None = None, shipped: bool | None = None, invoice: Name | None = None
) -> Listing[LoadItem]:
    """List the loads"""
    whole = joinedload(Load.project), joinedload(Load.vehicle), selectinload(Load.seats).joinedload(LoadPiece.piece)
    query = select(Load).where(tx.visible(Load.project_id)).order_by(Load.project_id, Load.number).options(*whole)
    project = (Load.project_id, project_id and tx.get(Project, project_id).id)
    return Listing(narrowed(query, project, (Load.shipped_at.is_not(None), shipped), (Load.invoice, invoice)))


@routes.get("/projects/{project_id}/unloaded", *EVERYONE)
def list_unloaded(tx: Transaction, project: Project) -> Listing[LackItem]:
    """List the pieces that are on no load, and why"""
    return Listing(Dispatch(tx, project).unloaded)


@routes.post("/projects/{project_id}/load-plans", *PLANNERS, first=planning.propose)
def plan_loads(tx: Transaction, project: Project, ready: planning.Proposal, basis: Basis = Basis.AHEAD) -> LoadPlan:
    """Plan a project's loads, around those that have left or are pinned"""
    return LoadPlan.of(ready, loads=planning.adopt(tx, project, ready))


@routes.post("/loadings", *PLANNERS)
def put_on_load(
    tx: Transaction,
    serials: Serials,
    load_id: Annotated[Id | None, Field(description="With none, a new load is made.")] = None,
    out_of_order: OutOfOrder = False,
) -> LoadDetail:
    """Put pieces on a load, and pin it"""
    load = tx.get(Load, load_id) if load_id else None
    return get_load(tx, editing.put_on_load(tx, serials, load, out_of_order=out_of_order))


@routes.post("/unloadings", *PLANNERS)
def take_off_loads(tx: Transaction, serials: Serials) -> PieceList:
    """Take pieces off loads that have not left"""
    return piece_list(editing.take_off_loads(tx, serials))


@routes.get("/loads/{load_id}", *EVERYONE)
def get_load(tx: Transaction, load: Load) -> LoadDetail:
    """Get a load, weighed and checked"""
    return _detail(tx, checked_load(tx, load))


@routes.put("/loads/{load_id}", *PLANNERS)
def change_load(
    tx: Transaction, load: Load, vehicle_id: Id, due: Day | None, out_of_order: OutOfOrder = False
) -> LoadDetail:
    """Give a load its vehicle and its day, and pin it"""
    editing.change_load(tx, load, tx.get(FleetVehicle, vehicle_id), due, out_of_order=out_of_order)
    return get_load(tx, load)


@routes.put("/loads/{load_id}/pinned", *PLANNERS)
def pin_load(tx: Transaction, load: Load, pinned: bool) -> LoadItem:
    """Keep a load as it is when the loads are planned again, or let it go"""
    editing.pin_load(tx, load, pinned=pinned)
    return LoadItem.of(load)


@routes.post("/loads/{load_id}/papers", *shipping.SHIPPERS)
def record_papers(tx: Transaction, load: Load, body: shipping.Papers) -> LoadItem:
    """Record a load's invoice, permit, carrier, driver or plate

    A key that is left out stays as it is, and an empty one is cleared.
    """
    shipping.record_papers(tx, load, body)
    return LoadItem.of(load)


@routes.post("/loads/{load_id}/shipment", *shipping.SHIPPERS)
def ship_load(tx: Transaction, load: Load, body: shipping.Papers) -> LoadDetail:
    """Ship every piece on a load, or none"""
    return _detail(tx, shipping.ship_load(tx, load, body))


@routes.get("/loads/{load_id}/manifest.pdf", *EVERYONE)
def print_manifest(tx: Transaction, load: Load) -> Pdf:
    """Print a load's manifest"""
    return File(f"{say('Manifest {code}', code=load.code)}.pdf", manifest(tx, load))
