"""The building as a page shows it: a plan by floor and a 3D view, which can play an erection sequence."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from flask import render_template
from markupsafe import Markup
from sqlalchemy import select

from precast.calc.checks import Status
from precast.calc.text import Text
from precast.exchange.grid.lines import Measured
from precast.language import show
from precast.plant.measuring import described
from precast.plant.site.building import box_of
from precast.plant.site.grid import grid_of
from precast.plant.site.overview import Deviation, Glance, Holding, floors_of, glances
from precast.plant.transaction import Transaction
from precast.store.models.projects import Position, Project
from precast.workflow import JOURNEY, State


class Lift(NamedTuple):
    """`station` is an index into the playback's stations."""

    position_id: int
    station: int | None = None
    note: Text | None = None
    status: Status = Status.PASS


class Station(NamedTuple):
    name: str
    x: float
    y: float
    reach: float | None = None


class Area(NamedTuple):
    name: str
    outline: Sequence[tuple[float, float]]


class Playback(NamedTuple):
    lifts: Sequence[Lift]
    stations: Sequence[Station] = ()
    forbidden: Sequence[Area] = ()


PlaybackFinder = Callable[[Transaction, Project], Playback | None]
_finders: list[PlaybackFinder] = []


def plays(finder: PlaybackFinder) -> PlaybackFinder:
    _finders.append(finder)
    return finder


def playback_of(tx: Transaction, project: Project) -> Playback | None:
    return next(filter(None, (finder(tx, project) for finder in _finders)), None)


def viewer(tx: Transaction, project: Project, playback: Playback | None = None, *, playing: bool = True) -> Markup:
    """One to a page. With a playback it opens on the sequence, unless `playing` is off."""
    has_places = tx.db.scalar(select(Position.id).filter_by(project_id=project.id, removed=False).limit(1))
    page = render_template(
        "building/viewer.html",
        project=project,
        has_places=bool(has_places),
        legends={"state": JOURNEY, "hold": Holding, "deviation": Deviation},
        playback=_played(playback) if playback and playback.lifts else None,
        playing=playing,
    )
    return Markup(page)


def scene(tx: Transaction, project: Project) -> dict[str, object]:
    """What the viewer draws, in the reader's language. Lengths are in mm."""
    seen = glances(tx, project)
    floors = floors_of([each.position for each in seen])
    floor_of = {position: number for number, floor in enumerate(floors) for position in floor.positions}
    grid = grid_of(tx, project)
    return {
        "floors": [{"name": show(floor.name), "level": floor.level} for floor in floors],
        "grid": {side.value: grid.of(side) for side in (Measured.X, Measured.Y)},
        "places": [_place(each) | {"floor": floor_of[each.position]} for each in seen],
    }


def _place(glance: Glance) -> dict[str, object]:
    position, piece = glance.position, glance.piece
    centre, size, _ = box_of(position)
    remarks = [*glance.holds, *([described(glance.reading)] if glance.reading else [])]
    return {
        "id": position.id,
        "name": position.name,
        "mark": position.mark.name,
        "kind": position.mark.revision.kind.value,
        "centre": [*map(round, centre)],
        "size": [*map(round, size)],
        "axes": [round(part, 5) for part in position.axes],
        "serial": piece and piece.serial,
        "state": (piece.state if piece else State.DESIGNED).value,
        "hold": glance.holding.value,
        "deviation": glance.deviation.value,
        "remarks": [*dict.fromkeys(map(show, remarks))],
    }


def _played(playback: Playback) -> dict[str, object]:
    return {
        "lifts": [
            [lift.position_id, lift.station, show(lift.note or ""), lift.status.value] for lift in playback.lifts
        ],
        "stations": [station._asdict() for station in playback.stations],
        "forbidden": [area._asdict() for area in playback.forbidden],
    }
