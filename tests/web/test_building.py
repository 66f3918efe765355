"""The building view: what it is told, and how it behaves in a real browser."""

from io import BytesIO
from pathlib import Path

import pytest
from PIL import Image
from playwright.sync_api import expect
from precast.web import building_view
from precast.web.building_view import Area, Lift, Playback, Station

from precast.calc.checks import Status
from precast.calc.text import Text
from precast.design.measures import Measure
from precast.plant.holds import hold
from precast.plant.measuring import measure
from precast.plant.pieces import piece_named
from tests.support.site import A1, A2, A3, B1, COLUMNS, V1, V2, build
from tests.support.works import BEAM, COLUMN, listed

BUILDING = "/projects/1/building"
ON_SCREEN = """async (serial) => {
    const { site, view } = await import("/static/building/viewer.js");
    await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
    const [x, y] = view.onScreen(site.places.find((place) => place.serial === serial).centre);
    return { x, y };
}"""
NO_WEBGL = """const given = HTMLCanvasElement.prototype.getContext;
    HTMLCanvasElement.prototype.getContext = function (kind) { return kind === "2d" ? given.call(this, kind) : null }"""


@pytest.fixture
def measured(works):
    build(works, "erected", COLUMNS)
    with works.writing() as tx:
        for serial, plumb in ((A1, 3), (A2, -14), (A3, 16)):  # against 15 mm, H/400 of 6 m
            measure(tx, piece_named(tx, serial), {Measure.PLUMB: plumb})


def opened(page, address=BUILDING):
    page.goto(address)
    expect(page.locator("#building")).to_have_attribute("aria-busy", "false")
    return page


def colour_of(page, serial):
    """Which of red, green and blue is the strongest, where the piece is drawn."""
    at = page.evaluate(ON_SCREEN, serial)
    pixel = Image.open(BytesIO(page.locator(".canvases").screenshot())).getpixel((at["x"], at["y"]))[:3]
    return "RGB"[pixel.index(max(pixel))]


def test_each_place_is_told_with_its_state_hold_and_deviation(works, measured, client_of):
    places = {each["serial"]: each for each in client_of("auditor").get(f"{BUILDING}/scene").json["places"]}
    assert {serial: (each["state"], each["hold"], each["deviation"]) for serial, each in places.items()} == {
        A1: ("erected", "free", "within"),
        A2: ("erected", "free", "near"),
        A3: ("erected", "held", "beyond"),
        B1: ("erected", "free", "unmeasured"),
        V1: (works.piece(V1).state, "free", "not_erected"),
        V2: (works.piece(V2).state, "free", "not_erected"),
    }
    assert places[A3]["remarks"] == ["Plumb 16\xa0mm (Fails)"]


def test_the_scene_is_sent_again_only_once_the_record_changes(works, client_of):
    build(works)
    client = client_of("site")
    known = {"If-None-Match": client.get(f"{BUILDING}/scene").headers["ETag"]}
    assert client.get(f"{BUILDING}/scene", headers=known).status_code == 304
    with works.writing() as tx:
        hold(tx, [V1], "Cracked")
    assert "Cracked" in client.get(f"{BUILDING}/scene", headers=known).text


def test_a_real_model_with_no_storeys_is_parted_into_floors(precast, client_of, shared):
    precast("import", shared / "samples/ifc/hall.ifc", "--project", "Hall")
    scene = client_of("auditor").get(f"{BUILDING}/scene").json
    assert len({each["serial"] for each in scene["places"]}) == 235
    piles = {each["floor"] for each in scene["places"] if each["kind"] == "pile"}
    assert max(piles) < min(each["floor"] for each in scene["places"] if each["kind"] == "slab")


def test_a_project_with_no_places_is_guided_to_its_grid_and_drawn_from_it(works, client_of):
    works.import_marks(listed(COLUMN, 6), listed(BEAM, 2))
    client = client_of("engineer")
    assert "give its grid lines and levels" in client.get(BUILDING).text
    files = [
        (BytesIO(file.read_bytes()), file.name) for file in (Path(__file__).parents[2] / "fixtures/grid").iterdir()
    ]
    page = client.post(f"{BUILDING}/grid/upload", data={"file": files}, follow_redirects=True)
    assert "Places from the grid: 8" in page.text
    scene = client.get(f"{BUILDING}/scene").json
    assert [floor["name"] for floor in scene["floors"]] == ["Térreo", "Cobertura"]
    assert scene["grid"]["y"] == [["A", 0], ["B", 12_000]]


