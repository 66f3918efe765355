"""`precast loads`, and `report manifest`: trucks to the site."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from precast.calc.checks import Status
from precast.calc.errors import BadInput
from precast.calc.text import Text, shortened
from precast.calc.units import TONNE, M, Quantity, split_key
from precast.cli import arguments
from precast.cli.app import app, reading, writing
from precast.cli.arguments import At, ProjectName, Serials
from precast.cli.calc import typed_inputs
from precast.cli.output import Table, answer, in_chosen_language, save
from precast.cli.reports import Out, report

if TYPE_CHECKING:
    from precast.plant.loads.dispatch import CheckedLoad
    from precast.plant.refusals import Lack
    from precast.plant.transaction import Transaction
    from precast.store.models.loads import Load

loads = typer.Typer(help="Plan, change and ship truckloads.")
app.add_typer(loads, name="loads")

MOST_NAMED = 6
Number = Annotated[int, typer.Argument(metavar="LOAD", help="The load's number in its project.")]
Keys = Annotated[list[str] | None, typer.Argument(metavar="KEY=VALUE...")]
OutOfOrder = Annotated[bool, typer.Option("--out-of-order", help="Even if it breaks the erection order.")]
Paper = Annotated[str | None, typer.Option(metavar="TEXT")]
Invoice = Annotated[str | None, typer.Option(metavar="NUMBER", help="The nota fiscal's.")]
Permit = Annotated[str | None, typer.Option(metavar="NUMBER", help="The AET's.")]


@loads.command()
def vehicles(
    keys: Keys = None,
    examples: Annotated[bool, typer.Option("--examples", help="Add made-up vehicles to start from.")] = False,
    in_use: Annotated[bool, typer.Option(help="Whether the vehicle given is planned with.")] = True,
) -> None:
    """List the vehicles. With keys, add the one of that name, or change those of its figures."""
    from precast.planning.loads.vehicles import Vehicle
    from precast.plant.loads import vehicles as fleet

    with writing() if keys or examples else reading() as tx, in_chosen_language():
        if examples:
            fleet.add_example_vehicles(tx)
        if keys:
            given = typed_inputs(Vehicle, arguments.pairs(keys))
            row = fleet.find_vehicle(tx, str(given.get("name", "")))
            fleet.save_vehicle(tx, Vehicle.read(_over(row.inputs if row else {}, given)), row, in_use=in_use)
        found = [(Vehicle.read(row.inputs), row.in_use) for row in fleet.vehicles_of(tx)]
    rows = ((v.name, Quantity(v.payload_kg, TONNE), Quantity(v.deck_length_mm, M), used) for v, used in found)
    table = Table((Text("Vehicle"), Text("Payload"), Text("Deck's length"), Text("In use")), rows)
    document = [vehicle.to_json() | {"in_use": used} for vehicle, used in found]
    answer(document, table if found else Text("The plant has no vehicles yet"))


@loads.command()
def plan(
    project: ProjectName,
    basis: Annotated[
        Literal["ahead", "casting-plan", "ready"],
        typer.Option(help="Ahead of casting; by the casting plan; or only what can leave today."),
    ] = "ahead",
) -> None:
    """Fill trucks in erection order, in the place of the loads that are not pinned or shipped."""
    from precast.plant.loads import planning
    from precast.plant.loads.cargo import Basis
    from precast.plant.loads.dispatch import Dispatch
    from precast.plant.projects import project_named

    with reading() as tx:
        proposal = planning.propose(tx, project_named(tx, project), Basis(basis))
    with writing() as tx:
        planning.adopt(tx, project_named(tx, project), proposal)
    with reading() as tx:
        dispatch = Dispatch(tx, project_named(tx, project))
        _tell_of(dispatch.open, dispatch.lower_bound, proposal.left_out)


@loads.command("list")
def list_loads(project: ProjectName) -> None:
    """A project's loads, each checked against the plant as it is now."""
    from precast.plant.loads.dispatch import Dispatch, shipped_loads
    from precast.plant.projects import project_named

    with reading() as tx:
        dispatch = Dispatch(tx, project_named(tx, project))
        shipped = shipped_loads(tx, (row for row in dispatch.rows if row.shipped_at))
        _tell_of([*shipped, *dispatch.open], dispatch.lower_bound, dispatch.unloaded)


@loads.command()
def move(
    serials: Serials,
    to: Annotated[str, typer.Option(metavar="LOAD|new|none", help="A load's number, a new load, or none.")],
    out_of_order: OutOfOrder = False,
) -> None:
    """Put pieces on a load by hand, or take them off."""
    from precast.plant.loads import editing
    from precast.plant.loads.finding import load_numbered
    from precast.plant.pieces import piece_named

    if to not in ("new", "none") and not (to.isdecimal() and len(to) < 10):
        raise BadInput(Text("--to takes a load's number, new or none, not “{value}”", value=to))
    with writing() as tx:
        if to == "none":
            editing.take_off_loads(tx, serials)
            load = None
        else:
            target = None if to == "new" else load_numbered(tx, piece_named(tx, serials[0]).project, int(to))
            load = editing.put_on_load(tx, serials, target, out_of_order=out_of_order)
    if load:
        _show(load.project.name, load.number)
    else:
        answer({"taken_off": serials}, Text("Taken off its load"))


