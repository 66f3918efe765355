from io import BytesIO

import pytest
from pypdf import PdfReader

from tests.support.lab import WEAK, day
from tests.support.prestressed import i_beam
from tests.support.works import listed

CAST = "2026-03-15T15:30"


@pytest.fixture
def beams(works):
    works.import_marks(listed(quantity=6))
    return works.serials()


@pytest.fixture
def lab(precast):
    def run(*words, code=0):
        ran = precast("lab", *words, "--json")
        assert ran.code == code, ran.out
        return ran.json

    return run


def test_a_lot_goes_from_its_mix_to_its_release_by_the_press_file(works, beams, precast, lab, fixtures):
    lab("mix", "C40", "fck_mpa=40", "cement=cp5", "target_cm=10")
    lab("lot", "L-01", "--mix", "C40", "--at", CAST)
    lab("calibrate", "P1", "--new", "press", "--on", "2025-04-01", "--until", "2026-04-01")
    works.advance(beams, "cast", lot="L-01", at=day(377, 15))
    assert [each["specimen"] for each in lab("sample", "L-01", "slump_mm=110", "--at", CAST)["specimens"]] == [
        1,
        2,
        3,
        4,
    ]
    assert [each["specimen"] for each in lab("due", "--on", "2026-03-16")] == [1, 2]

    curing = lab("curing", fixtures / "lab/logger.csv", "--lot", "L-01", "--bed", "1")
    assert (curing["status"], curing["forecast"][:10]) == ("pass", "2026-03-16")
    assert lab("import", fixtures / "lab/press.csv", "--instrument", "P1", code=1)["recorded"] == 4
    assert [test["results_mpa"] for test in lab("lot", "L-01", code=1)["tests"]] == [[24.2], [46.2]]
    assert lab("instruments")[0]["flagged_readings"] == 2
    assert lab("mix", "C40", code=1)["mean_mpa"] == 46.2
    precast("inspect", "concreting", *beams, "--all-ok")
    assert precast("step", "demould", *beams).code == 0


def test_a_failed_lot_is_accepted_on_the_site_once_the_designer_reassesses_it(works, beams, precast, lab, tmp_path):
    works.advance(beams, "erected", at=day(0))
    assert precast("strength", "L-1", *WEAK, "--for", "design", "--json").json["fck_est_mpa"] == 35
    assert lab("settle", "L-1", 36, 37, 38, "--reference", "Report 7", code=1)["marks"][0]["status"] == "pass"
    assert lab("settle", "L-1", "--reference", "Letter 3")["strength_mpa"] == 36
    precast("inspect", "erection", *beams, "--all-ok")
    assert precast("step", "accept", *beams).code == 0

    precast("report", "dossier", "--lot", "L-1", "--out", tmp_path / "lot.pdf")
    pages = PdfReader(BytesIO((tmp_path / "lot.pdf").read_bytes())).pages
    assert "reassessed by the designer at 36 MPa (Letter 3)" in " ".join(
        " ".join(p.extract_text() for p in pages).split()
    )


def test_a_typed_result_is_corrected_by_its_number(works, beams, precast, lab):
    works.advance(beams, "cast", at=day(0))
    precast("strength", "L-1", 12, "--for", "release")
    assert lab("correct", 21, "--test", 1, "--reason", "digits swapped")["corrects"]
    assert lab("lot", "L-1", code=1)["tests"][0]["results_mpa"] == [21]


def test_strands_are_judged_against_their_marks_own_figures(works, lab):
    works.import_marks(listed(i_beam(), 1))
    lab("calibrate", "J1", "--new", "jack", "--until", "2099-01-01")
    readings = "forces_kn=" + "138,6;" * 8, "elongations_cm=" + "70;" * 7 + "63"
    answer = lab("tension", *works.serials(), *readings, "--bed", "1", "--instrument", "J1", code=1)
    assert [check["demand"] for check in answer["checks"]] == pytest.approx([0, 10, 10])
    lab("withdraw", "tensioning", answer["id"], "--reason", "misread")
    assert not works.piece("SHE-0001").on_hold


def test_a_delivery_is_traced_and_held(beams, precast, lab):
    number = lab("receive", "material=steel", "supplier=Mill", "batch=007")["delivery"]
    lab("certify", number, "CQ-1")
    lab("inspect", number, "--all-ok")
    lab("use", number, *beams[:2])
    assert [(each["batch"], each["certificate"], each["accepted"]) for each in lab("deliveries")] == [
        ("007", "CQ-1", True)
    ]
    traced = precast("trace", "--delivery", number, "--hold", "recalled", "--json").json
    assert [(each["serial"], each["on_hold"]) for each in traced] == [(serial, True) for serial in beams[:2]]


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["break", "x=30"], "no specimen x"),
        (["break", "99999999999=30"], "no specimen"),
        (["sample", "L-9"], "no lot"),
        (["sample", "L-9", "ages_days=90"], "at most 28"),
        (["mix", "C", "fck_mpa=40"], "cement: is required"),
        (["correct", "--reason", "typo"], "Name either"),
        (["use", "1", "--lot", "L-9"], "no such record"),
        (["calibrate", "P", "--new", "press", "--until", "2001-01-01"], "later day"),
    ],
)
def test_bad_input_names_its_cause(lab, words, cause):
    assert cause in lab(*words, code=2)["error"]
