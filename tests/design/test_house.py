import pytest

from precast.calc.errors import BadInput
from precast.calc.units import KN
from precast.design.house.description import House
from precast.design.house.design import design_house
from precast.design.house.result import Entry
from precast.exchange.house import example_house
from precast.mechanics.plates.panel import Side
from tests.support.houses import any_house, beam, box, column, slab
from tests.support.members import ailing, check_of

ACROSS = beam("V5", "y", 2, (0, 5))
HALVES = [slab("L1", (0, 2), (0, 5)), slab("L2", (2, 4), (0, 5))]
BALCONY = slab("B", (0, 4), (-1.2, 0))
STEPS = {"waist_mm": 180, "riser_mm": 175, "going_mm": 280, "finishes_kn_per_m2": 1, "railing_kn_per_m": 0}


def designed(house):
    return design_house(House.read(house), lines=False)


def on_the_footings(design):
    return sum(footing.given.nk_kn for footing in design.footings)


@pytest.fixture(scope="module")
def example():
    return design_house(example_house())


def test_the_example_house_passes_with_every_kind_of_member(example):
    assert example.status == "pass"
    assert {member.kind for member in example.members} == {"slab", "stair", "beam", "column", "footing"}
    assert 30 < example.bill.steel_mass / (example.bill.concrete / 1e9) < 100


def test_its_live_load_on_the_ground_is_that_on_its_plans(example):
    floor = 1.5 * (12.42 * 4.81 + 3.9 * 2.59) + 2 * (5.51 * 2.59 + 3.01 * 1.2)
    stairs, roof = 2.5 * 0.9 * (2 * 2.59 + 1.97), 0.5 * 12.42 * 7.4
    arrived = example.account.arrived.live - example.account[Entry.TWICE].live
    assert arrived / KN == pytest.approx(floor + stairs + roof)


def test_a_notebook_shows_the_house_and_each_members_worked_lines(example):
    assert all(words in example._repr_html_() for words in ("V301", "Only vertical loads act"))
    assert "Make it " in designed(box([slab("L1", (0, 4), (0, 5), h_mm=75)]))["L1"]._repr_html_()
    for name, line in {"L201": "theory of plates", "E1": "Mean depth", "P1-1": "Slenderness", "S-P1": "corner"}.items():
        shown = example[name]._repr_html_()
        assert line in shown, name
        assert "NBR 6118:2014" in shown


def test_a_box_weighs_on_its_four_footings_what_it_does_by_hand():
    design, weight = designed(box()), 20 * (3 + 1 + 2) + 18 * 2.5 + 4 * 3 * 25 / 16
    assert design.status == "pass"
    assert [footing.given.nk_kn for footing in design.footings] == pytest.approx([weight / 4] * 4)
    assert len({tuple(footing.sides) for footing in design.footings}) == 1
    assert sum(reaction.live for reaction in design["V1"].reactions) == pytest.approx(2 * 4 * KN, rel=0.01)


def test_a_corner_columns_foot_presses_the_outer_edge_of_its_footing():
    """A portal's feet are thrust outward, so the soil bears hardest on the outside."""
    slopes = [footing.pressure.slopes for footing in designed(box()).footings]
    assert [(x > 0, y > 0) for x, y in slopes] == [(False, False), (True, False), (False, True), (True, True)]


@pytest.mark.parametrize("seed", [0, 10, 12, 19, 42, 48])
def test_in_an_irregular_house_every_load_reaches_the_ground_and_what_does_not_pass_is_advised(seed):
    house = House.read(any_house(seed))
    design = design_house(house, lines=False)
    slabs = [each for storey in house.storeys for each in storey.slabs]
    live = sum(each.live_kn_per_m2 * each.size(0) * each.size(1) for each in slabs) / 1000
    twice = design.account.get(Entry.TWICE, (0, 0))[1]
    assert design.account.arrived.live - twice == pytest.approx(live)
    assert "load_sum" not in ailing(design)
    assert all(check.advice for member in design.members for check in member.checks if check.status != "pass")


def test_a_load_that_is_lost_on_the_way_fails_the_sum(monkeypatch):
    monkeypatch.setattr("precast.design.house.design._Descent._spread", lambda *_: None)
    assert "load_sum" in ailing(designed(box()))


def test_a_beam_on_beams_loads_them_at_a_point_and_is_hung_up():
    design = designed(box(HALVES, [ACROSS]))
    (point,), carried = design["V1"].given.spans[0].points, design["V5"].reactions[0]
    assert (point.at_mm, point.dead_kn * KN) == (2000, pytest.approx(carried.dead))
    assert "Hanger" in str(design["V1"].bars[-1].role)


