"""The design stress–strain curve of concrete, and the strains at which a section fails (8.2.10.1, 17.2.2)."""

from math import pow

from precast.calc.errors import within
from precast.calc.rules import rule
from precast.calc.units import Ratio, Strain, Stress
from precast.codes.nbr6118.concrete import HIGH_STRENGTH, STRONGEST, WEAKEST

STEEL_STRAIN_LIMIT = 0.010


@rule("Peak of the design curve", "NBR 6118 8.2.10.1", "sigma_cd")
def peak_stress(f_cd: Stress) -> Stress:
    return 0.85 * f_cd


@rule("Crushing strain", "NBR 6118 8.2.10.1", "epsilon_cu")
def _crushing_strain(f_ck: Stress) -> Strain:
    return (2.6 + 35 * pow((90 - f_ck) / 100, 4)) / 1000


@rule("Strain at the peak", "NBR 6118 8.2.10.1", "epsilon_c2")
def _peak_strain(f_ck: Stress, epsilon_cu: Strain) -> Strain:
    return min((2 + 0.085 * pow(f_ck - 50, 0.53)) / 1000, epsilon_cu)


@rule("Exponent of the design curve", "NBR 6118 8.2.10.1", "n")
def _exponent(f_ck: Stress) -> Ratio:
    return 1.4 + 23.4 * pow((90 - f_ck) / 100, 4)


def design_curve(f_ck: float) -> tuple[float, float, float]:
    """εc2, εcu and the exponent n."""
    within(WEAKEST, STRONGEST, f_ck=f_ck)
    if f_ck <= HIGH_STRENGTH:
        return 0.002, 0.0035, 2
    crushing = _crushing_strain(f_ck)
    return _peak_strain(f_ck, crushing), crushing, _exponent(f_ck)
