"""Erection, loads and the design of structures, each worked through the API alone."""

from datetime import UTC, datetime, timedelta

import pytest

from precast.design.calculators import calculator
from precast.design.comparison import Question, compare
from precast.design.house.description import House
from precast.exchange.house import write_house
from tests.support import frames, site
from tests.support.api import uncalled, upload, words_of
from tests.support.houses import box
from tests.support.loads import SEMI, TRUCK
from tests.support.works import BEAM, COLUMN, listed

ONE, TWO, THREE = SERIALS = ["SHE-0001", "SHE-0002", "SHE-0003"]
CHART = b"radius (m);30 m\n3;40\n10;20\n20;8\n"


def test_cranes(api):
    assert "unit" in api.post("/cranes", name="Hired", file=upload("c.csv", CHART), expect=422)["error"]
    crane = api.post("/cranes", name="Hired", file=upload("c.csv", CHART), unit="t")
    assert [row["capacity_kg"] for row in crane["charts"][0]["rows"]] == [40_000, 20_000, 8000]
    described = api.put("/cranes/1", **crane["machine"] | {"hook_block_kg": 450})
    assert described == api.get("/cranes/1") == crane | {"machine": crane["machine"] | {"hook_block_kg": 450}}
    example = api.post("/cranes", name="Renamed", file=upload("e.xlsx", api.get("/example-crane.xlsx")))
    assert example["machine"]["made_up"]
    assert api.post("/example-crane")["machine"]["made_up"]
    api.delete("/cranes/1")
    assert [each["id"] for each in api.items("/cranes")] == [2, 3]
    assert uncalled(api, "cranes") == set()


def test_erection(api, app, works):
    works.import_marks(listed(COLUMN.changed(length_mm=6000), 2), listed(BEAM, 1))
    refusal = api.post("/projects/1/erection/proposals", expect=409)
    assert [each["remedy"] for each in refusal["reasons"]] == ["grid", "erection_method"]
    lines = [
        {"name": "1", "measured": "x", "at_m": 0, "count": 2, "spacing_m": 7.5},
        {"name": "A", "measured": "y", "at_m": 0},
        {"name": "Ground", "measured": "level", "at_m": 0},
        {"name": "Roof", "measured": "level", "at_m": 6},
    ]
    placements = [
        {"mark": COLUMN.name, "start": "A1", "end": "A2", "level": "Ground"},
        {"mark": BEAM.name, "start": "A1", "end": "A2", "level": "Roof"},
    ]
    assert api.put("/projects/1/grid", lines=lines, placements=placements)["added"] == 3
    assert api.get("/projects/1/grid")["lines"][0]["spacing_mm"] == 7500
    again = api.post("/projects/1/grid/imports", files=[upload("g.xlsx", api.get("/projects/1/grid.xlsx"))])
    assert again == {"places": 3, "added": 0, "moved": 0, "removed": 0}

    assert [each["support_ids"] for each in api.items("/projects/1/supports")] == [[], [], [1, 2]]
    assert "which it carries" in api.put("/places/1/supports", support_ids=[3], expect=422)["error"]
    corrected = api.put("/places/3/supports", support_ids=[2])
    assert (corrected["support_ids"], corrected["as_drawn"]) == ([2], [1, 2])
    api.put("/places/3/supports", support_ids=[1, 2])

    api.post("/cranes", name="Hired", file=upload("c.csv", CHART), unit="t")
    method = api.put("/projects/1/erection/method", method={"pickup_m": 8}, crane_ids=[1])
    assert api.get("/projects/1/erection/method") == method
    wording = api.put("/projects/1/erection/arrangements", access="By the north gate")
    assert api.get("/projects/1/erection/arrangements") == wording
    job = api.post("/projects/1/erection/proposals")["job_id"]
    app.extensions["jobs"].drain()
    proposal = api.get(f"/projects/1/erection/proposals/{job}")
    assert [each["mark"] for each in proposal["lifts"]] == [COLUMN.name, COLUMN.name, BEAM.name]
    api.get("/projects/1/erection/plan", expect=409)
    api.post(f"/projects/1/erection/proposals/{job}/adoption")
    plan = api.get("/projects/1/erection/plan")
    assert (plan["number"], plan["breaches"], plan["lifts"]) == (1, [], proposal["lifts"])
    assert api.items("/projects/1/erection/lifts", day=plan["lifts"][-1]["day"])[-1] == plan["lifts"][-1]
    assert api.get(f"/pieces/{THREE}")["due"] <= plan["lifts"][-1]["day"]
    assert "By the north gate" in words_of(api.get("/projects/1/erection/plan.pdf"))
    api.delete("/cranes/1", expect=409)
    assert uncalled(api, "erection") == set()


