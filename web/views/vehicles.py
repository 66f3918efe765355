"""What the plant sends out, to every site: the coming loads, its vehicles, and its rules for loading them."""

from flask import Blueprint, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy import select
from sqlalchemy.orm import joinedload, selectinload
from werkzeug import Response

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.planning.loads.job import Trip
from precast.planning.loads.validator import Loaded
from precast.planning.loads.vehicles import LoadRules, Vehicle
from precast.plant.loads.vehicles import add_example_vehicles, load_rules, save_load_rules, save_vehicle, vehicles_of
from precast.plant.production.calendar import PLANNERS
from precast.plant.projects import projects_under_way, under_way
from precast.reports.loads.pictures import side_view
from precast.store.models.loads import FleetVehicle, Load, LoadPiece

from .. import typed
from ..access import OFFICE, allowed
from ..context import reading, writing
from ..paging import page_of
from ..responses import done
from ..schema_forms.form import SchemaForm
from ..slots import MENU, REMEDIES, Group, Link

blueprint = Blueprint("vehicles", __name__, url_prefix="/dispatch")
MENU[Group.PLANT].append(Link(60, Text("Dispatch"), "vehicles.coming"))
REMEDIES["vehicles"] = lambda _: url_for("vehicles.index")

A_RIGID_TRUCK = {"deck_width_mm": 2600, "axles": [{"kind": "steering"}, {"kind": "tandem"}]}


@blueprint.get("")
@allowed(*OFFICE)
def coming() -> str:
    tx = reading()
    waiting = select(Load).where(Load.shipped_at.is_(None), Load.project_id.in_(under_way()))
    waiting = waiting.order_by(Load.due.nulls_last(), Load.project_id, Load.number)
    whole = joinedload(Load.project), joinedload(Load.vehicle), selectinload(Load.seats).joinedload(LoadPiece.piece)
    page = page_of(waiting.options(*whole), 50)
    return render_template("loads/coming.html", page=page, today=tx.today, projects=projects_under_way(tx))


@blueprint.get("/vehicles")
@allowed(*OFFICE)
def index() -> str:
    rules = load_rules(reading())
    empty = {row: Loaded(Trip(Vehicle.read(row.inputs), None, ()), {}, rules) for row in vehicles_of(reading())}
    return render_template("loads/vehicles.html", vehicles=empty, side_view=side_view, road=rules.road)


@blueprint.route("/vehicles/new", methods=["GET", "POST"])
@blueprint.route("/vehicles/<int:vehicle_id>", methods=["GET", "POST"])
@allowed(*PLANNERS)
def edit(vehicle_id: int | None = None) -> ResponseReturnValue:
    row = None if vehicle_id is None else reading().get(FleetVehicle, vehicle_id)
    form, in_use = SchemaForm(Vehicle, row.inputs if row else A_RIGID_TRUCK), not row or row.in_use
    if request.method == "POST":
        form, in_use = SchemaForm.posted(Vehicle, request.form), typed.ticked("in_use")
        try:
            if vehicle := form.read():
                with writing() as tx:
                    save_vehicle(tx, vehicle, row and tx.get(FleetVehicle, row.id), in_use=in_use)
                return done(Text("Saved"), url_for(".index"))
        except BadInput as error:
            form.refuse(error)
    return render_template("loads/vehicle.html", form=form, vehicle=row, in_use=in_use), 422 if form.faults else 200


@blueprint.post("/vehicles/examples")
@allowed(*PLANNERS)
def examples() -> Response:
    with writing() as tx:
        add_example_vehicles(tx)
    return done(Text("These vehicles are made up: correct their figures and their names"), url_for(".index"))


@blueprint.route("/rules", methods=["GET", "POST"])
@allowed(*PLANNERS)
def rules() -> ResponseReturnValue:
    form = SchemaForm(LoadRules, load_rules(reading()))
    if request.method == "POST":
        form = SchemaForm.posted(LoadRules, request.form)
        if given := form.read():
            with writing() as tx:
                save_load_rules(tx, given)
            return done(Text("Saved"), url_for(".rules"))
    return render_template("loads/rules.html", form=form), 422 if form.faults else 200
