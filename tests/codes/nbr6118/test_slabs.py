"""NBR 6118:2014 on slabs and punching: 13.2.4, 14.7, 19 and 20.1. In N, mm and MPa."""

from math import pi

import pytest

from precast.codes.nbr6118 import punching, shear, slab_steel, slabs
from precast.codes.nbr6118.slab_steel import SlabSteel
from precast.codes.nbr6118.slabs import SlabUse
from tests.support.figures import approx


def test_a_slab_is_as_deep_as_its_use_asks():
    assert {use: slabs.least_depth(use) for use in SlabUse} == {"roof": 70, "floor": 80, "cars": 100, "trucks": 120}
    assert [slabs.thin_cantilever_factor(h) for h in (slabs.CANTILEVER_DEPTH, 190, 250)] == approx([1.45, 1, 1])
    assert [slabs.first_depth(4000, l_y, 2) for l_y in (5000, 8000)] == approx([80.5, 92])


def test_a_slab_has_its_proportions():
    assert (slabs.POISSON, slabs.TWO_WAY_RATIO, slabs.TOP_BAR_REACH, slabs.EDGE_BAR_REACH) == (0.2, 2, 0.25, 0.15)


def test_spans_are_loaded_in_turn_past_5_kpa_or_half_the_total():
    loads = (8, 5), (8, 5.01), (3, 3), (3, 3.01)
    assert [slabs.needs_patterns(g / 1000, q / 1000) for g, q in loads] == [False, True, False, True]


def test_a_wall_spreads_over_two_thirds_of_the_span():
    assert [slabs.wall_over_strip(18e3, 3000, l_y) for l_y in (1500, 7000)] == approx([0.004, 0.003])


def test_moments_go_with_the_square_of_the_span():
    assert slabs.plate_moment(5, 0.01, 4000) == approx(8000)
    assert slabs.strip_moment(0.5, 0.01, 1000, 1, 2) == approx(7000)


def test_neighbours_share_their_mean_moment_and_at_least_80_percent_of_the_greater():
    assert [slabs.shared_moment(100, other) for other in (80, 20)] == [90, 80]
    assert [slabs.raised_moment(50, *relief) for relief in ((10, -4), (-4, 10))] == [55, 55]


def test_a_flight_carries_half_a_riser_of_steps():
    assert slabs.flight_depth(120, slabs.flight_slope(180, 240), 180) == approx(150 + 90)


def test_each_of_a_slabs_layers_has_its_least_steel_and_spacing():
    roles = SlabSteel.ONE_WAY, SlabSteel.TWO_WAY, SlabSteel.TOP, SlabSteel.EDGE
    assert [slab_steel.least_slab_steel(role, 1) for role in roles] == [1, 0.67, 1, 0.67]
    across = [slab_steel.least_slab_steel(SlabSteel.DISTRIBUTION, *given) for given in ((0.12, 1), (0.3, 0.3), (0.12,))]
    assert across == approx([0.2, 0.15, 0.09])
    assert [slab_steel.greatest_slab_spacing(SlabSteel.TWO_WAY, h) for h in (80, 120)] == [160, 200]
    assert slab_steel.greatest_slab_spacing(SlabSteel.DISTRIBUTION, 80) == 330


def test_a_slab_with_no_stirrups_resists_by_its_depth_steel_and_compression():
    assert [shear.slab_depth_factor(d) for d in (100, 600, 800)] == approx([1.5, 1, 1])
    assert [shear.slab_steel_ratio(A_s, 1000, 100) for A_s in (500, 3000)] == [0.005, 0.02]
    assert shear.slab_resistance(2, 1.5, 0.01, 1000, 100) == approx(120e3)
    assert shear.slab_resistance(2, 1.5, 0.01, 1000, 100, 4) == approx(180e3)


@pytest.mark.parametrize(
    ("h", "stirrups", "studs"), [(100, 250, 300), (150, 250, 300), (250, 342.5, 367.5), (400, 435, 435)]
)
def test_shear_steel_works_harder_from_15_to_35_cm_of_slab(h, stirrups, studs):
    assert shear.slab_stirrup_stress(435, h) == approx(stirrups)
    found = [punching.steel_stress(thin, h) for thin in (punching.STIRRUP_STRESS, punching.STUD_STRESS)]
    assert found == approx([stirrups, studs])


def test_the_contour_lies_two_depths_out_with_round_corners():
    C_1, C_2, d = 400, 300, 150
    assert punching.perimeter(C_1, C_2, 2 * d) == approx(1400 + 600 * pi)
    modulus = C_1**2 / 2 + C_1 * C_2 + 4 * C_2 * d + 16 * d**2 + 2 * pi * d * C_1
    assert punching.plastic_modulus(C_1, C_2, 2 * d) == approx(modulus)


def test_the_share_of_moment_that_passes_by_shear_is_table_19_2():
    shares = [punching.moment_share(C_1, 200) for C_1 in (50, 100, 150, 200, 400, 600, 900)]
    assert shares == approx([0.45, 0.45, 0.525, 0.6, 0.7, 0.8, 0.8])
    assert [punching.edge_moment(M, 10, 5) for M in (80, 30)] == [30, 0]


def test_punching_is_resisted_by_struts_concrete_and_rings_of_steel():
    assert punching.crushing_stress(25, 20) == approx(0.27 * 18)
    assert punching.unreinforced_strength(800, 0.01, 27) == approx(0.13 * 1.5 * 3)
    assert punching.reinforced_strength(0.65, 800, 300, 100, 3000) == approx(0.5 + 1.2)
    assert punching.ring_steel(1.7, 0.65, 300, 100, 3000) == approx(800)
    assert (punching.FIRST_RING, punching.RING_SPACING, punching.collapse_steel(400e3, 400)) == (0.5, 0.75, 1500)
