"""`precast import` of piece lists that are absurd, or headed in a plant's own words."""

import pytest

HEADER = "Marca;Tipo;Quantidade;Comprimento (m);Seção (cm);fck (MPa);Posição da alça (m);Peso (kN)\n"
SOUND = "V1;viga;2;6;20x40;35;1;12\nV2;viga;2;6;20x40;35;1;12\n"
OWN_WORDS = "Ref.;Tipo;Quantidade;Comp. total\nV1;viga;2;750\n"


@pytest.fixture
def imported(precast, tmp_path):
    def run(text, *options, project="Shed", user="operator"):
        (tmp_path / "list.csv").write_text(text, "utf-8")
        return precast("import", tmp_path / "list.csv", "--project", project, *options, user=user)

    return run


@pytest.mark.parametrize(
    ("row", "named"),
    [
        ("V3;viga;1;-6;20x40;35;1;12", "Comprimento (m)"),
        ("V3;viga;1;6;20x40;4000;1;12", "fck (MPa)"),
        ("V3;viga;1;6;20x40;35;7;12", "Posição da alça (m)"),
        ("V3;viga;2000000000;6;20x40;35;1;12", "Quantidade"),
        ("V3;viga;1;6;200x400;35;1;", "Seção (cm)"),
        ("V3;viga;1;6;20x40;35;1;1,22", "Peso (kN)"),
        ("V3;viga;1;6;20x40;35;1;1224", "Peso (kN)"),
        ("V3;viga;1;6;20x4", "cut short"),
    ],
)
def test_an_absurd_row_stores_nothing_of_the_file(precast, imported, works, row, named):
    before = precast("audit", "verify", "--json").json["events"]
    refused = imported(HEADER + SOUND + row, "--json")
    assert (refused.code, "list.csv, row 4" in refused.json["error"], named in refused.json["error"]) == (2, True, True)
    assert (works.serials(), precast("audit", "verify", "--json").json["events"]) == ([], before)


def test_headers_mapped_once_are_known_to_everyone_and_said_to_be(imported):
    answers = "--column", "Ref.=name", "--column", "Comp. total=length_cm"
    assert imported(OWN_WORDS, *answers, "--dry-run").code == 0
    assert imported(OWN_WORDS).code == 2
    assert imported(OWN_WORDS, *answers).code == 0

    again = imported(OWN_WORDS, project="Hall", user="another")
    assert (again.code, "Read as in an earlier import: Comp. total, Ref." in again.out) == (0, True)


def test_an_answer_overrules_what_was_remembered(imported):
    sized = "Marca;Tipo;Quantidade;Seção (cm);L\nV1;viga;1;100x100;750\n"
    assert imported(sized, "--column", "L=length_cm", "--json").json["volume_m3"] == 7.5
    assert imported(sized, "--column", "L=length_mm", "--json").json["volume_m3"] == 0.75
    assert imported(sized, "--json", project="Hall").json["volume_m3"] == 0.75


def test_a_mistyped_key_is_not_passed_over(imported):
    refused = imported(HEADER + SOUND, "--column", "Peso (kN)=wieght_t", "--json")
    assert (refused.code, "“wieght_t” is no column" in refused.json["error"]) == (2, True)
