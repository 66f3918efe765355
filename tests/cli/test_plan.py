import json
from io import BytesIO

import pytest
from pypdf import PdfReader

from tests.support.production import Casting, line, piece, problem_json
from tests.support.works import listed

SOUND = problem_json(piece("a", due=7), piece("b", due=7), reference_cost="never read")


@pytest.fixture
def planned(precast, tmp_path):
    def run(content, *options, encoding="utf-8"):
        file = tmp_path / "problem.json"
        file.write_text(content if isinstance(content, str) else json.dumps(content), encoding)
        return precast("plan", file, *options)

    return run


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_problem_file_gives_its_plan_with_the_cost_and_the_bound(planned, encoding):
    ran = planned(SOUND, "--json", encoding=encoding)
    assert (ran.code, ran.json["cost"], ran.json["lower_bound"]) == (0, 400, 400)
    assert ran.json["pours"] == [{"line": "bed", "date": "2027-03-01", "pieces": ["a", "b"]}]


def test_a_piece_that_no_line_holds_is_a_no_with_the_nearest_plan(planned):
    ran = planned(problem_json(piece("a", due=7), piece("long", length_mm=30_000)))
    assert ran.code == 1
    assert "Left out: long. Longer than the longest line" in ran.out
    assert "2027-03-01" in ran.out


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ('{"start": }', "problem.json, line 1, column 11: is not JSON"),
        ("[1, 2]", "must hold one JSON object"),
        ("[" * 100_000, "must hold one JSON object"),
        (SOUND | {"weekdays": []}, "weekdays"),
        (SOUND | {"start": "tomorrow"}, "start: must be a date"),
        (SOUND | {"concrete_m3_per_day": 0}, "concrete_m3_per_day: must be greater than"),
        (SOUND | {"lines": [line(max_piece=2)]}, "did you mean max_pieces?"),
        (SOUND | {"pieces": [piece("a"), piece("a")]}, "“a” appears more than once"),
        (SOUND | {"pieces": [piece("a", "slab")]}, "pieces.0.family: “slab” is not listed in families"),
        (SOUND | {"pieces": [piece("a", length_mm=float("nan"))]}, "pieces.0.length_mm: must be a number"),
        (SOUND | {"pieces": [piece("a") | {"due": "9999-12-31"}]}, "pieces.0.due: must be at most"),
    ],
    ids=range(11),
)
def test_a_bad_problem_is_refused_by_name(planned, content, cause):
    ran = planned(content, "--json")
    assert ran.code == 2
    assert cause in ran.json["error"]


@pytest.mark.parametrize("seconds", ["-1", "nan", "soon"])
def test_the_seconds_must_be_a_time(planned, seconds):
    ran = planned(SOUND, f"--seconds={seconds}", "--json")
    assert (ran.code, ran.json["error"][:9]) == (2, "--seconds")


def test_the_plants_own_plan_is_kept_only_when_adopted_and_then_has_work_orders(precast, works, tmp_path):
    casting, out = Casting(works), tmp_path / "out.pdf"
    works.import_marks(listed(quantity=2, due=casting.day(30)))
    assert precast("plan", "--seconds", "0").code == 1
    casting.add_line()
    assert (precast("plan", "--seconds", "0").code, casting.plan()) == (0, [])
    assert precast("report", "materials", "--out", out).code == 1

    assert precast("plan", "--seconds", "0", "--adopt").code == 0
    assert casting.plan() == [(3, ["SHE-0001", "SHE-0002"])]
    assert precast("report", "work-orders", "--out", out).code == 1
    assert precast("report", "work-orders", "--day", casting.day(3), "--out", out).code == 0
    words = " ".join(PdfReader(BytesIO(out.read_bytes())).pages[0].extract_text().split())
    assert all(said in words for said in ("SHE-0002", "7.8 m", "2.7 m³", "Do not cast: mark V-01 is not released"))
    assert precast("report", "materials", "--out", out).code == 0
    assert "147" in PdfReader(BytesIO(out.read_bytes())).pages[0].extract_text()  # 8 bars of 7.45 m at 2.466 kg/m
