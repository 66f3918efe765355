import re
import tomllib
from html import unescape

import pytest
from playwright.sync_api import expect
from precast.web.mark_editor import Entry
from precast.web.schema_forms.form import SchemaForm

from precast.design.settings import DEFAULT_SETTINGS
from precast.plant.editing import Order
from precast.plant.settings import save_design_settings
from precast.store.models.projects import ProjectMark
from tests.support.varied import VARIED
from tests.support.works import BEAM, COLUMN, listed

WEAK = BEAM.changed(release_strength_mpa=12)


def current(works, mark_id=1):
    with works.reading() as tx:
        return tx.get(ProjectMark, mark_id).revision


def form_of(mark, **typed):
    return SchemaForm(Entry, Entry.joining(mark, dict(Order(quantity=3, designer="designer")))).typed | typed


def test_every_sort_of_mark_has_a_page_and_a_form(works, client_of):
    works.import_marks(*map(listed, VARIED))
    client = client_of("engineer", "pt_BR")
    for mark_id, mark in enumerate(VARIED, 1):
        assert f"<h1>{mark.name} " in client.get(f"/marks/{mark_id}").text
    assert 'name="corbels.0.level_mm"' in client.get("/marks/3/edit").text


def test_the_page_shows_the_drawing_the_figures_and_the_lists_other_columns(works, client_of):
    works.import_marks(listed(BEAM.changed(name="<b>V</b>"), other_columns={"Paint": "<i>grey</i>"}))
    page = client_of("auditor").get("/marks/1").text
    for words in ("4Ø20", "Lifting devices", "Fabrication tolerances", "&lt;b&gt;V&lt;/b&gt;", "&lt;i&gt;grey"):
        assert words in page
    assert "<b>V</b>" not in page
    assert "/marks/1/edit" not in page


def test_what_is_lacking_links_to_its_field(works, client_of):
    works.import_marks(listed(COLUMN))
    page = client_of("engineer").get("/marks/1").text
    assert 'href="/marks/1/edit#field-forces"' in page
    assert 'name="verified_elsewhere"' in page


def test_a_mark_with_no_loops_is_offered_a_lifting_design_that_passes(works, client_of):
    works.import_marks(listed(BEAM.changed(loop=None, loop_position_mm=None, loop_embedment_mm=None)))
    client = client_of("engineer")
    assert "Make it a draft revision" in client.get("/marks/1").text
    client.post("/marks/1/advice?revision=1", data={"remedy": 0})
    assert (current(works).number, current(works).status, current(works).released_at) == (2, "pass", None)


def test_advice_is_followed_once_though_it_is_sent_twice(works, client_of):
    works.import_marks(listed(WEAK))
    client = client_of("engineer")
    assert [client.post("/marks/1/advice?revision=1", data={"remedy": 0}).status_code for _ in range(2)] == [303, 409]
    assert client.post("/marks/1/advice?revision=1", data={"remedy": 99}).status_code == 404
    assert current(works).number == 2


def test_saving_an_untouched_form_makes_no_revision(works, client_of):
    modelled = BEAM.changed(length_mm=7499.999999871, volume_m3=1.3499999999768)
    works.import_marks(listed(modelled))
    assert client_of("engineer").post("/marks/1/edit", data=form_of(modelled)).status_code == 303
    assert current(works).number == 1


def test_an_edit_that_another_engineer_overtook_is_shown_again_and_not_lost(works, client_of):
    works.import_marks()
    client = client_of("engineer")
    client.post("/marks/1/edit", data=form_of(BEAM, cover_mm="30", based_on=1))
    late = client.post("/marks/1/edit", data=form_of(BEAM, fck_mpa="45", based_on=1))
    assert "made revision 2 meanwhile" in late.text
    assert re.search(r'name="fck_mpa"[^>]* value="45"', late.text)
    assert (current(works).number, current(works).design.fck_mpa) == (2, 40)


def test_an_earlier_revision_is_shown_as_it_was(works, client_of):
    works.import_marks(listed(WEAK))
    client = client_of("engineer")
    client.post("/marks/1/edit", data=form_of(BEAM, reason="Stronger at release"))
    earlier = client.get("/marks/1?revision=1").text
    assert all(words in earlier for words in ("has been replaced", "What fails", "Stronger at release"))
    assert "Make it a draft revision" not in earlier
    assert client.get("/marks/1?revision=3").status_code == 404


