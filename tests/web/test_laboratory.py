from io import BytesIO

import pytest
from openpyxl import load_workbook

from tests.support.lab import WEAK, day, held, instrument, open_lot, sample, strength
from tests.support.prestressed import i_beam
from tests.support.works import listed

LISTS = ["/laboratory", "/lots", "/mixes", "/curing", "/tensioning", "/deliveries", "/instruments"]


@pytest.fixture
def beams(works):
    works.import_marks(listed(quantity=6))
    return works.serials()


@pytest.fixture
def cast(works, beams):
    works.advance(beams, "cast", at=day(0))
    return beams


def post(client, address, page="/", **fields):
    return client.post(address, data=fields | {"_page": page}, follow_redirects=True)


def test_an_inspector_samples_a_new_lot_and_types_its_results(works, beams, page_of):
    page = page_of("inspector")
    page.goto("/mixes")
    page.fill("[name=name]", "C40")
    page.fill("[name=fck_mpa]", "40")
    page.select_option("[name=cement]", "cp5")
    page.get_by_role("button", name="Save").click()
    page.goto("/lots")
    page.get_by_text("Open a lot").click()
    page.fill("[name=name]", "L-1")
    page.get_by_role("button", name="Open the lot").click()
    page.get_by_text("It happened earlier").click()
    page.fill("[name=at]", "2025-03-03T10:00")
    page.get_by_role("button", name="Take the sample").click()
    assert "1, 2, 3, 4" in page.get_by_role("status").inner_text()

    works.advance(beams, "cast", at=day(0))
    page.goto("/")
    page.get_by_text("4 specimens to break").click()
    page.fill("[name=mpa-1]", "235")
    page.fill("[name=mpa-2]", "22,5")
    page.get_by_role("button", name="Record the results").click()
    assert "Specimen 1: A strength must be" in page.get_by_role("alert").inner_text()
    page.fill("[name=mpa-1]", "23.5")
    page.get_by_role("button", name="Record the results").click()
    assert "2 results recorded. L-1: Passes" in page.get_by_role("status").inner_text()


def test_each_list_guides_when_it_is_empty(client_of):
    inspector = client_of("inspector")
    assert [address for address in LISTS if 'class="empty"' not in inspector.get(address).text] == []


def test_the_sheet_of_the_day_comes_back_with_its_results(works, cast, client_of):
    sample(works, ages_days=[1])
    inspector = client_of("inspector")
    book, filled = load_workbook(BytesIO(inspector.get("/laboratory/specimens.xlsx").data)), BytesIO()
    book.active["E2"], book.active["E3"] = 24.5, 26
    book.save(filled)
    answer = post(inspector, "/laboratory/import", file=(BytesIO(filled.getvalue()), "day.xlsx"))
    assert "Results recorded: 2." in answer.text
    assert works.piece(cast[0]).lot.tests[0].results == [26]


def test_a_failed_lot_leads_the_engineer_to_its_settlement(works, cast, client_of):
    post(client_of("inspector"), "/lots/1/strength", results=" ".join(map(str, WEAK)), purpose="design")
    engineer = client_of("engineer")
    assert "/lots/1/settlement" in engineer.get("/").text
    assert "checked again at 35" in engineer.get("/lots/1/settlement").text
    post(engineer, "/lots/1/cores", cores="36; 37,5; 38", report="Report 7")
    settled = post(engineer, "/lots/1/reassessment", approval="Letter 3", files=(BytesIO(b"signed"), "letter.pdf"))
    assert ("letter.pdf" in settled.text, held(works)) == (True, [])
    assert "/lots/1/settlement" not in engineer.get("/").text


def test_a_test_is_corrected_or_withdrawn_from_its_page(works, cast, client_of):
    strength(works, [12], "release", on=1)
    inspector = client_of("inspector")
    assert 'value="12"' in inspector.get("/strength-tests/1").text
    assert "corrected to 21" in post(inspector, "/strength-tests/1", results="21", reason="typo").text
    assert "No test yet" in post(inspector, "/strength-tests/1", withdraw="on", reason="wrong lot").text


