"""The API, under /api/v1. Each module of `areas` is one kind of work; `routing` says how a route is written."""

from functools import cache, partial
from importlib import import_module
from pkgutil import iter_modules

from flask import Blueprint, Flask

from ..access import public
from . import areas, errors
from .openapi import describe
from .routing import PREFIX, Area
from .serving import serve


@cache
def all_areas() -> list[Area]:
    return [import_module(f"{areas.__name__}.{module.name}").routes for module in iter_modules(areas.__path__)]


def install(app: Flask) -> None:
    """Only a token opens a route, and never a cookie, so neither the pages' guard nor their CSRF check applies."""
    blueprint = Blueprint("api", __name__, url_prefix=PREFIX)
    blueprint.add_url_rule("/openapi.json", "openapi", public(lambda: _document()))
    for route in (route for area in all_areas() for route in area.routes):
        rule = route.path.replace("{", "<").replace("}", ">")
        blueprint.add_url_rule(rule, route.name, public(partial(serve, route)), methods=[route.method])
    errors.install(blueprint)
    app.extensions["csrf"].exempt(blueprint)
    app.register_blueprint(blueprint)


@cache
def _document() -> dict[str, object]:
    return describe(all_areas())