def test_a_new_mark_may_not_take_the_name_of_another(works, client_of):
    works.import_marks()
    client = client_of("engineer")
    assert 'id="field-name-error"' in client.post("/projects/1/marks/new", data=form_of(BEAM)).text
    assert client.post("/projects/1/marks/new", data=form_of(BEAM, name="V-02")).location == "/marks/2"
    assert current(works, 2).design == BEAM.changed(name="V-02")


def test_the_form_turns_into_toml_which_can_be_edited_and_saved(works, client_of):
    works.import_marks()
    client = client_of("engineer")
    page = client.post("/marks/1/edit", data=form_of(BEAM, fck_mpa="45", _switch=1)).text
    toml = unescape(re.search(r"<textarea[^>]*>(.*)</textarea>", page, re.DOTALL)[1])
    broken = client.post("/marks/1/edit", data={"toml": toml.replace("fck_mpa = 45", "fck_mpa = 450")})
    assert (broken.status_code, "must be at most 90" in broken.text, current(works).number) == (422, True, 1)
    client.post("/marks/1/edit", data={"toml": toml})
    assert current(works).design == BEAM.changed(fck_mpa=45)


def test_a_revision_is_checked_again_once_the_plants_settings_change(works, client_of):
    works.import_marks()
    with works.writing() as tx:
        save_design_settings(tx, DEFAULT_SETTINGS.changed(unit_weight_kn_per_m3=24))
    client = client_of("engineer")
    assert "Check it again" in client.get("/marks/1").text
    client.post("/marks/1/check-again?revision=1")
    assert current(works).weight == pytest.approx(1.35 * 24e3)


def test_a_marks_documents_are_downloads(works, client_of):
    works.import_marks()
    client = client_of("auditor")
    for path in ("/marks/1/calculation", "/marks/1/sheet", "/projects/1/calculation", "/projects/1/sheets"):
        answer = client.get(path)
        assert (answer.data[:4], answer.headers["Content-Disposition"][:10]) == (b"%PDF", "attachment")
    assert tomllib.loads(client.get("/marks/1/toml").text)["mark"][0]["length_mm"] == 7500


def test_a_site_user_does_not_see_the_marks_of_another_project(works, client_of):
    client = client_of("site")
    works.import_marks()
    assert {client.get(path).status_code for path in ("/marks/1", "/marks/1/sheet", "/projects/1/sheets")} == {404}


def test_an_engineer_edits_a_mark_sees_it_fail_follows_the_advice_and_releases_it(works, page_of):
    works.import_marks()
    page = page_of("engineer")
    page.goto("/marks/1/edit")
    preview = page.locator("#preview")
    page.fill("[name='section.h_mm']", "tall")
    expect(preview).to_contain_text("must be a number")
    page.fill("[name='section.h_mm']", "65")
    page.get_by_label("Add: Top bars").click()
    expect(page.locator("[name='top_bars.1.count']")).to_be_focused()
    page.keyboard.type("1")
    page.keyboard.press("Tab")
    page.keyboard.type("12,5")
    expect(preview).to_contain_text("1Ø12.5")
    page.fill("[name=release_strength_mpa]", "12")
    expect(preview.get_by_role("status")).to_have_text("Fails")
    page.keyboard.press("Enter")
    expect(page.locator("h1")).to_have_text("V-01 Fails")
    page.get_by_role("button", name="Make it a draft revision").first.click()
    expect(page.locator("h1")).to_have_text("V-01 Passes")
    page.fill("[name=approval]", "Letter 12")
    page.click("text=Release revision 3")
    expect(page.locator("main")).to_contain_text("on the design office's approval: Letter 12")
    design = current(works).design
    assert (design.section.h_mm, len(design.top_bars), design.release_strength_mpa >= 15) == (650, 2, True)


def test_a_new_t_beam_is_drawn_on_a_phone_as_its_dimensions_are_typed(works, page_of):
    works.import_marks()
    page = page_of("engineer", phone=True, locale="pt-BR")
    page.goto("/projects/1/marks/new")
    for name, typed in {"name": "VT", "length_mm": "6,5", "section.b_mm": "60", "section.h_mm": "50"}.items():
        page.fill(f"[name='{name}']", typed)
    page.select_option("[name='section.shape']", "t")
    page.fill("[name='section.web_mm']", "17,5")
    page.fill("[name='section.flange_mm']", "10")
    expect(page.locator("#preview svg").first).to_contain_text("17,5")
    page.click("text=Salvar como rascunho")
    expect(page.locator("h1")).to_contain_text("VT")
    assert current(works, 2).volume == pytest.approx((600 * 100 + 175 * 400) * 6500)
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
