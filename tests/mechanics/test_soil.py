import pytest

from precast.mechanics.soil import pressure_under


def test_within_the_kern_the_whole_base_bears():
    pressure = pressure_under((2, 1), 100, (10, -5))
    assert (pressure.contact, pressure.greatest) == (1, pytest.approx(50 + 15 + 15))
    assert (pressure.across(0, 1), pressure.across(1, 0.5)) == pytest.approx((65, 35))


@pytest.mark.parametrize("e", [0.4, 0.6, 0.8])
def test_beyond_it_the_pressure_is_a_triangle_with_its_centroid_under_the_force(e):
    pressure, bearing = pressure_under((2, 1), 100, (100 * e, 0)), 3 * (1 - e)
    assert (pressure.contact, pressure.greatest) == pytest.approx((bearing / 2, 200 / bearing), rel=0.02)
    assert pressure.across(0, -1) == 0


def test_near_a_corner_it_is_a_tetrahedron():
    pressure, leg = pressure_under((1, 1), 1, (0.3, 0.3)), 4 * 0.2
    assert (pressure.contact, pressure.greatest) == pytest.approx((leg**2 / 2, 6 / leg**2), rel=0.02)


def test_a_force_off_the_base_has_no_pressure():
    assert pressure_under((2, 1), 100, (0, 51)) is None
