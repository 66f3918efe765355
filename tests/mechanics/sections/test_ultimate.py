from itertools import pairwise
from math import cos, hypot, pi, sin

import pytest
from hypothesis import given
from hypothesis import strategies as st

from precast.design.materials import bar_law, concrete_law
from precast.mechanics.sections.materials import Steel
from precast.mechanics.sections.outline import Outline, box
from precast.mechanics.sections.section import Bar, Part, Section
from precast.mechanics.sections.ultimate import (
    axial_range,
    biaxial_contour,
    biaxial_resistance,
    interaction,
    moment_at,
    moment_curvature,
    resistance,
)

STEEL, F_YD = bar_law(500, 1.15), 500 / 1.15
PEAK = 0.85 * 30 / 1.4
FULLNESS, CENTROID = 17 / 21, 99 / 238  # of the parabola and rectangle at 3.5 ‰
LOPSIDED = Outline([(0, 0), (400, 0), (400, 150), (220, 210), (200, 600), (0, 600)], [box(80, 200, 250, 100)])


def beam(area, f_ck=30):
    return Section([Part(Outline(box(200, 500)), concrete_law(f_ck, 1.4))], [Bar(0, 50, area, STEEL)])


def lopsided(f_ck):
    bars = [Bar(x, y, 490, STEEL) for x, y in ((50, 50), (350, 50), (50, 550), (150, 550))]
    return Section([Part(LOPSIDED, concrete_law(f_ck, 1.4))], bars)


def house_column(diameter=10):
    """Column P04 of the house: 300 by 140 mm, with a bar 41 mm from the faces in each corner."""
    bars = [Bar(x, y, pi * diameter**2 / 4, STEEL) for x in (-29, 29) for y in (41, 259)]
    return Section([Part(Outline(box(140, 300)), concrete_law(30, 1.4))], bars)


def test_a_beam_whose_steel_yields_as_its_concrete_crushes_meets_the_closed_form():
    x = 1200 * F_YD / (FULLNESS * PEAK * 200)
    found = resistance(beam(1200))
    assert (found.depth, found.strain) == pytest.approx((x, 0.0035))
    assert found.moment == pytest.approx(1200 * F_YD * (450 - CENTROID * x))


def test_light_steel_stops_at_ten_per_mille_with_the_concrete_short_of_crushing():
    x = 450 * 2 / 12  # 2 ‰ at the top: a whole parabola, two thirds full
    force = 2 / 3 * PEAK * 200 * x
    found = resistance(beam(force / F_YD))
    assert (found.strain, found.moment) == pytest.approx((0.002, force * (450 - 3 / 8 * x)))


def test_heavy_steel_never_yields():
    x = 360
    force = FULLNESS * PEAK * 200 * x
    found = resistance(beam(force / (210_000 * 0.0035 * (450 - x) / x)))
    assert found.moment == pytest.approx(force * (450 - CENTROID * x))


def test_c90_has_no_plateau_and_an_exponent_of_1_4():
    x, n = 150, 1.4
    force = n / (n + 1) * 0.85 * 90 / 1.4 * 200 * x
    lever = 450 - x * (1 - (n + 3) / (2 * (n + 2)))
    found = resistance(beam(force / F_YD, f_ck=90))
    assert (found.strain, found.moment) == pytest.approx((0.0026, force * lever))


def test_a_squashed_column_stops_at_two_per_mille():
    steel = pi * 100
    assert axial_range(house_column()) == pytest.approx((-steel * F_YD, PEAK * 140 * 300 + steel * 420))


def test_a_force_beyond_the_section_has_no_resistance():
    least, most = axial_range(house_column())
    assert resistance(house_column(), most).moment == pytest.approx(0, abs=1)
    assert resistance(house_column(), most + 1) is None
    assert resistance(house_column(), least - 1) is None
    assert biaxial_resistance(house_column(), most + 1, 1, 1) is None
    assert biaxial_contour(house_column(), most + 1) == moment_curvature(house_column(), most + 1) == []


def test_plain_concrete_resists_bending_only_when_compressed():
    plain = beam(0)._replace(bars=[])
    x = 200e3 / (FULLNESS * PEAK * 200)
    assert resistance(plain).moment == 0
    assert resistance(plain, 200e3).moment == pytest.approx(200e3 * (250 - CENTROID * x))


def test_a_strand_adds_its_prestrain_to_the_sections():
    strand = Steel(200_000, 1500, 0.01, hardening=6000)
    x = 180
    stress = 1500 + 6000 * (0.005 + 0.0035 * (450 - x) / x - 0.0075)
    force = FULLNESS * PEAK * 200 * x
    found = resistance(beam(0)._replace(bars=[Bar(0, 50, force / stress, strand, 0.005)]))
    assert found.moment == pytest.approx(force * (450 - CENTROID * x))


