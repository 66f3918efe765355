from math import cos, inf, pi, sqrt, tan, tanh
from random import Random

import numpy as np
import pytest
from anastruct import SystemElements

from precast.mechanics.frames import Member, PlaneFrame, Unstable

EA, EI, L = 5e9, 4e13, 6000
EULER = pi**2 * EI / (2 * L) ** 2
MIDDLE = np.array([0.5])


def post(base=inf):
    return PlaneFrame([(0, 0), (0, L)], [Member(0, 1, EA, EI)], {0: base})


def pushed(frame, sideways, down=0, **how):
    loads = frame.no_loads()
    loads.nodal[1] = sideways, -down, 0
    return frame.solve(loads, **how)


def span(springs, arms=(0, 0), slack=0):
    frame = PlaneFrame([(0, 0), (L, 0)], [Member(0, 1, EA, EI, springs, arms)], {0: inf, 1: inf})
    loads = frame.no_loads()
    loads.line[0], loads.slack[0] = -20, slack
    return frame.solve(loads)


def test_a_cantilever_on_a_spring_bends_and_tilts():
    assert pushed(post(5e10), 1e4).displacements[1, 0] == pytest.approx(1e4 * (L**3 / (3 * EI) + L**2 / 5e10))


@pytest.mark.parametrize("share", [1e-4, 0.008, 0.009, 0.3, 0.95])
def test_a_loaded_cantilever_follows_the_beam_column_equation(share):  # Timoshenko and Gere, section 1.10
    P = share * EULER
    k = sqrt(P / EI)
    response = pushed(post(), 1e4, P, second_order=True)
    assert response.displacements[1, 0] == pytest.approx(1e4 * (tan(k * L) - k * L) / (P * k), rel=1e-8)
    assert response.moments[0, 0] == pytest.approx(-1e4 * tan(k * L) / k, rel=1e-8)


def test_tension_straightens_a_cantilever():
    k = sqrt(EULER / EI)
    assert pushed(post(), 1e4, -EULER, second_order=True).moments[0, 0] == pytest.approx(-1e4 * tanh(k * L) / k)


def test_wind_along_a_loaded_cantilever_is_amplified():
    frame, P = post(), EULER / 2
    loads, u = frame.no_loads(), L * sqrt(P / EI)
    loads.nodal[1, 1], loads.line[0] = -P, -3
    expected = 3 * L**2 / u**2 * (u * tan(u) + 1 - 1 / cos(u))
    assert frame.solve(loads, second_order=True).moments[0, 0] == pytest.approx(-expected)


@pytest.mark.parametrize("share", [1.001, 5, 9.5, 20])
def test_past_eulers_load_there_is_no_equilibrium(share):
    with pytest.raises(Unstable):
        pushed(post(), 1e4, share * EULER, second_order=True)


def test_a_portal_of_pins_is_a_mechanism():
    members = [Member(0, 2, EA, EI), Member(1, 3, EA, EI), Member(2, 3, EA, EI, (0, 0))]
    frame = PlaneFrame([(0, 0), (L, 0), (0, L), (L, L)], members, {0: 0, 1: 0})
    with pytest.raises(Unstable):
        frame.solve(frame.no_loads())


@pytest.mark.parametrize("alpha", [0.14, 0.4, 0.85])
def test_a_spring_takes_its_share_of_the_fixed_end_moment(alpha):  # NBR 9062 5.1.2.7
    spring = 3 * EI / L * alpha / (1 - alpha)
    assert span((spring, spring)).moments[0] == pytest.approx([-20 * L**2 / 12 * 3 * alpha / (2 + alpha)] * 2)


def test_a_simple_span_between_arms_is_as_much_shorter():
    response = span((0, 0), arms=(400, 600))
    assert response.moments_at(MIDDLE)[0, 0] == pytest.approx(20 * 5000**2 / 8)
    assert response.shears_at(np.array([0.0, 1.0]))[0] == pytest.approx([50e3, -50e3])
    places, moves = response.line_of(0, MIDDLE)
    assert (places[0, 0], moves[0, 1]) == pytest.approx((2900, -5 * 20 * 5000**4 / (384 * EI)))


def test_a_joint_made_after_the_load_came_takes_none_of_it():
    assert span((inf, 1e10), slack=span((0, 0)).openings[0]).moments[0] == pytest.approx([0, 0], abs=1e-3)


def test_a_beam_on_an_arm_bends_its_column():
    members = [Member(0, 1, EA, EI), Member(1, 2, 1e-3, EI, (0, 0), (350, 0))]
    frame = PlaneFrame([(0, 0), (0, L), (L + 350, L)], members, {0: inf, 2: inf})
    loads = frame.no_loads()
    loads.line[1] = -20
    assert frame.solve(loads).moments[0] == pytest.approx([-(20 * L / 2 * 350 + 20 * 350**2 / 2)] * 2)


@pytest.mark.parametrize("seed", range(4))
def test_an_irregular_frame_agrees_with_anastruct(seed):
    """In kN and m. There a spring is a stub whose EI over its length is the spring's stiffness."""
    chance, stub = Random(seed), 0.004
    xs, ys = (np.cumsum([0, *(chance.randint(3, 8) for _ in range(count))]).tolist() for count in (2, 3))
    nodes = [(x, y) for y in ys for x in xs]
    members = [Member(node, node + 3, 5e6, chance.uniform(3e4, 9e4)) for node in range(9)]
    for node in (3, 4, 6, 7, 9, 10):
        springs = chance.uniform(5e3, 9e4), chance.uniform(5e3, 9e4)
        members.append(Member(node, node + 1, 5e6, chance.uniform(3e4, 9e4), springs))
    frame = PlaneFrame(nodes, members, dict.fromkeys(range(3), inf))
    loads = frame.no_loads()
    loads.line[9:] = [-chance.uniform(10, 50) for _ in range(6)]
    loads.nodal[3::3, 0] = [chance.uniform(20, 60) for _ in range(3)]

    other, feet = SystemElements(), []
    for member, line in zip(members, loads.line, strict=True):
        (x0, y0), (x1, y1) = nodes[member.start], nodes[member.end]
        if x0 == x1:
            feet.append(other.add_element([[x0, y0], [x1, y1]], EA=member.EA, EI=member.EI))
            continue
        cuts = [x0, x0 + stub, x1 - stub, x1]
        for at, rigidity in enumerate((member.springs[0] * stub, member.EI, member.springs[1] * stub)):
            part = other.add_element([[cuts[at], y0], [cuts[at + 1], y0]], EA=member.EA, EI=rigidity)
            other.q_load(line, part)
    ids = [other.find_node_id(list(node)) for node in nodes]
    other.add_support_fixed(ids[:3])
    for node in (3, 6, 9):
        other.point_load(ids[node], Fx=loads.nodal[node, 0])
    other.solve()

    ours = frame.solve(loads)
    sways = [abs(other.get_node_displacements(node)["ux"]) for node in ids]
    assert np.abs(ours.displacements[:, 0]) == pytest.approx(sways, rel=5e-3, abs=1e-5)
    for index, element in enumerate(feet):
        theirs = other.element_map[element].bending_moment
        assert np.abs(ours.moments[index]) == pytest.approx(np.abs(theirs[[0, -1]]), rel=5e-3, abs=0.4)
