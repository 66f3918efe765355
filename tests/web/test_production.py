import pytest
from playwright.sync_api import expect
from precast.web.schema_forms.form import SchemaForm

from precast.plant.production.calendar import lose_day
from precast.plant.production.pours import move_pour
from precast.store.models.production import CastingLine, Pour
from tests.support.production import Casting
from tests.support.works import BEAM, listed

HOSTILE = "<img src=x>"


@pytest.fixture
def casting(works):
    made = Casting(works)
    works.import_marks(listed(BEAM.changed(name=HOSTILE), quantity=4, due=made.day(12)))
    works.release(HOSTILE)
    return made


@pytest.fixture
def planned(casting):
    casting.add_line(HOSTILE)
    return casting.adopt()


def cell(page, casting, days):
    return page.locator(f"td[data-day='{casting.day(days)}']")


def test_a_pour_is_dragged_to_a_free_day_and_refused_on_a_taken_one(page_of, casting, planned):
    page = page_of("planner")
    page.goto("/production")
    cell(page, casting, 1).locator("a").drag_to(cell(page, casting, 2))
    expect(page.locator("#refusal")).to_contain_text("The line must be free")
    cell(page, casting, 1).locator("a").drag_to(cell(page, casting, 6))
    expect(page.locator(".notice.pass")).to_contain_text("2 pieces will be late")
    expect(cell(page, casting, 6)).to_contain_text("2 late")
    assert [days for days, _ in casting.plan()] == [2, 6]


def test_a_pour_is_moved_by_keyboard_and_then_pinned(page_of, casting, planned):
    page = page_of("planner")
    page.goto("/production")
    cell(page, casting, 2).locator("a").focus()
    for key in ("Space", "ArrowRight", "ArrowRight", "Enter"):
        page.keyboard.press(key)
    expect(cell(page, casting, 4).locator("a")).to_be_focused()
    cell(page, casting, 4).get_by_role("button", name="Pin").click()
    expect(cell(page, casting, 4).get_by_role("button", name="Pin")).to_have_attribute("aria-pressed", "true")
    assert [slot.pinned for slot in casting.schedule().slots] == [False, True]


def test_a_new_plant_goes_from_no_lines_to_an_adopted_plan(page_of, casting):
    page = page_of("planner")
    page.get_by_text("Describe the moulds and beds").click()
    page.get_by_role("button", name="Add usual lines").click()
    page.get_by_role("link", name="Board").click()
    page.get_by_role("button", name="Plan the casting").click()
    expect(page.get_by_role("heading", name="Proposed plan")).to_be_visible(timeout=200_000)
    assert casting.plan() == []
    page.get_by_role("button", name="Adopt this plan").click()
    expect(page.locator(".notice.pass")).to_have_text("The plan was adopted")
    assert [(days, len(serials)) for days, serials in casting.plan()] == [(5, 4)]


def test_a_lost_day_is_named_once_however_many_pours_it_holds(client_of, casting):
    casting.add_line("One")
    other = casting.add_line("Two")
    first, second = casting.adopt()
    with casting.works.writing() as tx:
        move_pour(tx, tx.get(Pour, second.id), tx.get(CastingLine, other), first.day)
        lose_day(tx, first.day, "Rain")
    assert client_of("planner").get("/production").text.count("the plant does not work on") == 1


def test_a_discarded_proposal_cannot_be_adopted(app, client_of, casting, planned):
    planner = client_of("planner")
    proposal = planner.post("/production/plans", data={"seconds": 1, "afresh": "on"}).location
    app.extensions["jobs"].drain()
    assert planner.get("/jobs/1").json["finished"]
    assert "Adopt this plan" in planner.get(proposal).text
    assert client_of("inspector").post("/jobs/1/stop").status_code == 403
    planner.post("/jobs/1/stop")
    assert planner.post(f"{proposal}/adopt").status_code == 409


@pytest.mark.parametrize("language", ["en", "pt_BR"])
def test_every_page_opens_and_users_text_stays_text(client_of, casting, planned, language):
    planner, key = client_of("planner", language), planned[0].family.key
    for path in (
        *("", "?from=0001-01-01", "?from=9999-12-31", "/pours/1", "/materials", "/lines", "/lines/1", "/lines/new"),
        *("/families", f"/families/{key}", "/calendar", "/settings"),
    ):
        page = planner.get(f"/production{path}")
        assert (path, page.status_code, HOSTILE in page.text) == (path, 200, False)
    for path in ("/production/materials.pdf", f"/production/work-orders.pdf?day={casting.day(1)}"):
        assert planner.get(path).data.startswith(b"%PDF")


def test_a_piece_leads_to_its_pour_and_the_pour_to_the_work_on_all_its_pieces(client_of, planned):
    inspector = client_of("inspector")
    assert "/production/pours/1" in inspector.get("/pieces/SHE-0002").text
    assert "/work?s=SHE-0001&amp;s=SHE-0002" in inspector.get("/production/pours/1").text
    assert inspector.post("/production/moves").status_code == 403


def test_the_site_reads_its_answer_and_the_planner_is_told_of_a_lost_day(client_of, works, casting, planned):
    assert "Yes, if the casting plan is kept to" in client_of("site").get("/projects/1").text
    with works.writing() as tx:
        lose_day(tx, casting.day(1), "Rain")
    assert "It cannot be said yet" in client_of("site").get("/projects/1").text
    assert "The casting plan breaks a rule" in client_of("planner").get("/").text


def test_lines_families_and_settings_are_saved_from_their_forms(client_of, casting):
    planner = client_of("planner")
    line = {"name": "Long bed", "length_mm": "31,2", "changeover_days": "1", "in_use": "true"}
    assert planner.post("/production/lines/new", data=line).status_code == 422
    assert planner.post("/production/lines/new", data=line | {"kind": "beam"}).status_code == 303
    schedule = casting.schedule()
    (family,), settings = schedule.families.in_order, schedule.calendar.settings
    rules = SchemaForm(type(family.rules), family.rules.changed(gap_mm=400)).typed
    assert planner.post(f"/production/families/{family.key}", data=rules).status_code == 303
    assert len(casting.propose().pours) == 1  # 4 × 7.5 m and 3 gaps of 0.4 m are 31.2 m
    planner.post("/production/settings", data=SchemaForm(type(settings), settings.changed(concrete_m3=3)).typed)
    assert len(casting.propose().pours) == 2