def test_a_topping_that_holds_the_whole_compression_works_at_its_own_strength():
    parts = [
        Part(Outline(box(200, 300)), concrete_law(60, 1.4)),
        Part(Outline(box(200, 200, 300)), concrete_law(30, 1.4)),
    ]
    assert resistance(beam(1200)._replace(parts=parts)).moment == pytest.approx(resistance(beam(1200)).moment)


@pytest.mark.parametrize(
    ("axial", "moments", "resistances", "utilisation"),
    [
        (239.7e3, (9.8e6, 7.7e6), (39.266e6, 15.126e6), 0.62854),
        (98.41e3, (12.78e6, 10.68e6), (27.536e6, 11.09e6), 1.0864),
    ],
    ids=["house-column-p04-section", "house-column-p04-upper-section"],
)
def test_the_houses_column_bends_both_ways_as_worked(axial, moments, resistances, utilisation):
    column = house_column()
    found = resistance(column, axial).moment, resistance(column.turned(pi / 2), axial).moment
    assert found == pytest.approx(resistances, rel=1e-4)
    assert hypot(*moments) / biaxial_resistance(column, axial, *moments).moment == pytest.approx(utilisation, rel=1e-4)


@given(f_ck=st.floats(20, 90), share=st.floats(0.001, 0.999))
def test_the_forces_balance_and_match_a_sum_over_thin_layers(f_ck, share):
    section = lopsided(f_ck)
    least, most = axial_range(section)
    found = resistance(section, least + share * (most - least))
    _, peak, peak_strain, crushing, n = section.parts[0].concrete
    strain = lambda y: found.strain - found.curvature * (600 - y)  # noqa: E731
    forces = [(bar.area * max(min(210_000 * strain(bar.y), F_YD), -F_YD), bar.y) for bar in section.bars]
    for y in (layer + 0.5 for layer in range(600)):
        forces.append((peak * (1 - (1 - min(max(strain(y), 0) / peak_strain, 1)) ** n) * LOPSIDED.width_at(y), y))
    assert found.axial == pytest.approx(least + share * (most - least), abs=2)
    assert found.axial == pytest.approx(sum(force for force, _ in forces), abs=500)
    assert found.moment == pytest.approx(sum(force * (y - LOPSIDED.properties.y) for force, y in forces), abs=2e5)
    assert found.strain <= crushing + 1e-12
    assert strain(50) >= -0.01 - 1e-12


@given(f_ck=st.floats(20, 90), angle=st.floats(-pi, pi))
def test_turning_the_section_and_its_moment_together_changes_nothing(f_ck, angle):
    section = lopsided(f_ck)
    turned = biaxial_resistance(section.turned(angle), 5e5, cos(angle), -sin(angle))
    assert turned.moment == pytest.approx(biaxial_resistance(section, 5e5, 1, 0).moment, rel=1e-4)


def test_a_mirrored_section_resists_the_same_and_leans_the_other_way():
    section = lopsided(70)
    boundary, *voids = ([(-x, y) for x, y in ring] for ring in LOPSIDED.rings)
    mirror = Section(
        [section.parts[0]._replace(outline=Outline(boundary, voids))], [bar._replace(x=-bar.x) for bar in section.bars]
    )
    found, seen = resistance(section, 1e6), resistance(mirror, 1e6)
    assert abs(found.sideways) > 1e7
    assert (seen.moment, seen.sideways) == pytest.approx((found.moment, -found.sideways))


def test_an_off_centre_section_cannot_carry_nearly_its_squash_load_on_its_centroid():
    section = beam(3000)
    assert biaxial_resistance(section, 0.98 * axial_range(section)[1], -1, 0) is None


def test_a_symmetric_columns_diagram_is_closed_and_symmetric():
    diagram = interaction(house_column(), points=10)
    assert len(diagram) == 22
    assert [moment for _, moment in diagram] == pytest.approx([-moment for _, moment in reversed(diagram)], abs=1)
    assert diagram[0][1] == pytest.approx(0, abs=1)


def test_the_contour_passes_through_both_uniaxial_resistances():
    contour = biaxial_contour(house_column(), 239.7e3, points=4)
    assert [point.moment for point in contour] == pytest.approx([39.266e6, 15.126e6] * 2, rel=1e-4)


def test_moment_grows_with_curvature_up_to_the_resistance():
    line = moment_curvature(beam(1200))
    assert line[0] == pytest.approx((0, 0), abs=1e-3)
    assert all(later[0] > earlier[0] and later[1] > earlier[1] for earlier, later in pairwise(line))
    assert moment_at(beam(1200), line[-1][0]) == pytest.approx(line[-1][1])


def test_the_first_slope_is_that_of_the_cracked_section_at_the_parabolas_tangent():
    tangent = 2 * PEAK / 0.002
    steel = 210_000 / tangent * 1200
    x = steel / 200 * ((1 + 2 * 200 * 450 / steel) ** 0.5 - 1)
    stiffness = tangent * (200 * x**3 / 3 + steel * (450 - x) ** 2)
    assert moment_at(beam(1200), 1e-9) / 1e-9 == pytest.approx(stiffness, rel=1e-3)
