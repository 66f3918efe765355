"""NBR 9062:2017 on a piece's concrete, cover, curing and fire: 5.3.1.5, 8.1, 8.2 and 9. In mm and MPa."""

import pytest

from precast.codes.nbr6118.exposure import Exposure
from precast.codes.nbr9062 import concrete_control as control
from precast.codes.nbr9062 import cover, curing, fire
from precast.codes.nbr9062.cover import Member
from precast.codes.nbr9062.fire import FireAggregate, SlabSupport
from precast.codes.nbr9062.regime import Regime
from tests.support.figures import approx, covers


def test_a_factory_has_lower_partial_factors():
    assert [(each.gamma_c, each.gamma_s) for each in (Regime.FACTORY, Regime.SITE)] == [(1.3, 1.10), (1.4, 1.15)]
    assert control.FACTORY_DEVIATION == 3.5


def test_a_lot_is_one_week_and_50_m3_of_columns_or_100_of_beams():
    assert [control.greatest_lot(duty) for duty in (control.Duty.COMPRESSED, control.Duty.BENT)] == [50e9, 100e9]
    assert (control.LONGEST_LOT_DAYS, control.SMALL_LOT) == (7, 8e9)
    assert (control.SPECIMENS_IN_A_SAMPLE, control.DESIGN_AGE) == (2, 28)


def test_steam_curing_heats_at_20_degrees_an_hour_to_70_and_cools_at_30():
    assert (curing.FASTEST_HEATING, curing.HOTTEST, curing.FASTEST_COOLING) == (20, 70, 30)


@pytest.mark.parametrize(
    ("regime", "fck", "ratio", "earns"),
    [
        ("factory", 40, 0.45, True),
        ("factory", 39.9, 0.45, False),
        ("factory", 40, 0.451, False),
        ("site", 50, 0.4, False),
        ("factory", None, 0.45, None),
        ("factory", 40, None, None),
        ("factory", 35, None, False),
    ],
)
def test_only_dense_factory_concrete_earns_less_cover(regime, fck, ratio, earns):
    assert cover.earns_reduction(Regime(regime), fck, ratio) is earns


@pytest.mark.parametrize(
    ("member", "usual", "reduced"),
    [
        ("reinforced", [20, 25, 35, 45], [20, 20, 30, 40]),
        ("reinforced_slab", [15, 20, 30, 40], [15, 15, 25, 35]),
        ("prestressed", [25, 30, 40, 50], [25, 25, 35, 45]),
        ("prestressed_slab", [20, 25, 35, 45], [20, 25, 30, 40]),
        ("thin_prestressed", [20, 25, 35, 45], [15, 20, 30, 40]),
        ("hollow_core", [20, 25, 35, 45], [20, 20, 30, 40]),
    ],
)
def test_cover_is_5_mm_under_nbr_6118s_and_then_5_more_down_to_a_floor(member, usual, reduced):
    assert [cover.least_cover(Member(member), each, reduced=False) for each in Exposure] == usual
    assert [cover.least_cover(Member(member), each, reduced=True) for each in Exposure] == reduced


def test_cover_is_never_less_than_the_bar():
    assert [cover.cover_for_bar(20, phi) for phi in (16, 25)] == [20, 25]


@pytest.mark.parametrize(
    ("aggregate", "row"),
    [
        ("lightweight", [65, 80, 90, 115, 130]),
        ("calcareous", [75, 90, 110, 135, 160]),
        ("siliceous", [80, 100, 120, 150, 175]),
    ],
)
def test_a_panel_in_fire_is_as_thick_as_table_6_at_the_next_longer_rating(aggregate, row):
    for ratings in ((60, 90, 120, 180, 240), (0, 61, 91, 121, 181)):
        assert [fire.panel_thickness(FireAggregate(aggregate), minutes) for minutes in ratings] == row
    assert not covers(fire.panel_thickness, FireAggregate(aggregate), 241)


@pytest.mark.parametrize(
    ("support", "moment", "depths", "distances"),
    [
        ("simple", 0.399, [0, 150, 200, 200, 200], [30, 30, 35, 40, 50]),
        ("simple", 0.4, [0, 150, 200, 200, 200], [30, 30, 40, 50, 60]),
        ("continuous", 0.399, [0, 150, 200, 200, 200], [25, 25, 25, 25, 30]),
        ("continuous", 0.4, [0, 150, 200, 250, 300], [25, 25, 30, 35, 45]),
    ],
)
def test_a_hollow_core_slab_in_fire_follows_tables_3_and_4(support, moment, depths, distances):
    for ratings in ((30, 60, 90, 120, 180), (15, 31, 61, 91, 121)):
        assert [fire.slab_depth(SlabSupport(support), minutes, moment) for minutes in ratings] == depths
        assert [fire.slab_axis_distance(SlabSupport(support), minutes, moment, 0) for minutes in ratings] == distances
    assert not covers(fire.slab_depth, SlabSupport(support), 181, moment)


@pytest.mark.parametrize(
    ("minutes", "kept"),
    [
        (30, (1, 1, 1)),
        (60, (0.8, 0.75, 0.7)),
        (90, (0.75, 0.7, 0.65)),
        (120, (0.7, 0.6, 0.55)),
        (180, (0.5, 0.45, 0.45)),
    ],
)
def test_deeper_slabs_keep_less_of_their_shear_in_fire(minutes, kept):
    shallow, middling, deep = kept
    assert [fire.shear_kept(minutes, h) for h in (210, 211, 350, 351)] == approx([shallow, middling, middling, deep])


def test_thin_pieces_confinement_and_continuity_have_their_figures_in_fire():
    assert (fire.THIN_PIECE, fire.THIN_PIECE_RATING) == (120, 30)
    assert (fire.CONFINEMENT_RELIEF, fire.CONTINUITY_STEEL) == (5, 800 / 1000)
