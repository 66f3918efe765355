import re
from io import BytesIO

import pytest
from pypdfium2 import PdfDocument

from precast.calc.checks import Status
from precast.design.calculators import calculator, calculator_names
from precast.design.calculators._members import member_of
from precast.design.settings import DEFAULT_SETTINGS
from precast.language import speaking
from precast.reports.calculation import calculation_report
from precast.reports.calculator import calculator_report
from precast.reports.inputs import described, differences
from precast.reports.letterhead import Letterhead
from precast.reports.piece_sheet import piece_sheet
from precast.reports.subject import Subject
from tests.support.marks import beam, strands
from tests.support.prestressed import i_beam
from tests.support.varied import VARIED

HEAD = Letterhead("North plant", None, "The engineer", "12345-D", "678")


def pages_of(pdf):
    return [" ".join(page.get_textpage().get_text_range().split()) for page in PdfDocument(BytesIO(pdf))]


def written(write, *marks):
    return pages_of(write([Subject(mark, 2) for mark in marks], DEFAULT_SETTINGS, HEAD))


@pytest.fixture(scope="module")
def report():
    return written(
        calculation_report, beam(), beam(name="<V-02>", release_strength_mpa=12), beam(name="V-03", loop=None)
    )


def test_the_first_page_gives_each_marks_verdict_and_the_editions(report):
    assert re.search(r"V-01 .* Passes .* <V-02> .* Fails .* V-03 .* Unverified Needs: Lifting loop", report[0])
    assert "NBR 9062:2017" in report[0]
    assert "CREA 12345-D · ART 678" in report[0]


def test_the_summary_gives_the_page_on_which_a_mark_starts(report):
    page = int(re.search(r"(\d+) V-03 ", report[0])[1])
    assert "<V-02> · Beam" in report[page - 1]


def test_a_formula_is_given_with_its_values_and_its_clause(report):
    assert re.search(r"= 1\.3 · 1\.3 · 5\.062 kN·m = 8\.556 kN·m NBR 9062 5\.3\.2", " ".join(report))  # γf βa w a²/2


def test_a_failed_check_comes_first_with_what_would_make_it_pass(report):
    page = next(page for page in report if "What fails" in page)
    assert re.search(r"Least strength of the concrete .* 15 > 12 MPa .*\d+ MPa", page)


def test_an_ordinary_beam_takes_only_a_few_pages(report):
    assert len(report) <= 1 + 3 * 6


def test_a_page_says_which_mark_it_continues(report):
    assert all("V-01 · Beam" in page for page in report[1:4])


def test_a_phase_with_the_figures_of_an_earlier_one_only_names_its_checks(report):
    assert "Passing with the same figures as in Storage: Bending in handling" in " ".join(report)


def test_the_sheet_of_a_plain_beam_is_one_page():
    assert len(written(piece_sheet, beam())) == 1


def test_a_stored_verdict_that_the_rules_no_longer_give_is_pointed_out():
    stale = Subject(beam(release_strength_mpa=12), recorded_status=Status.PASS)
    assert "recorded as “Passes”" in " ".join(pages_of(calculation_report([stale], DEFAULT_SETTINGS, HEAD)))


def test_the_sheet_has_what_the_standard_asks_of_it():
    mark = beam(erection_strength_mpa=30, surface_treatment="Brushed top", handling_care="Pad the edges")
    sheet = " ".join(written(piece_sheet, mark))
    wanted = [
        "21 MPa 21 MPa 30 MPa 40 MPa",
        "35.42 GPa",  # 5600 √40
        "4Ø20",
        "Cover 25 mm",
        "1.35 m³",
        "33.75 kN",
        "Joints",
        "Length ±15 mm",
        "Section −5 / +10 mm",
        "Brushed top",
        "Pad the edges",
        "2 strands 12.7",
    ]
    assert [words for words in wanted if words not in sheet] == []


@pytest.mark.parametrize(("bundle", "asked"), [(1, False), (2, True)])
def test_the_sheet_asks_for_level_strands_in_a_bundled_loop(bundle, asked):
    assert ("level with one another" in " ".join(written(piece_sheet, beam(loop=strands(bundle))))) is asked


def test_the_sheet_of_a_prestressed_beam_gives_the_jack_force_and_the_elongation():
    row = {"count": 4, "diameter_mm": 12.7, "y_mm": 60, "area_mm2": 100}
    mark = i_beam(prestress={"bed_length_mm": 100_000, "jack_stress_mpa": 1400, "modulus_mpa": 200_000, "rows": [row]})
    assert "1400 MPa 140 kN 700 mm" in " ".join(written(piece_sheet, mark))


def test_the_sheet_of_a_design_that_fails_forbids_casting():
    sound, weak = (written(piece_sheet, mark)[0] for mark in (beam(), beam(release_strength_mpa=12)))
    assert ("Not for casting" in sound, "Not for casting" in weak) == (False, True)


def test_every_sort_of_mark_gets_a_sheet_in_portuguese():
    with speaking("pt_BR"):
        sheets = " ".join(written(piece_sheet, *VARIED))
    assert [mark.name for mark in VARIED if f"{mark.name} · " not in sheets] == []
    assert "33,75 kN" in sheets


@pytest.mark.parametrize("name", calculator_names())
def test_every_calculator_has_a_report_with_its_values_to_sign(name):
    chosen = calculator(name)
    text = " ".join(pages_of(calculator_report(name, chosen.inputs.read(chosen.example), HEAD)))
    title = member.name if (member := member_of(chosen(**chosen.example))) else chosen.title
    assert all(words in text for words in (title, "Inputs", "Responsible engineer", "CREA 12345-D"))


def test_inputs_are_listed_in_the_trades_units_to_the_millimetre():
    listed = {str(title): words for title, words in described(beam(length_mm=12_345, top_bars=[]))}
    assert (listed["Length"], listed["Section"], listed["Top bars"]) == ("12.345\xa0m", "30 × 60\xa0cm", "none")
    assert "Prestress" not in listed


def test_a_change_is_told_by_its_old_and_new_values():
    ((title, old, new),) = differences(beam(), beam(loop_embedment_mm=550))
    assert (str(title), old, new) == ("Loop embedment", "50\xa0cm", "55\xa0cm")
