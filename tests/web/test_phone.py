"""The site's app in a real browser, at a phone's size."""

from datetime import UTC, datetime, timedelta
from io import BytesIO

import pytest
from PIL import Image
from playwright.sync_api import expect

from precast.plant.attachments import attachments_of, content_of
from precast.plant.holds import hold
from precast.plant.pieces import history_of, piece_named
from precast.plant.site.foundations import foundations_of
from tests.support.site import A1, A2, A3, B1, V1, build


@pytest.fixture
def network(app):
    """Cut at the server too, since a browser's own switch does not reach its service worker."""

    class Network:
        is_cut = False

        def __call__(self, environ, start_response):
            if self.is_cut:
                environ["werkzeug.socket"].shutdown(2)
                raise ConnectionResetError
            return serve(environ, start_response)

        def cut(self, page, is_cut=True):
            self.is_cut = is_cut
            page.context.set_offline(is_cut)

    serve, app.wsgi_app = app.wsgi_app, Network()
    return app.wsgi_app


@pytest.fixture
def phone(page_of):
    def open_app(at=""):
        page = page_of("site", phone=True)
        page.goto(f"/site/#{at}")
        expect(page.locator("#bar")).to_contain_text("All sent")
        page.evaluate("navigator.serviceWorker.ready.then(() => true)")
        return page

    return open_app


def tap(page, *names):
    for name in names:
        page.get_by_role("button", name=name, exact=True).or_(page.get_by_role("link", name=name, exact=True)).tap()


def photo(page):
    Image.effect_noise((3200, 400), 40).save(content := BytesIO(), "PNG")
    page.set_input_files("[type=file]", {"name": "chip.png", "mimeType": "image/png", "buffer": content.getvalue()})


def entries(works, serial):
    with works.reading() as tx:
        return [event for event in history_of(tx, piece_named(tx, serial)) if event.channel == "phone"]


def test_with_no_signal_a_phone_reloads_records_and_later_sends_each_entry_once(works, network, phone):
    build(works, "shipped")
    page = phone()
    network.cut(page)
    page.reload()
    page.goto(f"/pieces/{A1}")
    tap(page, "Receive", "Another place")
    page.get_by_role("link", name="A3").tap()
    tap(page, "Erect at A3", "Plumb", "1", "2", "Next", "Change the sign", "4", "Save", "Photo")
    photo(page)
    tap(page, "Save")
    expect(page.locator("#bar")).to_contain_text("4 to send")
    page.reload()
    expect(page.locator("main")).to_contain_text("Erected")
    assert entries(works, A1) == []

    reconnected = datetime.now(UTC)
    network.cut(page, False)
    expect(page.locator("#bar")).to_contain_text("All sent")
    page.reload()
    expect(page.locator("#bar")).to_contain_text("All sent")
    events, piece = entries(works, A1), works.piece(A1)
    assert [event.kind for event in events] == [
        "piece.received",
        "piece.erected",
        "piece.measured",
        "piece.photographed",
    ]
    assert all(reconnected - timedelta(minutes=2) < e.happened_at < reconnected < e.recorded_at for e in events)
    assert (piece.position.name, [(row.direction, row.deviation) for row in piece.measurements]) == (
        "A3",
        [("x", 12), ("y", -4)],
    )
    with works.reading() as tx:
        (kept,) = attachments_of(tx, piece)
        assert Image.open(BytesIO(content_of(tx, kept))).size == (1600, 200)


def test_plumb_takes_three_taps_and_its_verdict_shows_as_it_is_typed(works, phone):
    build(works, "erected", [A1])
    page = phone()
    page.get_by_role("searchbox").fill("001")
    page.get_by_role("link", name=A1).tap()
    verdict = page.locator(".verdict")
    tap(page, "Plumb", "1", "5")
    expect(verdict).to_contain_text("Within toleranceLimit ±15 mm")  # H/400 of 6 m
    tap(page, ".", "1")
    expect(verdict).to_contain_text("Out of tolerance")
    expect(verdict).to_contain_text("Move the top towards −X: 0.1 to 15.1 mm")
    tap(page, "Next", "0", "Save")
    expect(page.locator("main")).to_contain_text("On hold")
    expect(page.locator("#bar")).to_contain_text("All sent")
    assert works.piece(A1).on_hold


