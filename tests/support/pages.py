"""Fixtures for the web application, without a browser."""

from functools import partial

import pytest
from werkzeug.security import generate_password_hash

PASSWORD = "a test's password"


@pytest.fixture
def app(plant, database):
    from precast.web import create_app

    made = create_app(database)
    made.config.update(TESTING=True, WTF_CSRF_ENABLED=False)
    yield made
    made.extensions["plant"].close()


@pytest.fixture
def account(works, monkeypatch):
    """Makes sure of a user named after a role, assigned to every project that there is so far."""
    from precast.plant import users
    from precast.plant.projects import projects
    from precast.workflow import Role

    monkeypatch.setattr(users, "generate_password_hash", partial(generate_password_hash, method="pbkdf2:sha256:1"))

    def make(role):
        with works.writing() as tx:
            if not (user := users.find_user(tx, role)):
                users.add_user(tx, role, [Role(role)], PASSWORD, projects(tx))
            elif not user.credential.password_hash.startswith("pbkdf2"):  # one of the demo's
                users.reset_password(tx, user, PASSWORD)
        return role, PASSWORD

    return make


@pytest.fixture
def client_of(app, account):
    """client_of("engineer").get("/"), signed in and reading English."""

    def sign_in(role, language="en"):
        name, password = account(role)
        client = app.test_client()
        client.set_cookie("language", language)
        assert client.post("/sign-in", data={"name": name, "password": password}).status_code == 303
        return client

    return sign_in
