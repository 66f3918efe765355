"""What every template can use. Our words, choices, quantities and dates print in the reader's language."""

from collections.abc import Iterable
from datetime import date, datetime

from flask import Flask, request
from jinja2 import StrictUndefined, pass_eval_context
from markupsafe import Markup

from precast.calc.text import Choice, Text, cited
from precast.calc.units import UNITS, Quantity
from precast.language import LANGUAGES, current_language, say, show
from precast.plant.transaction import NOBODY
from precast.workflow import Role

from . import slots
from .access import may_open
from .context import actor, reading
from .refusals import rejection
from .spreadsheets import exporting, placeholder


def install(app: Flask) -> None:
    app.jinja_env.finalize, app.jinja_env.undefined = _printed, StrictUndefined
    app.jinja_env.trim_blocks = app.jinja_env.lstrip_blocks = True
    app.jinja_env.filters |= {"show": _shown, "unit": _in_unit, "sentence": _sentence, "cited": cited}
    app.jinja_env.globals |= {
        "_": _said,
        "LANGUAGES": LANGUAGES,
        "language": current_language,
        "me": lambda: None if actor() is NOBODY else actor(),
        "may": lambda *roles: not actor().roles.isdisjoint(map(Role, roles)),
        "may_open": may_open,
        "open_links": _open_links,
        "slots": slots,
        "rejection": rejection,
        "retyped": _retyped,
        "was_ticked": _was_ticked,
        "this_page": lambda: request.full_path.rstrip("?"),
    }


def _zoned(value: object) -> object:
    return value.astimezone(reading().zone) if isinstance(value, datetime) and value.tzinfo else value


def _said(template: str, /, **values: object) -> str:
    return say(template, **{name: _zoned(value) for name, value in values.items()})


def _shown(value: object) -> str:
    return "" if value is None and exporting() else show(_zoned(value))


@pass_eval_context  # or a constant would be printed once and for all, when its template is compiled
def _printed(_: object, value: object) -> object:
    if exported := placeholder(_zoned(value)):
        return exported
    if isinstance(value, Text | Choice | Quantity | date):
        return _shown(value)
    return "" if value is None else value


def _in_unit(figure: float | None, unit: str) -> str:
    """`{{ revision.weight|unit("kn") }}`, and a dash where the figure is unknown."""
    quantity = None if figure is None else Quantity(figure, UNITS[unit])
    return placeholder(quantity) or _shown(quantity)


def _sentence(value: object) -> str:
    words = _shown(value)
    return words[:1].upper() + words[1:]


def _open_links(links: Iterable[slots.Link]) -> list[slots.Link]:
    return sorted((link for link in links if may_open(link.endpoint)), key=lambda link: link.order)


def _retyped(name: str, otherwise: object = None) -> str:
    """A field's value: what was typed if its form was just turned down."""
    if (rejected := rejection()) and name in rejected.typed:
        return rejected.typed[name]
    match otherwise:
        case None:
            return ""
        case Choice():
            return otherwise.value
        case Markup():
            return otherwise
        case date():
            return otherwise.isoformat()
        case float():
            return f"{otherwise:.10g}".replace(".", show(0.5)[1])
    return str(otherwise)


def _was_ticked(name: str, value: object, otherwise: bool = False) -> bool:
    rejected = rejection()
    return str(value) in rejected.typed.getlist(name) if rejected else otherwise
