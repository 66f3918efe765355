"""The beam is 30 × 60 cm of C40 with 4Ø20, d = 55.7 cm, under 16.5 + 8 kN/m over 7.5 m. Worked by hand."""

import pytest

from precast.design.service.loads import end_reactions, service_diagram
from tests.support.marks import SHAPES, bars, beam, check_of, checks_of, rectangle, slab

TOPPING = {"h_mm": 100, "fck_mpa": 40}


def figures(mark, id, phase="service", where=None):
    check = check_of(mark, id, phase, where)
    return check.demand, check.limit


@pytest.mark.parametrize(
    ("id", "demand", "limit"),
    [
        ("bending", 241.17e6, 297.4e6),  # x = 9.10 cm
        ("shear", 128.6e3, 335.6e3),  # Vc = 189.4 kN, Vsw = 146.2 kN
        ("crack_width", 0.181, 0.3),  # M = 155.4 kN·m, x = 19.73 cm, σs = 250 MPa
        ("final_deflection", 21.29, 30),  # Ieq = 266,500 cm⁴, a0 = 10.33 mm, αf = 1.061
        ("ductility", 91.0 / 557, 0.45),
        ("least_moment", 65.69e6, 297.4e6),
        ("least_stirrups", 0.421, 0.670),
        ("stirrup_spacing", 150, 300),
    ],
)
def test_a_floor_beam_in_service(id, demand, limit):
    assert figures(beam(), id) == pytest.approx((demand, limit), rel=2e-3)


@pytest.mark.parametrize(("live", "status"), [(13.70, "pass"), (13.72, "fail")])
def test_the_beam_breaks_from_the_live_load_that_uses_up_its_moment(live, status):  # 297.37 · 8 / 7.5² / 1.4 − 16.5
    assert check_of(beam(live_load_kn_per_m=live), "bending", "service").status == status


def test_at_erection_a_beam_sags_under_its_own_weight_with_its_young_modulus():
    modulus = 0.8525 * 5600 * 21**0.5
    assert figures(beam(), "erection_deflection", "erection") == pytest.approx(
        (5 * 4.5 * 7500**4 / (384 * modulus * 5.4e9), 15)
    )


def test_a_purlin_is_roof_and_has_a_tighter_limit_where_water_may_pond():
    assert not checks_of(beam(kind="purlin"), "erection_deflection") + checks_of(
        beam(kind="purlin"), "ponding_deflection"
    )
    assert figures(beam(kind="purlin", ponding=True), "ponding_deflection") == pytest.approx((21.29, 18.75), rel=2e-3)


def test_a_dwelling_keeps_less_of_its_live_load_and_sags_less():
    assert figures(beam(occupancy="dwelling"), "final_deflection")[0] < 18


def test_a_shorter_span_lightens_the_moment():
    assert figures(beam(span_mm=7000), "bending")[0] == pytest.approx(1.4 * 24.5 * 7000**2 / 8)


def test_too_much_steel_is_brittle_and_too_little_breaks_as_it_cracks():
    assert check_of(beam(bottom_bars=bars(12, 25)), "ductility").status == "fail"
    assert check_of(beam(bottom_bars=bars(2, 12.5)), "least_steel").status == "fail"
    assert check_of(beam(bottom_bars=bars(2, 12.5)), "least_moment").status == "fail"


def test_the_struts_cap_what_stirrups_can_add():
    dense = beam(stirrups={"diameter_mm": 8, "spacing_mm": 20, "legs": 4})
    assert figures(dense, "shear")[1] == pytest.approx(0.27 * 0.84 * 40 / 1.3 * 300 * 557)


def test_a_slab_carries_shear_with_no_stirrups():
    f_ctd, ratio = 0.21 * 40 ** (2 / 3) / 1.3, 628.3 / (1200 * 130)
    assert figures(slab(), "shear")[1] == pytest.approx(0.25 * f_ctd * 1.47 * (1.2 + 40 * ratio) * 1200 * 130, rel=1e-4)


