"""A plain rectangle, 300 by 600 mm and 10 m long, with one row of five strands, worked from the standards by hand."""

from math import log

import pytest

from precast.calc.checks import Phase
from precast.codes.nbr9062.bearings import cambered_rotation
from precast.design.piece import Piece
from precast.design.prestress.ends import end_movement
from precast.design.prestress.marked import at_midspan, camber_history, losses_of, transfer_stresses
from precast.design.settings import DEFAULT_SETTINGS
from tests.support.prestressed import check_of, failures, hollow_core, i_beam, restrung, row

B, H, L, Y_P, A_P, WEIGHT = 300, 600, 10_000, 100, 5 * 99, 4.5
AREA, INERTIA, E_P = B * H, B * H**3 / 12, 200_000
E_CI = 5600 * 40**0.5
E_CJ = E_CI * (28 / 40) ** 0.5
ON_BED = 1388 * (1 - (0.025 + 0.1 * (1388 / 1900 - 0.7)) * (1 / 41.67) ** 0.15)
F_CTD_YOUNG, F_CTD = (0.21 * strength ** (2 / 3) / 1.3 for strength in (28, 40))
TRANSFER = 0.5 * 7 * 12.7 * 1400 / (36 * 1.2 * F_CTD_YOUNG)
FOR_EVER = 50 * 365


def beam(*rows, prestress=None, **changes):
    plain = {"section": {"b_mm": B, "h_mm": H}, "length_mm": L, "span_mm": None, "bottom_bars": [], "top_bars": []}
    strands = {"bed_length_mm": 100_000, "rows": rows or [row(5, Y_P)], **(prestress or {})}
    return i_beam(**plain | {"dead_load_kn_per_m": 0, "prestress": strands} | changes)


def losses(mark):
    return losses_of(Piece(mark, DEFAULT_SETTINGS))


def force_after_transfer(moment):
    """By compatibility of strand and concrete, on the gross section."""
    ratio, e = E_P / E_CJ, H / 2 - Y_P
    return A_P * (ON_BED + ratio * moment * e / INERTIA) / (1 + ratio * A_P * (1 / AREA + e**2 / INERTIA))


def final_force():
    """9.6.3.4.2 at midspan, with a creep coefficient of 2.5 and the shrinkage of Annex A."""
    moment, e, ratio = WEIGHT * L**2 / 8, H / 2 - Y_P, E_P / E_CI
    force = force_after_transfer(moment)
    concrete, stress = force / AREA + (force * e - moment) * e / INERTIA, force / A_P
    chi = -log(1 - 2.49 * (0.013 + 0.12 * (stress / 1900 - 0.6)))
    shrinkage = 0.498e-3 * (33 + 2 * 28.99) / (20.8 + 3 * 28.99) * 0.975  # at 70 %, for 28.99 cm, from 3 days on
    restraint = ratio * (1 + e**2 * AREA / INERTIA) * A_P / AREA
    return force - A_P * (shrinkage * E_P + ratio * concrete * 2.5 + stress * chi) / (1 + chi + 2.25 * restraint)


@pytest.mark.parametrize(
    ("changes", "factor"), [({}, 1), ({"gradual_release": False}, 1.25), ({"slip_formed": True}, 1 / 0.7)]
)
def test_the_transfer_length_grows_with_a_sudden_release_and_with_poor_bond(changes, factor):
    assert losses(beam(prestress=changes)).piece.tendons[0].transfer_length == pytest.approx(factor * TRANSFER)


def test_the_stress_after_transfer_is_what_compatibility_gives():
    expected = force_after_transfer(WEIGHT * L**2 / 8) / A_P
    assert check_of(beam(), "stress_after_transfer").demand == pytest.approx(expected)


def test_steam_curing_through_40_degrees_costs_40_mpa():
    assert losses(beam(prestress={"curing_rise_celsius": 40})).piece.tendons[0].bed.left == pytest.approx(ON_BED - 40)


