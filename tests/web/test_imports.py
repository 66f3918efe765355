from io import BytesIO

from playwright.sync_api import expect

from precast.exchange.reading import read_job
from tests.support.models import Model
from tests.support.spreadsheets import xlsx
from tests.support.works import BEAM, COLUMN, listed

OWN_HEADERS = "Cód.;Tipo;Lote de;Comprimento\nV1;viga;3;2.788\n".encode()


def previewed(client, name, content):
    return client.post("/import", data={"project": "Shed", "file": (BytesIO(content), name)}, follow_redirects=True)


def upload(page, name, content):
    page.goto("/import?project=Shed")
    page.set_input_files("[name=file]", {"name": name, "mimeType": "application/octet-stream", "buffer": content})
    page.get_by_role("button", name="Preview", exact=True).click()


def test_a_preview_shows_each_verdict_and_stores_nothing_until_it_is_confirmed(client_of, works, fixtures):
    client = client_of("engineer")
    preview = previewed(client, "pecas.csv", (fixtures / "lists/pecas.csv").read_bytes())
    assert ("Starts project Shed" in preview.text, preview.text.count("badge fail"), works.serials()) == (True, 8, [])
    done = client.post(preview.request.path, data={"project": "Shed"}, follow_redirects=True)
    assert "Pieces added: 50;" in done.text
    assert len(works.serials()) == 50


def test_every_bad_row_is_shown_at_once_and_cannot_be_confirmed(client_of, works):
    client = client_of("engineer")
    preview = previewed(client, "a.csv", b"mark,kind,quantity,fck\nV1,beam,1,4000\n<b>V2</b>,beam,<i>,40")
    assert all(words in preview.text for words in ("row 2, column “fck”", "row 3, column “quantity”", "&lt;i&gt;"))
    assert "Confirm the import" not in preview.text
    assert client.post(preview.request.path, data={"project": "Shed"}).status_code == 422
    assert works.serials() == []


def test_a_revision_shows_what_changes_field_by_field(client_of, works):
    works.import_marks(listed(BEAM), listed(COLUMN))
    text = previewed(
        client_of("engineer"), "b.csv", b"mark,kind,quantity,length_m\nV-01,beam,4,7.2\nV-09,beam,1,5"
    ).text
    assert 'Length: <span class="muted">7.5\xa0m</span> → <b>7.2\xa0m</b>' in text
    assert all(words in text for words in ("Mark removed", "New mark", "keep the marks that it lacks"))


def test_a_projects_marks_come_back_from_its_list_and_its_toml_unchanged(client_of, works):
    works.import_marks(listed(BEAM), listed(COLUMN))
    client = client_of("engineer")
    for name in ("marks.xlsx", "marks.toml"):
        assert [each.mark for each in read_job(name, client.get(f"/projects/1/{name}").data).marks] == [BEAM, COLUMN]


def test_the_template_is_in_the_users_language(client_of):
    assert client_of("engineer", "pt_BR").get("/import/template.csv").data.decode("utf-8-sig").startswith("Marca;Tipo;")


def test_a_files_questions_are_answered_in_place_and_its_headers_remembered(page_of, works):
    page = page_of("engineer")
    upload(page, "a.csv", OWN_HEADERS)
    for header, meaning in {"Cód.": "Mark", "Lote de": "Quantity", "Comprimento": "Length (mm)"}.items():
        page.get_by_label(header, exact=True).select_option(label=meaning)
    page.get_by_role("button", name="Read it again").click()
    page.get_by_label("The comma").check()
    page.get_by_role("button", name="Read it again").click()
    expect(page.get_by_role("cell", name="2.788 m")).to_be_visible()
    page.get_by_role("button", name="Confirm the import").click()
    expect(page.get_by_text("Pieces added: 3;")).to_be_visible()

    rows = [["Cód.", "Tipo", "Lote de", "Comprimento"], ["V1", "viga", 5, 2788]]
    upload(page, "b.xlsx", xlsx({"Rev A": [rows[0], ["V1", "viga", 4, 2788]], "Rev B": rows}))
    page.get_by_label("Rev B").check()
    page.get_by_role("button", name="Read it again").click()
    expect(page.get_by_text("Read as in an earlier import")).to_be_visible()
    page.get_by_role("button", name="Confirm the import").click()
    expect(page.get_by_text("Pieces added: 2; changed: 0")).to_be_visible()


def test_a_group_that_was_left_out_can_be_switched_on(page_of, works):
    model = Model()
    model.add("IfcColumn", model.box(400, 300, 5000), "Concrete", "Pilar")
    page = page_of("engineer")
    upload(page, "model.ifc", model.content())
    expect(page.get_by_role("alert")).to_contain_text("no element of the model was taken as precast")
    page.get_by_label("Pilar").click()
    page.get_by_role("button", name="Confirm the import").click()
    expect(page.get_by_text("Pieces added: 1;")).to_be_visible()
    assert len(works.serials()) == 1
