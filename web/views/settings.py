"""The plant's details, its design settings, and each project's details."""

from base64 import b64encode
from collections.abc import Callable, Iterator
from typing import TypeVar

from flask import Blueprint, render_template, request, url_for
from flask.typing import ResponseReturnValue

from precast.calc.errors import BadInput
from precast.calc.schema import Schema
from precast.calc.text import Text
from precast.plant import settings
from precast.plant.project_details import ProjectDetails, describe_project
from precast.plant.transaction import Transaction
from precast.store.models.projects import Project
from precast.workflow import Role

from .. import typed
from ..access import allowed
from ..context import reading, writing
from ..responses import done
from ..schema_forms.form import SchemaForm
from ..slots import MENU, PROJECT_TABS, Group, Link, Todo, todo

blueprint = Blueprint("settings", __name__)
MENU[Group.ADMINISTRATION].append(Link(10, Text("Plant's details"), "settings.plant"))
MENU[Group.ENGINEERING].append(Link(90, Text("Design settings"), "settings.design"))
PROJECT_TABS.append(Link(90, Text("Details"), "settings.project"))

Edited = TypeVar("Edited", bound=Schema)


@blueprint.route("/settings/plant", methods=["GET", "POST"])
@allowed(Role.ADMIN)
def plant() -> ResponseReturnValue:
    logo = settings.logo_of(reading())
    return edit(
        reading().profile,
        lambda tx, profile: settings.save_profile(tx, profile, next(iter(typed.files("logo")), None)),
        "settings/plant.html",
        logo=logo and b64encode(logo).decode(),
    )


@blueprint.route("/settings/design", methods=["GET", "POST"])
@allowed(Role.ENGINEER)
def design() -> ResponseReturnValue:
    return edit(settings.design_settings(reading()), settings.save_design_settings, "settings/design.html")


@blueprint.route("/projects/<int:project_id>/details", methods=["GET", "POST"])
@allowed(Role.ENGINEER)
def project(project_id: int) -> ResponseReturnValue:
    shown = reading().get(Project, project_id)
    return edit(
        ProjectDetails.of(shown),
        lambda tx, details: describe_project(tx, tx.get(Project, project_id), details),
        "settings/project.html",
        project=shown,
    )


@todo(Role.ADMIN)
def letterhead_lacking(tx: Transaction) -> Iterator[Todo]:
    if not (tx.profile.name and tx.profile.engineer and tx.profile.crea):
        yield Todo(Text("Give the plant's name and its engineer's CREA, for the PDFs"), url_for("settings.plant"))


def edit(
    current: Edited, save: Callable[[Transaction, Edited], object], template: str, **context: object
) -> ResponseReturnValue:
    """A page that shows one schema in a form, and saves it."""
    if request.method != "POST":
        return render_template(template, form=SchemaForm(type(current), current), **context)
    form = SchemaForm.posted(type(current), request.form)
    if edited := form.read():
        try:
            with writing() as tx:
                save(tx, edited)
            return done(Text("Saved"))
        except BadInput as error:
            form.refuse(error)
    return render_template(template, form=form, **context), 422 if form.faults else 200
