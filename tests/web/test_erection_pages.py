from io import BytesIO

import pytest
from playwright.sync_api import expect

from precast.plant.files import File
from tests.support.erection import CHART, add_crane, adopt, ready_to_plan, set_method
from tests.support.site import COLUMNS, V1, V2, build

ERECTION = "/projects/1/erection"


def test_a_planner_goes_from_no_crane_to_a_sequence_that_plays(works, page_of):
    build(works, "released")
    page = page_of("planner")
    page.goto(ERECTION)
    page.get_by_role("link", name="Go there").click()
    page.get_by_role("link", name="Import load charts").click()
    page.get_by_role("button", name="Add a made-up crane").click()
    expect(page.locator(".notice.unverified")).to_contain_text("is made up")
    page.goto(ERECTION)
    page.get_by_role("button", name="Plan the erection").click()
    expect(page.get_by_text("changes the date due on site of 6 pieces")).to_be_visible(timeout=200_000)
    assert works.piece(V1).due is None
    page.get_by_role("button", name="Adopt this plan").click()
    expect(page.locator(".notice.pass")).to_contain_text("The plan was adopted")
    assert works.piece(V1).due
    expect(page.locator("output")).to_contain_text("1 / 6 · P-01")
    page.get_by_role("button", name="Play").click()
    expect(page.locator("output")).to_contain_text("6 / 6 · V-01 · V2 · Station 1")
    page.locator("[data-lift='5']").click()
    expect(page.locator("output")).to_contain_text("5 / 6 · V-01 · V1")


def test_the_site_sees_the_plan_its_pieces_lifts_and_the_sequence_in_the_building(works, client_of):
    ready_to_plan(works)
    adopt(works)
    site = client_of("site")
    assert "V-01 (V2)" in site.get(ERECTION).text
    assert "Plan again" not in site.get(ERECTION).text
    assert f"{ERECTION}?page=1" in site.get(f"/pieces/{V2}").text
    assert "Station 1" in site.get("/projects/1/building").text
    assert site.get(f"{ERECTION}/plan.pdf").data.startswith(b"%PDF")


def test_the_list_tells_of_todays_lifts_and_of_a_broken_plan_until_the_building_stands(works, client_of):
    set_method(works, start=ready_to_plan(works).today)
    adopt(works)
    assert "2 lifts are planned for today" in client_of("site").get("/").text
    add_crane(works, file=File("weak.csv", b"Boom (m);Radius (m);Capacity (t)\n40;4;1\n40;24;1\n"))
    for address in ("/", ERECTION):
        assert "no longer holds" in client_of("planner").get(address).text
    works.advance([*COLUMNS, V1, V2], "erected")
    assert "erection plan" not in client_of("planner").get("/").text


def test_an_engineer_corrects_what_a_piece_bears_on(works, client_of):
    build(works, "released")
    engineer, address = client_of("engineer"), f"{ERECTION}/supports/{works.piece(V1).position_id}"
    assert "P-01 (A1), P-01 (A2)" in engineer.get(f"{ERECTION}/supports?q=V1").text
    kept = works.piece(COLUMNS[0]).position_id
    assert engineer.post(address, data={"support": kept, "other": "B1"}, follow_redirects=True).status_code == 200
    assert "P-01 (A1), P-01 (B1)" in engineer.get(f"{ERECTION}/supports?q=V1").text


@pytest.mark.parametrize(
    ("content", "shown"), [(CHART.data, "compare them with the maker"), (b"Radius (m);Capacity (t)\n4;x", "row 2")]
)
def test_a_load_chart_is_uploaded_or_refused_by_row(client_of, content, shown):
    form = {"name": "Blue", "file": (BytesIO(content), "chart.csv")}
    assert shown in client_of("planner").post("/cranes", data=form, follow_redirects=True).text


def test_what_is_left_out_is_shown_with_its_reason_beside_the_rest(works, client_of):
    ready_to_plan(works)
    set_method(works, pickup_mm=24_000)
    adopt(works)
    planner = client_of("planner")
    assert "2 pieces are left out of the erection plan" in planner.get("/").text
    assert all(words in planner.get(ERECTION).text for words in ("V-01 (V1), V-01 (V2): too heavy", "P-01 (A1)"))
