import pytest
from pypdf import PdfReader

from tests.support.site import A1, A2, COLUMNS, V1, build

SHED = ("--project", "Shed")


def text_of(path):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(path).pages).split())


def test_plumb_is_judged_against_plumb_and_lean_and_a_new_reading_settles_it(works, precast):
    build(works, "erected", [A1])
    ran = precast("measure", A1, "plumb=18", "--json")
    assert (ran.code, {check["id"]: check["status"] for check in ran.json["checks"]}) == (
        1,
        {"plumb": "pass", "lean": "fail"},
    )
    assert precast("measure", A1, "plumb.x=-15", "plumb.y=2", "--json").json["status"] == "pass"
    assert not works.piece(A1).on_hold


@pytest.mark.parametrize("reading", ["plumb=nan", "plumb=1e9", "girth=1", "plumb", "plumb.q=1", "height_mm=0"])
def test_a_bad_reading_stores_nothing(works, precast, reading):
    build(works, "erected", [A1])
    assert precast("measure", A1, "lean=1", reading).code == 2
    assert works.piece(A1).measurements == []


def test_a_dry_run_lists_a_real_files_points_even_if_none_matches(works, precast, shared):
    works.import_marks()
    file = shared / "samples/survey/coordinates_gsi16.gsi"
    ran = precast("survey", file, *SHED, "--dry-run", "--json")
    assert (ran.code, len(ran.json["points"]), ran.json["checks"]) == (0, 48, [])
    first = {"id": "9001", "east_m": 698460.332, "north_m": 173419.641, "height_m": -0.092}
    assert first.items() <= ran.json["points"][0].items()
    assert precast("survey", file, *SHED).code == 2


def test_a_file_with_no_coordinates_is_named_as_such(works, precast, shared):
    works.import_marks()
    ran = precast("survey", shared / "samples/survey/observations_gsi8.gsi", *SHED, "--dry-run", "--json")
    assert (ran.code, "no coordinates" in ran.json["error"]) == (2, True)


def test_a_point_that_names_a_piece_with_no_place_is_no_pass(works, precast, tmp_path):
    works.import_marks()
    (file := tmp_path / "s.csv").write_text(f"id,east,north,height\n{A1},1.0,2.0,3.0\n")
    ran = precast("survey", file, *SHED, "--dry-run", "--json")
    assert (ran.code, [check["status"] for check in ran.json["checks"]]) == (1, ["unverified"])


@pytest.mark.parametrize(("name", "options"), [("p.gsi", ()), ("p.csv", ()), ("p.txt", ("--columns", "PENZ"))])
def test_a_building_surveyed_exactly_where_it_was_set_out_passes(works, precast, tmp_path, name, options):
    build(works, "erected")
    assert precast("site", "setout", *SHED, "--out", tmp_path / name, "--json").json["points"] == 12
    ran = precast("survey", tmp_path / name, *SHED, *options, "--json")
    assert (ran.code, {check["demand"] for check in ran.json["checks"]}) == (0, {0})
    kinds = {
        "column_position",
        "plumb",
        "lean",
        "plan",
        "plan_cumulative",
        "level",
        "level_cumulative",
        "joint_alignment",
    }
    assert {check["id"] for check in ran.json["checks"]} == kinds


def test_a_dry_run_judges_and_stores_nothing_and_millimetres_are_named(works, precast, tmp_path):
    build(works, "erected", COLUMNS)
    (file := tmp_path / "s.txt").write_text("A2.B 0 8000 0\nA2.T 0 8030 6000\n")
    survey = ("survey", file, *SHED, "--columns", "PNEZ", "--dry-run")
    assert "The units are wrong" in precast(*survey).err
    ran = precast(*survey, "--unit", "mm")
    assert (ran.code, "Move the top towards −X by at least 15" in ran.out) == (1, True)
    assert works.piece(A2).measurements == []


def test_a_day_on_site_reaches_its_three_documents_and_the_dossier(works, precast, tmp_path):
    build(works)
    for code, *words in (
        (0, "site", "foundation", "A1", "dx_mm=12", "dy_mm=-7", "dz_mm=3", *SHED),
        (1, "step", "erect", A1),
        (0, "site", "accept-foundation", "A1", *SHED),
        (0, "step", "erect", A1, V1),
        (1, "measure", A1, "plumb.x=27", "plumb.y=0"),
        (0, "measure", A1, "plumb.x=9", "plumb.y=-4"),
        (0, "site", "joint", "grout", A1, "--with", "batch=<G&1>"),
        (0, "site", "grout", "<g&1>", "31,5", *SHED),
    ):
        assert precast(*words).code == code, words
    works.advance(A1, "accepted")
    assert precast("site", "hand-over", *SHED, "--to", "Client's inspector").code == 0
    expected = {
        "as-built": ("+9; −4", "+27", "Replaced by a later reading", f"Erected and not measured {V1}", "31.5 MPa"),
        "erection-log": ("Pieces received 6", "Pieces erected 2", "Grout, batch <G&1>", "Foundations accepted: A1"),
        "hand-over": ("Client's inspector", A1, "Pieces still to hand over 5"),
        "dossier": ("Plumb (X) +27", "Grout, batch <G&1>", "+12 −7 +3"),
    }
    for report, phrases in expected.items():
        assert precast("report", report, *SHED, "--out", tmp_path / "r.pdf").code == 0
        text = text_of(tmp_path / "r.pdf")
        assert [phrase for phrase in phrases if phrase not in text] == [], report