def test_the_stresses_at_transfer_are_worst_where_the_transfer_ends():
    moment = WEIGHT * TRANSFER * (L - TRANSFER) / 2
    force = force_after_transfer(moment / 1.1) * 1.1
    bending = (force * (H / 2 - Y_P) - moment) * H / 2 / INERTIA
    assert check_of(beam(), "prestress_compression").demand == pytest.approx(force / AREA + bending)
    tension = check_of(beam(), "prestress_tension")
    assert (tension.demand, tension.limit) == pytest.approx((bending - force / AREA, 1.2 * 0.3 * 28 ** (2 / 3)))
    top, bottom = bending - force / AREA, bending + force / AREA
    resultant = top / 2 * B * H * top / (top + bottom)
    steel = check_of(beam(top_bars=[]), "prestress_tension_steel")
    assert (steel.demand, steel.limit, steel.status) == (pytest.approx(resultant), 0, "fail")


def test_the_ends_are_free_of_stress_and_the_halves_are_alike():
    along = transfer_stresses(beam())
    assert along[0] == pytest.approx((0, 0, 0))
    assert [soffit for _, soffit, _ in along] == pytest.approx([soffit for _, soffit, _ in reversed(along)], abs=1e-6)


def test_the_final_force_is_that_of_the_standards_formula():
    found = losses(beam(prestress={"creep_coefficient": 2.5}))
    released = found.released(L / 2)
    assert released.area * (released.stress - found.delayed(L / 2, FOR_EVER)) == pytest.approx(final_force(), rel=2e-3)


def test_decompression_comes_when_the_load_cancels_the_final_prestress():
    """ELS-DP, 50 mm under the strands. The load stretches the strands a little too, which the hand check leaves out."""
    e, y = H / 2 - Y_P, H / 2 - Y_P + 50
    cancelling = 8 * final_force() * (e + INERTIA / AREA / y) / L**2
    for share, status in ((0.98, "pass"), (1.06, "fail")):
        live = (share * cancelling - WEIGHT) / 0.6
        mark = beam(prestress={"creep_coefficient": 2.5}, live_load_kn_per_m=live)
        assert check_of(mark, "decompression").status == status


def test_the_camber_at_transfer_is_the_prestresss_less_the_own_weights():
    stiffness = (0.8 + 0.2 * 28 / 80) * E_CJ * INERTIA
    lift = force_after_transfer(WEIGHT * L**2 / 8) * (H / 2 - Y_P) * (L**2 / 8 - TRANSFER**2 / 8)
    expected = (lift - 5 * WEIGHT * L**4 / 384) / stiffness
    check = check_of(beam(), "release_camber")
    assert (check.demand, check.limit) == pytest.approx((expected, L / 300))
    assert at_midspan(beam(), DEFAULT_SETTINGS, Phase.DEMOULDING).camber == pytest.approx(expected)


def test_a_dead_load_drops_the_camber_at_once_by_its_elastic_deflection():
    history = camber_history(beam(dead_load_kn_per_m=5))
    before, after = (camber for age, camber in history.permanent if age == 60)
    assert before - after == pytest.approx(5 * 5 * L**4 / (384 * 0.9 * E_CI * INERTIA))
    assert history.loaded[-1][1] < history.permanent[-1][1] < before


def test_the_resistance_is_that_of_strands_at_yield_and_a_little_more():
    force = A_P * 1710 / 1.1
    by_block = force * (H - Y_P - force / (0.85 * 40 / 1.3 * B) / 2)
    check = check_of(beam(), "bending", Phase.SERVICE)
    assert check.demand == pytest.approx(1.4 * (WEIGHT + 6) * L**2 / 8)
    assert 1 < check.limit / by_block < 1.035


def test_prestress_adds_to_the_concretes_share_of_the_shear_but_at_most_doubles_it():
    d = H - Y_P
    plain, stirrups = 0.6 * F_CTD * B * d, 100.53 / 200 * 0.9 * d * 435
    assert plain < check_of(beam(live_load_kn_per_m=20), "shear").limit - stirrups < 1.2 * plain
    short = beam(row(5, Y_P), row(5, Y_P, x_mm=[-125, -75, -25, 25, 75]), span_mm=7000, live_load_kn_per_m=0)
    assert check_of(short, "shear").limit == pytest.approx(2 * plain + stirrups, rel=1e-4)