def test_slabs_that_go_on_share_one_set_of_top_bars_and_a_sunken_one_shares_none():
    design = designed(box(HALVES, [ACROSS]))
    (one,), (other,) = ([steel for steel in design[name].top if steel.neighbour] for name in ("L1", "L2"))
    assert design["L1"].given.east.support == design["L2"].given.west.support == "fixed"
    assert (one.mesh, one.bar.legs, one.is_billed) == (other.mesh, other.bar.legs, not other.is_billed)
    assert designed(box([HALVES[0], HALVES[1] | {"sunken": True}], [ACROSS]))["L1"].given.east.support == "simple"


def test_a_small_slab_does_not_fix_a_large_one():
    design = designed(box([slab("L1", (0, 3), (0, 5)), slab("L2", (3, 4), (0, 5))], [ACROSS | {"at_m": 3}]))
    assert (design["L1"].given.east.support, design["L2"].given.west.support) == ("simple", "fixed")


def test_a_balcony_is_held_by_the_slab_behind_it_or_else_twists_its_beam():
    design = designed(box([slab("L1", (0, 4), (0, 5)), BALCONY]))
    (behind,) = (steel for steel in design["L1"].top if steel.side is Side.SOUTH)
    assert design.status == "pass"
    assert behind.moment == design["B"].top[0].moment > 0
    alone = designed(box([BALCONY]))
    assert (alone.status, ailing(alone["B"])) == ("unverified", {"edge_torsion"})


def test_a_stair_from_the_ground_leaves_half_of_its_load_there():
    flight = {"name": "E", "west_m": 0.1, "east_m": 1.1, "south_m": -4, "north_m": 0, "rises": "north"} | STEPS
    bare, design = designed(box()), designed(box(stairs=[flight | {"from_below": True}]))
    half = design["E"].given.load.total / 2
    assert design.account[Entry.GROUND].total == pytest.approx(half)
    assert on_the_footings(design) - on_the_footings(bare) == pytest.approx(half / KN)


def test_a_long_overhang_pulls_up_the_far_column_and_its_footing_is_not_passed():
    design = designed(
        box(
            [],
            [
                beam("V1", "x", 0, (0, 7), overhangs=True, h_mm=900),
                beam("V5", "y", 7, (0, 5), dead_kn_per_m=30),
                beam("V2", "x", 5, (0, 7), overhangs=True, h_mm=900),
            ],
        )
    )
    assert design["P1-1"].given.nk_kn < 0
    assert check_of(design["S-P1"], "uplift").status == "unverified"
    assert "uplift" not in ailing(design["S-P2"])


def storeys(count):
    (storey,) = box()["storeys"]
    renamed = {key: storey[key] for key in ("slabs", "beams")}
    return [
        storey
        | {"name": f"S{level}"}
        | {key: [each | {"name": f"{each['name']}.{level}"} for each in listed] for key, listed in renamed.items()}
        for level in range(count)
    ]


@pytest.mark.parametrize(
    ("house", "name"),
    [
        (box(storeys=storeys(4)), "wind"),
        (box([slab("L1", (0, 4), (0, 5), live_kn_per_m2=6)]), "pattern_loading"),
        (box(columns=[column("P5", 0.5, 0)]), "footings_apart"),
        (box(storeys=[storeys(1)[0] | {"height_m": 12}]), "non_sway"),
    ],
)
def test_what_this_way_of_working_does_not_cover_is_not_passed(house, name):
    design = designed(house)
    assert name in ailing(design)
    assert design.status != "pass"


@pytest.mark.parametrize(
    ("house", "words"),
    [
        (box(storeys=[]), "at least one storey"),
        (box(fck_mpa=15), "outside the scope of NBR 6118:2014"),
        (box(columns=[column("V1", 2, 0)]), "V1: is given twice"),
        (box(columns=[column("P5", 2, 2)]), "P5: meets no beam"),
        (box(columns=[column("P5", 0.2, 0)]), "P5: overlaps P1"),
        (box(beams=[ACROSS]), "L1: V5 runs under it"),
        (box(beams=[beam("V1", "x", 0, (0, 6))]), "V1: its end at 6\xa0m meets no column"),
        (box(beams=[beam("V5", "x", 0, (1, 3))]), "V5: overlaps V1"),
        (box(HALVES, [ACROSS | {"rests_on": ["V3"]}]), "V5: does not cross V3"),
        (box([slab("L1", (0, 4), (0, 5)), slab("L2", (0, 4), (0, 2))]), "L2: overlaps L1"),
        (box([slab("L1", (1, 3), (1, 4))]), "L1: has no beam under any edge"),
        (box([slab("L1", (0, 3.9), (0, 5))]), "L1: East edge: it touches V4, but must lie on its axis"),
        (box([slab("B", (0, 5), (-1, 0))]), "B: North edge: only part of it has a beam"),
        (box([slab("L1", (0, 4), (0, 5), h_mm=60)]), "L1: h_mm: must be at least 7"),
    ],
)
def test_a_load_with_no_way_down_is_refused_by_its_members_name(house, words):
    with pytest.raises(BadInput, match=words):
        designed(house)
