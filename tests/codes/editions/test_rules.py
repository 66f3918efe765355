"""What the worked examples leave out, against figures worked by hand from each code's formulas."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from precast.calc.errors import OutOfRange
from precast.calc.units import DEG, KN, KNM
from precast.codes.editions import Ageing, Code, Profile, Reinforced
from precast.codes.nbr6118.bond import Bond
from precast.codes.nbr6118.exposure import Exposure
from precast.codes.nbr6118.torsion import equivalent_tube
from precast.design.members.flexure import TooShallow, resistance_of, steel_for
from precast.design.shapes import TShape

OLD, NBR, EN = (code.rules(30) for code in Code)
TEE = Profile(200, 600, 800, 80)
SECTION = Reinforced(Profile(200, 500), 942.5, 450, phi=20, cover=40)


def near(figure):
    return pytest.approx(figure, rel=2e-3)


@pytest.mark.parametrize(
    ("code", "low", "high"), [("nbr6118-2003", 20, 50), ("nbr6118-2014", 20, 90), ("en1992-fr", 12, 90)]
)
def test_a_code_covers_its_concretes_and_no_others(code, low, high):
    assert Code(code).rules(low).f_ctm < Code(code).rules(high).f_ctm
    for fck in (low - 0.1, high + 0.1, float("nan")):
        with pytest.raises(OutOfRange, match="outside the scope of"):
            Code(code).rules(fck)


def test_a_tee_has_the_properties_of_its_outline():
    drawn = TShape(b_mm=800, h_mm=600, web_mm=200, flange_mm=80).outline.properties
    assert (TEE.area, TEE.inertia) == (near(drawn.area), near(drawn.i_x))


def test_a_block_that_reaches_the_web_takes_the_overhangs_apart():
    # 18.21 × 600 × 80 = 874.3 kN at 510 mm is 445.9 kN·m; the web takes 204.1 kN·m with a block 113.6 mm deep.
    assert steel_for(NBR, TEE, 550, 650 * KNM) == (near(2963), 0, near(142.0))


def test_a_cracked_tee_balances_about_its_neutral_axis():
    x, inertia = Reinforced(TEE, 3000, 550).cracked(10)
    assert 600 * 80 * (x - 40) + 200 * x**2 / 2 == near(10 * 3000 * (550 - x))
    assert inertia == near(800 * x**3 / 3 - 600 * (x - 80) ** 3 / 3 + 10 * 3000 * (550 - x) ** 2)


@settings(derandomize=True, max_examples=150, deadline=None)
@given(st.sampled_from(Code), st.floats(20, 50), st.floats(5, 1500), st.sampled_from([TEE, Profile(200, 600)]))
def test_the_steel_for_a_moment_resists_that_moment(code, fck, moment, profile):
    rules = code.rules(fck)
    steel = steel_for(rules, profile, 550, moment * KNM, 50)
    assert resistance_of(rules, profile, 550, steel.tension, steel.compression, 50) == (
        near(moment * KNM),
        near(steel.x),
    )


def test_steel_that_does_not_yield_is_not_counted_as_if_it_did():
    # 2914·x² = 3000 × 735 × (450 − x) gives x = 317.1 mm, and 2914 × 317.1 × (450 − 126.8) N·mm.
    assert resistance_of(NBR, Profile(200, 500), 450, 3000) == (near(298.6 * KNM), near(317.1))


def test_compression_steel_below_the_neutral_axis_is_refused():
    with pytest.raises(TooShallow):
        steel_for(NBR, Profile(200, 150), 100, 30 * KNM, 50)


def test_each_code_has_its_own_limit_after_redistribution():
    limits = [code.rules(40).ductility_limit(0.85) for code in Code]
    assert limits == [near(0.232), near(0.328), near(0.328)]
    assert Code.EN1992_FR.rules(70).ductility_limit(0.85) == near(0.31 / (1.25 * (0.6 + 1.4 / 2.656)))
    assert EN.ductility_limit(0.7) == near(0.208)
    with pytest.raises(OutOfRange):
        NBR.ductility_limit(0.7)


def test_the_least_steel_of_a_tee_in_2003_goes_by_where_its_flange_is():
    rules, hogging = Code.NBR6118_2003.rules(50), Profile(200, 600, 800, 80, hogging=True)
    assert rules.least_steel(TEE, 550) == near(0.00197 * TEE.area)  # Table 17.3
    assert rules.least_steel(hogging, 550) == near(0.00255 * TEE.area)


def test_the_shift_is_capped_at_the_depth_only_since_2014():
    # Vc = 78.2 kN, and the least stirrups carry 40.8 kN.
    assert [rules.truss(200, 450, 130 * KN).shift for rules in (OLD, NBR, EN)] == [near(564.7), 450, near(202.5)]
    assert OLD.truss(200, 450, 90 * KN).shift == near(450 * 90 / (2 * 40.8))


def test_model_ii_at_45_degrees_counts_less_on_the_concrete_than_model_i():
    one, two = (NBR.truss(200, 450, 250 * KN, model_ii=second) for second in (False, True))
    assert one.strut_limit == near(two.strut_limit) == near(458.2 * KN)
    assert (one.concrete_share, two.concrete_share) == (near(78.2 * KN), near(42.85 * KN))


def test_torsion_is_taken_by_a_tube():
    tube = equivalent_tube(300, 600, 45)
    assert tube == (100, 200, 500)
    # 0.5 × 0.88 × 21.43 × 1e5 × 100, and 40e6 / (2 × 1e5 × 434.8) both ways at 45°.
    assert NBR.twist(tube, 40 * KNM, 45 * DEG) == (near(94.29 * KNM), near(0.46), near(0.46))
    assert EN.twist(tube, 40 * KNM, 30 * DEG) == (near(91.45 * KNM), near(0.2656), near(0.7967))
    assert NBR.twist(tube, 1 * KNM, 45 * DEG).bars == near(0.2 * 2.896 / 500 * 100)
    assert equivalent_tube(140, 450, 45) == (50, 50, 360)


def test_skin_steel_starts_past_60_cm_and_is_capped_only_since_2014():
    deep, shallow = Reinforced(Profile(600, 900), 2000, 840), Reinforced(Profile(600, 600), 2000, 540)
    assert (OLD.skin_steel(deep), NBR.skin_steel(deep), NBR.skin_steel(shallow)[0]) == ((0.6, 200), (0.5, 200), 0)


def test_laps_go_by_the_share_of_bars_lapped():
    assert [NBR.lap(16, Bond.GOOD, 1, 1, share) for share in (0.2, 0.5, 1)] == [near(533.7 * k) for k in (1.2, 1.8, 2)]
    assert [EN.lap(16, Bond.GOOD, 1, 1, share) for share in (0.2, 0.5, 1)] == [near(571.8 * k) for k in (1, 1.4, 1.5)]
    assert NBR.lap(16, Bond.GOOD, 0.1, 1, compressed=True) == near(0.6 * 533.7)


def test_eurocode_bond_stops_growing_at_c60():
    assert Code.EN1992_FR.rules(90).bond_strength(16, Bond.GOOD) == near(2.25 * 0.7 * 4.355 / 1.5)


def test_eurocode_crack_width():
    # x = 134.6 mm, σs = 209.5 MPa, ρ = 942.5 / (200 × 121.8), sr = 2.485 × 40 + 0.17 × 20 / 0.0387 = 187.3 mm.
    assert EN.crack_width(SECTION, 80 * KNM) == near(187.3 * (209.5 - 37.0) / 200_000)
    assert EN.crack_width(SECTION, 20 * KNM) == 0
    assert [EN.crack_limit(exposure) for exposure in Exposure] == [0.4, 0.3, 0.2, 0.2]


def test_eurocode_stiffness_lies_between_the_two_states():
    # Ec,eff = 10946 MPa, x = 205.2 mm, I2 = 1.608e9 mm⁴, ζ = 1 − 0.5 × (24.14 / 80)² = 0.9545.
    assert EN.stiffness(SECTION, 80 * KNM, Ageing(creep=2)) == near(10946 / (0.9545 / 1.608e9 + 0.0455 / 2.083e9))
    assert EN.stiffness(SECTION, 20 * KNM) == near(32837 * 2.083e9)


def test_a_slab_with_no_stirrups():
    assert NBR.slab_shear(1000, 100, 500) == near(0.25 * 1.448 * 1.5 * 1.4 * 1e5)
    assert EN.slab_shear(1000, 100, 500) == near(0.12 * 2 * 15 ** (1 / 3) * 1e5)
    assert EN.slab_shear(1000, 100, 500, two_way=True) == near(0.34 / 1.5 * 30**0.5 * 1e5)
