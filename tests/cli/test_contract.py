"""What scripts rely on: verbs, exit codes and JSON."""

import json
import shlex
import subprocess
import sys

import pytest
from pypdf import PdfReader

CHECK_KEYS = {"id", "clause", "phase", "status", "demand", "limit", "unit", "utilisation", "missing", "advice"}
VERDICTS = {  # the status of each mark of fixtures/pecas.csv, and a clause that it must fail
    "V-01": ("pass", None),
    "007": ("pass", None),
    "V-02": ("fail", "8.2.2.2"),
    "V-03": ("fail", "5.3.3.2"),
    "V-04": ("fail", "5.3.3.5"),
    "V-05": ("fail", "5.3.3.4"),
    "V-06": ("fail", "9.2.1"),
    "V-07": ("unverified", None),
    "T-01": ("fail", "6.1"),
    "P-01": ("unverified", None),
    "P-02": ("fail", "5.3.2"),
}


@pytest.fixture
def piece_list(fixtures):
    return next(fixtures.rglob("pecas.csv"))


@pytest.fixture
def imported(precast, piece_list):
    assert precast("import", piece_list, "--project", "Shed").code == 0
    return precast


def text_of(pdf):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(pdf).pages).split())


def test_check_gives_each_marks_verdict_with_the_clause_that_it_fails(precast, piece_list):
    ran = precast("check", piece_list, "--json")
    assert (ran.code, ran.json["status"]) == (1, "fail")
    assert {mark["mark"]: mark["status"] for mark in ran.json["marks"]} == {m: v for m, (v, _) in VERDICTS.items()}
    for mark in ran.json["marks"]:
        failed = " ".join(check["clause"] for check in mark["checks"] if check["status"] == "fail")
        assert (VERDICTS[mark["mark"]][1] or "") in failed
        assert all(check.keys() >= CHECK_KEYS for check in mark["checks"])
    assert (ran.json["marks"][0]["volume_m3"], ran.json["marks"][0]["weight_kn"]) == pytest.approx((1.35, 33.75))


def test_check_tells_a_person_what_fails_and_writes_a_report_to_sign(precast, piece_list, tmp_path):
    ran = precast("check", piece_list, "--pdf", tmp_path / "report.pdf", "--crea", "000000/D")
    assert "V-06 fails" in ran.out
    assert "CREA 000000/D" in text_of(tmp_path / "report.pdf")


def test_a_dry_run_reports_and_stores_nothing(precast, piece_list):
    totals = precast("import", piece_list, "--project", "Shed", "--dry-run", "--json").json
    assert (totals["pieces"], totals["marks"], totals["added"]) == (50, 11, 50)
    assert precast("pieces", "--project", "Shed").code == 2


def test_a_piece_goes_from_list_to_dossier_on_the_command_line(imported, tmp_path):
    serial = imported("pieces", "--project", "Shed", "--json").json[0]["serial"]
    for command in [
        "release V-01 --project Shed",
        f"inspect reinforcement {serial} --all-ok",
        f"inspect mould {serial} --all-ok",
        f"step cast {serial} --lot L-7",
        f"inspect concreting {serial} --all-ok",
        "strength L-7 22 23,5 --for release",
        f"step demould {serial}",
        f"measure {serial} length=-15",
        f"inspect storage {serial} --all-ok",
        f"step store {serial}",
        f"inspect transport {serial} --all-ok",
        *(f"step {action} {serial}" for action in ("ship", "receive", "erect")),
        f"inspect erection {serial} --all-ok",
        "strength L-7 44 45 46 47 48 49 --for design",
        f"step accept {serial}",
        "audit verify",
    ]:
        assert imported(*command.split(), "--json").code == 0, command
    listed = imported("pieces", "--project", "Shed", "--json").json[0]
    assert listed.items() >= {"mark": "V-01", "state": "accepted", "on_hold": False, "lot": "L-7"}.items()

    written = imported("report", "dossier", "--project", "Shed", "--out", tmp_path / "dossier.pdf", "--json")
    assert all(words in text_of(tmp_path / "dossier.pdf") for words in (serial, "L-7", written.json["checkpoint"]))
    assert imported("audit", "export", "--project", "Shed", "--out", tmp_path / "record.zip").code == 0
    assert imported("--db", tmp_path / "none.db", "audit", "verify", tmp_path / "record.zip").code == 0
    assert not (tmp_path / "none.db").exists()


