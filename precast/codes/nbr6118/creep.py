"""Creep and shrinkage at any age (Annex A), at 20 °C. Humidity is in per cent."""

from math import exp, log, sqrt

from precast.calc.errors import positive, within
from precast.calc.rules import rule, table
from precast.calc.text import Choice, label
from precast.calc.units import CM, Age, Area, Length, M, Ratio, Strain, Stress
from precast.codes.nbr6118.concrete import HIGH_STRENGTH, Cement

YOUNGEST = 3
DESIGN_AGE = 28


class Slump(Choice):
    """Taken without superplasticiser."""

    STIFF = "stiff", label("0 to 4 cm")
    PLASTIC = "plastic", label("5 to 9 cm")
    SOFT = "soft", label("10 to 15 cm")

    @property
    def factor(self) -> float:
        return {Slump.STIFF: 0.75, Slump.SOFT: 1.25}.get(self, 1)


@rule("Notional thickness", "NBR 6118 A.2.4.2", "h_fic")
def notional_thickness(A_c: Area, u: Length, U: Ratio) -> Length:
    positive(u=u)
    within(40, 90, U=U)
    return (1 + exp(-7.8 + 0.1 * U)) * 2 * A_c / u


@table("Age that steam curing stands for", "NBR 6118 A.2.4.1", "t_eq", ours=True)
def equivalent_age(f_cj: Stress, f_ck: Stress, s: Ratio) -> Age:
    return DESIGN_AGE / (1 - log(min(f_cj / f_ck, 1)) / s) ** 2


def creep_age(age: float, cement: Cement) -> float:
    """The fictitious age (A.2.4.1)."""
    return max({Cement.CP_III: 1, Cement.CP_IV: 1, Cement.CP_V: 3}.get(cement, 2) * age, YOUNGEST)


@table("Rapid creep", "NBR 6118 A.2.2.3", "varphi_a")
def rapid_creep(f_ck: Stress, s: Ratio, t_0: Age) -> Ratio:
    positive(t_0=t_0)
    return (0.8 if f_ck < HIGH_STRENGTH else 1.4) * (1 - exp(-s * sqrt(DESIGN_AGE / t_0)))


@table("Final irreversible creep", "NBR 6118 A.2.2.3", "varphi_f_infinity")
def final_flow(f_ck: Stress, U: Ratio, h_fic: Length, slump: Slump) -> Ratio:
    flow = slump.factor * (4.45 - 0.035 * U) * (42 + h_fic / CM) / (20 + h_fic / CM)
    return flow if f_ck < HIGH_STRENGTH else 0.45 * flow


@table("Progress of creep", "NBR 6118 A.2.2.3", "beta_f")
def flow_progress(t: Age, h_fic: Length) -> Ratio:
    h = _in_range(h_fic)
    a = 42 * h**3 - 350 * h**2 + 588 * h + 113
    b = 768 * h**3 - 3060 * h**2 + 3234 * h - 23
    c = -200 * h**3 + 13 * h**2 + 1090 * h + 183
    d = 7579 * h**3 - 31916 * h**2 + 35343 * h + 1931
    return (t * t + a * t + b) / (t * t + c * t + d)


@rule("Creep coefficient", "NBR 6118 A.2.2.3", "varphi")
def creep_coefficient(varphi_a: Ratio, varphi_f: Ratio, beta_f: Ratio, beta_f0: Ratio, t: Age, t_0: Age) -> Ratio:
    return varphi_a + varphi_f * (beta_f - beta_f0) + 0.4 * (t - t_0 + 20) / (t - t_0 + 70)


@table("Final shrinkage", "NBR 6118 A.2.3.2", "epsilon_cs_infinity")
def final_shrinkage(U: Ratio, h_fic: Length, slump: Slump) -> Strain:
    """Shortening is positive."""
    by_humidity = (8.09 - U / 15 + U**2 / 2284 + U**3 / 133765 - U**4 / 7608150) / 1e4
    return slump.factor * by_humidity * (33 + 2 * h_fic / CM) / (20.8 + 3 * h_fic / CM)


@table("Progress of shrinkage", "NBR 6118 A.2.3.2", "beta_s")
def shrinkage_progress(t: Age, h_fic: Length) -> Ratio:
    h, x = _in_range(h_fic), max(t, YOUNGEST) / 100
    b = 116 * h**3 - 282 * h**2 + 220 * h - 4.8
    c = 2.5 * h**3 - 8.8 * h + 40.7
    d = -75 * h**3 + 585 * h**2 + 496 * h - 6.8
    e = -169 * h**4 + 88 * h**3 + 584 * h**2 - 39 * h + 0.8
    return (x**3 + 40 * x**2 + b * x) / (x**3 + c * x**2 + d * x + e)


@rule("Shrinkage", "NBR 6118 A.2.3.2", "epsilon_cs")
def shrinkage(epsilon_cs_infinity: Strain, beta_s: Ratio, beta_s0: Ratio) -> Strain:
    return epsilon_cs_infinity * (beta_s - beta_s0)


def _in_range(h_fic: float) -> float:
    return min(max(h_fic / M, 0.05), 1.6)
