from math import pi, sqrt

import numpy as np
import pytest

from precast.design.calculators import calculator
from precast.design.members.punching import Contours
from tests.support.members import ailing, check_of, values_of

JOINT = {
    "cx_mm": 400,
    "cy_mm": 400,
    "h_mm": 200,
    "d_mm": 160,
    "asx_mm2_per_m": 1600,
    "asy_mm2_per_m": 1600,
    "fck_mpa": 30,
}
punching = calculator("punching")


def test_an_inner_column_is_that_of_a_hand_calculation():
    found = punching(**JOINT, fd_kn=400, mdx_knm=20)
    modulus = 400**2 / 2 + 400**2 + 4 * 400 * 160 + 16 * 160**2 + 2 * pi * 160 * 400
    stress = 400e3 / ((1600 + 4 * pi * 160) * 160) + 0.6 * 20e6 / (modulus * 160)
    assert values_of(found)["tau_sd_mpa"] == pytest.approx(stress)
    assert values_of(found)["tau_rd1_mpa"] == pytest.approx(0.13 * (1 + sqrt(20 / 16)) * 30 ** (1 / 3))
    assert check_of(found, "punching_struts").demand == pytest.approx(400e3 / (1600 * 160))
    assert found.status == "pass"


def contour(c_1, c_2, r, counted):
    """Half of it, as the places across the edge and the lengths of small pieces: a side, its corner and the front."""
    steps = (np.arange(2000) + 0.5) / 2000
    places = np.concatenate([c_1 / 2 - counted * steps, c_1 / 2 + r * np.sin(pi / 2 * steps), [c_1 / 2 + r]])
    return places, np.concatenate([np.full(2000, counted / 2000), np.full(2000, pi * r / 4000), [c_2 / 2]])


def test_at_an_edge_the_stress_is_that_of_the_contour_integrated_piece_by_piece():
    (places, lengths), (whole_places, whole_lengths) = (contour(600, 300, 300, counted) for counted in (225, 600))
    offset, modulus = places @ lengths / lengths.sum(), 2 * np.abs(whole_places) @ whole_lengths
    expected = 200e3 / (2 * lengths.sum() * 150) + 0.7 * (150e6 - 200e3 * offset) / (modulus * 150)
    assert Contours((600, 300), 150, (True, False), 200e3, (150e6, 0)).stress(300) == pytest.approx(expected, rel=1e-4)


def test_a_corner_has_the_shortest_contour():
    stresses = [
        values_of(punching(**JOINT, fd_kn=100, position=at))["tau_sd_mpa"] for at in ("inner", "edge", "corner")
    ]
    perimeters = 1600 + 640 * pi, 800 + 320 * pi, 400 + 160 * pi
    assert stresses == pytest.approx([100e3 / (u * 160) for u in perimeters])


def test_rings_of_studs_reach_until_the_concrete_alone_will_do():
    assert ailing(punching(**JOINT, fd_kn=900, shear_steel="none")) == {"punching"}
    found = punching(**JOINT, fd_kn=900)
    rings, strength = values_of(found)["rings"], values_of(found)["tau_rd1_mpa"]
    stresses = [900e3 / ((1600 + 2 * pi * (80 + 120 * (n - 1) + 320)) * 160) for n in (rings - 1, rings)]
    assert found.status == "pass"
    assert stresses[0] > strength >= stresses[1]


def test_no_steel_saves_crushed_struts():
    assert "punching_struts" in ailing(punching(**JOINT, fd_kn=1400))
