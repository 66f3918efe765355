"""What every route shares: retries, paging, spreadsheets, the feed, and errors."""

from concurrent.futures import ThreadPoolExecutor
from datetime import datetime, timedelta
from io import BytesIO

from openpyxl import load_workbook
from precast.web import create_app

from precast.plant import retries
from tests.support.api import Caller
from tests.support.works import BEAM, listed

HOLD = {"serials": ["SHE-0001"], "reason": "Cracked"}


def keyed(caller, key="k-1", path="/holds", **body):
    return caller.send("POST", path, {"Idempotency-Key": key}, json=body or HOLD)


def holds(api):
    return api.get("/non-conformities")["total"]


def test_a_request_sent_again_with_its_key_is_answered_again_and_recorded_once(api, api_of, works):
    works.import_marks()
    first, again = keyed(api), keyed(api, **dict(reversed(HOLD.items())))
    assert (again.status_code, again.data, holds(api)) == (200, first.data, 1)
    assert (first.headers.get("Idempotent-Replayed"), again.headers["Idempotent-Replayed"]) == (None, "true")
    for other in (keyed(api, **HOLD | {"reason": "Chipped"}), keyed(api, path="/kept-as-cast")):
        assert (other.status_code, other.json["code"]) == (422, "key_reused")
    assert [keyed(api, "k-2").status_code, keyed(api_of("site")).status_code, holds(api)] == [200, 200, 3]


def test_a_refusal_does_not_use_up_its_key(api, works):
    assert keyed(api).status_code == 404
    works.import_marks()
    assert keyed(api).status_code == 200


def test_a_file_sent_again_is_known_whatever_its_boundary(api):
    def send(content):
        form = {"project": "Shed", "file": (BytesIO(b"mark;kind;quantity\n" + content), "list.csv")}
        return api.send("POST", "/imports", {"Idempotency-Key": "k"}, data=form)

    assert [send(b"V1;beam;2").json["added"], send(b"V1;beam;2").json["added"]] == [2, 2]
    assert send(b"V1;beam;3").json["code"] == "key_reused"


def test_a_key_that_cannot_be_stored_takes_its_change_with_it(api, works, monkeypatch):
    works.import_marks()
    monkeypatch.setattr(retries.Attempt, "_asdict", lambda attempt: 1 / 0)
    api.app.testing = False
    failed = keyed(api)
    assert (failed.status_code, failed.json["code"], holds(api)) == (500, "server_error", 0)


def test_a_key_is_forgotten_in_the_end(api, works, monkeypatch):
    works.import_marks()
    keyed(api)
    monkeypatch.setattr(retries, "ANSWERS_ARE_KEPT_FOR", timedelta(0))
    assert "Idempotent-Replayed" not in keyed(api).headers


def test_two_servers_given_one_request_at_once_record_it_once(app, api, token_of, database, works):
    works.import_marks()
    second, secret = create_app(database), token_of("inspector")
    with ThreadPoolExecutor(8) as pool:
        answers = list(pool.map(keyed, [Caller(server, secret) for server in [app, second] * 4]))
    second.extensions["plant"].close()
    assert {(answer.status_code, answer.data) for answer in answers} == {(200, answers[0].data)}
    assert (sum("Idempotent-Replayed" in answer.headers for answer in answers), holds(api)) == (7, 1)


def test_following_next_gives_each_row_once_under_the_filter(api, works):
    works.import_marks(listed(BEAM, 7), listed(BEAM.changed(name="V-02"), 2))
    pages = [api.get("/pieces", mark_id=1, per_page=3)]
    while pages[-1]["next"]:
        pages.append(api.send("GET", pages[-1]["next"].removeprefix("/api/v1")).json)
    assert [(page["page"], page["total"]) for page in pages] == [(1, 7), (2, 7), (3, 7)]
    assert [piece["serial"] for page in pages for piece in page["items"]] == works.serials()[:7]
    assert api.items("/pieces", page=9) == []


def test_a_list_as_xlsx_has_every_page_and_keeps_text_as_text(api, works, monkeypatch):
    monkeypatch.setattr("precast.web.api.listing.ROWS_AT_A_TIME", 2)
    works.import_marks(listed(BEAM.changed(name="=1+1"), 3), listed(BEAM.changed(name="007"), 2))
    header, *rows = load_workbook(BytesIO(api.get("/pieces", format="xlsx", per_page=1))).active.rows
    table = [dict(zip((cell.value for cell in header), row, strict=True)) for row in rows]
    assert [(row["mark"].value, row["mark"].data_type) for row in table] == [("=1+1", "s")] * 3 + [("007", "s")] * 2
    assert (table[0]["state"].value, table[0]["weight_kn"].value, table[0]["lot"].value) == ("designed", 33.75, None)

    api.post("/holds", **HOLD, at="2025-03-03T13:00Z")
    header, row = load_workbook(BytesIO(api.get("/non-conformities", format="xlsx"))).active.values
    assert row[header.index("opened_at")] == datetime.fromisoformat("2025-03-03T10:00")


