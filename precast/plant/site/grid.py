"""Gives the marks of a project with no model their places, from its grid lines and levels."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from sqlalchemy import select

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.exchange.grid.lines import Grid
from precast.exchange.grid.places import places_on
from precast.exchange.job import Place
from precast.plant.positions import apply_places, match_places, positions_by_mark
from precast.plant.projects import marks_of
from precast.plant.supply import supply
from precast.plant.transaction import Transaction
from precast.store.models.projects import Position, Project, ProjectMark
from precast.store.models.site import StoredGrid
from precast.workflow import Role

PLACERS = (Role.ENGINEER,)


class Placed(NamedTuple):
    """Counts of places."""

    places: int
    added: int
    moved: int
    removed: int

    @property
    def summary(self) -> Text:
        return Text(
            "Places from the grid: {places} ({added} added, {moved} moved, {removed} removed)", **self._asdict()
        )


def grid_of(tx: Transaction, project: Project) -> Grid:
    return Grid.read(tx.db.scalar(select(StoredGrid.inputs).filter_by(project_id=project.id)) or {})


def save_grid(tx: Transaction, project: Project, grid: Grid) -> Placed:
    """It replaces the last grid and the places that came from it. A piece standing in one that moves is flagged."""
    tx.require(*PLACERS)
    marks = {mark.name: mark for mark in marks_of(tx, project)}
    positions = positions_by_mark(tx, project)
    modelled = {name for name, mark in marks.items() if _is_modelled(positions[mark.id])}
    places = places_on(grid, {name: mark.revision.design for name, mark in marks.items()})
    _refuse_misfits(marks, places, modelled)
    formerly = {row.mark for row in grid_of(tx, project).placements} - modelled
    changes = {
        mark: match_places(positions[mark.id], places.get(name, []))
        for name, mark in marks.items()
        if name in places or name in formerly
    }
    reached = [piece for mark, change in changes.items() for piece in apply_places(tx, mark, change)]
    supply(tx, {mark: mark.quantity for mark in changes})
    row = tx.db.scalar(select(StoredGrid).filter_by(project_id=project.id))
    (row or tx.add(StoredGrid(project_id=project.id))).inputs = grid.to_json()
    placed = Placed(
        places=sum(map(len, places.values())),
        added=sum(len(change.added) for change in changes.values()),
        moved=sum(len(change.moved) for change in changes.values()),
        removed=sum(len(change.removed) for change in changes.values()),
    )
    tx.record("site.grid_changed", placed.summary, pieces=reached, project=project)
    return placed


def unplaced_marks(tx: Transaction, project: Project) -> list[tuple[ProjectMark, int]]:
    """Each with the number of its pieces that have no place."""
    positions = positions_by_mark(tx, project)
    short = [(mark, mark.quantity - len(positions[mark.id])) for mark in marks_of(tx, project)]
    return [(mark, count) for mark, count in short if count > 0]


def _is_modelled(positions: Sequence[Position]) -> bool:
    return any(position.guid for position in positions)


def _refuse_misfits(marks: Mapping[str, ProjectMark], places: Mapping[str, list[Place]], modelled: set[str]) -> None:
    problems = [Text("The places of {mark} come from the model", mark=name) for name in places if name in modelled]
    problems += [
        Text(
            "The grid gives {mark} {places} places, and its quantity is {quantity}",
            mark=name,
            places=len(found),
            quantity=marks[name].quantity,
        )
        for name, found in places.items()
        if len(found) > marks[name].quantity
    ]
    if problems:
        raise BadInput(*problems)
