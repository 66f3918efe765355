"""Against the closed forms of any handbook."""

import pytest

from precast.calc.errors import OutOfRange
from precast.mechanics.beams import Loading, Point, Spread
from precast.mechanics.continuous import Continuous, End

L, W, P, EI = 6000, 10, 50e3, 3e13
EVEN = Loading.uniform(L, W * L)


@pytest.mark.parametrize(
    ("ends", "moments", "at", "deflection"),
    [
        ((End.PINNED, End.PINNED), (0, 0), 0.5, 5 / 384),
        ((End.FIXED, End.FIXED), (-1 / 12, -1 / 12), 0.5, 1 / 384),
        ((End.FIXED, End.PINNED), (-1 / 8, 0), 0.5, 1 / 192),
        ((End.FIXED, End.FREE), (-1 / 2, 0), 1, 1 / 8),
        ((End.FREE, End.FIXED), (0, -1 / 2), 0, 1 / 8),
    ],
)
def test_one_span_under_an_even_load(ends, moments, at, deflection):
    beam = Continuous([EVEN], [EI], ends)
    assert [moment / (W * L**2) for moment in beam.support_moments] == pytest.approx(moments, abs=1e-9)
    assert beam.deflections(0, at * L) == pytest.approx(deflection * W * L**4 / EI)


def test_three_equal_spans_hog_by_a_tenth():
    beam = Continuous([EVEN] * 3, [EI] * 3)
    assert [force / (W * L) for force in beam.reactions] == pytest.approx([0.4, 1.1, 1.1, 0.4])
    assert beam.support_moments[1] == pytest.approx(-W * L**2 / 10)


def test_a_stiffer_neighbour_draws_more_moment():
    beam = Continuous([Loading(L, (), (Point(L / 2, P),)), Loading(L, ())], [EI, 3 * EI])
    assert beam.support_moments[1] == pytest.approx(-3 * P * L / 16 * 3 / 4)


def test_loads_on_an_overhang_and_over_a_support_reach_the_reactions():
    span = Loading(L, (Spread(0, L / 2, W),), (Point(0, P), Point(L, P)))
    beam = Continuous([span, Loading(L / 3, (), (Point(L / 3, P),))], [EI, EI], (End.PINNED, End.FREE))
    assert beam.reactions == pytest.approx([3 * W * L / 8 + P - P / 3, W * L / 8 + P + 4 * P / 3, 0], abs=1e-6)


def test_a_mechanism_is_refused():
    with pytest.raises(OutOfRange):
        Continuous([EVEN, EVEN], [EI, EI], (End.FREE, End.FREE))
