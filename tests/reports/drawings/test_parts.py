from importlib import import_module
from xml.etree import ElementTree

import pytest

from precast.design.calculators import calculator
from precast.language import speaking
from precast.reports.drawings.parts import part_pictures
from tests.support.parts import CONNECTION, NIB, beam, column

SHOWN = {
    "connection": "d = 65",
    "gamma-z": "330",
    "bearing-pad": "b = 250",
    "corbel": "4Ø16",
    "dapped-end": "a = 22",
    "beam-end": "Fd = 180",
    "column-head": "Hd = 64",
    "socket": "dc = 70",
    "contact-joint": "a = 15",
    "interface": "1,57",
    "bonded-bar": "Ø16",
    "fire-panel": "120",
    "fire-slab": "250",
    "stack": "150",
    "clearance": "20,03",
}


def words_in(picture):
    return " ".join(ElementTree.fromstring(picture.svg()).itertext())


def drawn(name, given):
    found = calculator(name)
    inputs = found.inputs.read(given)
    module = import_module(f"precast.reports.drawings.calculators.{name.replace('-', '_')}")
    with speaking("pt_BR"):
        (picture,) = module.draw(inputs, found.work(inputs))
    return picture


@pytest.mark.parametrize(("name", "figure"), SHOWN.items())
def test_a_calculators_drawing_carries_its_figures_and_fits_a_phone(name, figure):
    picture = drawn(name, calculator(name).example)
    assert figure in words_in(picture)
    assert picture.drawing.width < 360


@pytest.mark.parametrize("name", SHOWN)
def test_a_part_is_drawn_from_its_required_inputs_alone(name):
    found = calculator(name)
    needed = {key for key, field in found.inputs.model_fields.items() if field.is_required()} | {"bearing"}
    picture = drawn(name, {key: value for key, value in found.example.items() if key in needed})
    assert 60 < picture.drawing.width < 400
    assert 40 < picture.drawing.height < 300


def test_a_mark_has_a_drawing_for_each_of_its_parts():
    joined = beam(
        {"connection": CONNECTION, "plain_end": None, "dapped_end": NIB}, stack={"pieces": 2, "batten_mm": 80}
    )
    titles = [
        picture.title.split(" (")[0].split(",")[0] for picture in (*part_pictures(joined), *part_pictures(column()))
    ]
    assert titles == ["Elastomeric pad", "Moment connection", "Dapped end", "Stack of 2 pieces", "Corbel C1", "Socket"]
