import pytest
import tomli_w
from pypdf import PdfReader

from tests.support.houses import box, slab


@pytest.fixture
def written(tmp_path):
    def write(house):
        (file := tmp_path / "box.toml").write_text(tomli_w.dumps(house))
        return file

    return write


def pages(path):
    return [page.extract_text() for page in PdfReader(path).pages]


def test_the_example_is_a_file_to_start_from(precast, tmp_path):
    (file := tmp_path / "house.toml").write_text(precast("house", "example").out)
    ran = precast("house", "design", file, "--json")
    assert (ran.code, ran.json["status"], ran.json["edition"]) == (0, "pass", "NBR 6118:2014")
    assert ran.json["bill"]["steel_kg"] == pytest.approx(sum(each["bill"]["steel_kg"] for each in ran.json["members"]))


def test_the_report_and_the_drawings_hold_every_member_and_name_the_edition_on_each_page(precast, written, tmp_path):
    report, drawings = tmp_path / "report.pdf", tmp_path / "drawings.pdf"
    assert precast("house", "design", written(box()), "--pdf", report, "--drawings", drawings).code == 0
    for found, is_worked in ((pages(report), True), (pages(drawings), False)):
        text = " ".join(found)
        assert all("NBR 6118:2014" in page for page in found)
        assert all(words in text for words in ("Slab L1", "Beam V4", "Column P1-1", "Footing S-P4", "later edition"))
        assert ("Slenderness" in text) is is_worked


def test_one_member_is_answered_for_alone(precast, written):
    assert precast("house", "design", written(box()), "--member", "V1", "--json").json["kind"] == "beam"
    unknown = precast("house", "design", written(box()), "--member", "V9")
    assert (unknown.code, "There are: L1, V1" in unknown.err) == (2, True)


def test_a_member_that_fails_is_a_no_with_its_advice(precast, written):
    ran = precast("house", "design", written(box([slab("L1", (0, 4), (0, 5), h_mm=75)])))
    assert (ran.code, "thick" in ran.out) == (1, True)


def test_its_marks_are_a_file_that_is_checked(precast, written, tmp_path):
    precast("house", "design", written(box()), "--member", "P1-1", "--marks", tmp_path / "marks.toml")
    (mark,) = precast("check", tmp_path / "marks.toml", "--json").json["marks"]
    assert (mark["mark"], mark["status"]) == ("P1-1", "pass")
    assert {"demoulding", "transport"} <= {check["phase"] for check in mark["checks"]}


def test_saving_makes_marks_and_revises_one_only_when_asked(precast, written):
    save = "house", "save", written(box()), "--project", "Home", "--mark", "P1-1"
    assert precast(*save, "--json").json["marks"] == [{"name": "P1-1", "status": "pass"}]
    written(box(fck_mpa=35))
    assert precast(*save).code != 0
    assert precast(*save, "--replace").code == 0
    assert len(precast("pieces", "--project", "Home", "--json").json) == 1
    assert precast("audit", "verify").code == 0


def test_a_member_by_itself_has_its_bars_in_its_report(precast, tmp_path):
    keys = "column_x_cm=30", "column_y_cm=20", "nk_kn=400", "allowable_kpa=250", "fck_mpa=25"
    assert precast("calc", "footing", *keys, "--pdf", tmp_path / "pad.pdf").code == 0
    assert all(words in pages(tmp_path / "pad.pdf")[0] for words in ("Starter bars", "Formwork", "NBR 6118:2014"))
