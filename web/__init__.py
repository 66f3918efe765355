"""The web application. Each module of `views` is one kind of work, with its own blueprint."""

from datetime import timedelta
from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules

from flask import Flask, Response
from flask_wtf.csrf import CSRFProtect
from werkzeug.middleware.proxy_fix import ProxyFix

from precast.plant.transaction import Plant
from precast.plant.users import cookie_key

from . import access, api, context, refusals, spreadsheets, templating, views

LARGEST_UPLOAD = 200 * 2**20
POLICY = (
    "default-src 'self'; img-src 'self' data: blob:; style-src 'self' 'unsafe-inline'; "
    "base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
)


def create_app(database: str | Path, *, behind_proxy: bool = False, runs_jobs: bool = True) -> Flask:
    """`database` is a SQLite file or a PostgreSQL URL. `behind_proxy` trusts one HTTPS proxy's forwarded headers.

    Unless it `runs_jobs`, the server leaves long work to `precast worker`.
    """
    app = Flask(__name__)
    plant = app.extensions["plant"] = Plant(database)
    app.config.update(
        SECRET_KEY=cookie_key(plant),
        SESSION_COOKIE_NAME="precast",
        SESSION_COOKIE_SAMESITE="Lax",
        SESSION_COOKIE_SECURE=behind_proxy,
        PERMANENT_SESSION_LIFETIME=timedelta(days=14),
        WTF_CSRF_TIME_LIMIT=None,
        MAX_CONTENT_LENGTH=LARGEST_UPLOAD,
        MAX_FORM_MEMORY_SIZE=8 * 2**20,
        RUNS_JOBS=runs_jobs,
        MAX_FORM_PARTS=20_000,
    )
    context.install(app)
    access.install(app)
    CSRFProtect(app)
    refusals.install(app)
    templating.install(app)
    spreadsheets.install(app)
    for module in iter_modules(views.__path__):
        app.register_blueprint(import_module(f"{views.__name__}.{module.name}").blueprint)
    api.install(app)
    app.after_request(_guarded)
    if behind_proxy:
        app.wsgi_app = ProxyFix(app.wsgi_app, x_host=1)  # type: ignore[method-assign]
    return app


def _guarded(response: Response) -> Response:
    response.headers.setdefault("Content-Security-Policy", POLICY)
    response.headers.setdefault("Cache-Control", "private, no-cache")
    response.headers["X-Content-Type-Options"] = "nosniff"
    response.headers["Referrer-Policy"] = "same-origin"
    return response
