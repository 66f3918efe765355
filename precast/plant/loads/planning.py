"""Plans a project's loads, around those that have left or are pinned."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import count

from precast.calc.text import Text
from precast.planning.loads.bound import lower_bound
from precast.planning.loads.job import Job, Trip
from precast.planning.loads.planner import plan
from precast.planning.loads.validator import Loaded, breaches_between
from precast.plant.loads.cargo import Basis
from precast.plant.loads.dispatch import Dispatch
from precast.plant.production.calendar import PLANNERS
from precast.plant.refusals import Lack, Refused, Where
from precast.plant.transaction import Transaction
from precast.store.models.loads import Load, LoadPiece
from precast.store.models.projects import Project


@dataclass(frozen=True)
class Proposal:
    """`left_out` gives the reason for each piece that is on no load. The bound is for the pieces of `trips`."""

    basis: Basis
    trips: Sequence[Trip]
    left_out: Sequence[Lack]
    lower_bound: int


def propose(tx: Transaction, project: Project, basis: Basis = Basis.AHEAD) -> Proposal:
    """Changes nothing, so it needs no write lock."""
    tx.require(*PLANNERS)
    dispatch = Dispatch(tx, project)
    if not dispatch.in_use:
        raise Refused(Lack(Text("The plant has no vehicles yet"), Where("vehicles", "")))
    consignment, pinned = dispatch.consignment, _pinned_serials(dispatch)
    job = Job(
        [each for each in consignment.counted_on(basis) if each.id not in pinned], dispatch.in_use, dispatch.rules
    )
    cuts = [consignment.cargo[serial].turn for serial in pinned if serial in consignment.cargo]
    found = plan(job, cuts)
    lacks = {serial: Lack(why, subject=serial) for serial, why in found.left_out.items()} | consignment.lacks
    return Proposal(
        basis, found.trips, [lack for lack in lacks.values() if lack.subject not in pinned], lower_bound(job)
    )


def adopt(tx: Transaction, project: Project, proposal: Proposal) -> list[Load]:
    """Checks the proposal against the plant as it is now, and puts it in the place of the loads that are not pinned."""
    tx.require(*PLANNERS)
    dispatch = Dispatch(tx, project)
    _refuse_if_stale(dispatch, proposal)
    loose = {row.number: row for row in dispatch.open_rows if not row.pinned}
    taken = {row.number for row in dispatch.rows} - loose.keys()
    numbers = (number for number in count(1) if number not in taken)
    trips = {
        loose.pop(number) if number in loose else tx.add(Load(project=project, number=number)): trip
        for trip, number in zip(proposal.trips, numbers, strict=False)
    }
    for row, trip in trips.items():
        row.due, row.vehicle = trip.day, dispatch.vehicle_rows[trip.vehicle.name]
    reseat(dispatch, dict.fromkeys(loose.values()) | trips)
    words = Text("{count} load was planned|{count} loads were planned", count=len(trips))
    tx.record("load.planned", words, project=project, lower_bound=proposal.lower_bound)
    return list(trips)


def reseat(dispatch: Dispatch, trips: Mapping[Load, Trip | None]) -> None:
    """Part of a use case. A load with no trip is dropped, and seats that have not changed are not written again."""
    tx, pieces, added = dispatch.tx, dispatch.consignment.pieces, []
    tx.db.flush()
    stored = set(dispatch.rows)
    for row, trip in trips.items():
        had = {seat.piece_id: seat for seat in row.seats} if row in stored else {}
        for turn, seat in enumerate(trip.seats if trip else (), 1):
            place = {"turn": turn, "stack": seat.stack, "level": seat.level, "x": float(seat.x), "y": float(seat.y)}
            if kept := had.pop(pieces[seat.piece].id, None):
                for name, value in place.items():
                    setattr(kept, name, value)
            else:
                added.append({"load_id": row.id, "piece_id": pieces[seat.piece].id} | place)
        for left in had.values():
            tx.db.delete(left)
    tx.db.flush()
    tx.journal.insert_many(LoadPiece, added)
    for row, trip in trips.items():
        tx.db.expire(row, ["seats"])
        if trip is None:
            tx.db.delete(row)


def _pinned_serials(dispatch: Dispatch) -> set[str]:
    return {seat.piece.serial for row in dispatch.open_rows if row.pinned for seat in row.seats}


def _refuse_if_stale(dispatch: Dispatch, proposal: Proposal) -> None:
    changed, pinned = Text("The plant has changed since this plan was made: plan again"), _pinned_serials(dispatch)
    free = {each.id: each for each in dispatch.consignment.counted_on(proposal.basis) if each.id not in pinned}
    for trip in proposal.trips:
        if trip.vehicle not in dispatch.in_use or any(seat.piece not in free for seat in trip.seats):
            raise Refused(changed)
    loads = [Loaded(trip, free, dispatch.rules) for trip in proposal.trips]
    breaches = [*(breach for load in loads for breach in load.breaches), *(each for _, each in breaches_between(loads))]
    if breaches:
        raise Refused(changed, breaches[0].text)
