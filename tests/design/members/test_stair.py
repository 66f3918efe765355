import pytest

from precast.calc.errors import BadInput
from precast.calc.units import KN
from precast.design.members.stair import Stair, design_stair
from tests.support.members import check_of, values_of

FLIGHT = {"flight_m": 2.4, "width_m": 1, "waist_mm": 120, "riser_mm": 180, "going_mm": 240, "fck_mpa": 30}


def designed(**changes):
    return design_stair(Stair.read(FLIGHT | changes))


def test_a_bare_flight_is_that_of_a_hand_calculation():
    design, load = designed(), 25 * (0.12 / 0.8 + 0.09) + 1.2 + 0.5 + 2.5
    found = values_of(design)
    assert design.status == "pass"
    assert (found["m_knm_per_m"], found["lower_kn_per_m"]) == pytest.approx((load * 2.4**2 / 8, load * 1.2))
    assert design.concrete == pytest.approx(240 * 2400 * 1000)
    assert any("outside the usual sizes" in str(note) for note in design.assumptions)


def test_another_flight_on_a_landing_goes_mostly_to_that_end():
    bare, loaded = (designed(upper_landing_m=1, upper_dead_kn=force).given.reactions() for force in (0, 10))
    added = [(after.dead - before.dead) / KN for before, after in zip(bare, loaded, strict=True)]
    assert added == pytest.approx([10 * 0.5 / 3.4, 10 * 2.9 / 3.4])


def test_at_the_reentrant_corner_the_bars_cross_and_each_runs_on():
    design = designed(waist_mm=150, upper_landing_m=1)
    flight, landing = design.bars[:2]
    assert flight.legs[-1] == landing.legs[0] >= 33.3 * design.main.diameter


def test_one_that_sags_is_told_the_least_waist_that_passes():
    advised = check_of(designed(flight_m=4.5), "total_deflection").advice.values["h"].value
    assert [designed(flight_m=4.5, waist_mm=h).status for h in (advised - 10, advised)] == ["fail", "pass"]


def test_a_load_on_a_landing_that_it_lacks_is_refused():
    with pytest.raises(BadInput, match="lower_landing_mm"):
        designed(lower_dead_kn=5)
