from io import BytesIO

import pytest
from pypdf import PdfReader

from precast.exchange.toml_frame import read_frame, write_frame
from precast.exchange.toml_job import write_toml
from tests.support.frames import BEAM, COLUMN, JOINT, of_marks, portal
from tests.support.works import listed


@pytest.fixture
def files(tmp_path):
    (tmp_path / "marks.toml").write_bytes(write_toml([listed(COLUMN), listed(BEAM)]))
    (tmp_path / "frame.toml").write_bytes(write_frame(of_marks()))
    return tmp_path / "frame.toml", tmp_path / "marks.toml"


def test_a_file_is_checked_and_reported(precast, fixtures, tmp_path):
    ran = precast("frame", "check", fixtures / "frames/office.toml", "--pdf", tmp_path / "frame.pdf", "--json")
    assert (ran.code, len(ran.json["joints"]), [stage["storeys"] for stage in ran.json["stages"]]) == (
        0,
        12,
        [0, 1, 2, 3],
    )
    assert ran.json["joints"][0]["rsec_knm_per_rad"] == pytest.approx(0.75 * 1470 * 210_000 * 650**2 / 725 / 1e6)
    text = "".join(page.extract_text() for page in PdfReader(BytesIO((tmp_path / "frame.pdf").read_bytes())).pages)
    for words in ("Frame Axis B", "NBR 9062:2017", "Envelope of the design moments", "C3: 1.4 G + 0.98 Q + 1.4 H→"):
        assert words in text


@pytest.mark.parametrize(
    "changes",
    [
        {"column": {"base_knm_per_rad": 0}},
        {"bays_mm": [], "beams": []},
        {"beam": {"fixity": 1}, "wind_kn": [], "bays_mm": [4000] * 12},
    ],
)
def test_odd_frames_have_a_report_too(precast, tmp_path, changes):
    (tmp_path / "odd.toml").write_bytes(write_frame(portal(**changes)))
    ran = precast("--language", "pt", "frame", "check", tmp_path / "odd.toml", "--pdf", tmp_path / "odd.pdf")
    assert "Pórtico A" in ran.out
    assert (tmp_path / "odd.pdf").read_bytes().startswith(b"%PDF")


def test_marks_come_from_a_piece_list(precast, files):
    frame, marks = files
    assert "Give --marks" in precast("frame", "check", frame).err
    assert list(precast("frame", "check", frame, "--marks", marks, "--json").json["forces"]) == ["P-01"]


def test_a_frame_is_kept_sent_and_removed(precast, files):
    frame, marks = files
    project = "--project", "Shed", "--json"
    precast("import", marks, *project)
    assert precast("frame", "save", frame, *project).json["status"] == "pass"
    assert precast("frame", "list", *project).json[0]["unsent"] == ["P-01"]
    assert precast("frame", "send", "A", *project).json == [{"mark": "P-01", "revision": 2, "status": "pass"}]
    assert precast("frame", "show", "a", *project).code == 0
    marks.write_bytes(write_toml([listed(COLUMN), listed(BEAM.changed(fck_mpa=45))]))
    precast("import", marks, *project)
    shown = precast("frame", "show", "A", *project)
    assert (shown.code, shown.json["out_of_date"], shown.json["changed"]) == (1, True, ["V-01"])
    precast("frame", "remove", "A", *project)
    assert precast("frame", "show", "A", *project).code == 2
    assert precast("audit", "verify").code == 0


def test_a_fault_names_the_file_and_the_table(precast, fixtures, tmp_path):
    (tmp_path / "bad.toml").write_text(
        (fixtures / "frames/office.toml").read_text().replace("fck_mpa = 40", "fck_mpa = 4")
    )
    ran = precast("frame", "check", tmp_path / "bad.toml")
    assert ran.code == 2
    assert "bad.toml, columns[1].fck_mpa: must be at least 20" in ran.err


def test_a_frame_comes_back_from_its_toml():
    shape = {"shape": "i", "b_mm": 400, "h_mm": 900, "web_mm": 120, "flange_mm": 150}
    frame = portal(beam={"section": shape, "connection": JOINT}, loads=[{"lines": [2], "dead_kn": 5}], own_weight=False)
    assert read_frame("frame.toml", write_frame(frame)) == frame
