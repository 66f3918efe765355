"""The administrator's page of the API's tokens."""

from flask import Blueprint, render_template, url_for
from werkzeug import Response

from precast.calc.text import Text
from precast.plant.tokens import issue_token, revoke_token, tokens, validity_of
from precast.plant.users import users
from precast.store.models.api import ApiToken
from precast.store.models.people import User
from precast.workflow import Role

from .. import typed
from ..access import allowed
from ..context import reading, writing
from ..responses import done
from ..slots import MENU, Group, Link

blueprint = Blueprint("tokens", __name__, url_prefix="/tokens")
MENU[Group.ADMINISTRATION].append(Link(5, Text("API tokens"), "tokens.index"))


@blueprint.get("")
@allowed(Role.ADMIN)
def index() -> str:
    tx = reading()
    return render_template(
        "tokens/index.html",
        tokens=[(token, validity_of(tx, token)) for token in reversed(tokens(tx))],
        users=[(user.id, user.name) for user in users(tx) if not user.disabled],
        roles=Role,
    )


@blueprint.post("")
@allowed(Role.ADMIN)
def issue() -> tuple[str, dict[str, str]]:
    """The secret is in the answer itself, so that it never passes through a cookie or a cache."""
    roles, valid_until = typed.choices("role", Role), typed.day("valid_until", Text("Valid until"))
    with writing() as tx:
        token, secret = issue_token(tx, tx.get(User, typed.whole("user") or 0), typed.text("name"), roles, valid_until)
    return render_template("tokens/secret.html", token=token, secret=secret), {"Cache-Control": "no-store"}


@blueprint.post("/<int:token_id>/revoke")
@allowed(Role.ADMIN)
def revoke(token_id: int) -> Response:
    with writing() as tx:
        said = revoke_token(tx, tx.get(ApiToken, token_id))
    return done(said, url_for(".index"))
