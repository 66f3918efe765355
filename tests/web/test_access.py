"""Every page, tried as every role."""

import re

import pytest
from werkzeug.routing import AnyConverter

from precast.demo.plant import PROJECT
from precast.plant import users
from precast.plant.auditing import checkpoint_of
from precast.workflow import Role
from tests.support.crawler import Outline, crawl
from tests.support.pages import PASSWORD

PUBLIC = {"account.sign_in", "account.signing_in", "account.speak", "home.health", "static"}
OWN_ACCOUNT = {"account.sign_out", "account.change_password"}


def requests(app):
    """Each method of each page's route, at an address that matches it. The API has tokens, and tests of its own."""
    for rule in app.url_map.iter_rules():
        if not rule.rule.startswith("/api/"):
            values = {
                name: min(converter.items) if isinstance(converter, AnyConverter) else 1
                for name, converter in rule._converters.items()
            }
            for method in rule.methods - {"HEAD", "OPTIONS"}:
                yield rule.endpoint, method, rule.build(values)[1]


def roles_of(app, endpoint):
    return getattr(app.view_functions[endpoint], "roles", ())


def events(works):
    with works.reading() as tx:
        return checkpoint_of(tx).events


def sign_in(client, name, password, **more):
    return client.post("/sign-in", data={"name": name, "password": password, **more})


def test_whoever_is_not_signed_in_is_sent_to_sign_in(app):
    client = app.test_client()
    answers = {endpoint: client.open(url, method=method) for endpoint, method, url in requests(app)}
    assert {name for name, answer in answers.items() if not (answer.location or "").startswith("/sign-in")} == PUBLIC


def test_a_view_that_names_no_role_is_open_to_no_one(app, client_of):
    assert {endpoint for endpoint, _, _ in requests(app) if not roles_of(app, endpoint)} == PUBLIC
    app.add_url_rule("/forgotten", view_func=lambda: "secret")
    assert [client_of(role.value).get("/forgotten").status_code for role in Role] == [403] * len(Role)


@pytest.mark.parametrize("role", [role.value for role in Role])
def test_a_role_opens_what_names_it_and_nothing_else(app, client_of, works, role):
    works.import_marks()
    with works.writing() as tx:
        users.add_user(tx, "the first user, whose password is reset", [Role.SITE], PASSWORD)
    client = client_of(role)
    for endpoint, method, url in requests(app):
        if endpoint not in PUBLIC | OWN_ACCOUNT:
            before, answer = events(works), client.open(url, method=method)
            if role in roles_of(app, endpoint):
                assert answer.status_code < 500, (method, url)
            else:
                assert (answer.status_code, events(works)) == (403, before), (method, url)


def test_an_auditor_only_reads_and_only_an_administrator_manages_users(app):
    sent = {endpoint for endpoint, method, _ in requests(app) if method != "GET"}
    assert {endpoint for endpoint in sent if Role.AUDITOR in roles_of(app, endpoint)} == OWN_ACCOUNT
    assert {roles_of(app, endpoint) for endpoint, _, url in requests(app) if url.startswith("/users")} == {
        frozenset([Role.ADMIN])
    }


@pytest.mark.demo
@pytest.mark.parametrize("role", [role.value for role in Role])
def test_no_link_leads_a_role_to_a_page_that_it_cannot_open(client_of, works, role):
    client = client_of(role, "pt_BR")
    before = events(works)
    visits = list(crawl(client, skip=lambda url: role != "engineer" and re.search(r"\.(pdf|zip)|calculation", url)))
    assert [(each.url, each.linked_from) for each in visits if each.response.status_code != 200] == []
    assert len(visits) > 20
    assert events(works) == before