def test_loads(api, works):
    works.import_marks()
    assert api.post("/projects/1/load-plans", expect=409)["reasons"][0]["remedy"] == "vehicles"
    api.post("/vehicles", **TRUCK.to_json())
    assert api.put("/settings/loads", **api.get("/settings/loads") | {"gap_mm": 60})["gap_mm"] == 60
    plan = api.post("/projects/1/load-plans")
    assert (plan["lower_bound"], [each["serials"] for each in plan["loads"]]) == (1, [SERIALS])
    load = api.get("/loads/1")
    assert load["mass_kg"] == pytest.approx(3 * 33_750 / 9.80665)
    assert sum(load["axles_kg"]) == pytest.approx(load["mass_kg"] + 8000)
    assert {lack["subject"] for lack in load["lacks"]} == set(SERIALS)
    api.post("/loads/1/shipment", expect=409)

    api.post("/unloadings", serials=[THREE])
    assert [each["subject"] for each in api.items("/projects/1/unloaded")] == [THREE]
    second = api.post("/loadings", serials=[THREE])
    assert (second["number"], second["pinned"], second["serials"]) == (2, True, [THREE])
    assert not api.put("/loads/2/pinned", pinned=False)["pinned"]
    assert api.post("/loadings", serials=[THREE], load_id=1)["serials"] == SERIALS
    works.advance(SERIALS, "stored")
    api.post("/inspections/transport", serials=SERIALS, all_ok=True)
    api.post("/vehicles", **SEMI.to_json())
    day = str(datetime.now(UTC).date() + timedelta(30))
    changed = api.put("/loads/1", vehicle_id=2, due=day)
    assert (changed["vehicle"], changed["due"], changed["lacks"]) == ("Semi", day, [])

    shipped = api.post("/loads/1/shipment", plate="ABC1D23")
    assert (shipped["shipped_by"], api.get(f"/pieces/{ONE}")["state"]) == ("admin", "shipped")
    papers = api.post("/loads/1/papers", invoice="007")
    assert (papers["invoice"], papers["plate"]) == ("007", "ABC1D23")
    assert (api.items("/loads", invoice="007", project_id=1), api.items("/loads", shipped="false")) == ([papers], [])
    assert "ABC1D23" in words_of(api.get("/loads/1/manifest.pdf"))
    assert not api.put("/vehicles/1", **TRUCK.to_json(), in_use=False)["in_use"]
    assert api.post("/example-vehicles")["vehicles"] == api.items("/vehicles")[2:]
    assert uncalled(api, "loads") == set()


def test_a_site_team_sees_the_loads_of_its_own_projects_only(api, api_of, works):
    outsider = api_of("site")
    works.import_marks()
    api.post("/vehicles", **TRUCK.to_json())
    api.post("/projects/1/load-plans")
    assert (outsider.items("/loads"), len(api.items("/loads"))) == ([], 1)
    for path in ("/loads/1", "/loads/1/manifest.pdf", "/projects/1/unloaded"):
        outsider.get(path, expect=404)


def test_a_plan_sent_again_is_answered_though_it_could_no_longer_be_made(api, works):
    works.import_marks()
    api.post("/vehicles", **TRUCK.to_json())
    first = api.send("POST", "/projects/1/load-plans", {"Idempotency-Key": "k"})
    api.put("/vehicles/1", **TRUCK.to_json(), in_use=False)
    again = api.send("POST", "/projects/1/load-plans", {"Idempotency-Key": "k"})
    assert (again.status_code, again.data) == (200, first.data)