def test_a_t_beam_resists_as_a_rectangle_as_wide_as_its_flange():
    by_solver = figures(beam(section=SHAPES[1], top_bars=[]), "bending")[1]
    assert by_solver == pytest.approx(571_200 * (557 - 0.4 * 34.1), rel=0.015)


def test_placed_bars_count_as_those_of_a_list_do():
    placed = [{"x_mm": x, "y_mm": 43, "diameter_mm": 20} for x in (-105, -35, 35, 105)]
    assert figures(beam(bottom_bars=None, placed_bars=placed), "bending") == pytest.approx(figures(beam(), "bending"))


def test_a_topping_weighs_on_the_bare_beam_and_then_deepens_it():
    mark = beam(topping=TOPPING, top_bars=[])
    assert figures(mark, "bending", "construction")[0] == pytest.approx(1.3 * 5.25 * 7500**2 / 8)
    assert figures(mark, "bending") == pytest.approx((1.4 * 25.25 * 7500**2 / 8, 571_200 * (657 - 36.4)), rel=0.01)


def test_an_unpropped_topping_leaves_wider_cracks_than_a_beam_cast_whole():
    staged = figures(beam(topping=TOPPING, top_bars=[]), "crack_width")[0]
    assert 1.02 < staged / figures(beam(section=rectangle(300, 700), top_bars=[]), "crack_width")[0] < 1.2


def test_a_panel_on_edge_takes_its_weight_in_plane_and_the_wind_across():
    mark = slab(kind="panel", posture="on_edge")
    assert figures(mark, "bending", where="None")[0] == pytest.approx(1.4 * 5.8 * 2e6)
    assert figures(mark, "bending", where="live load on the bottom face")[0] == pytest.approx(1.4 * 2 * 2e6)
    assert check_of(mark, "bending_both_ways").status == "pass"


def test_a_footing_is_never_passed_in_service():
    assert check_of(beam(kind="footing"), "bending", "service").status == "unverified"


def test_each_bearing_takes_half_of_the_loads():
    assert end_reactions(beam()) == (61_875, 30_000)
    assert end_reactions(beam(live_load_kn_per_m=None)) is None
    assert service_diagram(beam()).sagging.size == pytest.approx(24.5 * 7500**2 / 8)


def wall(*openings, width=2500, count=16):
    steel = {"bottom_bars": bars(count, 10), "top_bars": bars(count, 10)}
    sizes = {"kind": "panel", "length_mm": 8000, "section": rectangle(width, 140), "posture": "on_edge"}
    return slab(**sizes, **steel, openings=openings, dead_load_kn_per_m=0, live_load_kn_per_m=1.5)


def test_a_wall_panel_bends_and_shears_beside_its_window_in_service_and_hanging():
    mark = wall({"position_mm": 4000, "length_mm": 1200, "width_mm": 1000})
    weight = 25e-6 * 140 * (2500 * 8000 - 1200 * 1000)
    demand, limit = figures(mark, "opening")
    assert demand == pytest.approx(1.4 * weight * 8000 / 8)
    # Each strip of 75 cm keeps 10 bars, centred 35 cm from its top: they all but yield, over a block about 10 cm deep.
    assert limit == pytest.approx(2 * 10 * 78.54 * 454.5 * (350 - 50), rel=0.1)
    assert figures(mark, "opening_shear")[0] == pytest.approx(1.4 * weight / 2)
    assert check_of(mark, "opening", "erection", "hanging on edge").status == "pass"
    beside, whole = (figures(mark, "bending_both_ways", where=where)[0] for where in ("beside an opening", "None"))
    assert beside > whole * 2500 / 1500


def test_a_narrow_strip_over_a_wide_window_is_left_to_the_engineer():
    check = check_of(wall({"position_mm": 4000, "length_mm": 3000, "width_mm": 1800}), "opening", "service")
    assert (check.status, check.missing) == ("unverified", ("method",))
