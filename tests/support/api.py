"""Calling the API in a test: `api_of("engineer").post("/holds", serials=[…], reason="…")`."""

from base64 import b64encode
from importlib import import_module
from io import BytesIO

import pytest


def upload(name, content):
    return {"name": name, "content_base64": b64encode(content).decode()}


def uncalled(api, *areas):
    routes = (route for area in areas for route in import_module(f"precast.web.api.areas.{area}").routes.routes)
    return {route.name for route in routes} - api.called


def words_of(content):
    from pypdf import PdfReader

    return " ".join(page.extract_text() for page in PdfReader(BytesIO(content)).pages)


class Caller:
    """Gives the answer's JSON, or its bytes, after checking its status. `called` collects the routes that succeeded."""

    def __init__(self, app, secret, called=None):
        self.app, self.client, self.called = app, app.test_client(), set() if called is None else called
        self.headers = {"Authorization": f"Bearer {secret}"}

    def send(self, method, path, headers=None, **request):
        return self.client.open(f"/api/v1{path}", method=method, headers=self.headers | (headers or {}), **request)

    def call(self, method, path, /, expect=(200, 204), **given):
        response = self.send(method, path, **{"json" if method in ("POST", "PUT") else "query_string": given})
        assert response.status_code in (expect if isinstance(expect, tuple) else [expect]), (path, response.text)
        if response.status_code < 300:
            self.called.add(self.app.url_map.bind("").match(f"/api/v1{path}", method)[0].removeprefix("api."))
        return response.json if response.is_json and response.data else response.data

    def get(self, path, /, **given):
        return self.call("GET", path, **given)

    def items(self, path, /, **given):
        return self.get(path, **given)["items"]

    def post(self, path, /, **given):
        return self.call("POST", path, **given)

    def put(self, path, /, **given):
        return self.call("PUT", path, **given)

    def delete(self, path, /, **given):
        return self.call("DELETE", path, **given)


@pytest.fixture
def token_of(works, account):
    """The secret of a new token, for the user named after the first role, who is given them all."""
    from precast.plant import tokens, users
    from precast.plant.projects import projects
    from precast.workflow import Role

    def issue(*roles):
        account(roles[0])
        with works.writing() as tx:
            user = users.user_named(tx, roles[0])
            if roles[1:]:
                users.change_user(tx, user, [*map(Role, roles)], projects(tx))
            return tokens.issue_token(tx, user, "A test's")[1]

    return issue


@pytest.fixture
def api_of(app, token_of):
    called = set()
    return lambda *roles: Caller(app, token_of(*roles), called)


@pytest.fixture
def api(api_of):
    """With every role."""
    return api_of("admin", "engineer", "inspector", "planner", "site", "auditor")
