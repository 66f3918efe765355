"""Against Navier's series, beam theory, and the classical coefficients of plates with a Poisson's ratio of 0.3."""

from itertools import product

import numpy as np
import pytest

from precast.calc.errors import BadInput
from precast.mechanics.beams import Loading, Point
from precast.mechanics.continuous import Continuous, End
from precast.mechanics.plates.bending import STATIONS, Patch, at_centre, bend
from precast.mechanics.plates.panel import Panel, Side, Support
from precast.mechanics.plates.strip import strip_factors

EDGES = {"S": Support.SIMPLE, "C": Support.FIXED, "F": Support.FREE}
STANDING = [edges for edges in map("".join, product(EDGES, repeat=4)) if "C" in edges or edges.count("S") > 1]


def panel(edges, a=1, b=1):
    """West, east, south and north: simple, clamped or free."""
    return Panel((a, b), tuple(EDGES[letter] for letter in edges))


def navier(a, b, poisson, centre, sides):
    """At the middle of a simply supported plate, under a unit force on a patch: D·w, mx and my."""
    m, n = np.arange(1, 400)[:, None] * np.pi / a, np.arange(1, 400) * np.pi / b
    along, across = (
        np.sin(k * at) * np.sin(k * side / 2) / (k * side) for k, at, side in zip((m, n), centre, sides, strict=True)
    )
    w = 16 * along * across / (a * b) / (m**2 + n**2) ** 2 * np.sin(m * a / 2) * np.sin(n * b / 2)
    return w.sum(), (w * (m**2 + poisson * n**2)).sum(), (w * (n**2 + poisson * m**2)).sum()


def middle(bent, poisson):
    return at_centre(bent.sag) / (1 - poisson**2), *map(at_centre, bent.moments)


@pytest.mark.parametrize("b", [1, 1.5, 2, 4])
def test_a_simply_supported_plate_follows_naviers_series(b):
    found = middle(bend(panel("SSSS", 1, b), 0.2, 1 / b), 0.2)
    assert found == pytest.approx(navier(1, b, 0.2, (0.5, b / 2), (1, b)), rel=0.002)


@pytest.mark.parametrize(("centre", "sides"), [((2, 2.5), (0.4, 0.4)), ((1, 3.5), (0.3, 1.2))])
def test_so_does_one_under_a_patch(centre, sides):
    found = middle(bend(panel("SSSS", 4, 5), 0.2, 0, [Patch(centre, sides, 1)]), 0.2)
    assert found == pytest.approx(navier(4, 5, 0.2, centre, sides), rel=0.02)


@pytest.mark.parametrize(
    ("edges", "b", "sag", "m_x", "m_y", "hogging"),
    [
        ("CCCC", 1, 0.00126, 0.0229, 0.0229, 0.0513),
        ("CCCC", 2, 0.00254, 0.0412, 0.0158, 0.0829),
        ("CCSS", 1, 0.00192, 0.0332, 0.0244, 0.0697),
        ("CSSS", 1, 0.0028, 0.039, 0.034, 0.084),
    ],
)
def test_clamped_edges_give_the_classical_coefficients(edges, b, sag, m_x, m_y, hogging):
    bent = bend(panel(edges, 1, b), 0.3, 1)
    assert (*middle(bent, 0.3), bent.hogging(Side.WEST)) == pytest.approx((sag, m_x, m_y, hogging), rel=0.01)


def test_a_free_edge_sags_and_bends_by_the_classical_coefficients():
    bent = bend(panel("SSSF"), 0.3, 1)
    edge = STATIONS // 2, -1
    assert (bent.sag[edge] / 0.91, bent.moments[0][edge]) == pytest.approx((0.01286, 0.112), rel=0.005)
    assert bent.moments[1][edge] == pytest.approx(0, abs=5e-4)


def test_a_force_on_the_free_corner_of_two_supported_edges_is_pure_twist():
    bent = bend(panel("SFSF"), 0.2, 0, [Patch((0.9995, 0.9995), (0.001, 0.001), 1)])
    assert abs(at_centre(bent.twist)) == pytest.approx(0.5, rel=0.005)


@pytest.mark.parametrize("ends", ["SS", "CS", "CC", "CF"])
def test_with_no_poisson_effect_a_plate_with_free_sides_is_a_strip(ends):
    bent, (even, _) = bend(panel(f"{ends}FF", 1, 2), 0, 1), strip_factors([EDGES[end] for end in ends])
    found = bent.moments[0].max(), bent.hogging(Side.WEST), bent.sag.max()
    assert found == pytest.approx(even[:3], rel=0.002, abs=1e-6)


@pytest.mark.parametrize("ends", ["SS", "CS", "CC", "CF"])
def test_a_strips_factors_are_those_of_a_beam(ends):
    held = tuple({"S": End.PINNED, "C": End.FIXED, "F": End.FREE}[end] for end in ends)
    loadings = Loading.uniform(1, 1), Loading(1, (), (Point(1 if "F" in ends else 0.5, 1),))
    for factors, loading in zip(strip_factors([EDGES[end] for end in ends]), loadings, strict=True):
        beam, x = Continuous([loading], [1], held), np.linspace(0, 1, 401)
        found = beam.moments(0, x).max(), -beam.support_moments[0], beam.deflections(0, x).max(), beam.reactions[0]
        assert found == pytest.approx((*factors[:3], factors[3 if "C" in ends else 4]), rel=0.002, abs=1e-9)


def test_on_any_edges_the_reactions_add_up_and_a_plate_turned_over_its_diagonal_is_the_same():
    for edges in STANDING:
        one, other = panel(edges, 3, 4), panel(edges[2:] + edges[:2], 4, 3)
        assert sum(map(one.area, one.held)) == pytest.approx(12), edges
        if edges <= edges[2:] + edges[:2]:
            m_x = bend(one, 0.2, 1).moments[0]
            assert np.abs(m_x - bend(other, 0.2, 1).moments[1].T).max() < 1e-4 * np.abs(m_x).max(), edges


@pytest.mark.parametrize("edges", ["FFFF", "SFFF"])
def test_a_plate_that_would_fall_is_refused(edges):
    with pytest.raises(BadInput, match="one fixed edge"):
        bend(panel(edges), 0.2, 1)
