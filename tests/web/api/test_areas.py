"""Each area is worked through the API alone, and each of its routes has to succeed at least once."""

import re
from datetime import date, timedelta
from io import BytesIO
from pathlib import Path
from zipfile import ZipFile

import pytest
from openpyxl import load_workbook

from precast.design.calculators import calculator_names
from precast.exchange.survey import write_points
from tests.support import site
from tests.support.api import uncalled, upload, words_of
from tests.support.lab import C40, WEAK, day
from tests.support.works import BEAM, COLUMN, listed

LIST = "marca;tipo;quantidade;comprimento (m);seção (cm);fck;peça de obra\nV-01;viga;2;7,50;30x60;40;007\n"
ONE, TWO, THREE = SERIALS = ["SHE-0001", "SHE-0002", "SHE-0003"]


def test_every_area_has_its_test():
    from pkgutil import iter_modules

    from precast.web.api import areas

    tests = "".join(path.read_text() for path in Path(__file__).parent.glob("test_areas*.py"))
    tested = {name for names in re.findall(r"uncalled\(api, (.*)\)", tests) for name in re.findall(r'"(\w+)"', names)}
    assert tested == {module.name for module in iter_modules(areas.__path__)}


def test_projects(api):
    file = upload("list.csv", LIST.encode("cp1252"))
    preview = api.post("/imports/preview", project="Shed", file=file)
    assert (preview["added"], preview["volume_m3"], preview["project_id"]) == (2, 2.7, None)
    assert api.items("/projects") == []

    done = api.send("POST", "/imports", data={"project": "Shed", "file": (BytesIO(LIST.encode()), "list.csv")}).json
    assert done == preview | {"project_id": 1}
    assert api.post("/imports", project="shed", file=file)["added"] == 0
    assert [each["code"] for each in api.items("/projects", name="SHED")] == ["SHE"]
    assert api.items("/projects/1/marks")[0]["other_columns"] == {"peça de obra": "007"}
    details = api.put("/projects/1/details", name="Shed", client="ACME", structure_length_m=40)["details"]
    assert (details["client"], details["structure_length_mm"]) == ("ACME", 40_000)
    assert api.get("/projects/1")["pieces_by_state"] == {"designed": 2}
    assert b"SHE-0002" in api.get("/projects/1/pieces.csv")
    assert b"mark" in api.get("/imports/template.csv").lower()
    assert (
        api.post("/imports", project="Shed", file=upload("m.toml", api.get("/projects/1/marks.toml")))["changed"] == 0
    )

    api.post("/projects/1/marks", design=BEAM.changed(name="V-02").to_json(), designer="designer")
    api.post("/projects/1/releases", marks=["V-02"], approval="Letter 1")
    cast = upload("cast.csv", b"mark;quantity;lot;cast on;state\nV-02;1;L-9;03/03/2025;stored\n")
    assert [(p["state"], p["taken_over"]) for p in api.post("/projects/1/take-overs", file=cast)["pieces"]] == [
        ("stored", True)
    ]
    assert uncalled(api, "projects") == set()


