"""What a project says of itself."""

from typing import Annotated

from precast.calc.schema import Schema, entry
from precast.calc.text import Text
from precast.calc.units import M
from precast.plant.names import LONGEST_NAME
from precast.plant.projects import free_name, marks_of
from precast.plant.revisions import Draft, check_drafts, store_revisions
from precast.plant.settings import design_settings
from precast.plant.transaction import Transaction
from precast.store.models.pieces import Piece
from precast.store.models.projects import Project
from precast.workflow import Role


class ProjectDetails(Schema):
    name: Annotated[str, entry("Project", min_length=1, max_length=LONGEST_NAME)]
    client: Annotated[str | None, entry("Client", max_length=200)] = None
    address: Annotated[str | None, entry("Site's address", max_length=300)] = None
    engineer: Annotated[str | None, entry("Responsible engineer, if not the plant's", max_length=120)] = None
    crea: Annotated[str | None, entry("CREA number", max_length=40)] = None
    art: Annotated[str | None, entry("ART number", max_length=40)] = None
    erection_engineer: Annotated[str | None, entry("Erection engineer", max_length=120)] = None
    structure_length_mm: Annotated[float | None, entry("Length of the structure", M, gt=0, le=5e6)] = None
    fire_rating_min: Annotated[float | None, entry("Fire rating", gt=0, le=240)] = None

    @classmethod
    def of(cls, project: Project) -> "ProjectDetails":
        words = {key: getattr(project, key) for key in cls.model_fields if key != "structure_length_mm"}
        return cls(**words, structure_length_mm=project.structure_length)


def describe_project(tx: Transaction, project: Project, details: ProjectDetails) -> None:
    """A new fire rating makes a new revision of each mark whose checks it changes."""
    tx.require(Role.ENGINEER)
    rated_anew = details.fire_rating_min != project.fire_rating_min
    project.name = free_name(tx, details.name, project)
    project.structure_length = details.structure_length_mm
    for key, value in details.model_dump(exclude={"name", "structure_length_mm"}).items():
        setattr(project, key, value or None)
    pieces = _check_again(tx, project) if rated_anew else []
    tx.record("project.described", Text("The project's details were changed"), pieces=pieces, project=project)


def _check_again(tx: Transaction, project: Project) -> list[Piece]:
    marks = marks_of(tx, project)
    drafts = [Draft(mark.revision.design, mark.revision.designer, Text("The fire rating changed")) for mark in marks]
    checked = check_drafts(drafts, [], design_settings(tx, project))
    changed = [mark for mark in marks if checked[mark.name].differs_from(mark.revision)]
    return store_revisions(tx, [(mark, checked[mark.name]) for mark in changed])
