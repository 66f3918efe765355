"""NBR 9062:2017: 5.2.2 with Table 2, 5.2.3, and Tables 7 to 9. In mm."""

import pytest

from precast.codes.nbr9062 import erection_tolerances as erection
from precast.codes.nbr9062 import fabrication_tolerances as made
from precast.codes.nbr9062 import frames
from precast.codes.nbr9062.clearances import least_clearance
from precast.codes.nbr9062.deflection import Stage, Use, deflection_limit
from precast.codes.nbr9062.fabrication_tolerances import Group, Limits
from precast.codes.nbr9062.frames import Building
from tests.support.figures import approx, covers


def test_the_tolerance_on_length_steps_up_past_5_m_and_past_10_m():
    assert [made.length(L) for L in (4999, 5000, 5001, 10_000, 10_001)] == [10, 10, 15, 15, 20]


def test_a_pile_has_a_300th_on_its_length_and_5_percent_on_its_section():
    assert (made.pile_length(9000), made.pile_section(400)) == approx((30, 20))


def test_sections_and_walls_may_be_further_over_than_under():
    groups = Group.LINEAR, Group.PLATE, Group.PILE
    assert [made.cross_dimension(group) for group in groups] == [(-5, 10), (-5, 10), (-6, 13)]


def test_a_thin_piece_of_up_to_50_mm_may_lack_only_1_mm():
    assert [made.thin_thickness(e) for e in (49, 50, 51)] == [(-1, 5), (-1, 5), (-3, 5)]
    assert made.THIN_PIECE == 120


def test_flatness_is_3_mm_up_to_5_m_and_then_a_thousandth():
    assert [made.flatness(L) for L in (4999, 5000, 5001)] == approx([3, 3, 5.001])
    assert made.straightness(7500) == 7.5


def test_a_plate_may_distort_3_mm_in_30_cm_up_to_10_mm():
    assert [made.plate_distortion(b) for b in (600, 1000, 2400)] == [6, 10, 10]
    assert made.distortion() == 5


def test_tendons_and_inserts_have_their_own_tolerances():
    assert (made.tendon(), made.prestress_centroid(), made.insert()) == (10, 5, 15)


def test_a_project_may_tighten_a_limit_and_never_loosen_it():
    assert Limits(-5, 10).within(Limits.either_way(8)) == (-5, 8)


def test_a_column_is_plumb_within_a_300th_and_25_mm_and_leans_a_400th():
    assert [erection.plumb(H) for H in (6000, 7500, 12_000)] == [20, 25, 25]
    assert erection.lean(12_000) == 30


def test_supports_have_their_tolerances_in_plan_and_level():
    assert (erection.plan(), erection.plan_cumulative(60_000)) == (10, 60)
    assert (erection.level(), erection.level_cumulative(), erection.level_runway()) == (10, 30, 20)
    assert (erection.column_position(), erection.footing_position(), erection.joint_alignment()) == (10, 40, 20)


def test_independent_tolerances_combine_as_the_root_of_their_squares():
    assert least_clearance(4, 6, 12, 5) == approx(14 + 5)


@pytest.mark.parametrize(
    ("use", "stage", "span", "ratio"),
    [
        ("floor", "release_camber", 21_000, 300),
        ("floor", "erection_camber", 9000, 250),
        ("floor", "erection_deflection", 9000, 500),
        ("floor", "completed_deflection", 9000, 350),
        ("floor", "final_deflection", 15_000, 250),
        ("floor", "final_deflection", 15_001, 300),
        ("floor", "final_deflection", 20_000, 300),
        ("floor", "final_deflection", 20_001, 350),
        ("roof", "camber", 9000, 150),
        ("roof", "final_deflection", 25_000, 250),
        ("roof", "ponding_deflection", 9000, 400),
    ],
)
def test_each_stage_has_its_share_of_the_span(use, stage, span, ratio):
    assert deflection_limit(Use(use), Stage(stage), span) == approx(span / ratio)


def test_a_roof_has_no_limit_at_a_floors_stage():
    assert not covers(deflection_limit, Use.ROOF, Stage.ERECTION_CAMBER, 9000)


@pytest.mark.parametrize(
    ("building", "whole", "storey", "top"),
    [
        ("shed", 400, None, None),
        ("single_storey", 500, None, None),
        ("mezzanine", 500, 750, 750),
        ("multi_storey", 1200, 750, 500),
    ],
)
def test_drift_is_limited_by_the_kind_of_building(building, whole, storey, top):
    assert frames.HEIGHT_RATIOS[Building(building)] == whole
    assert [frames.storey_ratio(Building(building), is_top=is_top) for is_top in (False, True)] == [storey, top]