def test_marks(api, api_of, works):
    works.import_marks()
    weak = BEAM.changed(name="V-02", bottom_bars=[{"count": 2, "diameter_mm": 10}]).to_json()
    preview = api.post("/projects/1/marks/preview", design=weak)
    assert preview["status"] == "fail"
    added = api.post("/projects/1/marks", design=weak, quantity=4, designer="designer", due="2030-01-15")
    assert (added["status"], added["volume_m3"], added["weight_kn"]) == ("fail", 1.35, 33.75)
    assert added["current"]["checks"] == preview["checks"]
    assert "it fails" in api_of("engineer").post("/projects/1/releases", marks=["V-02"], expect=409)["error"]

    mended = api.post("/marks/2/revisions", design=BEAM.changed(name="V-02").to_json(), based_on=1)
    assert (mended["revision"], mended["status"], mended["quantity"], mended["due"]) == (2, "pass", 4, "2030-01-15")
    assert "meanwhile" in api.post("/marks/2/revisions", quantity=9, based_on=1, expect=409)["error"]
    assert "is its designer" in api.get("/marks/2")["release_lacks"][0]["text"]
    assert [each["status"] for each in api.items("/marks/2/revisions")] == ["fail", "pass"]
    first = api.get("/marks/2/revisions/1")
    assert first["design"]["bottom_bars"][0]["diameter_mm"] == 10
    assert {each["position_mm"] for each in first["lifting_inserts"]} == {1500, 6000}
    assert api.post("/marks/2/revisions", design=mended["current"]["design"])["revision"] == 2

    released = api_of("engineer").post("/projects/1/releases", marks=["V-02"])
    assert [piece["state"] for piece in released["pieces"]] == ["released"] * 4
    assert [mark["name"] for mark in api.items("/projects/1/marks", released="false")] == ["V-01"]
    assert uncalled(api, "marks") == set()


def test_a_piece_from_casting_to_acceptance(api, works):
    works.import_marks()
    works.release("V-01")
    assert [lack["remedy"] for lack in api.get(f"/pieces/{ONE}")["lacks"]] == ["reinforcement", "mould"]
    own = api.post("/checklist-items", stage="mould", text="Release agent")
    answers = {item["key"]: True for item in api.items("/checklists/mould", serials=SERIALS)}
    assert own["key"] in answers
    api.post("/inspections/mould", serials=SERIALS, expect=422)
    api.post("/inspections/mould", serials=SERIALS, answers=answers)
    api.delete(f"/checklist-items/{own['id']}")
    assert api.items("/checklist-items")[0]["retired"]
    for stage in ("reinforcement", "concreting"):
        api.post(f"/inspections/{stage}", serials=SERIALS, all_ok=True)
    cast = api.post("/steps/cast", serials=SERIALS, lot="L-1", at="2025-03-03T23:30")
    assert {(piece["lot"], piece["cast_on"]) for piece in cast["pieces"]} == {("L-1", "2025-03-03")}
    assert api.get(f"/pieces/{ONE}")["steps"][0]["at"] == "2025-03-04T02:30:00Z"

    casting = api.items(f"/pieces/{THREE}/events")[-1]
    assert (casting["kind"], casting["channel"], casting["actor"]) == ("piece.cast", "api", "admin")
    undone = api.post(f"/events/{casting['id']}/withdrawal", serials=[THREE], reason="Wrong serial")
    assert undone["pieces"][0]["state"] == "released"
    assert [each["corrects"] for each in api.items("/events", only="corrections")] == [casting["id"]]
    assert [each["serial"] for each in api.items("/audit/steps-out-of-order")] == [TWO, ONE]

    limit = next(each for each in api.items(f"/pieces/{TWO}/tolerances") if each["measure"] == "length")
    assert (limit["lower_mm"], limit["upper_mm"]) == (-15, 15)  # NBR 9062 Table 2, from 5 to 10 m
    judged = api.post(f"/pieces/{TWO}/measurements", readings=[{"measure": "length", "deviation_cm": 1.6}])
    assert (judged["status"], judged["checks"][0]["demand"]) == ("fail", 16)
    assert [each["limit_mm"] for each in api.items(f"/pieces/{TWO}/measurements", standing="true")] == [15]
    assert api.post("/quarantines", serials=[TWO])["pieces"][0]["quarantined"]
    api.post("/settlements", serials=[TWO], decision="use", approval="Letter 7")
    assert [each["approval"] for each in api.items("/audit/concessions")] == ["Letter 7"]

    api.post("/marks/1/revisions", design=BEAM.changed(cover_mm=30).to_json())
    assert not api.post("/kept-as-cast", serials=[ONE], reason="It serves")["pieces"][0]["superseded"]
    assert [piece["serial"] for piece in api.items("/pieces", superseded="true")] == [TWO]
    works.advance([ONE, TWO], "stored")
    api.post("/yard/spots", serials=[ONE, TWO], place="A", stack="1")
    assert [(each["serial"], each["level"]) for each in api.items("/yard/spots")] == [(TWO, 2), (ONE, 1)]
    assert api.items("/yard/stock")[-1] == {"up_to_days": None, "pieces": 2, "volume_m3": 2.7}
    works.advance([ONE, TWO], "received")
    api.post("/holds", serials=[TWO], reason="Chipped", cause="damage")
    assert [each["cause"] for each in api.items("/non-conformities", settled="false")] == ["damage"]
    assert api.post("/returns", serials=[TWO])["pieces"][0]["state"] == "stored"
    assert [p["serial"] for p in api.post("/settlements", serials=[TWO], decision="scrap")["replacements"]] == [
        "SHE-0004"
    ]
    photo = api.post(f"/pieces/{ONE}/photos", photos=[upload("a.jpg", b"a picture")])["files"][0]
    assert api.get(f"/files/{photo['id']}") == b"a picture"
    assert [each["stage"] for each in api.items(f"/pieces/{ONE}/inspections")][:2] == ["mould", "reinforcement"]

    audit = api.get("/audit/verification")
    assert (audit["status"], audit["events"]) == ("pass", api.get("/feed", limit=1000)["cursor"])
    assert api.items("/audit/taken-over") == api.items("/audit/verified-elsewhere") == []
    assert uncalled(api, "pieces", "inspections", "yard", "events") == set()


