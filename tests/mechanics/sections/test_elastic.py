from math import pi

import pytest
from hypothesis import given
from hypothesis import strategies as st

from precast.design.materials import bar_law, concrete_law
from precast.mechanics.sections.elastic import cracked, transformed
from precast.mechanics.sections.outline import Outline, box
from precast.mechanics.sections.section import Bar, Part, Section

STEEL = bar_law(500, 1.15)


def part(outline, modulus):
    return Part(Outline(outline), concrete_law(30, 1.4, modulus))


def beam(prestrain=0):
    return Section([part(box(200, 500), 21_000)], [Bar(0, 50, 1000, STEEL, prestrain)])


def test_steel_counts_by_its_modulus():
    found, y = transformed(beam()), (100_000 * 250 + 10_000 * 50) / 110_000
    inertia = 200 * 500**3 / 12 + 100_000 * (250 - y) ** 2 + 10_000 * (y - 50) ** 2
    assert (found.area, found.y, found.i_x) == pytest.approx((110_000, y, inertia))


def test_a_topping_half_as_stiff_and_twice_as_wide_only_deepens_the_beam():
    found = transformed(Section([part(box(200, 500), 30_000), part(box(400, 100, 500), 15_000)]))
    assert (found.area, found.y, found.i_x) == pytest.approx((120_000, 300, 200 * 600**3 / 12))


def test_the_houses_beam_cracks_as_worked():  # house-beam-v301-crack-width and -inertia-span
    section = Section(
        [Part(Outline(box(140, 450)), concrete_law(30, 1.4))], [Bar(0, 36.25, 3 * pi * 12.5**2 / 4, STEEL)]
    )
    found, ratio = cracked(section, 26.9e6), 210_000 / section.parts[0].concrete.modulus
    assert (found.depth, found.inertia, found.stress(36.25, ratio)) == pytest.approx(
        (111.52, 327.85e6, -194.03), rel=1e-4
    )


def test_a_modular_ratio_of_fifteen_gives_the_worked_steel_stress():  # ed-36
    section = Section([part(box(150, 400), 14_000)], [Bar(0, 35, 4 * pi * 12.5**2 / 4, STEEL)])
    assert cracked(section, 36.36e6).stress(35, 15) == pytest.approx(-234.27, rel=1e-4)


@given(moment=st.floats(8e7, 3e8), axial=st.floats(-1e5, 4e5), prestrain=st.floats(0, 0.001))
def test_a_cracked_sections_stresses_balance_its_forces(moment, axial, prestrain):
    found = cracked(beam(prestrain), moment, axial)
    concrete = found.stress(500) * 200 * found.depth / 2
    steel = 1000 * (found.stress(50, 10) - 210_000 * prestrain)
    assert concrete + steel == pytest.approx(axial, abs=1)
    assert concrete * (250 - found.depth / 3) - steel * 200 == pytest.approx(moment, rel=1e-6)


def test_a_section_that_stays_compressed_is_the_uncracked_one():
    whole = transformed(beam())
    expected = whole.stress(0, 1e6, 1e7 + 1e6 * (250 - whole.y))
    assert cracked(beam(), 1e7, 1e6).stress(0) == pytest.approx(expected)


def test_there_is_no_cracked_state_without_steel_or_under_hogging():
    assert cracked(beam()._replace(bars=[]), 1e6) is None
    assert cracked(beam(), -1e6) is None
    assert cracked(beam(prestrain=0.005), 1e6) is None