@pytest.mark.parametrize(
    ("command", "code", "cause"),
    [
        ("release V-02 --project Shed --verified-elsewhere R1", 1, "8.2.2.2"),
        ("release V-07 --project Shed", 1, "unverified"),
        ("step cast SHE-0001 --lot L-1", 1, "not released"),
        ("settle SHE-0001 --as scrap", 1, "not on hold"),
        ("release V-99 --project Shed", 2, "no mark V-99"),
        ("release V-01 --project Barn", 2, "There are: Shed"),
        ("release V-01 --project Shed --at 2999-01-01", 2, "future"),
        ("release V-01 --project Shed --at yesterday", 2, "not a time"),
        ("step fly SHE-0001", 2, "fly"),
        ("inspect mould SHE-0001", 2, "--all-ok"),
        ("measure SHE-0001 width", 2, "name=value"),
        ("measure SHE-0001 length=nan", 2, "must be a number"),
        ("strength L-9 30 --for release", 2, "no lot"),
        ("import no-such-file.csv --project Shed", 2, "no-such-file.csv"),
        ("pieces --project Shed --out no-such-folder/pieces.csv", 2, "no-such-folder"),
        ("calc lot fck_mpa=40", 2, "results_mpa"),
        ("calc flying", 2, "no calculator"),
        ("user add someone --role pilot", 2, "pilot"),
    ],
)
def test_a_refusal_is_one_json_document_that_names_its_cause(imported, command, code, cause):
    before = imported("audit", "verify", "--json").json["events"]
    ran = imported(*command.split(), "--json")
    assert (ran.code, list(ran.json)) == (code, ["error"])
    assert cause in ran.json["error"]
    assert imported("audit", "verify", "--json").json["events"] == before


def test_the_record_says_who_signed_and_that_it_was_at_the_command_line(imported):
    imported("release", "V-01", "--project", "Shed", "--at", "2025-03-10T09:00", user="second engineer")
    signed = imported("history", "SHE-0001", "--json").json[-1]
    assert (signed["actor"], signed["channel"]) == ("second engineer", "command_line")
    assert signed["happened_at"] == "2025-03-10T12:00:00+00:00"


def test_a_measure_out_of_tolerance_is_a_no_and_is_kept(imported, works):
    works.advance("SHE-0001", "demoulded")
    assert imported("measure", "SHE-0001", "length=16", "--json").code == 1
    assert works.piece("SHE-0001").on_hold


def test_a_calculator_takes_any_unit_a_decimal_comma_and_a_list(precast):
    assert precast("calc", "tolerance", "group=linear", "measure=length", "length_m=7,5", "--json").json["values"] == {
        "lower_mm": -15,
        "upper_mm": 15,
    }
    one_sample = precast("calc", "lot", "results_mpa=42", "fck_mpa=40", "volume_m3=3", "--json")
    assert (one_sample.code, one_sample.json["values"]["fck_est_mpa"]) == (0, 42)


def test_a_calculator_with_no_inputs_shows_an_example_that_runs(precast):
    for name in [each["name"] for each in precast("calc", "--json").json]:
        example = precast("calc", name).err.rpartition("For example: precast ")[2]
        assert precast(*shlex.split(example)).code == 0, example


def test_a_new_user_gets_a_password_that_no_one_chose(precast):
    first, second = (precast("user", "add", name, "--role", "site", "--role", "inspector", "--json") for name in "ab")
    assert first.json["roles"] == ["inspector", "site"]
    assert first.json["password"] != second.json["password"]


def test_a_calculator_loads_no_heavy_library():
    script = "import sys, json, precast.cli; precast.cli.main(sys.argv[1:]); print(json.dumps(list(sys.modules)))"
    words = "calc handling kind=beam phase=transport length_m=8 weight_kn=30 overhang_m=1.6 --json"
    ran = subprocess.run([sys.executable, "-c", script, *words.split()], capture_output=True, text=True, check=True)
    answer, modules = map(json.loads, ran.stdout.splitlines())
    assert answer["values"]["beta_a"] == 1.3
    assert not {"sqlalchemy", "pandas", "numpy", "reportlab", "flask", "babel", "rich"} & set(modules)
