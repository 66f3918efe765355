"""Who gets in, and as what."""

import re
from datetime import date, timedelta

import pytest
from precast.web.api import all_areas
from sqlalchemy import text

from precast.plant import tokens, users
from precast.plant.projects import project_named
from precast.workflow import Role
from tests.support import site
from tests.support.api import Caller

ROUTES = [route for area in all_areas() for route in area.routes]
NAMED = {"serial": "SHE-0001", "action": "receive", "stage": "erection", "name": "slab", "day": "2030-01-01"}


def address(route):
    ending = route.from_path["ending"].annotation.__args__[0] if "ending" in route.from_path else ""
    return re.sub(r"{(\w+)}", lambda found: (NAMED | {"ending": ending}).get(found[1], "1"), route.path)


def test_every_route_is_closed_to_all_but_its_roles(api_of, works):
    """An unknown key stops the request just past the guard, so nothing is done for those who may."""
    for role in Role:
        caller = api_of(role.value)
        for route in ROUTES:
            answer = caller.send(route.method, address(route), query_string={"unknown": 1})
            assert answer.status_code == (422 if role in route.roles else 403), (role, route.name)


def test_no_route_opens_to_a_cookie_or_to_nobody(app, client_of):
    for client in (app.test_client(), client_of("admin")):
        for route in ROUTES:
            answer = client.open(f"/api/v1{address(route)}", method=route.method)
            assert (answer.status_code, answer.json["code"]) == (401, "unauthenticated"), route.name
            assert answer.headers["WWW-Authenticate"] == "Bearer"
    served = {rule.endpoint for rule in app.url_map.iter_rules() if rule.rule.startswith("/api")}
    assert served == {"api.openapi", *(f"api.{route.name}" for route in ROUTES)}


def test_an_auditor_only_reads():
    assert [route.name for route in ROUTES if route.writes and Role.AUDITOR in route.roles] == []


def test_a_token_opens_no_page_and_needs_no_csrf_token(app, api):
    app.config["WTF_CSRF_ENABLED"] = True
    assert api.post("/instruments", name="P-1", kind="press")["name"] == "P-1"
    assert app.test_client().get("/projects", headers=api.headers).status_code == 302


def test_a_site_token_knows_nothing_of_another_project(app, api, account, works):
    site.build(works, "erected")
    works.import_marks(project="Own")
    account("site")
    with works.writing() as tx:
        user = users.user_named(tx, "site")
        users.change_user(tx, user, [Role.SITE], [project_named(tx, "Own")])
        caller = Caller(app, tokens.issue_token(tx, user, "Tablet")[1])
    assert caller.get("/me") == {"name": "site", "roles": ["site"], "project_ids": [2]}
    api.post("/holds", serials=[site.A1], reason="Cracked")
    reading = [route for route in ROUTES if route.method == "GET" and Role.SITE in route.roles]
    for route in reading:
        answer = caller.send("GET", address(route))
        theirs = {"project_id", "serial", "mark_id", "file_id"} & route.from_path.keys()
        assert answer.status_code == 404 if theirs else not re.search(rb"SHE-|Shed", answer.data), route.name
    caller.post("/holds", serials=[site.A2], reason="Cracked", expect=404)
    caller.post("/places/1/foundation-surveys", dx_mm=0, dy_mm=0, expect=404)
    caller.post("/projects/2/foundation-acceptances", place_ids=[1], expect=404)
    caller.post("/labels.pdf", serials=[site.A2], expect=404)


def test_a_token_has_only_the_roles_that_it_and_its_user_both_have(app, api, works):
    with works.writing() as tx:
        user = users.user_named(tx, "admin")
        caller = Caller(app, tokens.issue_token(tx, user, "ERP", [Role.PLANNER, Role.SITE])[1])
    caller.get("/users", expect=403)
    api.put(f"/users/{user.id}", roles=["admin", "site"])
    assert caller.get("/me") == {"name": "admin", "roles": ["site"], "project_ids": []}
    api.put(f"/users/{user.id}", roles=["admin"])
    caller.get("/me", expect=403)


def test_a_disabled_users_token_ends_for_good(api, api_of):
    planner = api_of("planner")
    user = next(each for each in api.items("/users") if each["name"] == "planner")
    for disabled in (True, False):
        api.put(f"/users/{user['id']}", roles=["planner"], disabled=disabled)
        assert "Revoked" in planner.get("/me", expect=401)["error"]


@pytest.mark.parametrize(("days_on", "status"), [(1, 200), (2, 401)])
def test_a_token_lasts_through_its_last_day(app, account, works, monkeypatch, days_on, status):
    account("planner")
    with works.writing() as tx:
        today = tx.today
        secret = tokens.issue_token(tx, users.user_named(tx, "planner"), "ERP", valid_until=today + timedelta(1))[1]
    monkeypatch.setattr(type(tx), "today", today + timedelta(days_on))
    assert Caller(app, secret).send("GET", "/me").status_code == status


def test_the_page_shows_a_token_once_and_the_database_never_holds_it(app, client_of, works):
    admin = client_of("admin")
    assert "Add a user for the program" in admin.get("/tokens").text
    refused = admin.post("/tokens", data={"name": "ERP", "user": 1, "role": "engineer", "_page": "/tokens"})
    assert (refused.status_code, "does not have these roles" in refused.text) == (422, True)
    shown = admin.post("/tokens", data={"name": "<b>ERP", "user": 1})
    secret = re.search(r'value="(precast_[\w-]+)"', shown.text)[1]
    assert shown.headers["Cache-Control"] == "no-store"
    assert Caller(app, secret).get("/me")["roles"] == ["admin"]
    listed = admin.get("/tokens").text
    assert ("&lt;b&gt;ERP" in listed, secret in listed) == (True, False)
    with works.reading() as tx:
        stored = [tx.db.execute(text(f"SELECT * FROM {table}")).all() for table in ("api_token", "event")]
    assert secret.removeprefix("precast_") not in str([[*map(tuple, rows)] for rows in stored])
    admin.post("/tokens/1/revoke")
    Caller(app, secret).get("/me", expect=401)


def test_the_command_issues_lists_and_revokes(app, precast):
    precast("user", "add", "ERP", "--role", "planner", "--role", "inspector")
    issued = precast("token", "add", "erp", "--name", "Orders", "--role", "planner", "--json").json
    assert Caller(app, issued["token"]).get("/me")["roles"] == ["planner"]
    assert precast("token", "add", "ERP", "--name", "Old", "--valid-until", date(2020, 1, 1)).code == 2
    assert (precast("token", "revoke", issued["id"]).code, precast("token", "revoke", issued["id"]).code) == (0, 1)
    assert [each["validity"] for each in precast("token", "list", "--json").json] == ["revoked"]
    assert re.search(r"^precast_[\w-]{43}$", precast("token", "add", "ERP", "--name", "New").out, re.MULTILINE)
