import pytest
from hypothesis import given
from hypothesis import strategies as st

from precast.calc.errors import BadInput
from precast.design.settings import DEFAULT_SETTINGS
from precast.planning.erection.lifts import check_lift
from precast.planning.erection.plans import Station
from precast.planning.erection.reach import bands_of, chart_needed, hook_needed, rigs_of
from precast.planning.erection.rigging import hanging_of
from tests.support.erection import UPRIGHT, chart, crane, job, member
from tests.support.works import BEAM, COLUMN


def one_beam(tonnes=3, level=5, own=None, **method):
    beam = member("V", "beam", (0, 0, level + 0.3), (7.5, 0.3, 0.6), tonnes=tonnes)
    return job([beam], [crane(own or chart())], **method)


def lift(given, radius):
    (machine,) = given.cranes
    station = Station(crane=machine.name, setup="", x_mm=1000 * radius, y_mm=0, exit_deg=0)
    return check_lift(given, given.members[1], station, machine, machine.charts[0])


def test_the_crane_carries_the_piece_with_its_margin_and_rigging_and_hook():
    load = lift(one_beam(), 12).load
    assert (load.demand, load.limit) == pytest.approx((1.05 * 3000 + 100 + 500, 0.85 * 14_000))


@pytest.mark.parametrize(
    ("radius", "tonnes"),
    [(12, 14), (12.001, 9), (15.999, 9), (16, 9), (24, 4), (24.001, 0), (5, 24), (4, 24), (3.9, 0)],
)
def test_a_chart_is_read_at_the_next_longer_radius_and_never_beyond_its_rows(radius, tonnes):
    """At 4 and 5 m it is the truck, at 8 m, that governs."""
    found = lift(one_beam(tonnes=1), radius)
    assert found.load.limit == pytest.approx(850 * tonnes)
    assert found.status == ("pass" if tonnes else "fail")


@pytest.mark.parametrize(("radius", "tonnes"), [(6, 10), (8, 20), (13, 0), (20, 0)])
def test_the_least_row_that_the_swing_passes_governs(radius, tonnes):
    uneven = chart({4: 10, 8: 20, 12: 15, 16: 0, 20: 8})
    assert lift(one_beam(own=uneven), radius).load.limit == 850 * tonnes


def test_a_truck_that_stands_further_off_than_the_place_governs():
    assert lift(one_beam(pickup_m=17), 8).load.limit == 850 * 6


@pytest.mark.parametrize(("tonnes", "status"), [(10.76, "pass"), (11.3 / 1.05, "pass"), (10.77, "fail")])
def test_a_lift_passes_up_to_exactly_its_share_of_the_chart(tonnes, status):
    assert lift(one_beam(tonnes), 12).status == status


def test_the_hook_reaches_what_the_boom_allows_at_that_radius():
    """A boom of 30 m, pivoted 2 m behind the centre, rises 24 m at a radius of 16 m."""
    height = lift(one_beam(level=19.9, own=chart(boom=30)), 16).height
    assert (height.demand, height.limit) == pytest.approx((19_900 + 500 + 600 + 3000, 3000 + 24_000 - 3000))
    assert lift(one_beam(level=20, own=chart(boom=30)), 16).status == "fail"


def test_a_chart_that_states_hook_heights_is_read_at_the_lowest_of_the_swing():
    assert lift(one_beam(own=chart({8: (20, 30), 12: (14, 25), 16: (9, 18)})), 12.5).height.limit == 18_000


def test_with_no_weight_or_no_way_to_tell_the_height_a_lift_is_unverified():
    assert lift(one_beam(tonnes=None), 12).status == "unverified"
    assert lift(one_beam(own=chart(boom=None)), 12).status == "unverified"


@given(
    rows=st.dictionaries(st.integers(2, 30), st.integers(0, 30), min_size=1, max_size=8),
    tonnes=st.integers(1, 12),
    level=st.integers(0, 30),
    pickup=st.integers(3, 15),
)
def test_the_planner_reaches_exactly_where_the_check_passes(rows, tonnes, level, pickup):
    beam = one_beam(tonnes, level, chart(dict(sorted(rows.items())), boom=36), pickup_m=pickup)
    (rig,), own = rigs_of(beam), beam.members[1]
    bands = bands_of(rig, chart_needed(beam, rig.crane, own), hook_needed(beam, own), 1000 * pickup)
    for radius in (0.37 + step for step in range(32)):
        reached = any(band.nearest <= 1000 * radius <= band.furthest for band in bands)
        assert reached == (lift(beam, radius).status == "pass")


@pytest.mark.parametrize("charts", [[chart({8: 20, 4: 40})], [chart(), chart()], [chart({8: -1})], [chart({})]])
def test_a_chart_that_could_be_misread_is_refused(charts):
    with pytest.raises(BadInput):
        crane(*charts)


def test_a_beam_hangs_from_its_loops_on_slings_rated_for_the_dynamic_load():
    """7.5 × 0.3 × 0.6 m weighs 33.75 kN, and its loops are 4.5 m apart."""
    hanging = hanging_of(BEAM, DEFAULT_SETTINGS, one_beam().members[1].box)
    assert (hanging.points, hanging.legs, hanging.spreader, hanging.assumed) == ((1500, 6000), 2, 0, False)
    assert hanging.height == pytest.approx(2250 * 3**0.5)
    assert hanging.leg_rating() == pytest.approx(1.3 * 33_750 / 2 * 1.1547, rel=1e-4)


def test_upright_slings_need_a_spreader_whose_weight_the_crane_carries():
    beam = one_beam()
    hanging = hanging_of(BEAM.changed(sling_angle_deg=90), DEFAULT_SETTINGS, beam.members[1].box)
    assert (hanging.spreader, hanging.rigging_mass(beam.method)) == (4500, 100 + 80 * 4.5)


def test_a_column_hangs_whole_from_one_point():
    box = member("P", "column", (0, 0, 2.75), (5.5, 0.3, 0.5), UPRIGHT).box
    hanging = hanging_of(COLUMN, DEFAULT_SETTINGS, box)
    assert (hanging.legs, hanging.leg_rating()) == (1, pytest.approx(hanging.beta_a * 5.5 * 0.15 * 25_000))


def test_rigging_that_the_mark_does_not_give_is_flagged_as_assumed():
    assert hanging_of(BEAM.changed(loop_position_mm=None), DEFAULT_SETTINGS, one_beam().members[1].box).assumed
