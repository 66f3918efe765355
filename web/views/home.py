"""Each role's first page: what is waiting for them."""

from collections import defaultdict

from flask import Blueprint, render_template
from sqlalchemy import select

from precast.calc.checks import Status
from precast.calc.text import Text

from ..access import EVERYONE, allowed, public
from ..context import reading
from ..slots import MENU, Group, Link, Todo, todos

blueprint = Blueprint("home", __name__)
MENU[Group.TOP].append(Link(0, Text("To do"), "home.show"))

URGENCY = (Status.FAIL, Status.UNVERIFIED, Status.PASS)


@blueprint.get("/")
@allowed(*EVERYONE)
def show() -> str:
    tx = reading()
    by_place: dict[str | None, list[Todo]] = defaultdict(list)
    for found in sorted(todos(tx), key=lambda found: (found.place is None, found.place, URGENCY.index(found.tone))):
        by_place[found.place].append(found)
    return render_template("home.html", by_place=by_place, plant_name=tx.profile.name)


@blueprint.get("/health")
@public
def health() -> dict[str, str]:
    reading().db.execute(select(1))
    return {"status": "pass"}
