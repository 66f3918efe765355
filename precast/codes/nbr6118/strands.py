"""Low-relaxation seven-wire strand: its strength, the stress that it may be given, and its bond (8.4, 9.4.5, 9.6.1)."""

from precast.calc.checks import Criterion
from precast.calc.errors import positive
from precast.calc.rules import rule, table
from precast.calc.text import Choice
from precast.calc.units import MM, MPA, Area, Force, Length, Millimetres, Ratio, Strain, Stress
from precast.codes.nbr6118.bond import Bond

E_P = 200_000
BREAKING_STRAIN = 0.035
STRAND_BOND = 1.2
GOOD_BOND_DEPTH = 300
THIN_PIECE = 120  # NBR 9062 3.5

JACK_STRESS = Criterion("Stress at the jack", "jack_stress", "NBR 6118 9.6.1.2.1", MPA)
STRESS_AFTER_TRANSFER = Criterion("Strand's stress after transfer", "stress_after_transfer", "NBR 6118 9.6.1.2.2", MPA)
STRAND_SPACING = Criterion("Clear distance between strands", "strand_spacing", "NBR 9062 9.2.1", MM)
STRAND_COVER = Criterion("Cover to the strands", "strand_cover", "NBR 9062 9.2.1", MM)
CLEAR_OF_BARS = Criterion("No strand runs through a bar", "strand_clash", "NBR 9062 9.2.1")


class Grade(Choice):
    CP190_RB = "cp190rb", "CP 190 RB"
    CP210_RB = "cp210rb", "CP 210 RB"

    @property
    def f_ptk(self) -> float:
        return 1900 if self is Grade.CP190_RB else 2100

    @property
    def f_pyk(self) -> float:
        return 1710 if self is Grade.CP190_RB else 1890


@rule("Greatest stress at the jack", "NBR 6118 9.6.1.2.1", "sigma_p_i_lim")
def jack_limit(f_ptk: Stress, f_pyk: Stress) -> Stress:
    return min(0.77 * f_ptk, 0.85 * f_pyk)


@rule("Greatest stress after transfer", "NBR 6118 9.6.1.2.2", "sigma_p0_lim")
def transferred_limit(f_ptk: Stress, f_pyk: Stress) -> Stress:
    return min(0.74 * f_ptk, 0.82 * f_pyk)


@rule("Force at the jack", "NBR 6118 9.6.1.2.1", "P_i")
def jack_force(sigma_p_i: Stress, A_p: Area) -> Force:
    return sigma_p_i * A_p


@rule("Design yield strength of strand", "NBR 6118 8.4.5", "f_pyd")
def strand_yield(f_pyk: Stress, gamma_s: Ratio) -> Stress:
    return f_pyk / gamma_s


@rule("Slope of the strand's design curve after yield", "NBR 6118 8.4.5", "E_ph")
def strand_hardening(f_ptk: Stress, gamma_s: Ratio, f_pyd: Stress, E_p: Stress, epsilon_uk: Strain) -> Stress:
    return (f_ptk / gamma_s - f_pyd) / (epsilon_uk - f_pyd / E_p)


def bond_at(height: float, depth: float) -> Bond:
    """Of level steel at a height above the mould (9.3.1)."""
    return Bond.GOOD if height <= max(GOOD_BOND_DEPTH, depth - GOOD_BOND_DEPTH) else Bond.POOR


@rule("Bond strength of strand", "NBR 6118 9.3.2.2", "f_bpd")
def strand_bond(eta_p1: Ratio, eta_p2: Ratio, f_ctd: Stress) -> Stress:
    return eta_p1 * eta_p2 * f_ctd


@rule("Basic anchorage length of strand", "NBR 6118 9.4.5.1", "l_bp")
def basic_length(phi: Millimetres, f_pyd: Stress, f_bpd: Stress) -> Length:
    positive(phi=phi, f_bpd=f_bpd)
    return 7 * phi * f_pyd / (36 * f_bpd)


@table("Factor for the manner of release", "NBR 6118 9.4.5.2", "k")
def release_factor(gradual: bool) -> Ratio:
    return 1 if gradual else 1.25


@rule("Transfer length", "NBR 6118 9.4.5.2", "l_bpt")
def transfer_length(k: Ratio, l_bp: Length, sigma_p_i: Stress, f_pyd: Stress) -> Length:
    return k * 0.5 * l_bp * sigma_p_i / f_pyd


@rule("Anchorage length of strand", "NBR 6118 9.4.5.3", "l_bpd")
def strand_anchorage(l_bpt: Length, l_bp: Length, f_pyd: Stress, sigma_p_infinity: Stress) -> Length:
    return l_bpt + l_bp * max(f_pyd - sigma_p_infinity, 0) / f_pyd


@rule("Least clear distance between strands", "NBR 9062 9.2.1", "a_min")
def least_strand_gap(phi: Millimetres, d_max: Millimetres, a_0: Millimetres = 20) -> Millimetres:
    return max(2 * phi, 1.2 * d_max, a_0)
