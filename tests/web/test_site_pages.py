import json
from datetime import UTC, datetime, timedelta
from io import BytesIO
from secrets import token_hex
from urllib.parse import parse_qs, urlsplit

import pytest

from precast.plant.site.rules import site_rules
from tests.support.site import A1, A2, V1, build, shed
from tests.support.works import listed

SITE = "/projects/1/site"
PAGES = ("", "/surveys", "/foundations", "/joints", "/log", "/hand-over", "/rules", "/as-built.pdf", "/log.pdf")


def send(client, work, key=None, by="site", ago=timedelta(), clock=timedelta()):
    now = datetime.now(UTC) + clock
    entry = {
        "key": key or token_hex(16),
        "by": by,
        "at": (now - ago).isoformat(),
        "sent_at": now.isoformat(),
        "work": work,
    }
    return client.post("/site/entries", data={"entry": json.dumps(entry)}, headers={"Accept": "application/json"})


@pytest.mark.parametrize("start", [build, lambda works: works.import_marks()])
def test_an_auditor_reads_every_page_of_the_site_before_anything_stands(works, client_of, start):
    start(works)
    client = client_of("auditor", "pt_BR")
    assert {page: client.get(SITE + page).status_code for page in PAGES} == dict.fromkeys(PAGES, 200)


def test_the_desk_form_takes_the_tapes_reading_and_refuses_a_deviation_in_its_place(works, client_of):
    build(works, "stored")
    client = client_of("inspector")
    assert "7500" in client.get(f"/measures?s={V1}").text
    assert client.post("/measures", data={"s": V1, "length": "12"}).status_code == 422
    client.post("/measures", data={"s": V1, "length": "7512", "section.x": "294", "section.y": "610"})
    found = [(str(row.reading.title), row.deviation, row.status) for row in works.piece(V1).measurements]
    assert found == [("Length", 12, "pass"), ("Section (Width)", -6, "fail"), ("Section (Depth)", 10, "pass")]
    assert "beyond the limit" in client.get(f"/pieces/{V1}").text


def test_an_upload_asks_for_its_columns_shows_residuals_and_stores_only_when_told(works, client_of):
    build(works, "erected")
    client = client_of("site")
    client.post(f"{SITE}/control", data={"points": "M1; -5,000; 0,000; 0,000\nM2; 20,000; 0,000; 0,000"})
    content = b"M1,95.000,200.000,0\nM2,120.004,200.000,0\n7,108.032,200.000,6.000\n"
    preview = client.post(f"{SITE}/surveys/upload", data={"file": (BytesIO(content), "s.txt")}).location
    assert "State the order" in client.get(preview).text
    page = client.get(f"{preview}&columns=PENZ&nearest=on").text
    assert all(words in page for words in ("−2", "+2", "A2.T", "By nearness", "Move the top towards −X"))
    assert not works.piece(A2).on_hold
    client.post(f"{SITE}/surveys", data=parse_qs(urlsplit(preview).query) | {"columns": "PENZ", "nearest": "on"})
    assert works.piece(A2).on_hold
    assert "+30; 0" in client.get(SITE).text


def test_the_office_sets_the_rules_and_records_foundations_joints_and_notes(works, client_of):
    build(works, "erected", [A1])
    engineer, site = client_of("engineer"), client_of("site")
    posts = (
        (engineer, "/rules", {"column": "20", "runway": "V-01"}),
        (
            engineer,
            "/tolerances",
            {"plumb.upper": "8", "hollow_core.length.lower": "-10", "hollow_core.length.upper": "20"},
        ),
        (site, "/foundations", {"place": 2, "dx_mm": "-12", "dy_mm": "3,5", "dz_mm": "0"}),
        (site, "/joints", {"kind": "grout", "serials": A1.lower(), "batch": "G1", "sound": "on"}),
        (site, "/grout", {"tested": "G1", "results": "18,5 21"}),
        (site, "/log", {"weather": "<b>Gusts</b>", "crew": "7"}),
    )
    assert [client.post(SITE + path, data=data).status_code for client, path, data in posts] == [303] * 6
    with works.reading() as tx:
        assert shed(tx).tolerances == {"plumb": [-8, 8], "hollow_core.length": [-10, 20]}
        assert site_rules(tx, 1).runway_marks == ("V-01",)
    home = site.get("/").text
    assert all(words in home for words in ("1 foundation to accept", "grout of batch G1", "1 column has no plumb"))
    assert "&lt;b&gt;Gusts" in site.get(f"{SITE}/log").text
    assert site.post(f"{SITE}/foundations/accept", data={"places": 2}).status_code == 303
    assert {engineer.get(SITE + page).status_code for page in PAGES} == {200}


def test_an_entry_sent_twice_is_recorded_once(works, client_of):
    build(works, "erected", [A1])
    client, key = client_of("site"), token_hex(16)
    work = {"type": "measure", "serial": A1, "readings": [{"measure": "plumb", "deviation_mm": 30}]}
    assert [send(client, work, key).json for _ in range(2)] == [{"key": key, "status": "fail"}] * 2
    assert len(works.piece(A1).measurements) == 1


@pytest.mark.parametrize("clock", [timedelta(), timedelta(hours=5), timedelta(days=-400)])
def test_an_entry_keeps_the_time_when_it_happened_even_if_the_phones_clock_is_wrong(works, client_of, clock):
    build(works)
    send(client_of("site"), {"type": "step", "serial": A1, "action": "erect"}, ago=timedelta(hours=3), clock=clock)
    assert abs(datetime.now(UTC) - timedelta(hours=3) - works.piece(A1).steps[-1].at) < timedelta(minutes=1)


@pytest.mark.parametrize(
    ("work", "by", "code"),
    [
        ({"type": "step", "serial": A1, "action": "accept"}, "site", 409),
        ({"type": "step", "serial": A1, "action": "erect"}, "someone else", 403),
        ({"type": "step", "serial": "OTH-0001", "action": "receive"}, "site", 404),
        ({"type": "step", "serial": A1, "action": "erect", "place": 5}, "site", 409),
        ({"type": "measure", "serial": A1, "readings": [{"measure": "plumb", "deviation_mm": "x"}]}, "site", 422),
        ({"type": "dance"}, "site", 422),
    ],
)
def test_a_phone_meets_the_same_gates_as_everyone_else(works, client_of, work, by, code):
    build(works)
    client = client_of("site")
    works.import_marks(listed(), project="Other")
    response = send(client, work, by=by)
    assert (response.status_code, bool(response.json["reasons"])) == (code, True)
    assert works.piece(A1).state == "received"


def test_a_phone_gets_only_its_own_projects_and_nothing_when_it_is_up_to_date(works, client_of):
    build(works)
    client = client_of("site")
    works.import_marks(listed(), project="Other")
    copy = client.get("/site/project?id=2&serial=OTH-0001").json
    assert (copy["name"], len(copy["projects"]), len(copy["pieces"])) == ("Shed", 1, 6)
    assert client.get("/site/project", query_string={"known": copy["version"]}).status_code == 204
