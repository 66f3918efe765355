"""Exposure classes, and the cover and crack width that each allows (6.4, 7.4, 13.4)."""

from precast.calc.checks import Criterion
from precast.calc.rules import rule, table
from precast.calc.text import Choice, label
from precast.calc.units import MM, MPA, Millimetres, Stress

BETTER_CONCRETE_RELIEF, COVER_UNDER_SCREED = 5, 15

COVER = Criterion("Cover", "cover", "NBR 6118 7.4.7", MM, detailing=True)
CONCRETE_CLASS = Criterion(
    "Concrete for the exposure class", "concrete_class", "NBR 6118 Table 7.1", MPA, detailing=True
)


class Exposure(Choice):
    I = "I", label("I: rural or submerged")
    II = "II", label("II: urban")
    III = "III", label("III: marine or industrial")
    IV = "IV", label("IV: chemical industry or tidal splash")


def _by_class(*figures: float) -> dict[Exposure, float]:
    return dict(zip(Exposure, figures, strict=True))


class Covered(Choice):
    SLAB_BARS = "slab_bars", label("Bars in a slab")
    BARS = "bars", label("Bars in a beam or column")
    SLAB_TENDONS = "slab_tendons", label("Tendons in a slab")
    TENDONS = "tendons", label("Tendons in a beam or column")


_COVER = {
    Covered.SLAB_BARS: _by_class(20, 25, 35, 45),
    Covered.BARS: _by_class(25, 30, 40, 50),
    Covered.SLAB_TENDONS: _by_class(25, 30, 40, 50),
    Covered.TENDONS: _by_class(30, 35, 45, 55),
}
_CRACK_WIDTH = _by_class(0.4, 0.3, 0.3, 0.2)
_SOIL_COVER = _by_class(30, 30, 40, 50)
_LEAST_STRENGTH = _by_class(20, 25, 30, 40)


@table("Nominal cover", "NBR 6118 Table 7.2", "c_nom")
def nominal_cover(exposure: Exposure, steel: Covered) -> Millimetres:
    return _COVER[steel][exposure]


@table("Greatest crack width", "NBR 6118 Table 13.4", "w_k_lim")
def crack_width_limit(exposure: Exposure) -> Millimetres:
    return _CRACK_WIDTH[exposure]


@table("Nominal cover against the soil", "NBR 6118 Table 7.2", "c_nom")
def soil_cover(exposure: Exposure) -> Millimetres:
    return _SOIL_COVER[exposure]


@table("Least class of reinforced concrete", "NBR 6118 Table 7.1", "f_ck_min")
def least_strength(exposure: Exposure) -> Stress:
    return _LEAST_STRENGTH[exposure]


@rule("Least cover", "NBR 6118 7.4.7", "c_min")
def least_cover(c_nom: Millimetres, Delta_c: Millimetres, phi: Millimetres, d_max: Millimetres) -> Millimetres:
    return max(c_nom - Delta_c, phi, d_max / 1.2)
