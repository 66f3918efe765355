from datetime import date

import pytest

from precast.calc.errors import BadInput
from precast.exchange.reading import read_job
from precast.exchange.toml_job import write_toml
from tests.support.prestressed import hollow_core, i_beam
from tests.support.works import BEAM, listed

START = '[[mark]]\nname = "V1"\nkind = "viga"\n'


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_job_holds_shorthand_shapes_and_strands_in_any_encoding(fixtures, encoding):
    beam, prestressed = read_job("job.toml", (fixtures / "lists/job.toml").read_text("utf-8").encode(encoding)).marks
    assert (beam.mark, beam.quantity, beam.due) == (BEAM, 12, date(2027, 3, 15))
    assert prestressed.mark.prestress.rows[1].debonded[0].length_mm == 2000
    assert prestressed.mark.section.web_mm == 120


def test_any_mark_is_written_whole():
    odd = BEAM.changed(
        name='[a] "b" \\',
        top_bars=(),
        section={"shape": "polygon", "corners": [[0, 0], [300, 0], [320, 600], [0, 600]]},
    )
    marks = [
        listed(i_beam(), due=date(2027, 1, 2)),
        listed(hollow_core()),
        listed(odd, other_columns={"Piso": "1\n[2]"}),
    ]
    assert read_job("job.toml", write_toml(marks)).marks == marks


def test_a_part_that_is_left_out_is_taken_off_the_mark():
    assert "prestress" in read_job("job.toml", START.encode()).marks[0].mark.model_fields_set


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (START + "length_m = 7,5", "line 4"),
        (START + "lenght_m = 7.5", "mark V1: lenght_m: is not a known key; did you mean length_mm?"),
        (START + 'section = "30x60"', "mark V1: section: has no unit"),
        (START + "quantity = 2_000_000_000", "quantity: must be at most"),
        (START + "fck_mpa = nan", "fck_mpa: must be a number"),
        (START + 'due = "soon"', "due: must be a date"),
        (START * 2, "mark V1: is given twice"),
        ("fck_mpa = 40\n" + START, "outside any [[mark]] table: fck_mpa"),
        ("mark = 3", "must have a [[mark]] table"),
        ("mark = []", "must have a [[mark]] table"),
    ],
)
def test_a_bad_job_is_refused_by_mark_and_key(text, cause):
    with pytest.raises(BadInput) as refused:
        read_job("job.toml", text.encode())
    assert cause in str(refused.value)
