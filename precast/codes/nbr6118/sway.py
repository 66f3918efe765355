"""A frame's out-of-plumb (11.3.3.4.1), and the stiffness of its columns where the joints are rigid (15.7.3)."""

from math import sqrt

from precast.calc.errors import positive
from precast.calc.rules import rule
from precast.calc.text import Choice, label
from precast.calc.units import Ratio, Rotation, Span, Stress

COLUMN_SHARE = 0.8
LONE_COLUMN_LEAN = 1 / 200
NEGLIGIBLE = 0.3


class Sideways(Choice):
    WIND = "wind", label("Wind alone")
    LEAN = "lean", label("Out-of-plumb alone")
    BOTH = "both", label("Wind and out-of-plumb")


@rule("Out-of-plumb of a column", "NBR 6118 11.3.3.4.1", "theta_1")
def column_lean(H: Span, H_0: Span = 1000) -> Rotation:
    positive(H=H)
    return min(1 / (100 * sqrt(H / H_0)), 1 / 200)


@rule("Out-of-plumb where it acts alone", "NBR 6118 11.3.3.4.1", "theta_1_min")
def lean_alone(theta_1: Rotation) -> Rotation:
    return max(theta_1, 1 / 300)


@rule("Out-of-plumb of the frame", "NBR 6118 11.3.3.4.1", "theta_a")
def frame_lean(theta_1: Rotation, n: Ratio) -> Rotation:
    positive(n=n)
    return theta_1 * sqrt((1 + 1 / n) / 2)


def sideways_action(wind: float, lean: float) -> Sideways:
    """By their moments at the base."""
    if NEGLIGIBLE * wind > lean:
        return Sideways.WIND
    return Sideways.LEAN if wind < NEGLIGIBLE * lean else Sideways.BOTH


@rule("Modulus for the frame's stability", "NBR 6118 15.5.1, 15.7.3", "E_c", ours=True)
def global_modulus(E_ci: Stress, E_cs: Stress) -> Stress:
    return min(E_ci, 1.1 * E_cs)
