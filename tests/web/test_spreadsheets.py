"""Any list on a page can be had as XLSX."""

import html
import re
from datetime import date, datetime
from io import BytesIO

import pytest
from openpyxl import load_workbook
from precast.web import paging, spreadsheets
from precast.web.api.resources import XLSX

from precast.plant import users
from precast.workflow import Role
from tests.support.works import BEAM, listed

DOCUMENTS = ("/calculation", "/sheet", "/sheets", "/toml")


def links_on(client, address):
    found = re.findall(r'<p class="xlsx"><a href="([^"]+)"', client.get(address).text)
    return [html.unescape(link) for link in found]


def sheet_of(client, address):
    answer = client.get(links_on(client, address)[0])
    assert answer.headers["Content-Disposition"].startswith("attachment")
    return load_workbook(BytesIO(answer.data)).active


def test_a_list_has_every_page_under_its_filter_with_figures_and_dates_typed(client_of, works, monkeypatch):
    for module in (paging, spreadsheets):
        monkeypatch.setattr(module, "ROWS_AT_A_TIME", 50)
    works.import_marks(listed(BEAM, 120, due=date(2030, 2, 1)), listed(BEAM.changed(name="V-02"), 5))
    header, *rows = sheet_of(client_of("planner", "pt_BR"), "/projects/1/pieces?mark=1&page=2").values
    table = [dict(zip(header, row, strict=True)) for row in rows]
    assert [row[0] for row in rows] == works.serials()[:120]
    assert (table[0]["Peso (kN)"], table[-1]["Entrega"].date()) == (33.75, date(2030, 2, 1))


@pytest.mark.parametrize("words", ["=1+1", "007", "12", "2030-02-01", "<b>&amp;</td>", "—"])
def test_users_text_stays_text(client_of, works, words):
    works.import_marks()
    works.advance(["SHE-0001"], "cast", lot=words)
    header, row, *_ = sheet_of(client_of("planner"), "/projects/1/pieces").rows
    lot = row[[cell.value for cell in header].index("Lot")]
    assert (lot.value, lot.data_type) == (words, "s")


def test_a_time_is_the_plants(client_of, works):
    works.import_marks()
    works.advance(["SHE-0001"], "cast", at=datetime.fromisoformat("2025-03-03T13:00Z"))
    header, *rows = sheet_of(client_of("auditor"), "/audit?question=late").values
    assert rows[0][header.index("When")] == datetime.fromisoformat("2025-03-03T10:00")


def test_it_is_no_way_round_a_role_or_a_limit(app, client_of, works, monkeypatch):
    works.import_marks()
    assert app.test_client().get("/users?xlsx=Users").status_code == 302
    assert client_of("site").get("/users?xlsx=Users").status_code == 403
    assert client_of("admin").get("/users?xlsx=Others").status_code == 404
    monkeypatch.setattr(spreadsheets, "MOST_ROWS", 2)
    assert "narrow it with a filter" in client_of("admin").get("/projects/1/pieces?xlsx=Pieces").text


@pytest.mark.demo
def test_every_list_of_the_demo_exports(app, client_of, works):
    client, exported = client_of("admin"), 0
    with works.writing() as tx:
        users.change_user(tx, users.user_named(tx, "admin"), list(Role), [])
    for rule in app.url_map.iter_rules():
        is_page = "GET" in rule.methods and "." not in rule.rule and not rule.rule.startswith(("/api", "/static"))
        if is_page and all(name.endswith("_id") for name in rule.arguments) and not rule.rule.endswith(DOCUMENTS):
            address = re.sub(r"<[^>]+>", "1", rule.rule)
            page = client.get(address)
            for link in dict.fromkeys(links_on(client, address) if page.mimetype == "text/html" else ()):
                answer = client.get(link)
                assert answer.mimetype == XLSX, link
                cells = [cell for sheet in load_workbook(BytesIO(answer.data)) for row in sheet.values for cell in row]
                assert cells, link
                assert not [cell for cell in cells if re.search(r"\[\w{16}:\d+\]", str(cell))], link
                exported += 1
    assert exported > 15
