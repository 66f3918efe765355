"""Cover to the steel (9.2.1)."""

from precast.calc.checks import Criterion
from precast.calc.rules import rule, table
from precast.calc.text import Choice, label
from precast.calc.units import MM, Millimetres
from precast.codes.nbr6118.exposure import Covered, Exposure, nominal_cover
from precast.codes.nbr9062.regime import Regime

REDUCTION_FCK, REDUCTION_WATER_CEMENT = 40, 0.45

COVER = Criterion("Cover", "cover", "NBR 9062 9.2.1", MM, detailing=True)


class Member(Choice):
    REINFORCED = "reinforced", label("Reinforced beam, column or panel")
    REINFORCED_SLAB = "reinforced_slab", label("Reinforced slab")
    PRESTRESSED = "prestressed", label("Prestressed beam or column")
    PRESTRESSED_SLAB = "prestressed_slab", label("Prestressed slab")
    THIN_PRESTRESSED = "thin_prestressed", label("Thin prestressed piece")
    HOLLOW_CORE = "hollow_core", label("Hollow-core slab")


_ROWS = {
    Member.REINFORCED: (Covered.BARS, 20),
    Member.REINFORCED_SLAB: (Covered.SLAB_BARS, 15),
    Member.PRESTRESSED: (Covered.TENDONS, 25),
    Member.PRESTRESSED_SLAB: (Covered.SLAB_TENDONS, 25),
    Member.THIN_PRESTRESSED: (Covered.SLAB_TENDONS, 15),
    Member.HOLLOW_CORE: (Covered.SLAB_TENDONS, 20),
}


@rule("Cover of a precast piece", "NBR 9062 9.2.1", "c_pre")
def _precast_cover(c_nom: Millimetres, Delta_c: Millimetres = 5) -> Millimetres:
    return c_nom - Delta_c


@table("Floor on a reduced cover", "NBR 9062 9.2.1", "c_min")
def _floor(member: Member) -> Millimetres:
    return _ROWS[member][1]


@rule("Cover reduced for factory-made dense concrete", "NBR 9062 9.2.1", "c_pre")
def _reduced_cover(c_pre: Millimetres, c_min: Millimetres, Delta_c: Millimetres = 5) -> Millimetres:
    return min(max(c_pre - Delta_c, c_min), c_pre)


@rule("Cover, no less than the bar", "NBR 6118 7.4.7.5", "c_pre")
def cover_for_bar(c_pre: Millimetres, phi: Millimetres) -> Millimetres:
    return max(c_pre, phi)


def earns_reduction(regime: Regime, fck: float | None, water_cement_ratio: float | None) -> bool | None:
    """None where that hangs on a figure that is not known."""
    weak = fck is not None and fck < REDUCTION_FCK
    porous = water_cement_ratio is not None and water_cement_ratio > REDUCTION_WATER_CEMENT
    if regime is not Regime.FACTORY or weak or porous:
        return False
    return None if fck is None or water_cement_ratio is None else True


def least_cover(member: Member, exposure: Exposure, *, reduced: bool) -> float:
    cover = _precast_cover(nominal_cover(exposure, _ROWS[member][0]))
    return _reduced_cover(cover, _floor(member)) if reduced else cover