def test_the_grids_form_names_the_field_at_fault_and_keeps_what_was_typed(works, page_of):
    works.import_marks(listed(COLUMN, 3))
    page = page_of("engineer")
    page.goto(f"{BUILDING}/grid")
    page.get_by_role("button", name="Where each mark goes").click()
    typed = {"lines.0.count": "3", "lines.0.spacing_mm": "7.5", "placements.0.mark": "P-01"}
    for name, text in (typed | {"placements.0.start": "A1", "placements.0.end": "A4"}).items():
        page.fill(f"[name='{name}']", text)
    page.fill("[name='placements.0.level']", "Ground floor")
    page.get_by_role("button", name="Save").click()
    expect(page.locator(".faults")).to_contain_text("To crossing: “A4” is no crossing")
    page.fill("[name='placements.0.end']", "A3")
    page.get_by_role("button", name="Save").click()
    expect(page.locator("main")).to_contain_text("Places from the grid: 3")
    assert works.piece("SHE-0003").position.x == 15_000


@pytest.mark.parametrize("view", ["3D", "Plan"])
def test_pieces_are_coloured_and_a_tap_opens_one_with_nothing_from_another_host(measured, page_of, server, view):
    page, asked = page_of("site", phone=True), []
    page.on("request", lambda request: asked.append(request.url))
    opened(page).get_by_role("radio", name=view).check()
    assert colour_of(page, A3) == "G"
    page.get_by_role("radio", name="Deviation").check()
    assert [colour_of(page, serial) for serial in (A1, A3, B1)] == ["G", "R", "B"]
    expect(page.locator("[data-of=deviation]")).to_contain_text("Out of tolerance 1")
    page.locator(".canvases").tap(position=page.evaluate(ON_SCREEN, A3))
    page.wait_for_url(f"**/pieces/{A3}")
    page.go_back()
    expect(page.get_by_role("radio", name="Deviation")).to_be_checked()
    assert [url for url in asked if not url.startswith(server)] == []


def test_with_no_webgl_the_plan_serves_by_floor_and_by_keyboard(measured, page_of):
    page = page_of("auditor")
    page.add_init_script(NO_WEBGL)
    expect(opened(page).locator("#building")).to_contain_text("cannot draw in 3D", use_inner_text=True)
    page.get_by_role("combobox", name="Floor").select_option(label="Level 0 m")
    page.locator(".canvases").press("PageUp")
    expect(page.locator(".told")).to_contain_text(f"{B1} · P-01 · B1 · Erected")
    page.locator(".canvases").press("PageUp")
    page.locator(".canvases").press("Enter")
    page.wait_for_url(f"**/pieces/{A3}")


def test_the_sequence_plays_lift_by_lift(works, page_of, monkeypatch):
    build(works)
    lifts = [Lift(works.piece(serial).position_id, 0) for serial in (A2, A1)]
    lifts.append(Lift(works.piece(V1).position_id, 0, Text("Out of tolerance"), Status.FAIL))
    playback = Playback(lifts, [Station("E1", 8000, 6000, 12_000)], [Area("Wires", [(0, 0), (0, -9e3), (9e3, -9e3)])])
    monkeypatch.setattr(building_view, "_finders", [lambda *_: playback])
    page = opened(page_of("planner"))
    page.get_by_role("radio", name="Sequence").check()
    expect(page.locator("output")).to_have_text("1 / 3 · P-01 · A2 · E1")
    page.get_by_role("button", name="Play").click()
    expect(page.locator("output.fail")).to_have_text("3 / 3 · V-01 · V1 · E1 · Out of tolerance")
    expect(page.get_by_role("button", name="Play")).to_be_visible()
    assert [colour_of(page, serial) for serial in (A1, V1)] == ["B", "R"]
    page.get_by_role("radio", name="Plan").check()
    page.get_by_role("button", name="Previous").click()
    assert [colour_of(page, serial) for serial in (A1, A2)] == ["R", "B"]
