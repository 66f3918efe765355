"""Changing loads by hand. A change is refused with the rule that it breaks, and pins the load that it was made for."""

from collections.abc import Sequence
from datetime import date

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.planning.loads.fleet import Fleet
from precast.planning.loads.job import Cargo, Trip
from precast.planning.loads.planner import MOST_ON_A_TRUCK, day_of
from precast.planning.loads.validator import Breach, Rule
from precast.planning.loads.vehicles import Vehicle
from precast.planning.production.problem import LAST_DAY
from precast.plant.loads.dispatch import Dispatch
from precast.plant.loads.planning import reseat
from precast.plant.pieces import pieces_named
from precast.plant.production.calendar import PLANNERS
from precast.plant.refusals import Lack, Refused, Where, refuse_if
from precast.plant.transaction import Transaction
from precast.store.models.loads import FleetVehicle, Load
from precast.store.models.pieces import Piece

Trips = dict[Load, Trip | None]


def put_on_load(tx: Transaction, serials: Sequence[str], load: Load | None, *, out_of_order: bool = False) -> Load:
    """Off whatever load they were on. With no `load`, a new one is made, on the smallest vehicle that takes them."""
    tx.require(*PLANNERS)
    pieces = pieces_named(tx, serials)
    dispatch = Dispatch(tx, load.project if load else pieces[0].project)
    refuse_if(lack for piece in pieces if (lack := _unloadable(dispatch, piece)))
    coming = [dispatch.consignment.cargo[piece.serial] for piece in pieces]
    trips = _without(dispatch, pieces)
    if load:
        require_open(load)
        staying = [each for each in _cargo_on(dispatch, load) if each not in coming]
        trips[load] = _laid_out(dispatch, [*staying, *coming], [dispatch.vehicles[load.vehicle.name]], load.due)
    else:
        trip = _laid_out(dispatch, coming, dispatch.in_use, _day_for(coming))
        number = max((row.number for row in dispatch.rows), default=0) + 1
        vehicle = dispatch.vehicle_rows[trip.vehicle.name]
        load = tx.add(Load(project=dispatch.project, number=number, vehicle=vehicle, due=trip.day))
        trips[load] = trip
    _apply(dispatch, trips, out_of_order=out_of_order)
    load.pinned = True
    tx.record("load.changed", Text("Put on load {number}", number=str(load.number)), pieces=pieces)
    return load


def take_off_loads(tx: Transaction, serials: Sequence[str]) -> list[Piece]:
    """Never refused for what is left behind: a piece that may not go must come off. An emptied load is dropped."""
    tx.require(*PLANNERS)
    pieces = pieces_named(tx, serials)
    for project in dict.fromkeys(piece.project for piece in pieces):
        dispatch, own = Dispatch(tx, project), [piece for piece in pieces if piece.project is project]
        seated = {seat.piece_id for row in dispatch.open_rows for seat in row.seats}
        refuse_if(
            Lack(Text("it is on no load that has yet to leave"), subject=p.serial) for p in own if p.id not in seated
        )
        reseat(dispatch, _without(dispatch, own))
        tx.record("load.changed", Text("Taken off its load"), pieces=own)
    return pieces


def change_load(
    tx: Transaction, load: Load, vehicle: FleetVehicle, day: date | None, *, out_of_order: bool = False
) -> None:
    """Its pieces are laid out again, on that vehicle."""
    tx.require(*PLANNERS)
    require_open(load)
    if day and day != load.due and not tx.today <= day <= LAST_DAY:
        raise BadInput(Text("Choose a day from today on"))
    dispatch = Dispatch(tx, load.project)
    if not (cargo := _cargo_on(dispatch, load)):
        raise Refused(Text("None of its pieces can be loaded: take them off"))
    _apply(
        dispatch, {load: _laid_out(dispatch, cargo, [dispatch.vehicles[vehicle.name]], day)}, out_of_order=out_of_order
    )
    load.vehicle, load.due, load.pinned = vehicle, day, True
    words = Text("{load} goes on {vehicle}, on {day}", load=load.title, vehicle=vehicle.name, day=day)
    tx.record("load.changed", words, project=load.project)


def pin_load(tx: Transaction, load: Load, *, pinned: bool) -> None:
    """A pinned load keeps its number, day, vehicle and pieces when the loads are planned again."""
    tx.require(*PLANNERS)
    require_open(load)
    if not pinned and (load.invoice or load.permit):
        raise Refused(Text("It has an invoice or a permit, which is for these pieces: clear that first"))
    load.pinned = pinned
    if not pinned:
        load.carrier = load.driver = load.plate = None
    words = Text("{load} pinned") if pinned else Text("{load} unpinned")
    tx.record("load.pinned", words.given(load=load.title), project=load.project)


def require_open(load: Load) -> None:
    if load.shipped_at:
        raise Refused(Text("{load} has already left", load=load.title))


def _unloadable(dispatch: Dispatch, piece: Piece) -> Lack | None:
    if piece.project is not dispatch.project:
        return Lack(Text("it belongs to another project"), subject=piece.serial)
    if piece.serial not in dispatch.consignment.pieces:
        return Lack(Text("its state is {state}", state=piece.state), subject=piece.serial)
    return dispatch.consignment.lacks.get(piece.serial)


def _cargo_on(dispatch: Dispatch, load: Load) -> list[Cargo]:
    cargo = dispatch.consignment.cargo
    return [cargo[seat.piece.serial] for seat in load.seats if seat.piece.serial in cargo]


def _without(dispatch: Dispatch, pieces: Sequence[Piece]) -> Trips:
    """The loads that these pieces are on, laid out again without them."""
    ids, serials, trips = {piece.id for piece in pieces}, {piece.serial for piece in pieces}, Trips()
    for row in dispatch.open_rows:
        if any(seat.piece_id in ids for seat in row.seats):
            left = [each for each in _cargo_on(dispatch, row) if each.id not in serials]
            trips[row] = _laid_out(dispatch, left, [dispatch.vehicles[row.vehicle.name]], row.due) if left else None
    return trips


def _laid_out(dispatch: Dispatch, cargo: Sequence[Cargo], vehicles: Sequence[Vehicle], day: date | None) -> Trip:
    if not vehicles:
        raise Refused(Lack(Text("The plant has no vehicles yet"), Where("vehicles", "")))
    if len(cargo) > MOST_ON_A_TRUCK:
        raise BadInput(Text("A load holds at most {most} pieces", most=MOST_ON_A_TRUCK))
    return Fleet(vehicles, dispatch.rules).nearest_trip(cargo, dispatch.day_of(day))


def _day_for(cargo: Sequence[Cargo]) -> date | None:
    first = min(map(day_of, cargo))
    return None if first == date.max else max(first, *(each.ready or first for each in cargo))


def _apply(dispatch: Dispatch, trips: Trips, *, out_of_order: bool) -> None:
    """A rule of age or order that was broken before does not stand in the way."""
    before = {breach for load in dispatch.open for breach in load.breaches}
    wanted = {row: dispatch.trip_of(row) for row in dispatch.open_rows} | trips
    broken: list[Breach] = [
        breach
        for load in dispatch.checked({row: trip for row, trip in wanted.items() if trip})
        for breach in load.breaches
        if breach not in before and not (out_of_order and breach.rule is Rule.ORDER)
    ]
    if broken:
        raise Refused(*(breach.text for breach in dict.fromkeys(broken)))
    reseat(dispatch, trips)
