"""Combinations of a permanent and one variable line load (11.7, 11.8)."""

from precast.calc.rules import rule
from precast.calc.text import Choice, label
from precast.calc.units import LineLoad, Ratio

GAMMA_G = GAMMA_Q = 1.4
GAMMA_G_CONSTRUCTION, GAMMA_Q_CONSTRUCTION = 1.3, 1.2
GAMMA_G_EXCEPTIONAL = 1.2


class Occupancy(Choice):
    DWELLING = "dwelling", label("Dwellings")
    PUBLIC = "public", label("Shops, offices and public buildings")
    WAREHOUSE = "warehouse", label("Libraries, archives, workshops and garages")
    WIND = "wind", label("Wind alone")

    @property
    def psi(self) -> tuple[float, float, float]:
        return _PSI[self]

    @property
    def psi_1(self) -> float:
        return _PSI[self][1]

    @property
    def psi_2(self) -> float:
        return _PSI[self][2]


# ψ0, ψ1 and ψ2 of Table 11.2
_PSI = {
    Occupancy.DWELLING: (0.5, 0.4, 0.3),
    Occupancy.PUBLIC: (0.7, 0.6, 0.4),
    Occupancy.WAREHOUSE: (0.8, 0.7, 0.6),
    Occupancy.WIND: (0.6, 0.3, 0.0),
}


@rule("Ultimate load", "NBR 6118 Table 11.3", "p_d")
def ultimate_load(g: LineLoad, q: LineLoad, gamma_g: Ratio = GAMMA_G, gamma_q: Ratio = GAMMA_Q) -> LineLoad:
    return gamma_g * g + gamma_q * q


@rule("Ultimate load during construction", "NBR 6118 Table 11.1", "p_d")
def construction_load(g: LineLoad, gamma_g: Ratio = GAMMA_G_CONSTRUCTION) -> LineLoad:
    return gamma_g * g


@rule("Frequent load", "NBR 6118 Table 11.4", "p_fr")
def frequent_load(g: LineLoad, q: LineLoad, psi_1: Ratio) -> LineLoad:
    return g + psi_1 * q


@rule("Quasi-permanent load", "NBR 6118 Table 11.4", "p_qp")
def quasi_permanent_load(g: LineLoad, q: LineLoad, psi_2: Ratio) -> LineLoad:
    return g + psi_2 * q
