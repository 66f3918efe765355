"""The inspector's and the auditor's work, in the browser and on the command line."""

from io import BytesIO

from PIL import Image
from playwright.sync_api import expect
from pypdf import PdfReader

from precast.plant.auditing import checkpoint_of
from precast.plant.checklist_items import add_item
from precast.plant.checklists import inspect
from precast.plant.corrections import correct
from precast.plant.files import File
from precast.plant.holds import hold, settle
from precast.workflow import Cause, Decision, Stage
from tests.support.lab import day, open_lot, sample, strength
from tests.support.prestressed import i_beam
from tests.support.works import BEAM, COLUMN, listed


def a_photo():
    Image.new("RGB", (64, 48), "grey").save(content := BytesIO(), "JPEG")
    return content.getvalue()


def test_an_inspector_signs_a_bed_on_a_phone_and_photographs_a_fault(works, page_of):
    works.import_marks()
    works.release("V-01")
    with works.writing() as tx:
        add_item(tx, Stage.MOULD, "Desmoldante aplicado")
    page = page_of("inspector", phone=True, locale="pt-BR")
    page.goto("/checklist?stage=mould&s=SHE-0001&s=SHE-0002&s=SHE-0003")
    page.click("[data-answer-all]")
    page.click("main button.primary")
    assert [works.piece(serial).inspections[0].answers["own_1"] for serial in works.serials()] == [True] * 3

    page.goto("/checklist?stage=reinforcement&s=SHE-0002")
    page.click("[data-answer-all]")
    page.check("[name=item-cage][value=no]")
    page.set_input_files("[name=files]", {"name": "gaiola.jpg", "mimeType": "image/jpeg", "buffer": a_photo()})
    page.click("main button.primary")
    expect(page.locator("h1")).to_contain_text("Bloqueada")
    page.get_by_alt_text("gaiola.jpg").scroll_into_view_if_needed()
    expect(page.get_by_alt_text("gaiola.jpg")).to_have_js_property("naturalWidth", 64)


def test_a_fault_in_the_strands_holds_only_the_pieces_that_have_them(works, precast):
    works.import_marks(listed(BEAM, 1), listed(i_beam(name="VP"), 1))
    assert precast("inspect", "reinforcement", *works.serials(), "--fault", "debonding").code == 1
    found = {piece.mark.name: piece for piece in map(works.piece, works.serials())}
    assert (found["V-01"].on_hold, "debonding" in found["V-01"].inspections[0].answers) == (False, False)
    assert (found["VP"].on_hold, found["VP"].inspections[0].answers["debonding"]) == (True, False)


def with_one_of_each_exception(works):
    works.import_marks(listed(BEAM, 2), listed(COLUMN, 1))
    open_lot(works)
    works.advance(works.serials(), "cast", at=day(0))
    sample(works, slump_mm=110)
    with works.writing(name="the engineer") as tx:
        hold(tx, ["SHE-0001"], "A chip", Cause.DAMAGE, [File("chip.jpg", a_photo()), File("torn.jpg", b"\xff\xd8\xff")])
        settle(tx, ["SHE-0001"], Decision.USE, approval="AP-7")
        inspect(tx, Stage.CONCRETING, ["SHE-0002"])
        correct(tx, checkpoint_of(tx).events, ["SHE-0002"], "Another bed")
    return next(serial for serial in works.serials() if works.piece(serial).mark.name == "P-01")


def test_the_auditors_questions_have_the_same_answers_on_the_page_and_the_command_line(works, client_of, precast):
    column, client = with_one_of_each_exception(works), client_of("auditor")
    for question, serial, words in [
        ("concessions", "SHE-0001", "AP-7"),
        ("elsewhere", column, "Report 1"),
        ("corrections", "SHE-0002", "Another bed"),
        ("late", "SHE-0001", "Cast in lot L-1"),
        ("signatures", "SHE-0002", "Concreting checklist signed"),
    ]:
        answers = precast("audit", "show", question, "--project", "Shed", "--json").json
        assert any(serial in each["serials"] and words in each["what"] for each in answers), question
        assert words in client.get(f"/audit?question={question}&project=1").text
    assert {each["by"] for each in precast("audit", "show", "events", "--by", "the engineer", "--json").json} == {
        "the engineer"
    }
    assert precast("audit", "show", "taken_over", "--json").json == []


def test_a_test_of_a_lot_that_two_projects_share_is_in_the_audit_of_each(works, precast):
    for project in ("Shed", "Mall"):
        works.import_marks(listed(BEAM, 1), project=project)
    works.advance(works.serials(), "cast", at=day(0))
    strength(works, [50] * 6)
    answers = precast("audit", "show", "signatures", "--project", "Mall", "--json").json
    assert [each["serials"] for each in answers if "Lot L-1" in each["what"]] == [["MAL-0001"]]


def test_a_dossier_shows_the_exceptions_first_and_its_bookmarks_lead_to_its_chapters(works, client_of):
    with_one_of_each_exception(works)
    dossier = PdfReader(BytesIO(client_of("auditor").get("/lots/1/dossier.pdf").data))
    pages = [" ".join(page.extract_text().split()) for page in dossier.pages]
    assert all(words in " ".join(pages[:2]) for words in ("AP-7", "Recorded late", "Another bed"))
    assert all(words in " ".join(pages) for words in ("110 mm", "Locked and tight", "Corrected by entry", "torn.jpg"))
    assert sum(len(page.images) for page in dossier.pages) == 1
    chapters = [each for each in dossier.outline if not isinstance(each, list)]
    assert {"Lots of concrete", "Attachments"} < {chapter.title for chapter in chapters}
    for chapter in chapters:
        assert chapter.title in pages[0]
        assert chapter.title in pages[dossier.get_destination_page_number(chapter)]


def test_an_export_is_verified_against_its_dossiers_checkpoint_with_no_database(works, precast, tmp_path):
    with_one_of_each_exception(works)
    printed = precast("report", "dossier", "--project", "Shed", "--out", tmp_path / "d.pdf", "--json").json
    assert precast("audit", "export", "--project", "Shed", "--out", tmp_path / "e.zip").code == 0
    verify = "--db", tmp_path / "none.db", "audit", "verify", tmp_path / "e.zip", "--checkpoint"
    assert precast(*verify, printed["checkpoint"]).code == 0
    assert precast(*verify, f"3:{'0' * 64}").code == 1
    assert not (tmp_path / "none.db").exists()


def test_a_model_exported_again_with_new_guids_keeps_every_serial(works, precast, page_of, shared):
    def serials():
        return [(each["serial"], each["mark"]) for each in precast("pieces", "--project", "Model", "--json").json]

    first, second = (shared / f"samples/ifc/revision_{letter}.ifc" for letter in "ab")
    precast("import", first, "--project", "Model")
    before = serials()
    preview = precast("import", second, "--project", "Model", "--dry-run", "--json").json
    assert (len(before), preview["added"], preview["removed"]) == (25, 0, 0)

    page = page_of("engineer")
    page.goto("/import?project=Model")
    page.set_input_files("[name=file]", second)
    page.get_by_role("button", name="Preview", exact=True).click()
    page.get_by_role("button", name="Confirm the import").click(timeout=120_000)
    expect(page.get_by_text(f"Pieces added: 0; changed: {preview['changed']}; removed: 0").first).to_be_visible()
    assert serials() == before
