from itertools import product

import pytest

from precast.calc.errors import BadInput
from precast.calc.units import KN, KNM_PER_M
from precast.design.members.load import Load
from precast.design.members.slab.description import Slab
from precast.design.members.slab.design import design_slab
from precast.mechanics.plates.panel import Side
from tests.support.members import ailing, check_of, values_of

ROOM = {"clear_x_m": 3, "clear_y_m": 4, "h_mm": 120, "finishes_kn_per_m2": 1, "live_kn_per_m2": 2, "fck_mpa": 30}
FIXED, FREE = {"support": "fixed"}, {"support": "free"}
BALCONY = {"clear_x_m": 1.5, "west": FIXED, "east": FREE, "south": FREE, "north": FREE}


def designed(**changes):
    return design_slab(Slab.read(ROOM | changes))


def post(x_m, y_m, force):
    return [{"x_m": x_m, "y_m": y_m, "side_x_cm": 20, "side_y_cm": 20, "dead_kn": force}]


def test_a_long_slab_is_the_strip_of_a_hand_calculation():
    design = designed(clear_y_m=7)
    found, main = values_of(design), design.bottom[0]
    assert design.status == "pass"
    assert (found["mx_knm_per_m"], found["my_knm_per_m"]) == (pytest.approx(6 * 3.072**2 / 8), 0)
    assert found["west_kn_per_m"] == pytest.approx(6 * 3.072 / 2)
    assert (main.diameter, main.spacing, main.number, main.length) == (6.3, 120, 59, 3230)  # for 2.57 cm²/m
    assert (design.concrete, design.formwork) == (3000 * 7000 * 120, 3000 * 7000)


def test_a_thin_cantilever_takes_gamma_n_and_its_parapet_at_the_tip():
    design = designed(**BALCONY, walls=[{"along": "y", "length_m": 4, "height_m": 1}])
    span, parapet = 1.536, 14.58 * 0.19
    moment = 1.4 * 1.35 * (6 * span**2 / 2 + parapet * span)
    assert check_of(design, "bending").demand == pytest.approx(moment * KNM_PER_M)
    assert check_of(design, "total_deflection").limit == pytest.approx(2 * 1536 / 250)
    assert design.top[0].reach[0] == 1500 + 70 - 25


def test_a_cantilever_under_10_cm_fails():
    assert "slab_depth" in ailing(designed(**BALCONY, h_mm=90))


def test_an_edge_that_its_neighbour_relieves_sags_the_span_more():
    alone = designed(west=FIXED)
    shared = designed(west=FIXED | {"neighbours": [{"span_m": 2, "moment_knm_per_m": 0.5}]})
    edge = alone.top[0].moment
    assert shared.top[0].moment == pytest.approx(0.8 * edge)
    rise = values_of(shared)["mx_knm_per_m"] - values_of(alone)["mx_knm_per_m"]
    assert rise * KNM_PER_M == pytest.approx(0.1 * edge)


def test_a_cantilevers_moment_is_never_shared_out():
    design = designed(west={"neighbours": [{"span_m": 1.5, "moment_knm_per_m": 9, "cantilever": True}]})
    assert check_of(design, "bending", "top").demand == pytest.approx(1.4 * 1.35 * 9 * KNM_PER_M)


@pytest.mark.parametrize("edges", list(product(["simple", "fixed"], *[["simple", "free"]] * 2, ["fixed", "free"])))
def test_turned_over_its_diagonal_it_gets_the_same_steel_and_its_edges_take_its_load(edges):
    west, east, south, north = ({"support": support} for support in edges)
    if set(edges[1:]) == {"free"} and edges[0] == "simple":
        with pytest.raises(BadInput, match="one fixed edge"):
            designed(west=west, east=east, south=south, north=north)
        return
    one = designed(h_mm=200, west=west, east=east, south=south, north=north)
    other = designed(h_mm=200, clear_x_m=4, clear_y_m=3, west=south, east=north, south=west, north=east)
    assert one.bill.steel_mass == pytest.approx(other.bill.steel_mass, rel=0.03)
    taken = Load.sum(one.forces.reaction(side, 12e6) for side in one.forces.panel.held)
    assert taken == pytest.approx((72 * KN, 24 * KN))


def test_a_load_beside_a_support_shears_only_the_length_that_it_reaches():
    bare, loaded = (designed(clear_y_m=5.5, concentrated=loads) for loads in ((), post(0.3, 2.5, 80)))
    reached = 200 + 120 + 2 * 300 * 3072 / 3000
    added = loaded.forces.greatest_shear(Side.WEST) - bare.forces.greatest_shear(Side.WEST)
    assert added == pytest.approx(80 * KN / reached)
    assert "slab_shear" in ailing(loaded)


def test_a_concentrated_load_is_checked_for_punching_and_more_so_at_a_free_edge():
    inside, at_the_edge = (designed(h_mm=160, north=FREE, concentrated=post(1.5, y, 20)) for y in (2, 3.9))
    assert check_of(at_the_edge, "punching").demand > 1.5 * check_of(inside, "punching").demand


def test_bars_longer_than_the_stock_are_lapped():
    design = designed(clear_y_m=15)
    across, whole = design.bottom[1], 15_000 + 280 - 50
    assert max(bar.length for bar in design.bars) <= 12_000
    assert across.number == 2 * 10
    assert 2 * across.length - whole == pytest.approx(2 * 33.4 * 6.3, abs=20)


def test_one_that_sags_is_told_the_least_thickness_that_passes():
    wide = {"clear_x_m": 6.5, "clear_y_m": 8}
    advised = check_of(designed(**wide), "total_deflection").advice.values["h"].value
    assert [designed(**wide, h_mm=h).status for h in (advised - 10, advised)] == ["fail", "pass"]


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"fck_mpa": 95}, "fck_mpa: 95\xa0MPa is outside the scope of NBR 6118:2014"),
        ({"h_mm": 60}, "h_mm: must be at least 7"),
        ({"clear_x_m": -3}, "clear_x_mm"),
        ({"live_kn_per_m2": float("nan")}, "live_kn_per_m2"),
        ({"concentrated": post(3.5, 1, 10)}, "concentrated.0: lies outside"),
        ({"east": FREE | {"neighbours": [{"span_m": 3}]}}, "east.neighbours"),
    ],
)
def test_a_slab_that_cannot_be_is_refused_by_its_field(changes, words):
    with pytest.raises(BadInput, match=words):
        designed(**changes)