def test_a_refused_entry_stays_on_screen_until_someone_deals_with_it(works, network, phone):
    build(works)
    page = phone(f"piece/{A2}")
    network.cut(page)
    tap(page, "Erect at A2")
    with works.writing() as tx:
        hold(tx, [A2], "Lot in doubt")
    network.cut(page, False)
    expect(page.locator("#alerts")).to_contain_text("it is on hold: Lot in doubt")
    page.goto("/site/#trucks")
    page.reload()
    expect(page.locator("#alerts")).to_contain_text(f"Refused: {A2}: Erect at A2")
    page.on("dialog", lambda dialog: dialog.accept())
    tap(page, "Discard")
    expect(page.locator("#alerts")).to_be_empty()
    expect(page.locator("#bar")).to_contain_text("All sent")
    page.goto("/projects/1/site/log")
    expect(page.locator("main")).to_contain_text("A refused entry was discarded")
    assert works.piece(A2).state == "received"


def test_entries_outlast_an_expired_sign_in_and_a_lost_answer(works, phone, account):
    build(works)
    page = phone(f"piece/{A1}")
    page.route("**/site/entries", lambda route: (route.fetch(), route.abort()), times=1)
    tap(page, "Erect at A1")
    expect(page.locator("#bar")).to_contain_text("No signal1 to send")
    page.context.clear_cookies()
    tap(page, "Plumb", "3", "Next", "4", "Save", "Sign in to send")
    name, password = account("site")
    page.fill("[name=name]", name)
    page.fill("[name=password]", password)
    page.click("main button")
    expect(page.locator("#bar")).to_contain_text("All sent")
    expect(page.locator("#alerts")).to_be_empty()
    assert [event.kind for event in entries(works, A1)] == ["piece.erected", "piece.measured"]


def test_a_truck_is_a_list_to_tick_and_damage_gets_a_photo_and_a_hold(works, phone):
    build(works, "shipped", [A1, A2, A3])
    page = phone("trucks")
    page.get_by_role("checkbox", name=A1).check()
    page.get_by_role("link", name="Damage").nth(1).tap()
    photo(page)
    page.fill("[name=note]", "Corbel chipped")
    tap(page, "Hold the piece", "Receive (1)")
    expect(page.get_by_role("checkbox")).to_have_count(1)
    expect(page.locator("#bar")).to_contain_text("All sent")
    assert [(works.piece(s).state, works.piece(s).on_hold) for s in (A1, A2, A3)] == [
        ("received", False),
        ("received", True),
        ("shipped", False),
    ]
    with works.reading() as tx:
        (found,) = piece_named(tx, A2).non_conformities
        assert (found.cause, str(found.description), len(attachments_of(tx, found))) == ("damage", "Corbel chipped", 1)


def test_a_column_goes_from_its_foundation_to_its_acceptance_on_the_phone(works, phone):
    build(works, "accepted", [V1])
    works.advance(B1, "received", lot="L-2")
    page = phone(f"piece/{B1}")
    tap(page, "Foundation", "Survey it", "9", "Next", "8", "Next", "2", "Next", "Save")
    expect(page.locator("main")).to_contain_text("To accept")
    page.goto(f"/site/#piece/{B1}")
    expect(page.locator(".verdict")).to_contain_text("The foundation of B1 is not accepted")
    tap(page, "Foundation", "Accept the foundation")
    page.goto(f"/site/#piece/{B1}")
    tap(page, "Erect at B1", "Joint", "Grout")
    page.fill("[name=batch]", "G7")
    tap(page, "Save", "Erection checklist")
    expect(page.locator("main")).to_contain_text("Tick what conforms")
    tap(page, "Choose all", "Sign")
    expect(page.locator(".verdict")).to_contain_text("Lot L-2 is not accepted at its design age")
    expect(page.locator("#bar")).to_contain_text("All sent")
    assert [event.kind for event in entries(works, B1)] == ["piece.erected", "piece.jointed", "piece.inspected"]
    with works.reading() as tx:
        assert [(row.dx, row.dy, row.dz, row.accepted_by) for row in foundations_of(tx, 1).values()] == [
            (9, 8, 2, "site")
        ]


def test_the_browser_finds_the_app_fit_to_install(works, phone):
    build(works)
    page = phone()
    errors = page.context.new_cdp_session(page).send("Page.getInstallabilityErrors")["installabilityErrors"]
    assert [error for error in errors if error["errorId"] != "in-incognito"] == []
