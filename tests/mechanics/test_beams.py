import pytest
from hypothesis import given
from hypothesis import strategies as st

from precast.calc.errors import OutOfRange
from precast.mechanics.beams import Diagram, Loading, Point, Spread, hogging_over, sagging_between

PIECE = Loading.uniform(10_000, 50_000)  # 5 kN/m


def test_supports_at_0207_of_the_length_balance_the_moments():  # 0.0214·w·L², PCI Design Handbook
    diagram = Diagram(PIECE, [2071], [7929])
    assert (diagram.sagging.size, diagram.hogging.size) == pytest.approx((0.02145 * 5e8, 0.02145 * 5e8), rel=1e-3)


def test_an_overhang_at_one_end_moves_the_peak_and_loads_its_support():
    diagram = Diagram(PIECE, [0], [8000])
    assert diagram.reactions == ((0, 18_750), (8000, 31_250))
    assert diagram.sagging == pytest.approx((3750, 18_750**2 / 10))
    assert diagram.hogging == pytest.approx((8000, 10e6))
    assert diagram.shear == pytest.approx((8000, 21_250))


def test_four_equalised_points_share_the_weight_and_cut_the_moment_fourfold():  # 0.0054·w·L²
    diagram = Diagram(PIECE, [1036, 3964], [6036, 8964])
    assert [force for _, force in diagram.reactions] == [12_500] * 4
    assert diagram.hogging.size == pytest.approx(0.0054 * 5e8, rel=0.01)


def test_a_piece_whose_centre_is_outside_its_supports_tips():
    with pytest.raises(OutOfRange, match="centre of gravity"):
        Diagram(PIECE, [1000], [4999])


@given(st.floats(0, 4900))
def test_the_formulas_of_a_symmetric_piece_agree_with_its_diagram(overhang):
    diagram = Diagram(PIECE, [overhang], [10_000 - overhang])
    assert diagram.sagging.size == pytest.approx(sagging_between(50_000, 10_000, overhang), abs=1)
    assert diagram.hogging.size == pytest.approx(hogging_over(50_000, 10_000, overhang), abs=1)


@given(st.floats(0, 3000), st.floats(7000, 10_000), st.floats(0, 10_000), st.floats(0, 10_000))
def test_the_forces_balance_and_no_moment_exceeds_the_peaks(near, far, position, force):
    loading = Loading(10_000, (Spread(0, 10_000, 5), Spread(2000, 3000, -2)), (Point(position, force),))
    diagram = Diagram(loading, [near], [far])
    moments = [moment for _, moment in diagram.moments()]
    assert sum(force for _, force in diagram.reactions) == pytest.approx(48_000 + force)
    assert diagram.moment_at(10_000) == pytest.approx(0, abs=1e-3)
    assert (max(moments), -min(moments)) == pytest.approx((diagram.sagging.size, diagram.hogging.size), abs=1)
