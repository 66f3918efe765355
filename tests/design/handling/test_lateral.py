import pytest

from tests.support.marks import bars, beam, checks_of, column, rectangle
from tests.support.prestressed import i_beam


def slender(**changes):
    narrow = {"length_mm": 12_000, "section": rectangle(150, 500), "bottom_bars": bars(2, 20), "top_bars": bars(2, 10)}
    return beam(**narrow | {"sling_angle_deg": 90} | changes)


def found(mark, phase):
    return {str(check.where): check for check in checks_of(mark, "lateral_stability", phase)}


def test_a_beam_on_the_limit_of_50_widths_needs_no_analysis_and_one_past_it_does():
    assert found(slender(loop_position_mm=2250), "demoulding")["L/bf"].demand == 50
    assert found(slender(loop_position_mm=2249), "demoulding").keys() == {"against cracking", "against failure"}


def test_a_deep_beam_reaches_the_second_limit_first():
    assert "L·h/bf²" in found(slender(section=rectangle(150, 1600), loop_position_mm=2500), "storage")
    assert "L·h/bf²" not in found(slender(section=rectangle(150, 1700), loop_position_mm=2500), "storage")


def test_a_long_overhang_counts_twice():
    assert found(beam(loop_position_mm=3000), "storage")["L/bf"].demand == 20


def test_masts_analysis_of_a_piece_takes_beta_a_and_the_fabrication_tolerances():
    # By hand: W = 29.25 kN, E = 21,877 MPa, Iy = 1.406e8 mm⁴, z0 = 49.71 mm, ei = 19.33 mm, yr = 250 mm;
    # M = 29.25 kN·m, σ = 4.68 MPa, fctm = 2.283 MPa, M_lat = 13.06 kN·m; over a loop M = 1.219, M_lat = 3.92.
    checks = found(slender(loop_position_mm=1000), "demoulding")
    assert checks["against cracking"].limit == pytest.approx(2.688, rel=5e-3)
    assert checks["against failure"].limit == pytest.approx(1.691, rel=5e-3)


def test_inclined_slings_make_a_slender_beam_less_safe():
    upright, inclined = (found(slender(loop_position_mm=1000, sling_angle_deg=a), "erection") for a in (90, 45))
    assert inclined["against failure"].limit < upright["against failure"].limit


def test_a_slender_beam_on_a_truck_is_unverified_until_its_roll_stiffness_is_given():
    def rollover(truck):
        return found(slender(loop_position_mm=1000, truck=truck), "transport")["against rollover"]

    assert rollover(None).missing == ("truck.roll_stiffness_knm_per_rad",)
    assert rollover({"roll_stiffness_knm_per_rad": 3000}).status == "pass"
    assert rollover({"roll_stiffness_knm_per_rad": 50}).status == "fail"


def test_a_soft_truck_rolls_over_under_a_stocky_beam_too():
    checks = found(beam(truck={"roll_stiffness_knm_per_rad": 50}), "transport")
    assert (checks["L/bf"].status, checks["against rollover"].status) == ("pass", "fail")


def test_the_limits_are_for_beams_and_not_for_columns():
    assert not checks_of(column(), "lateral_stability")


def test_a_prestressed_beam_is_analysed_with_its_camber_and_the_stress_in_its_top_flange():
    def against_cracking(jack_stress):
        strands = i_beam().prestress.changed(jack_stress_mpa=jack_stress)
        mark = i_beam().changed(length_mm=24_000, loop_position_mm=1000, prestress=strands)
        return found(mark, "demoulding")["against cracking"].limit

    assert 0 < against_cracking(1400) < against_cracking(700)