def test_a_specimen_and_its_slump_are_corrected_on_the_samples_page(works, cast, client_of):
    sample(works, slump_mm=10)
    inspector = client_of("inspector")
    assert (
        "Discarded: dropped"
        in post(inspector, "/specimens/correct", "/samples/1", specimen=2, discard="on", reason="dropped").text
    )
    assert "100\xa0mm" in post(inspector, "/samples/1", slump_mm="100", why="read in cm").text


def test_a_temperature_log_is_plotted_judged_and_forecast(works, beams, client_of, fixtures):
    open_lot(works)
    works.advance(beams, "cast", at=day(377))
    file = (BytesIO((fixtures / "lab/logger.csv").read_bytes()), "logger.csv")
    page = post(client_of("inspector"), "/curing", lot="L-1", bed="<b>1", file=file).text
    assert (page.count("<svg"), "Curing of &lt;b&gt;1: Passes" in page, "never releases" in page) == (2, True, True)


def test_tensioning_starts_from_the_marks_figures_and_flags_an_expired_jack(works, client_of):
    works.import_marks(listed(i_beam(), 1))
    instrument(works, "J1", "jack", valid_days=1)
    inspector = client_of("inspector")
    assert 'value="138.6"' in inspector.get("/tensioning/new?serials=she-0001").text
    given = {
        "s": "SHE-0001",
        "bed": "1",
        "instrument": "J1",
        "length_mm": "100",
        "area_mm2": "99",
        "design_force_kn": "138.6",
    }
    refused = post(
        inspector, "/tensioning", "/tensioning/new?s=SHE-0001", **given, forces_kn="138; 139", elongations_mm="700"
    )
    assert (refused.status_code, 'value="138; 139"' in refused.text) == (422, True)
    page = post(inspector, "/tensioning", **given, forces_kn="138;" * 8, elongations_mm="700;" * 8).text
    assert "J1 was out of calibration" in page


def test_a_delivery_shows_its_pieces_and_holds_them_in_one_step(works, cast, client_of):
    inspector = client_of("inspector")
    post(inspector, "/deliveries", material="steel", supplier="Mill", batch="H-1", files=(BytesIO(b"%PDF"), "cq.pdf"))
    post(inspector, "/deliveries/use", delivery=1, serials=f"{cast[0]}, {cast[1]}")
    post(inspector, "/deliveries/use", delivery=1, s=cast[2])
    post(inspector, "/deliveries/1/not-used", serials=cast[0], mistake="another heat")
    page = post(inspector, "/deliveries/1/hold", "/deliveries/1", reason="recalled").text
    assert ("cq.pdf" in page, "in its mould" in page, held(works)) == (True, True, cast[1:3])
    assert "H-1, from Mill" in client_of("site").get(f"/pieces/{cast[1]}").text


def test_an_instrument_is_on_the_to_do_list_until_it_is_calibrated(client_of):
    inspector = client_of("inspector")
    post(inspector, "/instruments", name="P1", kind="press")
    assert "Calibrate P1" in inspector.get("/").text
    post(inspector, "/instruments/1/calibrations", done_on="2025-01-01", valid_until="2099-01-01")
    assert "Calibrate P1" not in inspector.get("/").text


def test_an_auditor_reads_the_laboratory_and_meets_no_form(works, cast, client_of):
    open_lot(works)
    sample(works)
    strength(works, WEAK)
    auditor = client_of("auditor")
    for address in [*LISTS, "/lots/1", "/lots/1/settlement", "/lots/1/pieces", "/samples/1", "/mixes/1"]:
        page = auditor.get(address)
        assert (page.status_code, "<button class=" in page.text.partition("<main")[2]) == (200, False), address