def test_frames(api, works):
    works.import_marks(listed(frames.COLUMN, 2), listed(frames.BEAM, 1))
    description = frames.of_marks().to_json()
    preview = api.post("/projects/1/frames/preview", description=description)
    assert api.items("/projects/1/frames") == []
    added = api.post("/projects/1/frames", description=description)
    assert added["analysis"] == preview
    assert 1 < added["gamma_z"] == pytest.approx(1 / (1 - preview["delta_md_knm"] / preview["m1d_knm"]))
    assert "P-01" in added["caveat"]
    assert "P-01" in [mark["name"] for mark in api.post("/frames/1/forces", based_on=1)["marks"]]
    assert api.get("/frames/1")["caveat"] is None
    assert api.get("/marks/1")["current"]["design"]["forces"]
    assert "meanwhile" in api.post("/frames/1/analyses", based_on=1, expect=409)["error"]
    windier = api.post("/frames/1/analyses", description=description | {"wind_kn": [30]})
    assert windier["analysis"]["m1d_knm"] == pytest.approx(1.5 * preview["m1d_knm"])
    again = api.post("/projects/1/frames/imports", file=upload("a.toml", api.get("/frames/1/description.toml")))
    assert (again["id"], again["description"]) == (1, windier["description"])
    assert "NBR 9062" in words_of(api.get("/frames/1/calculation.pdf"))
    api.delete("/frames/1")
    assert not api.get("/marks/1")["current"]["design"]["forces"]
    assert uncalled(api, "frames") == set()


def test_houses(api, works):
    works.import_marks()
    toml = write_house(House.read(box())).encode()
    description = api.post("/projects/1/houses/imports", file=upload("h.toml", toml))["description"]
    assert "already has" in api.post("/projects/1/houses", description=description, expect=422)["error"]
    api.post("/projects/1/houses", description=description | {"name": "Another"})
    api.delete("/houses/2")
    changed = api.put("/houses/1", description=description | {"name": "Renamed"}, based_on=1)
    assert (changed, [each["version"] for each in api.items("/projects/1/houses")]) == (api.get("/houses/1"), [2])
    assert b"Renamed" in api.get("/houses/1/description.toml")

    design = api.get("/houses/1/design")
    assert api.post("/houses/preview", description=changed["description"]) == design
    beam = next(each["name"] for each in design["members"] if each["kind"] == "beam")
    assert beam in words_of(api.get("/houses/1/calculation.pdf", member=beam))
    assert api.get("/houses/1/drawings.pdf").startswith(b"%PDF")
    assert "meanwhile" in api.post("/houses/1/marks", member=beam, based_on=1, expect=409)["error"]
    assert api.post("/houses/1/marks", member=beam, mark="V-09")["kind"] == "beam"
    slab = calculator("slab").inputs.read(calculator("slab").example).to_json()
    assert api.post("/calculators/slab/marks", **slab, project_id=1, mark="L-01")["kind"] == "slab"
    assert [each["name"] for each in api.items("/projects/1/marks")] == ["V-01", "V-09", "L-01"]
    assert uncalled(api, "houses") == set()


def test_the_comparison_answers_as_its_command_does(api):
    question = Question.read({"b_mm": 200, "h_mm": 500, "fck_mpa": 30, "spans": [{"length_m": 5, "dead_kn_per_m": 10}]})
    assert api.post("/comparisons", **question.to_json()) == compare(question).to_json()
    assert "EN 1992" in words_of(api.post("/comparisons/report.pdf", **question.to_json()))


def test_quality_figures(api, works):
    site.build(works, "cast")
    api.post("/holds", serials=[ONE, TWO], reason="Chipped", cause="damage")
    assert api.items("/quality/faults") == [{"name": "damage", "faults": 2}]
    assert api.items("/quality/faults", by="mix", project_id=1) == [{"name": None, "faults": 2}]
    assert [(each["cast"], each["faultless"]) for each in api.items("/quality/yield")] == [(6, 4)]
    assert uncalled(api, "quality") == set()
