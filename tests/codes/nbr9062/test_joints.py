"""NBR 9062:2017 on connections, bearings and interfaces: 5.1.2, 6.3, 7.2 and Annex A. In N, mm and MPa."""

from math import atan

import pytest

from precast.codes.nbr9062 import bearings, bonded_bars, composite, connections, frames
from precast.codes.nbr9062.connections import Restraint
from tests.support.figures import approx, covers


def test_each_typology_has_table_1s_factor_and_length():
    assert connections.TYPOLOGIES == {1: (0.75, 25), 2: (1, 20), 3: (0.75, 30), 5: (0.85, 30), 6: (0.75, 25)}
    assert connections.secant_stiffness(0.75, 1000, 600, 600) == approx(0.75 * 1000 * 210e3 * 600)
    assert (connections.WEAKEST_GROUT, connections.LEAST_DUCTILITY) == (30, 2.5)


def test_a_joint_is_semi_rigid_from_015_and_rigid_from_085():
    classes = [connections.restraint_of(alpha) for alpha in (0.149, 0.15, 0.849, 0.85)]
    assert classes == ["pinned", "semi-rigid", "semi-rigid", "rigid"]


def test_fixity_and_stiffness_are_two_ways_to_say_one_thing():
    assert connections.rigid_stiffness(9e13, 7500) == approx(17 * 1.2e10)
    assert connections.fixity(9e13, 17 * 1.2e10, 7500) == approx(0.85)
    assert frames.stiffness_for_fixity(0.85, 9e13, 7500) == approx(17 * 1.2e10)
    assert not covers(frames.stiffness_for_fixity, 1.5, 9e13, 7500)
    assert connections.moment_ratio(0.4) == approx(0.5)


def test_a_rigid_joint_works_to_85_percent_of_its_yield_moment():
    assert connections.yield_moment(1000, 500, 600) == approx(270e6)
    assert connections.rigid_moment_limit(200e6) == approx(170e6)


def test_annex_a_reduces_each_members_rigidity():
    assert (connections.SLAB_SHARE, connections.REINFORCED_SHARE, connections.PRESTRESSED_SHARE) == (0.25, 0.5, 0.8)
    columns = ("pinned", 1), ("semi-rigid", 4), ("semi-rigid", 5), ("rigid", 3)
    assert [frames.column_share(Restraint(joints), n) for joints, n in columns] == [0.4, 0.55, 0.7, 0.8]


def test_gamma_z_has_no_value_once_the_added_moment_reaches_the_first():
    assert connections.gamma_z(20, 100) == approx(1.25)
    assert [covers(connections.gamma_z, added, 100) for added in (99, 100, 101)] == [True, False, False]


def test_the_amplifier_is_1_to_110_then_95_percent_under_120_then_whole_under_130():
    found = [connections.amplifier(gamma_z) for gamma_z in (1.1, 1.101, 1.199, 1.2, 1.299)]
    assert found == approx([1, 0.95 * 1.101, 0.95 * 1.199, 1.2, 1.299])
    assert not covers(connections.amplifier, 1.3)


def test_a_dry_joint_takes_a_share_of_fcd_up_to_a_ceiling():
    assert [bearings.dry_limit(f_cd) for f_cd in (20, 30)] == approx([0.84, 1])
    assert [bearings.restrained_dry_limit(f_cd) for f_cd in (20, 30)] == approx([1.2, 1.5])


def test_a_mortar_bed_of_30_mpa_takes_5_and_a_tenth_of_that_in_shear():
    assert (bearings.WEAKEST_MORTAR, bearings.MORTAR_PRESSURE, bearings.mortar_shear_limit(5)) == (30, 5, 0.5)


def test_an_elastomer_is_twice_as_stiff_below_freezing():
    assert [bearings.shear_modulus(shore, False) for shore in (50, 60, 70)] == [0.8, 1, 1.2]
    assert bearings.shear_modulus(70, True) == 2.4


