"""Portuguese and English: the catalogues, and the language being spoken just now."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from importlib.resources import files

from precast.calc.errors import BadInput
from precast.calc.text import ENGLISH, Text, Voice

LANGUAGES = {"pt_BR": "Português", "en": "English"}


@cache
def portuguese() -> dict[str, str]:
    """Read from the .po files themselves, so that installing needs no compiling step."""
    from babel.messages.pofile import read_po

    translations: dict[str, str] = {}
    for catalogue in files(__name__).joinpath("pt_BR").iterdir():
        with catalogue.open("rb") as source:
            translations |= {str(entry.id): str(entry.string) for entry in read_po(source) if entry.id and entry.string}
    return translations


VOICES = {"en": ENGLISH, "pt_BR": Voice(lambda template: portuguese().get(template, template), ",", ".", "%d/%m/%Y")}
_language: ContextVar[str] = ContextVar("language", default="en")


@contextmanager
def speaking(language: str) -> Iterator[None]:
    token = _language.set(language)
    try:
        yield
    finally:
        _language.reset(token)


def current_language() -> str:
    return _language.get()


def voice() -> Voice:
    return VOICES[_language.get()]


def say(template: str, /, **values: object) -> str:
    """Translates one of our templates and fills it in. Never give it a user's text as the template."""
    return voice().show(Text(template, **values))


def show(value: object) -> str:
    """A Text, choice, quantity, number or date in the current language. A plain string is left as it is."""
    return voice().show(value)


def read_number(typed: str) -> float:
    """A number as a person types it, with either decimal mark. One that could be read two ways is asked about."""
    text = re.sub(r"\s", "", typed).replace("−", "-")
    thousands, decimal = re.escape(voice().thousands_mark), re.escape(voice().decimal_mark)
    if re.fullmatch(rf"[+-]?[1-9]\d{{0,2}}{thousands}\d{{3}}", text):
        raise BadInput(Text("“{value}” can be read two ways: type it with no thousands separator", value=typed))
    if re.fullmatch(rf"[+-]?[1-9]\d{{0,2}}({thousands}\d{{3}})+({decimal}\d+)?", text):
        text = text.replace(voice().thousands_mark, "")
    if not re.fullmatch(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d{1,2})?", text):
        raise BadInput(Text("must be a number, not “{value}”", value=typed))
    return float(text.replace(",", "."))
