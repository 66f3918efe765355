from math import cos, sqrt

import pytest

from precast.mechanics.roots import root


def test_a_smooth_root_is_found_to_the_tolerance():
    assert root(lambda x: x * x - 2, 0, 2, 1e-12) == pytest.approx(sqrt(2), abs=1e-11)
    assert root(lambda x: cos(x) - x, 1, 0, 1e-12) == pytest.approx(0.7390851332151607, abs=1e-11)


def test_a_root_between_two_plateaus_is_found():
    assert root(lambda x: max(min(1000 * (x - 0.3), 1), -50), -10, 10, 1e-10) == pytest.approx(0.3, abs=1e-9)


def test_a_root_at_either_end_counts_and_no_change_of_sign_is_none():
    assert [root(lambda x: x - at, 0, 1, 1e-9) for at in (0, 1, 2)] == [0, 1, None]  # noqa: B023
