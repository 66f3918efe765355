import pytest
from playwright.sync_api import expect

from precast.plant.checklists import inspect
from precast.plant.holds import hold
from precast.plant.loads import planning
from precast.plant.loads.vehicles import load_rules, save_vehicle, vehicles_of
from precast.plant.projects import project_named
from precast.workflow import Stage, State
from tests.support.loads import TRUCK
from tests.support.works import BEAM, listed

HOSTILE = "<script>alert(1)</script>"


@pytest.fixture
def stock(works):
    works.import_marks(listed(BEAM, 6))
    works.advance(works.serials(), "stored")
    return works.serials()


@pytest.fixture
def planned(works, stock):
    """Load 1 has four beams, and load 2 has two."""
    with works.writing() as tx:
        save_vehicle(tx, TRUCK.changed(name=HOSTILE))
        project = project_named(tx, "Shed")
        planning.adopt(tx, project, planning.propose(tx, project))


def test_a_new_plant_goes_from_no_vehicles_to_a_shipped_load(page_of, works, stock):
    page = page_of("planner")
    page.goto("/projects/1/loads")
    page.click(".empty a")
    page.get_by_role("button", name="Add made-up vehicles").click()
    page.goto("/projects/1/loads")
    page.get_by_role("button", name="Plan the loads").click()
    page.get_by_role("link", name="Load 1").click()
    expect(page.get_by_role("button", name="Ship the load")).to_be_disabled()
    with works.writing() as tx:
        inspect(tx, Stage.TRANSPORT, stock)
    page.reload()
    page.fill("[name=invoice]", "123.456")
    page.get_by_role("button", name="Ship the load").click()
    expect(page.locator("main")).to_contain_text("6 pieces: Shipped")
    assert works.serials(State.SHIPPED) == stock
    page.goto(f"/pieces/{stock[0]}")
    expect(page.locator("main")).to_contain_text("123.456")


def test_a_vehicle_is_described_on_its_form(page_of, works):
    page = page_of("planner")
    page.goto("/dispatch/vehicles/new")
    typed = {"Name": "Mine", "Payload": "14,5", "Overall length": "10", "Deck's length": "8", "Deck's height": "1.3"}
    for title, value in typed.items():
        page.get_by_label(title).fill(value)
    for index, (place, tare) in enumerate((("-1", "3.5"), ("5", "4"))):
        page.get_by_label("Centre, behind").nth(index).fill(place)
        page.get_by_label("Tare on it").nth(index).fill(tare)
    page.get_by_role("button", name="Save").click()
    expect(page.locator("main")).to_contain_text("Lawful payload")
    page.goto("/dispatch/rules")
    page.get_by_label("Pieces arrive").select_option("daily")
    page.get_by_role("button", name="Save").click()
    expect(page.locator("main")).to_contain_text("Saved")
    with works.reading() as tx:
        (saved,) = vehicles_of(tx)
        assert (saved.inputs["payload_kg"], saved.inputs["axles"][0]["position_mm"]) == (14_500, -1000)
        assert load_rules(tx).arrival == "daily"


def test_a_move_that_overloads_comes_back_with_the_rule(client_of, stock, planned):
    planner = client_of("planner")
    refused = planner.post("/loads/moves", data={"s": stock[4], "to": 1, "_page": "/loads/2"})
    assert refused.status_code == 409
    assert "Payload of 17.21\xa0t, over 16\xa0t" in refused.text
    assert planner.post("/loads/moves", data={"s": stock[3], "to": 2}).location == "/loads/2"
    assert planner.post("/loads/moves", data={"s": stock[0], "to": "none"}).location == "/projects/1/loads"
    assert planner.post("/loads/moves", data={"s": stock[0], "to": "new"}).location == "/loads/3"


@pytest.mark.parametrize("language", ["en", "pt_BR"])
def test_every_page_opens_and_users_text_stays_text(client_of, works, stock, planned, language):
    planner = client_of("planner", language)
    with works.writing() as tx:
        inspect(tx, Stage.TRANSPORT, stock)
        hold(tx, stock[4:5], "A crack")
    assert planner.post("/loads/1/ship", data={"driver": HOSTILE}).status_code == 303
    pages = "/", "/dispatch", "/dispatch/vehicles", "/dispatch/vehicles/1", "/dispatch/rules", "/loads/1", "/loads/2"
    for path in (*pages, "/projects/1/loads", "/projects/1/loads?shipped=on", f"/pieces/{stock[0]}"):
        page = planner.get(path)
        assert (path, page.status_code, HOSTILE in page.text) == (path, 200, False)
    assert client_of("site", language).get("/loads/1/manifest.pdf").data.startswith(b"%PDF")


def test_the_planner_is_told_of_a_held_piece_and_a_missing_invoice(client_of, works, stock, planned):
    planner = client_of("planner")
    with works.writing() as tx:
        inspect(tx, Stage.TRANSPORT, stock)
        hold(tx, stock[4:5], "A crack")
    planner.post("/loads/1/ship")
    home = planner.get("/").text
    assert "1 load has a piece that may not go" in home
    assert "1 load left with no invoice on record" in home
    planner.post("/loads/1/papers", data={"invoice": "9"})
    assert "no invoice" not in planner.get("/").text
