"""A project's loads as they stand: each weighed and checked, and the pieces that are on none."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property

from sqlalchemy import select

from precast.calc.text import Text
from precast.planning.loads.bound import lower_bound
from precast.planning.loads.fleet import Fleet
from precast.planning.loads.job import Cargo, Job, Seat, Trip
from precast.planning.loads.validator import Breach, Loaded, Placed, Rule, breaches_between
from precast.planning.loads.vehicles import LoadRules, Vehicle
from precast.plant.loads.cargo import Bodies, Consignment
from precast.plant.loads.finding import loads_of
from precast.plant.loads.vehicles import load_rules, vehicles_of
from precast.plant.pieces import with_design
from precast.plant.refusals import Lack, Where
from precast.plant.transaction import Transaction
from precast.store.base import Json
from precast.store.models.loads import Load, LoadPiece
from precast.store.models.pieces import Piece
from precast.store.models.projects import Project


@dataclass(frozen=True)
class CheckedLoad:
    """`pieces` are in the order of unloading. `loaded` leaves out any that has gone, or lost its weight."""

    row: Load
    pieces: Sequence[Piece]
    loaded: Loaded
    breaches: Sequence[Breach] = ()

    @property
    def faults(self) -> list[Breach]:
        """What keeps it from leaving. The order is the site's to waive, and age is settled by tests on the day."""
        return [breach for breach in self.breaches if breach.rule not in (Rule.ORDER, Rule.AGE)]

    @property
    def waits_for_casting(self) -> bool:
        return any(breach.rule is Rule.AGE for breach in self.breaches)

    @property
    def days_late(self) -> int:
        dates = [piece.due for piece in self.pieces if piece.due]
        day = self.loaded.trip.day
        return max((day - min(dates)).days, 0) if dates and day else 0

    @property
    def numbered(self) -> list[tuple[int, Piece, Placed]]:
        pieces = {piece.serial: piece for piece in self.pieces}
        return [(turn, pieces[each.cargo.id], each) for turn, each in enumerate(self.loaded.placed, 1)]

    @property
    def marks(self) -> list[str]:
        return [f"{count} × {name}" for name, count in Counter(piece.mark.name for piece in self.pieces).items()]

    @property
    def assumed_supports(self) -> list[str]:
        """The marks whose design does not say where they rest."""
        serials = {each.cargo.id for each in self.loaded.placed if each.body.supports_assumed}
        return list(dict.fromkeys(piece.mark.name for piece in self.pieces if piece.serial in serials))

    @property
    def warnings(self) -> list[Text]:
        """What the driver and the site must know, though it does not stop the load."""
        found = []
        if permits := self.loaded.permits:
            needs = Text("Needs a special permit (AET): {reasons}. Permit: {permit}")
            found.append(needs.given(reasons=permits, permit=self.row.permit or Text("not on record")))
        if marks := self.assumed_supports:
            unverified = Text(
                "Unverified: the design of {marks} does not say where it rests. Supports are assumed at a fifth of "
                "its length from each end: confirm them with the designer."
            )
            found.append(unverified.given(marks=marks))
        return found

    def to_json(self) -> Json:
        row, loaded = self.row, self.loaded
        places = {each.cargo.id: each for each in loaded.placed}
        return {
            "number": row.number,
            "vehicle": loaded.vehicle.name,
            "leaves": loaded.trip.day and loaded.trip.day.isoformat(),
            "shipped": row.shipped_at is not None,
            "pinned": row.pinned,
            "invoice": row.invoice,
            "permit": row.permit,
            "needs_permit": [str(why) for why in loaded.permits],
            "mass_kg": round(loaded.mass),
            "axles_kg": [round(figure.value) for figure in loaded.axle_figures],
            "breaches": [{"rule": breach.rule.value, "text": str(breach.what)} for breach in self.breaches],
            "assumed_supports": self.assumed_supports,
            "pieces": [_piece_json(piece, places.get(piece.serial)) for piece in self.pieces],
        }


