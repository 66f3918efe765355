"""Exposure classes, and the cover and crack width that each allows (6.4, 7.4, 13.4)."""

from precast.calc.rules import table
from precast.calc.text import Choice, label
from precast.calc.units import Millimetres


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


@table("Nominal cover", "NBR 6118 Table 7.2", "c_nom")
def nominal_cover(exposure: Exposure, steel: Covered) -> Millimetres:
    return _COVER[steel][exposure]


@table("Greatest crack width", "NBR 6118 Table 13.4", "w_k_lim")
def crack_width_limit(exposure: Exposure) -> Millimetres:
    return _CRACK_WIDTH[exposure]
