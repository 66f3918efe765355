"""Where the three codes differ: each limit from both sides. In N, mm and MPa."""

from math import log, pi, radians, sqrt

import pytest

from precast.codes.editions import Ageing, Code, Profile, Reinforced
from precast.codes.nbr6118.actions import Situation
from precast.codes.nbr6118.bond import Bond
from precast.codes.nbr6118.combinations import Occupancy
from precast.codes.nbr6118.concrete import Cement
from precast.codes.nbr6118.exposure import Exposure
from precast.codes.nbr6118.slab_steel import SlabSteel
from precast.codes.nbr6118.torsion import Tube
from tests.support.figures import approx, covers

old, new, french = Code.NBR6118_2003.rules, Code.NBR6118_2014.rules, Code.EN1992_FR.rules
RECTANGLE, TEE = Profile(200, 500), Profile(200, 500, 800, 100)
BEAM = Reinforced(RECTANGLE, 1000, 450, 20, 30, 40_000)
F_YD = 500 / 1.15


def ends_of(rule, low, high, step):
    return [covers(rule, figure) for figure in (low - step, low, high, high + step)] == [False, True, True, False]


@pytest.mark.parametrize(
    ("code", "strengths", "yields", "flattest", "delta"),
    [
        (old, (20, 50), (250, 600), 30, 0.75),
        (new, (20, 90), (250, 600), 30, 0.75),
        (french, (12, 90), (400, 600), 21.8, 0.7),
    ],
)
def test_each_code_has_its_scope(code, strengths, yields, flattest, delta):
    assert ends_of(code, *strengths, 0.1)
    assert ends_of(lambda fyk: code(30, fyk), *yields, 1)
    assert ends_of(lambda degrees: code(30).require_strut(radians(degrees)), flattest, 45, 0.1)
    assert ends_of(code(30).ductility_limit, delta, 1, 0.01)


def test_each_code_has_its_partial_factors():
    brazilian = [(1.4, 1.15, 1.4, 1.4), (1.2, 1.15, 1.3, 1.2), (1.2, 1, 1.2, 1)]
    european = [(1.5, 1.15, 1.35, 1.5), (1.5, 1.15, 1.35, 1.5), (1.2, 1, 1, 1)]
    found = [[code(30, situation=each).factors for each in Situation] for code in (old, new, french)]
    assert found == [brazilian, brazilian, european]
    assert [french(30).psi(each) for each in Occupancy] == [
        (0.7, 0.5, 0.3),
        (0.7, 0.7, 0.6),
        (1, 0.9, 0.8),
        (0.6, 0.2, 0),
    ]
    assert [code(30).psi_for_cracks(Occupancy.DWELLING) for code in (new, french)] == [0.4, 0.3]


def test_each_code_has_its_bars_and_proportions():
    assert (new(30).bars, new(30).stirrup_bars) == ((6.3, 8, 10, 12.5, 16, 20, 22, 25, 32, 40), (5, 6.3, 8, 10, 12.5))
    assert french(30).bars == (6, 8, 10, 12, 14, 16, 20, 25, 28, 32, 40, 50)
    assert french(30).stirrup_bars == french(30).bars[:5]
    found = [(each.E_s, each.narrowest_beam, each.deep_beam_spans) for each in (new(30), french(30))]
    assert found == [(210e3, 120, (2, 3)), (200e3, 0, (3, 3))]
    assert french(30).effective_span(4000, 600, 600, 500) == 4500


def test_the_french_annex_asks_for_a_crack_check_past_500_mpa():
    assert ["fyk over 500" in str(french(30, fyk).notes[-1]) for fyk in (500, 501)] == [False, True]


def test_french_concrete_changes_past_c50_and_is_tested_up_to_3_days():
    assert [french(fck).f_ctm for fck in (50, 51)] == approx([0.3 * 50 ** (2 / 3), 2.12 * log(6.9)])
    assert [covers(french(30).strength_at, days, Cement.CP_II) for days in (3, 3.1)] == [False, True]
    assert french(90).bond_strength(20, Bond.GOOD) == approx(2.25 * 0.7 * 2.12 * log(7.8) / 1.5)


def test_the_2003_secant_modulus_is_85_percent():
    assert old(25).E_cs == approx(0.85 * 28_000)


def test_a_class_better_than_required_takes_5_mm_off_the_cover():
    assert [new(fck).least_cover(Exposure.II, 10, 19) for fck in (29.9, 30)] == [30, 25]
    assert [new(30).cover(Exposure.I, phi) for phi in (10, 32)] == [25, 32]


