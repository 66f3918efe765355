"""Signing in and out, one's own password, and one's language."""

from datetime import timedelta

from flask import Blueprint, abort, redirect, render_template, request, session, url_for
from flask_login import login_user, logout_user
from werkzeug import Response

from precast.calc.text import Text
from precast.language import LANGUAGES
from precast.plant import users

from .. import typed
from ..access import EVERYONE, SignedIn, allowed, public
from ..context import LANGUAGE_COOKIE, plant, reading, writing
from ..responses import done, local

blueprint = Blueprint("account", __name__)


@blueprint.get("/sign-in")
@public
def sign_in() -> str:
    tx = reading()
    return render_template("account/sign_in.html", plant_name=tx.profile.name, anyone=bool(users.users(tx)))


@blueprint.post("/sign-in")
@public
def signing_in() -> Response:
    user = users.sign_in(plant(), typed.text("name"), request.form.get("password", ""))
    session.clear()
    session.permanent = True
    login_user(SignedIn.of(user))
    return _onward()


@blueprint.post("/sign-out")
@allowed(*EVERYONE)
def sign_out() -> Response:
    logout_user()
    session.clear()
    return redirect(url_for(".sign_in"), 303)


@blueprint.get("/language/<language>")
@public
def speak(language: str) -> Response:
    if language not in LANGUAGES:
        abort(404)
    response = _onward()
    response.set_cookie(LANGUAGE_COOKIE, language, max_age=timedelta(days=400), samesite="Lax")
    return response


@blueprint.get("/account")
@allowed(*EVERYONE)
def show() -> str:
    return render_template("account/show.html", shortest=users.SHORTEST_PASSWORD)


@blueprint.post("/account/password")
@allowed(*EVERYONE)
def change_password() -> Response:
    with writing() as tx:
        user = users.change_own_password(tx, request.form.get("old", ""), request.form.get("new", ""))
    login_user(SignedIn.of(user))
    return done(Text("Your password was changed, and your other devices were signed out"))


def _onward() -> Response:
    return redirect(local(typed.text("next")) or url_for("home.show"), 303)
