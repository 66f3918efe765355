"""Who may open what. A view that does not say is open to no one."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar
from urllib.parse import unquote, urlsplit

from flask import Flask, current_app, redirect, request, url_for
from flask.typing import ResponseReturnValue
from flask_login import LoginManager, current_user

from precast.calc.text import Text
from precast.plant.refusals import Forbidden
from precast.plant.transaction import Actor
from precast.plant.users import actor_for, signed_in
from precast.store.models.people import User
from precast.workflow import Role

from .context import act_as, actor, reading
from .responses import wants_json

View = TypeVar("View", bound=Callable[..., object])

EVERYONE = tuple(Role)
OFFICE = tuple(role for role in Role if role is not Role.SITE)


@dataclass(frozen=True)
class SignedIn:
    """A user as Flask-Login keeps them: by their credential's stamp, so that a new password ends every session."""

    actor: Actor
    stamp: str
    is_authenticated = is_active = True
    is_anonymous = False

    @classmethod
    def of(cls, user: User) -> "SignedIn":
        return cls(actor_for(user), user.credential.stamp)

    def get_id(self) -> str:
        return self.stamp


def allowed(*roles: Role) -> Callable[[View], View]:
    def mark(view: View) -> View:
        vars(view)["roles"] = frozenset(roles)
        return view

    return mark


def public(view: View) -> View:
    vars(view)["is_public"] = True
    return view


def may_open(endpoint: str) -> bool:
    view = current_app.view_functions.get(endpoint)
    return _is_public(endpoint) or not actor().roles.isdisjoint(getattr(view, "roles", ()))


def may_follow(url: str) -> bool:
    return may_open(current_app.url_map.bind("").match(unquote(urlsplit(url).path))[0])


def install(app: Flask) -> None:
    LoginManager(app).user_loader(lambda stamp: SignedIn.of(user) if (user := signed_in(reading(), stamp)) else None)
    app.before_request(_guard)


def _is_public(endpoint: str) -> bool:
    return endpoint == "static" or getattr(current_app.view_functions.get(endpoint), "is_public", False)


def _guard() -> ResponseReturnValue | None:
    if request.endpoint == "static":
        return None
    if current_user.is_authenticated:
        act_as(current_user.actor)
    if request.endpoint is None or may_open(request.endpoint):
        return None
    if current_user.is_authenticated:
        raise Forbidden(Text("Your role does not open this page"))
    if wants_json():
        return {"error": str(Text("Sign in first"))}, 401
    page = request.full_path.rstrip("?") if request.method == "GET" and request.path != "/" else None
    return redirect(url_for("account.sign_in", next=page))