def test_documents(api, works):
    works.import_marks()
    works.advance([ONE], "cast")
    for path in ("/projects/1/dossier.pdf", "/lots/1/dossier.pdf"):
        assert ONE in words_of(api.get(path))
    for path in (
        "/projects/1/calculation.pdf",
        "/projects/1/sheets.pdf",
        "/marks/1/calculation.pdf",
        "/marks/1/sheet.pdf",
    ):
        assert "V-01" in words_of(api.get(path))
    for path in ("/dossier.pdf", "/labels.pdf"):
        assert TWO in words_of(api.post(path, serials=[TWO]))
    assert ZipFile(BytesIO(api.get("/projects/1/export.zip"))).testzip() is None
    assert api.get(f"/files/{api.get('/projects/1')['files'][0]['id']}") == b"made in a test"
    assert uncalled(api, "documents") == set()


def test_each_calculator_answers_as_its_command_does(api):
    from precast.design.calculators import calculator

    listed_ = api.items("/calculators")
    assert [each["name"] for each in listed_] == calculator_names()
    for each in listed_:
        own = calculator(each["name"])
        assert api.post(f"/calculators/{each['name']}", **each["example"]) == own(**own.example).to_json()
    given = {"group": "linear", "measure": "length", "length_m": 7.5}
    assert api.post("/calculators/tolerance", **given)["values"] == {"lower_mm": -15, "upper_mm": 15}
    assert "NBR 9062" in words_of(api.post("/calculators/tolerance/report.pdf", **given))
    assert "corbel" in api.post("/calculators/corbell", expect=404)["error"]
    assert uncalled(api, "calculators") == {"compare_codes", "print_comparison"}  # they have a test of their own


