import pytest

from precast.calc.errors import BadInput
from precast.codes.editions import Code
from precast.design.comparison import Question, compare
from precast.design.members.beam.design import design_as_given

# The beam of Freitas & Freitas (2015).
SPAN = {"length_m": 4, "dead_kn_per_m": 15.78, "live_kn_per_m": 6}
BEAM = {"b_cm": 15, "h_cm": 40, "fck_mpa": 25, "exposure_class": "I", "own_weight": False, "spans": [SPAN]}


def compared(**changes):
    return compare(Question.read(BEAM | changes))


@pytest.fixture(scope="module")
def comparison():
    return compared()


def test_the_two_editions_need_the_same_bending_steel_and_the_eurocode_more_stirrups(comparison):
    old, new, european = comparison.designs
    assert old.detail.within[0].needed == pytest.approx(new.detail.within[0].needed)
    assert european.bars[-1].mass > 1.3 * new.bars[-1].mass
    clauses = [each["stirrups_clause"] for each in comparison.to_json()["codes"]]
    assert clauses[1:] == ["NBR 6118 18.3.3.2", "EN 1992-1-1 6.2.3"]


def test_flatter_struts_save_the_eurocodes_stirrups_and_the_angle_is_shown(comparison):
    flatter = compared(en_theta_deg=22, span_range_m=[3, 4])
    assert flatter.designs[2].bars[-1].mass < comparison.designs[2].bars[-1].mass
    angles = next(cells for title, cells in flatter.rows if str(title) == "Angle of the struts")
    assert [round(angle.shown) for angle in angles] == [45, 45, 22]


def test_the_least_depth_passes_and_a_centimetre_less_does_not(comparison):
    for answer in comparison.answers:
        beams = (comparison.question.beam(answer.code, h_mm=answer.least_depth - less) for less in (0, 10))
        assert [design_as_given(beam).status for beam in beams] == ["pass", "fail"]


def test_the_chart_passes_through_the_beam_itself_and_rises_with_the_span(comparison):
    for answer in comparison.answers:
        assert answer.samples[4] == (
            pytest.approx(4000),
            pytest.approx(answer.design.bill.steel_mass),
            answer.design.status,
        )
        assert answer.samples[0].steel < answer.samples[4].steel < answer.samples[-1].steel


def test_c60_is_refused_in_the_2003_column_alone():
    found = compared(fck_mpa=60, vary="fck", fck_range_mpa=[45, 60])
    old = found.to_json()["codes"][0]
    assert "outside the scope of NBR 6118:2003" in old["error"]
    assert [sample["fck_mpa"] for sample in old["range"]] == [45, 50]
    assert [design.beam.code for design in found.designs] == [Code.NBR6118_2014, Code.EN1992_FR]


@pytest.mark.parametrize(
    ("changes", "words"), [({"fck_mpa": 100}, "outside the scope"), ({"span_range_m": [6, 3]}, "the lesser first")]
)
def test_what_no_code_can_answer_is_refused(changes, words):
    with pytest.raises(BadInput, match=words):
        compared(**changes)


def test_a_notebook_shows_the_table_and_the_worked_lines(comparison):
    html = comparison._repr_html_()
    assert all(code.label in html for code in Code)
    assert "V<sub>Rd2</sub> = " in html
    assert "V<sub>Rd,max</sub> = " in html
