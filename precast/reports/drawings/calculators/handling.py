"""A uniform piece on two points, over its design moments."""

from precast.calc.calculator import Calculation
from precast.calc.checks import Phase
from precast.calc.text import Text
from precast.calc.units import KN
from precast.codes.nbr9062.handling import GAMMA_F, dynamic_coefficient
from precast.design.calculators.handling import HandlingInputs
from precast.reports.drawings.held import two_point_picture
from precast.reports.drawings.picture import Picture


def draw(given: HandlingInputs, calculation: Calculation) -> list[Picture]:
    phase = Phase(given.phase.value)
    weight = GAMMA_F * dynamic_coefficient(phase, given.adverse) * given.weight_kn * KN
    slung = phase in (Phase.DEMOULDING, Phase.ERECTION)
    return [two_point_picture(Text("Design moments"), given.length_mm, given.overhang_mm, weight, slung=slung)]