def test_lots_and_specimens(api, works):
    works.import_marks()
    assert api.post("/mixes", **C40)["fck_mpa"] == 40
    api.post("/lots", name="L-1", mix=api.items("/mixes")[0]["name"])
    works.advance(SERIALS, "cast", at=day(0))
    sample = api.post("/lots/1/samples", slump_mm=150, ages_days=[1], at=day(0).isoformat())
    assert sample["consistency"]["status"] == "fail"
    assert api.post("/samples/1/corrections", slump_cm=11, reason="Mistyped")["consistency"]["status"] == "pass"
    assert [each["id"] for each in api.items("/specimens/due")] == [1, 2]
    api.post("/specimens/results", results=[{"specimen_id": 1, "strength_mpa": 19}], at=day(1).isoformat())
    book = load_workbook(BytesIO(api.get("/specimens/due.xlsx")))
    book.active["E2"] = 20
    book.save(filled := BytesIO())
    imported = api.post("/specimens/imports", file=upload("press.xlsx", filled.getvalue()))
    assert (imported["recorded"], imported["lots"][0]["status"]) == (1, "fail")
    api.post("/specimens/2/corrections", strength_mpa=25, reason="Mistyped")
    assert [each["strength_mpa"] for each in api.items("/lots/1/samples")[0]["specimens"]] == [19, 25]

    assert api.post("/lots/1/strength-tests", purpose="design", results_mpa=[50] * 6)["status"] == "pass"
    lot = api.post("/strength-tests/2/corrections", results_mpa=WEAK, reason="Another lot's")
    assert (lot["status"], lot["fck_est_mpa"]) == ("fail", min(WEAK))  # under 8 m³, the lowest sample
    assert [each["strength_mpa"] for each in api.get("/mixes/1")["results"]] == WEAK
    assert [each["mark"] for each in api.items("/lots/1/rechecks")] == ["V-01"]
    assert api.post("/lots/1/cores", cores_mpa=[41, 42, 43], report="Report 3")["status"] == "pass"
    assert api.post("/lot-settlements/1/withdrawal", reason="Another lot's")["status"] == "fail"
    assert api.post("/lots/1/reassessments", approval="Letter 2")["status"] == "pass"
    assert [(each["status"], each["volume_m3"]) for each in api.items("/lots", samples_status="fail")] == [
        ("pass", 4.05)
    ]
    assert len(api.post("/lots/1/holds", reason="Doubt")["pieces"]) == api.get("/lots/1")["pieces"] == 3
    assert api.items("/lots/1/events")[-1]["kind"] == "lot.reassessed"
    assert uncalled(api, "lots", "specimens") == set()


def test_beds_instruments_and_deliveries(api, works):
    works.import_marks()
    api.post("/instruments", name="J-1", kind="jack")
    readings = {"length_m": 100, "area_mm2": 100, "design_force_kn": 140, "forces_kn": [140], "elongations_mm": [700]}
    assert api.post("/tensionings", serials=SERIALS, bed="B", jack="J-1", readings=readings)["status"] == "pass"
    assert api.get("/tensionings/1")["serials"] == api.items("/tensionings", serial=ONE)[0]["serials"] == SERIALS
    assert len(api.get("/instruments/1")["uncalibrated_readings"]) == 1
    api.post("/instruments/1/calibrations", done_on="2025-01-01", valid_until="2099-01-01")
    assert api.get("/instruments/1")["uncalibrated_readings"] == []
    assert api.post("/calibrations/1/withdrawal", reason="Another's")["withdrawn"] == "Another's"
    assert api.put("/instruments/1/retired", retired=True) == api.items("/instruments")[0]
    assert api.post("/tensionings/1/withdrawal", reason="Wrong bed")["withdrawn"] == "Wrong bed"

    works.advance(SERIALS, "cast", at=day(0))
    lines = "".join(f"03/03/2025 {10 + hour}:00;{20 + 5 * hour}\n" for hour in range(7))
    log = upload("log.csv", f"Data/hora;Temperatura (°C)\n{lines}".encode())
    cured = api.post("/lots/1/curing-logs", bed="B", file=log, cement="cp5")
    assert (cured["peak_celsius"], cured["forecast"]["needed_mpa"]) == (50, 21)
    assert api.get("/curing-logs/1") == cured
    assert api.post("/curing-logs/1/withdrawal", reason="Wrong file") == api.items("/curing-logs", serial=ONE)[0]

    note = {"material": "cement", "supplier": "ACME", "batch": "007"}
    delivery = api.post("/deliveries", **note)
    assert api.post("/deliveries/1/certificates", files=[upload("c.pdf", b"%PDF")])["certificate"] == "c.pdf"
    assert api.post("/deliveries/1/inspections", answers={each["key"]: True for each in delivery["checklist"]})[
        "accepted"
    ]
    api.post("/deliveries/1/corrections", **note, invoice="12", reason="Left out")
    assert api.post("/deliveries/1/uses", lots=["L-1"], serials=[ONE])["lots"] == ["L-1"]
    assert (
        api.items("/lots/1/deliveries")
        == api.items(f"/pieces/{TWO}/deliveries")
        == api.items("/deliveries", invoice="12")
    )
    api.post("/deliveries/1/uses/withdrawal", lots=["L-1"], reason="Wrong lot")
    assert api.get("/deliveries/1")["lots"] == []
    assert api.post("/deliveries/1/holds", reason="Recalled")["pieces"] == api.items("/deliveries/1/pieces")
    assert site.held(works) == [ONE]
    assert uncalled(api, "beds", "deliveries") == set()