@pytest.mark.demo
def test_a_site_user_sees_and_changes_nothing_of_a_project_that_is_not_theirs(client_of, works):
    client = client_of("site")
    visits = list(crawl(client))
    pages = [visit.response.text for visit in visits if visit.response.mimetype == "text/html"]
    serial = works.serials("received")[0]
    with works.writing() as tx:
        users.change_user(tx, users.user_named(tx, "site"), [Role.SITE], [])
    before = events(works)

    for url in [*(visit.url for visit in visits), "/site/project?id=1", "/pieces?q=GAL", "/files/1"]:
        answer = client.get(url, follow_redirects=True)
        assert PROJECT.encode() not in answer.data, url
        assert answer.status_code == 404 or b"GAL-0" not in answer.data, url
        assert answer.status_code == 404 or not re.match(r"/(projects|marks|pieces|files)/\w", url), url
    for action in {action for page in pages for action in Outline(page).actions} - {"/sign-out"}:
        assert client.post(action, data={"s": serial, "reason": "Bent", "stage": "erection"}).status_code >= 400, action
    assert events(works) == before


def test_a_form_sent_without_its_token_changes_nothing(app, client_of, works):
    works.import_marks()
    client = client_of("engineer")
    app.config["WTF_CSRF_ENABLED"] = True
    assert client.post("/release", data={"mark": 1}).status_code == 400
    assert works.serials("released") == []
    token = re.search(r'name="csrf_token" value="([^"]+)"', client.get("/").text)[1]
    assert client.post("/release", data={"mark": 1, "csrf_token": token}).status_code == 303


def test_five_wrong_passwords_lock_a_name_until_an_administrator_resets_it(app, account, works):
    client, (name, password) = app.test_client(), account("engineer")
    assert [sign_in(client, name, "a wrong guess").status_code for _ in range(6)] == [403] * 5 + [429]
    assert sign_in(client, name.upper(), password).status_code == 429
    with works.writing() as tx:
        users.reset_password(tx, users.user_named(tx, name), password)
    assert sign_in(client, name, password).status_code == 303


@pytest.mark.parametrize("elsewhere", ["//example.org", "https://example.org", "/\\example.org"])
def test_signing_in_never_leads_to_another_site(app, account, elsewhere):
    assert sign_in(app.test_client(), *account("site"), next=elsewhere).location == "/"


def test_two_plants_share_no_secret_and_start_with_no_user(app, new_database):
    from precast.web import create_app

    other = create_app(new_database())
    assert app.secret_key != other.secret_key
    assert "precast user add" in other.test_client().get("/sign-in").text
    other.extensions["plant"].close()


def test_an_administrator_adds_assigns_resets_and_disables_a_user(app, client_of, works):
    works.import_marks()
    admin, crew = client_of("admin"), app.test_client()

    def password_in(answer):
        return re.search(r"\b\w{4}-\w{4}-\w{4}\b", answer.text.partition("<main")[2])[0]

    first = password_in(admin.post("/users", data={"name": "crew", "role": "site"}))
    assert sign_in(crew, "crew", first).status_code == 303
    assert crew.get("/projects/1").status_code == 404
    admin.post("/users/2", data={"role": "site", "project": 1})
    assert crew.get("/projects/1").status_code == 200

    second = password_in(admin.post("/users/2/password"))
    assert crew.get("/projects/1").status_code == 302
    assert [sign_in(crew, "crew", password).status_code for password in (first, second)] == [403, 303]

    admin.post("/users/2", data={"role": "site", "project": 1, "disabled": "on"})
    assert (crew.get("/projects/1").status_code, sign_in(crew, "crew", second).status_code) == (302, 403)
    assert admin.post("/users/1", data={"role": "admin", "disabled": "on"}).status_code == 409


def test_a_new_password_signs_out_the_other_devices(client_of):
    here, there = client_of("planner"), client_of("planner")
    assert here.post("/account/password", data={"old": "a wrong guess", "new": "x" * 12}).status_code == 422
    assert here.post("/account/password", data={"old": PASSWORD, "new": "x" * 12}).status_code == 303
    assert (here.get("/").status_code, there.get("/").status_code) == (200, 302)
