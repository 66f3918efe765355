"""One page of every kind, in a real browser and in Portuguese: axe finds no fault, and none is wider than a phone."""

import re
from importlib.resources import files
from inspect import signature
from io import BytesIO

import pytest
from playwright.sync_api import expect
from werkzeug import Response

from precast.exchange.survey import write_points
from precast.exchange.template import template_csv
from precast.plant import users
from precast.workflow import Role
from tests.support import site
from tests.support.browser import DESKTOP, PHONE
from tests.support.crawler import crawl, endpoint_of

AXE = (files("axe_playwright_python") / "axe.min.js").read_text()
# Rows repeat, and axe takes seconds over hundreds of them.
FAULTS = """async () => {
    const exclude = ["tbody > tr:nth-child(n + 9)", "svg[role=img] *"];
    const { violations } = await axe.run({ exclude }, { resultTypes: ["violations"], preload: false });
    return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 160)}`);
}"""
TOO_WIDE = "document.documentElement.scrollWidth > document.documentElement.clientWidth"
DOCUMENTS = re.compile(
    r"\.(pdf|zip|xlsx|ifc|csv|gsi|txt|toml)|xlsx=|/(calculation|report|sheets?|drawings|toml)\b|/api/"
)
NOT_PAGES = {"calculators.report", "comparison.report"}


@pytest.fixture
def client(client_of, works):
    """With every role."""
    signed_in = client_of("admin", "pt_BR")
    with works.writing() as tx:
        users.change_user(tx, users.user_named(tx, "admin"), list(Role), [])
    return signed_in


def pages_linked(client):
    visits = crawl(client, skip=DOCUMENTS.search)
    return {visit.endpoint: visit.url for visit in reversed(list(visits)) if visit.response.mimetype == "text/html"}


def pages_behind_forms(app, client):
    """The jobs are left waiting: once they are done, their pages are made of the adopted plans' parts."""
    app.extensions["jobs"].run_here = False
    survey = write_points("s.gsi", site.column("A1"))
    sent = [
        client.post("/import", data={"project": "Shed", "file": (BytesIO(template_csv()), "list.csv")}),
        client.post("/projects/1/site/surveys/upload", data={"file": (BytesIO(survey), "s.gsi")}),
        client.post("/production/plans"),
        client.post("/projects/1/erection/plans"),
    ]
    urls = [*(answer.location for answer in sent), "/pieces?q=V", "/entries/9", "/strength-tests/1"]
    return {endpoint_of(app, url): url for url in urls}


def faults_of(page, urls, status=200):
    found = []
    for url in urls:
        page.set_viewport_size(DESKTOP["viewport"])
        assert page.goto(url).status == status, url
        expect(page.locator("[aria-busy=true]")).to_have_count(0)
        page.evaluate(AXE)
        found += [(url, fault) for fault in page.evaluate(FAULTS)]
        page.set_viewport_size(PHONE["viewport"] | {"width": 360})
        found += [(url, "wider than a phone")] * page.evaluate(TOO_WIDE)
    return found


@pytest.mark.demo
def test_every_page_of_the_demo(app, client, page_of):
    app.config["WTF_CSRF_ENABLED"] = False
    pages = pages_linked(client) | pages_behind_forms(app, client)
    views = {rule.endpoint for rule in app.url_map.iter_rules() if "GET" in rule.methods and "/api/" not in rule.rule}
    unseen = views - pages.keys() - NOT_PAGES - {"account.sign_in", "static"}
    assert {each for each in unseen if is_a_page(app.view_functions[each])} == set()
    assert faults_of(page_of("admin", locale="pt-BR"), pages.values()) == []


def is_a_page(view):
    answer = signature(view).return_annotation
    return answer is not Response and "dict" not in str(answer).partition("[")[0]


def test_an_empty_plant_a_refusal_and_signing_in(client, page_of):
    page = page_of("admin", locale="pt-BR")
    assert faults_of(page, ["/", "/projects", "/production", "/site/"]) + faults_of(page, ["/lots/1"], 404) == []
    page.context.clear_cookies()
    assert faults_of(page, ["/sign-in"]) == []


def tab_to(page, selector):
    target = page.locator(selector).first
    for _ in range(60):
        page.keyboard.press("Tab")
        if target.evaluate("target => target === document.activeElement"):
            return
    pytest.fail(f"the Tab key never reaches {selector}")


def test_a_checklist_is_found_and_signed_by_keyboard_alone(page_of, works):
    works.import_marks()
    works.release("V-01")
    page = page_of("inspector")
    tab_to(page, "[role=search] input")
    page.keyboard.type("she-0002\n")
    page.wait_for_url("**/pieces/SHE-0002")
    tab_to(page, ".reasons a")
    page.keyboard.press("Enter")
    page.wait_for_url("**/checklist?*")
    page.keyboard.press("Tab")
    expect(page.locator(".skip")).to_be_focused()
    page.keyboard.press("Enter")
    tab_to(page, "[data-answer-all]")
    page.keyboard.press("Space")
    tab_to(page, "main button.primary")
    page.keyboard.press("Enter")
    expect(page.get_by_role("status")).to_be_visible()
    assert [each.stage for each in works.piece("SHE-0002").inspections] == ["reinforcement"]


def test_pressing_twice_sends_a_form_once(page_of, works):
    works.import_marks()
    page = page_of("inspector")
    page.goto("/hold?s=SHE-0001")
    page.fill("[name=reason]", "Chipped")
    stopped = page.locator("main button.primary, main button.danger").first.evaluate(
        """(submitter) => [1, 2].map(() => !submitter.form.dispatchEvent(
            new SubmitEvent("submit", { submitter, bubbles: true, cancelable: true })))"""
    )
    assert stopped == [False, True]


def test_a_new_plant_tells_its_engineer_where_to_start(client_of, works):
    engineer = client_of("engineer")
    assert "Start the first project" in engineer.get("/").text
    works.import_marks()
    assert "Start the first project" not in engineer.get("/").text