def test_site(api, works):
    site.build(works)
    place = api.items("/projects/1/places")[1]
    assert (place["name"], place["serial"], place["x_mm"]) == ("A2", site.A2, 8000)
    rules = api.put("/projects/1/site-rules", joint_strengths=[{"kind": "column", "strength_mpa": 20}])
    assert api.get("/projects/1/site-rules") == rules
    limits = api.put("/projects/1/tolerances", limits={"level": {"lower_mm": -5, "upper_mm": 5}})
    assert api.get("/projects/1/tolerances") == limits
    assert api.post(f"/places/{place['id']}/foundation-surveys", dx_mm=3, dy_mm=0, dz_mm=6)["status"] == "fail"
    assert api.post("/steps/erect", serials=[site.A2], expect=409)["reasons"][0]["remedy"] == "foundation"
    api.post("/projects/1/foundation-acceptances", place_ids=[place["id"]], approval="Letter 4")
    assert api.items("/projects/1/foundations")[0]["approval"] == "Letter 4"
    api.post("/steps/erect", serials=site.COLUMNS)
    assert api.post("/joints", serials=site.COLUMNS, kind="grout", batch="g1")["status"] == "pass"
    api.post("/projects/1/grout-tests", batch="G1", results_mpa=[25])
    assert api.items("/projects/1/grout-tests")[0]["batch"] == api.items("/projects/1/joints")[0]["batch"] == "G1"

    file = upload("s.gsi", write_points("s.gsi", [*site.column("A1", top=(40, 0)), *site.column("A3")]))
    preview = api.post("/projects/1/surveys/preview", file=file)
    assert (preview["status"], site.held(works)) == ("fail", [])
    assert preview["points"][2] == {
        "id": "A3.B",
        "east_m": 16,
        "north_m": 0,
        "height_m": 0,
        "match": "name",
        "place": "A3.B",
    }
    assert api.post("/projects/1/surveys", file=file) == preview
    assert site.held(works) == [site.A1]
    assert api.items("/projects/1/surveys")[0]["files"][0]["name"] == "s.gsi"
    assert [each["status"] for each in api.items("/projects/1/as-built")][:2] == ["fail", "unverified"]
    assert site.A1 in words_of(api.get("/projects/1/as-built.pdf"))
    point = {"id": "M1", "east_m": -5.25, "north_m": 2, "height_m": None}
    api.put("/projects/1/control-points", points=[point])
    assert api.items("/projects/1/control-points") == [point]
    assert b"M1" in api.get("/projects/1/setting-out.csv")

    api.post("/projects/1/log", weather="Gusts", crew=6)
    assert api.items("/projects/1/log")[0]["notes"][0]["crew"] == 6
    assert "Gusts" in words_of(api.get("/projects/1/log.pdf"))
    works.advance([site.A3], "accepted")
    handed = api.post("/projects/1/hand-overs", received_by="The client")
    assert (handed["number"], handed["pieces"], handed["outstanding"]) == (1, 1, 5)
    assert api.items("/projects/1/hand-overs") == [handed]
    assert site.A3 in words_of(api.get("/projects/1/hand-overs/1/record.pdf"))
    assert uncalled(api, "groundwork", "surveys", "site") == set()


