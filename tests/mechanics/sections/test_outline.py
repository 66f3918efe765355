from math import pi

import pytest
from hypothesis import given
from hypothesis import strategies as st

from precast.calc.errors import BadInput
from precast.mechanics.sections.outline import Outline, box, oval
from precast.mechanics.sections.validity import sound_outline

SQUARE = [(0, 0), (100, 0), (100, 100), (0, 100)]
TRIANGLE = Outline([(0, 0), (300, 0), (0, 600)])
TUBE = Outline(box(300, 500), [box(200, 300, bottom=100)])


def test_a_right_triangle_has_its_textbook_properties():
    b, h = 300, 600
    expected = (b * h / 2, b / 3, h / 3, b * h**3 / 36, h * b**3 / 36, -(b**2) * h**2 / 72)
    assert TRIANGLE.properties == pytest.approx(expected)


def test_a_void_is_taken_away_whichever_way_it_is_wound():
    backwards = Outline(box(300, 500)[::-1], [box(200, 300, bottom=100)[::-1]])
    assert backwards.properties == pytest.approx(TUBE.properties)
    assert TUBE.properties.i_x == pytest.approx((300 * 500**3 - 200 * 300**3) / 12)


def test_a_circle_keeps_its_area_and_inertia():
    circle = Outline(oval((0, 0), 400, 400)).properties
    assert circle.area == pytest.approx(pi * 400**2 / 4)
    assert circle.i_x == pytest.approx(pi * 400**4 / 64, rel=1e-4)


@given(angle=st.floats(-pi, pi))
def test_turning_keeps_the_area_and_the_polar_moment(angle):
    before, after = TRIANGLE.properties, TRIANGLE.turned(angle).properties
    assert (after.area, after.i_x + after.i_y) == pytest.approx((before.area, before.i_x + before.i_y))


def test_the_tip_of_a_triangle_above_a_level_is_a_smaller_triangle():
    b, h = 100, 200
    assert TRIANGLE.above(400) == pytest.approx((b * h / 2, b * h**2 / 6, b * h**3 / 12))


def test_a_level_through_a_void_meets_two_walls():
    assert TUBE.spans(250) == [(-150, -100), (100, 150)]
    assert (TUBE.width_at(250), TUBE.width_at(50), TUBE.least_width(0, 500)) == (100, 300, 100)


@pytest.mark.parametrize(("point", "clear"), [((0, 40), 40), ((0, 80), 20), ((0, 250), -100), ((160, 250), -10)])
def test_clearance_is_to_the_nearest_face_and_negative_in_the_air(point, clear):
    assert TUBE.clearance(point) == pytest.approx(clear)


def test_a_row_of_bars_is_shared_between_the_walls():
    assert TUBE.spread(250, 2, 20) == [-125, 125]
    assert TUBE.spread(50, 3, 50) == [-100, 0, 100]


@pytest.mark.parametrize(
    ("boundary", "voids", "cause"),
    [
        ([(0, 0), (100, 100), (100, 0), (0, 100)], [], "the outline crosses itself: side 1 meets side 3"),
        ([(0, 0), (100, 0), (100, 100), (50, 0), (0, 100)], [], "the outline crosses itself"),
        ([(0, 0), (100, 0), (50, 0), (50, 100)], [], "the outline crosses itself"),
        ([(0, 0), (50, 50), (100, 100)], [], "the outline encloses no area"),
        ([(0, 0), (0, 0), (100, 100)], [], "at least three different corners"),
        (SQUARE, [box(20, 20, 40, 150)], "void 1 is not wholly inside"),
        (SQUARE, [box(20, 20, 40, 95)], "void 1 is not wholly inside"),
        (SQUARE, [box(20, 20, 0, 50)], "void 1 is not wholly inside"),
        (SQUARE, [box(400, 400, -100, 50)], "void 1 is not wholly inside"),
        (SQUARE, [box(30, 30, 20, 40), box(30, 30, 30, 60)], "voids 1 and 2 overlap"),
        (SQUARE, [box(60, 60, 20, 50), box(10, 10, 45, 50)], "voids 1 and 2 overlap"),
        (SQUARE, [[(10, 10), (40, 40), (40, 10), (10, 40)]], "void 1 crosses itself"),
    ],
)
def test_impossible_geometry_is_refused_by_name(boundary, voids, cause):
    with pytest.raises(BadInput, match=cause):
        sound_outline(boundary, voids)


def test_a_ring_may_repeat_its_first_corner_and_have_corners_in_line():
    assert sound_outline([(0, 0), (50, 0), *SQUARE[1:], (0, 0)]).properties.area == 10_000
