from contextlib import suppress
from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from precast.calc.errors import BadInput
from precast.design.assessment import assess
from precast.exchange.list_writer import as_piece_list
from precast.exchange.reading import read_job
from precast.exchange.tables.writer import write_xlsx
from precast.exchange.template import template_csv, template_xlsx
from precast.language import speaking
from tests.support.prestressed import i_beam
from tests.support.works import BEAM, COLUMN, listed

HEADER = "Marca;Tipo;Quantidade;Comprimento (m);Seção (cm);fck (MPa);Posição da alça (m)\n"


def marks_in(text):
    return read_job("list.csv", text.encode()).marks


@pytest.fixture(scope="module")
def sample(fixtures):
    return lambda name: read_job(name, (fixtures / "lists" / name).read_bytes()).marks


def test_a_brazilian_spreadsheet_and_its_clean_english_twin_give_the_same_marks(sample):
    saved, clean = sample("pecas.csv"), sample("pieces.csv")
    assert [(each.mark, each.quantity, each.due) for each in saved] == [(e.mark, e.quantity, e.due) for e in clean]
    assert (len(saved), sum(each.quantity for each in saved)) == (11, 50)
    assert (saved[0].mark, saved[0].designer, saved[1].due) == (BEAM, "projeto", date(2027, 4, 5))


def test_points_separate_thousands_where_commas_are_decimal(sample):
    assert [each.mark.length_mm for each in sample("thousands.csv")] == [2788, 11_250]


def test_a_length_with_no_unit_is_refused_with_the_way_to_say_it(sample):
    with pytest.raises(BadInput, match=r"column “Comprimento”: does not say its unit.*“Comprimento \(m\)”"):
        sample("ambiguous.csv")


def test_one_mark_with_two_lengths_is_refused_naming_both_rows(sample):
    with pytest.raises(BadInput, match=r"row 3, column “Comprimento \(m\)”: mark V1 .* row 2"):
        sample("repeated_mark.csv")


def test_marks_stay_as_they_were_typed(sample):
    assert [each.mark.name for each in sample("text_marks.csv")] == ["=1+1", "<b>V2</b> & cia", "1E5", "NA", "V/3 #2"]


def test_one_design_on_two_rows_is_one_mark_due_at_the_earlier_date():
    job = read_job("a.csv", b"mark,kind,quantity,due,Floor\nV1,beam,2,2027-05-01,1st\nV1,beam,3,2027-04-01,2nd")
    (only,) = job.marks
    assert (only.quantity, only.due, only.other_columns) == (5, date(2027, 4, 1), {"Floor": "1st; 2nd"})
    assert "the quantities were added" in str(job.notes[0])


def test_a_mark_named_total_is_still_a_mark():
    assert [each.mark.name for each in marks_in(HEADER + "TOTAL 1;viga;2\nTotal;;2")] == ["TOTAL 1"]


@pytest.mark.parametrize("total", ["Subtotal;vigas;5", ";;5;13,5", "Total;;99"])
def test_a_total_is_known_by_its_word_alone_or_by_its_sum(total):
    assert [each.quantity for each in marks_in(f"{HEADER}V1;viga;2;6\nV2;viga;3;7,5\n{total}\n")] == [2, 3]


def test_a_row_with_no_mark_that_is_no_sum_is_refused():
    with pytest.raises(BadInput, match="row 4, column “Marca”: is required"):
        marks_in(f"{HEADER}V1;viga;2;6\nV2;viga;3;7,5\n;;4;6\n")


def test_a_word_over_several_columns_is_part_of_their_headers():
    (only,) = marks_in("Marca;Tipo;Qtd;Armadura;\n;;;inferior;superior\nV1;viga;1;4Ø20;2Ø16")
    assert (only.mark.bottom_bars[0].count, only.mark.top_bars[0].count) == (4, 2)


