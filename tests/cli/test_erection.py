import pytest
from pypdf import PdfReader

from tests.support.erection import CHART
from tests.support.site import build

SHED = ("--project", "Shed")


@pytest.fixture
def chart(tmp_path):
    (path := tmp_path / CHART.name).write_bytes(CHART.data)
    return path


@pytest.fixture
def shed(works, precast, chart):
    build(works, "released")
    assert precast("crane", "import", chart, "--name", "Blue").code == 0


def test_a_job_is_set_up_planned_adopted_and_printed(shed, precast, tmp_path):
    assert precast("crane", "set", "Blue", "clearance_m=4,5", "--json").json["clearance_mm"] == 4500
    method = precast("erection", "method", *SHED, "lift_min=45", "--forbid", "Road=-50;-50;50;5", "--json").json
    assert (method["lift_min"], method["forbidden"][0]["y2_mm"], method["cranes"]) == (45, 5000, ["Blue"])
    proposed = precast("erection", "plan", *SHED, "--json")
    assert (proposed.code, [lift["mark"] for lift in proposed.json["lifts"]]) == (0, ["P-01"] * 4 + ["V-01"] * 2)
    assert all(station["y_mm"] >= 9500 for station in proposed.json["stations"])
    assert precast("erection", "show", *SHED).code == 1
    assert "The plan was adopted" in precast("erection", "plan", *SHED, "--adopt").out
    assert precast("erection", "show", *SHED, "--json").json == proposed.json
    assert precast("report", "erection", *SHED, "--out", tmp_path / "plan.pdf").code == 0
    assert "Rigging sheet: V-01" in PdfReader(tmp_path / "plan.pdf").pages[-1].extract_text()


def test_a_job_that_cannot_be_done_answers_no_with_the_reason_and_the_rest(shed, precast):
    precast("erection", "method", *SHED, "pickup_m=24")
    ran = precast("erection", "plan", *SHED, "--json")
    assert (ran.code, ran.json["status"], len(ran.json["lifts"])) == (1, "fail", 4)
    assert ran.json["left_out"][0]["reason"].startswith("too heavy")


def test_supports_are_listed_and_corrected(shed, precast):
    ids = {each["name"]: each["place"] for each in precast("erection", "supports", *SHED, "--json").json}
    for words, beneath in (((), ["A1", "A2"]), (("--on", "B1"), ["B1"]), (("--on-nothing",), [])):
        (found,) = precast("erection", "supports", "V1", *SHED, *words, "--json").json
        assert found["supports"] == [ids[name] for name in beneath]


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (("erection", "method", *SHED, "chart_share=1.2"), "chart"),
        (("erection", "method", *SHED, "lift_min=nan"), "lift"),
        (("erection", "method", *SHED, "start=soon"), "date"),
        (("erection", "method", *SHED, "lift_mins=3"), "lift_mins"),
        (("erection", "method", *SHED, "--forbid", "Road=1;2;3"), "four figures"),
        (("erection", "method", *SHED, "--forbid", "Road=1;2;1;9"), "no area"),
        (("erection", "method", *SHED, "--crane", "Red"), "Blue"),
        (("erection", "supports", *SHED, "--on", "A1"), "Give a place"),
        (("crane", "set", "Blue", "wind_km_h=60"), "42"),
    ],
)
def test_bad_input_is_named(shed, precast, words, cause):
    ran = precast(*words, "--json")
    assert ran.code == 2
    assert cause in ran.json["error"]


def test_a_real_hall_is_planned_whole_with_a_crane_that_says_it_is_made_up(precast, shared, tmp_path):
    precast("import", shared / "samples/ifc/hall.ifc", "--project", "Hall")
    precast("crane", "template", "--out", tmp_path / "crane.xlsx")
    assert precast("crane", "import", tmp_path / "crane.xlsx", "--name", "Any", "--json").json["made_up"]
    found = precast("erection", "plan", "--project", "Hall", "--adopt", "--json").json
    assert (found["status"], len(found["lifts"]), found["breaches"]) == ("unverified", 235, [])
    assert len(found["stations"]) <= 4
    assert "made up" in found["notes"][0]
    turns = {lift["place"]: lift["number"] for lift in found["lifts"]}
    places = precast("erection", "supports", "--project", "Hall", "--json").json
    assert all(turns[support] < turns[each["place"]] for each in places for support in each["supports"])
    # The piles, and what stands on the hall's steel annex, bear on no precast piece.
    assert sum(not each["supports"] for each in places) == 48 + 27
