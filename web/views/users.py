"""The administrator's page of users."""

from flask import Blueprint, render_template, url_for
from werkzeug import Response

from precast.calc.text import Text
from precast.plant import users
from precast.plant.projects import projects, projects_under_way
from precast.plant.transaction import Transaction
from precast.store.models.people import User
from precast.store.models.projects import Project
from precast.workflow import Role

from .. import typed
from ..access import allowed
from ..context import reading, writing
from ..responses import done
from ..slots import MENU, Group, Link, Todo, todo

blueprint = Blueprint("users", __name__)
MENU[Group.ADMINISTRATION].append(Link(0, Text("Users"), "users.index"))


@blueprint.get("/users")
@allowed(Role.ADMIN)
def index() -> str:
    tx = reading()
    everyone = users.users(tx)
    assigned = {project_id for user in everyone for project_id in user.project_ids}
    return render_template("users/index.html", users=everyone, projects=projects_under_way(tx, assigned), roles=Role)


@blueprint.post("/users")
@allowed(Role.ADMIN)
def add() -> tuple[str, dict[str, str]]:
    password = users.new_password()
    with writing() as tx:
        user = users.add_user(tx, typed.text("name"), typed.choices("role", Role), password, _ticked_projects(tx))
    return _shown_once(user, password)


@blueprint.get("/users/<int:user_id>")
@allowed(Role.ADMIN)
def show(user_id: int) -> str:
    tx = reading()
    return render_template("users/show.html", user=tx.get(User, user_id), projects=projects(tx), roles=Role)


@blueprint.post("/users/<int:user_id>")
@allowed(Role.ADMIN)
def change(user_id: int) -> Response:
    with writing() as tx:
        user, roles = tx.get(User, user_id), typed.choices("role", Role)
        users.change_user(tx, user, roles, _ticked_projects(tx), disabled=typed.ticked("disabled"))
    return done(Text("Saved"), url_for(".index"))


@blueprint.post("/users/<int:user_id>/password")
@allowed(Role.ADMIN)
def reset_password(user_id: int) -> tuple[str, dict[str, str]]:
    password = users.new_password()
    with writing() as tx:
        users.reset_password(tx, user := tx.get(User, user_id), password)
    return _shown_once(user, password)


@todo(Role.ADMIN)
def setting_up(tx: Transaction) -> list[Todo]:
    active = [user for user in users.users(tx) if not user.disabled]
    found = [
        Todo(Text("{name} has no project assigned", name=user.name), url_for("users.show", user_id=user.id))
        for user in active
        if user.roles == [Role.SITE] and not user.project_ids
    ]
    if unfilled := [role for role in Role if not any(role in user.roles for user in active)]:
        found.append(Todo(Text("No one has these roles yet: {roles}", roles=unfilled), url_for("users.index")))
    return found


def _ticked_projects(tx: Transaction) -> list[Project]:
    return [tx.get(Project, project_id) for project_id in typed.wholes("project")]


def _shown_once(user: User, password: str) -> tuple[str, dict[str, str]]:
    """In the answer itself, so that a password never passes through a cookie or a cache."""
    return render_template("users/password.html", name=user.name, password=password), {"Cache-Control": "no-store"}