def test_production(api, app, works, monkeypatch):
    from precast.planning.production.effort import Effort
    from precast.plant.production import proposals

    monkeypatch.setattr(proposals, "Effort", lambda *_, **__: Effort(moves=0))
    works.import_marks(listed(), listed(COLUMN, 1))
    works.release("V-01")
    assert api.put("/settings/production", week="7", optional_holidays=False) == api.get("/settings/production")
    api.post("/production/lines", name="Bed", length_m=10, kinds=["beam"])
    assert api.put("/production/lines/1", name="Bed", length_m=30, kinds=["beam"])["length_mm"] == 30_000
    assert api.post("/production/usual-lines")["lines"] == api.items("/production/lines")[1:]
    api.put("/marks/1/family", key="alone")
    key = next(each["key"] for each in api.items("/production/families") if each["mark_ids"] == [1])
    assert api.put(f"/production/families/{key}", name="Beams", gap_mm=100, cycle_days=1, cure_days=3)["gap_mm"] == 100

    job = api.post("/production/proposals", seconds=1)["job_id"]
    app.extensions["jobs"].drain()
    assert api.get(f"/jobs/{job}")["state"] == "done"
    assert api.get(f"/production/proposals/{job}")["figures"]["pours"] == 2
    api.post(f"/production/proposals/{job}/adoption")
    pour = next(each for each in api.items("/production/pours") if each["line"] == "Bed")
    assert (pour["serials"], pour["volume_m3"]) == (SERIALS, pytest.approx(4.05))
    assert sum(c["volume_m3"] for w in api.items("/production/materials") for c in w["concrete"]) == pytest.approx(
        4.875
    )
    assert "C40" in words_of(api.get("/production/materials.pdf"))
    assert ONE in words_of(api.get("/production/work-orders.pdf", day=pour["day"]))
    assert api.get("/projects/1/outlook")["unreleased"] == ["SHE-0004"]

    api.put(f"/production/closed-days/{pour['day']}", reason="Storm")
    assert "working_day" in [each["rule"] for each in api.items("/production/breaches")]
    closed = {each["day"] for each in api.items("/production/closed-days", per_page=1000)}
    later = next(d for n in range(1, 9) if (d := str(date.fromisoformat(pour["day"]) + timedelta(n))) not in closed)
    assert api.post(f"/production/pours/{pour['id']}/moves", line_id=1, day=later)["day"] == later
    api.delete(f"/production/closed-days/{pour['day']}")
    assert api.put(f"/production/pours/{pour['id']}/pinned", pinned=True) == api.get(f"/production/pours/{pour['id']}")
    api.delete(f"/jobs/{job}")
    assert uncalled(api, "casting", "production") == set()


def test_administration(api, app, works):
    works.import_marks()
    user = api.post("/users", name="Foreman", roles=["site"], password=" a long password ", project_ids=[1])
    assert user in api.items("/users")
    assert (
        app.test_client().post("/sign-in", data={"name": "Foreman", "password": " a long password "}).status_code == 303
    )
    api.put(f"/users/{user['id']}/password", password="another password")
    assert (
        app.test_client().post("/sign-in", data={"name": "Foreman", "password": "another password"}).status_code == 303
    )
    assert api.put(f"/users/{user['id']}", roles=["site"], disabled=True)["disabled"]
    assert "hunter2" not in api.put(f"/users/{user['id']}/password", password="hunter2", expect=422)["error"]
    assert api.put("/settings/plant", name="ACME", time_zone="America/Manaus") == api.get("/settings/plant")
    settings = api.get("/settings/design") | {"fire_rating_min": 60}
    assert api.put("/settings/design", **settings) == settings
    assert "1 mark is ready to release" in [each["text"] for each in api.items("/todos")]
    assert api.get("/me")["project_ids"] is None
    api.delete(f"/tokens/{api.items('/tokens')[0]['id']}")
    api.get("/me", expect=401)
    assert uncalled(api, "administration") == set()
