"""What a request works with: the plant, the person, their language, and a transaction."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from datetime import datetime

from flask import Flask, current_app, request

from precast.language import LANGUAGES, speaking
from precast.plant.transaction import NOBODY, Actor, Plant, Transaction

from . import typed

LANGUAGE_COOKIE = "language"


@dataclass
class _Visit:
    actor: Actor = NOBODY
    reading: Transaction | None = None
    resources: ExitStack = field(default_factory=ExitStack)


def install(app: Flask) -> None:
    app.before_request(_speak)
    app.teardown_request(lambda _: _visit().resources.close())


def plant() -> Plant:
    found: Plant = current_app.extensions["plant"]
    return found


def actor() -> Actor:
    return _visit().actor


def act_as(person: Actor) -> None:
    _visit().actor = reading().actor = person


def reading() -> Transaction:
    """The request's one view of the database, which stays open while its page is rendered."""
    visit = _visit()
    if visit.reading is None:
        visit.reading = visit.resources.enter_context(plant().reading(visit.actor))
    return visit.reading


@contextmanager
def writing(at: datetime | None = None) -> Iterator[Transaction]:
    """A use case's transaction, at the form's `at` if it has one. Fetch its rows inside it, never from `reading`."""
    with plant().writing(actor(), at or typed.moment("at")) as tx:
        yield tx


def _visit() -> _Visit:
    visit: _Visit = request.environ.setdefault("precast.visit", _Visit())
    return visit


def _speak() -> None:
    language = request.cookies.get(LANGUAGE_COOKIE)
    if language not in LANGUAGES:
        language = "en" if request.accept_languages.best_match(("pt", "en")) == "en" else "pt_BR"
    _visit().resources.enter_context(speaking(str(language)))