def test_a_double_t_may_weigh_a_sixth_of_the_box_around_it():
    (only,) = marks_in("Marca;Tipo;Qtd;Comprimento (m);Seção (cm);Peso (kN)\nL1;laje;1;10;250x60;62,5")
    assert only.mark.weight_kn == 62.5


def test_a_list_speaks_only_of_its_own_columns():
    (only,) = marks_in(
        "Peça;Tipo;Qtd;Largura (cm);Altura (cm);Concreto;Peso (kg);fck;fyk\nV1;Viga de fundação;1;20;40;x;;C35;"
    )
    assert only.mark.model_fields_set == {"name", "kind", "section", "weight_kn", "fck_mpa", "fyk_mpa"}
    assert (only.mark.kind, only.mark.section.depth, only.mark.fck_mpa, only.mark.fyk_mpa) == ("beam", 400, 35, 500)


@pytest.mark.parametrize(
    ("row", "column"),
    [
        ("V1;viga;1;-6;20x40;35;1", "Comprimento (m)"),
        ("V1;viga;1;0;20x40;35;", "Comprimento (m)"),
        ("V1;viga;1;6000;20x40;35;1", "Comprimento (m)"),
        ("V1;viga;1;6;0,2x0,4;35;1", "Seção (cm)"),
        ("V1;viga;1;6;20x40;4000;1", "fck (MPa)"),
        ("V1;viga;1;6;20x40;35;7", "Posição da alça (m)"),
        ("V1;viga;2000000000;6;20x40;35;1", "Quantidade"),
        ("V1;viga;10001;6;20x40;35;1", "Quantidade"),
        ("V1;viga;0;6;20x40;35;1", "Quantidade"),
        ("V1;banana;1;6;20x40;35;1", "Tipo"),
    ],
)
def test_an_absurd_value_is_refused_by_row_and_column(row, column):
    with pytest.raises(BadInput) as refused:
        marks_in(HEADER + "V0;viga;10000;6;20x40;35;1\n" + row)
    assert [str(problem.place) for problem in refused.value.problems] == [f"list.csv, row 3, column “{column}”"]


def test_a_job_has_at_most_200_000_pieces():
    rows = [f"V{number};viga;10000\n" for number in range(20)]
    assert len(marks_in(HEADER + "".join(rows))) == 20
    with pytest.raises(BadInput, match="limit of 200,000 pieces"):
        marks_in(HEADER + "".join(rows) + "V20;viga;1")


@pytest.mark.parametrize("language", ["en", "pt_BR"])
@pytest.mark.parametrize("template", [template_csv, template_xlsx])
def test_the_template_imports_as_it_is_and_its_marks_pass(template, language):
    with speaking(language):
        job = read_job("template", template())
    assert job.marks[0].mark == BEAM
    assert [(assess(each.mark).status, each.other_columns) for each in job.marks] == [("pass", {})] * 2


@pytest.mark.parametrize("language", ["en", "pt_BR"])
def test_a_list_that_we_write_changes_no_mark_when_it_comes_back(language):
    marks = [BEAM, COLUMN.changed(weight_kn=21.5, use="roof", aggregate="basalt"), i_beam()]
    with speaking(language):
        job = read_job("a.xlsx", write_xlsx(as_piece_list(map(listed, marks))))
    for mark, again in zip(marks, job.marks, strict=True):
        assert mark.changed(**{key: getattr(again.mark, key) for key in again.mark.model_fields_set}) == mark
        assert again.other_columns == {}


@given(st.data())
def test_a_damaged_list_is_read_or_refused(fixtures, data):
    content = bytearray((fixtures / "lists/pecas.csv").read_bytes())
    for _ in range(4):
        at = data.draw(st.integers(0, len(content) - 1))
        content[at : at + data.draw(st.integers(0, 5))] = data.draw(
            st.binary(max_size=3) | st.sampled_from([b";", b'"', b"\n"])
        )
    with suppress(BadInput):
        assert read_job("list.csv", bytes(content)).marks