def test_a_laminated_pad_takes_more_the_longer_its_smaller_side():
    sides = 150, 151, 200, 201, 300, 301
    assert [bearings.laminated_pressure_limit(side, 500) for side in sides] == [8, 11, 11, 12.5, 12.5, 15]
    assert (bearings.PLAIN_PRESSURE, bearings.LEAST_LAMINATED_PRESSURE) == (7, 2)
    assert bearings.least_plain_pressure(150, 250) == approx(1.6)


def test_a_laminated_pads_layers_have_their_sizes():
    assert (bearings.THINNEST_LAYER, bearings.THICKEST_LAYER, bearings.THINNEST_PLATE) == (5, 25, 2)
    assert (bearings.THINNEST_OUTER_COVER, bearings.THINNEST_SIDE_COVER) == (2.5, 4)


def test_a_pad_squashes_by_its_shape_factor():
    assert bearings.shape_factor(200, 300, 10) == 6
    assert bearings.plain_squash(10, 5, 1, 6) == approx(50 / 70)
    assert bearings.laminated_squash(10, 5, 1, 6) == approx(50 / 159)
    assert bearings.GREATEST_SQUASH == 0.15


def test_a_permanent_thrust_moves_a_pad_twice_as_far_and_friction_holds_it():
    assert bearings.displacement(3, 10, 6e3, 3e3, 1, 200, 300) == approx(3 + 2 + 0.5)
    assert (bearings.friction_force(3, 100e3), bearings.RESTRAINT_ADVISED_FROM) == approx((30e3, 0.85))


def test_live_load_counts_half_as_much_again_in_a_pads_tilt_and_shear():
    assert bearings.tilt(atan(0.01), atan(0.002)) == approx(0.013)
    assert (bearings.PLAIN_TILT, bearings.LAMINATED_TILT, bearings.SMALL_ROTATION) == (2, 6, 0.2)
    assert bearings.compression_shear(90e3, 60e3, 6, 200, 300) == approx(0.75)
    assert bearings.rotation_shear(1, 200, 0.01, 10, 20) == approx(1)
    assert bearings.shear_limit(1.2) == 6


def test_a_beams_end_turns_as_a_simple_span_and_moves_by_half_its_shortening():
    assert bearings.end_rotation(20 * 8000 / 2, 8000, 1e14) == approx(20 * 8000**3 / (24 * 1e14))
    assert bearings.end_movement(10e3) == approx(0.75 + 0.75)


def test_a_bonded_bar_loses_strength_near_an_edge():
    found = [bonded_bars.edge_factor(c, 10) for c in (40, 49, 50, 60, 69, 70, 71)]
    assert found == [0.7, 0.7, 0.75, 0.8, 0.8, 0.9, 1]
    assert (bonded_bars.SHALLOWEST, bonded_bars.DEEPEST, bonded_bars.WIDEST_HOLE) == (8, 20, 1.5)


def test_a_bonded_bar_loses_strength_near_another():
    assert [bonded_bars.neighbour_factor(s, 10) for s in (40, 90, 140, 141)] == approx([0.7, 0.8, 0.9, 1])


@pytest.mark.parametrize(
    ("rho", "beta_s", "beta_c"),
    [(0, 0, 0.3), (0.002, 0, 0.3), (0.0035, 0.45, 0.45), (0.005, 0.9, 0.6), (0.01, 0.9, 0.6)],
)
def test_an_interface_counts_its_steel_from_02_to_05_percent(rho, beta_s, beta_c):
    assert (composite.steel_factor(rho), composite.concrete_factor(rho)) == approx((beta_s, beta_c))


def test_a_topping_and_a_slabs_joint_have_their_limits():
    assert (composite.NOMINAL_TOPPING, composite.THINNEST_TOPPING) == (50, 30)
    assert (composite.interface_ceiling(20), composite.slab_joint_limit(2)) == (5, 0.3)
    assert [composite.topping_force(M_d, 500, 20, 50e3) for M_d in (70e6, 700e6)] == approx([200e3, 850e3])