def test_ductility_tightens_past_c35_in_2003_and_past_c50_since():
    assert [old(fck).ductility_limit() for fck in (35, 35.5)] == [0.5, 0.4]
    assert [code(fck).ductility_limit() for code in (new, french) for fck in (50, 50.5)] == [0.45, 0.35] * 2
    reduced = [code(fck).ductility_limit(0.84) for code, fck in ((old, 35), (old, 35.5), (new, 50), (new, 50.5))]
    assert reduced == approx([0.32, 0.224] * 2)
    assert [french(fck).ductility_limit(0.84) for fck in (50, 90)] == approx([0.32, 0.3 / (1.25 * (0.6 + 1.4 / 2.6))])


def test_the_least_steel_of_2003_goes_by_the_shape():
    shapes = RECTANGLE, TEE, Profile(200, 500, 800, 100, hogging=True)
    omegas = [old(50).least_steel(shape, 450) / shape.area * F_YD / (50 / 1.4) for shape in shapes]
    assert omegas == approx([0.035, 0.024, 0.031])
    assert old(20).least_steel(RECTANGLE, 450) == new(20).least_steel(RECTANGLE, 450) == 150


def test_tension_and_compression_steel_are_limited_together_or_each():
    assert [code(30).limited_steel(2000, 500) for code in (new, french)] == [2500, 2000]


def test_skin_steel_starts_past_60_cm_of_depth_or_past_bars_of_32_mm():
    def skin(code, h, b=200, phi=20):
        return code(30).skin_steel(Reinforced(Profile(b, h), 1000, h - 60, phi, 30))

    assert [skin(new, h) for h in (600, 603, 900)] == [(0, 180), (0.2, 181), (0.2, 200)]
    assert [skin(code, 900, b=800)[0] for code in (old, new)] == approx([0.8, 0.5])
    assert [skin(french, 900, phi=phi) for phi in (32, 33)] == [(0, 150), (0.3, 150)]


def test_french_bars_leave_5_mm_more_than_the_stone():
    assert [french(30).clear_gaps(*sizes) for sizes in ((10, 10), (25, 10), (10, 25))] == [(20, 20), (25, 25), (30, 30)]


def test_a_french_web_has_no_concretes_share():
    assert [french(30).truss(200, d, 1e5).leg_spacing for d in (400, 1000)] == [300, 600]
    assert french(30).truss(200, 400, 1e5).concrete_share == 0
    assert french(25).twist(Tube(100, 200, 500), 1e6, pi / 4).strut_limit == approx(0.6 * 0.9 * 25 / 1.5 * 1e7)


def test_only_2003_shifts_by_more_than_the_depth():
    share = 0.6 * 0.7 * 0.3 * 27 ** (2 / 3) / 1.4 * 200 * 400
    assert [code(27).truss(200, 400, 1.8 * share).shift for code in (old, new)] == approx([450, 400])
    least_stirrups = 0.2 * 2.7 / 500 * 200 * 0.9 * 400 * F_YD
    assert old(27).truss(200, 400, 1.1 * share).shift == approx(400 * 1.1 * share / (2 * least_stirrups))
    assert old(27, 500).truss(200, 400, 1.01 * share).shift == approx(400)


def test_torsion_bars_are_never_under_their_least():
    found = [new(27).twist(Tube(100, 200, 500), T_d, pi / 4).bars for T_d in (0, 40e6)]
    assert found == approx([0.2 * 2.7 / 500 * 100, 200 / F_YD])


def test_french_bond_is_good_in_the_lowest_25_cm_of_a_beam_under_60():
    places = (250, 599), (251, 599), (300, 600), (301, 600)
    assert [french(30).bond_at(*place) for place in places] == [Bond.GOOD, Bond.POOR] * 2


@pytest.mark.parametrize(("code", "lap"), [(new, 2), (french, 1.5)])
def test_a_hook_saves_30_percent_and_all_bars_are_lapped_unless_told(code, lap):
    rules, bar = code(30), (20, Bond.GOOD, 1, 1)
    basic = rules.basic_anchorage(20, Bond.GOOD)
    assert [rules.anchorage(*bar), rules.anchorage(*bar, hooked=True), rules.lap(*bar)] == approx(
        [basic, 0.7 * basic, lap * basic]
    )


def test_bars_over_32_mm_are_not_lapped():
    assert [covers(new(30).lap, phi, Bond.GOOD, 1, 1) for phi in (32, 32.5)] == [True, False]