def test_the_feed_misses_and_repeats_nothing_while_more_is_recorded(api, works):
    works.import_marks()
    seen, page = [], {"cursor": 0, "more": True}
    while page["more"]:
        page = api.get("/feed", after=page["cursor"], limit=2)
        seen += page["items"]
        if len(seen) == 2:
            api.post("/holds", **HOLD, at="2020-01-01T00:00")
    assert [event["id"] for event in seen] == list(range(1, api.get("/audit/verification")["events"] + 1))
    assert (seen[-1]["kind"], seen[-1]["serials"], seen[-1]["channel"]) == ("piece.held", ["SHE-0001"], "api")
    assert api.get("/feed", after=page["cursor"]) == {"items": [], "cursor": page["cursor"], "more": False}
    assert api.get("/feed", kinds=["piece.cast"]) == {"items": [], "cursor": page["cursor"], "more": False}


def test_a_cursor_from_beyond_the_record_is_refused(api):
    """As after a backup was restored: going on in silence would skip what is recorded under those numbers next."""
    assert api.get("/feed", after=999, expect=422)["reasons"][0]["field"] == "after"


def test_a_shut_gate_says_what_each_piece_lacks_in_the_callers_language(api, works):
    works.import_marks()
    body = {"serials": ["SHE-0001"], "lot": "L-1"}
    assert api.post("/steps/cast", **body, expect=409) == {
        "error": "SHE-0001: mark V-01 is not released",
        "code": "refused",
        "reasons": [{"text": "mark V-01 is not released", "subject": "SHE-0001", "remedy": "mark", "field": None}],
    }
    assert "liberad" in api.send("POST", "/steps/cast", {"Accept-Language": "pt-BR"}, json=body).json["error"]


def reading(**changes):
    return {"json": {"readings": [{"measure": "length", "deviation_mm": 1} | changes]}}


JSON = {"content_type": "application/json"}
MEASURES = "/pieces/SHE-0001/measurements"
ERRORS = [
    ("POST", MEASURES, reading(deviation_mm="much"), 422, "readings.0.deviation_mm: must be a number"),
    ("POST", MEASURES, reading(deviation_mm=True), 422, "readings.0.deviation_mm: must be a number"),
    ("POST", MEASURES, {"json": {"readings": [{"measure": "length", "deviation_cm": True}]}}, 422, "must be a num"),
    ("POST", "/holds", {"json": {"serial": ["A"], "reason": "B"}}, 422, "did you mean serials?"),
    ("POST", "/holds", {"json": HOLD | {"at": 1_700_000_000}}, 422, "at: must be a date"),
    ("POST", "/holds", {"json": HOLD | {"at": "2999-01-01T00:00"}}, 422, "in the future"),
    ("POST", "/holds", {"json": HOLD | {"reason": "\0"}}, 422, "not text"),
    ("POST", "/holds", {"json": HOLD | {"photos": [{"name": "a", "content_base64": "?"}]}}, 422, "not Base64"),
    ("POST", "/holds?at=2025-01-01", {"json": HOLD}, 422, "belongs in the body"),
    ("POST", "/holds", {"data": '{"reason": "\\ud800"}', **JSON}, 422, "is not JSON"),
    ("POST", "/holds", {"data": '{"reason": NaN}', **JSON}, 422, "is not JSON"),
    ("POST", "/holds", {"data": "[" * 100_000, **JSON}, 422, "is not JSON"),
    ("POST", "/holds", {"json": [HOLD]}, 422, "JSON object"),
    ("POST", "/holds", {"data": {"reason": "A"}}, 415, "application/json"),
    ("POST", "/steps/fly", {"json": {"serials": ["A"]}}, 404, "cast, demould"),
    ("GET", "/pieces?state=cast&state=stored", {}, 422, "more than once"),
    ("GET", "/pieces?per_page=1001", {}, 422, "per_page: must be at most 1000"),
    ("GET", f"/lots/{2**70}", {}, 404, "no such record"),
    ("GET", "/nothing", {}, 404, "openapi.json"),
    ("GET", "/holds", {}, 405, "another method"),
]


def test_an_error_names_its_cause(api, works):
    works.import_marks()
    for method, path, request, status, cause in ERRORS:
        answer = api.send(method, path, **request)
        assert (answer.status_code, answer.json.keys()) == (status, {"error", "code", "reasons"}), cause
        assert cause in answer.json["error"]