class Dispatch:
    def __init__(self, tx: Transaction, project: Project) -> None:
        self.tx, self.project, self.rules = tx, project, load_rules(tx)
        self.consignment = Consignment(tx, project, self.rules)
        self.vehicle_rows = {row.name: row for row in vehicles_of(tx)}
        self.vehicles = {name: Vehicle.read(row.inputs) for name, row in self.vehicle_rows.items()}
        self.in_use = [self.vehicles[name] for name, row in self.vehicle_rows.items() if row.in_use]
        self.rows = loads_of(tx, project)
        self.open_rows = [row for row in self.rows if not row.shipped_at]

    @cached_property
    def open(self) -> list[CheckedLoad]:
        """Those that have not left, in the order in which they are to arrive."""
        return self.checked({row: self.trip_of(row) for row in self.open_rows})

    @cached_property
    def unloaded(self) -> list[Lack]:
        """Each piece that is on no load, and why."""
        seated = {seat.piece_id for row in self.open_rows for seat in row.seats}
        fleet, lacks = Fleet(self.in_use, self.rules), []
        for serial, piece in self.consignment.pieces.items():
            if piece.id not in seated:
                lacks.append(self.consignment.lacks.get(serial) or self._not_loaded(fleet, piece))
        return lacks

    @property
    def lower_bound(self) -> int:
        """For the pieces on the loads that have not left."""
        pieces = [each.cargo for load in self.open for each in load.loaded.placed]
        used = {load.row.vehicle.name: load.loaded.vehicle for load in self.open}
        return lower_bound(Job(pieces, list({*self.in_use, *used.values()}), self.rules))

    def checked_load(self, row: Load) -> CheckedLoad:
        return next(load for load in self.open if load.row is row)

    def trip_of(self, row: Load) -> Trip:
        return Trip(self.vehicles[row.vehicle.name], self.day_of(row.due), _seats_of(row))

    def day_of(self, due: date | None) -> date | None:
        """A load whose day has gone by leaves as soon as it can."""
        return due and max(due, self.consignment.first_day)

    def checked(self, trips: Mapping[Load, Trip]) -> list[CheckedLoad]:
        cargo = self.consignment.cargo
        loads = {row: Loaded(trip, cargo, self.rules) for row, trip in trips.items()}
        rows = sorted(loads, key=lambda row: _arrival(row, loads[row]))
        between = defaultdict(list)
        for index, breach in breaches_between([loads[row] for row in rows]):
            between[rows[index]].append(breach)
        found = []
        for row in rows:
            pieces = [self._piece(seat.piece) for seat in trips[row].seats]
            strays = [self._stray(piece) for piece in pieces if piece.serial not in cargo]
            found.append(CheckedLoad(row, pieces, loads[row], [*strays, *loads[row].breaches, *between[row]]))
        return found

    def _piece(self, serial: str) -> Piece:
        return self.consignment.pieces.get(serial) or self.tx.db.scalars(select(Piece).filter_by(serial=serial)).one()

    def _stray(self, piece: Piece) -> Breach:
        gone = Lack(Text("its state is {state}", state=piece.state), subject=piece.serial)
        return Breach(Rule.PIECE, self.consignment.lacks.get(piece.serial, gone).text)

    def _not_loaded(self, fleet: Fleet, piece: Piece) -> Lack:
        if why := fleet.why_not(self.consignment.cargo[piece.serial].body):
            return Lack(why, Where("vehicles", ""), piece.serial)
        return self.consignment.immaturity(piece) or Lack(Text("it is ready: plan the loads"), subject=piece.serial)


def checked_load(tx: Transaction, row: Load) -> CheckedLoad:
    return shipped_loads(tx, [row])[0] if row.shipped_at else Dispatch(tx, row.project).checked_load(row)


def shipped_loads(tx: Transaction, rows: Iterable[Load]) -> list[CheckedLoad]:
    """As they left, whatever has become of the vehicle or the rules since."""
    rows = list(rows)
    theirs = select(LoadPiece.piece_id).where(LoadPiece.load_id.in_([row.id for row in rows]))
    pieces = {piece.id: piece for piece in tx.db.scalars(with_design(select(Piece).where(Piece.id.in_(theirs))))}
    found = []
    for row in rows:
        kept, own = row.as_shipped or {}, [pieces[seat.piece_id] for seat in row.seats]
        rules = LoadRules.read(kept["rules"])
        bodies = Bodies(rules)
        cargo = {piece.serial: Cargo(piece.serial, body) for piece in own if (body := bodies[piece.revision])}
        trip = Trip(Vehicle.read(kept["vehicle"]), row.shipped_at and tx.day_of(row.shipped_at), _seats_of(row))
        found.append(CheckedLoad(row, own, Loaded(trip, cargo, rules)))
    return found


def _piece_json(piece: Piece, placed: Placed | None) -> Json:
    named: Json = {"serial": piece.serial, "mark": piece.mark.name}
    if placed is None:
        return named
    _, stack, level, x, y = placed.seat
    supports = [round(support) for support in placed.supports]
    return named | {"stack": stack, "level": level, "x_mm": round(x), "y_mm": round(y), "supports_mm": supports}


def _seats_of(row: Load) -> list[Seat]:
    return [Seat(seat.piece.serial, seat.stack, seat.level, seat.x, seat.y) for seat in row.seats]


def _arrival(row: Load, loaded: Loaded) -> tuple[date, int, int, int]:
    turns = [each.cargo.turn for each in loaded.placed] or [0]
    return loaded.trip.day or date.max, min(turns), max(turns), row.number