@loads.command()
def change(
    number: Number,
    project: ProjectName,
    vehicle: Annotated[str | None, typer.Option(metavar="NAME")] = None,
    day: Annotated[date | None, typer.Option(parser=arguments.day, metavar="DATE", help="When it leaves.")] = None,
    pin: Annotated[bool | None, typer.Option("--pin/--unpin", help="A pinned load is left alone by planning.")] = None,
    invoice: Invoice = None,
    permit: Permit = None,
    out_of_order: OutOfOrder = False,
) -> None:
    """Change a load's vehicle, day or papers."""
    from precast.plant.loads import editing, shipping
    from precast.plant.loads.vehicles import vehicle_named

    with writing() as tx:
        load = _load(tx, project, number)
        if vehicle or day:
            chosen = vehicle_named(tx, vehicle) if vehicle else load.vehicle
            editing.change_load(tx, load, chosen, day or load.due, out_of_order=out_of_order)
        shipping.record_papers(tx, load, shipping.Papers.read({"invoice": invoice, "permit": permit}))
        if pin is not None:
            editing.pin_load(tx, load, pinned=pin)
    _show(project, number)


@loads.command()
def ship(
    number: Number,
    project: ProjectName,
    invoice: Invoice = None,
    permit: Permit = None,
    carrier: Paper = None,
    driver: Paper = None,
    plate: Paper = None,
    at: At = None,
) -> None:
    """Ship a load's pieces, all or none, through the same gate as `step ship`."""
    from precast.plant.loads.shipping import Papers, ship_load

    papers = Papers.read({"invoice": invoice, "permit": permit, "carrier": carrier, "driver": driver, "plate": plate})
    with writing(at) as tx:
        ship_load(tx, _load(tx, project, number), papers)
    _show(project, number)


@report.command()
def manifest(number: Number, project: ProjectName, out: Out) -> None:
    """A load's manifest (romaneio), with its loading drawing."""
    from precast.reports.loads.manifest import manifest

    with reading() as tx, in_chosen_language():
        content = manifest(tx, _load(tx, project, number))
    answer({"file": str(out)}, save(out, content))


def _load(tx: "Transaction", project: str, number: int) -> "Load":
    from precast.plant.loads.finding import load_numbered
    from precast.plant.projects import project_named

    return load_numbered(tx, project_named(tx, project), number)


def _over(stored: dict[str, object], given: dict[str, object]) -> dict[str, object]:
    """A key that is given takes the place of the stored one, in whatever unit."""
    stems = {split_key(key)[0] for key in given}
    return {key: value for key, value in stored.items() if split_key(key)[0] not in stems} | given


def _show(project: str, number: int) -> None:
    from precast.plant.loads.dispatch import checked_load

    with reading() as tx:
        load = checked_load(tx, _load(tx, project, number))
        answer(load.to_json(), _table([load]), *_remarks([load]))


def _tell_of(found: Sequence["CheckedLoad"], bound: int, left_out: Sequence["Lack"]) -> None:
    trucks, alike = sum(not load.row.shipped_at for load in found), defaultdict(list)
    for lack in left_out:
        alike[lack.what].append(lack.subject)
    document = {
        "loads": [load.to_json() for load in found],
        "trucks": trucks,
        "lower_bound": bound,
        "left_out": [{"pieces": serials, "reason": str(why)} for why, serials in alike.items()],
    }
    totals = Text("Trucks to send: {trucks}. No plan can use fewer than {bound}.", trucks=trucks, bound=bound)
    reasons = (
        Text("Left out: {pieces}. {reason}", pieces=shortened(serials, MOST_NAMED), reason=why)
        for why, serials in alike.items()
    )
    status = Status.FAIL if left_out or any(load.faults for load in found) else Status.PASS
    answer(document, _table(found), totals, *_remarks(found), *reasons, status=status)


def _table(found: Iterable["CheckedLoad"]) -> Table:
    rows = (
        (
            str(load.row.number),
            load.loaded.trip.day,
            load.loaded.vehicle.name,
            Quantity(round(load.loaded.mass, -1), TONNE),
            load.marks,
            Text("Shipped") if load.row.shipped_at else "",
        )
        for load in found
    )
    return Table((Text("Load##on a truck"), Text("Leaves on"), Text("Vehicle"), Text("Mass"), Text("Pieces"), ""), rows)


def _remarks(found: Iterable["CheckedLoad"]) -> Iterator[Text]:
    for load in found:
        for remark in (*(breach.text for breach in load.breaches), *load.warnings):
            yield Text("{where}: {cause}", where=load.row.title, cause=remark)