def test_a_hook_counts_from_three_diameters_of_cover():
    assert [new(30).hook_counts(10, cover, 0) for cover in (29, 30)] == [False, True]
    assert [french(30).hook_counts(10, *room) for room in ((30, 99), (31, 61), (99, 60))] == [False, True, False]
    lengths = [french(30).hook_length(phi) / phi for phi in (16, 17)]
    assert lengths == approx([5 + pi / 2 * 2.5, 5 + pi / 2 * 4])


def test_an_end_support_takes_its_moment_and_its_share_of_steel():
    assert [new(30).end_moment(100, 60, r_columns, 3) for r_columns in (0, 1)] == [0, 25]
    assert french(30).share_into_support(0, 100) == 0.25


@pytest.mark.parametrize(("code", "factor"), [(new, 1.5 * 0.7), (french, 1)])
def test_a_beam_has_no_crack_up_to_its_cracking_moment(code, factor):
    cracking = code(27).cracking_moment(RECTANGLE, for_deflection=False)
    assert cracking == approx(factor * 2.7 * 200 * 500**2 / 6)
    assert code(27).crack_width(BEAM, cracking) == 0 < code(27).crack_width(BEAM, 1.01 * cracking)


def cracked(alpha_e, A_s=1000, b=200, d=450):
    x = (sqrt((alpha_e * A_s) ** 2 + 2 * b * alpha_e * A_s * d) - alpha_e * A_s) / b
    return x, b * x**3 / 3 + alpha_e * A_s * (d - x) ** 2


def test_a_brazilian_crack_takes_a_modular_ratio_of_15():
    x, inertia = cracked(15)
    stress = 15 * 100e6 * (450 - x) / inertia
    assert new(27).crack_width(BEAM, 100e6) == approx(20 / (12.5 * 2.25) * stress / 210e3 * (160 + 45))


@pytest.mark.parametrize(("is_sustained", "softening", "zeta"), [(False, 1, 0.75), (True, 3, 0.875)])
def test_a_french_span_under_twice_its_cracking_moment_is_mostly_cracked(is_sustained, softening, zeta):
    ageing = Ageing() if is_sustained else None
    modulus, gross, cracking = 22e3 * 3.5**0.3 / softening, 200 * 500**3 / 12, 2.7 * 200 * 500**2 / 6
    flexibility = zeta / cracked(200e3 / modulus)[1] + (1 - zeta) / gross
    assert french(27).stiffness(BEAM, 2 * cracking, ageing) == approx(modulus / flexibility)
    on_the_limit = french(27).cracking_moment(RECTANGLE, for_deflection=True)
    assert french(27).stiffness(BEAM, on_the_limit, ageing) == approx(modulus * gross)


def test_a_brazilian_span_is_loaded_at_one_month():
    assert new(30).with_creep(10, BEAM, Ageing()) == approx(10 * (1 + 2 - 0.68 * 0.996))


def test_each_code_has_its_least_slab_steel_and_shift():
    assert [code(30).least_slab_steel(SlabSteel.EDGE, 1) for code in (old, new, french)] == [0, 0.67, 1]
    assert [code(30).least_slab_steel(SlabSteel.DISTRIBUTION, 1) for code in (old, new, french)] == [0.5, 0.5, 0]
    assert [code(30).least_slab_steel(SlabSteel.DISTRIBUTION, 0.1) for code in (old, new)] == approx([0.09, 0.09])
    assert [french(30).slab_spacing(role, 100) for role in (SlabSteel.ONE_WAY, SlabSteel.DISTRIBUTION)] == [200, 300]
    assert [code(30).slab_shift(100) for code in (new, french)] == [150, 100]


def test_a_t_is_its_web_and_its_flange():
    assert (TEE.area, TEE.centroid, RECTANGLE.area) == (160_000, 175, 100_000)
    assert TEE.inertia == approx(200 * 500**3 / 12 + 1e5 * 75**2 + 600 * 100**3 / 12 + 6e4 * 125**2)
    assert Profile(200, 500, 800, 100, hogging=True).stretched_width == approx((200 * 175 + 600 * 100) / 175)
    assert [TEE.reaches_web(depth) for depth in (100, 101)] == [False, True]
    assert Profile(200, 500, 150, 100).area == RECTANGLE.area
    assert not RECTANGLE.reaches_web(101)


@pytest.mark.parametrize("steel", [500, 1100, 1200, 4000])
def test_a_cracked_t_balances_whether_its_axis_is_in_the_flange_or_the_web(steel):
    x = Reinforced(TEE, steel, 450).cracked(10).x
    assert 800 * x**2 / 2 - 600 * max(x - 100, 0) ** 2 / 2 == approx(10 * steel * (450 - x))
