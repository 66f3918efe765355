"""What a project says of its erection: its cranes, its method, and the words that its printed plan needs."""

from collections.abc import Sequence
from typing import Annotated, NamedTuple

from sqlalchemy import select

from precast.calc.schema import Schema, entry
from precast.calc.text import Text
from precast.planning.erection.problem import Method
from precast.plant.erection.cranes import ERECTION_PLANNERS, cranes_of
from precast.plant.names import LONGEST_REMARK
from precast.plant.transaction import Transaction
from precast.store.models.erection import ErectionSetup, StoredCrane
from precast.store.models.projects import Project


class Arrangements(Schema):
    """The parts of NBR 9062 11.1 and 11.2.2 that only people can settle."""

    access: Annotated[str | None, entry("Access and obstacles", max_length=LONGEST_REMARK)] = None
    instructions: Annotated[str | None, entry("Instructions for this job", max_length=LONGEST_REMARK)] = None
    joints: Annotated[str | None, entry("How the joints are made", max_length=LONGEST_REMARK)] = None
    supports: Annotated[str | None, entry("Props and bracing to be used", max_length=LONGEST_REMARK)] = None
    topping: Annotated[str | None, entry("Sequence of the topping", max_length=LONGEST_REMARK)] = None
    safety: Annotated[str | None, entry("Safety at work", max_length=LONGEST_REMARK)] = None
    responsibilities: Annotated[
        str | None, entry("Responsibilities agreed with the client", max_length=LONGEST_REMARK)
    ] = None
    hand_over: Annotated[str | None, entry("How the structure is handed over", max_length=LONGEST_REMARK)] = None
    approval: Annotated[str | None, entry("Designer's approval of the stages", max_length=LONGEST_REMARK)] = None


class Setup(NamedTuple):
    method: Method
    arrangements: Arrangements
    cranes: list[StoredCrane]


def setup_of(tx: Transaction, project: Project) -> Setup:
    """A plant with one crane need not choose it."""
    row, cranes = _row(tx, project), list(cranes_of(tx))
    chosen = [crane for crane in cranes if row and crane.id in row.crane_ids]
    method, arrangements = (row.inputs, row.arrangements) if row else ({}, {})
    return Setup(Method.read(method), Arrangements.read(arrangements), chosen or (cranes if len(cranes) == 1 else []))


def save_method(tx: Transaction, project: Project, method: Method, cranes: Sequence[StoredCrane]) -> None:
    row = _row_to_change(tx, project)
    row.inputs, row.crane_ids = method.to_json(), sorted({crane.id for crane in cranes})
    tx.record("erection.method_changed", Text("The method of erection was changed"), project=project)


def save_arrangements(tx: Transaction, project: Project, arrangements: Arrangements) -> None:
    _row_to_change(tx, project).arrangements = arrangements.to_json()
    tx.record("erection.arrangements_changed", Text("The erection plan's wording was changed"), project=project)


def _row(tx: Transaction, project: Project) -> ErectionSetup | None:
    return tx.db.scalar(select(ErectionSetup).filter_by(project_id=project.id))


def _row_to_change(tx: Transaction, project: Project) -> ErectionSetup:
    tx.require(*ERECTION_PLANNERS)
    return _row(tx, project) or tx.add(ErectionSetup(project_id=project.id, crane_ids=[], inputs={}, arrangements={}))
