"""What people type is shown as typed, and never runs: in pages, drawings, PDFs, spreadsheets and file names."""

import csv
from collections import defaultdict
from contextlib import closing
from html.parser import HTMLParser
from io import BytesIO
from zipfile import ZipFile

import pytest
from openpyxl import load_workbook
from pypdfium2 import PdfDocument
from sqlalchemy import String, update
from werkzeug.http import parse_options_header

from precast.plant import users
from precast.plant.transaction import Actor
from precast.store.audit import recorded_tables
from precast.workflow import Role
from tests.support.crawler import crawl
from tests.support.pages import PASSWORD

TYPED = """=1+1 <u x="'">&lt;{0}%s/"""
MARKS = ["=1+1", "<b>V2</b> & cia", "1E5", "NA", "V/3 #2"]
TYPED_COLUMNS = {
    *("name", "client", "address", "designer", "storey", "actor", "by", "note", "reason", "remark", "words"),
    *("bed", "mould", "place", "stack", "supplier", "batch", "description", "invoice", "certificate", "recipe"),
    *("approval", "verified_elsewhere", "reference", "carrier", "driver", "plate", "permit"),
}


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.names, self.words = set(), ""
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.names |= {f"<{tag}>", *(f"{tag} {name}" for name, _ in attributes)}

    def handle_data(self, data):
        self.words += data


def words_in(name, content):
    """What a reader of the file sees, once it is certain that none of it runs."""
    match name.rpartition(".")[2]:
        case "html":
            page = Page(content.decode())
            assert not [name for name in page.names if name == "<u>" or "'" in name or '"' in name]
            assert "&lt;u" not in page.words, "escaped twice"
            return page.words
        case "pdf":
            with closing(PdfDocument(content)) as pdf:
                words = "".join(page.get_textpage().get_text_range() for page in pdf)
            assert "&lt;u" not in words, "escaped twice"
            return words
        case "xlsx":
            cells = [cell for sheet in load_workbook(BytesIO(content)) for row in sheet for cell in row]
            assert [cell.value for cell in cells if cell.data_type == "f"] == []
            return "\n".join(str(cell.value) for cell in cells)
        case "csv":
            cells = [cell for row in csv.reader(content.decode("utf-8-sig").splitlines()) for cell in row]
            assert [cell for cell in cells if cell.startswith("=")] == []
            return "\n".join(cells)
        case "zip":
            with ZipFile(BytesIO(content)) as archive:
                assert all(name.count("/") <= 1 and "<" not in name for name in archive.namelist())
                return words_in("record.xlsx", archive.read("record.xlsx"))
    return ""


def read(response):
    assert response.status_code == 200, response.request.url
    if "Content-Disposition" not in response.headers:
        return words_in(response.mimetype.replace("/", "."), response.data)
    how, options = parse_options_header(response.headers["Content-Disposition"])
    assert how == "attachment"
    assert not set(options["filename"]) & set('/\\<>"')
    return words_in(options["filename"], response.data)


def in_every_role(app, plant):
    with plant.writing(Actor.at_the_command_line("admin")) as tx:
        users.add_user(tx, "everyone", list(Role), PASSWORD)
    client = app.test_client()
    client.set_cookie("language", "en")
    client.post("/sign-in", data={"name": "everyone", "password": PASSWORD})
    return client


@pytest.mark.demo
def test_with_markup_in_every_name_no_page_or_file_runs_it(app, plant):
    """The names are written straight into the demo, so that every table is covered, whichever form fills it.

    They are too long for a GSI file, which is refused.
    """
    with plant.database.connection(writing=True) as connection:
        for column in (column for table in recorded_tables() for column in table.columns):
            if type(column.type) is String and (column.name in TYPED_COLUMNS or column.name.endswith("_by")):
                connection.execute(update(column.table).values({column: TYPED + column}))
    shown = defaultdict(dict)
    for visit in crawl(in_every_role(app, plant), skip=lambda url: url.startswith("/files/") or ".gsi" in url):
        if "=1+1" in (words := "".join(read(visit.response).split())):
            shown[visit.response.mimetype][visit.url] = "".join(TYPED.split()) in words
    assert [url for url, is_whole in shown["application/pdf"].items() if not is_whole] == []
    assert sum(shown["text/html"].values()) > 40
    assert len(shown["application/pdf"]) > 5


def test_marks_reasons_and_file_names_come_back_as_they_were_typed(app, plant, works, precast, fixtures):
    assert precast("import", fixtures / "lists/text_marks.csv", "--project", TYPED, user=TYPED).code == 0
    client, serials = in_every_role(app, plant), works.serials()
    photo = BytesIO(b"<script>alert(1)</script>"), "..\\..\\=1+1 <u>.html"
    assert client.post("/hold", data={"s": serials, "reason": TYPED, "files": photo}).status_code == 303

    chosen = "&".join(f"s={serial}" for serial in serials)
    ends = ("pieces", "pieces.csv", "pieces.xlsx", "marks.xlsx", "dossier.pdf", "export.zip")
    for url in (*(f"/projects/1/{end}" for end in ends), f"/labels.pdf?{chosen}", "/non-conformities"):
        words = read(client.get(url))
        assert [mark for mark in MARKS if mark not in words] == [], url
    for url in (f"/pieces/{serials[0]}", f"/dossier.pdf?{chosen}", "/audit?question=events", "/projects/1/export.zip"):
        assert TYPED in read(client.get(url)), url
    attached = client.get("/files/2")
    assert attached.headers["Content-Disposition"] == 'attachment; filename="=1+1 _u_.html"'
    assert attached.headers["X-Content-Type-Options"] == "nosniff"
    assert all(mark in precast("pieces", "--project", TYPED).out for mark in MARKS)
