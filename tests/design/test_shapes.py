from math import pi

import pytest

from precast.calc.errors import BadInput
from precast.design.mark import Mark
from precast.design.shapes import SHAPES, Topping

I = {"shape": "i", "b_mm": 400, "h_mm": 900, "web_mm": 120, "flange_mm": 120, "haunch_mm": 60}
T = {"shape": "t", "b_mm": 600, "h_mm": 500, "web_mm": 200, "flange_mm": 100}
L = {"shape": "l", "b_mm": 400, "h_mm": 600, "web_mm": 250, "ledge_mm": 200}
DOUBLE_T = {"shape": "double_t", "b_mm": 2400, "h_mm": 550, "web_mm": 100, "flange_mm": 50}
SLAB = {"shape": "hollow_core", "b_mm": 1200, "h_mm": 265, "cores": 5, "core_mm": 180}
U = {"shape": "u", "b_mm": 800, "h_mm": 400, "web_mm": 50, "flange_mm": 60}
COLUMN = {"shape": "hollow_column", "b_mm": 400, "h_mm": 500, "core_mm": 150}
PILE = {"shape": "pile", "diameter_mm": 400}
STAIR = {"shape": "stair", "b_mm": 1200, "h_mm": 120, "riser_mm": 180, "going_mm": 240}
BOX = {
    "shape": "polygon",
    "corners": [[1000, 50], [1300, 50], [1300, 550], [1000, 550]],
    "voids": [{"corners": [[1060, 150], [1240, 150], [1240, 450], [1060, 450]]}],
}
MEASURES = [  # mean area, width, depth, web, top flange
    ({"b_cm": 20, "h_cm": 50}, (100_000, 200, 500, 200, 200)),
    (I, (2 * 400 * 120 + 120 * 660 + 2 * 140 * 60, 400, 900, 120, 400)),
    (I | {"bottom_b_mm": 500, "bottom_flange_mm": 200, "haunch_mm": 0}, (217_600, 500, 900, 120, 400)),
    (T, (140_000, 600, 500, 200, 600)),
    (L | {"shape": "inverted_t"}, (180_000, 400, 600, 250, 250)),
    (L, (180_000, 400, 600, 250, 250)),
    (DOUBLE_T, (220_000, 2400, 550, 200, 2400)),
    (DOUBLE_T | {"web_top_mm": 150}, (245_000, 2400, 550, 216.5, 2400)),
    (SLAB, (318_000 - 5 * pi * 90**2, 1200, 265, 300, 1200)),
    (U, (82_000, 800, 400, 100, 800)),
    (COLUMN, (200_000 - pi * 75**2, 400, 500, 250, 400)),
    (PILE | {"core_mm": 240}, (pi * (200**2 - 120**2), 400, 400, 160, 400)),
    (STAIR, (1200 * (120 + 180 * 240 / 300 / 2), 1200, 120, 1200, 1200)),
    (BOX, (96_000, 300, 500, 120, 300)),
]


def shape_of(section):
    return Mark.read({"name": "V-01", "kind": "beam", "section": section}).section


@pytest.mark.parametrize(("section", "expected"), MEASURES)
def test_a_shape_measures_what_its_dimensions_say(section, expected):
    shape = shape_of(section)
    assert shape.mean_area == pytest.approx(expected[0])
    assert (shape.width, shape.depth, shape.web_width, shape.top_flange_width) == pytest.approx(expected[1:], rel=0.005)
    assert shape_of(shape.to_json()) == shape


def test_every_shape_is_measured_above():
    assert {shape_of(section).shape for section, _ in MEASURES} == SHAPES.keys()


def test_an_oval_core_adds_a_rectangle_to_the_circle():
    taken = shape_of(SLAB).mean_area - shape_of(SLAB | {"core_height_mm": 200}).mean_area
    assert taken == pytest.approx(5 * 180 * 20, rel=0.005)


def test_a_polygon_is_moved_onto_the_middle_of_its_soffit():
    assert shape_of(BOX).outline.spans(250) == [(-150, -90), (90, 150)]


def test_a_topping_sits_on_the_web_of_an_l():
    outline = Topping(h_mm=50, fck_mpa=30).outline_on(shape_of(L))
    assert (outline.left, outline.right, outline.bottom, outline.top) == (-200, 50, 600, 650)


@pytest.mark.parametrize(
    ("section", "cause"),
    [
        (I | {"web_mm": 400}, "section.web_mm: 40.cm does not fit"),
        (I | {"flange_mm": 450}, "section.flange_mm"),
        (I | {"haunch_mm": 340}, "section.haunch_mm: 34.cm does not fit: the other dimensions leave 33.cm"),
        (T | {"flange_mm": 500}, "section.flange_mm"),
        (L | {"ledge_mm": 700}, "section.ledge_mm"),
        (DOUBLE_T | {"rib_spacing_mm": 2350}, "section.web_mm"),
        (DOUBLE_T | {"web_top_mm": 1200}, "section.web_top_mm"),
        (SLAB | {"cores": 7}, "section.core_mm"),
        (SLAB | {"core_height_mm": 260}, "section.core_height_mm"),
        (U | {"web_mm": 400}, "section.web_mm"),
        (U | {"bottom_b_mm": 900}, "section.bottom_b_mm"),
        (COLUMN | {"core_mm": 400}, "section.core_mm"),
        (PILE | {"core_mm": 399}, "section.core_mm"),
        (BOX | {"corners": [[0, 0], [100, 100], [100, 0], [0, 100]]}, "section: the outline crosses itself"),
        (BOX | {"corners": [[0, 0], [100, 0], [0, 100]]}, "section: void 1 is not wholly inside"),
        (BOX | {"corners": [[0, 0], [100, 0]]}, "section.corners: must have at least 3"),
        (T | {"h_mm": float("nan")}, "section.h_mm: must be a number"),
        (T | {"b_mm": 0}, "section.b_mm: must be at least"),
        ({"b_mm": -200, "h_mm": 500}, "b_mm: must be at least"),
        ({"shape": "star"}, "must be one of rectangle, i, t"),
    ],
)
def test_a_shape_that_no_mould_could_make_is_refused_by_name(section, cause):
    with pytest.raises(BadInput, match=cause):
        shape_of(section)
