import pytest

from precast.calc.errors import BadInput
from precast.design.house.description import House
from precast.exchange.house import example_house, example_toml, read_house, write_house
from tests.support.houses import any_house, box, column


def test_the_fixture_is_the_example(fixtures):
    assert read_house("house.toml", (fixtures / "house.toml").read_bytes()) == example_house()


@pytest.mark.parametrize("given", [any_house(3), box(columns=[column('"P5"', 2, 0, footing={"a_cm": 123.4})]), None])
def test_what_is_written_reads_back_the_same(given):
    house = House.read(given) if given else example_house()
    assert read_house("house.toml", write_house(house).encode()) == house


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_saved_on_windows_keeps_its_accents(encoding):
    text = example_toml().replace("Sobrado", "Edícula").replace("\n", "\r\n")
    assert read_house("casa.toml", text.encode(encoding)).name == "Edícula"


@pytest.mark.parametrize(
    ("right", "wrong", "words"),
    [
        ("h_cm = 12", "h_cm = -12", "house.toml, Piso superior, L201, h_mm: must be at least"),
        ("h_cm = 12", "h = 12", "L201, h: is not a known key"),
        ("h_cm = 12", "h_cm = 12,5", "line 40"),
        ("hx_cm = 30", "hx_cm = nan", "P1, hx_mm"),
        ("east_m = 3.9", "east_m = 0", "L201, east_mm: must be greater than west_mm"),
    ],
)
def test_a_fault_is_told_by_its_members_name_or_its_line(right, wrong, words):
    with pytest.raises(BadInput, match=words):
        read_house("house.toml", example_toml().replace(right, wrong, 1).encode())
