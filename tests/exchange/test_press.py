from datetime import date

import pytest

from precast.calc.errors import BadInput
from precast.exchange.press import read_press_results


def read(text):
    return read_press_results("press.csv", text.encode("cp1252"))


def test_a_specimen_with_only_a_load_has_that_load_over_its_area(fixtures):  # 355 kN / 7854 mm²
    results = read_press_results("press.csv", (fixtures / "lab/press.csv").read_bytes())
    assert [(result.specimen, result.strength) for result in results] == [(1, 23.1), (2, 24.2), (3, 46.2), (4, 45.2)]


def test_a_load_in_tonnes_on_a_fifteen_centimetre_cylinder():  # 72 · 9806.65 N / 17671 mm²
    assert read("CP;Carga (tf);Diâmetro (cm)\nCP-7;72;15")[0].strength == 40.0


def test_a_sheet_may_name_specimens_by_lot_sample_and_age():
    first, _ = read("Lote;Exemplar;CP;Idade;Moldagem;fc\n007;3;1;28;02/03/2026;41,250\n007;3;2;28;02/03/2026;42,125")
    assert (first.lot, first.sample, first.age, first.specimen) == ("007", 3, 28, None)
    assert (first.moulded_on, first.strength) == (date(2026, 3, 2), 41.25)


def test_specimens_not_yet_broken_are_passed_over():
    assert [result.specimen for result in read("CP;Resistência\n1;30,5\n2;\n3;-")] == [1]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("CP;Resistência\n1;30,5\n1;31", "row 3, column “CP”: specimen 1 is in the file twice"),
        ("CP;Resistência\n1;305", "row 2, column “Resistência”: A strength must be"),
        ("CP;Carga (kN)\n1;305", "needs the specimen's diameter"),
        ("CP;Carga;Diâmetro (mm)\n1;305;100", "does not say its unit"),
        ("CP;Carga (kN);Diâmetro (mm);fc\n1;305;100;48,8", "does not agree with the load, which gives 38.8 MPa"),
        ("Lote;Resistência\nA;30", "needs the specimen's number"),
        ("CP;Lote\n1;A", "has no results"),
    ],
)
def test_a_doubtful_row_is_refused_by_name(text, cause):
    with pytest.raises(BadInput, match=cause):
        read(text)


def test_a_specimens_number_may_be_saved_as_a_decimal():
    results = read_press_results("press.csv", b"CP;fc\n12,0;31,5\n13.00;32,5")
    assert [(result.specimen, result.strength) for result in results] == [(12, 31.5), (13, 32.5)]