def test_a_hollow_core_slab_takes_shear_by_its_webs_and_the_prestress_transferred_so_far():
    slab = restrung(hollow_core(topping=None, interface=None), row(7, 40))
    d, b_w, x = 160, 350, 50 + 160
    stress = losses(slab).cut(x, FOR_EVER, 40).force / (7 * 99 * x / TRANSFER)
    anchored = 7 * 99 * x / TRANSFER * stress / (1710 / 1.1)
    compression = 0.9 * stress * 7 * 99 * x / TRANSFER / slab.section.mean_area
    expected = (0.25 * F_CTD * 1.44 * (1.2 + 40 * anchored / (b_w * d)) + 0.15 * compression) * b_w * d
    check = check_of(slab, "shear", Phase.SERVICE)
    assert 1000 < stress < ON_BED
    assert check.limit == pytest.approx(expected, rel=2e-3)
    assert check.demand == pytest.approx(1.4 * (25e-6 * slab.section.mean_area + 5) * (3700 - d))


def test_on_the_truck_a_lighter_piece_relieves_the_prestress_less():
    """Supported at its ends, so that βa = 0.8 governs."""
    mark = beam(truck={"position_mm": 0})
    extra = 0.2 * WEIGHT * TRANSFER * (L - TRANSFER) / 2 * H / 2 / INERTIA
    at_transfer, hauled = (check_of(mark, "prestress_tension", phase).demand for phase in (None, Phase.TRANSPORT))
    assert hauled - at_transfer == pytest.approx(extra, rel=0.03)


def test_on_the_truck_an_overhang_hogs_by_1_3_times_its_weight():
    mark = beam(truck={"position_mm": 2000})
    force = force_after_transfer(-1.3 * WEIGHT * 2000**2 / 2 / 1.1) * 1.1
    expected = (force * (H / 2 - Y_P) + 1.3 * WEIGHT * 2000**2 / 2) * H / 2 / INERTIA - force / AREA
    assert check_of(mark, "prestress_tension", Phase.TRANSPORT).demand == pytest.approx(expected)


def test_strands_off_the_axis_bend_the_piece_sideways():
    off_centre = beam(row(5, Y_P, x_mm=[-60, -20, 20, 60, 100]))
    sideways = 1.1 * A_P * ON_BED * 20 * (B / 2) / (H * B**3 / 12)
    gain = check_of(off_centre, "prestress_compression").demand - check_of(beam(), "prestress_compression").demand
    assert gain == pytest.approx(sideways, rel=0.1)


def test_a_piece_that_its_strands_do_not_lift_stays_on_the_bed_at_transfer():
    mark = beam(row(4, H / 2))
    force = 4 * 99 * ON_BED / (1 + E_P / E_CJ * 4 * 99 / AREA)
    assert check_of(mark, "prestress_tension").demand == 0
    assert check_of(mark, "prestress_compression").demand == pytest.approx(1.1 * force / AREA, rel=1e-3)


def test_a_free_end_needs_no_steel_for_tension():
    strands = [{"count": 2, "diameter_mm": 9.5, "y_mm": y} for y in (80, 250)]
    pile = {"kind": "pile", "section": {"shape": "pile", "diameter_mm": 330}, "loop_position_mm": 2070}
    assert not [id for id, _ in failures(beam(*strands, **pile, sling_angle_deg=90)) if id.startswith("prestress")]


def test_an_end_turns_by_the_slopes_of_the_strands_and_of_the_load():
    hogging, stiffness = 130e6, 1.7e14
    lift, sag = hogging * L**2 / (8 * stiffness), 5 * WEIGHT * L**4 / (384 * stiffness)
    slope = hogging * L / (2 * stiffness) - WEIGHT * L**3 / (24 * stiffness)
    assert cambered_rotation(lift - sag, lift, L) == pytest.approx(slope)


def test_the_ends_of_a_seated_beam_slide_by_what_is_left_of_shrinkage_and_creep():
    found = losses(beam())
    ageing, moved = found.ageing, end_movement(found, live=3)
    creep = (ageing.creep(FOR_EVER, 1) - ageing.creep(28, 1)) * 1250 * A_P / AREA / E_CI  # about 1250 MPa are left
    strain = ageing.shrinkage(FOR_EVER) - ageing.shrinkage(28) + creep + 15e-5
    assert moved.displacement == pytest.approx(strain * L / 2, rel=0.02)
    assert moved.theta_q == pytest.approx(3 * L**3 / (24 * 0.9 * E_CI * INERTIA), rel=0.01)
