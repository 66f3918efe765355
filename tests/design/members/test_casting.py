import pytest

from precast.calc.checks import Phase
from precast.calc.errors import BadInput
from precast.design.assessment import assess
from precast.design.calculators import calculator
from precast.design.members.casting import mark_of


def member(kind, **changes):
    return calculator(kind)(**calculator(kind).example | changes).member


def in_service(mark, name):
    return next(c for c in assess(mark, advise=False).checks if (c.id, c.phase) == (name, Phase.SERVICE))


@pytest.mark.parametrize("kind", ["slab", "stair", "beam", "column", "footing"])
def test_each_kind_becomes_a_mark_that_is_checked_in_handling(kind):
    designed = member(kind)
    mark = mark_of(designed)
    found = assess(mark, advise=False)
    worked_out = {check.phase for check in found.checks if check.utilisation is not None}
    assert (mark.kind, mark.release_strength_mpa) == (kind, 21)
    assert worked_out >= {Phase.DEMOULDING, Phase.STORAGE, Phase.TRANSPORT, Phase.ERECTION}
    assert found.volume == pytest.approx(designed.concrete, rel=0.3)


def test_only_a_simple_one_way_slab_keeps_its_loads():
    strip = mark_of(member("slab", clear_x_mm=2000, north={}))
    assert (strip.dead_load_kn_per_m, strip.live_load_kn_per_m) == pytest.approx((4.76, 1.5 * 4.76))
    assert in_service(strip, "bending").status == "pass"
    free = {side: {"support": "free"} for side in ("west", "east", "south")}
    for other in (member("slab"), member("slab", clear_y_mm=1200, **free)):
        assert in_service(mark_of(other), "bending").status == "unverified"


def test_a_column_gets_the_bars_that_a_precast_ones_lean_asks_for():
    designed = member("column", nk_kn=220)
    assert (designed.status, in_service(designed.to_mark(), "column_strength").status) == ("pass", "fail")
    assert in_service(mark_of(designed), "column_strength").status == "pass"


def test_what_no_mark_can_hold_is_refused_under_the_members_name():
    with pytest.raises(BadInput, match="P1, as a mark"):
        mark_of(member("column"), length_mm=-1)
